#include "core/checks/findings.h"

#include "core/risk/exposure.h"
#include "core/study/operations.h"
#include "core/study/review.h"
#include "core/text/tr.h"
#include "core/work/parallel.h"

namespace lopa {
namespace {

Id subjectOf(const Waiver& waiver)
{
    if (waiver.scenario != Id::None) {
        return waiver.scenario;
    }
    return waiver.safeguard == Id::None ? waiver.initiator : waiver.safeguard;
}

IdList subjectsOf(const Study& study)
{
    return IdList{Id::None} + study.list(Table::Scenarios).ids() + study.list(Table::Safeguards).ids() +
           study.list(Table::Initiators).ids();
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

Findings::Findings(const Study& study, const Results& results, QDate lastIssued, QDateTime now)
    : m_lastIssued(lastIssued), m_now(std::move(now))
{
    indexWaivers(study);
    for (const Scenario& scenario : study.all<Scenario>()) {
        countSuccessCase(scenario, 1);
    }
    inspect(study, results, subjectsOf(study));
}

void Findings::update(const Study& study, const Results& results, const Change& change, QSet<Id> recalculated,
                      const QDateTime& now)
{
    m_now = now;
    if (change.touches(Table::Library) || change.touches(Table::Rules) || change.touches(Table::Receptors)) {
        *this = Findings(study, results, m_lastIssued, now);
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
            } else if (record && edit.table == Table::Impairments) {
                stale.insert(static_cast<const Impairment&>(*record).equipment());
            } else if (record && (edit.table == Table::Safeguards || edit.table == Table::Initiators)) {
                stale.insert(record->id);
            }
        }
    }
    if (change.touches(Table::Waivers)) {
        indexWaivers(study);
    }
    if (!recalculated.isEmpty()) {
        stale.insert(Id::None);
    }
    inspect(study, results, stale.values());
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

void Findings::inspect(const Study& study, const Results& results, const IdList& subjects)
{
    std::vector<FindingList> found(subjects.size());
    inParallel(subjects.size(), [&](qsizetype i) { found[i] = findingsOf(study, results, subjects[i]); });
    const auto count = [this](const FindingList& list, int by) {
        for (const Finding& each : list) {
            m_open.at(static_cast<size_t>(each.gravity())) += each.open() ? by : 0;
        }
    };
    for (qsizetype i = 0; i < subjects.size(); ++i) {
        const int& errors = m_open.at(static_cast<size_t>(Gravity::Error));
        count(m_found.take(subjects[i]), -1);
        m_errors.remove(subjects[i]);
        const int others = errors;
        count(found[i], 1);
        if (errors > others) {
            m_errors.insert(subjects[i], errors - others);
        }
        if (!found[i].isEmpty()) {
            m_found.insert(subjects[i], found[i]);
        }
    }
}

FindingList Findings::findingsOf(const Study& study, const Results& results, Id subject) const
{
    FindingList found;
    if (const auto* scenario = study.find<Scenario>(subject)) {
        found = inspectScenario(study, results, *scenario, m_successCases.contains(subject));
    } else if (const auto* safeguard = study.find<Safeguard>(subject)) {
        found = inspectSafeguard(study, results, *safeguard, m_now);
    } else if (const auto* initiator = study.find<Initiator>(subject)) {
        found = inspectInitiator(study, *initiator, m_now);
    } else if (subject == Id::None) {
        found = inspectStudy(study, results, m_lastIssued, m_now.date());
    }
    for (const Id id : m_waivers.value(subject)) {
        for (Finding& finding : found) {
            if (const auto& waiver = study.get<Waiver>(id); waiver.rule == finding.rule &&
                                                            waiver.safeguard == finding.safeguard &&
                                                            waiver.values == finding.values) {
                finding.waiver = id;
            }
        }
    }
    return found;
}

FindingList Findings::bearingOn(const Scenario& scenario) const
{
    FindingList found = of(scenario.id);
    for (const Id id : equipmentOf(scenario)) {
        found += of(id);
    }
    return found;
}

FindingList Findings::all(const Study& study) const
{
    FindingList found;
    forEach(study, [&found](const Finding& each) { found << each; });
    return found;
}

void Findings::forEach(const Study& study, const std::function<void(const Finding&)>& visit) const
{
    for (const Id subject : subjectsOf(study)) {
        if (const auto found = m_found.constFind(subject); found != m_found.cend()) {
            std::ranges::for_each(*found, std::cref(visit));
        }
    }
}

int Findings::openErrors(const Scenario& scenario) const
{
    int count = m_errors.value(scenario.id);
    for (const Id id : equipmentOf(scenario)) {
        count += m_errors.value(id);
    }
    return count;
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
