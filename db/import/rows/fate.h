#pragma once

#include <QString>
#include <cstdint>

namespace lopa {

/// What became of a cell.
enum class Fate : std::uint8_t {
    Read,
    Heading,
    Note,
    Compared, ///< one of the sheet's own results
    Reported,
    // Passed over, each for its reason.
    Nothing,
    Title,
    Total,
    Aside,
    OtherHeadings,
    LeftOut,
    NotChosen,
    OtherSheet,
};

constexpr bool isPassedOver(Fate fate)
{
    return fate >= Fate::Nothing;
}

/// Such as "kept as a note", or the reason that it was passed over.
QString fateText(Fate fate);

} // namespace lopa
