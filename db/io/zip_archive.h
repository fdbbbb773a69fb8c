#pragma once

#include <QByteArray>
#include <QIODevice>
#include <QStringList>

#include <memory>

namespace lopa {

/// Reads the parts of a zip file that is in memory. Every failure throws Error.
class ZipReader {
public:
    /// Refuses an archive that unpacks to over the limit.
    explicit ZipReader(QByteArray bytes);
    ~ZipReader();
    Q_DISABLE_COPY_MOVE(ZipReader)

    /// Names match in any letter case.
    bool has(const QString& name) const;
    qint64 sizeOf(const QString& name) const;

    /// One part, unpacked as it is read.
    class Part {
    public:
        Part(const ZipReader& archive, const QString& name);
        ~Part();
        Q_DISABLE_COPY_MOVE(Part)

        /// Empty at the end.
        QByteArray next();
        qint64 position() const { return m_position; }
        qint64 size() const { return m_size; }

    private:
        qint64 m_size;
        qint64 m_position = 0;
        void* m_file;
    };

private:
    QByteArray m_bytes;
    void* m_archive = nullptr;
};

/// A zip file of these names and contents. Throws Error.
QByteArray zipped(const QList<std::pair<QString, QByteArray>>& parts);

} // namespace lopa
