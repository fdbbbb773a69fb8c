#include "ui/document/author.h"

#include <QDir>
#include <QFileInfo>
#include <QSettings>

namespace lopa {

QString authorName()
{
    for (const QString& name : {QSettings().value("author").toString(), qEnvironmentVariable("USER"),
                                qEnvironmentVariable("USERNAME")}) {
        if (!name.isEmpty()) {
            return name;
        }
    }
    return QFileInfo(QDir::homePath()).owner();
}

void setAuthorName(const QString& name)
{
    QSettings().setValue("author", name.simplified());
}

} // namespace lopa
