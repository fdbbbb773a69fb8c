#include "ui/report/sections.h"

#include "core/review/open_items.h"
#include "core/schema/names.h"
#include "core/study/review.h"
#include "core/text/dates.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {

void addComments(Composition& report, const Study& study, const QString& heading, const IdList& comments,
                 bool withPlace)
{
    QList<Composition::Row> rows;
    for (const Id id : comments) {
        const auto& comment = study.get<Comment>(id);
        const QString place = comment.scenario == Id::None
                                  ? Tr::tr("The study")
                                  : nameOf(study, schemaOf<Scenario>(), comment.scenario);
        CellLook look{comment.text, particularsOf(study, comment)};
        look.with(comment.resolved ? StatusMark{Mark::Tick, Tone::Muted}
                                   : StatusMark{Mark::Ring, Tone::Warning});
        rows << (withPlace ? Composition::Row{{place}, look} : Composition::Row{look});
        for (const Remark& reply : comment.replies) {
            const CellLook answer{
                .text = reply.text,
                .detail = joinFilled({Tr::tr("Reply"), reply.author, momentText(reply.time)}, " · "),
                .fill = Tone::Muted};
            rows << (withPlace ? Composition::Row{{.text = place, .tone = Tone::Muted}, answer}
                               : Composition::Row{answer});
        }
    }
    if (!rows.isEmpty()) {
        report.heading(heading);
        report.table(
            withPlace ? QList<Composition::Column>{{Tr::tr("On"), 1.5, false, true}, {Tr::tr("Comment"), 12}}
                      : QList<Composition::Column>{{}},
            rows);
    }
}

void addAllComments(Composition& report, const Reported& reported)
{
    IdList open;
    IdList resolved;
    for (const Comment& each : reported.study.all<Comment>()) {
        if (each.scenario == Id::None || reported.inScope.contains(each.scenario)) {
            (each.resolved ? resolved : open) << each.id;
        }
    }
    report.chapter(Tr::tr("Comments"), false);
    report.paragraph(open.isEmpty() ? Tr::tr("No comment is open.")
                                    : Tr::tr("A scenario cannot be approved while a comment on it is open."));
    addComments(report, reported.study, Tr::tr("Open"), open, true);
    addComments(report, reported.study, Tr::tr("Resolved"), resolved, true);
}

void addLeftOpen(Composition& report, const Reported& reported)
{
    const Revision& revision = reported.keep->file.revisions.back();
    // An older revision did not record it, so it is worked out for the day of issue.
    const QString text =
        revision.leftOpen.isEmpty()
            ? openItemsOf(AssessedStudy::of(reported.study, {}, revision.time).situation()).text()
            : revision.leftOpen;
    const QStringList lines = text.split(u'\n');
    // The cover has room for a few lines only.
    if (constexpr qsizetype mostOnCover = 3; lines.size() > mostOnCover && !report.blocks.empty()) {
        report.paragraph(Tr::tr("%1 They are listed on the next page.").arg(lines.front()), Tone::Warning);
        report.blocks.emplace_back(Composition::PageBreak());
    }
    report.heading(Tr::tr("Open when revision %1 was issued").arg(revision.name));
    report.paragraph(lines.front(), lines.size() > 1 ? Tone::Warning : Tone::Plain);
    QList<Composition::Row> rows;
    for (const QString& line : lines.mid(1)) {
        rows.append(Composition::Row{{line}});
    }
    report.table({{}}, rows);
}

} // namespace lopa
