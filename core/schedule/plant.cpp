#include "core/schedule/plant.h"

#include "core/schedule/schedule.h"
#include "core/study/operations.h"
#include "core/study/reliability_data.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include <QSet>

namespace lopa {
namespace {

template <class R>
QList<const R*> lookedUp(const Study& study, const IdList& ids)
{
    QList<const R*> records;
    for (const Id id : ids) {
        if (const R* found = study.find<R>(id)) {
            records << found;
        }
    }
    return records;
}

bool hasTestDate(const Safeguard& safeguard)
{
    return safeguard.lastTested.isValid() || std::ranges::any_of(safeguard.design, [](const Subsystem& each) {
               return each.lastTested.isValid() || each.partialLastTested.isValid();
           });
}

/// All that a Plant reads of a safeguard or an initiator.
std::tuple<QString, bool, std::optional<SafeguardType>, QStringList> bearingOnPlant(Table table,
                                                                                    const Record& record)
{
    if (table == Table::Safeguards) {
        const auto& safeguard = static_cast<const Safeguard&>(record);
        return {safeguard.tag, hasTestDate(safeguard), safeguard.type, safeguard.components};
    }
    const auto& initiator = static_cast<const Initiator&>(record);
    return {initiator.tag, initiator.lastTested.isValid(), std::nullopt, {}};
}

/// Whether a test would have found that failure, had it still been there.
bool covers(const Study& study, Id unit, const LoggedTest& test, const LoggedTest& failure)
{
    const bool asThorough = test.kind == failure.kind || test.kind == TestKind::ProofTest ||
                            (failure.kind != TestKind::ProofTest && restsOn(study, unit, test.kind));
    return asThorough && (test.subsystem.isEmpty() || folded(test.subsystem) == folded(failure.subsystem));
}

} // namespace

Plant::Plant(const Study& study, const QDateTime& now)
    : m_keepsDates(study.list(Table::Impairments).size() + study.list(Table::TestLog).size() > 0 ||
                   std::ranges::any_of(study.all<Safeguard>(), hasTestDate) ||
                   std::ranges::any_of(study.all<Initiator>(),
                                       [](const Initiator& each) { return each.lastTested.isValid(); }))
{
    matchTags(study);
    for (const Impairment& each : study.all<Impairment>()) {
        m_impairments[unitOf(each.equipment())] << each.id;
    }
    for (const Impairment* each : bypassesAt(study, now)) {
        m_inForce[unitOf(each->equipment())] << each->id;
        m_out.insert(unitOf(each->equipment()), Condition::Bypassed);
    }
    QSet<Id> everFailed;
    for (const LoggedTest& each : study.all<LoggedTest>()) {
        m_tests[unitOf(each.equipment())] << each.id;
        if (each.result == TestResult::Fail) {
            everFailed << unitOf(each.equipment());
        }
    }
    for (const Id unit : std::as_const(everFailed)) {
        findOpenFailures(study, unit, now.date());
    }
    for (const PlantEvent& each : study.all<PlantEvent>()) {
        m_events[each.equipment()] << each.id;
        if (each.failed && !(each.restored.isValid() && each.restored <= now.date())) {
            m_failures[each.safeguard] << each.id;
            m_out.insert(each.safeguard, Condition::Failed);
        }
    }
    spreadFailures(study);
    for (const Population& each : study.all<Population>()) {
        for (const Id safeguard : each.safeguards) {
            m_populations[safeguard] << each.id;
        }
    }
}

void Plant::matchTags(const Study& study)
{
    QHash<QString, Id> initiators;
    for (const Initiator& initiator : study.all<Initiator>()) {
        initiators.insert(tagKey(initiator.tag), initiator.id);
    }
    if (initiators.isEmpty()) {
        return;
    }
    for (const Safeguard& safeguard : study.all<Safeguard>()) {
        if (const Id initiator = initiators.value(tagKey(safeguard.tag)); initiator != Id::None) {
            m_safeguardOf.insert(initiator, safeguard.id);
            m_initiatorOf.insert(safeguard.id, initiator);
        }
    }
}

void Plant::findOpenFailures(const Study& study, Id unit, QDate today)
{
    QList<const LoggedTest*> tests = testsOf(study, unit);
    // Those of one day stay in the order in which they were logged.
    std::ranges::stable_sort(tests, {}, &LoggedTest::date);
    QList<const LoggedTest*> open;
    for (const LoggedTest* test : std::as_const(tests)) {
        if (test->result == TestResult::Fail && !(test->restored.isValid() && test->restored <= today)) {
            open << test;
        } else if (test->result == TestResult::Pass && test->date <= today) {
            open.removeIf([&](const LoggedTest* failure) { return covers(study, unit, *test, *failure); });
        }
    }
    for (const LoggedTest* failure : std::as_const(open)) {
        m_failures[unit] << failure->id;
        m_out.insert(unit, Condition::Failed);
    }
}

void Plant::spreadFailures(const Study& study)
{
    const QHash<Id, IdList> own = m_failures;
    IdList failed = own.keys();
    std::ranges::sort(failed);
    QHash<QString, Id> tags;
    QHash<QString, Id> components;
    for (const Id unit : std::as_const(failed)) {
        tags.insert(tagKey(study.equipment(unit)->tag), unit);
        if (const auto* safeguard = study.find<Safeguard>(unit)) {
            for (const QString& part : safeguard->components) {
                components.insert(tagKey(part), unit);
            }
        }
    }
    if (failed.isEmpty()) {
        return;
    }
    for (const Safeguard& each : study.all<Safeguard>()) {
        for (const QString& part : own.contains(each.id) ? QStringList() : each.components) {
            const QString key = tagKey(part);
            if (tags.contains(key)) {
                m_failures[each.id] += own[tags[key]];
                m_out.insert(each.id, Condition::Failed);
            } else if (components.contains(key)) {
                m_suspects.insert(each.id, {components[key], part});
            }
        }
    }
}

bool Plant::isOutdatedBy(const Change& change)
{
    return std::ranges::any_of(change.edits, [](const Edit& edit) {
        if (edit.table != Table::Safeguards && edit.table != Table::Initiators) {
            return holdsEquipmentEvents(edit.table) || edit.table == Table::Populations;
        }
        return !edit.before || !edit.after ||
               bearingOnPlant(edit.table, *edit.before) != bearingOnPlant(edit.table, *edit.after);
    });
}

IdList Plant::rolesOf(Id equipment) const
{
    const Id unit = unitOf(equipment);
    const Id initiator = m_initiatorOf.value(unit);
    return initiator == Id::None ? IdList{unit} : IdList{initiator, unit};
}

IdList Plant::out() const
{
    IdList all;
    for (auto each = m_out.keyBegin(); each != m_out.keyEnd(); ++each) {
        all += rolesOf(*each);
    }
    std::ranges::sort(all);
    return all;
}

Losses Plant::lossesOf(const Study& study, const IdList& equipment) const
{
    Losses losses;
    for (const Id id : equipment) {
        const Condition condition = conditionOf(id);
        for (const Impairment* bypass :
             condition == Condition::Bypassed ? bypassesInForce(study, id) : QList<const Impairment*>()) {
            if (bypass->safeguard == id) {
                losses.add(study, *bypass);
            } else {
                losses.out << id;
            }
        }
        if (condition == Condition::Failed) {
            losses.out << id;
        }
    }
    return losses;
}

QList<const Impairment*> Plant::impairmentsOf(const Study& study, Id equipment) const
{
    return lookedUp<Impairment>(study, m_impairments.value(unitOf(equipment)));
}

QList<const Impairment*> Plant::bypassesInForce(const Study& study, Id equipment) const
{
    return lookedUp<Impairment>(study, m_inForce.value(unitOf(equipment)));
}

QList<const LoggedTest*> Plant::testsOf(const Study& study, Id equipment) const
{
    return lookedUp<LoggedTest>(study, m_tests.value(unitOf(equipment)));
}

QList<const LoggedTest*> Plant::openFailuresOf(const Study& study, Id equipment) const
{
    return lookedUp<LoggedTest>(study, m_failures.value(unitOf(equipment)));
}

QList<const PlantEvent*> Plant::failedDemandsOf(const Study& study, Id equipment) const
{
    return lookedUp<PlantEvent>(study, m_failures.value(unitOf(equipment)));
}

QList<const PlantEvent*> Plant::eventsOf(const Study& study, Id equipment) const
{
    return lookedUp<PlantEvent>(study, m_events.value(equipment));
}

QList<const Population*> Plant::populationsOf(const Study& study, Id safeguard) const
{
    return lookedUp<Population>(study, m_populations.value(safeguard));
}

bool restsOn(const Study& study, Id equipment, TestKind kind)
{
    if (kind == TestKind::PartialTest) {
        return false;
    }
    const auto* safeguard = study.find<Safeguard>(equipment);
    if (kind == TestKind::ProofTest || !safeguard) {
        return kind != TestKind::Audit;
    }
    const SafeguardType type = safeguard->type;
    return kind == TestKind::Inspection
               ? type == SafeguardType::Design || type == SafeguardType::Passive
               : type == SafeguardType::Limitation || type == SafeguardType::Procedure ||
                     type == SafeguardType::Emergency;
}

const char* conditionKey(Condition condition)
{
    static constexpr std::array keys{"in_service", "bypassed", "failed"};
    return keys.at(static_cast<size_t>(condition));
}

QString conditionText(Condition condition)
{
    const std::array texts{Tr::tr("In service"), Tr::tr("Bypassed"), Tr::tr("Failed")};
    return texts.at(static_cast<size_t>(condition));
}

} // namespace lopa
