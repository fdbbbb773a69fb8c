#include "ui/pages/risk/risk_page.h"

#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/charts/risk_charts.h"
#include "ui/document/follow.h"
#include "ui/grid/record_model.h"
#include "ui/looks/risk_lists.h"
#include "ui/looks/scenario_looks.h"
#include "ui/pages/risk/margins_tab.h"
#include "ui/pages/risk/screening_tab.h"
#include "ui/style/widgets.h"

namespace lopa {
namespace {

/// The risk matrix, beside the largest gaps or the scenarios of the cell that was clicked.
class MatrixTab : public QWidget {
public:
    explicit MatrixTab(Context& context)
        : m_document(context.document), m_receptor(comboBox(Tr::tr("Receptor"))),
          m_stage(comboBox(Tr::tr("Mitigated or unmitigated"), {Tr::tr("Mitigated"), Tr::tr("Unmitigated")})),
          m_title(plainLabel({}, "heading")),
          m_chart(new PaintedChart(context, Tr::tr("Risk matrix"),
                                   [this](QPainter& painter, const QRectF& room, const Colors& colors) {
                                       const auto shown = picture();
                                       if (shown) {
                                           shown->paint(painter, room, colors, m_chosen);
                                       }
                                       return shown ? QString() : Tr::tr("The study has no receptors.");
                                   })),
          m_list(linkedList(context, Tr::tr("Largest gaps"), Tr::tr("No scenario has a gap."),
                            [this] { return listing(); }))
    {
        m_chart->clicked = [this](QPointF at, const QRectF& room) {
            const auto cell = picture() ? picture()->cellAt(at, room) : std::nullopt;
            choose(cell == m_chosen ? std::nullopt : cell);
        };
        for (const QComboBox* box : {m_receptor, m_stage}) {
            connect(box, &QComboBox::currentIndexChanged, this, [this] { choose({}); });
        }
        follow(*this, m_document, nullptr, [this] {
            const QSignalBlocker blocker(m_receptor);
            const int chosen = m_receptor->currentIndex();
            m_receptor->clear();
            for (const Receptor& receptor : m_document.study().all<Receptor>()) {
                m_receptor->addItem(receptor.title());
            }
            m_receptor->setCurrentIndex(std::min(std::max(chosen, 0), m_receptor->count() - 1));
        });
        column(this)->addWidget(splitter(
            Qt::Horizontal, {{stackOf(rowOf({{m_receptor, 0},
                                             {m_stage, 0},
                                             {nullptr, 1},
                                             {toolBar(Tr::tr("Chart"), {m_chart->exportAction()}), 0}}),
                                      m_chart),
                              3},
                             {stackOf(m_title, m_list), 2}}));
        setFocusProxy(m_list);
    }

private:
    std::optional<MatrixPicture> picture() const
    {
        const Study& study = m_document.study();
        const auto* receptor =
            study.find<Receptor>(study.list(Table::Receptors).ids().value(m_receptor->currentIndex()));
        return receptor ? std::optional<MatrixPicture>(std::in_place, m_document.situation(), *receptor,
                                                       m_stage->currentIndex() == 0)
                        : std::nullopt;
    }

    void choose(std::optional<MatrixPicture::Cell> cell)
    {
        m_chosen = cell;
        m_chart->refresh();
        m_list->grid().refresh();
    }

    Listing listing()
    {
        if (const auto shown = m_chosen ? picture() : std::nullopt;
            shown && shown->matrix().cells.contains(*m_chosen)) {
            m_title->setText(Tr::tr("In the chosen cell"));
            return gapList(m_document, shown->matrix().cells.at(*m_chosen));
        }
        m_title->setText(Tr::tr("Largest gaps"));
        IdList unmet = m_document.study().list(Table::Scenarios).ids();
        unmet.removeIf([this](Id id) {
            const Standing standing = m_document.standings().of(id);
            return standing != Standing::Gap && standing != Standing::Impaired;
        });
        return gapList(m_document, unmet);
    }

