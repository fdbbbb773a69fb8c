#include "ui/report/permit.h"

#include "core/bypass/permit_terms.h"
#include "core/schedule/schedule.h"
#include "core/schema/choices.h"
#include "core/sif/tolerance.h"
#include "core/study/proceedings.h"
#include "core/text/dates.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/formats/json/revisions.h"
#include "ui/looks/bypass_looks.h"
#include "ui/paper/pagination.h"
#include "ui/report/report.h"

namespace lopa {
namespace {

Composition headed(const Situation& situation, const QString& edition, const QString& title)
{
    const About& about = situation.study.about();
    Composition paper;
    paper.title = joinFilled({about.facility, about.title}, " · ");
    paper.edition = Tr::tr("Printed %1").arg(momentText(situation.now));
    paper.paper = situation.study.reportChoices().paper;
    paper.confidentiality = situation.study.reportChoices().confidentiality;
    paper.blocks.emplace_back(Composition::Title{title, Tr::tr("Study: %1").arg(edition)});
    return paper;
}

/// The worst first, and no more than `most`.
void addScenarios(Composition& paper, const Study& study, QList<Affected> scenarios, qsizetype most)
{
    std::ranges::stable_sort(scenarios, std::greater(), [](const Affected& each) {
        return each.gapDuring.value_or(each.gap.value_or(HUGE_VAL));
    });
    QList<Composition::Row> rows;
    QStringList others;
    for (const Affected& each : std::as_const(scenarios)) {
        const auto& scenario = study.get<Scenario>(each.scenario);
        if (rows.size() == most) {
            others << scenario.number;
            continue;
        }
        rows.append({{.text = scenario.number, .bold = true},
                     {shortened(scenario.consequence, 110), shortened(severitiesText(study, scenario), 130)},
                     {orDash(each.gap, ratioText)},
                     {.text = orDash(each.gapDuring, ratioText), .bold = overTarget(each.gapDuring)},
                     {orDash(each.gapAverageAll, ratioText)},
                     {each.remaining}});
    }
    if (!others.isEmpty()) {
        rows.append(Composition::Row{{Tr::tr("Also, with gaps no larger: %1").arg(firstFew(others, 40))}});
    }
    paper.table({{Tr::tr("Scenario"), 1.3},
                 {Tr::tr("Consequence"), 5},
                 {Tr::tr("Design gap"), 1.4, true},
                 {Tr::tr("During"), 1.2, true},
                 {Tr::tr("Average, all bypasses"), 1.9, true},
                 {Tr::tr("Layers that remain"), 4.4}},
                rows);
}

Composition permitWith(const Situation& situation, const QString& edition, const Impairment& impairment,
                       const Judgement& judgement, qsizetype mostScenarios)
{
    const Equipment& equipment = *situation.study.equipment(impairment.equipment());
    const QString kind = impairment.isBypass() ? Tr::tr("Bypass permit") : Tr::tr("Test deferral permit");
    Composition paper =
        headed(situation, edition,
               Tr::tr("%1 %2: %3").arg(kind, permitNumberOf(situation.study, impairment), equipment.tag));
    const PermitFault fault = permitFaultOf(situation, impairment, judgement);
    paper.stamp = fault.stamp;
    const QString end =
        impairment.isBypass() ? momentText(impairment.end) : impairment.end.date().toString(Qt::ISODate);
    paper.facts(
        {{Tr::tr("Equipment"), joinFilled({equipment.tag, equipment.description}, ": ")},
         {Tr::tr("Extent"),
          impairment.channelOut
              ? Tr::tr("%1. The other channels stay in service.").arg(extentText(impairment))
              : QString()},
         {Tr::tr("Period"), periodText(impairment)},
         {Tr::tr("Valid until"), fault.stamp.isEmpty() ? end : Tr::tr("Not valid. %1").arg(fault.why)},
         {Tr::tr("Status"), joinFilled({stateText(impairment, situation.now), impairment.outcome}, ". ")},
         {Tr::tr("Reason"), impairment.reason},
         {Tr::tr("Change number"), impairment.moc},
         {Tr::tr("Risk assessment"), impairment.assessment},
         {Tr::tr("Verdict on record"), impairment.basis.section(u'\n', 0, 0)}});
    paper.heading(Tr::tr("Basis, as the study now stands"));
    QList<Composition::Row> verdict{{verdictLook(judgement.verdict)}};
    for (const Reason& reason : judgement.reasons) {
        verdict.append(Composition::Row{{reason.message}});
    }
    for (const QString& caution : judgement.cautions) {
        verdict.append(Composition::Row{CellLook{caution}.with({Mark::Diamond, Tone::Warning})});
    }
    paper.table({{}}, verdict);
    paper.facts(limitFacts(impairment, judgement));
    addScenarios(paper, situation.study, judgement.scenarios, mostScenarios);
    paper.heading(Tr::tr("Compensating measures"));
    paper.paragraph(impairment.measures.isEmpty() ? Tr::tr("None recorded.") : impairment.measures);
    const QString tested =
        impairment.testedAfter == true ? Tr::tr("Tested afterwards") : Tr::tr("Not tested afterwards");
    paper.table({{Tr::tr("Signatures"), 3},
                 {Tr::tr("Name"), 4},
                 {Tr::tr("Signature"), 4},
                 {Tr::tr("Date and time"), 3}},
                {{{Tr::tr("Requested")}, {impairment.requestedBy}},
                 {{Tr::tr("Approved")}, {impairment.approvedBy}, {}, {momentText(impairment.approvedOn)}},
                 {{Tr::tr("Accepted by operations")}, {}},
                 {{impairment.isBypass() ? Tr::tr("Returned to service") : Tr::tr("Test done")},
                  {impairment.restoredBy, impairment.testedAfter.has_value() ? tested : QString()}}},
                2);
    return paper;
}

} // namespace

Composition permitOf(const Situation& situation, const StudyFile& file, const Impairment& impairment)
{
    // One that lacks a date still gets its stamped permit, as if it began and ended now.
    Impairment dated = impairment;
    dated.start = dated.start.isValid() || !dated.isBypass()
                      ? dated.start
                      : std::min(situation.now, dated.end.isValid() ? dated.end : situation.now);
    dated.end = dated.end.isValid() ? dated.end : std::max(situation.now, dated.start.addSecs(60));
    const Judgement judgement = judge(situation, dated);
    const QString edition = editionOf(file, situation.now.date()).text;
    // Scenarios give way, the mildest first, until it fits one page. The user's own words never do.
    for (qsizetype most = std::min<qsizetype>(judgement.scenarios.size(), 20);; --most) {
        Composition paper = permitWith(situation, edition, impairment, judgement, most);
        if (most <= 1 || paginate(paper).pages.size() == 1) {
            return paper;
        }
    }
}

Composition limitsTableOf(const Situation& situation, const StudyFile& file)
{
    Composition paper = headed(situation, editionOf(file, situation.now.date()).text,
                               Tr::tr("Limits on bypasses and late tests"));
    addDoubts(paper, file);
    paper.paragraph(Tr::tr("MOST is the longest that one bypass may last, and MDT the most that a test may "
                           "slip. Where there is none, a risk assessment "
                           "is needed. Each still needs approval, and two layers of one scenario may never "
                           "be out at once. The last column marks what needs more than that however short "
                           "the bypass, as things stood when this was printed."));
    QList<Composition::Row> rows;
    for (const Id id : allEquipment(situation.study)) {
        rows << controlRoomCells(situation, id);
    }
    paper.table(controlRoomColumns(), rows);
    return paper;
}

} // namespace lopa
