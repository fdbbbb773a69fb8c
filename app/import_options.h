#pragma once

#include "app/arguments.h"
#include "db/import/import.h"

namespace lopa {

/// Throws Error, naming the option.
ImportChoices importChoicesFrom(const ImportArguments& given);

} // namespace lopa
