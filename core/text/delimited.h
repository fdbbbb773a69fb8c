#pragma once

#include <QList>
#include <QStringList>
#include <functional>

namespace lopa {

using TextRows = QList<QStringList>;

/// Rows as spreadsheets read them. Text that one would run as a formula gains a leading apostrophe.
QString toDelimited(const TextRows& rows, QChar separator);

/// With commas, and a mark that tells spreadsheets that it is UTF-8.
QByteArray csvBytes(const TextRows& rows);
/// The reverse of toDelimited, for any line ends.
TextRows fromDelimited(const QString& text, QChar separator);
/// The same, a cell at a time, with how far into the text it is.
void forEachDelimited(
    const QString& text, QChar separator,
    const std::function<void(int row, int column, QString cell, qsizetype position)>& visit);

} // namespace lopa
