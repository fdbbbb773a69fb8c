#include "core/checks/findings.h"

#include "core/text/tr.h"

namespace lopa {
namespace {

Id subjectOf(const Waiver& waiver)
{
    return waiver.scenario == Id::None ? waiver.safeguard : waiver.scenario;
}

void addSafeguardsOf(const Scenario& scenario, QSet<Id>& subjects)
{
    for (const Cause& cause : scenario.causes) {
        for (const Layer& layer : cause.layers) {
            subjects.insert(layer.safeguard);
        }
    }
}

} // namespace

Findings::Findings(const Study& study, const Results& results, QDate lastIssued, QDate today)
    : m_lastIssued(lastIssued), m_today(today)
{
    indexWaivers(study);
    for (const Scenario& scenario : study.all<Scenario>()) {
        countSuccessCase(scenario, 1);
    }
    for (const Id subject :
         study.list(Table::Scenarios).ids() + study.list(Table::Safeguards).ids() + IdList{Id::None}) {
        inspect(study, results, subject);
    }
}

void Findings::update(const Study& study, const Results& results, const Change& change, QSet<Id> recalculated)
{
    if (change.touches(Table::Library) || change.touches(Table::Rules) || change.touches(Table::Receptors)) {
        *this = Findings(study, results, m_lastIssued, m_today);
        return;
    }
    QSet<Id> stale = recalculated;
    for (const Id id : std::as_const(recalculated)) {
        if (const auto* scenario = study.find<Scenario>(id)) {
            addSafeguardsOf(*scenario, stale);
        }
    }
    for (const Edit& edit : change.edits) {
        for (const int by : {-1, 1}) {
            const Record* record = (by < 0 ? edit.before : edit.after).get();
            if (record && edit.table == Table::Scenarios) {
                const auto& scenario = static_cast<const Scenario&>(*record);
                countSuccessCase(scenario, by);
                stale.insert(scenario.successOf);
                addSafeguardsOf(scenario, stale);
            } else if (record && edit.table == Table::Waivers) {
                stale.insert(subjectOf(static_cast<const Waiver&>(*record)));
            } else if (record && edit.table == Table::Safeguards) {
                stale.insert(record->id);
            }
        }
    }
    if (change.touches(Table::Waivers)) {
        indexWaivers(study);
    }
    for (const Id subject : std::as_const(stale)) {
        inspect(study, results, subject);
    }
    if (!recalculated.isEmpty() && !stale.contains(Id::None)) {
        inspect(study, results, Id::None);
    }
}

void Findings::indexWaivers(const Study& study)
{
    m_waivers.clear();
    for (const Waiver& waiver : study.all<Waiver>()) {
        m_waivers[subjectOf(waiver)] << waiver.id;
    }
}

void Findings::countSuccessCase(const Scenario& scenario, int by)
{
    if (scenario.successOf == Id::None) {
        return;
    }
    int& count = m_successCases[scenario.successOf];
    count += by;
    if (count == 0) {
        m_successCases.remove(scenario.successOf);
    }
}

void Findings::inspect(const Study& study, const Results& results, Id subject)
{
    for (const Finding& old : m_found.take(subject)) {
        m_open.at(static_cast<size_t>(old.gravity())) -= old.open() ? 1 : 0;
    }
    FindingList found;
    if (const auto* scenario = study.find<Scenario>(subject)) {
        found = inspectScenario(study, results, *scenario, m_successCases.contains(subject));
    } else if (const auto* safeguard = study.find<Safeguard>(subject)) {
        found = inspectSafeguard(study, results, *safeguard);
    } else if (subject == Id::None) {
        found = inspectStudy(study, results, m_lastIssued, m_today);
    }
    for (Finding& finding : found) {
        for (const Id id : m_waivers.value(subject)) {
            if (const auto& waiver = study.get<Waiver>(id); waiver.rule == finding.rule &&
                                                            waiver.safeguard == finding.safeguard &&
                                                            waiver.values == finding.values) {
                finding.waiver = id;
            }
        }
        m_open.at(static_cast<size_t>(finding.gravity())) += finding.open() ? 1 : 0;
    }
    if (!found.isEmpty()) {
        m_found.insert(subject, found);
    }
}

FindingList Findings::bearingOn(const Scenario& scenario) const
{
    FindingList found = of(scenario.id);
    IdList seen;
    for (const Cause& cause : scenario.causes) {
        for (const Layer& layer : cause.layers) {
            if (layer.credited() && !seen.contains(layer.safeguard)) {
                seen << layer.safeguard;
                found += of(layer.safeguard);
            }
        }
    }
    return found;
}

FindingList Findings::all(const Study& study) const
{
    FindingList found = of(Id::None);
    for (const Id subject : study.list(Table::Scenarios).ids() + study.list(Table::Safeguards).ids()) {
        found += of(subject);
    }
    return found;
}

int Findings::openErrors(const Scenario& scenario) const
{
    return static_cast<int>(std::ranges::count_if(bearingOn(scenario), [](const Finding& each) {
        return each.open() && each.gravity() == Gravity::Error;
    }));
}

QString openCountsText(const Findings& findings)
{
    return QStringList{
        counted(findings.openCount(Gravity::Error), Tr::tr("%1 error"), Tr::tr("%1 errors")),
        counted(findings.openCount(Gravity::Warning), Tr::tr("%1 warning"), Tr::tr("%1 warnings")),
        counted(findings.openCount(Gravity::Note), Tr::tr("%1 note"), Tr::tr("%1 notes"))}
        .join(" · ");
}

} // namespace lopa
