#pragma once

#include "ui/document/document.h"
#include "ui/shell/dialogs.h"

namespace lopa {

/// Asks where to export, suggesting `fileName` beside the study; then writes, and says so. Does nothing if
/// the user cancels. An Error from `write` passes through.
void exportFile(Document& document, Dialogs& dialogs, const QString& title, const QString& fileName,
                const QString& filter, const std::function<void(const QString& path)>& write);

} // namespace lopa
