#include "db/io/file_io.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/io/platform.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>
#include <QUuid>

namespace lopa {
namespace {

/// A short write gives no reason, but the one after it does.
bool writeAll(QIODevice& file, QByteArrayView bytes)
{
    while (!bytes.isEmpty()) {
        const qint64 written = file.write(bytes.data(), bytes.size());
        if (written <= 0) {
            return false;
        }
        bytes = bytes.sliced(written);
    }
    return true;
}

Error unwritable(const QString& why)
{
    return Error(Tr::tr("It cannot be written: %1.").arg(why));
}

} // namespace

void expectReadableFile(const QString& path)
{
    const QFileInfo info(path);
    if (!info.exists()) {
        throw Error(Tr::tr("There is no such file."));
    }
    if (!info.isFile()) {
        throw Error(info.isDir() ? Tr::tr("This is a folder, not a file.")
                                 : Tr::tr("This is not an ordinary file."));
    }
    if (!info.isReadable()) {
        throw Error(Tr::tr("You have no permission to read it."));
    }
}

QByteArray readBytes(const QString& path)
{
    expectReadableFile(path);
    QFile file(path);
    if (file.size() > largestMegabytes * 1000 * 1000) {
        throw Error(Tr::tr("It is over the limit of %1 MB.").arg(largestMegabytes));
    }
    const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (file.error() != QFile::NoError) {
        throw Error(Tr::tr("It cannot be read: %1.").arg(file.errorString()));
    }
    return bytes;
}

QString realPath(const QString& path)
{
    const QFileInfo info(path);
    return info.exists() ? info.canonicalFilePath() : info.absoluteFilePath();
}

bool isSameFile(const QString& a, const QString& b)
{
    return QFileInfo::exists(a) ? QFileInfo(a) == QFileInfo(b) : realPath(a) == realPath(b);
}

Replacement::Replacement(const QString& path) : m_target(realPath(path))
{
    const QFileInfo target(m_target);
    if (!target.dir().exists()) {
        throw unwritable(Tr::tr("its folder does not exist"));
    }
    if (target.exists() && (!target.isWritable() || !target.permission(QFile::WriteOwner))) {
        throw unwritable(Tr::tr("it is write-protected"));
    }
    m_draft = target.dir().filePath(".lopa-" + QUuid::createUuid().toString(QUuid::Id128));
    if (QFile created(m_draft); !created.open(QIODevice::WriteOnly | QIODevice::NewOnly)) {
        throw unwritable(created.errorString());
    }
}

Replacement::~Replacement()
{
    QFile::remove(m_draft);
}

void Replacement::putInPlace()
{
    if (QFile::exists(m_target)) {
        QFile::setPermissions(m_draft, QFile::permissions(m_target));
    }
    if (const std::error_code error =
            replaceFile(QFileInfo(m_draft).filesystemFilePath(), QFileInfo(m_target).filesystemFilePath())) {
        throw unwritable(error == std::errc::device_or_resource_busy
                             ? Tr::tr("another program has it open, or you may not replace it")
                             : QString::fromLocal8Bit(error.message().c_str()));
    }
}

void writeInPieces(const QString& path, const std::function<void(const Append&)>& make)
{
    // Qt 6.4 commits a file whose write stopped short, or whose buffer could not be flushed.
    QSaveFile file(path);
    const auto expect = [&file](bool done) {
        if (!done) {
            throw unwritable(file.errorString());
        }
    };
    expect(file.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
    make([&](QByteArrayView bytes) { expect(writeAll(file, bytes)); });
    if (!file.commit()) {
        throw unwritable(
            file.error() == QFile::RenameError
                ? Tr::tr("%1. If another program has it open, close it there").arg(file.errorString())
                : file.errorString());
    }
    syncFolder(QFileInfo(realPath(path)).dir().filesystemAbsolutePath());
}

void writeAtomically(const QString& path, const std::function<QByteArray()>& make)
{
    writeInPieces(path, [&make](const Append& append) { append(make()); });
}

void writeBytes(const QString& path, const QByteArray& bytes)
{
    writeAtomically(path, [&bytes] { return bytes; });
}

void aboutFile(const QString& path, const std::function<void()>& work)
{
    try {
        work();
    } catch (const Error& error) {
        throw error.at(QDir::toNativeSeparators(path));
    }
}

} // namespace lopa
