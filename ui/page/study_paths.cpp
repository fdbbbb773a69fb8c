#include "ui/page/study_paths.h"

#include "core/text/tr.h"

#include <QStandardPaths>

namespace lopa {

QString freePath(const QDir& folder, const QString& name)
{
    QString path = folder.filePath(name + ".lopa");
    for (int copy = 2; QFile::exists(path); ++copy) {
        path = folder.filePath(QString("%1 %2.lopa").arg(name, QString::number(copy)));
    }
    return path;
}

QDir documentsFolder()
{
    const QDir documents(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
    return documents.exists() ? documents : QDir::home();
}

QString studyFilter()
{
    return Tr::tr("LOPA study (*.lopa)");
}

QString chooseNewStudy(Dialogs& dialogs, const QString& name, const QString& folder)
{
    return dialogs.chooseNew(Tr::tr("Where to keep the new study"),
                             freePath(QFileInfo(folder).isDir() ? folder : documentsFolder(), name),
                             studyFilter());
}

} // namespace lopa
