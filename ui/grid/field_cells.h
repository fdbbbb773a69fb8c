#pragma once

#include "ui/document/document.h"
#include "ui/grid/grid_model.h"

namespace lopa {

// Any field of any record as a cell, from its description in the schema.

CellLook fieldLook(const Study& study, const Field& field, const Record& record);

/// Nothing if the record is gone.
std::optional<CellEntry> fieldEntry(const Document& document, const Study& study, const Address& address,
                                    const Field& field);

GridColumn fieldColumn(const Field& field);

} // namespace lopa
