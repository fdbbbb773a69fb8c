#include "app/commands.h"

#include "app/console.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/files/study_files.h"
#include "db/json/json.h"
#include "ui/report/report.h"

#include <QFileInfo>

namespace lopa {
namespace {

void checkOutput(const Arguments& arguments)
{
    const QFileInfo output(arguments.output);
    if (!output.exists()) {
        return;
    }
    if (output == QFileInfo(arguments.study)) {
        throw Error(Tr::tr("This is the study itself, which reading never changes.")).at(arguments.output);
    }
    if (!output.isFile()) {
        throw Error(Tr::tr("This is not an ordinary file.")).at(arguments.output);
    }
    if (!arguments.force) {
        throw Error(Tr::tr("It exists. Add --force to replace it.")).at(arguments.output);
    }
}

Exit reportWritten(const Arguments& arguments)
{
    if (arguments.json) {
        print(jsonBytes({{"output", toJson(arguments.output)}}));
    } else {
        printLine(Tr::tr("Wrote %1").arg(arguments.output));
    }
    return Exit::Done;
}

} // namespace

Exit runConvert(const Arguments& arguments)
{
    checkOutput(arguments);
    writeStudyFile(arguments.output,
                   readForCommand(arguments.study, arguments.revision, Reading::Everything));
    return reportWritten(arguments);
}

Exit runReport(const Arguments& arguments)
{
    checkOutput(arguments);
    writeReport(arguments.output, readForCommand(arguments.study, arguments.revision));
    return reportWritten(arguments);
}

} // namespace lopa
