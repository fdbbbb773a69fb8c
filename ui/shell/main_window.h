#pragma once

#include "ui/document/document.h"
#include "ui/page/dialogs.h"
#include "ui/shell/appearance.h"
#include "ui/shell/window_menus.h"

#include <QMainWindow>

class QStackedWidget;

namespace lopa {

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
    /// If it may be closed.
    void closeStudy();
    void showImport(const QString& name, std::function<QByteArray()> read);
    void showBackups();
    /// Enters what is being typed, and then does the work. An Error from it is shown in a dialog.
    void guarded(const std::function<void()>& work);
    void present() { m_appearance.presentAction()->trigger(); }
    /// Enters what is being typed and makes a backup, and asks nothing.
    void keepWork();

    /// Null while no study is open.
    Document* document() const { return m_document.get(); }
    Workspace* workspace() const { return m_workspace; }
    const Appearance& appearance() const { return m_appearance; }
    Dialogs& dialogs() { return m_dialogs; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void showDocument(std::unique_ptr<Document> document);

    /// A page that stands in front of the study, if there is one, until it is closed.
    void showOverlay(QWidget* page);
    void closeOverlay();
    void openRevision(const QString& name);
    void reopen(bool takeOver);
    void showTitle();
    bool mayCloseStudy();

    Dialogs m_dialogs;
    Appearance m_appearance;
    QStackedWidget* m_stack;
    StatusLine* m_status;
    std::unique_ptr<Document> m_document;
    Workspace* m_workspace = nullptr;
    QWidget* m_overlay = nullptr;
    WindowMenus m_menus;
};

} // namespace lopa
