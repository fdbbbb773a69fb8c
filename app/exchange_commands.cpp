#include "app/commands.h"

#include "app/console.h"
#include "core/edits/side_effects.h"
#include "core/risk/results.h"
#include "core/schema/names.h"
#include "core/text/dates.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/formats/json/json.h"
#include "db/formats/review/action_sheet.h"
#include "db/io/author.h"
#include "db/io/file_io.h"
#include "db/study_files/returned_files.h"
#include "db/study_files/study_files.h"
#include <QFileInfo>

namespace lopa {
namespace {

/// A spreadsheet would hold neither the comments nor the history.
void checkStudyOutput(const Arguments& arguments)
{
    if (!isWorkingFile(arguments.output) && !arguments.output.endsWith(".json", Qt::CaseInsensitive)) {
        throw Error(Tr::tr("The study's name must end in .lopa or .json.")).at(arguments.output);
    }
    checkOutput(arguments);
}

/// Writes the study with each of the files taken in as one edit. Returns what those had to say.
QStringList takeIn(const Arguments& arguments, const std::function<void(Draft&, const QString& path)>& take)
{
    checkStudyOutput(arguments);
    StudyFile file = readForCommand(arguments, Reading::Everything);
    QStringList notes;
    for (const QString& path : arguments.files) {
        const Study before = file.study;
        Draft draft(before);
        take(draft, path);
        addSideEffects(draft, before, Results(before), authorName(), siteNow().date());
        notes += draft.notes();
        if (const Change change = std::move(draft).finish({}); !change.empty()) {
            change.applyTo(file.study);
            file.history.append({siteNow(), authorName(),
                                 Tr::tr("Take in %1").arg(QFileInfo(path).fileName()),
                                 differencesOf(change, before, file.study)});
        }
    }
    writeStudyFile(arguments.output, file);
    return notes;
}

void tellOutcome(const Arguments& arguments, Json outcome, const QStringList& words)
{
    if (arguments.json) {
        outcome["output"] = toJson(arguments.output);
        print(jsonBytes(outcome));
    } else {
        printLine(words.join(u' '));
        reportWritten(arguments);
    }
}

void listComments(const Study& study, bool asJson)
{
    Json list = Json::array();
    TextRows rows{{Tr::tr("Scenario"), Tr::tr("Comment"), Tr::tr("State")}};
    for (const Comment& each : study.all<Comment>()) {
        const QString scenario = nameOf(study, schemaOf<Scenario>(), each.scenario);
        list.push_back({{"scenario", textOrNull(scenario)},
                        {"about", textOrNull(each.about)},
                        {"text", toJson(each.text)},
                        {"author", toJson(each.author)},
                        {"time", textOrNull(siteTimeText(each.time))},
                        {"resolved", each.resolved},
                        {"subject_changed", hasChangedSince(study, each)}});
        rows.append({scenario, each.text.simplified(), particularsOf(study, each)});
        list.back()["replies"] = Json::array();
        for (const Remark& reply : each.replies) {
            list.back()["replies"].push_back({{"text", toJson(reply.text)},
                                              {"author", toJson(reply.author)},
                                              {"time", textOrNull(siteTimeText(reply.time))}});
            rows.append({{}, reply.text.simplified(), joinFilled({Tr::tr("Reply"), reply.author}, " · ")});
        }
    }
    asJson ? print(jsonBytes({{"comments", list}})) : printTable(rows);
}

} // namespace

Exit runComments(const Arguments& arguments)
{
    if (arguments.files.isEmpty()) {
        listComments(readForCommand(arguments).study, arguments.json);
        return Exit::Done;
    }
    CommentIntake all;
    const QStringList notes = takeIn(arguments, [&all](Draft& draft, const QString& path) {
        const CommentIntake each = takeInCommentsFile(draft, path);
        all = {all.added + each.added, all.known + each.known, all.changed + each.changed,
               all.unplaced + each.unplaced};
    });
    tellOutcome(arguments,
                {{"added", all.added},
                 {"already_there", all.known},
                 {"subject_changed", all.changed},
                 {"unplaced", toJson(all.unplaced)}},
                QStringList{all.text()} + notes);
    return Exit::Done;
}

Exit runActionSheet(const Arguments& arguments)
{
    if (arguments.files.isEmpty()) {
        checkOutput(arguments);
        const QByteArray book =
            actionWorkbook(readForCommand(arguments, Reading::Everything), arguments.owner);
        aboutFile(arguments.output, [&] {
            if (!arguments.output.endsWith(".xlsx", Qt::CaseInsensitive)) {
                throw Error(Tr::tr("The sheet's name must end in .xlsx."));
            }
            writeBytes(arguments.output, book);
        });
        return reportWritten(arguments);
    }
    ActionIntake all;
    const QStringList notes = takeIn(arguments, [&all](Draft& draft, const QString& path) {
        const ActionIntake each = takeInActionSheet(draft, path, authorName());
        all = {all.updated + each.updated, all.clashes + each.clashes};
    });
    tellOutcome(arguments, {{"updated", toJson(all.updated)}, {"clashes", toJson(all.clashes)}},
                QStringList{all.text()} + notes);
    return all.clashes.isEmpty() ? Exit::Done : Exit::AnswerIsNo;
}

Exit runEventLog(const Arguments& arguments)
{
    EventIntake all;
    const QStringList notes = takeIn(arguments, [&](Draft& draft, const QString& path) {
        const EventIntake each = takeInEventLog(draft, path, [&arguments](const QStringList& tags) {
            if (!arguments.skipUnknown) {
                throw Error(Tr::tr("The study has no initiator or safeguard with these tags: %1. Correct "
                                   "them, or give --skip-unknown.")
                                .arg(firstFew(tags, 20)));
            }
            return true;
        });
        all = {all.added + each.added, all.known + each.known, all.updated + each.updated,
               all.leftOut + each.leftOut};
    });
    tellOutcome(arguments,
                {{"added", all.added},
                 {"already_there", all.known},
                 {"updated", all.updated},
                 {"left_out", toJson(all.leftOut)},
                 {"notes", toJson(notes)}},
                QStringList{all.text()} + notes);
    return Exit::Done;
}

Exit runMerge(const Arguments& arguments)
{
    checkStudyOutput(arguments);
    QStringList warnings;
    const NamedFile base = NamedFile::read(arguments.oldStudy, warnings);
    const NamedFile ours = NamedFile::read(arguments.study, warnings);
    const NamedFile theirs = NamedFile::read(arguments.otherStudy, warnings);
    for (const QString& warning : std::as_const(warnings)) {
        warn(Tr::tr("warning: %1").arg(warning));
    }
    const Merge merge = *mergeFiles(&base, ours, theirs, authorName());
    const StudyFile merged = mergedFile(ours.file, theirs.file, merge, authorName(), siteNow());
    writeStudyFile(arguments.output, merged);

    Json clashes = Json::array();
    TextRows rows{{Tr::tr("Clash"), Tr::tr("Ours, which stays"), Tr::tr("Theirs, now a comment")}};
    for (const Clash& each : merge.clashes) {
        clashes.push_back({{"record", toJson(each.record)},
                           {"field", textOrNull(each.field)},
                           {"ours", toJson(each.ours)},
                           {"theirs", toJson(each.theirs)}});
        rows.append(
            {joinFilled({each.record, each.field}, ", "), shortened(each.ours), shortened(each.theirs)});
    }
    if (!arguments.json && !merge.clashes.isEmpty()) {
        printTable(rows);
    }
    tellOutcome(arguments, {{"clashes", clashes}, {"notes", toJson(merge.notes)}},
                QStringList{counted(merge.clashes.size(), Tr::tr("%1 clash."), Tr::tr("%1 clashes."))} +
                    merge.notes);
    return merge.clashes.isEmpty() ? Exit::Done : Exit::AnswerIsNo;
}

} // namespace lopa
