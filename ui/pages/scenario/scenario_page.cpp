#include "ui/pages/scenario/scenario_page.h"

#include "core/edits/record_edits.h"
#include "core/text/tr.h"
#include "ui/cause_grid/result_strip.h"
#include "ui/charts/pfd_chart.h"
#include "ui/document/follow.h"
#include "ui/forms/details.h"
#include "ui/grid/field_cells.h"
#include "ui/looks/finding_looks.h"
#include "ui/pages/review/comments_panel.h"
#include "ui/pages/scenario/explanation.h"
#include "ui/pages/scenario/scenario_models.h"
#include "ui/style/widgets.h"

#include <QKeyEvent>

namespace lopa {

ScenarioPage::ScenarioPage(Context& context, const ScenarioActions& actions)
    : CauseGridPage(context), m_strip(new ResultStrip(context, ResultStrip::Extent::AllResults)),
      m_head(new CauseGridView(new HeadModel(context.document, context.focus), Tr::tr("Scenario"))),
      m_matrix(new CauseGridView(new MatrixModel(context.document, context.focus),
                                 Tr::tr("Causes and safeguards"))),
      m_explanation(new Explanation(context)), m_details(itemDetails(context)), m_side(new QTabWidget),
      m_tools(makeTools(actions)),
      m_lower(splitter(Qt::Horizontal, {{m_explanation, 10}, {m_details, 7}, {m_side, 8}}))
{
    for (CauseGridView* view : {m_head, m_matrix}) {
        view->columnLayout().setSqueezing(true);
        view->installEventFilter(this);
        connect(view, &GridCanvas::arranged, this, &ScenarioPage::fitPanes);
    }
    actions.attachTo(*m_head);
    actions.attachTo(*m_matrix);
    m_head->onEnter = [this] { m_matrix->goToPart(Part::Kind::Cause); };
    m_matrix->setEmptyText(Tr::tr("No scenarios yet. Press Ctrl+N to add one."));
    connect(m_matrix, &GridView::opened, this, &ScenarioPage::showWorking);
    connect(m_head, &GridView::tabbedPastEnd, this, [this] { m_matrix->goToPart(Part::Kind::Cause); });

    m_side->setAccessibleName(Tr::tr("Record and chart"));
    m_side->addTab(ownerDetails(context), Tr::tr("Record"));
    m_side->addTab(focusedPfdChart(context), Tr::tr("PFD"));
    addReviewTabs();

    QVBoxLayout* layout = column(this, 10);
    layout->addWidget(m_tools);
    layout->addWidget(m_strip);
    layout->addWidget(m_head);
    layout->addWidget(m_matrix);
    layout->addWidget(m_lower, 1);
    layout->addStretch();
    m_lower->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setFocusProxy(m_matrix);
    connect(m_explanation, &QTabWidget::currentChanged, this, [this] {
        if (m_explanation->showsBowTie() && m_lower->isHidden()) {
            m_explanation->bowTie().fillAction()->setChecked(true);
        }
        arrangePanes();
    });
    connect(m_explanation->bowTie().fillAction(), &QAction::toggled, this, &ScenarioPage::arrangePanes);
    connect(&document(), &Document::stateChanged, this, [this] {
        if (bowTieFills()) {
            arrangePanes();
        }
    });
    m_explanation->bowTie().editField = [this](const Field& field) {
        if (auto entry =
                fieldEntry(document(), study(), Address::of(*this->context().focus.scenario()), field)) {
            entry->stays = true;
            entry->enter = [&field, shown = m_explanation->bowTie().scenarios()](Draft& draft,
                                                                                 const QString& text) {
                for (const Id id : shown) {
                    enterField(draft, {Table::Scenarios, id, id}, field, text);
                }
            };
            causeGrid().ask(std::move(*entry));
        }
    };
}

void ScenarioPage::addReviewTabs()
{
    const Focus& focus = context().focus;
    const auto bearing = [this, &focus] {
        return focus.scenario() ? document().findings().bearingOn(*focus.scenario()) : FindingList();
    };
    auto* findings = new ListView(document(), &context().focus, Tr::tr("Its findings"), [this, bearing] {
        FindingList sorted = bearing();
        std::ranges::stable_sort(sorted, {},
                                 [](const Finding& each) { return std::pair(!each.open(), each.gravity()); });
        return findingList(study(), GroupedFindings(sorted), false);
    });
    findings->setEmptyText(Tr::tr("No findings."));
    findings->horizontalHeader()->hide();
    connect(findings, &GridView::opened, this, [this](const GridRow& row) { context().reveal(row.address); });
    const int first = m_side->addTab(findings, {});
    m_side->addTab(new CommentsPanel(context(), CommentsPanel::Scope::Scenario), {});
    follow(*m_side, document(), &context().focus, [this, &focus, bearing, first] {
        const auto titled = [](const QString& title, qsizetype count) {
            return count == 0 ? title : QString("%1 %2").arg(title).arg(count);
        };
        const auto isOpen = [&focus](const Comment& each) {
            return each.scenario == focus.spot().scenario && !each.resolved;
        };
        m_side->setTabText(
            first, titled(Tr::tr("Findings"),
                          std::ranges::count_if(groupedByCause(bearing()), [](const FindingGroup& each) {
                              return each.front()->open();
                          })));
        m_side->setTabText(first + 1,
                           titled(Tr::tr("Comments"), std::ranges::count_if(study().all<Comment>(), isOpen)));
    });
}

QWidget* ScenarioPage::makeTools(const ScenarioActions& actions)
{
    Focus& focus = context().focus;
    QAction* previous =
        makeAction(*this, document(), {Tr::tr("Previous scenario"), Qt::Key_PageUp, "up", Tr::tr("Previous")},
                   [&focus] { focus.step(-1); });
    QAction* next =
        makeAction(*this, document(), {Tr::tr("Next scenario"), Qt::Key_PageDown, "down", Tr::tr("Next")},
                   [&focus] { focus.step(1); });
    makeAction(*this, document(), {Tr::tr("Waterfall, event tree, bow-tie or working"), Qt::CTRL | Qt::Key_T},
               [this] {
                   m_explanation->setCurrentIndex((m_explanation->currentIndex() + 1) %
                                                  m_explanation->count());
               });
    makeAction(*this, document(), {Tr::tr("Show the next receptor"), Qt::CTRL | Qt::SHIFT | Qt::Key_R},
               [this, &focus] {
                   if (const auto& all = results().of(focus.spot().scenario).receptors; !all.empty()) {
                       focus.chooseReceptor(all[(focus.receptor() - all.data() + 1) % all.size()].receptor);
                   }
               });
    QAction* bowTie = makeAction(*this, document(),
                                 {Tr::tr("Show or hide the bow-tie on the whole page"),
                                  Qt::CTRL | Qt::SHIFT | Qt::Key_T, "bow-tie", Tr::tr("Bow-tie")},
                                 [this] {
                                     const bool wanted = !bowTieFills();
                                     m_explanation->setCurrentWidget(wanted ? &m_explanation->bowTie()
                                                                            : m_explanation->widget(0));
                                     m_explanation->bowTie().fillAction()->setChecked(wanted);
                                 });
    QLabel* keys = plainLabel({}, "muted");
    keys->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    keys->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    keys->setWordWrap(true);
    follow(*keys, document(), &focus, [this, keys, &focus] {
        const RecordList& all = study().list(Table::Scenarios);
        keys->setText(
            focus.spot().safeguard != Id::None && document().editable()
                ? Tr::tr("F7\u00A0credits · Shift+F7\u00A0confirms · F8\u00A0excludes")
                : Tr::tr("Scenario %1 of %2").arg(all.positionOf(focus.spot().scenario) + 1).arg(all.size()));
    });
    QWidget* tools =
        toolBar(Tr::tr("Scenario commands"),
                {previous, next, nullptr, actions.newScenario, actions.newCause, actions.library, nullptr,
                 actions.credit, actions.exclude, actions.adopt, nullptr, bowTie, makeFoldAction()});
    // Or the page would jump when the keys wrap.
    keys->setFixedHeight(2 * fontMetrics().height());
    return rowOf({{tools, 0}, {keys, 1}});
}

CauseGridView& ScenarioPage::causeGrid() const
{
    if (bowTieFills()) {
        m_explanation->bowTie().fillAction()->setChecked(false);
    }
    return *m_matrix;
}

bool ScenarioPage::bowTieFills() const
{
    return m_explanation->showsBowTie() && m_explanation->bowTie().fillAction()->isChecked();
}

/// A bow-tie needs the whole width, and a large one the whole page.
void ScenarioPage::arrangePanes()
{
    const bool beside = !m_presenting && !m_explanation->showsBowTie();
    const bool hadKeyboard = m_matrix->hasFocus() || m_head->hasFocus() || m_explanation->hasFocus();
    const bool wasFilled = m_matrix->isHidden();
    m_details->setVisible(beside);
    m_side->setVisible(beside);
    m_head->setVisible(!m_presenting && !bowTieFills());
    m_matrix->setVisible(!bowTieFills());
    // Its consequences give the results.
    m_strip->setVisible(!bowTieFills() || document().inWhatIf());
    setFocusProxy(bowTieFills() ? static_cast<QWidget*>(m_explanation) : m_matrix);
    if (hadKeyboard && wasFilled != bowTieFills()) {
        setFocus();
    }
    fitPanes();
}

/// The grids take the height that shows all of them, and leave the rest to the charts.
bool ScenarioPage::fitPanes()
{
    if (bowTieFills()) {
        m_lower->show();
        return true;
    }
    const int line = m_matrix->cells().lineHeight();
    m_head->setFixedHeight(std::min(m_head->fullHeight(), std::max(height() / 4, 3 * line)));
    const int room = height() - m_matrix->y() - line / 2;
    // The causes come first, and the panes show if there is room beneath them.
    const int least = (m_presenting ? 4 : 6) * line;
    const bool charted = wantsPanes(room - least >= std::min(m_matrix->fullHeight(), 12 * line));
    m_lower->setVisible(charted);
    m_matrix->setFixedHeight(
        std::max(2 * line, std::min(m_matrix->fullHeight(), charted ? room - least : room)));
    return charted;
}

void ScenarioPage::resizeEvent(QResizeEvent* event)
{
    CauseGridPage::resizeEvent(event);
    fitPanes();
}

/// The arrows cross between the two grids as if they were one.
bool ScenarioPage::eventFilter(QObject* watched, QEvent* event)
{
    // On the wall the heading says it all, so its cells show only while they are being edited.
    if (event->type() == QEvent::FocusIn && watched == m_matrix && m_presenting && !m_head->editor()) {
        m_head->hide();
    }
    if (event->type() == QEvent::Move && watched == m_matrix) {
        QMetaObject::invokeMethod(this, &ScenarioPage::fitPanes, Qt::QueuedConnection);
    }
    const auto* press = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event) : nullptr;
    if (!press || press->modifiers() != Qt::NoModifier || m_head->editor() || m_matrix->editor()) {
        return false;
    }
    if (watched == m_head && press->key() == Qt::Key_Down) {
        m_matrix->goToPart(Part::Kind::Cause);
    } else if (watched == m_matrix && press->key() == Qt::Key_Up && m_matrix->currentIndex().row() == 0) {
        goToConsequence();
    } else {
        return false;
    }
    return true;
}

