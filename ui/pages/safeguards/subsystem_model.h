#pragma once

#include "ui/grid/record_model.h"

namespace lopa {

/// A row for each subsystem of a SIF, with the figures that a simple one needs.
RecordModel* subsystemModel(Document& document, const std::function<const Safeguard*()>& sif);

} // namespace lopa
