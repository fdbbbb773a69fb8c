#include "db/import/import.h"

#include "core/schema/names.h"
#include "core/study/proceedings.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/assembly/sheet_check.h"
#include "db/import/open_pha/open_pha.h"
#include "db/import/rows/sheet_lines.h"

#include <QFileInfo>

namespace lopa {
namespace {

int sheetToRead(const Workbook& workbook, const QString& wanted)
{
    QStringList names;
    std::pair<double, int> best(-1, 0);
    for (const Sheet& sheet : workbook.sheets) {
        if (!wanted.isEmpty() && sheet.name.compare(wanted, Qt::CaseInsensitive) == 0) {
            return static_cast<int>(names.size());
        }
        // Of two that are alike, the first; and a hidden one only for want of any other.
        const double score = std::floor(worksheetLikeness(sheet)) * (sheet.hidden ? 0.01 : 1) +
                             (sheet.rows.empty() ? 0 : 0.001);
        best = score > best.first ? std::pair(score, static_cast<int>(names.size())) : best;
        names << sheet.name;
    }
    if (wanted.toInt() >= 1 && wanted.toInt() <= names.size()) {
        return wanted.toInt() - 1;
    }
    if (names.isEmpty() || !wanted.isEmpty()) {
        throw Error(Tr::tr("There is no sheet “%1”. The file has: %2.")
                        .arg(wanted, joinFilled(names, ", ").isEmpty() ? Tr::tr("no named sheets")
                                                                       : names.join(", ")));
    }
    return best.second;
}

void describeSheet(const Workbook& workbook, const Imported& imported, Lines& read)
{
    const Sheet& sheet = workbook.sheets.at(imported.sheet);
    QStringList mapped;
    std::array<QStringList, 2> unused;
    for (const MappedColumn& each : imported.mapping.columns) {
        const QString name = each.heading.isEmpty() ? columnName(each.column)
                                                    : QString("%1 “%2”").arg(columnName(each.column),
                                                                             shortened(each.heading, 40));
        if (isUnread(each.role)) {
            unused.at(static_cast<size_t>(each.role)) << name;
        } else {
            mapped << name + " → " + roles().at(static_cast<int>(each.role)).key +
                          (each.chosen ? Tr::tr(" (your choice)") : QString());
        }
    }
    read.guessed.prepend(
        Tr::tr("The headings are in %1: %2.")
            .arg(sheet.place(sheet.rows.at(imported.mapping.firstHeading).index), mapped.join(", ")));
    if (!workbook.guessedEncoding.isEmpty()) {
        read.guessed << Tr::tr("The text is in the code page %1.").arg(workbook.guessedEncoding);
    }
    if (read.hazop) {
        read.guessed << Tr::tr("With no PFD and no target, it is a HAZOP: causes are grouped under their "
                               "consequence, and safeguards arrive undecided.");
    }
    if (!unused[0].isEmpty()) {
        read.left.prepend(
            Tr::tr("These columns count for nothing, and go to the notes: %1.").arg(unused[0].join(", ")));
    }
    if (!unused[1].isEmpty()) {
        read.left.prepend(Tr::tr("These columns are left out: %1.").arg(unused[1].join(", ")));
    }
    QStringList others;
    for (const Sheet& other : workbook.sheets) {
        others += &other == &sheet || other.rows.empty() ? QStringList() : QStringList{other.name};
    }
    if (!others.isEmpty()) {
        read.left.prepend(Tr::tr("These sheets are not read: %1.").arg(others.join(", ")));
    }
}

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

} // namespace

bool isForImport(const QString& path)
{
    return QStringList{"csv", "tsv", "txt", "xlsx", "xlsm", "opha", "xls", "xlsb", "ods"}.contains(
        QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

ImportSource readImportSource(const QString& name, const QByteArray& bytes, const QString& encoding,
                              Progress& progress)
{
    if (name.endsWith(".opha", Qt::CaseInsensitive)) {
        return {name, {}, readOpenPha(bytes)};
    }
    if (QStringList{"xls", "xlsb", "ods"}.contains(QFileInfo(name).suffix(), Qt::CaseInsensitive)) {
        throw Error(Tr::tr("This kind of workbook cannot be read. Open it in your spreadsheet program and "
                           "save it as .xlsx."));
    }
    return {name, readWorkbook(bytes, worksheetLikeness, encoding, progress)};
}

Imported importInto(Draft& draft, const ImportSource& source, const ImportChoices& choices,
                    Progress& progress)
{
    Imported imported;
    Lines lines = source.openPha.value_or(Lines());
    if (!source.openPha) {
        imported.sheet = sheetToRead(source.workbook, choices.sheet);
        const Sheet& sheet = source.workbook.sheets.at(imported.sheet);
        imported.mapping = guessMapping(sheet, choices.mapping);
        if (!imported.mapping.usable() || imported.mapping.firstData >= std::ssize(sheet.rows)) {
            imported.refusal = imported.mapping.usable()
                                   ? Tr::tr("There are no rows under the headings.")
                                   : Tr::tr("No headings of a LOPA or a HAZOP were found: no column reads as "
                                            "the cause or the consequence.");
            return imported;
        }
        progress.nextStage(0.5);
        lines = readLines(sheet, imported.mapping, choices.decimalMark, choices.credits, progress);
        describeSheet(source.workbook, imported, lines);
    }
    imported.lines = std::make_shared<const Lines>(std::move(lines));
    const Lines& read = *imported.lines;
    imported.problems = read.problems;
    const bool filtered = !choices.rows.severities.isEmpty() || !choices.rows.rankings.isEmpty();
    QSet<const Line*> passedOver;
    if (read.hazop || filtered ||
        std::ranges::any_of(read.lines, [](const Line& line) { return line.needsLopa == false; })) {
        imported.candidates = candidatesOf(read, draft.study(), choices.rows);
    }
    for (const Candidate& each : std::as_const(imported.candidates)) {
        passedOver +=
            each.chosen ? QSet<const Line*>() : QSet<const Line*>(each.lines.begin(), each.lines.end());
    }
    std::vector<const Line*> chosen;
    for (const Line& line : read.lines) {
        if (!passedOver.contains(&line)) {
            chosen.push_back(&line);
        }
    }

    progress.nextStage(1);
    takeExtras(draft, read, source.name, choices.intoNewStudy, imported);
    const Assembly assembly = assemble(draft, read, chosen, scenariosByConsequence(imported.candidates),
                                       choices.severities, imported.problems, progress);
    if (read.hazop) {
        rememberRows(draft, imported.candidates, assembly, choices.author, siteNow());
    }
    int checked = 0;
    imported.differences = checkResults(draft.study(), assembly, checked);
    imported.severities = assembly.severities;
    imported.severitiesUnsettled = assembly.severitiesUnsettled;
    std::ranges::stable_sort(imported.problems, {}, &Problem::row);

    imported.summary << Tr::tr("Read: %1, giving %2. %3.")
                            .arg(counted(std::ssize(read.lines), Tr::tr("%1 row"), Tr::tr("%1 rows")),
                                 assembly.counts,
                                 counted(imported.problems.size(), Tr::tr("%1 problem"),
                                         Tr::tr("%1 problems")));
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
    return imported;
}

} // namespace lopa
