#pragma once

#include "ui/style/theme.h"

#include <QAction>
#include <QPointer>

class QMainWindow;

namespace lopa {

/// The window's theme and zoom, presenting, and the projector's window.
class Appearance : public QObject {
    Q_OBJECT

public:
    explicit Appearance(QMainWindow& window);

    /// For the View menu; a null action is a separator.
    QList<QAction*> actions() const { return m_actions; }
    QAction* presentAction() const { return m_present; }

    /// How to make the projector's contents; empty while no study is open.
    void setMirrorMaker(std::function<QWidget*()> make);

Q_SIGNALS:
    void presentingChanged(bool on);

private:
    QAction* add(const QString& text, const QList<QKeySequence>& keys, std::optional<bool> checked,
                 const std::function<void(bool)>& work);
    Theme themeFor(const QWidget& window, bool projected) const;
    void apply();
    void zoomBy(double factor);
    void present(bool on);
    void project(bool on);

    QMainWindow& m_window;
    QList<QAction*> m_actions;
    QAction* m_present = nullptr;
    QAction* m_project = nullptr;
    QAction* m_leave = nullptr;
    Qt::WindowStates m_stateBefore;
    std::function<QWidget*()> m_makeMirror;
    QPointer<QWidget> m_projector;
};

} // namespace lopa
