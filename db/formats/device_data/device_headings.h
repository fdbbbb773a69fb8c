#pragma once

#include <QStringList>
#include <optional>

namespace lopa {

/// Those up to Source are text, and may have several columns.
enum class DeviceFigure : std::uint8_t {
    None,
    Name,
    Description,
    PriorUse,
    Source,
    LambdaDu,
    LambdaDd,
    LambdaS,
    LambdaSd,
    LambdaSu,
    Coverage,
    PartialCoverage,
    Capability,
    Type,
    TypeOrKind
};

struct DeviceHeading {
    DeviceFigure figure = DeviceFigure::None;
    std::optional<double> scale; ///< of the unit that it names: to per hour, or to a share
    QStringList unknown;         ///< words in the heading of a rate that may change its meaning
};

DeviceHeading deviceHeadingOf(const QString& text);

} // namespace lopa
