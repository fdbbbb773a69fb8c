#include "ui/charts/interval_chart.h"

#include "core/edits/reliability_edits.h"
#include "core/reliability/site_evidence.h"
#include "core/risk/path.h"
#include "core/sif/channels.h"
#include "core/sif/sif_design.h"
#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/charts/log_plotter.h"
#include "ui/document/document.h"
#include "ui/grid/cell_editor.h"
#include "ui/page/page.h"
#include <cmath>

namespace lopa {

IntervalChart::IntervalChart(Context& context, const QString& name, std::function<Subject()> subject)
    : PlotChart(context, name,
                [this](QCustomPlot& plot, const Colors& colors, const QFont& font) {
                    return stored() ? draw({plot, colors, font}, byIntervalOf(*stored(), own()))
                                    : Tr::tr("Select a safeguard to see its PFD against its test interval.");
                }),
      m_document(context.document), m_subject(std::move(subject))
{
}

double IntervalChart::snapped(double years)
{
    const double months = std::round(years * 12);
    return months >= 1 ? months / 12 : std::max(1.0, std::round(years * daysPerYear)) / daysPerYear;
}

void IntervalChart::pressed(double years, double yearsPerPixel)
{
    m_dragging = isOnMarker(years, yearsPerPixel) && CellEditor::commitAll(*window());
    m_dragged.reset();
}

void IntervalChart::moved(double years, double yearsPerPixel)
{
    setCursor(m_dragging || isOnMarker(years, yearsPerPixel) ? Qt::SizeHorCursor : Qt::ArrowCursor);
    if (m_dragging) {
        m_dragged = snapped(years);
    }
}

void IntervalChart::released()
{
    const auto years = std::exchange(m_dragging, false) ? std::exchange(m_dragged, {}) : std::nullopt;
    if (!years || !stored()) {
        return;
    }
    try {
        m_document.edit(Tr::tr("Move the test interval of %1").arg(movedName()),
                        [&](Draft& draft) { move(draft, *years); });
    } catch (const Error& error) {
        m_document.tell(error.message(), true);
    }
}

const Safeguard* IntervalChart::stored() const
{
    return m_document.study().find<Safeguard>(m_subject().safeguard);
}

const Subsystem* IntervalChart::own() const
{
    return movedSubsystem(*stored(), m_subject().subsystem);
}

QString IntervalChart::movedName() const
{
    return joinFilled({stored()->tag, own() ? shortened(subsystemName(*stored(), *own()), 24) : QString()},
                      ", ");
}

std::shared_ptr<const Fitted> IntervalChart::fitOf(const Safeguard& safeguard) const
{
    const Population* population = populationOf(m_document.study(), safeguard.id);
    return population ? fittedOf(*population) : nullptr;
}

PfdCurve IntervalChart::curveOf(const Safeguard& safeguard) const
{
    const auto fitted = fitOf(safeguard);
    return {safeguard, fitted ? fitted->fit : std::nullopt};
}

bool IntervalChart::isOnMarker(double years, double yearsPerPixel) const
{
    constexpr double reachInPixels = 12;
    const auto interval = stored() ? byIntervalOf(*stored(), own()).testIntervalYears : std::nullopt;
    return interval && std::abs(years - *interval) <= reachInPixels * yearsPerPixel;
}

void IntervalChart::move(Draft& draft, double years) const
{
    if (own()) {
        draft.editNested<Subsystem>(Address::of(*stored()).child(own()->id)).testIntervalYears = years;
    } else {
        moveAlongCurve(draft, m_document.results(), stored()->id, curveOf(*stored()), years);
    }
}

QString IntervalChart::preview(double years) const
{
    constexpr qsizetype mostLines = 4;
    const Safeguard& safeguard = *stored();
    Draft draft(m_document.study());
    draft.edit<Safeguard>(safeguard.id) = withFixedPfdsPinned(safeguard);
    move(draft, years);
    const Study& after = draft.study();
    QStringList lost;
    QStringList others;
    for (const Id id : m_document.results().scenariosUsing(safeguard.id)) {
        const ScenarioResult& before = m_document.results().of(id);
        const ScenarioResult then = assess(after, after.get<Scenario>(id));
        if (then.gap == before.gap) {
            continue;
        }
        const bool stops = before.gap && !overTarget(before.gap) && overTarget(then.gap);
        (stops ? lost : others) << (stops ? Tr::tr("%1: gap %2 → %3, no longer met")
                                          : Tr::tr("%1: gap %2 → %3"))
                                       .arg(after.get<Scenario>(id).number, orDash(before.gap, ratioText),
                                            orDash(then.gap, ratioText));
    }
    QStringList lines = lost + others;
    if (lines.size() > mostLines) {
        lines =
            lines.first(mostLines - 1)
            << Tr::tr("%1 more; in all, %2 no longer met").arg(lines.size() - mostLines + 1).arg(lost.size());
    }
    if (years < safeguard.testIntervalYears && !safeguard.hasEquations()) {
        lines << Tr::tr("A shorter interval does not lower a stated PFD.");
    }
    lines.prepend(Tr::tr("Every %1: PFD %2")
                      .arg(quantityText(years, Quantity::Years),
                           orDash(creditedPfd(after.get<Safeguard>(safeguard.id)).value)));
    return lines.join(u'\n');
}

} // namespace lopa
