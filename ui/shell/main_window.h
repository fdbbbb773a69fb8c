#pragma once

#include "ui/document/document.h"
#include "ui/page/dialogs.h"
#include "ui/shell/appearance.h"

#include <QMainWindow>

class QStackedWidget;

namespace lopa {

struct Command;
class StatusLine;
class Workspace;

/// Assembles the welcome page, an open study's workspace, and the menus.
class MainWindow : public QMainWindow {
public:
    MainWindow();
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    /// In place of the open study, if that may be closed. A spreadsheet is offered for import. Throws Error.
    void open(const QString& path, bool readOnly = false, const QString& revision = {});
    void present() { m_appearance.presentAction()->trigger(); }
    /// Enters what is being typed and makes a backup, and asks nothing.
    void keepWork();

    /// Null while no study is open.
    Document* document() const { return m_document.get(); }
    Dialogs& dialogs() { return m_dialogs; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QAction* addCommand(const Command& command, std::function<void()> work);
    void guarded(const std::function<void()>& work);
    void addCommands();
    void buildMenus();
    void showDocument(std::unique_ptr<Document> document);
    void showImport(const QString& name, std::function<QByteArray()> read);
    void showBackups();
    /// A page that stands in front of the study, if there is one, until it is closed.
    void showOverlay(QWidget* page);
    void closeOverlay();
    void openRevision(const QString& name);
    void showTitle();
    bool mayCloseStudy();

    Dialogs m_dialogs;
    Appearance m_appearance;
    QStackedWidget* m_stack;
    StatusLine* m_status;
    std::unique_ptr<Document> m_document;
    Workspace* m_workspace = nullptr;
    QWidget* m_overlay = nullptr;
    QList<QAction*> m_startCommands;
    QAction* m_importCells = nullptr;
    QList<QAction*> m_studyCommands;
    QList<QAction*> m_lastCommands;
    QList<QAction*> m_helpCommands;
};

} // namespace lopa
