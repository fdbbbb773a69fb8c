#pragma once

#include "core/edits/adoption.h"

namespace lopa {

/// A company's failure data, a row for each device, as a library to adopt. Columns that are not read are
/// named in `warnings`. Throws Error, naming the cell, if a figure or its unit is in doubt.
CompanyLibrary readDeviceSheet(const QByteArray& bytes, QStringList& warnings);

} // namespace lopa
