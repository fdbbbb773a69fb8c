#include "ui/charts/timeline.h"

#include "core/schedule/schedule.h"
#include "core/text/dates.h"
#include "core/text/tr.h"
#include "ui/looks/bypass_looks.h"

#include "core/schedule/due_dates.h"
#include <QPainter>

namespace lopa {
namespace {

struct Lane {
    const Equipment* equipment = nullptr;
    QList<const Impairment*> impairments;
    QDate due;
    qint64 urgency = std::numeric_limits<qint64>::max(); ///< days from today to the nearest thing on it
};

QList<Lane> lanesOf(const Study& study, const Span& period, const QDateTime& now)
{
    QHash<Id, QList<const Impairment*>> shown;
    for (const Impairment& each : study.all<Impairment>()) {
        if (!each.wasWithdrawn() && spanOf(each, now).overlaps(period)) {
            shown[each.equipment()] << &each;
        }
    }
    QList<Lane> lanes;
    for (const Id id : allEquipment(study)) {
        Lane lane{study.equipment(id), shown.value(id), dueDate(study, *study.equipment(id))};
        if (lane.due > period.to.date()) {
            lane.due = {};
        }
        if (lane.due.isValid()) {
            lane.urgency = std::max<qint64>(0, now.date().daysTo(lane.due));
        }
        for (const Impairment* each : std::as_const(lane.impairments)) {
            lane.urgency = std::min(
                lane.urgency, spanOf(*each, now).contains(now) ? -1 : std::abs(now.daysTo(each->start)));
        }
        if (lane.due.isValid() || !lane.impairments.isEmpty()) {
            lanes << lane;
        }
    }
    std::ranges::stable_sort(lanes, {}, &Lane::urgency);
    return lanes;
}

/// A bypass is solid, a deferral hatched, and a request only outlined.
void paintBar(QPainter& painter, const QRectF& bar, ImpairmentKind kind, bool requested, const QColor& ink)
{
    painter.setPen(QPen(ink, 1, requested ? Qt::DashLine : Qt::SolidLine));
    const QBrush brush(ink, kind == ImpairmentKind::Bypass ? Qt::SolidPattern : Qt::BDiagPattern);
    painter.setBrush(requested ? QBrush() : brush);
    painter.drawRect(bar);
}

void paintKey(QPainter& painter, QRectF room, const QString& more, const Colors& colors)
{
    const double line = room.height();
    const QStringList names{Tr::tr("Bypass"), Tr::tr("Deferral"), Tr::tr("Requested"), Tr::tr("Test due"),
                            Tr::tr("Overdue")};
    for (int i = 0; i < names.size(); ++i) {
        const QRectF sample(room.left(), room.top() + line * 0.2, line * 0.6, line * 0.6);
        if (i < 3) {
            paintBar(painter, sample, i == 1 ? ImpairmentKind::Deferral : ImpairmentKind::Bypass, i == 2,
                     i == 2 ? colors.accent : colors.warning);
        } else {
            paintMark(painter, sample, i == 3 ? Mark::Disc : Mark::Triangle,
                      i == 3 ? colors.text : colors.bad);
        }
        painter.setPen(colors.muted);
        painter.drawText(room.adjusted(line, 0, 0, 0), Qt::AlignVCenter, names[i]);
        room.setLeft(room.left() + 2 * line + painter.fontMetrics().horizontalAdvance(names[i]));
    }
    painter.drawText(room, Qt::AlignRight | Qt::AlignVCenter, more);
}

} // namespace

QString paintTimeline(QPainter& painter, const QRectF& room, const Study& study, const Plant& plant,
                      const QDateTime& now, int daysAhead, const Colors& colors)
{
    const Span period{midnightOf(now.date().addDays(-daysAhead / 3)),
                      midnightOf(now.date().addDays(daysAhead))};
    const QList<Lane> lanes = lanesOf(study, period, now);
    if (lanes.isEmpty()) {
        return Tr::tr("No bypass, deferral or due test falls in this period. A test is due once its "
                      "safeguard has an interval and a last test.");
    }
    const double line = painter.fontMetrics().height();
    const QRectF plot = room.adjusted(6.5 * line, 2.4 * line, -line, -1.6 * line);
    const auto count =
        std::min(lanes.size(), std::max<qsizetype>(1, static_cast<qsizetype>(plot.height() / (1.15 * line))));
    const double step = std::min(plot.height() / static_cast<double>(count), 1.8 * line);
    const auto x = [&](const QDateTime& time) {
        return plot.left() + plot.width() * std::clamp(static_cast<double>(period.from.secsTo(time)) /
                                                           static_cast<double>(period.from.secsTo(period.to)),
                                                       0.0, 1.0);
    };

    double labelled = -HUGE_VAL;
    const bool weekly = daysAhead <= 45;
    for (QDate day = period.from.date(); day < period.to.date(); day = day.addDays(1)) {
        if (const double at = x(midnightOf(day));
            (weekly ? day.dayOfWeek() : day.day()) == 1 && at - labelled > 4 * line) {
            painter.fillRect(QRectF(at, plot.top(), 1, plot.height()), colors.line);
            painter.setPen(colors.muted);
            painter.drawText(QRectF(at - 3 * line, plot.top() - 1.1 * line, 6 * line, line), Qt::AlignCenter,
                             day.toString(weekly ? "MM-dd" : "yyyy-MM"));
            labelled = at;
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (qsizetype i = 0; i < count; ++i) {
        const Lane& lane = lanes[i];
        const double middle = plot.top() + (static_cast<double>(i) + 0.5) * step;
        painter.fillRect(QRectF(plot.left(), std::round(middle), plot.width(), 1), colors.line);
        painter.setPen(colors.text);
        painter.drawText(QRectF(room.left(), middle - line / 2, 6 * line, line), Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(lane.equipment->tag, Qt::ElideRight,
                                                          static_cast<int>(6 * line)));
        for (const Impairment* each : lane.impairments) {
            const Span span = spanOf(*each, now);
            const double left = x(span.from.isValid() ? span.from : period.from);
            paintBar(painter,
                     {left, middle - line * 0.35,
                      std::max(3.0, x(span.to.isValid() ? span.to : period.to) - left), line * 0.7},
                     each->kind, each->status == ImpairmentStatus::Requested,
                     colors.ink(stateLook(*each, now).tone));
        }
        if (lane.due.isValid()) {
            const bool overdue = testDueOf(study, plant, *lane.equipment).overdue(now.date());
            paintMark(painter,
                      {x(midnightOf(lane.due)) - line * 0.33, middle - line * 0.33, line * 0.66, line * 0.66},
                      overdue ? Mark::Triangle : Mark::Disc, overdue ? colors.bad : colors.text);
        }
    }
    painter.fillRect(QRectF(x(now) - 1, plot.top(), 2, plot.height()), colors.accent);
    painter.setPen(colors.accent);
    painter.drawText(QRectF(x(now) - 6 * line, room.top(), 12 * line, line), Qt::AlignCenter,
                     Tr::tr("Today, %1").arg(now.date().toString(Qt::ISODate)));
    paintKey(painter, {room.left(), room.bottom() - line, room.width(), line},
             count < lanes.size() ? Tr::tr("%1 more, less urgent").arg(lanes.size() - count) : QString(),
             colors);
    return {};
}

} // namespace lopa
