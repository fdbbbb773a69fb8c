#pragma once

#include "ui/page/record_table.h"

namespace lopa {

/// Sends the open actions to their owners as a workbook, and takes in their answers.
void addOwnerSheetCommands(RecordTable& actions, Context& context);

} // namespace lopa
