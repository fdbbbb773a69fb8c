#include "db/io/file_io.h"

#include "core/text/error.h"
#include "core/text/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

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

void writeAtomically(const QString& path, const std::function<QByteArray()>& make)
{
    // Qt 6.4 commits a file whose write stopped short, or whose buffer could not be flushed.
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) && writeAll(file, make()) && file.commit()) {
        return;
    }
    throw Error(Tr::tr("It cannot be written: %1.").arg(file.errorString()));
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
