#include "ui/document/author.h"

#include <QDir>
#include <QFileInfo>
#include <QSettings>

namespace lopa {
namespace {

QString lookUpName()
{
    for (const QString& name : {QSettings().value("author").toString(), qEnvironmentVariable("USER"),
                                qEnvironmentVariable("USERNAME")}) {
        if (!name.isEmpty()) {
            return name;
        }
    }
    return QFileInfo(QDir::homePath()).owner();
}

/// Every edit asks, and reading the settings goes to the disk.
QString& knownName()
{
    static QString name = lookUpName();
    return name;
}

} // namespace

QString authorName()
{
    return knownName();
}

void setAuthorName(const QString& name)
{
    QSettings().setValue("author", name.simplified());
    knownName() = lookUpName();
}

} // namespace lopa
