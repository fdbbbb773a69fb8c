#include "core/risk/path.h"

#include "core/sif/tolerance.h"
#include "core/text/words.h"

#include <limits>

namespace lopa {
namespace {

// Along a path, a figure that is not known is NaN. With std::optional, copying took more time than all else.
constexpr double notKnown = std::numeric_limits<double>::quiet_NaN();

std::optional<double> ifKnown(double figure)
{
    return std::isnan(figure) ? std::nullopt : std::optional(figure);
}

struct Credit {
    double pfd = notKnown;
    PfdSource source = PfdSource::None;
};

Credit creditOf(const Safeguard& safeguard, const Layer* layer, const DesignFigures& designs)
{
    if (safeguard.toBeDetermined) {
        return {1, PfdSource::ToBeDetermined};
    }
    Credit claim;
    if (layer && layer->pfd) {
        claim = {*layer->pfd, PfdSource::Layer};
    } else if (safeguard.pfd) {
        claim = {*safeguard.pfd, PfdSource::Safeguard};
    }
    if (safeguard.design.empty()) {
        return claim;
    }
    if (claim.source == PfdSource::None) {
        const auto design = designs.pfdOf(safeguard);
        return design ? Credit{*design, PfdSource::Design} : claim;
    }
    if (const double floor = designs.floorOf(safeguard); !atLeast(claim.pfd, floor)) {
        return {floor, PfdSource::DesignFloor};
    }
    return claim;
}

/// Not known for a layer that gives no credit, not even by the high-demand cap.
double pfdOf(const Safeguard& safeguard, const Layer& layer, const Overrides& overrides,
             const DesignFigures& designs)
{
    if (layer.safeguard == overrides.safeguard) {
        return overrides.pfd;
    }
    const Safeguard* degraded = findById(overrides.degraded, safeguard.id);
    double pfd =
        safeguard.toBeDetermined ? notKnown : creditOf(degraded ? *degraded : safeguard, &layer, designs).pfd;
    for (const auto& [id, better] : overrides.improved) {
        if (id == layer.safeguard) {
            pfd = std::min(ifKnown(pfd).value_or(1), better);
        }
    }
    return pfd;
}

/// Multiplies along a path, and lists the steps if asked to.
class Walk {
public:
    Walk(const Path& path, std::vector<Step>* steps)
        : m_path(path), m_steps(steps),
          m_frequency(frequencyOf(path.study, path.cause).perYear.value_or(notKnown))
    {
        if (m_steps) {
            m_steps->push_back({.factor = frequency(), .frequency = frequency()});
        }
    }

    std::optional<double> frequency() const { return ifKnown(m_frequency); }

    void enablers(bool beforeLayers)
    {
        for (const auto* list : {&m_path.scenario.enablers, &m_path.cause.enablers}) {
            for (const Enabler& enabler : *list) {
                if (actsBeforeLayers(enabler.kind) != beforeLayers ||
                    !actsOn(enabler.receptors, m_path.receptor)) {
                    continue;
                }
                multiply(enabler.value.value_or(notKnown));
                if (m_steps) {
                    m_steps->push_back(
                        {.enabler = &enabler, .factor = enabler.value, .frequency = frequency()});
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
                (overrides.layers == Overrides::Layers::Preventive && safeguard.mitigative) ||
                (overrides.upTo && actsBefore(*overrides.upTo, safeguard))) {
                continue;
            }
            const double pfd = pfdOf(safeguard, layer, overrides, m_path.designs);
            const bool gives = !std::isnan(pfd);
            const double cap = gives && capped ? demandCap(safeguard).value_or(HUGE_VAL) : HUGE_VAL;
            const bool overCap = m_frequency > cap;
            const double factor = gives ? pfd : 1;
            m_frequency = overCap ? cap : m_frequency;
            multiply(factor);
            if (m_steps) {
                m_steps->push_back({.layer = &layer,
                                    .factor = factor,
                                    .cappedTo = overCap ? std::optional(cap) : std::nullopt,
                                    .frequency = frequency()});
            }
        }
    }

    void toTheEnd(const Overrides& overrides)
    {
        enablers(true);
        layers(overrides);
        enablers(false);
    }

private:
    void multiply(double factor)
    {
        // A product that overflows, or underflows to a zero that would pass any target, is not known.
        const double product = m_frequency * factor;
        m_frequency = std::isnormal(product) ? product : notKnown;
    }

    const Path& m_path;
    std::vector<Step>* m_steps;
    double m_frequency;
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
    const Credit credit = creditOf(safeguard, layer, designs);
    return {ifKnown(credit.pfd), credit.source};
}

std::optional<double> demandCap(const Safeguard& safeguard)
{
    if (!safeguard.testIntervalYears || !safeguard.design.empty() || safeguard.needsAPerson()) {
        return std::nullopt;
    }
    // The interval counts as a year at most, so that testing less often buys no credit.
    return 2 / std::min(*safeguard.testIntervalYears, 1.0);
}

bool actsBefore(const Safeguard& early, const Safeguard& late)
{
    return (late.type == SafeguardType::Relief || late.mitigative) && !early.mitigative &&
           (early.type == SafeguardType::Bpcs || early.type == SafeguardType::Alarm ||
            early.type == SafeguardType::Sif);
}

std::optional<double> Path::frequency(const Overrides& overrides) const
{
    Walk walk(*this, nullptr);
    walk.toTheEnd(overrides);
    return walk.frequency();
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
    return walk.frequency();
}

std::optional<double> Path::demandInOrderOn(const Safeguard& safeguard) const
{
    Walk walk(*this, nullptr);
    walk.enablers(true);
    walk.layers({.upTo = &safeguard}, safeguard.id);
    return walk.frequency();
}

std::optional<double> Path::atTopEvent() const
{
    Walk walk(*this, nullptr);
    walk.enablers(true);
    walk.layers({.layers = Overrides::Layers::Preventive});
    return walk.frequency();
}

bool Path::credits(Id safeguard) const
{
    const Layer* layer = cause.layerOf(safeguard);
    return layer && layer->credited() && actsOn(layer->receptors, receptor);
}

} // namespace lopa
