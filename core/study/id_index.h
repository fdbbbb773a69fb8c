#pragma once

#include "core/study/record.h"

#include <algorithm>

namespace lopa {

/// Adds an id to a key's list, or takes it out. Lists stay sorted, so that nothing depends on the order of
/// the edits.
template <class Lists, class Key>
void setMember(Lists& lists, const Key& key, Id member, bool present)
{
    IdList& list = lists[key];
    if (present && !list.isEmpty() && list.constLast() == member) {
        return;
    }
    const auto place = std::lower_bound(list.cbegin(), list.cend(), member);
    const bool found = place != list.cend() && *place == member;
    if (present && !found) {
        list.insert(place, member);
    } else if (!present && found) {
        list.erase(place);
    }
    if (list.isEmpty()) {
        lists.remove(key);
    }
}

} // namespace lopa
