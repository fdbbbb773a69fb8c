#pragma once

#include "core/change/change.h"
#include "core/risk/losses.h"
#include "core/study/study.h"
#include <QDateTime>
#include <QHash>

namespace lopa {

struct Impairment;
struct LoggedTest;
struct PlantEvent;
struct Population;
enum class TestKind : std::uint8_t;

/// The worst last.
enum class Condition : std::uint8_t { InService, Bypassed, Failed };

/// The plant's records by the equipment that they are about, and what they say is out at one moment.
/// An initiator and a safeguard with one tag are one piece of equipment, such as a control loop.
class Plant {
public:
    Plant() = default;
    Plant(const Study& study, const QDateTime& now);

    static bool isOutdatedBy(const Change& change);

    /// One id for both roles: the safeguard's.
    Id unitOf(Id equipment) const { return m_safeguardOf.value(equipment, equipment); }
    /// Both ids, or the one.
    IdList rolesOf(Id equipment) const;

    Condition conditionOf(Id equipment) const
    {
        return m_out.isEmpty() ? Condition::InService : m_out.value(unitOf(equipment));
    }
    bool isOut(Id equipment) const { return conditionOf(equipment) != Condition::InService; }
    /// In every role, in order of id.
    IdList out() const;
    /// What is lost now of this equipment.
    Losses lossesOf(const Study& study, const IdList& equipment) const;
    /// A failed safeguard with which one that is in service has a component in common, and that component.
    /// The log does not say which part failed, so this is only grounds for a look.
    std::pair<Id, QString> suspicionOf(Id safeguard) const { return m_suspects.value(safeguard); }
    IdList suspects() const { return m_suspects.keys(); }
    /// Whether the study has any test date or impairment.
    bool keepsDates() const { return m_keepsDates; }

    // Of both roles. They point into the study.
    QList<const Impairment*> impairmentsOf(const Study& study, Id equipment) const;
    QList<const Impairment*> bypassesInForce(const Study& study, Id equipment) const;
    QList<const LoggedTest*> testsOf(const Study& study, Id equipment) const;
    /// Those that have not been put right, with those of any component that is in the registers.
    QList<const LoggedTest*> openFailuresOf(const Study& study, Id equipment) const;
    /// The same for the demands that it did not answer.
    QList<const PlantEvent*> failedDemandsOf(const Study& study, Id equipment) const;
    /// Of this role alone.
    QList<const PlantEvent*> eventsOf(const Study& study, Id equipment) const;
    bool hasEvents(Id equipment) const { return m_events.contains(equipment); }
    QList<const Population*> populationsOf(const Study& study, Id safeguard) const;

    bool operator==(const Plant&) const = default;

private:
    void matchTags(const Study& study);
    void spreadFailures(const Study& study);
    void findOpenFailures(const Study& study, Id unit, QDate today);

    QHash<Id, Id> m_safeguardOf;
    QHash<Id, Id> m_initiatorOf;
    IdMap<IdList> m_impairments;
    IdMap<IdList> m_inForce;
    IdMap<IdList> m_tests;
    QHash<Id, IdList> m_events;
    QHash<Id, IdList> m_failures; ///< tests and demands
    QHash<Id, IdList> m_populations;
    QHash<Id, Condition> m_out;
    QHash<Id, std::pair<Id, QString>> m_suspects;
    bool m_keepsDates = false;
};

/// Whether its PFD or its frequency rests on this kind of test. No other kind moves the due date.
bool restsOn(const Study& study, Id equipment, TestKind kind);

/// "in_service", "bypassed" or "failed", as scripts see it.
const char* conditionKey(Condition condition);
QString conditionText(Condition condition);

} // namespace lopa
