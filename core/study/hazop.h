#pragma once

#include "core/study/record.h"

#include <QString>

namespace lopa {

/// A HAZOP row as it was last imported, so that a later import can tell the HAZOP's changes from the team's.
struct HazopRow : Record {
    static constexpr Table table = Table::HazopRows;
    QString reference;
    QString node;
    QString deviation;
    QString cause;
    QString consequence;
    QString safeguards;
    QString ranking;
    Id scenario = Id::None; ///< none if it was not taken to LOPA
    QString screening;      ///< its path through the risk graph, as "CB FA PA W3"
    QString screeningBasis;

    bool operator==(const HazopRow&) const = default;
};

} // namespace lopa
