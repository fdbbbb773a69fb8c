#include "ui/charts/pfd_chart.h"

#include "core/reliability/most.h"
#include "core/reliability/pfd_curve.h"
#include "core/risk/requirement.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "ui/charts/plot_chart.h"

#include <qcustomplot.h>

namespace lopa {
namespace {

/// Draws one safeguard on a plot.
class Plotter {
public:
    Plotter(QCustomPlot& plot, const Colors& colors, const QFont& font)
        : m_plot(plot), m_colors(colors), m_font(font)
    {
    }

    void axes(const QString& title, const QCPRange& years, const QCPRange& pfds) const
    {
        useDecades(*m_plot.yAxis);
        m_plot.axisRect()->setMinimumMargins(
            {0, 8, QFontMetrics(m_font).horizontalAdvance(Tr::tr("SIL %1").arg(4)) + 10, 0});
        m_plot.xAxis->setLabel(title);
        m_plot.xAxis->setRange(years);
        m_plot.yAxis->setRange(pfds);
        for (QCPAxis* axis : {m_plot.xAxis, m_plot.yAxis}) {
            axis->grid()->setVisible(false);
        }
    }

    void bands() const
    {
        for (int sil = 1; sil <= 4; ++sil) {
            const double top = std::pow(10, -sil);
            auto* band = new QCPItemRect(&m_plot);
            band->setLayer("grid");
            band->topLeft->setCoords(0, top);
            band->bottomRight->setCoords(m_plot.xAxis->range().upper, top / 10);
            band->setPen({m_colors.line});
            band->setBrush(sil % 2 == 1 ? m_colors.window : m_colors.surface);
            if (const double middle = top / std::sqrt(10.0); m_plot.yAxis->range().contains(middle)) {
                label({m_plot.xAxis->range().upper, middle}, Tr::tr("SIL %1").arg(sil), m_colors.muted,
                      Qt::AlignLeft | Qt::AlignVCenter);
            }
        }
    }

    void curve(const PfdCurve& pfd, double from, double to, Qt::PenStyle style) const
    {
        constexpr int points = 80;
        QCPGraph* graph = m_plot.addGraph();
        graph->setPen({m_colors.accent, 2.2, style});
        for (int i = 0; i <= points; ++i) {
            const double years = std::lerp(from, to, static_cast<double>(i) / points);
            graph->addData(years, *pfd.at(years));
        }
    }

    void point(double years, double pfd) const
    {
        QCPGraph* graph = m_plot.addGraph();
        graph->setScatterStyle({QCPScatterStyle::ssCircle, m_colors.surface, m_colors.accent, 10});
        graph->addData(years, pfd);
    }

    /// `along` is how far across the plot its label stands, so that labels of close lines do not collide.
    void level(double pfd, const QString& name, const QColor& ink, Qt::PenStyle style, double along,
               Qt::Alignment side) const
    {
        line({0, pfd}, {1, pfd}, ink, style);
        label({m_plot.xAxis->range().upper * along, pfd}, name + u' ' + scientific(pfd), ink, side);
    }

    void upright(double years, const QString& name, Qt::PenStyle style, Qt::Alignment side) const
    {
        line({years, 1}, {years, 0.1}, m_colors.muted, style);
        label({years, m_plot.yAxis->range().lower}, name, m_colors.muted, side | Qt::AlignBottom);
    }

private:
    void line(QPointF a, QPointF b, const QColor& ink, Qt::PenStyle style) const
    {
        auto* item = new QCPItemStraightLine(&m_plot);
        item->point1->setCoords(a);
        item->point2->setCoords(b);
        item->setPen({ink, 1.2, style});
    }

    void label(QPointF at, const QString& text, const QColor& ink, Qt::Alignment alignment) const
    {
        auto* item = new QCPItemText(&m_plot);
        item->setLayer("axes");
        item->position->setCoords(at);
        item->setPositionAlignment(alignment);
        item->setPadding({3, 0, 3, 0});
        item->setClipToAxisRect(false);
        item->setText(text);
        item->setFont(m_font);
        item->setColor(ink);
    }

    QCustomPlot& m_plot;
    const Colors& m_colors;
    QFont m_font;
};

void draw(const Plotter& plotter, const Safeguard& safeguard, std::optional<double> required,
          const Colors& colors)
{
    const PfdCurve curve(safeguard);
    const double interval = safeguard.testIntervalYears.value_or(1);
    const double deferred = interval + safeguard.mdtDays.value.value_or(0) / daysPerYear;
    const double longest = std::max(4 * interval, 1.3 * deferred);
    const double now = *curve.at(interval);
    const double claimed = safeguard.pfd.value_or(now);
    const double limit = std::min(1.0, upperLimitFactor * claimed);
    const double least = std::min({now, claimed, required.value_or(1)});
    const double most = std::max({limit, *curve.at(longest), required.value_or(0)});

    plotter.axes(Tr::tr("Test interval of %1, years").arg(safeguard.tag), {0, longest},
                 {least / 12, std::min(most * 3, 2.0)});
    plotter.bands();
    plotter.level(limit, Tr::tr("Upper limit"), colors.warning, Qt::DotLine, 0,
                  Qt::AlignLeft | Qt::AlignBottom);
    if (safeguard.pfd) {
        plotter.level(claimed, Tr::tr("Claimed"), colors.muted, Qt::DotLine, 1,
                      Qt::AlignRight | (required > claimed ? Qt::AlignTop : Qt::AlignBottom));
    }
    if (required) {
        plotter.level(*required, Tr::tr("Required"), colors.bad, Qt::DashLine, 1,
                      Qt::AlignRight | (required > claimed ? Qt::AlignBottom : Qt::AlignTop));
    }
    if (safeguard.testIntervalYears) {
        plotter.upright(interval, Tr::tr("Now"), Qt::SolidLine, Qt::AlignRight);
    }
    if (safeguard.testIntervalYears && deferred > interval) {
        plotter.upright(deferred, Tr::tr("+ MDT"), Qt::DotLine, Qt::AlignLeft);
    }
    // Past the stated interval wear-out makes a straight line optimistic, so there it is dashed.
    plotter.curve(curve, interval / 100, interval, Qt::SolidLine);
    plotter.curve(curve, interval, longest,
                  curve.basis() == PfdCurve::Basis::StraightLine ? Qt::DashLine : Qt::SolidLine);
    if (safeguard.testIntervalYears) {
        plotter.point(interval, now);
    }
}

} // namespace

Chart* pfdChart(Context& context, std::function<Id()> safeguard)
{
    const Document& document = context.document;
    return new PlotChart(
        context, Tr::tr("PFD against test interval"),
        [&document, chosen = std::move(safeguard)](QCustomPlot& plot, const Colors& colors,
                                                   const QFont& font) {
            const auto* shown = document.study().find<Safeguard>(chosen());
            if (!shown) {
                return Tr::tr("Select a safeguard to see its PFD against its test interval.");
            }
            if (PfdCurve(*shown).basis() == PfdCurve::Basis::None) {
                return Tr::tr("Give %1 a PFD and a test interval to see how the one follows the other.")
                    .arg(shown->tag);
            }
            draw({plot, colors, font}, *shown,
                 requirementOf(document.study(), document.results(), shown->id).pfd, colors);
            return QString();
        });
}

Chart* focusedPfdChart(Context& context)
{
    return pfdChart(context, [&context] { return context.focus.spot().safeguard; });
}

} // namespace lopa