    Document& m_document;
    QComboBox* m_receptor;
    QComboBox* m_stage;
    QLabel* m_title;
    PaintedChart* m_chart;
    ListView* m_list;
    std::optional<MatrixPicture::Cell> m_chosen;
};

QWidget* totalsTab(Context& context)
{
    const Document& document = context.document;
    QComboBox* split =
        comboBox(Tr::tr("Split the totals"),
                 {Tr::tr("By level, and for people"), Tr::tr("By node"), Tr::tr("By hazardous event")});
    ListView* list =
        linkedList(context, Tr::tr("Totals"), Tr::tr("No scenario has a severity yet."), [&document, split] {
            const Study& study = document.study();
            if (split->currentIndex() == 0) {
                const Totals all = totalsOf(study, document.results());
                return totalList(document.situation(), all.byLevel + all.societal + all.individual);
            }
            return totalList(document.situation(),
                             totalsBy(study, document.results(),
                                      split->currentIndex() == 1 ? &Scenario::node : &Scenario::event));
        });
    QObject::connect(split, &QComboBox::currentIndexChanged, list, [list] { list->grid().refresh(); });
    return stackOf(
        rowOf({{split, 0},
               {noteLabel(Tr::tr(
                    "Totals always sum the causes. Their limits are among the criteria and the rules.")),
                1},
               {list->exportButton(context.dialogs), 0}}),
        list);
}

CellLook regionLook(const Document& document, const Scenario& scenario)
{
    const auto region = regionOf(document.study(), scenario, document.results().of(scenario.id));
    if (!region) {
        return CellLook{standingText(Standing::Incomplete)}.with(markOf(Standing::Incomplete));
    }
    CellLook look{regionText(*region)};
    if (const ScenarioStanding standing = standingOf(document.situation(), scenario);
        standing.standing == Standing::Impaired || standing.standing == Standing::Doubtful) {
        CellLook unsure = statementLook(standing);
        unsure.detail = joinFilled({unsure.detail, Tr::tr("by its numbers: %1").arg(look.text)}, "; ");
        return unsure;
    }
    if (*region != Region::Alarp) {
        return look.with(markOf(document.standings().of(scenario.id)));
    }
    look.detail = scenario.alarpStatement.isEmpty() ? Tr::tr("Needs its statement") : QString();
    look.fill = scenario.alarpStatement.isEmpty() ? Tone::Warning : Tone::Plain;
    return look.with({Mark::Diamond, Tone::Warning});
}

QWidget* alarpTab(Context& context)
{
    Document& document = context.document;
    auto* model = new RecordModel(document, Table::Scenarios);
    model
        ->addDerived(Tr::tr("Scenario"), 18,
                     [](const Record& record) {
                         const auto& scenario = static_cast<const Scenario&>(record);
                         return CellLook{
                             .text = scenario.number, .detail = scenario.consequence, .bold = true};
                     })
        .stretch = true;
    model->addDerived(Tr::tr("Region"), 13, [&document](const Record& record) {
        return regionLook(document, static_cast<const Scenario&>(record));
    });
    model->addField(&Scenario::alarpStatement, 28);
    model->setGrowing(false);
    auto* view = new GridView(model, Tr::tr("ALARP"));
    view->setEmptyText(Tr::tr("No scenarios yet."));
    follow(*view, document, nullptr, [model] { model->refresh(); });
    QObject::connect(view, &GridView::opened, view,
                     [&context](const GridRow& row) { context.reveal(row.address); });
    return stackOf(noteLabel(Tr::tr("Between a level's tolerable and broadly acceptable frequencies, say why "
                                    "no further measure is reasonably practicable.")),
                   view);
}

QWidget* peopleTab(Context& context)
{
    const Document& document = context.document;
    Chart* chart = fnChart(context);
    QLabel* note = noteLabel({});
    ListView* list = linkedList(
        context, Tr::tr("Societal and individual risk"), Tr::tr("No scenario has a level with fatalities."),
        [&document, note] {
            const Totals totals = totalsOf(document.study(), document.results());
            note->setText(
                totals.fatalWithNoGroup > 0
                    ? Tr::tr("Fatal scenarios that name no exposed group, and so count for every group: %1")
                          .arg(totals.fatalWithNoGroup)
                    : Tr::tr("A group's individual risk is the sum of the fatal scenarios that name it."));
            return totalList(document.situation(), totals.societal + totals.individual);
        });
    return stackOf(rowOf({{note, 1}, {toolBar(Tr::tr("Chart"), {chart->exportAction()}), 0}}),
                   splitter(Qt::Horizontal, {{chart, 2}, {list, 3}}));
}

QWidget* criticalTab(Context& context)
{
    ListView* list =
        linkedList(context, Tr::tr("Safety-critical list"), Tr::tr("No safeguard is credited yet."),
                   [&context] { return criticalList(context.document); });
    return stackOf(rowOf({{noteLabel(Tr::tr("All that is credited, ranked by the gap that its loss would "
                                            "add, summed over its scenarios.")),
                           1},
                          {list->exportButton(context.dialogs), 0}}),
                   list);
}

} // namespace

Page* riskPage(Context& context)
{
    auto* page = new TabbedPage(context, Tr::tr("Risk"));
    page->addTab([](Context& its) { return new MatrixTab(its); }, Tr::tr("Matrix and gaps"));
    page->addTab(totalsTab, Tr::tr("Totals"));
    page->addTab(alarpTab, Tr::tr("ALARP"));
    page->addTab(peopleTab, Tr::tr("Societal and individual"));
    page->addTab(criticalTab, Tr::tr("Safety-critical"));
    page->addTab(marginsTab, Tr::tr("Margins"));
    page->addHome([&context] { return screeningTab(context); }, Tr::tr("Screening"), Table::HazopRows);
    return page;
}

} // namespace lopa
