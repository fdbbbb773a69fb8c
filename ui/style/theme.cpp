#include "ui/style/theme.h"

#include "db/io/file_io.h"

#include <QApplication>
#include <QFontDatabase>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QProxyStyle>
#include <QSvgRenderer>
#include <QWidget>

namespace lopa {
namespace {

constexpr auto darkProperty = "lopaDark";
constexpr auto contrastProperty = "lopaContrast";

class InkIconEngine : public QIconEngine {
public:
    explicit InkIconEngine(QString name) : m_name(std::move(name)) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }
    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QString ink = QApplication::palette()
                                .color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                                       mode == QIcon::Selected ? QPalette::Link : QPalette::Text)
                                .name();
        const QString key = QString("icon %1 %2 %3 %4").arg(m_name, ink).arg(size.width()).arg(size.height());
        QPixmap drawn;
        if (!size.isEmpty() && !QPixmapCache::find(key, &drawn)) {
            drawn = QPixmap(size);
            drawn.fill(Qt::transparent);
            QPainter painter(&drawn);
            QSvgRenderer(readBytes(":/icons/" + m_name + ".svg").replace("currentColor", ink.toLatin1()))
                .render(&painter, drawn.rect());
            painter.end();
            QPixmapCache::insert(key, drawn);
        }
        return drawn;
    }
    QIconEngine* clone() const override { return new InkIconEngine(m_name); }

private:
    QString m_name;
};

QPalette paletteOf(const Colors& colors)
{
    QPalette palette(colors.text, colors.surface, colors.surface, colors.strongLine, colors.line, colors.text,
                     colors.text, colors.surface, colors.window);
    palette.setColor(QPalette::AlternateBase, colors.derived);
    palette.setColor(QPalette::Highlight, colors.accent);
    palette.setColor(QPalette::HighlightedText, colors.surface);
    palette.setColor(QPalette::PlaceholderText, colors.faint);
    palette.setColor(QPalette::Link, colors.accent);
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(QPalette::Disabled, role, colors.faint);
    }
    return palette;
}

QString styleSheetOf(const Colors& colors, double zoom)
{
    const auto size = [zoom](double factor) {
        return QString::number(baseFont().pointSizeF() * zoom * factor, 'f', 1) + "pt";
    };
    // A name comes before any that is its beginning.
    const QList<std::pair<QString, QString>> values{{"@size", size(1)},
                                                    {"@headingSize", size(1.25)},
                                                    {"@titleSize", size(2.2)},
                                                    {"@window", colors.window.name()},
                                                    {"@surface", colors.surface.name()},
                                                    {"@derived", colors.derived.name()},
                                                    {"@line", colors.line.name()},
                                                    {"@strongLine", colors.strongLine.name()},
                                                    {"@text", colors.text.name()},
                                                    {"@muted", colors.muted.name()},
                                                    {"@faint", colors.faint.name()},
                                                    {"@accent", colors.accent.name()},
                                                    {"@selection", colors.selection.name()},
                                                    {"@gapFill", colors.badFill.name()},
                                                    {"@gap", colors.bad.name()},
                                                    {"@warningFill", colors.warningFill.name()},
                                                    {"@warning", colors.warning.name()}};
    QString sheet = QString::fromUtf8(readBytes(":/style/window.qss"));
    for (const auto& [name, value] : values) {
        sheet.replace(name, value);
    }
    return sheet;
}

/// Fusion, with a search field's cross in the ink of the other icons. Looking for the desktop's own would
/// also read its whole icon theme at every start.
class OwnStyle : public QProxyStyle {
public:
    OwnStyle() : QProxyStyle("Fusion") {}

    QIcon standardIcon(StandardPixmap which, const QStyleOption* option, const QWidget* widget) const override
    {
        return which == SP_LineEditClearButton ? icon("clear")
                                               : QProxyStyle::standardIcon(which, option, widget);
    }
};

} // namespace

void prepareApplication()
{
    QApplication::setStyle(new OwnStyle);
    QApplication::setFont(baseFont());
    QApplication::setWindowIcon(icon("lopa"));
}

void applyTheme(QWidget& window, const Theme& theme)
{
    const Colors& colors = Colors::of(theme.dark, theme.highContrast);
    window.setProperty(darkProperty, theme.dark);
    window.setProperty(contrastProperty, theme.highContrast);
    // Dialogs and icons take their colours from the application, which follows the main window.
    if (!window.parentWidget()) {
        QApplication::setPalette(paletteOf(colors));
    }
    window.setPalette(paletteOf(colors));
    window.setStyleSheet(styleSheetOf(colors, theme.zoom));
}

const Colors& colorsOf(const QWidget& widget)
{
    const QWidget* window = widget.window();
    while (!window->property(darkProperty).isValid() && window->parentWidget()) {
        window = window->parentWidget()->window();
    }
    return Colors::of(window->property(darkProperty).toBool(), window->property(contrastProperty).toBool());
}

QFont baseFont()
{
    static const QFont font = [] {
        QFont chosen = QFontDatabase::systemFont(QFontDatabase::GeneralFont);
        chosen.setFamilies({"Segoe UI", "Noto Sans", chosen.family()});
        chosen.setPointSizeF(std::max(chosen.pointSizeF(), 10.0));
        return chosen;
    }();
    return font;
}

QFont scaledFont(QFont font, double factor, bool bold)
{
    if (font.pixelSize() > 0) {
        font.setPixelSize(qRound(font.pixelSize() * factor));
    } else {
        font.setPointSizeF(font.pointSizeF() * factor);
    }
    font.setBold(bold);
    return font;
}

QIcon icon(const QString& name)
{
    return QIcon(new InkIconEngine(name));
}

} // namespace lopa
