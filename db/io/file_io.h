#pragma once

#include <QByteArray>
#include <QIODevice>
#include <QString>

#include <functional>

namespace lopa {

/// The most that readBytes takes.
constexpr qint64 largestMegabytes = 200;

// Each throws Error with the cause; the caller adds the file's name.

/// Throws unless the path is a file that can be read.
void expectReadableFile(const QString& path);

/// The whole file, if it is within the size limit.
QByteArray readBytes(const QString& path);

/// Absolute, and with its links followed if it exists. Journals and locks lie beside this one.
QString realPath(const QString& path);
/// To QFileInfo, any two files that do not exist are the same.
bool isSameFile(const QString& a, const QString& b);

/// A new file, which is made beside the one that it is to replace. It is removed unless it is put in place.
class Replacement {
public:
    /// Refuses a place that cannot be written.
    explicit Replacement(const QString& path);
    ~Replacement();
    Q_DISABLE_COPY_MOVE(Replacement)

    const QString& target() const { return m_target; }
    const QString& draft() const { return m_draft; }

    /// The draft must be closed, and on the disk.
    void putInPlace();

private:
    QString m_target;
    QString m_draft;
};

using Append = std::function<void(QByteArrayView)>;

/// The file appears whole or not at all. A place that cannot be written is refused before `make` runs.
void writeInPieces(const QString& path, const std::function<void(const Append&)>& make);
void writeAtomically(const QString& path, const std::function<QByteArray()>& make);
void writeBytes(const QString& path, const QByteArray& bytes);

/// Runs `work`, putting the file's name in front of any Error.
void aboutFile(const QString& path, const std::function<void()>& work);

} // namespace lopa
