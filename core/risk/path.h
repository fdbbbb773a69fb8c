#pragma once

#include "core/risk/design_figures.h"
#include <span>

namespace lopa {

// A path is one cause and one receptor: the cause's frequency, the enablers that act before the layers,
// each credited layer in order, and the conditional modifiers.

enum class FrequencySource : std::uint8_t { None, Stated, Opportunities, Initiator };

struct CauseFrequency {
    std::optional<double> perYear;
    FrequencySource source = FrequencySource::None;
};

CauseFrequency frequencyOf(const Study& study, const Cause& cause);

/// By their initiators if both have one, or else by their words.
bool isSameEvent(const Cause& a, const Cause& b);

/// The same event in another scenario, or null.
const Cause* counterpartOf(const Cause& cause, const Scenario& other);

/// The causes of its scenario that a success case lacks, or gives a lower frequency.
QList<const Cause*> causesUnderstatedBy(const Study& study, const Scenario& successCase);

enum class PfdSource : std::uint8_t {
    None,
    Layer,
    Safeguard,
    Design,
    DesignFloor, ///< the claim is better than the design, so the design's PFD is credited
    ToBeDetermined,
};

struct CreditedPfd {
    std::optional<double> value;
    PfdSource source = PfdSource::None;
};

/// The PFD at which a safeguard is credited: on this layer, or with no layer, by default.
CreditedPfd creditedPfd(const Safeguard& safeguard, const Layer* layer = nullptr,
                        const DesignFigures& designs = DesignFigures::none());

/// The most demands a year that the high-demand cap lets a layer of this safeguard count, if it can apply.
std::optional<double> demandCap(const Safeguard& safeguard);

/// Whether the first, a BPCS, alarm or SIF layer, acts before the second, a relief or mitigative one.
bool actsBefore(const Safeguard& early, const Safeguard& late);

/// One factor of a path. Frequencies are unknown from the first missing value on.
struct Step {
    const Enabler* enabler = nullptr;
    const Layer* layer = nullptr; ///< with neither, the step is the cause itself
    std::optional<double> factor;
    std::optional<double> cappedTo; ///< what the incoming frequency was limited to
    std::optional<double> frequency;
};

/// Variations on a path, for questions such as "what if this safeguard had that PFD?".
struct Overrides {
    enum class Layers : std::uint8_t { All, AllButSifs, Preventive, None };

    Id safeguard = Id::None;
    double pfd = 1;
    Layers layers = Layers::All;
    QList<std::pair<Id, double>> improved; ///< safeguards that are at least this good
    std::span<const Safeguard> degraded;   ///< in place of the study's own
    const Safeguard* upTo = nullptr;       ///< the layers that act after this one are left out
};

struct Path {
    const Study& study;
    const Scenario& scenario;
    const Cause& cause;
    Id receptor;
    const DesignFigures& designs = DesignFigures::none();

    std::optional<double> frequency(const Overrides& overrides = {}) const;
    std::vector<Step> steps() const;
    /// The frequency that arrives at this safeguard's place among the layers.
    std::optional<double> demandOn(Id safeguard) const;
    /// The same, without the layers that stand before it but act after it.
    std::optional<double> demandInOrderOn(const Safeguard& safeguard) const;
    /// After the preventive layers, and before the mitigative ones and the modifiers.
    std::optional<double> atTopEvent() const;

    bool credits(Id safeguard) const;
};

} // namespace lopa
