#include "core/checks/waivers.h"

#include "core/sif/tolerance.h"
#include "core/text/tr.h"

namespace lopa {

QDate lastDayOf(const Waiver& waiver)
{
    return waiver.until.isValid() || !isAboutPlantState(waiver.rule) ? waiver.until
                                                                     : waiver.date.addDays(defaultWaiverDays);
}

std::vector<WaivedSeverity> severitiesOf(const Study& study, const Scenario& scenario)
{
    std::vector<WaivedSeverity> severities;
    for (const Receptor& receptor : study.all<Receptor>()) {
        const Level* level = findById(receptor.levels, scenario.levelFor(receptor.id));
        if (const auto tolerable =
                level && level->tolerable ? level->tolerable : scenario.targetFor(receptor.id)) {
            severities.push_back({{}, receptor.id, *tolerable});
        }
    }
    return severities;
}

bool hasSeverityRisen(const std::vector<WaivedSeverity>& then, const Study& study, const Scenario& scenario)
{
    return !then.empty() &&
           std::ranges::any_of(severitiesOf(study, scenario), [&then](const WaivedSeverity& now) {
               const auto old = std::ranges::find(then, now.receptor, &WaivedSeverity::receptor);
               return old == then.end() || !atLeast(now.tolerable, old->tolerable);
           });
}

bool setsAside(const Study& study, const Waiver& waiver, const Finding& finding, QDate today)
{
    if (waiver.rule != finding.rule || waiver.safeguard != finding.safeguard ||
        waiver.values != finding.values) {
        return false;
    }
    const QDate last = lastDayOf(waiver);
    const auto* scenario = study.find<Scenario>(waiver.scenario);
    return !(last.isValid() && today > last) &&
           !(scenario && hasSeverityRisen(waiver.severities, study, *scenario));
}

bool isSwitchedOff(const Rules& rules, Rule rule)
{
    return !isAboutPlantState(rule) && std::ranges::find(rules.off, rule, &RuleOff::rule) != rules.off.end();
}

QString waiverText(const Waiver& waiver)
{
    const QDate last = lastDayOf(waiver);
    return Tr::tr("Waived by %1 on %2%3: %4")
        .arg(waiver.name, waiver.date.toString(Qt::ISODate),
             last.isValid() ? Tr::tr(", until %1").arg(last.toString(Qt::ISODate)) : QString(),
             waiver.reason);
}

IdList switchedOff(const Rules& rules)
{
    IdList ids;
    for (const RuleOff& each : rules.off) {
        if (isSwitchedOff(rules, each.rule)) {
            ids << each.id;
        }
    }
    return ids;
}

} // namespace lopa
