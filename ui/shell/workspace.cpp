#include "ui/shell/workspace.h"

#include "core/edits/review_edits.h"
#include "core/text/tr.h"
#include "ui/page/jobs.h"
#include "ui/page/tabbed_page.h"
#include "ui/pages/bypasses/bypasses_page.h"
#include "ui/pages/history/history_page.h"
#include "ui/pages/library/library_page.h"
#include "ui/pages/report/report_page.h"
#include "ui/pages/review/actions_page.h"
#include "ui/pages/review/comments_panel.h"
#include "ui/pages/review/excluded_page.h"
#include "ui/pages/review/findings_page.h"
#include "ui/pages/risk/risk_page.h"
#include "ui/pages/safeguards/registers_page.h"
#include "ui/pages/scenario/scenario_page.h"
#include "ui/pages/study/study_page.h"
#include "ui/pages/worksheet/worksheet_page.h"
#include "ui/shell/find_bar.h"
#include "ui/shell/page_stack.h"
#include "ui/shell/what_if_tray.h"
#include "ui/style/theme.h"
#include "ui/style/widgets.h"

#include "core/analysis/change_place.h"
#include "ui/cause_grid/recommending.h"
#include "ui/pages/history/comparison_tab.h"
#include "ui/pages/history/merge_tab.h"
#include <QApplication>
#include <QListWidget>

