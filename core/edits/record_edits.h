#pragma once

#include "core/change/draft.h"

namespace lopa {

// Edits that work on any record, through its schema.

/// Stores typed or pasted text in a field, with what follows from it: picking a library entry fills in
/// its figures, and a new initiator's tag enters the register. Throws Error.
void enterField(Draft& draft, const Address& address, const Field& field, const QString& text);

/// Adds a blank record after `after`, or at the end. If its kind needs a name it gets a free one.
Address addRecord(Draft& draft, Table table, Id after = Id::None);

/// The same for a record nested in `owner`.
Address addChild(Draft& draft, const Address& owner, const ChildList& list, Id after = Id::None);

/// Moves a record `steps` places among its siblings, if there is room.
void shiftRecord(Draft& draft, const Address& address, int steps);

/// Puts a copy, with new ids and a free name, straight after the record.
Address duplicateRecord(Draft& draft, const Address& address);

} // namespace lopa
