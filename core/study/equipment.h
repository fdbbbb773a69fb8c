#pragma once

#include "core/study/record.h"
#include "core/text/quantity.h"

#include <QDate>
#include <QStringList>

#include "core/study/sif_parts.h"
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

/// What safeguards and initiators have in common: a tag, a source and a test regime.
struct Equipment : Record {
    QString tag;
    QString description;
    Id library = Id::None;
    std::optional<double> testIntervalYears;
    QDate lastTested;
    Allowance mostDays;
    Allowance mdtDays;
    QDate observedSince; ///< the event log is whole from this day on

    bool operator==(const Equipment&) const = default;
};

/// Equipment whose failure starts scenarios, shared by several causes.
struct Initiator : Equipment {
    static constexpr Table table = Table::Initiators;

    std::optional<double> frequency;
    QString justification;
    std::optional<double> priorFrequency; ///< as first assumed, once one has been adopted from the log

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

    std::optional<double> mostSpuriousPerYear;
    std::vector<Clause> specification;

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
