#include "ui/pages/bypasses/verdict_panel.h"

#include "core/sif/tolerance.h"
#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "ui/grid/form_view.h"
#include "ui/looks/bypass_looks.h"
#include "ui/page/list_view.h"
#include "ui/style/widgets.h"

#include <QSplitter>
#include <QVBoxLayout>

namespace lopa {
namespace {

CellLook gapLook(std::optional<double> gap)
{
    return {
        .text = orDash(gap, ratioText), .tone = overTarget(gap) ? Tone::Bad : Tone::Plain, .numeric = true};
}

Listing affectedList(const Study& study, const QList<Affected>& scenarios)
{
    Listing list;
    list.addColumn(Tr::tr("Scenario"), 14, true);
    list.addColumn(Tr::tr("Design gap"), 6, false, true);
    list.addColumn(Tr::tr("During"), 5.4, false, true);
    list.addColumn(Tr::tr("Year average"), 8, false, true);
    list.addColumn(Tr::tr("With other bypasses"), 8, false, true);
    list.addColumn(Tr::tr("Layers that remain"), 12, true);
    for (qsizetype i = 0; i < scenarios.size(); ++i) {
        list.addRow({Table::Scenarios, scenarios[i].scenario, scenarios[i].scenario}, i);
    }
    list.look = [&study, scenarios](const GridRow& row, int column) {
        const Affected& each = scenarios[row.item];
        const auto& scenario = study.get<Scenario>(each.scenario);
        return QList<CellLook>{{.text = scenario.number, .detail = scenario.consequence, .bold = true},
                               gapLook(each.gap),
                               gapLook(each.gapDuring),
                               gapLook(each.gapYearAverage),
                               gapLook(each.gapAverageAll),
                               {each.remaining}}
            .value(column);
    };
    return list;
}

} // namespace

VerdictPanel::VerdictPanel(Context& context, std::function<Impairment()> request)
    : m_document(context.document), m_ask(std::move(request))
{
    const auto judgeAfresh = [this] {
        try {
            m_request = m_ask();
            m_document.expectSoundFile();
            m_judgement = judge(m_document.situation(), m_request);
        } catch (const Error& error) {
            m_judgement.reset();
            m_instead = error.message();
        }
    };
    m_form =
        new FormView(m_document, nullptr, Tr::tr("Verdict"), [this, judgeAfresh](Properties& properties) {
            judgeAfresh();
            if (!m_judgement) {
                properties.fact(Tr::tr("No verdict"), {m_instead});
                return;
            }
            properties.fact(Tr::tr("Verdict"), verdictLook(m_judgement->verdict));
            for (const Reason& reason : std::as_const(m_judgement->reasons)) {
                properties.fact(Tr::tr("Because"), {.text = reason.message, .tip = groundKey(reason.ground)});
            }
            for (const QString& caution : std::as_const(m_judgement->cautions)) {
                properties.fact(Tr::tr("Caution"), CellLook{caution}.with({Mark::Diamond, Tone::Warning}));
            }
            for (const auto& [label, value] : limitFacts(m_request, *m_judgement)) {
                properties.fact(label, {value});
            }
        });
    m_form->setRowTitleWidth(11);
    m_scenarios = linkedList(context, Tr::tr("Affected scenarios"),
                             Tr::tr("The scenarios that it affects show here."), [this, judgeAfresh] {
                                 judgeAfresh();
                                 return affectedList(m_document.study(), m_judgement ? m_judgement->scenarios
                                                                                     : QList<Affected>());
                             });
    column(this)->addWidget(splitter(Qt::Vertical, {{m_form, 1}, {m_scenarios, 1}}));
    connect(&m_document, &Document::stateChanged, this, &VerdictPanel::refresh);
}

void VerdictPanel::refresh()
{
    m_form->grid().refresh();
    m_scenarios->grid().refresh();
}

} // namespace lopa
