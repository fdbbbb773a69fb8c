#include "ui/charts/pfd_chart.h"

#include "core/edits/reliability_edits.h"
#include "core/reliability/most.h"
#include "core/risk/requirement.h"
#include "core/sif/sif_design.h"
#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/charts/fitted.h"
#include "ui/charts/plot_chart.h"
#include "ui/grid/cell_editor.h"

#include "core/sif/tolerance.h"
#include <qcustomplot.h>

namespace lopa {
namespace {

/// Whole months, or under a month whole days.
double snapped(double years)
{
    const double months = std::round(years * 12);
    return months >= 1 ? months / 12 : std::max(1.0, std::round(years * daysPerYear)) / daysPerYear;
}

void drawLevels(const LogPlotter& plotter, const Safeguard& safeguard, double claimed,
                std::optional<double> required)
{
    const Colors& colors = plotter.colors();
    plotter.level(std::min(1.0, upperLimitFactor * claimed), Tr::tr("Upper limit"), colors.warning,
                  Qt::DotLine, 0, Qt::AlignLeft | Qt::AlignBottom);
    if (safeguard.pfd) {
        plotter.level(claimed, Tr::tr("Claimed"), colors.muted, Qt::DotLine, 1,
                      Qt::AlignRight | (required > claimed ? Qt::AlignTop : Qt::AlignBottom));
    }
    if (required) {
        plotter.level(adoptablePfd(*required), Tr::tr("Required"), colors.bad, Qt::DashLine, 1,
                      Qt::AlignRight | (required > claimed ? Qt::AlignBottom : Qt::AlignTop));
    }
}

void drawSubsystems(const LogPlotter& plotter, const Safeguard& safeguard, double longest)
{
    for (const Subsystem& subsystem :
         safeguard.design.size() > 1 ? safeguard.design : std::vector<Subsystem>()) {
        plotter.curve([&subsystem](double years) { return evaluate(subsystem, years)->pfd; }, longest / 200,
                      longest, plotter.colors().faint, 1, Qt::SolidLine,
                      shortened(subsystemName(safeguard, subsystem), 24));
    }
}

/// The interval's marker can be dragged, which previews the gaps; letting go makes one edit.
class IntervalChart : public PlotChart {
public:
    IntervalChart(Context& context, std::function<Id()> safeguard)
        : PlotChart(context, Tr::tr("PFD against test interval"),
                    std::bind_front(&IntervalChart::draw, this)),
          m_document(context.document), m_chosen(std::move(safeguard))
    {
    }

protected:
    void pressed(double years, double yearsPerPixel) override
    {
        m_dragging = isOnMarker(years, yearsPerPixel) && CellEditor::commitAll(*window());
        m_dragged.reset();
    }

    void moved(double years, double yearsPerPixel) override
    {
        setCursor(m_dragging || isOnMarker(years, yearsPerPixel) ? Qt::SizeHorCursor : Qt::ArrowCursor);
        if (m_dragging) {
            m_dragged = snapped(years);
        }
    }

    void released() override
    {
        const auto years = std::exchange(m_dragging, false) ? std::exchange(m_dragged, {}) : std::nullopt;
        const Safeguard* safeguard = shown();
        if (!years || !safeguard) {
            return;
        }
        try {
            m_document.edit(Tr::tr("Move the test interval of %1").arg(safeguard->tag), [&](Draft& draft) {
                moveAlongCurve(draft, m_document.results(), safeguard->id, curveOf(*safeguard), *years);
            });
        } catch (const Error& error) {
            m_document.tell(error.message(), true);
        }
    }

private:
    const Safeguard* shown() const { return m_document.study().find<Safeguard>(m_chosen()); }

    std::shared_ptr<const Fitted> fitOf(const Safeguard& safeguard) const
    {
        const Population* population = populationOf(m_document.study(), safeguard.id);
        return population ? fittedOf(*population) : nullptr;
    }

    PfdCurve curveOf(const Safeguard& safeguard) const
    {
        const auto fitted = fitOf(safeguard);
        return {safeguard, fitted ? fitted->fit : std::nullopt};
    }

    bool isOnMarker(double years, double yearsPerPixel) const
    {
        constexpr double reachInPixels = 12;
        return shown() && shown()->testIntervalYears &&
               std::abs(years - *shown()->testIntervalYears) <= reachInPixels * yearsPerPixel;
    }

    QString preview(const Safeguard& safeguard, double years) const
    {
        constexpr qsizetype mostLines = 4;
        Draft draft(m_document.study());
        moveAlongCurve(draft, m_document.results(), safeguard.id, curveOf(safeguard), years);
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
            lines = lines.first(mostLines - 1) << Tr::tr("%1 more; in all, %2 no longer met")
                                                      .arg(lines.size() - mostLines + 1)
                                                      .arg(lost.size());
        }
        if (years < safeguard.testIntervalYears && !safeguard.hasEquations()) {
            lines << Tr::tr("A shorter interval does not lower a stated PFD.");
        }
        lines.prepend(Tr::tr("Every %1: PFD %2")
                          .arg(quantityText(years, Quantity::Years),
                               orDash(creditedPfd(after.get<Safeguard>(safeguard.id)).value)));
        return lines.join(u'\n');
    }

