#pragma once

#include "core/study/record.h"
#include <QHash>
#include <algorithm>

namespace lopa {

/// Adds an id to a key's list, or takes it out. Lists stay sorted, so that nothing depends on the order of
/// the edits.
template <class Key>
void setMember(QHash<Key, IdList>& lists, const Key& key, Id member, bool present)
{
    IdList& list = lists[key];
    if (present && !list.isEmpty() && list.constLast() == member) {
        return;
    }
    const auto place = std::lower_bound(list.begin(), list.end(), member);
    const bool found = place != list.end() && *place == member;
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
