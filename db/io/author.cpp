#include "db/io/author.h"

#include <QDir>
#include <QFileInfo>
#include <QSettings>
#include <mutex>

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

/// Every edit asks, and reading the settings goes to the disk. An export's thread asks too, for its lock.
std::mutex knownNameMutex;

QString& knownName()
{
    static QString name = lookUpName();
    return name;
}

} // namespace

QString authorName()
{
    const std::scoped_lock guard(knownNameMutex);
    return knownName();
}

void setAuthorName(const QString& name)
{
    QSettings().setValue("author", name.simplified());
    const std::scoped_lock guard(knownNameMutex);
    knownName() = lookUpName();
}

} // namespace lopa
