#pragma once

#include "ui/document/document.h"
#include "ui/page/dialogs.h"
#include "ui/page/page.h"

namespace lopa {

// What the File menu does. Each throws Error; those that make a study return its path, or nothing if
// cancelled.

QString createStudy(Dialogs& dialogs);
/// Into the user's documents, under a free name, with no question asked.
QString copyExample();
QString chooseStudy(Dialogs& dialogs);
QString chooseImport(Dialogs& dialogs);

/// A refusal mentions the backups, if there are any.
std::unique_ptr<Document> openDocument(const QString& path, bool readOnly, const QString& revision);
void saveElsewhere(Document& document, Dialogs& dialogs);
void exportStudy(Context& context, const QString& suffix, const QString& filter);
/// The table that has the keyboard, as CSV.
void exportFocusedGrid(const QWidget& window, Dialogs& dialogs);

/// Whether the study may be closed. Asks if it has work that is not on disk.
bool mayClose(Document& document, Dialogs& dialogs);

/// Says who has the study, and asks.
bool mayTakeOver(const Document& document, Dialogs& dialogs);

} // namespace lopa
