#include "ui/looks/finding_looks.h"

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
            .detail = Tr::tr("Waived by %1 on %2: %3")
                          .arg(waiver->name, waiver->date.toString(Qt::ISODate), waiver->reason),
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

Listing findingList(const Study& study, const FindingList& findings, bool withRule)
{
    Listing list;
    list.addColumn(Tr::tr("Level"), 7);
    list.addColumn(Tr::tr("Where"), 7.5);
    list.addColumn(Tr::tr("Finding"), 18, true);
    if (withRule) {
        list.addColumn(Tr::tr("Rule"), 20);
    }
    list.layout.rows.reserve(findings.size());
    for (qsizetype i = 0; i < findings.size(); ++i) {
        list.addRow(findings[i].address, i);
    }
    list.look = [&study, findings](const GridRow& row, int column) -> CellLook {
        const Finding& finding = findings[row.item];
        const CellLook whole = findingLook(study, finding);
        switch (column) {
        case 0:
            return {.text = finding.open() ? labelOf(finding.gravity()) : Tr::tr("Waived"),
                    .mark = whole.mark,
                    .tone = whole.tone};
        case 1:
            return {placeOf(study, finding)};
        case 2:
            return {.text = whole.text, .detail = whole.detail, .mostDetailLines = whole.mostDetailLines};
        default:
            return {keyOf(finding.rule), infoOf(finding.rule).reason};
        }
    };
    return list;
}

} // namespace lopa
