#pragma once

#include <QList>
#include <functional>

class QAction;

namespace lopa {

struct Command;
class MainWindow;

/// The window's own commands, and the menus that hold them with those of the open study.
class WindowMenus {
public:
    explicit WindowMenus(MainWindow& window);

    /// After a study has been opened or closed.
    void rebuild();
    /// The ways to begin, for the welcome page.
    const QList<QAction*>& startCommands() const { return m_startCommands; }
    QAction* saveAs() const { return m_saveAs; }

private:
    QAction* addCommand(const Command& command, std::function<void()> work);

    MainWindow& m_window;
    QList<QAction*> m_startCommands;
    QAction* m_importCells = nullptr;
    QAction* m_saveAs = nullptr;
    QList<QAction*> m_studyCommands;
    QList<QAction*> m_lastCommands;
    QList<QAction*> m_helpCommands;
};

} // namespace lopa
