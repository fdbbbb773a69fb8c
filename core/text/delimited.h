#pragma once

#include <QList>
#include <QStringList>

namespace lopa {

using TextRows = QList<QStringList>;

/// Rows as spreadsheets read them. Text that one would run as a formula gains a leading apostrophe.
QString toDelimited(const TextRows& rows, QChar separator);

/// The reverse, for any line ends.
TextRows fromDelimited(const QString& text, QChar separator);

} // namespace lopa
