#include "ui/charts/path_charts.h"

#include "core/text/number_format.h"
#include "core/text/tr.h"

#include "ui/charts/canvas.h"
#include "ui/looks/scenario_looks.h"
#include <QPainter>

namespace lopa {
namespace {

struct Bar {
    QString label;
    QString factor;
    double frequency = 0;
    QColor fill;
};

QColor verdictInk(const PathChart& chart, const Colors& colors)
{
    return chart.resultTone == Tone::Plain ? colors.muted : colors.ink(chart.resultTone);
}

QList<Bar> barsOf(const PathChart& chart, const Colors& colors)
{
    QList<Bar> bars;
    for (const WorkingStep& each : chart.steps) {
        const bool isCause = bars.isEmpty();
        const Tone tone = chart.stepTones.value(bars.size());
        const QColor plain = each.step.layer ? colors.accent : colors.faint;
        bars.append({each.label, isCause ? QString() : each.factor, *each.step.frequency,
                     tone == Tone::Plain ? plain : colors.ink(tone)});
    }
    const double result = chart.total.value_or(bars.back().frequency);
    bars.append({chart.total ? chart.totalLabel : Tr::tr("Result"), {}, result, verdictInk(chart, colors)});
    return bars;
}

} // namespace

PathChart pathChart(const Situation& situation, const Scenario& scenario, const Cause& cause,
                    const ReceptorResult& result)
{
    const Study& study = situation.study;
    const bool several = scenario.causes.size() > 1;
    PathChart chart{
        Tr::tr("%1 · cause %2: %3")
            .arg(study.get<Receptor>(result.receptor).title(),
                 QString::number(indexById(scenario.causes, cause.id) + 1), cause.description),
        workingOf({study, scenario, cause, result.receptor}),
        // While another cause is unknown, nothing here may look like a pass.
        result.frequency ? result.tolerable : std::nullopt, several ? result.frequency : std::nullopt,
        study.rules().causeSummation == CauseSummation::Sum ? Tr::tr("All causes") : Tr::tr("Worst cause"),
        markOf(situation, scenario, result).tone};
    for (WorkingStep& each : chart.steps) {
        const Layer* layer = each.step.layer;
        const StatusMark mark = layer ? markOf(situation, scenario, *layer) : StatusMark();
        chart.stepTones << (mark.mark == Mark::Diamond ? mark.tone : Tone::Plain);
        if (each.step.cappedTo) {
            each.factor.prepend(Tr::tr("cap %1 ").arg(plainText(*each.step.cappedTo)));
        }
        if (mark.mark == Mark::Diamond) {
            const Condition condition = situation.plant().conditionOf(layer->safeguard);
            each.factor += ", " + (condition == Condition::InService ? Tr::tr("in doubt")
                                                                     : conditionText(condition).toLower());
        }
    }
    if (const Statement statement = receptorStatement(situation, scenario, result);
        statement.standing == Standing::Impaired || statement.standing == Standing::Doubtful) {
        chart.title.prepend(statement.headline + " · ");
    }
    return chart;
}

void paintWaterfall(QPainter& painter, const QRectF& room, const PathChart& chart, const Colors& colors)
{
    const Canvas canvas(painter, colors);
    const double line = canvas.line;
    const QList<Bar> bars = barsOf(chart, colors);
    const auto [least, most] = std::ranges::minmax(bars, {}, &Bar::frequency);
    const int top =
        static_cast<int>(std::ceil(std::log10(std::max(most.frequency, chart.tolerable.value_or(0))) - 1e-9));
    const int bottom = static_cast<int>(
        std::floor(std::log10(std::min(least.frequency, chart.tolerable.value_or(HUGE_VAL))) - 0.5));
    const QString target = Tr::tr("Target");
    const QRectF plot = room.adjusted(canvas.widthOf("1E-00") + line / 4, 2.1 * line,
                                      -canvas.widthOf(target) - line / 2, -2.1 * line);
    const auto y = [&](double frequency) {
        return plot.top() + plot.height() * (top - std::log10(frequency)) / (top - bottom);
    };

    canvas.text({room.topLeft(), QSizeF(room.width(), line)}, chart.title, colors.muted, Qt::AlignLeft);
    const int every =
        std::max(1, static_cast<int>(std::ceil((top - bottom) * line / std::max(plot.height(), line))));
    for (int order = top; order >= bottom; order -= every) {
        const double level = y(std::pow(10, order));
        canvas.rule({plot.left(), level, plot.right(), level}, colors.line);
        canvas.text({room.left(), level - line / 2, plot.left() - room.left() - line / 4, line},
                    QString("1E%1").arg(order), colors.muted, Qt::AlignRight);
    }
    const double step = plot.width() / static_cast<double>(bars.size());
    const auto slot = [&](int i, double from) { return QRectF(plot.left() + i * step, from, step, line); };
    for (int i = 0; i < bars.size(); ++i) {
        const bool floats = i > 0 && i < bars.size() - 1;
        const double level = y(bars[i].frequency);
        const double from = floats ? y(bars[i - 1].frequency) : plot.bottom();
        const double inset = std::max(step * 0.16, (step - 4 * line) / 2);
        painter.fillRect(QRectF(QPointF(slot(i, 0).left() + inset, std::min(level, from)),
                                QSizeF(step - 2 * inset, std::max(std::abs(level - from), line / 12))),
                         bars[i].fill);
        if (i < bars.size() - (chart.total ? 2 : 1)) {
            canvas.rule({slot(i, 0).right() - inset, level, slot(i, 0).right() + inset, level}, colors.muted);
        }
        canvas.text(slot(i, plot.bottom() + line / 10), bars[i].label, colors.text);
        canvas.text(slot(i, plot.bottom() + line), bars[i].factor, colors.muted);
    }
    if (chart.tolerable) {
        const double level = y(*chart.tolerable);
        canvas.rule({plot.left(), level, plot.right(), level}, colors.text, 1.6, Qt::DashLine);
        canvas.text({plot.right(), level - line / 2, room.right() - plot.right(), line}, target, colors.text,
                    Qt::AlignRight);
    }
    for (int i = 0; i < bars.size(); ++i) {
        const bool falls = i > 0 && i < bars.size() - 1 && bars[i].frequency <= bars[i - 1].frequency;
        const QString value = scientific(bars[i].frequency);
        const QRectF box = slot(i, std::min(y(bars[i].frequency) - (falls ? -line / 12 : line * 1.05),
                                            plot.bottom() - line * 0.9));
        const double margin = std::max(0.0, (step - canvas.widthOf(value)) / 2 - line / 8);
        painter.fillRect(box.adjusted(margin, line / 8, -margin, -line / 8), colors.surface);
        canvas.text(box, value, colors.text);
    }
}

void paintEventTree(QPainter& painter, const QRectF& room, const PathChart& chart, const Colors& colors)
{
    const Canvas canvas(painter, colors);
    const double line = canvas.line;
    const int count = static_cast<int>(chart.steps.size());
    const double outcomes = std::min(room.width() * 0.34, 8.5 * line);
    const QRectF plot = room.adjusted(0, 2.8 * line, -outcomes, -line / 2);
    const double step = plot.width() / count;
    const double drop = std::min(plot.height() / std::max(1, count - 1), 3 * line);
    const auto outcome = [&](double level, double frequency, const QString& words, const QColor& ink) {
        canvas.text({plot.right() + line / 3, level - line / 2, outcomes - line / 3, line},
                    scientific(frequency) + u' ' + words, ink, Qt::AlignLeft);
    };

    canvas.text({room.topLeft(), QSizeF(room.width(), line)}, chart.title, colors.muted, Qt::AlignLeft);
    double level = plot.top() + line / 3;
    for (int i = 0; i < count; ++i) {
        const WorkingStep& each = chart.steps[i];
        const double left = plot.left() + i * step;
        canvas.text({left, room.top() + 1.1 * line, step, line}, each.label, colors.text);
        // A multiplier, or a factor of 1, has no other outcome.
        if (const double stopped = i == 0 ? 0 : *chart.steps[i - 1].step.frequency - *each.step.frequency;
            stopped > 0) {
            canvas.rule({left, level, plot.right(), level}, colors.strongLine, 1.4);
            if (drop >= 0.8 * line) {
                outcome(level, stopped,
                        each.step.layer ? Tr::tr("%1 works").arg(each.label) : Tr::tr("goes no further"),
                        colors.muted);
            }
            canvas.rule({left, level, left, level + drop}, colors.text, 2);
            level += drop;
        }
        canvas.rule({left, level, left + step, level}, colors.text, 2);
        canvas.text({left + line / 4, level - line, step - line / 4, line}, each.factor, colors.text,
                    Qt::AlignLeft);
    }
    const double result = *chart.steps.back().step.frequency;
    outcome(level, result, Tr::tr("consequence"), verdictInk(chart, colors));
}

} // namespace lopa
