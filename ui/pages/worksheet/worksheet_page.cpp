#include "ui/pages/worksheet/worksheet_page.h"

#include "core/edits/scenario_edits.h"
#include "core/text/tr.h"
#include "ui/cause_grid/result_strip.h"
#include "ui/charts/pfd_chart.h"
#include "ui/forms/details.h"
#include "ui/pages/worksheet/filter_bar.h"

#include <QSettings>

namespace lopa {

WorksheetPage::WorksheetPage(Context& context, const ScenarioActions& actions)
    : CauseGridPage(context), m_model(new WorksheetModel(context.document, context.focus)),
      m_view(new CauseGridView(m_model, Tr::tr("Worksheet"), "worksheet")), m_details(itemDetails(context)),
      m_tools(makeTools(actions)),
      m_lower(splitter(Qt::Horizontal,
                       {{m_details, 1}, {ownerDetails(context), 1}, {focusedPfdChart(context), 1}}))
{
    m_view->setRowTitleWidth(7);
    m_view->columnLayout().setSqueezing(true);
    actions.attachTo(*m_view);
    connect(m_model, &GridModel::refreshed, this, [this] {
        m_view->setEmptyText(study().list(Table::Scenarios).size() > 0
                                 ? Tr::tr("No scenario matches the filter.")
                                 : Tr::tr("No scenarios yet.\nPress Ctrl+N to add one, or drop a spreadsheet "
                                          "or a HAZOP here to import it."));
    });
    connect(m_view, &GridView::opened, this, [this](const GridRow& row) {
        if (row.heading) {
            m_model->toggleGroup(row);
        } else {
            this->context().explain();
        }
    });
    connect(&context.focus, &Focus::moved, this, [this] {
        if (isVisible() && !m_view->hasFocus()) {
            reveal(scenarioAddress(this->context().focus.spot().scenario));
        }
    });

    QVBoxLayout* layout = column(this, 10);
    layout->addWidget(m_tools);
    layout->addWidget(new ResultStrip(context, ResultStrip::Extent::OneLine));
    layout->addWidget(splitter(Qt::Vertical, {{m_view, 13}, {m_lower, 6}}), 1);
    setFocusProxy(m_view);
}

QWidget* WorksheetPage::makeTools(const ScenarioActions& actions)
{
    auto* filters = new FilterBar(*m_model);
    QAction* group = makeAction(
        *this, document(), {Tr::tr("Group by node"), Qt::CTRL | Qt::Key_G, "group", Tr::tr("Nodes")}, [this] {
            const bool on = !QSettings().value("worksheet/grouped", true).toBool();
            QSettings().setValue("worksheet/grouped", on);
            m_model->setGrouped(on);
        });
    group->setCheckable(true);
    group->setChecked(QSettings().value("worksheet/grouped", true).toBool());
    m_model->setGrouped(group->isChecked());
    filters->hide();
    QAction* filter = makeAction(
        *this, document(),
        {Tr::tr("Filter the worksheet"), Qt::CTRL | Qt::SHIFT | Qt::Key_L, "search", Tr::tr("Filter")},
        [this, filters] {
            filters->clear();
            filters->setVisible(filters->isHidden());
            filters->isHidden() ? m_view->setFocus() : filters->takeKeyboard();
        });
    filter->setCheckable(true);
    filters->finished = [this] { m_view->setFocus(); };
    return stackOf(toolBar(Tr::tr("Worksheet commands"),
                           {actions.newScenario, actions.newCause, actions.library, nullptr, actions.credit,
                            actions.exclude, nullptr, group, filter, makeFoldAction()}),
                   filters);
}

void WorksheetPage::goToConsequence()
{
    m_model->uncover(context().focus.spot().scenario);
    m_view->goToPart(Part::Kind::Cause);
    m_view->goTo(m_view->currentIndex().row(), m_model->columnOf("scenario consequence"));
}

void WorksheetPage::goToDetails()
{
    choosePanes(true);
    m_details->takeKeyboard();
}

bool WorksheetPage::reveal(const Address& address)
{
    if (address.table != Table::Scenarios) {
        return false;
    }
    m_model->uncover(address.top);
    m_view->followFocus();
    return true;
}

void WorksheetPage::setPresenting(bool on)
{
    m_tools->setVisible(!on);
    choosePanes(on ? std::optional(false) : std::nullopt);
}

bool WorksheetPage::fitPanes()
{
    constexpr int roomyLines = 42;
    m_lower->setVisible(wantsPanes(height() >= roomyLines * fontMetrics().height()));
    return !m_lower->isHidden();
}

void WorksheetPage::resizeEvent(QResizeEvent* event)
{
    CauseGridPage::resizeEvent(event);
    fitPanes();
}

} // namespace lopa
