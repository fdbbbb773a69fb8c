#pragma once

#include "core/merge/copies.h"
#include "core/schema/walk.h"

namespace lopa {

/// Something that both copies changed, in words. Ours has stayed.
struct Clash {
    Address address; ///< it may be gone
    QString record;
    QString field;
    QString ours;
    QString theirs;
};

struct Woven {
    Study study;
    QList<Clash> clashes;
    QStringList notes;
};

/// The valid study that has what both copies did, record by record and field by field. The states of
/// scenarios are left as ours.
Woven weave(const Copies& copies);

/// A scenario's state and who approved it, which follow from the rest and never clash.
bool isOfApproval(const Field& field);

} // namespace lopa
