#include "tests/fuzz/targets.h"

#include "core/checks/findings.h"
#include "core/schema/validation.h"
#include "core/text/error.h"
#include "core/text/number_parser.h"
#include "db/formats/device_data/device_sheet.h"
#include "db/formats/event_log/event_log.h"
#include "db/formats/json/study_json.h"
#include "db/formats/review/action_sheet.h"
#include "db/formats/review/comments_file.h"
#include "db/import/import.h"
#include "db/study_files/shipped.h"
#include "tests/support/workbooks.h"

namespace lopa::test {
namespace {

/// Whether it was accepted.
bool accepted(const std::function<void()>& work)
{
    try {
        work();
        return true;
    } catch (const Error&) {
        return false;
    }
}

void use(const Study& study)
{
    validateStudy(study);
    const Findings findings(study, Results(study), {}, {});
}

void import(const QString& name, const QByteArray& bytes)
{
    static const Study blank = blankStudy();
    Draft draft(blank);
    if (accepted([&] { importInto(draft, readImportSource(name, bytes), {}); })) {
        use(draft.study());
    }
}

} // namespace

void fuzzNumber(const QByteArray& bytes)
{
    for (int quantity = 0; quantity <= static_cast<int>(Quantity::Signed); ++quantity) {
        ParsedNumber parsed;
        accepted([&] {
            parsed = parseNumber(QString::fromUtf8(bytes), static_cast<Quantity>(quantity),
                                 static_cast<DecimalMark>(bytes.size() % 3));
        });
        if (parsed.value) {
            checkRange(*parsed.value, static_cast<Quantity>(quantity));
        }
    }
}

void fuzzCsv(const QByteArray& bytes)
{
    import("fuzz.csv", bytes);
    QStringList warnings;
    accepted([&] { readActionSheet(bytes); });
    accepted([&] { readEventLog(bytes); });
    CompanyLibrary devices;
    if (accepted([&] { devices = readDeviceSheet(bytes, warnings); })) {
        validateStudy(devices.contents);
    }
}

void fuzzXlsx(const QByteArray& bytes)
{
    const QList<QByteArray> parts = bytes.split('\0');
    import("fuzz.xlsx", bytes.startsWith("PK") ? bytes
                                               : workbookOf(QString::fromUtf8(parts.value(0)),
                                                            QString::fromUtf8(parts.value(1))));
}

void fuzzOds(const QByteArray& bytes)
{
    import("fuzz.ods", bytes.startsWith("PK") ? bytes : odsOf(QString::fromUtf8(bytes)));
}

void fuzzDocx(const QByteArray& bytes)
{
    import("fuzz.docx", bytes.startsWith("PK") ? bytes : docxOf(QString::fromUtf8(bytes)));
}

void fuzzJson(const QByteArray& bytes)
{
    QStringList warnings;
    StudyFile file;
    if (accepted([&] { file = readStudyJson(bytes, warnings); })) {
        use(file.study);
    }
    import("fuzz.opha", bytes);
    accepted([&] { readCommentsFile(bytes); });
}

} // namespace lopa::test
