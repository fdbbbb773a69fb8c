#pragma once

#include "core/work/progress.h"
#include "ui/document/document.h"
#include "ui/page/dialogs.h"
#include "ui/page/page.h"

namespace lopa {

/// Asks where to export, suggesting `fileName` beside the study; then writes, and says so. Does nothing if
/// the user cancels. An Error from `write` passes through.
void exportFile(Document& document, Dialogs& dialogs, const QString& title, const QString& fileName,
                const QString& filter, const std::function<void(const QString& path)>& write);

/// The same for long work, which goes on while the window does. The suggested name is the study's, with
/// `suffix`. `write` runs on another thread, so it must hold its own copy of what it writes.
void exportInBackground(Context& context, const QString& title, const QString& suffix, const QString& filter,
                        const std::function<void(const QString& path, Progress&)>& write);
/// The same, to a path that is already chosen.
void startExport(Context& context, const QString& path,
                 const std::function<void(const QString& path, Progress&)>& write);
/// Throws Error during a what-if, or while an export is under way.
void expectReadyToExport(const Context& context);

} // namespace lopa
