#include "db/import/import.h"

#include "core/schema/names.h"
#include "core/study/proceedings.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/assembly/sheet_check.h"
#include "db/import/open_pha/open_pha.h"

#include "db/import/layouts/layouts.h"
#include "db/import/summary.h"
#include "db/io/file_io.h"
#include <QFile>
#include <QFileInfo>
#include <future>

namespace lopa {
namespace {

void takeExtras(Draft& draft, const Lines& read, const QString& name, bool intoNewStudy, Imported& imported)
{
    const Study& extras = read.extras;
    if (intoNewStudy) {
        auto& about = draft.edit<About>(draft.study().about().id);
        const Id id = about.id;
        about = extras.about();
        about.id = id;
        about.title = about.title.isEmpty() ? QFileInfo(name).completeBaseName() : about.title;
        for (const Id shipped : extras.list(Table::Receptors).size() > 0
                                    ? draft.study().list(Table::Receptors).ids()
                                    : IdList()) {
            draft.remove(Table::Receptors, shipped);
        }
        for (const Receptor& receptor : extras.all<Receptor>()) {
            draft.insert(receptor);
        }
    }
    if (read.rules) {
        Rules stated = draft.study().rules();
        std::tie(stated.causeSummation, stated.silAtBoundary, stated.highDemandCap) =
            std::tie(read.rules->causeSummation, read.rules->silAtBoundary, read.rules->highDemandCap);
        if (intoNewStudy) {
            draft.edit<Rules>(stated.id) = stated;
        } else if (stated != draft.study().rules()) {
            imported.problems.append(
                {{}, Tr::tr("The sheet was worked out by other rules than this study's, which stand.")});
        }
    }
    QHash<Id, Id> members;
    for (const Member& member : extras.all<Member>()) {
        const Id known = idByName(draft.study(), schemaOf<Member>(), member.name);
        members.insert(member.id, known == Id::None ? draft.insert(member).id : known);
    }
    for (Meeting meeting : extras.all<Meeting>()) {
        std::ranges::transform(meeting.attendance, meeting.attendance.begin(),
                               [&members](Id id) { return members.value(id); });
        draft.insert(meeting);
    }
    for (const Table table : {Table::References, Table::ParkingLot}) {
        for (const RecordPtr& record : extras.list(table)) {
            draft.insert(table, *record);
        }
    }
}

void summariseChoice(Imported& imported)
{
    QStringList passed;
    std::array<int, 4> states{};
    for (const Candidate& each : std::as_const(imported.candidates)) {
        ++states.at(static_cast<size_t>(each.state));
        if (!each.chosen && !each.inStudy() && !each.lines.empty()) {
            passed << (each.row.reference.isEmpty() ? each.lines.front()->place : each.row.reference);
        }
    }
    if (states[0] < imported.candidates.size()) {
        imported.summary << Tr::tr(
                                "Since the last import: %1 new, %2 changed, %3 unchanged, %4 gone. What is "
                                "in the study is kept as it is; each change is a comment on its scenario.")
                                .arg(states[0])
                                .arg(states[1])
                                .arg(states[2])
                                .arg(states[3]);
        for (const Candidate& each : std::as_const(imported.candidates)) {
            if (each.state != Candidate::State::Same) {
                imported.summary << joinFilled({stateText(each) + u':', each.row.reference,
                                                QString("“%1”").arg(shortened(each.row.cause)), each.changes},
                                               " ");
            }
        }
    }
    if (!passed.isEmpty()) {
        imported.summary << Tr::tr("Left: %1 not chosen for LOPA: %2.")
                                .arg(counted(passed.size(), Tr::tr("%1 row"), Tr::tr("%1 rows")),
                                     firstFew(passed, 20));
    }
}

bool holdsOpenPha(const QByteArray& bytes)
{
    return bytes.left(8).contains('{') && !bytes.startsWith("PK") && bytes.contains("\"Nodes\"") &&
           bytes.contains("\"Settings\"");
}

/// Returns the lines that do not go to LOPA.
QSet<const Line*> chooseLines(const Study& study, const RowChoices& choices, Imported& imported)
{
    const Lines& read = *imported.lines;
    if (read.hazop || !choices.severities.isEmpty() || !choices.rankings.isEmpty() ||
        std::ranges::any_of(read.lines, [](const Line& line) { return line.needsLopa == false; })) {
        imported.candidates = candidatesOf(read, study, choices);
    }
    QSet<const Line*> passedOver;
    for (const Candidate& each : std::as_const(imported.candidates)) {
        passedOver +=
            each.chosen ? QSet<const Line*>() : QSet<const Line*>(each.lines.begin(), each.lines.end());
    }
    return passedOver;
}

void summarise(Imported& imported, const Assembly& assembly, int checked, const QSet<QString>& confirmed)
{
    const Lines& read = *imported.lines;
    const auto open = std::ranges::count_if(imported.guesses, [&confirmed](const GuessMade& each) {
        return !confirmed.contains(each.doubt.key);
    });
    imported.summary << Tr::tr("Read: %1, giving %2. %3%4.")
                            .arg(counted(std::ssize(read.lines), Tr::tr("%1 row"), Tr::tr("%1 rows")),
                                 assembly.counts,
                                 counted(imported.problems.size(), Tr::tr("%1 problem"),
                                         Tr::tr("%1 problems")),
                                 open == 0 ? QString()
                                           : counted(open, Tr::tr(", and %1 guess to confirm"),
                                                     Tr::tr(", and %1 guesses to confirm")));
    for (const GuessMade& each : std::as_const(imported.guesses)) {
        imported.summary << (confirmed.contains(each.doubt.key) ? Tr::tr("Confirmed: %1 (%2)")
                                                                : Tr::tr("To confirm: %1 (%2)"))
                                .arg(each.doubt.question, placesOf(each));
    }
    if (imported.sheets) {
        imported.summary << imported.ledger.text();
    }
    if (checked > 0) {
        imported.summary << Tr::tr("Checked: %1 of the file's own results against ours; %2.")
                                .arg(checked)
                                .arg(counted(imported.differences.size(), Tr::tr("%1 differs"),
                                             Tr::tr("%1 differ")));
    }
    if (!assembly.reused.isEmpty()) {
        imported.summary << Tr::tr("Guessed: These are the study's own safeguards, by their tags. A layer "
                                   "keeps the sheet's PFD: %1.")
                                .arg(firstFew(assembly.reused, 20));
    }
    for (const QString& text : read.guessed) {
        imported.summary << Tr::tr("Guessed: %1").arg(text);
    }
    for (const QString& text : read.left) {
        imported.summary << Tr::tr("Left: %1").arg(text);
    }
    summariseChoice(imported);
}

} // namespace

bool isForImport(const QString& path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (QStringList{"csv", "tsv", "txt", "xlsx", "xlsm", "opha", "xls", "xlsb", "ods", "docx"}.contains(
            suffix)) {
        return true;
    }
    constexpr qint64 head = 4096;
    QFile file(path);
    if (suffix == "lopa" || !QFileInfo(path).isFile() || !file.open(QFile::ReadOnly) ||
        file.size() > largestMegabytes * 1000 * 1000) {
        return false;
    }
    const QByteArray start = file.peek(head);
    return start.startsWith("PK\x03\x04") || (!start.contains("\"lopa-") && holdsOpenPha(file.readAll()));
}

ImportSource readImportSource(const QString& name, const QByteArray& bytes, const QString& encoding,
                              Progress& progress)
{
    if (holdsOpenPha(bytes) ||
        (name.endsWith(".opha", Qt::CaseInsensitive) && !bytes.startsWith("PK\x03\x04"))) {
        return {name, {}, readOpenPha(QFileInfo(name).fileName(), bytes)};
    }
    // Reading the words takes as long as unpacking a small workbook.
    auto words = std::async(std::launch::async, [] { phraseBook(); });
    ImportSource source{name, readWorkbook(bytes, layoutLikeness, encoding, progress)};
    words.get();
    std::ranges::for_each(source.workbook.sheets, resolveDittoMarks);
    return source;
}

Imported importInto(Draft& draft, const ImportSource& source, const ImportChoices& choices,
                    Progress& progress)
{
    Imported imported;
    if (source.openPha) {
        imported.lines = std::make_shared<const Lines>(*source.openPha);
    } else {
        progress.nextStage(0.5);
        const auto sheets =
            readSheets(source.workbook, choices.sheet, choices.mapping,
                       {QFileInfo(source.name).fileName(), choices.decimalMark, choices.credits}, progress);
        imported = {.sheet = sheets->chosen, .mapping = sheets->first().mapping, .sheets = sheets};
        if (!sheets->usable()) {
            imported.refusal = imported.mapping.usable()
                                   ? Tr::tr("There are no rows under the headings.")
                                   : Tr::tr("No headings of a LOPA or a HAZOP were found: no column reads as "
                                            "the cause or the consequence.");
            return imported;
        }
        describeSheets(source.workbook, *sheets);
        sheets->lines.problems += nonsenseIn(sheets->lines);
        imported.lines = {sheets, &sheets->lines};
    }
    const Lines& read = *imported.lines;
    imported.problems = read.problems;
    const QSet<const Line*> passedOver = chooseLines(draft.study(), choices.rows, imported);
    std::vector<const Line*> chosen;
    for (const Line& line : read.lines) {
        if (!passedOver.contains(&line)) {
            chosen.push_back(&line);
        }
    }

    progress.nextStage(1);
    takeExtras(draft, read, source.name, choices.intoNewStudy, imported);
    Guesses guesses(draft, choices.mapping.confirmed);
    const Assembly assembly = assemble(draft, read, chosen, scenariosByConsequence(imported.candidates),
                                       choices.severities, guesses, imported.problems, progress);
    if (read.hazop) {
        rememberRows(draft, imported.candidates, assembly, choices.author, siteNow());
    }
    const SheetCheck check = checkResults(draft.study(), assembly);
    imported.differences = check.differences;
    for (const auto& [scenario, at] : check.worse) {
        guesses.raise(doubtOf(Guess::SheetWorse), scenario, at);
    }
    imported.severities = assembly.severities;
    imported.severitiesUnsettled = assembly.severitiesUnsettled;
    imported.guesses = guesses.made();
    std::ranges::stable_sort(imported.problems, {},
                             [](const Problem& each) { return std::pair(each.sheet, each.row); });
    if (imported.sheets) {
        imported.ledger = Ledger(source.workbook, *imported.sheets, passedOver, imported.problems);
    }
    summarise(imported, assembly, check.checked, choices.mapping.confirmed);
    return imported;
}

} // namespace lopa
