#pragma once

#include "core/study/record.h"
#include "core/text/quantity.h"

#include <QDate>
#include <QStringList>

#include <algorithm>
#include <vector>

namespace lopa {

enum class SafeguardType : std::uint8_t {
    Design,
    Bpcs,
    Alarm,
    Sif,
    Relief,
    Mechanical,
    Passive,
    Limitation,
    Procedure,
    Emergency,
    Other,
};

/// K of N channels must work.
struct Vote {
    static constexpr int mostChannels = 8;

    int needed = 1;
    int channels = 1;

    int faultTolerance() const { return channels - needed; }
    bool operator==(const Vote&) const = default;
};

enum class SubsystemRole : std::uint8_t { Sensor, Logic, FinalElement };

/// The sensors, the logic solver or the final elements of a SIF. Rates are per hour.
struct Subsystem : Record {
    QString name;
    Vote vote;
    std::optional<double> lambdaDu;
    std::optional<double> lambdaDd;
    std::optional<double> beta;
    std::optional<double> betaD;
    std::optional<double> mttrHours;
    std::optional<double> mrtHours;
    std::optional<double> testIntervalYears;
    std::optional<double> coverage;
    std::optional<double> lifetimeYears;
    std::optional<double> pfd;
    Id device = Id::None;
    QString source;
    std::optional<SubsystemRole> role;
    QDate lastTested; ///< if it is tested apart from the rest

    bool operator==(const Subsystem&) const = default;
};

/// What safeguards and initiators have in common: a tag, a source and a test regime.
struct Equipment : Record {
    QString tag;
    QString description;
    Id library = Id::None;
    std::optional<double> testIntervalYears;
    QDate lastTested;
    Allowance mostDays;
    Allowance mdtDays;

    bool operator==(const Equipment&) const = default;
};

/// Equipment whose failure starts scenarios, shared by several causes.
struct Initiator : Equipment {
    static constexpr Table table = Table::Initiators;

    std::optional<double> frequency;

    bool operator==(const Initiator&) const = default;
};

struct Safeguard : Equipment {
    static constexpr Table table = Table::Safeguards;

    SafeguardType type = SafeguardType::Other;
    std::optional<double> pfd;
    QString justification;
    QStringList components;
    std::optional<bool> inBpcs;
    bool mitigative = false;
    std::optional<double> responseMinutes;
    QString mdtBasis; ///< set when an MDT is adopted from a fit
    std::vector<Subsystem> design;
    std::optional<double>
        pfdIntervalYears; ///< the interval that the PFD is for, if that is not the present one
    QString verification;
    QString responder;
    bool toBeDetermined = false; ///< the study is there to set its PFD, which counts as 1 meanwhile
    IdList receptors;            ///< those that a new layer of it starts with

    bool isSif() const { return type == SafeguardType::Sif || !design.empty(); }
    /// Whether a design works its PFD out from the test intervals, which fixed PFDs alone do not.
    bool hasEquations() const
    {
        return std::ranges::any_of(design, [](const Subsystem& each) { return !each.pfd; });
    }
    bool needsAPerson() const
    {
        return type == SafeguardType::Alarm || type == SafeguardType::Procedure ||
               type == SafeguardType::Emergency;
    }
    bool operator==(const Safeguard&) const = default;
};

} // namespace lopa
