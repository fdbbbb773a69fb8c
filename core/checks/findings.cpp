#include "core/checks/findings.h"

#include "core/checks/inspection.h"
#include "core/checks/waivers.h"
#include "core/risk/exposure.h"
#include "core/sif/channels.h"
#include "core/study/id_index.h"
#include "core/study/operations.h"
#include "core/study/prefetch.h"
#include "core/study/reliability_data.h"
#include "core/study/review.h"
#include "core/text/tr.h"
#include "core/text/words.h"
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

/// Empty for a scenario that has no consequence yet, or if the one rule that asks for it is not sought.
QString likenessOf(const Scenario& scenario, Sought sought)
{
    const QString consequence =
        includes(sought, Rule::SplitConsequence) ? folded(scenario.consequence) : QString();
    return consequence.isEmpty() ? QString() : folded(scenario.node) + u'\n' + consequence;
}

void addAll(QSet<Id>& set, const IdList& ids)
{
    for (const Id id : ids) {
        set.insert(id);
    }
}

} // namespace

Findings::Findings(const Study& study, const Results& results, QDate lastIssued, QDateTime now, Sought sought)
    : m_lastIssued(lastIssued), m_now(std::move(now)), m_sought(sought)
{
    const IdList& ids = study.list(Table::Scenarios).ids();
    together(
        areMany(ids.size()),
        [&] {
            indexWaivers(study);
            m_alike.reserve(ids.size());
            gatherInParallel(
                ids.size(), [&](qsizetype i) { return likenessOf(study.get<Scenario>(ids[i]), m_sought); },
                [&](qsizetype i, const QString& likeness) {
                    index(study.get<Scenario>(ids[i]), likeness, true);
                });
        },
        [&] { m_plant = Plant(study, m_now); });
    inspect(study, results, subjectsOf(study));
}

QSet<Id> Findings::update(const Study& study, const Results& results, const Change& change,
                          QSet<Id> recalculated, const QDateTime& now)
{
    m_now = now;
    QSet<Id> moved = recalculated;
    QSet<Id> stale = recalculated;
    const bool keptDates = m_plant.keepsDates();
    IdList faulted;
    if (Plant::isOutdatedBy(change)) {
        faulted = m_plant.out() + m_plant.suspects();
        m_plant = Plant(study, now);
        faulted += m_plant.out() + m_plant.suspects();
        addAll(stale, faulted);
    }
    if (change.touches(Table::Library) || change.touches(Table::Rules) || change.touches(Table::Receptors) ||
        m_plant.keepsDates() != keptDates) {
        *this = Findings(study, results, m_lastIssued, now, m_sought);
        addAll(moved, study.list(Table::Scenarios).ids());
        return moved;
    }

    for (const Edit& edit : change.edits) {
        for (const bool present : {false, true}) {
            if (const Record* record = (present ? edit.after : edit.before).get()) {
                follow(study, edit.table, *record, present, stale);
            }
        }
    }
    // A deferral changes what is said of a scenario, though it may change no finding.
    for (const Edit& edit : change.edits) {
        if (edit.table == Table::Impairments) {
            faulted << static_cast<const Impairment&>(*(edit.after ? edit.after : edit.before)).equipment();
        }
    }
    for (const Id id : std::as_const(recalculated)) {
        if (const auto* scenario = study.find<Scenario>(id)) {
            addRelatives(*scenario, stale);
        }
    }
    if (change.touches(Table::Waivers)) {
        indexWaivers(study);
    }
    if (!recalculated.isEmpty()) {
        stale.insert(Id::None);
    }

    for (const Id id : inspect(study, results, stale.values()) + faulted) {
        addAll(moved, study.find<Scenario>(id) ? IdList{id} : results.scenariosUsing(id));
    }
    return moved;
}

void Findings::follow(const Study& study, Table table, const Record& record, bool present, QSet<Id>& stale)
{
    switch (table) {
    case Table::Scenarios: {
        const auto& scenario = static_cast<const Scenario&>(record);
        index(scenario, likenessOf(scenario, m_sought), present);
        addRelatives(scenario, stale);
        break;
    }
    case Table::Waivers:
        stale.insert(subjectOf(static_cast<const Waiver&>(record)));
        break;
    case Table::Impairments:
    case Table::TestLog:
    case Table::Events:
        addAll(stale, m_plant.rolesOf(static_cast<const EquipmentEvent&>(record).equipment()));
        break;
    case Table::Safeguards:
    case Table::Initiators:
        addAll(stale, m_plant.rolesOf(record.id));
        break;
    case Table::HazopRows:
        stale.insert(Id::None);
        break;
    case Table::Populations:
        addAll(stale, static_cast<const Population&>(record).safeguards);
        break;
    case Table::Devices:
        for (const Safeguard& each : study.all<Safeguard>()) {
            if (std::ranges::any_of(each.design, [&record](const Subsystem& subsystem) {
                    return std::ranges::count(elementsOf(subsystem), record.id, &Element::device) > 0;
                })) {
                stale.insert(each.id);
            }
        }
        break;
    default:
        break;
    }
}

