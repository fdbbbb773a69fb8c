#pragma once

#include "ui/cause_grid/scenario_actions.h"

class QListWidget;
class QListWidgetItem;

namespace lopa {

class FindBar;
class PageStack;
class ReportPage;
class ScenarioPage;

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

    /// So that all their commands can be listed.
    void makeAllPages();
    /// With that file chosen, if one is given.
    void showMerge(const QString& other = {});

    /// Of that file with this study.
    void showComparison(const QString& path);
    void setPresenting(bool on);
    /// A Scenario page that follows the scribe's, for a second window.
    QWidget* makeMirror();

protected:
    void changeEvent(QEvent* event) override;

private:
    int addPage(std::function<Page*()> make, const QString& title, const char* icon, Qt::Key key);
    void countFindingsOn(QListWidgetItem& item);
    void addActions();
    void addPages();
    void showPage(int place);
    ScenarioPage& scenarioPage();
    void reveal(const Address& address);
    void showLastChange();

    CauseGridPage& activeGridPage();
    void followListInHand();
    void focusNextPane();
    void fitSidebar();

    Focus m_focus;
    Context m_context;
    QListWidget* m_sidebar;
    PageStack* m_pages;
    ScenarioActions m_actions;
    ReportPage* m_report;
    FindBar* m_find;
    int m_scenarioPlace = 0;
    int m_historyPlace = 0;
    int m_riskPlace = 0;
    int m_lastGridPlace = 0;
    QList<QAction*> m_pageActions;
    QList<QAction*> m_findActions;
    QList<QAction*> m_noteActions;
    QList<QAction*> m_meetingActions;
};

} // namespace lopa
