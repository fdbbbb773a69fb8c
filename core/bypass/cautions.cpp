#include "core/bypass/inquiry.h"

#include "core/schedule/due_dates.h"
#include "core/schedule/remarks.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

QString dueRemark(const Inquiry& q, const Equipment& layer)
{
    const TestDue test = testDueOf(q.study, q.plant, layer);
    return test.overdue(q.request.end.date()) && !test.overdue(q.situation.now.date())
               ? Tr::tr("the test of %1 falls due on %2, before this ends")
                     .arg(layer.tag, test.last().toString(Qt::ISODate))
               : QString();
}

/// The averages count bypasses alone.
QString failureRemark(const Inquiry& q, const Equipment& layer)
{
    const QDate from = q.situation.now.date().addYears(-1);
    qint64 days = 0;
    for (const LoggedTest* test : q.plant.testsOf(q.study, layer.id)) {
        if (test->result == TestResult::Fail && test->restored > from) {
            days += std::max(test->date, from).daysTo(test->restored);
        }
    }
    for (const PlantEvent* event : q.plant.eventsOf(q.study, layer.id)) {
        if (event->restored > from) {
            days += std::max(event->date, from).daysTo(event->restored);
        }
    }
    return days > 0 ? Tr::tr("%1 was failed for %2 of the last year, which the averages leave out")
                          .arg(layer.tag, counted(days, Tr::tr("%1 day"), Tr::tr("%1 days")))
                    : QString();
}

} // namespace

void addCautions(Inquiry& q)
{
    IdList layers = q.shared.keys();
    layers.removeIf([&q](Id id) { return !q.isSafeguard(id); });
    std::ranges::sort(layers);
    QStringList untested;
    QStringList remarks;
    for (const Id id : std::as_const(layers)) {
        const auto& layer = q.study.get<Safeguard>(id);
        if (isNeverTested(q.study, layer)) {
            untested << layer.tag;
        }
        remarks << dueRemark(q, layer) << suspicionRemark(q.study, q.plant, id) << failureRemark(q, layer)
                << demandRemark(layer, q.situation.findings.demandDoubtOn(id));
        if (!q.request.isBypass()) {
            remarks << deferralRemark(q.study, q.plant, id, q.request.end.date());
        }
    }
    if (q.isSafeguard(q.own)) {
        remarks << failureRemark(q, q.equipment)
                << demandRemark(q.study.get<Safeguard>(q.own), q.situation.findings.demandDoubtOn(q.own));
    }
    int switchedOff = 0;
    QStringList commented;
    for (const Id id : std::as_const(q.scenarios)) {
        if (!q.situation.results.openCommentsOn(id).isEmpty()) {
            commented << q.study.get<Scenario>(id).number;
        }
        switchedOff += q.situation.findings.errorsOn(q.study.get<Scenario>(id)).switchedOff > 0 ? 1 : 0;
    }
    remarks.removeAll(QString());

    QStringList& cautions = q.judgement.cautions;
    if (!untested.isEmpty()) {
        cautions << Tr::tr("No test is on record for these layers, on which it relies: %1.")
                        .arg(firstFew(untested, 12));
    }
    if (!remarks.isEmpty()) {
        cautions << Tr::tr("Mind that %1.").arg(firstFew(remarks, 12));
    }
    if (!commented.isEmpty()) {
        cautions << Tr::tr("Read the open comments on %1 first: one may be a clash of a merge, or a "
                           "reviewer's doubt.")
                        .arg(firstFew(commented));
    }
    if (switchedOff > 0) {
        cautions << Tr::tr("A check that is switched off would raise an error in %1 of its scenarios.")
                        .arg(switchedOff);
    }
}

} // namespace lopa