void Findings::addRelatives(const Scenario& scenario, QSet<Id>& stale) const
{
    if (scenario.successOf != Id::None) {
        stale.insert(scenario.successOf);
    }
    addAll(stale, m_successCases.value(scenario.id) + m_alike.value(likenessOf(scenario, m_sought)));
    for (const Cause& cause : scenario.causes) {
        if (m_plant.isOut(cause.initiator) || m_plant.hasEvents(cause.initiator)) {
            addAll(stale, m_plant.rolesOf(cause.initiator));
        }
        for (const Layer& layer : cause.layers) {
            stale.insert(layer.safeguard);
            if (m_plant.isOut(layer.safeguard)) {
                addAll(stale, m_plant.rolesOf(layer.safeguard));
            }
        }
    }
}

void Findings::indexWaivers(const Study& study)
{
    m_waivers = {};
    for (const Waiver& waiver : study.all<Waiver>()) {
        m_waivers[subjectOf(waiver)] << waiver.id;
    }
}

void Findings::index(const Scenario& scenario, const QString& likeness, bool present)
{
    if (scenario.successOf != Id::None) {
        setMember(m_successCases, scenario.successOf, scenario.id, present);
    }
    if (likeness.isEmpty()) {
        return;
    }
    setMember(m_alike, likeness, scenario.id, present);
    if (present) {
        m_likenesses[scenario.id] = likeness;
    } else {
        m_likenesses.remove(scenario.id);
    }
}

void Findings::count(Id subject, const FindingList& found, bool present)
{
    for (const Finding& each : found) {
        if (each.open()) {
            m_open.at(static_cast<size_t>(each.gravity())) += present ? 1 : -1;
        }
        if (each.isOpenError() && each.safeguard != Id::None) {
            setMember(m_faulting, each.safeguard, subject, present);
        }
    }
}

IdList Findings::inspect(const Study& study, const Results& results, const IdList& subjects)
{
    IdList changed;
    const auto make = [&](qsizetype i) {
        prefetchScenarios(study, subjects, i);
        return findingsOf(study, results, subjects[i]);
    };
    gatherInParallel(subjects.size(), make, [&](qsizetype i, Inspected inspected) {
        const Id subject = subjects[i];
        auto& [found, errors, use] = inspected;
        const DemandDoubt doubtBefore = demandDoubtOn(subject);
        if (use) {
            m_uses[subject] = *use;
        } else {
            m_uses.remove(subject);
        }
        count(subject, m_found.take(subject), false);
        count(subject, found, true);
        if (m_errors.take(subject) != errors || demandDoubtOn(subject) != doubtBefore) {
            changed << subject;
        }
        if (errors != ErrorTally()) {
            m_errors[subject] = errors;
        }
        if (!found.isEmpty()) {
            m_found[subject] = std::move(found);
        }
    });
    return changed;
}

Findings::Inspected Findings::findingsOf(const Study& study, const Results& results, Id subject) const
{
    const Surroundings around{study, results, m_plant, m_now, m_sought};
    Inspected inspected;
    auto& [found, errors, use] = inspected;
    if (const auto* scenario = study.find<Scenario>(subject)) {
        found =
            inspectScenario({study, results, *scenario, results.of(subject), m_successCases.contains(subject),
                             m_alike.value(m_likenesses.value(subject)), m_sought});
    } else if (const auto* safeguard = study.find<Safeguard>(subject)) {
        use = {lopa::requirementOf(study, results, subject), lowestCreditedPfd(study, results, *safeguard)};
        found = inspectSafeguard(around, *safeguard, use->requirement, use->lowestPfd);
    } else if (const auto* initiator = study.find<Initiator>(subject)) {
        found = inspectInitiator(around, *initiator);
    } else if (subject == Id::None) {
        found = inspectStudy(around, m_lastIssued);
    }

    const auto isOff = [&rules = study.rules()](const Finding& each) {
        return isSwitchedOff(rules, each.rule);
    };
    for (Finding& finding : found) {
        for (const Id id : m_waivers.value(subject)) {
            if (setsAside(study, study.get<Waiver>(id), finding, m_now.date())) {
                finding.waiver = id;
            }
        }
        if (finding.gravity() == Gravity::Error) {
            int& unsilenced = finding.open() ? errors.open : errors.waived;
            ++(isOff(finding) ? errors.switchedOff : unsilenced);
        }
    }
    found.removeIf(isOff);
    return inspected;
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
        std::ranges::for_each(m_found.value(subject), std::cref(visit));
    }
}

ErrorTally Findings::errorsOn(const Scenario& scenario) const
{
    ErrorTally all = errorsOf(scenario.id);
    for (const Id id : equipmentOf(scenario, [this](Id each) { return m_errors.contains(each); })) {
        const ErrorTally each = errorsOf(id);
        all.open += each.open;
        all.waived += each.waived;
        all.switchedOff += each.switchedOff;
    }
    return all;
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
