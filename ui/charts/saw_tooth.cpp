#include "ui/charts/saw_tooth.h"

#include "core/risk/requirement.h"
#include "core/sif/exact_pfd.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "ui/charts/log_plotter.h"
#include "ui/document/document.h"

namespace lopa {
namespace {

class SawTooth : public IntervalChart {
public:
    using IntervalChart::IntervalChart;

protected:
    QString draw(const LogPlotter& plotter, const Safeguard& shown) const override
    {
        const auto present = ExactPfd::of(shown);
        if (!present) {
            return Tr::tr("Finish the design to see its PFD over its life.");
        }
        Safeguard tried = shown;
        tried.testIntervalYears = dragged() ? dragged() : shown.testIntervalYears;
        const ExactPfd exact = ExactPfd::of(tried).value_or(*present);
        // The axes are the present design's, so that they hold still under a drag.
        const ExactPfd::Summary scale = present->summary();
        const ExactPfd drawn =
            exact.over(std::max(present->years(), 4 * shown.testIntervalYears.value_or(1)));
        const auto required = requirementOf(document().study(), document().results(), shown.id).pfd;
        const Colors& colors = plotter.colors();
        plotter.axes(Tr::tr("Years in service of %1").arg(shown.tag), drawn.years(),
                     std::min(scale.mean, required.value_or(1)) / 30,
                     6 * std::max(scale.peak, required.value_or(0)));
        plotter.curve(drawn.curve(), colors.accent, 1);
        if (required) {
            plotter.level(adoptablePfd(*required), Tr::tr("Required"), colors.bad, Qt::DashLine, 1,
                          Qt::AlignRight | Qt::AlignBottom);
        }
        plotter.level(dragged() ? exact.summary().mean : scale.mean, Tr::tr("Exact mean"), colors.text,
                      Qt::DotLine, 0, Qt::AlignLeft | Qt::AlignBottom);
        if (const auto interval = tried.testIntervalYears) {
            plotter.marker({*interval, drawn.at(*interval * (1 - 1e-6))});
        }
        if (dragged()) {
            plotter.readout(preview(*dragged()) + u'\n' + exact.timeInSilsText());
        } else if (const auto years = hovered()) {
            plotter.readout(
                Tr::tr("At %1: %2").arg(quantityText(*years, Quantity::Years), scientific(drawn.at(*years))));
        }
        return {};
    }
};

} // namespace

Chart* sawToothChart(Context& context, std::function<IntervalChart::Subject()> subject)
{
    return new SawTooth(context, Tr::tr("PFD over its life"), std::move(subject));
}

} // namespace lopa
