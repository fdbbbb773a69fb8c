#pragma once

#include <QString>

namespace lopa {

// Figures that stand among words.

struct FigureAndWords {
    QString figure;
    QString words;
};

/// "3 (alarm, relief valve)". Both are empty for any other form.
FigureAndWords figureBeforeWords(const QString& text);

/// Takes a frequency off the end of "Outlet shut (0.1/yr)", and returns its text.
QString takeFrequency(QString& text);

/// "per month", or "per batch".
bool namesAUnit(const QString& text);

/// Whether a figure has a unit of its own, as "0.1/yr" has and "1/10" has not.
bool statesItsUnit(const QString& figure);

} // namespace lopa