void ScenarioPage::goToConsequence()
{
    m_explanation->bowTie().fillAction()->setChecked(false);
    m_head->show();
    m_head->goTo(0, m_head->grid().columnOf("scenario consequence"));
    m_head->setFocus();
}

void ScenarioPage::goToDetails()
{
    m_explanation->bowTie().fillAction()->setChecked(false);
    choosePanes(true);
    m_details->show();
    m_details->takeKeyboard();
}

void ScenarioPage::setPresenting(bool on)
{
    m_presenting = on;
    m_strip->setExtent(on ? ResultStrip::Extent::Whole : ResultStrip::Extent::AllResults);
    m_tools->setVisible(!on);
    choosePanes({});
    arrangePanes();
}

void ScenarioPage::showWorking()
{
    choosePanes(true);
    m_explanation->showWorking();
}

void ScenarioPage::mirror(const ScenarioPage& scribe)
{
    setPresenting(true);
    for (QAction* action : actions()) {
        removeAction(action);
    }
    for (QWidget* child : findChildren<QWidget*>()) {
        child->setFocusPolicy(Qt::NoFocus);
    }
    setAttribute(Qt::WA_TransparentForMouseEvents);
    m_explanation->bowTie().mirror(scribe.m_explanation->bowTie());
    m_explanation->setCurrentIndex(scribe.m_explanation->currentIndex());
    connect(scribe.m_explanation, &QTabWidget::currentChanged, m_explanation, &QTabWidget::setCurrentIndex);
}

} // namespace lopa
