#include "core/risk/path.h"

#include "core/sif/tolerance.h"
#include "core/text/words.h"

namespace lopa {
namespace {

/// Nothing for a layer that gives no credit, not even by the high-demand cap.
std::optional<double> pfdOf(const Safeguard& safeguard, const Layer& layer, const Overrides& overrides,
                            const DesignFigures& designs)
{
    if (layer.safeguard == overrides.safeguard) {
        return overrides.pfd;
    }
    const Safeguard* degraded = findById(overrides.degraded, safeguard.id);
    auto pfd = safeguard.toBeDetermined
                   ? std::nullopt
                   : creditedPfd(degraded ? *degraded : safeguard, &layer, designs).value;
    for (const auto& [id, better] : overrides.improved) {
        if (id == layer.safeguard) {
            pfd = std::min(pfd.value_or(1), better);
        }
    }
    return pfd;
}

/// Multiplies along a path, and lists the steps if asked to.
class Walk {
public:
    Walk(const Path& path, std::vector<Step>* steps) : m_path(path), m_steps(steps)
    {
        frequency = frequencyOf(path.study, path.cause).perYear;
        if (m_steps) {
            m_steps->push_back({.factor = frequency, .frequency = frequency});
        }
    }

    void enablers(bool beforeLayers)
    {
        for (const auto* list : {&m_path.scenario.enablers, &m_path.cause.enablers}) {
            for (const Enabler& enabler : *list) {
                if (actsBeforeLayers(enabler.kind) == beforeLayers &&
                    actsOn(enabler.receptors, m_path.receptor)) {
                    take({.enabler = &enabler, .factor = enabler.value});
                }
            }
        }
    }

    void layers(const Overrides& overrides, Id stopAt = Id::None)
    {
        const bool capped = m_path.study.rules().highDemandCap;
        for (const Layer& layer : m_path.cause.layers) {
            if (layer.safeguard == stopAt || overrides.layers == Overrides::Layers::None) {
                return;
            }
            if (!layer.credited() || !actsOn(layer.receptors, m_path.receptor)) {
                continue;
            }
            const auto& safeguard = m_path.study.get<Safeguard>(layer.safeguard);
            if ((overrides.layers == Overrides::Layers::AllButSifs && safeguard.type == SafeguardType::Sif) ||
                (overrides.layers == Overrides::Layers::Preventive && safeguard.mitigative)) {
                continue;
            }
            const auto pfd = pfdOf(safeguard, layer, overrides, m_path.designs);
            Step step{.layer = &layer, .factor = pfd.value_or(1)};
            if (pfd && frequency && capped) {
                if (const auto cap = demandCap(safeguard); cap && *frequency > *cap) {
                    frequency = step.cappedTo = cap;
                }
            }
            take(step);
        }
    }

    void toTheEnd(const Overrides& overrides)
    {
        enablers(true);
        layers(overrides);
        enablers(false);
    }

    std::optional<double> frequency;

private:
    void take(Step step)
    {
        if (frequency && step.factor) {
            *frequency *= *step.factor;
        }
        // A product that overflows, or underflows to a zero that would pass any target, is not known.
        if (!step.factor || (frequency && !std::isnormal(*frequency))) {
            frequency.reset();
        }
        step.frequency = frequency;
        if (m_steps) {
            m_steps->push_back(step);
        }
    }

    const Path& m_path;
    std::vector<Step>* m_steps;
};

} // namespace

CauseFrequency frequencyOf(const Study& study, const Cause& cause)
{
    if (cause.frequency) {
        return {cause.frequency, FrequencySource::Stated};
    }
    if (cause.opportunitiesPerYear && cause.errorProbability) {
        const double product = *cause.opportunitiesPerYear * *cause.errorProbability;
        return {std::isnormal(product) ? std::optional(product) : std::nullopt,
                FrequencySource::Opportunities};
    }
    // Half a product is a blank, which the initiator must not fill.
    if (cause.opportunitiesPerYear || cause.errorProbability) {
        return {};
    }
    if (const auto* initiator = study.find<Initiator>(cause.initiator)) {
        return {initiator->frequency, FrequencySource::Initiator};
    }
    return {};
}

bool isSameEvent(const Cause& a, const Cause& b)
{
    return a.initiator != Id::None && b.initiator != Id::None
               ? a.initiator == b.initiator
               : folded(a.description) == folded(b.description);
}

const Cause* counterpartOf(const Cause& cause, const Scenario& other)
{
    const auto found =
        std::ranges::find_if(other.causes, [&cause](const Cause& each) { return isSameEvent(cause, each); });
    return found == other.causes.end() ? nullptr : &*found;
}

QList<const Cause*> causesUnderstatedBy(const Study& study, const Scenario& successCase)
{
    const auto* parent = study.find<Scenario>(successCase.successOf);
    if (!parent) {
        return {};
    }
    QList<const Cause*> understated;
    for (const Cause& cause : parent->causes) {
        const Cause* own = counterpartOf(cause, successCase);
        const auto theirs = frequencyOf(study, cause).perYear;
        const auto ours = own ? frequencyOf(study, *own).perYear : std::nullopt;
        if (!own || (ours && theirs && !atLeast(*ours, *theirs))) {
            understated << &cause;
        }
    }
    return understated;
}

CreditedPfd creditedPfd(const Safeguard& safeguard, const Layer* layer, const DesignFigures& designs)
{
    if (safeguard.toBeDetermined) {
        return {1, PfdSource::ToBeDetermined};
    }
    CreditedPfd claim;
    if (layer && layer->pfd) {
        claim = {layer->pfd, PfdSource::Layer};
    } else if (safeguard.pfd) {
        claim = {safeguard.pfd, PfdSource::Safeguard};
    }
    if (safeguard.design.empty()) {
        return claim;
    }
    if (!claim.value) {
        const auto design = designs.pfdOf(safeguard);
        return design ? CreditedPfd{design, PfdSource::Design} : claim;
    }
    if (const double floor = designs.floorOf(safeguard); !atLeast(*claim.value, floor)) {
        return {floor, PfdSource::DesignFloor};
    }
    return claim;
}

std::optional<double> demandCap(const Safeguard& safeguard)
{
    if (!safeguard.testIntervalYears || !safeguard.design.empty() || safeguard.needsAPerson()) {
        return std::nullopt;
    }
    // The interval counts as a year at most, so that testing less often buys no credit.
    return 2 / std::min(*safeguard.testIntervalYears, 1.0);
}

std::optional<double> Path::frequency(const Overrides& overrides) const
{
    Walk walk(*this, nullptr);
    walk.toTheEnd(overrides);
    return walk.frequency;
}

std::vector<Step> Path::steps() const
{
    std::vector<Step> steps;
    Walk(*this, &steps).toTheEnd({});
    return steps;
}

std::optional<double> Path::demandOn(Id safeguard) const
{
    Walk walk(*this, nullptr);
    walk.enablers(true);
    walk.layers({}, safeguard);
    return walk.frequency;
}

std::optional<double> Path::atTopEvent() const
{
    Walk walk(*this, nullptr);
    walk.enablers(true);
    walk.layers({.layers = Overrides::Layers::Preventive});
    return walk.frequency;
}

bool Path::credits(Id safeguard) const
{
    const Layer* layer = cause.layerOf(safeguard);
    return layer && layer->credited() && actsOn(layer->receptors, receptor);
}

} // namespace lopa
