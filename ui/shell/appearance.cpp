#include "ui/shell/appearance.h"

#include "core/text/tr.h"
#include "ui/style/widgets.h"

#include <QApplication>
#include <QMainWindow>
#include <QMenuBar>
#include <QScreen>
#include <QSettings>

namespace lopa {
namespace {

/// A projector's window that shares the scribe's screen does not fill it.
int widthOf(const QWidget& window)
{
    return window.parentWidget() ? window.width() : window.screen()->geometry().width();
}

QString zoomKey(bool projected)
{
    return projected ? "view/presentingZoom" : "view/zoom";
}

} // namespace

Appearance::Appearance(QMainWindow& window) : m_window(window)
{
    const auto toggle = [this](const QString& text, const QString& key, bool otherwise) {
        QSettings settings;
        if (!settings.contains(key)) {
            settings.setValue(key, otherwise);
        }
        add(text, {}, settings.value(key).toBool(), [this, key](bool on) {
            QSettings().setValue(key, on);
            apply();
        });
    };
    m_present = add(Tr::tr("Present"), {Qt::Key_F11}, false, [this](bool on) { present(on); });
    m_project =
        add(Tr::tr("Projector window"), {Qt::SHIFT | Qt::Key_F11}, false, [this](bool on) { project(on); });
    m_actions << nullptr;
    add(Tr::tr("Zoom in"), {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal}, {},
        [this](bool) { zoomBy(1.1); });
    add(Tr::tr("Zoom out"), {Qt::CTRL | Qt::Key_Minus}, {}, [this](bool) { zoomBy(1 / 1.1); });
    add(Tr::tr("Normal size"), {Qt::CTRL | Qt::Key_0}, {}, [this](bool) { zoomBy(0); });
    m_actions << nullptr;
    toggle(Tr::tr("Dark theme"), "view/dark",
           QApplication::palette().color(QPalette::Window).lightness() < 128);
    toggle(Tr::tr("High contrast"), "view/highContrast", false);
    setMirrorMaker({});
    apply();
}

QAction* Appearance::add(const QString& text, const QList<QKeySequence>& keys, std::optional<bool> checked,
                         const std::function<void(bool)>& work)
{
    QAction* action = m_window.addAction(text);
    action->setShortcuts(keys);
    action->setCheckable(checked.has_value());
    action->setChecked(checked.value_or(false));
    connect(action, &QAction::triggered, this, work);
    m_actions << action;
    return action;
}

Theme Appearance::themeFor(const QWidget& window, bool projected) const
{
    // Projected type is sized so that four causes against six safeguards fill the screen's width.
    constexpr double widthAtNormalSize = 1280;
    const QSettings settings;
    const double fitting = projected ? std::max(1.0, widthOf(window) / widthAtNormalSize) : 1;
    return {settings.value("view/dark").toBool(), projected || settings.value("view/highContrast").toBool(),
            fitting * std::clamp(settings.value(zoomKey(projected), 1).toDouble(), 0.6, 3.0)};
}

void Appearance::apply()
{
    applyTheme(m_window, themeFor(m_window, m_present->isChecked()));
    if (m_projector) {
        applyTheme(*m_projector, themeFor(*m_projector, true));
    }
}

/// A factor of 0 goes back to the normal size.
void Appearance::zoomBy(double factor)
{
    QSettings settings;
    const QString key = zoomKey(m_present->isChecked() || (m_projector && m_projector->isActiveWindow()));
    settings.setValue(key,
                      factor == 0 ? 1 : std::clamp(settings.value(key, 1).toDouble() * factor, 0.6, 3.0));
    apply();
}

void Appearance::present(bool on)
{
    m_present->setChecked(on);
    if (on) {
        m_stateBefore = m_window.windowState();
    }
    m_window.menuBar()->setVisible(!on);
    Q_EMIT presentingChanged(on);
    apply();
    m_window.setWindowState(on ? Qt::WindowFullScreen : m_stateBefore);
    if (on) {
        // Esc is how people leave a full screen; an open editor takes it first.
        m_leave = m_window.addAction(Tr::tr("Stop presenting"), Qt::Key_Escape, m_present, &QAction::trigger);
    } else if (m_leave) {
        std::exchange(m_leave, nullptr)->deleteLater();
    }
}

void Appearance::project(bool on)
{
    delete m_projector;
    if (!on) {
        return;
    }
    m_projector = new QWidget(&m_window, Qt::Window);
    m_projector->setObjectName("projector");
    m_projector->setWindowTitle(Tr::tr("Projector"));
    m_projector->setAttribute(Qt::WA_DeleteOnClose);
    m_projector->setAttribute(Qt::WA_ShowWithoutActivating);
    for (QAction* action : std::as_const(m_actions)) {
        if (action && action != m_project) {
            m_projector->addAction(action);
        }
    }
    column(m_projector)->addWidget(m_makeMirror());
    connect(m_projector, &QObject::destroyed, m_project, [action = m_project] { action->setChecked(false); });
    QList<QScreen*> others = QApplication::screens();
    others.removeOne(m_window.screen());
    QScreen* screen = others.value(0, m_window.screen());
    m_projector->setScreen(screen);
    const QRect whole = screen->availableGeometry();
    m_projector->setGeometry(
        others.isEmpty() ? whole.marginsRemoved({whole.width() / 4, whole.height() / 4, 0, 0}) : whole);
    applyTheme(*m_projector, themeFor(*m_projector, true));
    if (others.isEmpty()) {
        m_projector->show();
    } else {
        m_projector->showFullScreen();
    }
}

void Appearance::setMirrorMaker(std::function<QWidget*()> make)
{
    project(false);
    if (m_present->isChecked()) {
        present(false);
    }
    m_makeMirror = std::move(make);
    m_present->setEnabled(static_cast<bool>(m_makeMirror));
    m_project->setEnabled(static_cast<bool>(m_makeMirror));
}

} // namespace lopa
