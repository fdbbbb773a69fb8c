#include "core/review/open_items.h"

#include "core/edits/approval.h"
#include "core/schema/names.h"
#include "core/study/proceedings.h"
#include "core/study/review.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {

QString OpenItems::countsText() const
{
    return isEmpty()
               ? Tr::tr("no open error, no open comment, and every scenario approved")
               : Tr::tr("%1, %2 and %3")
                     .arg(joinFilled(
                              {counted(errors.size(), Tr::tr("%1 open error"), Tr::tr("%1 open errors")),
                               questions.isEmpty() ? QString()
                                                   : counted(questions.size(), Tr::tr("%1 parked question"),
                                                             Tr::tr("%1 parked questions"))},
                              ", "),
                          counted(comments.size(), Tr::tr("%1 open comment"), Tr::tr("%1 open comments")),
                          counted(unapproved.size(), Tr::tr("%1 scenario not approved"),
                                  Tr::tr("%1 scenarios not approved")));
}

QString OpenItems::text() const
{
    constexpr qsizetype mostListed = 100;
    QStringList lines{Tr::tr("It was issued with %1.").arg(countsText())};
    for (const auto& [items, form] : {std::pair(&errors, Tr::tr("Error, %1: %2")),
                                      {&comments, Tr::tr("Comment, %1: %2")},
                                      {&questions, Tr::tr("Parked, %1: %2")}}) {
        for (const Item& each : items->mid(0, mostListed)) {
            lines << form.arg(each.place, each.text.simplified());
        }
        if (items->size() > mostListed) {
            lines << Tr::tr("And %1 more.").arg(items->size() - mostListed);
        }
    }
    QStringList numbers;
    for (const Item& each : unapproved) {
        numbers << each.place;
    }
    if (!numbers.isEmpty()) {
        lines << Tr::tr("Not approved: %1").arg(firstFew(numbers, mostListed));
    }
    return lines.join(u'\n');
}

OpenItems openItemsOf(const Situation& situation)
{
    const Study& study = situation.study;
    OpenItems open;
    situation.findings.forEach(study, [&](const Finding& each) {
        if (each.isOpenError()) {
            open.errors.append({each.address, placeOf(study, each), each.message});
        }
    });
    const auto placeFor = [&study](Id scenario) {
        return scenario == Id::None ? Tr::tr("The study") : nameOf(study, schemaOf<Scenario>(), scenario);
    };
    for (const Comment& each : study.all<Comment>()) {
        if (!each.resolved) {
            open.comments.append(
                {Address::of(each), placeFor(each.scenario),
                 each.author.isEmpty() ? each.text : QString("%1 (%2)").arg(each.text, each.author)});
        }
    }
    for (const ParkedItem& each : study.all<ParkedItem>()) {
        if (!each.closed) {
            open.questions.append({Address::of(each), placeFor(each.scenario), each.text});
        }
    }
    for (const Scenario& each : study.all<Scenario>()) {
        if (!isApproved(situation.results, each)) {
            open.unapproved.append(
                {Address::of(each), each.number,
                 joinFilled({approvalText(situation.results, each), each.consequence}, ": ")});
        }
    }
    return open;
}

} // namespace lopa
