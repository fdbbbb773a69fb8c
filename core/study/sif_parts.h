#pragma once

#include "core/study/record.h"
#include <QDate>
#include <QString>
#include <optional>
#include <vector>

namespace lopa {

enum class DeviceType : std::uint8_t { A, B };

/// How one piece of hardware fails. Rates are per hour, and coverages are shares of the whole λDU.
struct FailureData : Record {
    QString name;
    std::optional<double> lambdaDu;
    std::optional<double> lambdaDd;
    std::optional<double> lambdaS;
    std::optional<double> coverage;
    std::optional<double> partialCoverage;
    std::optional<DeviceType> deviceType;
    std::optional<int> systematicCapability;
    QString priorUse;
    QString source;

    bool operator==(const FailureData&) const = default;
};

/// One of the pieces in series that make a channel, such as a solenoid.
struct Element : FailureData {
    Id device = Id::None;

    bool operator==(const Element&) const = default;
};

struct Channel : Record {
    std::vector<Element> elements;

    bool operator==(const Channel&) const = default;
};

/// K of N channels must work.
struct Vote {
    static constexpr int mostChannels = 8;

    int needed = 1;
    int channels = 1;

    int faultTolerance() const { return channels - needed; }
    QString text() const { return QString("%1oo%2").arg(needed).arg(channels); }
    bool operator==(const Vote&) const = default;
};

enum class SubsystemRole : std::uint8_t { Sensor, Logic, FinalElement };
enum class DetectedFault : std::uint8_t { Trip, Alarm };

/// The sensors, the logic solver or the final elements of a SIF. Unless it lists elements or channels, it is
/// itself the one element of each channel.
struct Subsystem : Element {
    Vote vote;
    std::optional<SubsystemRole> role;
    std::optional<double> beta;
    std::optional<double> betaD;
    std::optional<double> betaFactor;
    std::optional<double> mttrHours;
    std::optional<double> mrtHours;
    std::optional<double> testIntervalYears;
    std::optional<double> partialIntervalYears;
    std::optional<double> lifetimeYears;
    std::optional<DetectedFault> detectedFault; ///< a trip if unset
    QDate lastTested;                           ///< if it is tested apart from the rest
    QDate partialLastTested;
    bool supposed = false; ///< its β or partial coverage was only supposed, to try a change
    // What the maker states of one that is bought whole.
    std::optional<double> pfd;
    std::optional<double> pfh;
    std::optional<double> spuriousPerYear;
    std::optional<int> certifiedSil;
    std::optional<double>
        pfdIntervalYears; ///< the fixed PFD holds up to this, and rises in proportion beyond it

    std::vector<Element> elements; ///< of each of its alike channels
    std::vector<Channel> channels; ///< one for each of the vote's, if they are unlike

    bool listsElements() const { return !elements.empty() || !channels.empty(); }
    bool operator==(const Subsystem&) const = default;
};

/// What the engineer adds to a safety requirements specification.
enum class ClauseTopic : std::uint8_t {
    Function,
    SafeState,
    HazardousStates,
    Measurements,
    FinalActions,
    TripPrinciple,
    ManualShutdown,
    Reset,
    Modes,
    Bypasses,
    FaultResponse,
    Interfaces,
    Testing,
    Program,
    Environment,
    Survival,
};

struct Clause : Record {
    ClauseTopic topic = ClauseTopic::Function;
    QString text;

    bool operator==(const Clause&) const = default;
};

} // namespace lopa
