#pragma once

#include "core/study/study.h"

namespace lopa {

/// One top-level record before and after. No `before` is an insertion, and no `after` a removal.
struct Edit {
    Table table = Table::About;
    int position = 0;
    RecordPtr before;
    RecordPtr after;

    Id id() const { return (after ? after : before)->id; }
};

/// The only way in which an open study changes. Undo is the same change reversed.
struct Change {
    QString name;
    std::vector<Edit> edits;
    Id nextId = Id::None;

    bool empty() const { return edits.empty(); }
    bool touches(Table table) const;
    /// The ids that it touches in a table, each once.
    IdList idsIn(Table table) const;

    void applyTo(Study& study) const;
    Change reversed() const;
    void append(const Change& later);
};

} // namespace lopa
