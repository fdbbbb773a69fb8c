#include "db/formats/json/revisions.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/formats/json/study_json.h"

namespace lopa {
namespace {

/// Whether the study is still as its last revision has it. Choosing what to print does not make it a draft.
bool isIssued(const StudyFile& file)
{
    if (file.frozen || file.revisions.isEmpty()) {
        return file.frozen;
    }
    Study issued = revisionOf(file, file.revisions.back().name).study;
    issued.list(Table::Report) = file.study.list(Table::Report);
    return studyJson({issued}) == studyJson({file.study});
}

} // namespace

StudyFile revisionOf(const StudyFile& file, const QString& name)
{
    QStringList names;
    for (const Revision& revision : file.revisions) {
        names << revision.name;
        if (revision.name != name) {
            continue;
        }
        try {
            QStringList warnings;
            return {readStudyJson(revision.snapshot, warnings).study,
                    {},
                    file.revisions.first(names.size()),
                    true,
                    file.changedOutside,
                    file.lacked};
        } catch (const Error& error) {
            throw error.at(Tr::tr("revision %1").arg(name));
        }
    }
    throw Error(Tr::tr("There is no revision “%1”. The study has: %2.")
                    .arg(name, names.isEmpty() ? Tr::tr("none") : names.join(", ")));
}

Edition editionOf(const StudyFile& file, QDate today)
{
    if (file.changedOutside) {
        return {Tr::tr("Changed outside the program")};
    }
    if (!file.lacked.isEmpty()) {
        return {Tr::tr("From a file that lacks work")};
    }
    if (file.cutOff) {
        return {Tr::tr("Out of touch with its file")};
    }
    if (isIssued(file)) {
        return {Tr::tr("Revision %1, issued %2")
                    .arg(file.revisions.back().name, file.lastIssued().toString(Qt::ISODate)),
                true};
    }
    const QString draft = Tr::tr("Draft of %1").arg(today.toString(Qt::ISODate));
    return {file.revisions.isEmpty()
                ? draft
                : Tr::tr("%1, after revision %2").arg(draft, file.revisions.back().name)};
}

} // namespace lopa