namespace lopa {
namespace {

CellEntry parkingQuestion(Id scenario)
{
    return {.name = Tr::tr("Park a question"),
            .hint = Tr::tr("A question for the parking lot"),
            .multiline = true,
            .stays = true,
            .enter = [scenario](Draft& draft, const QString& text) { parkQuestion(draft, scenario, text); }};
}

} // namespace

Workspace::Workspace(Document& document, Dialogs& dialogs)
    : m_focus(document),
      m_context{document,
                m_focus,
                dialogs,
                *new JobBar,
                [this](const Address& address) { reveal(address); },
                [this] {
                    showPage(m_scenarioPlace);
                    scenarioPage().showWorking();
                },
                [this] {
                    static_cast<TabbedPage&>(m_pages->at(m_riskPlace)).showTab(totalsTabPlace);
                    showPage(m_riskPlace);
                },
                [this] { showLastChange(); }},
      m_sidebar(new QListWidget), m_pages(new PageStack),
      m_actions(*this, m_context, [this]() -> CauseGridPage& { return activeGridPage(); }),
      m_report(new ReportPage(m_context, *this)), m_find(new FindBar(m_context))
{
    m_sidebar->setObjectName("sidebar");
    m_sidebar->setAccessibleName(Tr::tr("Pages"));
    m_sidebar->setFocusPolicy(Qt::NoFocus);
    m_sidebar->setIconSize({20, 20});
    m_sidebar->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    addPages();
    addActions();
    connect(m_sidebar, &QListWidget::pressed, this,
            [this](const QModelIndex& index) { m_pageActions.at(index.row())->trigger(); });
    connect(
        m_sidebar, &QListWidget::currentRowChanged, this,
        [this] { m_sidebar->setCurrentRow(m_pages->currentPlace()); }, Qt::QueuedConnection);
    connect(m_find, &FindBar::closed, this, [this] { m_pages->currentWidget()->setFocus(); });

    auto* main = new QWidget;
    QVBoxLayout* stack = column(main);
    stack->setSpacing(0);
    stack->addWidget(m_pages, 1);
    stack->addWidget(m_find);
    stack->addWidget(new WhatIfTray(m_context));
    stack->addWidget(&m_context.jobs);
    connect(&m_context.jobs, &JobBar::failed, this,
            [&document](const QString& message) { document.tell(message, true); });
    connect(&m_context.jobs, &JobBar::cancelled, this,
            [&document] { document.tell(Tr::tr("Stopped. Nothing was written.")); });
    QWidget* row = rowOf({{m_sidebar, 0}, {main, 1}});
    row->layout()->setSpacing(0);
    column(this)->addWidget(row);
    fitSidebar();
    showPage(0);
}

/// The pages refer to the members, which would otherwise go first.
Workspace::~Workspace()
{
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

void Workspace::addPages()
{
    const auto made = [this](Page* (*make)(Context&)) { return std::bind_front(make, std::ref(m_context)); };
    addPage([this] { return new WorksheetPage(m_context, m_actions); }, Tr::tr("Worksheet"), "worksheet",
            Qt::Key_1);
    m_scenarioPlace = addPage([this] { return new ScenarioPage(m_context, m_actions); }, Tr::tr("Scenario"),
                              "scenario", Qt::Key_2);
    addPage(made(registersPage), Tr::tr("Safeguards"), "safeguards", Qt::Key_3);
    addPage([this] { return new ExcludedPage(m_context); }, Tr::tr("Excluded"), "excluded", Qt::Key_4);
    countFindingsOn(*m_sidebar->item(addPage(made(findingsPage), Tr::tr("Findings"), "findings", Qt::Key_5)));
    addPage([this] { return new ActionsPage(m_context); }, Tr::tr("Actions"), "actions", Qt::Key_6);
    addPage(made(bypassesPage), Tr::tr("Bypasses"), "bypasses", Qt::Key_B);
    m_riskPlace = addPage(made(riskPage), Tr::tr("Risk"), "risk", Qt::Key_7);
    m_historyPlace = addPage(made(historyPage), Tr::tr("History"), "history", Qt::Key_8);
    const int library =
        addPage([this] { return new LibraryPage(m_context); }, Tr::tr("Library"), "library", Qt::Key_9);
    const auto review = [this, library](CompanyLibrary incoming, const QString& name) {
        showPage(library);
        static_cast<LibraryPage&>(m_pages->at(library)).review(std::move(incoming), name);
    };
    addPage([this, review] { return studyPage(m_context, review); }, Tr::tr("Study"), "study", Qt::Key_Comma);
    // The menus need its commands from the start.
    m_pages->at(addPage([this] { return m_report; }, Tr::tr("Report"), "report", Qt::Key_Period));
}

int Workspace::addPage(std::function<Page*()> make, const QString& title, const char* iconName, Qt::Key key)
{
    const int place = m_pages->add(std::move(make));
    m_pageActions << makeAction(*this, m_context.document, {title, Qt::CTRL | key},
                                [this, place] { showPage(place); });
    (new QListWidgetItem(icon(iconName), title, m_sidebar))->setToolTip(m_pageActions.back()->toolTip());
    return place;
}

void Workspace::makeAllPages()
{
    m_pages->makeAll();
    for (QWidget* each : m_pages->findChildren<QWidget*>()) {
        if (auto* tabbed = dynamic_cast<TabbedPage*>(each)) {
            tabbed->makeAllTabs();
        }
    }
}

ScenarioPage& Workspace::scenarioPage()
{
    return static_cast<ScenarioPage&>(m_pages->at(m_scenarioPlace));
}

/// Errors and warnings; notes ask nothing of anyone.
void Workspace::countFindingsOn(QListWidgetItem& item)
{
    const auto count = [&item, title = item.text(), &findings = m_context.document.findings()] {
        const int open = findings.openCount(Gravity::Error) + findings.openCount(Gravity::Warning);
        item.setText(open == 0 ? title : title + "  " + (open > 99 ? "99+" : QString::number(open)));
    };
    count();
    connect(&m_context.document, &Document::changed, m_sidebar, count);
}

void Workspace::addActions()
{
    Document& document = m_context.document;
    m_findActions = {
        makeAction(*this, document, {Tr::tr("Find"), QKeySequence::Find}, [this] { m_find->open(false); }),
        makeAction(*this, document, {Tr::tr("Find and replace"), Qt::CTRL | Qt::Key_H},
                   [this] { m_find->open(true); })};
    const auto asking = [this, &document](const Command& command, CellEntry (*question)(Id)) {
        QAction* action = makeAction(*this, document, command, [this, question] {
            followListInHand();
            CellEntry entry = question(m_focus.spot().scenario);
            entry.hint = Tr::tr("Scenario %1. %2").arg(m_focus.scenario()->number, entry.hint);
            activeGridPage().causeGrid().ask(std::move(entry));
        });
        enableWhileEditable(action, m_context, [this] { return m_focus.scenario() != nullptr; });
        return action;
    };
    QAction* recommending =
        makeAction(*this, document, {Tr::tr("Recommend…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E}, [this] {
            followListInHand();
            askForRecommendation(activeGridPage().causeGrid(), *m_focus.scenario());
        });
    enableWhileEditable(recommending, m_context, [this] { return m_focus.scenario() != nullptr; });
    m_noteActions = {recommending,
                     asking({Tr::tr("Comment…"), Qt::CTRL | Qt::SHIFT | Qt::Key_M}, commentQuestion),
                     asking({Tr::tr("Park a question…"), Qt::CTRL | Qt::SHIFT | Qt::Key_P}, parkingQuestion)};
    QAction* whatIf = makeAction(*this, document, {Tr::tr("What if…"), Qt::Key_F9},
                                 [&document] { document.startWhatIf(); });
    connect(&document, &Document::stateChanged, whatIf,
            [whatIf, &document] { whatIf->setEnabled(!document.inWhatIf()); });
    m_meetingActions = {
        makeAction(*this, document, {Tr::tr("Explain the result"), Qt::CTRL | Qt::Key_E}, m_context.explain),
        whatIf,
        makeAction(*this, document, {Tr::tr("To the details and back"), Qt::Key_F4},
                   [this] {
                       CauseGridPage& page = activeGridPage();
                       if (dynamic_cast<CauseGridView*>(QApplication::focusWidget())) {
                           page.goToDetails();
                       } else {
                           page.setFocus();
                       }
                   }),
        makeAction(*this, document, {Tr::tr("To the next pane"), Qt::Key_F6}, [this] { focusNextPane(); })};
}

void Workspace::showPage(int place)
{
    Page& page = m_pages->at(place);
    if (dynamic_cast<CauseGridPage*>(&page)) {
        m_lastGridPlace = place;
    }
    m_pages->setCurrentWidget(&page);
    m_sidebar->setCurrentRow(place);
    setFocusProxy(&page);
    page.setFocus();
}

CauseGridPage& Workspace::activeGridPage()
{
    if (m_pages->currentPlace() != m_lastGridPlace) {
        showPage(m_lastGridPlace);
    }
    return static_cast<CauseGridPage&>(m_pages->at(m_lastGridPlace));
}

/// On a page of lists, a note is meant for the row under the cursor, not the scenario that was last in hand.
void Workspace::followListInHand()
{
    const auto* list = dynamic_cast<const GridView*>(QApplication::focusWidget());
    const GridRow* row = list && m_pages->currentPlace() != m_lastGridPlace ? list->currentRow() : nullptr;
    if (row && row->address.table == Table::Scenarios) {
        reveal(Address(row->address));
    }
}

void Workspace::reveal(const Address& address)
{
    if (!CellEditor::commitAll(*window()) || !locate(m_context.document.study(), address)) {
        return;
    }
    if (address.table == Table::Scenarios) {
        CauseGridPage& page = activeGridPage();
        m_focus.moveTo(address);
        page.reveal(address);
        page.setFocus();
        return;
    }
    for (int place = 0; place < m_pages->places(); ++place) {
        if (m_pages->at(place).reveal(address)) {
            showPage(place);
            return;
        }
    }
}

void Workspace::showLastChange()
{
    const Focus::Spot spot = m_focus.spot();
    const Address place = placeOfChange(m_context.document.lastChange(), spot.scenario);
    if (place.table != Table::Scenarios) {
        // A scenario's page shows its safeguards, its findings and its notes, so it is left only for
        // another's.
        const bool ofAnother = (place.table == Table::Safeguards || place.table == Table::Initiators) &&
                               !m_context.document.results().scenariosUsing(place.id).contains(spot.scenario);
        if (ofAnother && m_pages->currentPlace() == m_lastGridPlace) {
            reveal(place);
        }
        return;
    }
    const bool inHand = m_pages->currentPlace() == m_lastGridPlace && place.top == spot.scenario &&
                        (place.id == place.top || place.id == spot.cause);
    if (inHand) {
        activeGridPage().causeGrid().scrollTo(activeGridPage().causeGrid().currentIndex());
    } else {
        reveal(place);
    }
}

/// Grids keep Tab for themselves, so this is the keyboard's way from one to the next.
void Workspace::focusNextPane()
{
    QWidget* start = QApplication::focusWidget() ? QApplication::focusWidget() : this;
    for (QWidget* next = start->nextInFocusChain(); next != start; next = next->nextInFocusChain()) {
        if (next->isVisible() && next->isEnabled() && !next->focusProxy() &&
            (next->focusPolicy() & Qt::TabFocus) != 0 && isAncestorOf(next) &&
            !qobject_cast<QToolBar*>(next->parent())) {
            next->setFocus(Qt::TabFocusReason);
            return;
        }
    }
}

QList<QAction*> Workspace::reportActions() const
{
    return m_report->exportActions();
}

void Workspace::setPresenting(bool on)
{
    m_sidebar->setVisible(!on);
    for (int place = 0; place < m_pages->places(); ++place) {
        m_pages->at(place).setPresenting(on);
    }
    if (on) {
        showPage(m_scenarioPlace);
    }
}

QWidget* Workspace::makeMirror()
{
    auto* mirror = new ScenarioPage(m_context, m_actions);
    mirror->mirror(scenarioPage());
    mirror->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    return mirror;
}

void Workspace::fitSidebar()
{
    int widest = 0;
    for (int i = 0; i < m_sidebar->count(); ++i) {
        widest = std::max(widest, fontMetrics().horizontalAdvance(m_sidebar->item(i)->text()));
    }
    m_sidebar->setFixedWidth(std::max(widest, fontMetrics().horizontalAdvance(Tr::tr("Findings") + "  99+")) +
                             62);
}

void Workspace::changeEvent(QEvent* event)
{
    QWidget::changeEvent(event);
    if (event->type() == QEvent::FontChange) {
        fitSidebar();
    }
}

void Workspace::showMerge(const QString& other)
{
    showPage(m_historyPlace);
    QWidget& tab = static_cast<TabbedPage&>(m_pages->at(m_historyPlace)).showTab(mergeTabPlace);
    if (!other.isEmpty()) {
        previewMerge(tab, other);
    }
}

void Workspace::showComparison(const QString& path)
{
    showPage(m_historyPlace);
    auto& page = static_cast<TabbedPage&>(m_pages->at(m_historyPlace));
    static_cast<ComparisonTab&>(page.showTab(compareTabPlace)).compareWith(path);
}

} // namespace lopa
