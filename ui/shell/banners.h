#pragma once

#include "ui/document/document.h"
#include "ui/page/dialogs.h"

class QAction;
class QWidget;

namespace lopa {

// Each says its piece once, and for as long as it holds.

/// Why edits are off, or are not reaching the disk. `reopen` is told whether to take the study from its
/// holder.
QWidget* storageBanner(Document& document, QAction* saveAs, const std::function<void(bool takeOver)>& reopen);

/// That the file does not match its digest. `compare` is given the path of a backup.
QWidget* digestBanner(Document& document, Dialogs& dialogs,
                      const std::function<void(const QString&)>& compare);

/// That a backup has work which the file lacks. `merge` shows what merging that backup would do.
QWidget* lostWorkBanner(Document& document, Dialogs& dialogs,
                        const std::function<void(const QString&)>& merge);

} // namespace lopa
