#include "app/commands.h"
#include "app/console.h"
#include "core/text/dates.h"
#include "core/text/tr.h"
#include "db/formats/json/json.h"
#include "db/store/backups.h"

#include <QDir>

namespace lopa {

Exit runBackups(const Arguments& arguments)
{
    Json root{{"backups", Json::array()}};
    TextRows rows{{Tr::tr("Made"), Tr::tr("Study"), Tr::tr("Backup")}};
    for (const Backup& each : listBackups(arguments.study)) {
        root["backups"].push_back({{"time", toJson(siteTimeText(each.time))},
                                   {"study", toJson(each.study)},
                                   {"path", toJson(each.path)}});
        rows.append({momentText(each.time), QDir::toNativeSeparators(each.study),
                     QDir::toNativeSeparators(each.path)});
    }
    if (arguments.json) {
        print(jsonBytes(root));
    } else if (rows.size() == 1) {
        printLine(Tr::tr("There are no backups in %1.").arg(QDir::toNativeSeparators(backupFolder())));
    } else {
        printTable(rows);
        printLine(Tr::tr("\nTo restore one: lopa convert BACKUP -o restored.lopa"));
    }
    return Exit::Done;
}

} // namespace lopa
