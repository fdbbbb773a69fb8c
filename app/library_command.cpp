#include "app/commands.h"

#include "app/console.h"
#include "core/edits/library_picks.h"
#include "core/schema/value_text.h"
#include "core/text/tr.h"
#include "db/formats/json/json.h"
#include "db/study_files/shipped.h"

namespace lopa {
namespace {

Json entryJson(const LibraryEntry& entry)
{
    const Field& kind = fieldOf<&LibraryEntry::kind>();
    return {{"id", toJson(entry.key)},
            {"name", toJson(entry.name)},
            {"value", toJson(entry.value)},
            {"interval_years", toJson(entry.intervalYears.value)},
            {"most_days", toJson(entry.mostDays.value)},
            {"mdt_days", toJson(entry.mdtDays.value)},
            {"source", toJson(entry.citation())},
            {"kind", toJson(kind.choices->at(static_cast<int>(entry.kind)).key)},
            {"conditions", toJson(entry.conditions)},
            {"note", toJson(entry.note)}};
}

void printEntries(const Study& study, const std::vector<const LibraryEntry*>& entries)
{
    TextRows rows(std::ssize(entries) + 1);
    for (const RecordMember member : RecordMembers{
             &LibraryEntry::key, &LibraryEntry::kind, &LibraryEntry::value, &LibraryEntry::intervalYears,
             &LibraryEntry::mostDays, &LibraryEntry::mdtDays, &LibraryEntry::name, &LibraryEntry::source}) {
        const Field& field = schemaOf<LibraryEntry>().field(member);
        rows[0] << field.label;
        for (qsizetype i = 0; i < std::ssize(entries); ++i) {
            rows[i + 1] << (member == &LibraryEntry::source
                                ? entries[i]->citation()
                                : displayText(study, field, field.get(*entries[i])));
        }
    }
    printTable(rows, {2, 3, 4, 5});
    printLine(u'\n' + guidance().libraryNotice);
}

} // namespace

Exit runLibrary(const Arguments& arguments)
{
    const Study study = arguments.study.isEmpty() ? blankStudy() : readForCommand(arguments).study;
    const auto entries = searchLibrary(study, arguments.words.join(u' '));
    if (arguments.json) {
        Json root{{"entries", Json::array()}};
        for (const LibraryEntry* entry : entries) {
            root["entries"].push_back(entryJson(*entry));
        }
        print(jsonBytes(root));
    } else if (entries.empty()) {
        printLine(Tr::tr("No entry has all of these words."));
    } else {
        printEntries(study, entries);
    }
    return Exit::Done;
}

} // namespace lopa
