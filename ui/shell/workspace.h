#pragma once

#include "ui/sheet/scenario_actions.h"

class QListWidget;
class QListWidgetItem;
class QStackedWidget;

namespace lopa {

class FindBar;
class ReportPage;
class ScenarioPage;
class WorksheetPage;

/// The pages of one open study, and the way between them.
class Workspace : public QWidget {
public:
    Workspace(Document& document, Dialogs& dialogs);
    ~Workspace() override;
    Q_DISABLE_COPY_MOVE(Workspace)

    Context& context() { return m_context; }
    const ScenarioActions& scenarioActions() const { return m_actions; }
    const QList<QAction*>& pageActions() const { return m_pageActions; }
    const QList<QAction*>& findActions() const { return m_findActions; }
    const QList<QAction*>& noteActions() const { return m_noteActions; }
    const QList<QAction*>& meetingActions() const { return m_meetingActions; }

    QList<QAction*> reportActions() const;

    void setPresenting(bool on);
    /// A Scenario page that follows the scribe's, for a second window.
    QWidget* makeMirror();

protected:
    void changeEvent(QEvent* event) override;

private:
    void addPage(Page* page, const QString& title, const char* icon, Qt::Key key);
    void countFindingsOn(QListWidgetItem& item);
    void addActions();
    void showPage(Page* page);
    void reveal(const Address& address);
    SheetPage& activeSheetPage();
    void focusNextPane();
    void fitSidebar();

    Focus m_focus;
    Context m_context;
    QListWidget* m_sidebar;
    QStackedWidget* m_pages;
    ScenarioActions m_actions;
    WorksheetPage* m_worksheet;
    ScenarioPage* m_scenario;
    ReportPage* m_report;
    FindBar* m_find;
    SheetPage* m_lastSheetPage;
    QList<QAction*> m_pageActions;
    QList<QAction*> m_findActions;
    QList<QAction*> m_noteActions;
    QList<QAction*> m_meetingActions;
};

} // namespace lopa
