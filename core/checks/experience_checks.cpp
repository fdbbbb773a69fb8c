#include "core/checks/check.h"
#include "core/risk/path.h"
#include "core/schedule/experience.h"
#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

// Whether the event log bears out what the study assumes.

Objection failedOnDemand(const EquipmentCase& c)
{
    const QList<const PlantEvent*> failures = c.plant.failedDemandsOf(c.study, c.equipment.id);
    if (!c.reliedOn || failures.isEmpty()) {
        return {};
    }
    QStringList dates;
    for (const PlantEvent* each : failures) {
        dates << each->date.toString(Qt::ISODate);
    }
    const QString& tag = c.study.equipment(failures.front()->equipment())->tag;
    return {Tr::tr("%1 did not answer its demand of %2, and has not been restored: put it right, then mark "
                   "it restored.")
                .arg(sameTag(tag, c.equipment.tag)
                         ? c.equipment.tag
                         : Tr::tr("%1, a component of %2,").arg(tag, c.equipment.tag),
                     firstFew(dates)),
            QStringList{"demand"} + dates};
}

Objection eventInFuture(const EquipmentCase& c)
{
    QDate latest = c.equipment.observedSince;
    for (const PlantEvent* each : c.plant.eventsOf(c.study, c.equipment.id)) {
        latest = std::max({latest, each->date, each->restored});
    }
    if (latest <= c.now.date()) {
        return {};
    }
    const QString date = latest.toString(Qt::ISODate);
    return {(latest == c.equipment.observedSince
                 ? Tr::tr("%1 is observed since %2, which is still to come: correct the date.")
                 : Tr::tr("An event of %1 is dated %2, which is still to come: correct the date."))
                .arg(c.equipment.tag, date),
            {"event", date}};
}

Objection eventsUncompared(const EquipmentCase& c)
{
    if (c.equipment.observedSince.isValid() || !c.plant.hasEvents(c.equipment.id)) {
        return {};
    }
    return {Tr::tr("%1 has %2 in the log, but no “Observed since”, so they are not set against the study: "
                   "enter the day from which its log is whole.")
                .arg(c.equipment.tag, counted(c.plant.eventsOf(c.study, c.equipment.id).size(),
                                              Tr::tr("%1 event"), Tr::tr("%1 events")))};
}

/// What its causes come to, each kind of failure once. Nothing if any takes the initiator's own frequency.
std::optional<double> statedByCauses(const EquipmentCase& c)
{
    std::map<QString, double> largest;
    for (const Id id : c.results.scenariosUsing(c.equipment.id)) {
        for (const Cause& cause : c.study.get<Scenario>(id).causes) {
            if (cause.initiator != c.equipment.id) {
                continue;
            }
            const CauseFrequency own = frequencyOf(c.study, cause);
            if (own.source == FrequencySource::Initiator || !own.perYear) {
                return std::nullopt;
            }
            double& kept = largest[folded(cause.description)];
            kept = std::max(kept, *own.perYear);
        }
    }
    std::optional<double> sum;
    for (const auto& [words, perYear] : largest) {
        sum = sum.value_or(0) + perYear;
    }
    return sum;
}

Objection occursTooOften(const EquipmentCase& c)
{
    if (!c.study.find<Initiator>(c.equipment.id) || !c.plant.hasEvents(c.equipment.id)) {
        return {};
    }
    Experience seen =
        experienceOf(c.study, c.results, c.plant, c.equipment, EventKind::Occurred, c.now.date());
    const bool ownFigure = seen.isWorse();
    if (!ownFigure) {
        seen.assumed = statedByCauses(c);
    }
    if (!seen.isWorse()) {
        return {};
    }
    const QString text =
        ownFigure ? Tr::tr("%1 has occurred more often than the %2 a year that is assumed: %3, which with 95 "
                           "% confidence is %4 a year or more. Adopt a frequency from the log.")
                  : Tr::tr("%1 has occurred more often than the %2 a year that its causes state for "
                           "themselves: %3, which with 95 % confidence is %4 a year or more. Raise their "
                           "frequencies, or give them the initiator's.");
    return {text.arg(c.equipment.tag, plainText(*seen.assumed, 3), seen.recordText(),
                     plainText(seen.rate->lower(), 2)),
            {remembered(seen.rate->events), remembered(seen.assumed)}};
}

Objection demandedTooOften(const SafeguardCase& c)
{
    if (!c.plant.hasEvents(c.safeguard.id)) {
        return {};
    }
    const Experience seen =
        experienceOf(c.study, c.results, c.plant, c.safeguard, EventKind::Demand, c.now.date());
    if (!seen.isWorse()) {
        return {};
    }
    return {Tr::tr("%1 has had more demands than the %2 a year that its scenarios give: %3, which with 95 % "
                   "confidence is %4 a year or more. Look for a missing cause, a frequency that is too low, "
                   "or an earlier layer that does not work.")
                .arg(c.safeguard.tag, plainText(*seen.assumed, 3), seen.recordText(),
                     plainText(seen.rate->lower(), 2)),
            {remembered(seen.rate->events), remembered(seen.assumed)}};
}

Objection failsTooManyDemands(const SafeguardCase& c)
{
    const FailedShare share = failedDemandShare(c.study, c.plant, c.safeguard);
    if (!c.pfd || !share.contradicts(*c.pfd)) {
        return {};
    }
    return {Tr::tr("%1 failed %2 of its %3 logged demands. With 95 % confidence the share is %4 or more, "
                   "over 3.2 times its PFD of %5: claim less.")
                .arg(c.safeguard.tag, plainText(share.failed, 9), plainText(share.tested, 9),
                     plainText(share.lowerBound(), 2), statedScientific(*c.pfd)),
            {"demands", remembered(share.failed), remembered(c.pfd)}};
}

Objection loggedTripsOverLimit(const SafeguardCase& c)
{
    if (!c.plant.hasEvents(c.safeguard.id) || !c.safeguard.mostSpuriousPerYear) {
        return {};
    }
    Experience seen =
        experienceOf(c.study, c.results, c.plant, c.safeguard, EventKind::SpuriousTrip, c.now.date());
    seen.assumed = c.safeguard.mostSpuriousPerYear;
    if (!seen.isWorse()) {
        return {};
    }
    return {Tr::tr("%1 has had more spurious trips than its limit of %2 a year: %3. Find their cause.")
                .arg(c.safeguard.tag, plainText(*seen.assumed, 3), seen.recordText()),
            {"logged", remembered(seen.rate->events), remembered(seen.assumed)}};
}

} // namespace

const std::vector<Check<EquipmentCase>>& eventChecks()
{
    static const std::vector<Check<EquipmentCase>> checks{{Rule::FailedUnrepaired, failedOnDemand},
                                                          {Rule::DateFuture, eventInFuture},
                                                          {Rule::EventsUncompared, eventsUncompared},
                                                          {Rule::ExperienceWorse, occursTooOften}};
    return checks;
}

const std::vector<Check<SafeguardCase>>& demandChecks()
{
    static const std::vector<Check<SafeguardCase>> checks{{Rule::ExperienceWorse, demandedTooOften},
                                                          {Rule::RecordsWorse, failsTooManyDemands},
                                                          {Rule::SifSpurious, loggedTripsOverLimit}};
    return checks;
}

} // namespace lopa
