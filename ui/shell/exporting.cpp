#include "ui/shell/exporting.h"

#include "core/text/tr.h"

#include <QDir>
#include <QGuiApplication>
#include <QScopeGuard>

namespace lopa {

void exportFile(Document& document, Dialogs& dialogs, const QString& title, const QString& fileName,
                const QString& filter, const std::function<void(const QString& path)>& write)
{
    const QString path =
        dialogs.chooseNew(title, QFileInfo(document.storage().path()).dir().filePath(fileName), filter);
    if (path.isEmpty()) {
        return;
    }
    QGuiApplication::setOverrideCursor(Qt::WaitCursor);
    const auto restoreCursor = qScopeGuard(QGuiApplication::restoreOverrideCursor);
    write(path);
    document.tell(Tr::tr("Wrote %1").arg(QDir::toNativeSeparators(path)));
}

} // namespace lopa
