#include "ui/looks/finding_looks.h"

#include "core/checks/waivers.h"
#include "core/schema/choices.h"
#include "core/study/review.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {

StatusMark markOf(Gravity gravity)
{
    static constexpr std::array<StatusMark, 3> all{
        {{Mark::Triangle, Tone::Bad}, {Mark::Diamond, Tone::Warning}, {Mark::Ring, Tone::Muted}}};
    return all.at(static_cast<size_t>(gravity));
}

CellLook findingLook(const Study& study, const Finding& finding)
{
    const auto* waiver = study.find<Waiver>(finding.waiver);
    if (!waiver) {
        return CellLook{.text = finding.message, .tip = infoOf(finding.rule).reason}.with(
            markOf(finding.gravity()));
    }
    return {.text = finding.message,
            .detail = waiverText(*waiver),
            .mark = Mark::Tick,
            .tone = Tone::Muted,
            .mostDetailLines = 8};
}

void flagCell(CellLook& look, const FindingList& findings,
              const std::function<bool(const Finding&)>& concerns)
{
    std::optional<Gravity> gravest;
    for (const Finding& finding : findings) {
        if (finding.open() && concerns(finding)) {
            gravest = std::min(gravest.value_or(Gravity::Note), finding.gravity());
            look.tip = joinFilled({look.tip, labelOf(finding.gravity()) + ": " + finding.message}, "\n");
        }
    }
    if (gravest) {
        look.flag = markOf(*gravest);
    }
}

CellLook findingLook(const Study& study, const FindingGroup& group)
{
    CellLook look = findingLook(study, *group.front());
    QStringList more = messagesOf(group).mid(1);
    for (const Finding* each : group) {
        more << (each->open() ? QString() : findingLook(study, *each).detail);
    }
    more.removeDuplicates();
    look.detail = joinFilled(more, "\n");
    look.mostDetailLines = 12;
    return look;
}

GroupedFindings::GroupedFindings(FindingList list, bool joined) : findings(std::move(list))
{
    if (joined) {
        groups = groupedByCause(findings);
        return;
    }
    for (const Finding& each : std::as_const(findings)) {
        groups << FindingGroup{&each};
    }
}

Listing findingList(const Study& study, const GroupedFindings& grouped, bool withRule)
{
    Listing list;
    list.addColumn(Tr::tr("Level"), 7);
    list.addColumn(Tr::tr("Where"), 7.5);
    list.addColumn(Tr::tr("Finding"), 18, true);
    if (withRule) {
        list.addColumn(Tr::tr("Rule"), 20);
    }
    list.layout.rows.reserve(grouped.groups.size());
    for (qsizetype i = 0; i < grouped.groups.size(); ++i) {
        list.addRow(grouped.groups[i].front()->address, i);
    }
    list.look = [&study, grouped](const GridRow& row, int column) -> CellLook {
        const FindingGroup& group = grouped.groups[row.item];
        const Finding& finding = *group.front();
        const CellLook whole = findingLook(study, group);
        switch (column) {
        case 0:
            return {.text = finding.open() ? labelOf(finding.gravity()) : Tr::tr("Waived"),
                    .mark = whole.mark,
                    .tone = whole.tone};
        case 1:
            return {placesOf(study, group)};
        case 2:
            return {.text = whole.text, .detail = whole.detail, .mostDetailLines = whole.mostDetailLines};
        default:
            return {keyOf(finding.rule), infoOf(finding.rule).reason};
        }
    };
    return list;
}

} // namespace lopa