    QString draw(QCustomPlot& plot, const Colors& colors, const QFont& font) const
    {
        if (!shown()) {
            return Tr::tr("Select a safeguard to see its PFD against its test interval.");
        }
        const Safeguard& safeguard = *shown();
        const PfdCurve curve = curveOf(safeguard);
        if (curve.basis() == PfdCurve::Basis::None) {
            return Tr::tr("Give %1 a PFD and a test interval to see how the one follows the other.")
                .arg(safeguard.tag);
        }
        const bool fitted = curve.basis() == PfdCurve::Basis::Fit;
        const auto required = requirementOf(m_document.study(), m_document.results(), safeguard.id).pfd;
        const double interval = safeguard.testIntervalYears.value_or(1);
        const double deferred = interval + safeguard.mdtDays.value.value_or(0) / daysPerYear;
        const double longest = std::max(
            fitted ? std::max(2 * interval, 1.2 * fitOf(safeguard)->oldest()) : 4 * interval, 1.3 * deferred);
        const auto pfdAt = [&curve](double years) { return *curve.at(years); };
        const double claimed = safeguard.pfd.value_or(pfdAt(interval));
        const double depth = safeguard.design.size() > 1 ? 60 : 12;

        const LogPlotter plotter(plot, colors, font);
        plotter.axes(Tr::tr("Test interval of %1, years").arg(safeguard.tag), longest,
                     std::min({pfdAt(interval), claimed, required.value_or(1)}) / depth,
                     3 * std::max({upperLimitFactor * claimed, pfdAt(longest), required.value_or(0)}));
        drawLevels(plotter, safeguard, claimed, required);
        if (fitted) {
            drawEvidence(plotter, *fitOf(safeguard));
        } else if (curve.basis() == PfdCurve::Basis::Design) {
            drawSubsystems(plotter, safeguard, longest);
        }
        // Past the stated interval wear-out makes a straight line optimistic, and past the records a fit is a
        // guess.
        const double known = curve.basis() == PfdCurve::Basis::Design
                                 ? longest
                                 : (fitted ? fitOf(safeguard)->oldest() : interval);
        plotter.curve(pfdAt, known / 100, known, colors.accent, 2.2);
        plotter.curve(pfdAt, known, longest, colors.accent, 2.2, Qt::DashLine);
        if (m_dragged) {
            plotter.readout(preview(safeguard, *m_dragged));
        } else if (const auto years = hovered()) {
            plotter.readout(
                Tr::tr("At %1: %2")
                    .arg(quantityText(snapped(*years), Quantity::Years), scientific(pfdAt(snapped(*years)))));
        }
        if (safeguard.testIntervalYears) {
            plotter.upright(interval, Tr::tr("Now"), Qt::SolidLine, Qt::AlignRight);
            if (deferred > interval) {
                plotter.upright(deferred, Tr::tr("+ MDT"), Qt::DotLine, Qt::AlignLeft);
            }
            plotter.marker({m_dragged.value_or(interval), pfdAt(m_dragged.value_or(interval))});
        }
        return {};
    }

    Document& m_document;
    std::function<Id()> m_chosen;
    bool m_dragging = false;
    std::optional<double> m_dragged;
};

/// PFD(t) over the life: it climbs between tests, and falls at each by what the test finds.
QString drawSawTooth(const Document& document, const Safeguard* safeguard, const LogPlotter& plotter,
                     std::optional<double> hovered)
{
    constexpr int steps = 1200;
    const auto average = safeguard ? designPfd(*safeguard, safeguard->testIntervalYears) : std::nullopt;
    if (!average) {
        return Tr::tr("Finish the design to see its PFD over its life.");
    }
    const double life =
        lifetimeOf(*safeguard).value_or(std::max(10.0, 3 * safeguard->testIntervalYears.value_or(1)));
    QList<QPointF> points;
    for (int i = 1; i < steps; ++i) {
        points.append({life * i / steps, pfdAtTime(*safeguard, life * i / steps)});
    }
    const auto required = requirementOf(document.study(), document.results(), safeguard->id).pfd;
    const double peak = std::ranges::max(points, {}, &QPointF::y).y();
    plotter.axes(Tr::tr("Years in service of %1").arg(safeguard->tag), life,
                 std::min(*average, required.value_or(1)) / 30, 4 * std::max(peak, required.value_or(0)));
    plotter.curve(points, plotter.colors().accent, 1.6);
    plotter.level(*average, Tr::tr("Average"), plotter.colors().text, Qt::DotLine, 0,
                  Qt::AlignLeft | Qt::AlignBottom);
    if (required) {
        plotter.level(adoptablePfd(*required), Tr::tr("Required"), plotter.colors().bad, Qt::DashLine, 1,
                      Qt::AlignRight | Qt::AlignBottom);
    }
    if (hovered) {
        plotter.readout(
            Tr::tr("At %1: %2")
                .arg(quantityText(*hovered, Quantity::Years), scientific(pfdAtTime(*safeguard, *hovered))));
    }
    return {};
}

} // namespace

Chart* pfdChart(Context& context, std::function<Id()> safeguard)
{
    return new IntervalChart(context, std::move(safeguard));
}

Chart* focusedPfdChart(Context& context)
{
    return pfdChart(context, [&context] { return context.focus.spot().safeguard; });
}

Chart* sawToothChart(Context& context, std::function<Id()> safeguard)
{
    return hoverChart(context, Tr::tr("PFD over its life"),
                      [&document = context.document, chosen = std::move(safeguard)](
                          const LogPlotter& plotter, std::optional<double> hovered) {
                          return drawSawTooth(document, document.study().find<Safeguard>(chosen()), plotter,
                                              hovered);
                      });
}

} // namespace lopa
