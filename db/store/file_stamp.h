#pragma once

#include <QByteArray>
#include <QDateTime>
#include <QFile>
#include <QFileInfo>

namespace lopa {

/// A quick look at a database file. While it is the same, so is the file.
struct FileStamp {
    qint64 size = -1;
    QDateTime modified;
    QByteArray header; ///< holds SQLite's count of transactions

    /// Not during a transaction: on some systems, closing any handle drops SQLite's lock on the file.
    static FileStamp of(const QString& path)
    {
        constexpr qint64 headerSize = 100;
        QFile file(path);
        if (!file.open(QIODevice::ReadOnly)) {
            return {};
        }
        return {file.size(), file.fileTime(QFile::FileModificationTime), file.read(headerSize)};
    }

    bool exists() const { return size >= 0; }
    /// Windows, sync clients and scanners change a file's time without changing the file.
    bool sameButForTime(const FileStamp& other) const { return size == other.size && header == other.header; }

    bool operator==(const FileStamp&) const = default;
};

} // namespace lopa
