#include "core/change/change.h"

#include <QSet>

namespace lopa {

bool Change::touches(Table table) const
{
    return std::ranges::find(edits, table, &Edit::table) != edits.end();
}

IdList Change::idsIn(Table table) const
{
    IdList ids;
    QSet<Id> seen;
    for (const Edit& edit : edits) {
        if (edit.table == table && !seen.contains(edit.id())) {
            seen.insert(edit.id());
            ids << edit.id();
        }
    }
    return ids;
}

void Change::applyTo(Study& study) const
{
    for (const Edit& edit : edits) {
        RecordList& records = study.list(edit.table);
        if (!edit.after) {
            records.remove(edit.position);
        } else if (!edit.before) {
            records.insert(edit.position, edit.after);
        } else {
            records.replace(edit.after);
        }
    }
    study.reserveIdsBelow(nextId);
}

Change Change::reversed() const
{
    Change back{name, {edits.rbegin(), edits.rend()}, nextId};
    for (Edit& edit : back.edits) {
        std::swap(edit.before, edit.after);
    }
    return back;
}

void Change::append(const Change& later)
{
    edits.insert(edits.end(), later.edits.begin(), later.edits.end());
    nextId = std::max(nextId, later.nextId);
}

} // namespace lopa
