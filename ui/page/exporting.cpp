#include "ui/page/exporting.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/io/file_io.h"
#include "ui/page/jobs.h"

#include <QDir>
#include <QGuiApplication>
#include <QScopeGuard>

namespace lopa {

namespace {

QString choosePath(const Document& document, Dialogs& dialogs, const QString& title, QString fileName,
                   const QString& filter)
{
    // A tag or a title may hold signs that a file's name may not.
    static const QRegularExpression forbidden(R"([\\/:*?"<>|])");
    QString path = dialogs.chooseNew(
        title, QFileInfo(document.storage().path()).dir().filePath(fileName.replace(forbidden, "-")), filter);
    if (!path.isEmpty() && isSameFile(path, document.storage().path())) {
        throw Error(Tr::tr("That is the open study. Choose another name."));
    }
    return path;
}

void tellWritten(Document& document, const QString& path)
{
    document.tell(Tr::tr("Wrote %1").arg(QDir::toNativeSeparators(path)));
}

} // namespace

void exportFile(Document& document, Dialogs& dialogs, const QString& title, const QString& fileName,
                const QString& filter, const std::function<void(const QString& path)>& write)
{
    const QString path = choosePath(document, dialogs, title, fileName, filter);
    if (path.isEmpty()) {
        return;
    }
    QGuiApplication::setOverrideCursor(Qt::WaitCursor);
    const auto restoreCursor = qScopeGuard(QGuiApplication::restoreOverrideCursor);
    write(path);
    tellWritten(document, path);
}

void expectReadyToExport(const Context& context)
{
    context.document.expectStoredState();
    if (context.jobs.busy()) {
        throw Error(Tr::tr("Another export is under way. Wait for it, or stop it."));
    }
}

void startExport(Context& context, const QString& path,
                 const std::function<void(const QString& path, Progress&)>& write)
{
    context.jobs.start(Tr::tr("Writing %1").arg(QFileInfo(path).fileName()), std::bind_front(write, path),
                       [&document = context.document, path] { tellWritten(document, path); });
}

void exportInBackground(Context& context, const QString& title, const QString& suffix, const QString& filter,
                        const std::function<void(const QString& path, Progress&)>& write)
{
    expectReadyToExport(context);
    const Document& document = context.document;
    const QString path = choosePath(document, context.dialogs, title,
                                    QFileInfo(document.storage().path()).completeBaseName() + suffix, filter);
    if (!path.isEmpty()) {
        startExport(context, path, write);
    }
}

} // namespace lopa
