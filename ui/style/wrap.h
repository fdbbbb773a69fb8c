#pragma once

#include <QFont>
#include <QStringList>

namespace lopa {

/// Plain text broken into lines that fit a width. Tags and exponents do not break at their hyphens.
QStringList wrapLines(const QString& text, const QFont& font, double width);

} // namespace lopa
