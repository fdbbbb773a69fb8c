#pragma once

#include "core/study/equipment.h"
#include "core/study/rule.h"

namespace lopa {

/// A severity level, and how often that much harm may be tolerated.
struct Level : Record {
    QString key;
    QString meaning;
    std::optional<double> tolerable;
    std::optional<double> broadlyAcceptable;
    std::optional<double> totalTolerable;
    std::optional<double> fatalities;
    std::optional<double> otherLoss; ///< in money, besides the deaths

    bool operator==(const Level&) const = default;
};

enum class ReceptorKind : std::uint8_t { People, Environment, Assets };

/// Something that can be harmed: people, the environment, money.
struct Receptor : Record {
    static constexpr Table table = Table::Receptors;

    QString key;
    QString name;
    bool people = false;
    std::optional<ReceptorKind> statedKind;
    std::vector<Level> levels;

    QString title() const { return name.isEmpty() ? key : name; }
    /// A study that states none has it from `people` and the shipped ids.
    std::optional<ReceptorKind> kind() const
    {
        if (statedKind || people) {
            return statedKind.value_or(ReceptorKind::People);
        }
        if (key == u"environment") {
            return ReceptorKind::Environment;
        }
        return key == u"financial" ? std::optional(ReceptorKind::Assets) : std::nullopt;
    }
    bool isPeople() const { return kind() == ReceptorKind::People; }
    bool operator==(const Receptor&) const = default;
};

enum class CauseSummation : std::uint8_t { Sum, Each };
enum class SilAtBoundary : std::uint8_t { Higher, Lower };
enum class ArchitectureRoute : std::uint8_t { Iec61511, Route1H };
enum class TimeWindow : std::uint8_t { Year, TestInterval };

struct MostCap : Record {
    SafeguardType type = SafeguardType::Relief;
    double hours = hoursPerDay;

    bool operator==(const MostCap&) const = default;
};

struct RuleOff : Record {
    Rule rule = Rule::Incomplete;
    QString reason;

    bool operator==(const RuleOff&) const = default;
};

/// One value of a parameter of the risk graph or layer matrix, such as FA of "Occupancy".
struct ScreeningClass : Record {
    QString code;
    QString parameter;
    QString meaning;
    bool needsLopa = false; ///< whatever SIL it leads to

    bool operator==(const ScreeningClass&) const = default;
};

/// The least first.
enum class ScreenedSil : std::uint8_t { NoRequirement, NoSil, Sil1, Sil2, Sil3, Sil4, BeyondOneSif };

struct ScreeningPath : Record {
    QString path; ///< codes, as "CB FA PA W3". A parameter that it leaves out makes no difference
    std::optional<ScreenedSil> sil;

    bool operator==(const ScreeningPath&) const = default;
};

struct Rules : Record {
    static constexpr Table table = Table::Rules;

    CauseSummation causeSummation = CauseSummation::Sum;
    SilAtBoundary silAtBoundary = SilAtBoundary::Higher;
    bool highDemandCap = false;
    ArchitectureRoute architectureRoute = ArchitectureRoute::Iec61511;

    TimeWindow mostWindow = TimeWindow::Year;
    std::vector<MostCap> mostCaps;
    int bypassesPerWindow = 1;
    std::optional<TimeWindow> countWindow;
    bool oneBypassPerScenario = false;
    bool lastLayerNeedsAssessment = false;
    int intervalsPerDeferral = 1;

    std::optional<double> individualLimit;
    std::optional<double> fnFrequencyAtOne;
    std::optional<double> fnSlope;

    int maxBpcsLayers = 2;
    double minOperatorMinutes = 20;
    int maxEnablers = 3;
    double minEnablerProduct = 0.01;
    int maxLayers = 4;
    double qraGap = 1000;
    double qraFatalities = 10;
    std::vector<RuleOff> off;

    // What a measure is worth is the site's to say, so none of these has a default.
    QString currency;
    std::optional<double> valuePerFatality;
    std::optional<double> plantLifeYears;
    std::optional<double> discountRate;
    std::optional<double> disproportionFactor;

    QString screeningSource;
    std::vector<ScreeningClass> screeningClasses;
    std::vector<ScreeningPath> screeningPaths;

    bool operator==(const Rules&) const = default;
};

} // namespace lopa
