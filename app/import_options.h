#pragma once

#include "app/arguments.h"
#include "db/import/import.h"

namespace lopa {

/// Throws Error, naming the option.
ImportChoices importChoicesFrom(const ImportArguments& given);

/// The options that would settle what the import left open.
QStringList optionsFor(const Imported& imported, const ImportChoices& choices);

} // namespace lopa
