#include "ui/charts/pfd_chart.h"

#include "core/reliability/most.h"
#include "core/risk/requirement.h"
#include "core/sif/sif_design.h"
#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/charts/fitted.h"
#include "ui/charts/plot_chart.h"

#include <qcustomplot.h>

namespace lopa {
namespace {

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

class PfdChart : public IntervalChart {
public:
    using IntervalChart::IntervalChart;

protected:
    QString draw(const LogPlotter& plotter, const Safeguard& safeguard) const override
    {
        const Colors& colors = plotter.colors();
        const PfdCurve curve = curveOf(safeguard);
        if (curve.basis() == PfdCurve::Basis::None) {
            return Tr::tr("Give %1 a PFD and a test interval to see how the one follows the other.")
                .arg(safeguard.tag);
        }
        const bool fitted = curve.basis() == PfdCurve::Basis::Fit;
        const auto required = requirementOf(document().study(), document().results(), safeguard.id).pfd;
        const double interval = safeguard.testIntervalYears.value_or(1);
        const double deferred = interval + safeguard.mdtDays.value.value_or(0) / daysPerYear;
        const double longest = std::max(
            fitted ? std::max(2 * interval, 1.2 * fitOf(safeguard)->oldest()) : 4 * interval, 1.3 * deferred);
        const auto pfdAt = [&curve](double years) { return *curve.at(years); };
        const double claimed = safeguard.pfd.value_or(pfdAt(interval));
        const double depth = safeguard.design.size() > 1 ? 60 : 12;

        plotter.axes(Tr::tr("Test interval of %1, years").arg(movedName()), longest,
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
        if (dragged()) {
            plotter.readout(preview(*dragged()));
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
            plotter.marker({dragged().value_or(interval), pfdAt(dragged().value_or(interval))});
        }
        return {};
    }
};

} // namespace

Chart* pfdChart(Context& context, std::function<IntervalChart::Subject()> subject)
{
    return new PfdChart(context, Tr::tr("PFD against test interval"), std::move(subject));
}

Chart* focusedPfdChart(Context& context)
{
    return pfdChart(context, [&context] { return IntervalChart::Subject{context.focus.spot().safeguard}; });
}

} // namespace lopa
