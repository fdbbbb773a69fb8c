#pragma once

#include "ui/page/dialogs.h"

#include <QDir>

namespace lopa {

/// "NAME.lopa" in the folder, or "NAME 2.lopa" if that is taken.
QString freePath(const QDir& folder, const QString& name);
QDir documentsFolder();
/// For a file dialog.
QString studyFilter();
/// Asks where to keep a new study. Empty if the user cancels.
QString chooseNewStudy(Dialogs& dialogs, const QString& name, const QString& folder = {});

} // namespace lopa
