#include "core/analysis/change_place.h"

#include <algorithm>

namespace lopa {
namespace {

/// Nothing if only its state differs, which is a side effect of an edit elsewhere.
std::optional<Address> placeWithin(const Scenario* before, const Scenario& after)
{
    if (!before) {
        return Address::of(after);
    }
    for (const Cause& cause : after.causes) {
        if (const Cause* old = findById(before->causes, cause.id); !old || !(*old == cause)) {
            return Address::of(after).child(cause.id);
        }
    }
    Scenario masked = after;
    masked.state = before->state;
    return masked == *before ? std::nullopt : std::optional(Address::of(after));
}

} // namespace

Address placeOfChange(const Change& change, Id preferred)
{
    std::optional<Address> place;
    for (const Edit& edit : change.edits) {
        if (edit.table == Table::Scenarios && edit.after && (!place || edit.id() == preferred)) {
            const auto within = placeWithin(static_cast<const Scenario*>(edit.before.get()),
                                            static_cast<const Scenario&>(*edit.after));
            place = within ? within : place;
        }
    }
    if (place || change.empty()) {
        return place.value_or(Address());
    }
    const auto other =
        std::ranges::find_if(change.edits, [](const Edit& edit) { return edit.table != Table::Scenarios; });
    const Edit& first = other == change.edits.end() ? change.edits.front() : *other;
    return {first.table, first.id(), first.id()};
}

} // namespace lopa
