#include "db/study_files/returned_files.h"

#include "core/text/dates.h"
#include "core/text/tr.h"
#include "db/formats/event_log/event_log.h"
#include "db/formats/review/action_sheet.h"
#include "db/formats/review/comments_file.h"
#include "db/io/file_io.h"
#include "db/study_files/study_files.h"
#include <QFileInfo>

namespace lopa {

CommentIntake takeInCommentsFile(Draft& draft, const QString& path)
{
    CommentIntake intake;
    aboutFile(path, [&] { intake = takeInComments(draft, readCommentsFile(readBytes(path))); });
    return intake;
}

ActionIntake takeInActionSheet(Draft& draft, const QString& path, const QString& author)
{
    ActionIntake intake;
    aboutFile(path, [&] {
        intake = takeInActions(draft, readActionSheet(readBytes(path)), {{}, {}, author, siteNow()});
    });
    return intake;
}

EventIntake takeInEventLog(Draft& draft, const QString& path,
                           const std::function<bool(const QStringList& tags)>& leaveOut)
{
    EventIntake intake;
    aboutFile(path, [&] {
        const EventLog log = readEventLog(readBytes(path));
        const QStringList unknown = unknownTags(draft.study(), log.rows);
        intake = takeInEvents(draft, log.rows, !unknown.isEmpty() && leaveOut(unknown), siteNow().date());
        for (const QString& warning : log.warnings) {
            draft.note(warning);
        }
    });
    return intake;
}

NamedFile NamedFile::read(const QString& path, QStringList& warnings)
{
    if (!isWorkingFile(path) && !path.endsWith(".json", Qt::CaseInsensitive)) {
        throw Error(Tr::tr("Only a .lopa or a .json study can be merged.")).at(path);
    }
    return {path, withLackOnRecord(readStudyFile(path, warnings))};
}

std::optional<Merge> mergeFiles(const NamedFile* base, const NamedFile& ours, const NamedFile& theirs,
                                const QString& author)
{
    const Remark signature{{}, Tr::tr("Merge %1").arg(QFileInfo(theirs.path).fileName()), author, siteNow()};
    const Study& own = ours.file.study;
    const auto expectCopy = [](const Study& of, const NamedFile& copy) {
        aboutFile(copy.path, [&] { expectCopyOf(of, copy.file.study); });
    };
    if (base) {
        expectCopy(own, *base);
    }
    expectCopy(base ? base->file.study : own, theirs);
    if (base) {
        aboutFile(base->path, [&] { expectEarlierThanBoth(base->file, ours.file, theirs.file); });
    }
    const auto copies = base ? copiesFromBase(base->file.study, own, theirs.file.study,
                                              isWorkingFile(base->path) && isWorkingFile(ours.path) &&
                                                  isWorkingFile(theirs.path))
                             : copiesFromHistory(ours.file, theirs.file);
    return copies ? std::optional(mergeCopies(*copies, ours.file, theirs.file, signature)) : std::nullopt;
}

} // namespace lopa
