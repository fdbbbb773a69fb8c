#include "db/io/zip_archive.h"

#include "core/text/error.h"
#include "core/text/tr.h"

#include <QScopeGuard>

#include <zip.h>

namespace lopa {
namespace {

Error damaged()
{
    return Error(Tr::tr("The file is damaged or cut short."));
}

zip_t* archiveOf(void* handle)
{
    return static_cast<zip_t*>(handle);
}

zip_int64_t indexOf(void* archive, const QString& name)
{
    const zip_int64_t index = zip_name_locate(archiveOf(archive), name.toUtf8().constData(), ZIP_FL_NOCASE);
    // Some writers on Windows use its own separator.
    return index >= 0 ? index
                      : zip_name_locate(archiveOf(archive), name.toUtf8().replace('/', '\\').constData(),
                                        ZIP_FL_NOCASE);
}

} // namespace

ZipReader::ZipReader(QByteArray bytes) : m_bytes(std::move(bytes))
{
    constexpr zip_uint64_t mostUnpacked = 1'000'000'000;
    zip_source_t* source = zip_source_buffer_create(m_bytes.constData(), m_bytes.size(), 0, nullptr);
    zip_t* archive = source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (!archive) {
        zip_source_free(source);
        throw damaged();
    }
    zip_uint64_t unpacked = 0;
    for (zip_int64_t i = 0; i < zip_get_num_entries(archive, 0); ++i) {
        zip_stat_t entry;
        if (zip_stat_index(archive, i, 0, &entry) != 0 || entry.size > mostUnpacked - unpacked) {
            zip_discard(archive);
            throw Error(Tr::tr("It unpacks to over the limit of 1 GB."));
        }
        unpacked += entry.size;
    }
    m_archive = archive;
}

ZipReader::~ZipReader()
{
    zip_discard(archiveOf(m_archive));
}

bool ZipReader::has(const QString& name) const
{
    return indexOf(m_archive, name) >= 0;
}

qint64 ZipReader::sizeOf(const QString& name) const
{
    zip_stat_t entry;
    if (!has(name) || zip_stat_index(archiveOf(m_archive), indexOf(m_archive, name), 0, &entry) != 0) {
        throw Error(Tr::tr("The file is damaged: it lacks its part %1.").arg(name));
    }
    return static_cast<qint64>(entry.size);
}

ZipReader::Part::Part(const ZipReader& archive, const QString& name)
    : m_size(archive.sizeOf(name)),
      m_file(zip_fopen_index(archiveOf(archive.m_archive), indexOf(archive.m_archive, name), 0))
{
    if (!m_file) {
        throw damaged();
    }
}

ZipReader::Part::~Part()
{
    zip_fclose(static_cast<zip_file_t*>(m_file));
}

QByteArray ZipReader::Part::next()
{
    constexpr qsizetype chunk = 262144;
    QByteArray bytes(chunk, Qt::Uninitialized);
    const zip_int64_t count = zip_fread(static_cast<zip_file_t*>(m_file), bytes.data(), chunk);
    m_position += count;
    // The limit was checked against the sizes that the archive declares, so they must be true.
    if (count < 0 || m_position > m_size) {
        throw damaged();
    }
    // The checksum is tested only by a read past the end, which a parser that has all it needs would not
    // make.
    if (char beyond = 0;
        m_position == m_size && zip_fread(static_cast<zip_file_t*>(m_file), &beyond, 1) != 0) {
        throw Error(Tr::tr("The file is damaged: a part of it fails its checksum."));
    }
    bytes.truncate(count);
    return bytes;
}

QByteArray zipped(const QList<std::pair<QString, QByteArray>>& parts)
{
    const auto expect = [](bool ok) {
        if (!ok) {
            throw Error(Tr::tr("It could not be packed."));
        }
    };
    zip_source_t* buffer = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    expect(buffer != nullptr);
    const auto freeBuffer = qScopeGuard([buffer] { zip_source_free(buffer); });
    zip_t* archive = zip_open_from_source(buffer, ZIP_TRUNCATE, nullptr);
    expect(archive != nullptr);
    zip_source_keep(buffer);
    auto discard = qScopeGuard([archive] { zip_discard(archive); });
    for (const auto& [name, bytes] : parts) {
        zip_source_t* source = zip_source_buffer(archive, bytes.constData(), bytes.size(), 0);
        const zip_int64_t index =
            source ? zip_file_add(archive, name.toUtf8().constData(), source, ZIP_FL_ENC_UTF_8) : -1;
        expect(index >= 0 && zip_set_file_compression(archive, index, ZIP_CM_DEFLATE, 3) == 0);
    }
    expect(zip_close(archive) == 0);
    discard.dismiss();
    zip_stat_t written;
    expect(zip_source_stat(buffer, &written) == 0 && zip_source_open(buffer) == 0);
    QByteArray bytes(static_cast<qsizetype>(written.size), Qt::Uninitialized);
    const zip_int64_t count = zip_source_read(buffer, bytes.data(), written.size);
    zip_source_close(buffer);
    expect(count == bytes.size());
    return bytes;
}

} // namespace lopa
