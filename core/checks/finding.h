#pragma once

#include "core/risk/results.h"
#include "core/schema/rule_table.h"
#include "core/schema/walk.h"

namespace lopa {

struct Finding {
    Rule rule = Rule::Incomplete;
    Address address; ///< what it concerns; the study's About for the study as a whole
    Id safeguard = Id::None;
    QString message;
    QString values; ///< what a waiver must match
    Id waiver = Id::None;
    IdList layers; ///< those at fault. One about a safeguard concerns all its layers, and lists none
    Gravity level = Gravity::Note;

    Gravity gravity() const { return level; }
    bool isOpenError() const { return open() && level == Gravity::Error; }
    bool concerns(const Layer& layer) const
    {
        return scenario() == Id::None ? safeguard == layer.safeguard : layers.contains(layer.id);
    }
    Id scenario() const { return address.table == Table::Scenarios ? address.top : Id::None; }
    Id initiator() const { return address.table == Table::Initiators ? address.top : Id::None; }
    bool open() const { return waiver == Id::None; }
    bool operator==(const Finding&) const = default;
};

/// A standing needs only the errors and layer-order, and most findings are neither.
enum class Sought : std::uint8_t { Everything, Errors };

using FindingList = QList<Finding>;

/// That of the safeguard or the initiator which it concerns, if any.
QString tagOf(const Study& study, const Finding& finding);
/// "1.2, cause 2", a tag, or "The study".
QString placeOf(const Study& study, const Finding& finding);

/// What is wrong, in a few words: "LAH-1 is not independent". For an error.
QString briefOf(const Study& study, const Finding& finding);

} // namespace lopa
