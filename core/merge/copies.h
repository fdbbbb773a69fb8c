#pragma once

#include "core/change/history.h"
#include "core/schema/schema.h"
#include <QSet>

namespace lopa {

/// What one copy of a study has had done to it since it parted from the other.
struct Doings {
    QSet<Id> added; ///< with all that is nested in them, and those that were moved to another owner
    QSet<std::pair<Id, const Field*>> changed;
    QSet<Id> reordered; ///< records whose lists were, and top-level ones that were moved
    QSet<Id> thinned;   ///< records that have lost one that was nested in them

    bool hasChanged(const Record& record, const Field& field) const
    {
        return changed.contains({record.id, &field});
    }
};

/// Two copies, in which a record that both have kept from their base has one id: that in ours.
struct Copies {
    Study ours;
    Study theirs;
    Doings byUs;
    Doings byThem;
};

/// Records are matched by their ids if `idsMayHold` and nothing speaks against that, and else as a comparison
/// matches them.
Copies copiesFromBase(const Study& base, const Study& ours, const Study& theirs, bool idsMayHold);
/// From the entries that each history has after those that they share. Nothing unless they explain every
/// difference.
std::optional<Copies> copiesFromHistory(const StudyFile& ours, const StudyFile& theirs);

/// Throws Error, naming both, unless `copy` may be a copy of `study`.
void expectCopyOf(const Study& study, const Study& copy);

/// Each record of a study, nested or not, by its id.
struct Held {
    const Record* record = nullptr;
    const Schema* schema = nullptr;
    Id owner = Id::None;
};
QHash<Id, Held> recordsById(const Study& study);

} // namespace lopa
