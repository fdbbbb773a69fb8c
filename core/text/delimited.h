#pragma once

#include <QList>
#include <QStringList>

namespace lopa {

using TextRows = QList<QStringList>;

/// Rows as spreadsheets read them. Text that one would run as a formula gains a leading apostrophe.
QString toDelimited(const TextRows& rows, QChar separator);

/// With commas, and a mark that tells spreadsheets that it is UTF-8.
QByteArray csvBytes(const TextRows& rows);
/// The reverse of toDelimited, for any line ends.
TextRows fromDelimited(const QString& text, QChar separator);

} // namespace lopa
