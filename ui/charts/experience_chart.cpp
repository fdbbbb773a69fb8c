#include "ui/charts/experience_chart.h"

#include "core/schema/choices.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "ui/charts/canvas.h"
#include "ui/looks/decision_looks.h"

#include <cmath>

namespace lopa {
namespace {

std::pair<int, int> decadesOf(const QList<Experience>& all)
{
    double least = HUGE_VAL;
    double most = 0;
    for (const Experience& each : all) {
        const double assumed = each.assumed > 0 ? *each.assumed : each.rate->upper();
        least =
            std::min({least, assumed, each.rate->events > 0 ? each.rate->lower() : each.rate->upper() / 10});
        most = std::max({most, assumed, each.rate->upper()});
    }
    return {static_cast<int>(std::floor(std::log10(least) - 0.05)),
            static_cast<int>(std::ceil(std::log10(most)))};
}

} // namespace

QString paintExperience(QPainter& painter, const QRectF& room, QList<Experience> all, const Colors& colors,
                        qsizetype chosen)
{
    const Experience wanted = all.value(chosen);
    all.removeIf([](const Experience& each) { return !each.rate; });
    if (all.isEmpty()) {
        return Tr::tr(
            "Give an initiator or a safeguard an “Observed since” to set its record against the study.");
    }
    const Canvas canvas(painter, colors);
    const double line = canvas.line;
    const QRectF plot = room.adjusted(std::min(9 * line, room.width() / 3), 1.2 * line, -line, -2.3 * line);
    const qsizetype count =
        std::clamp<qsizetype>(static_cast<qsizetype>(plot.height() / (1.1 * line)), 1, all.size());
    const auto isWanted = [&wanted](const Experience& each) {
        return each.equipment == wanted.equipment && each.kind == wanted.kind;
    };
    const qsizetype place = std::ranges::find_if(all, isWanted) - all.begin();
    const qsizetype hidden = all.size() - count;
    all = all.mid(place < all.size() ? std::max<qsizetype>(0, place - count + 1) : 0, count);
    const auto decades = decadesOf(all);
    const auto x = [&](double perYear) {
        return plot.left() + plot.width() * std::clamp((std::log10(perYear) - decades.first) /
                                                           (decades.second - decades.first),
                                                       0.0, 1.0);
    };
    for (int order = decades.first; order <= decades.second;
         order += 1 + (decades.second - decades.first) / 8) {
        const double at = x(std::pow(10, order));
        canvas.rule({at, plot.top(), at, plot.bottom()}, colors.line);
        canvas.text({at - 1.5 * line, plot.bottom(), 3 * line, line}, plainText(std::pow(10, order)),
                    colors.muted);
    }
    const double step = std::min(plot.height() / static_cast<double>(count), 2.2 * line);
    double level = plot.top() + step / 2;
    for (const Experience& each : std::as_const(all)) {
        const QColor ink = colors.ink(experienceLook(each).tone);
        if (isWanted(each)) {
            painter.fillRect(
                QRectF(room.left(), level - step / 2, plot.left() - room.left() - line / 4, step),
                colors.selection);
        }
        canvas.text({room.left(), level - line / 2, plot.left() - room.left() - line / 2, line},
                    each.equipment->tag + ", " + labelOf(each.kind).toLower(), colors.text, Qt::AlignRight);
        painter.fillRect(QRectF(QPointF(x(each.rate->lower()), level - line / 9),
                                QPointF(x(each.rate->upper()), level + line / 9)),
                         ink);
        if (each.rate->events > 0) {
            paintMark(painter,
                      {x(each.rate->estimate()) - 0.33 * line, level - 0.33 * line, 0.66 * line, 0.66 * line},
                      Mark::Disc, ink);
        }
        if (each.assumed) {
            canvas.rule({x(*each.assumed), level - 0.42 * line, x(*each.assumed), level + 0.42 * line},
                        colors.text, 3);
        }
        level += step;
    }
    canvas.text({room.topLeft(), QSizeF(room.width(), line)},
                hidden > 0 ? Tr::tr("Events a year; %1 more are not shown").arg(hidden)
                           : Tr::tr("Events a year"),
                colors.muted, Qt::AlignLeft);
    canvas.text({room.left(), room.bottom() - line, room.width(), line},
                Tr::tr("Upright: assumed. Dot: seen. Bar: between the bounds, each at 95 %."), colors.muted);
    return {};
}

} // namespace lopa
