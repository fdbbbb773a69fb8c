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

/// The file appears whole or not at all. A place that cannot be written is refused before `make` runs.
void writeAtomically(const QString& path, const std::function<QByteArray()>& make);
void writeBytes(const QString& path, const QByteArray& bytes);

/// Runs `work`, putting the file's name in front of any Error.
void aboutFile(const QString& path, const std::function<void()>& work);

} // namespace lopa
