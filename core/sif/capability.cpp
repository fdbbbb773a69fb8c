#include "core/sif/capability.h"

#include "core/sif/channels.h"
#include "core/sif/tolerance.h"
#include "core/text/tr.h"
#include <array>

namespace lopa {

std::optional<double> safeFailureFraction(const FailureData& element)
{
    if (!element.lambdaS || !element.lambdaDu) {
        return std::nullopt;
    }
    const double safe = *element.lambdaS + element.lambdaDd.value_or(0);
    return safe / (safe + *element.lambdaDu);
}

SilLimit route1HLimit(const FailureData& element, int faultTolerance)
{
    using ByTolerance = std::array<int, 3>;
    static constexpr std::array<ByTolerance, 4> typeA{{{1, 2, 3}, {2, 3, 4}, {3, 4, 4}, {3, 4, 4}}};
    static constexpr std::array<ByTolerance, 4> typeB{{{0, 1, 2}, {1, 2, 3}, {2, 3, 4}, {3, 4, 4}}};
    const auto fraction = safeFailureFraction(element);
    // A blank takes the best that it could be, which gives only an upper limit.
    const auto band = std::ranges::count_if(
        std::array{0.6, 0.9, 0.99}, [&fraction](double edge) { return atLeast(fraction.value_or(1), edge); });
    return {(element.deviceType == DeviceType::B ? typeB : typeA).at(band).at(std::min(faultTolerance, 2)),
            fraction && element.deviceType};
}

SilLimit architectureOf(const Subsystem& subsystem, ArchitectureRoute route, bool highDemand)
{
    const int tolerance = subsystem.vote.faultTolerance();
    if (subsystem.certifiedSil) {
        return {*subsystem.certifiedSil};
    }
    if (route == ArchitectureRoute::Iec61511) {
        return {tolerance == 0 && highDemand ? 1 : std::min(2 + tolerance, 4)};
    }
    SilLimit limit;
    for (const Element* element : elementsOf(subsystem)) {
        limit.lowerTo(route1HLimit(*element, tolerance));
    }
    return limit;
}

SilLimit capabilityOf(const Subsystem& subsystem)
{
    SilLimit limit{std::min(subsystem.certifiedSil.value_or(4), subsystem.systematicCapability.value_or(4))};
    for (const Element* element : elementsOf(subsystem)) {
        limit.lowerTo({element->systematicCapability.value_or(4),
                       element->systematicCapability || subsystem.certifiedSil});
    }
    return limit;
}

bool lacksFaultTolerance(const Subsystem& subsystem, ArchitectureRoute route, bool highDemand, int sil)
{
    SilLimit limit = architectureOf(subsystem, route, highDemand);
    if (!limit.assessed) {
        limit.lowerTo(architectureOf(subsystem, ArchitectureRoute::Iec61511, highDemand));
    }
    return limit.atMost < std::min(sil, 4);
}

QString uncheckedBy(ArchitectureRoute route)
{
    return route == ArchitectureRoute::Iec61511
               ? Tr::tr("IEC 61511 also asks for a diagnostic coverage of 60 % in programmable devices, and "
                        "for field data at 70 % confidence.")
               : Tr::tr("Route 1H also asks that λS leave out failures with no effect, and that a fault "
                        "which diagnostics find be acted on in time.");
}

} // namespace lopa
