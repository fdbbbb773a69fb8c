#include "core/sif/device_data.h"

#include "core/sif/terms.h"
#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"

namespace lopa {

void pick(Element& element, const Device& device)
{
    const Element own = element;
    static_cast<FailureData&>(element) = static_cast<const FailureData&>(device);
    element.id = own.id;
    element.device = device.id;
    element.name = own.name.isEmpty() ? device.name : own.name;
    // Coverages depend on the site's tests too, so a device without them leaves those that were entered.
    if (!device.coverage) {
        element.coverage = own.coverage;
    }
    if (!device.partialCoverage) {
        element.partialCoverage = own.partialCoverage;
    }
}

QStringList claimsBeyond(const Subsystem& subsystem, const Element& element, const Device& device)
{
    QStringList claims;
    if (element.lambdaDu && device.lambdaDu && !atLeast(*element.lambdaDu, *device.lambdaDu)) {
        claims << Tr::tr("its λDU of %1 is below the %2")
                      .arg(statedScientific(*element.lambdaDu), statedScientific(*device.lambdaDu));
    }
    const auto above = [&claims](const QString& what, std::optional<double> own,
                                 std::optional<double> given) {
        if (own && given && !atMost(*own, *given)) {
            claims << Tr::tr("its %1 of %2 is above the %3").arg(what, plainText(*own), plainText(*given));
        }
    };
    const Rates rates = ratesOf(subsystem, element);
    above(Tr::tr("test coverage"), rates.coverage, device.coverage);
    above(Tr::tr("partial coverage"), rates.partial, device.partialCoverage);
    above(Tr::tr("systematic capability"), element.systematicCapability, device.systematicCapability);
    if (element.deviceType == DeviceType::A && device.deviceType == DeviceType::B) {
        claims << Tr::tr("it is of type A, against the type B");
    }
    return claims;
}

} // namespace lopa
