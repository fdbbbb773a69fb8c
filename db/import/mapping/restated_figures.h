#pragma once

#include "db/import/mapping/mapping.h"

namespace lopa {

// Columns that only their figures show to be no further protection.

/// An "RRF" that is always one over the PFD on its left is that layer's, not the sheet's result.
void findRestatedPfds(const Sheet& sheet, Mapping& mapping);
/// A PFD with no name of its own that is always the product of those before it is their total. The columns
/// must be in their groups.
void findProducts(const Sheet& sheet, Mapping& mapping);

} // namespace lopa
