#pragma once

#include "ui/style/colors.h"

#include <QFont>
#include <QIcon>

class QWidget;

namespace lopa {

struct Theme {
    bool dark = false;
    bool highContrast = false;
    double zoom = 1;
};

/// Sets the application's style, font and icon. Once, before any window.
void prepareApplication();

/// Styles a window and all in it. Each window has its own, so that a projector's can be larger.
void applyTheme(QWidget& window, const Theme& theme);

const Colors& colorsOf(const QWidget& widget);

/// The typeface of the window and the report.
QFont baseFont();
QFont scaledFont(QFont font, double factor, bool bold = false);

/// One of the shipped icons, drawn in the theme's ink at any size.
QIcon icon(const QString& name);

} // namespace lopa
