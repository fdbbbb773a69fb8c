#pragma once

#include "db/import/words/doubt.h"

namespace lopa {

/// The guesses that rows can call for. Those about a column come with the mapping.
enum class Guess : std::uint8_t {
    NoCount,
    TwoUnits,
    UnitInRemark,

    HeadingAbove,
    Remark,
    Answer,
    Interrupted,
    HiddenRow,
    UnnamedCause,
    UnlikeRows,
    OneNumber,
    OneTag,
    OtherSheet,
    ExportedStanding,
    Twice,
    Coloured,
    NamedElsewhere,
    Comment,
    Proposed,
    SheetWorse,
    TwoTargets,
    PeopleOnly,
};

Doubt doubtOf(Guess guess);

} // namespace lopa
