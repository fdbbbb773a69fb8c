#pragma once

#include "core/study/record.h"

#include <QDate>
#include <QStringList>
#include <array>

#include <vector>

namespace lopa {

enum class EnablerKind : std::uint8_t {
    Condition,
    TimeAtRisk,
    Multiplier,
    Ignition,
    Presence,
    Injury,
    Escape,
    Outcome,
    Release,
    Other,
};

/// The other kinds are conditional modifiers, which act after the layers.
constexpr bool actsBeforeLayers(EnablerKind kind)
{
    return kind == EnablerKind::Condition || kind == EnablerKind::TimeAtRisk ||
           kind == EnablerKind::Multiplier;
}

constexpr bool concernsPeople(EnablerKind kind)
{
    return kind == EnablerKind::Presence || kind == EnablerKind::Injury || kind == EnablerKind::Escape;
}

struct Enabler : Record {
    EnablerKind kind = EnablerKind::Other;
    QString description;
    std::optional<double> value;
    IdList receptors;
    QString justification;
    QString importedFrom;

    bool operator==(const Enabler&) const = default;
};

enum class LayerStatus : std::uint8_t { Undecided, Credited, Excluded };

/// A safeguard as it stands against one cause.
struct Layer : Record {
    Id safeguard = Id::None;
    LayerStatus status = LayerStatus::Undecided;
    std::optional<double> pfd;
    IdList receptors;
    QString justification;

    std::optional<bool> independent;
    std::optional<bool> effective;
    std::optional<bool> auditable;

    std::optional<bool> specific;
    std::optional<bool> dependable;
    std::optional<bool> secured;
    std::optional<bool> changeControlled;

    std::optional<bool> operatorPresent;
    std::optional<bool> operatorTrained;
    std::optional<bool> writtenProcedure;
    std::optional<bool> simpleAction;

    QString excludedBy;
    QDate excludedOn;
    QString responder; ///< in place of the safeguard's
    QString importedFrom;

    bool credited() const { return status == LayerStatus::Credited; }
    bool operator==(const Layer&) const = default;
};

/// A question that is asked of a layer: yes, no, or not answered.
using Criterion = std::optional<bool> Layer::*;
/// A safeguard must pass all three to be an IPL.
inline constexpr std::array<Criterion, 3> iplCriteria{&Layer::independent, &Layer::effective,
                                                      &Layer::auditable};

/// These need no answer, but a No rules the layer out.
inline constexpr std::array<Criterion, 4> furtherAttributes{&Layer::specific, &Layer::dependable,
                                                            &Layer::secured, &Layer::changeControlled};
inline constexpr std::array<Criterion, 4> operatorAttributes{&Layer::operatorPresent, &Layer::operatorTrained,
                                                             &Layer::writtenProcedure, &Layer::simpleAction};

enum class CauseType : std::uint8_t { Bpcs, Equipment, Human, External };

struct Cause : Record {
    QString description;
    std::optional<CauseType> type;
    std::optional<double> frequency;
    std::optional<double> opportunitiesPerYear;
    std::optional<double> errorProbability;
    Id initiator = Id::None;
    Id library = Id::None;
    QString justification;
    QStringList components;
    std::optional<double> availableMinutes;
    std::vector<Enabler> enablers;
    std::vector<Layer> layers; ///< in the order they are challenged
    QString importedFrom;

    const Layer* layerOf(Id safeguard) const
    {
        const auto found = std::ranges::find(layers, safeguard, &Layer::safeguard);
        return found == layers.end() ? nullptr : &*found;
    }
    bool operator==(const Cause&) const = default;
};

struct Severity : Record {
    Id receptor = Id::None;
    Id level = Id::None;

    bool operator==(const Severity&) const = default;
};

/// A scenario's own tolerable frequency, which wins over its level's.
struct Target : Record {
    Id receptor = Id::None;
    double frequency = 1;

    bool operator==(const Target&) const = default;
};

/// Something that an import could only guess, and that bears on the scenario's result.
struct ImportDoubt : Record {
    QString question; ///< the same wherever the same guess was made
    QString place;
    bool confirmed = false;
    bool operator==(const ImportDoubt&) const = default;
};

enum class ScenarioState : std::uint8_t { Draft, Reviewed, Approved };

/// One consequence and the causes that lead to it.
struct Scenario : Record {
    static constexpr Table table = Table::Scenarios;

    QString number;
    QString node;
    QString deviation;
    QString consequence;
    QString event;
    QString mode;
    QString hazopReference;
    QString hazopRanking;
    QString selectionReason;
    QString drawings;
    QString dataSources;
    QString notes;
    QString alarpStatement;
    QString analysts;
    QDate date;
    ScenarioState state = ScenarioState::Draft;
    QString approvedBy;
    QDate approvedOn;
    QStringList exposed;
    Id successOf = Id::None;

    std::vector<Severity> severities;
    std::vector<Target> targets;
    std::vector<Enabler> enablers; ///< these act on every cause
    std::vector<Cause> causes;
    QString importedFrom; ///< its severities and targets
    std::vector<ImportDoubt> importDoubts;
    QString hazard;
    QString topEvent; ///< scenarios of a node that share it are one bow-tie

    Id levelFor(Id receptor) const
    {
        const auto found = std::ranges::find(severities, receptor, &Severity::receptor);
        return found == severities.end() ? Id::None : found->level;
    }
    std::optional<double> targetFor(Id receptor) const
    {
        const auto found = std::ranges::find(targets, receptor, &Target::receptor);
        return found == targets.end() ? std::nullopt : std::optional(found->frequency);
    }
    /// The enablers that bear on a cause, the scenario's first.
    std::vector<const Enabler*> enablersOf(const Cause* cause) const
    {
        std::vector<const Enabler*> all;
        all.reserve(enablers.size() + (cause ? cause->enablers.size() : 0));
        for (const Enabler& enabler : enablers) {
            all.push_back(&enabler);
        }
        for (size_t i = 0; cause && i < cause->enablers.size(); ++i) {
            all.push_back(&cause->enablers[i]);
        }
        return all;
    }
    bool operator==(const Scenario&) const = default;
};

} // namespace lopa
