#include "core/analysis/exclusions.h"
#include "core/analysis/importance.h"
#include "core/schema/choices.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/looks/bypass_looks.h"
#include "ui/looks/finding_looks.h"
#include "ui/report/sections.h"

namespace lopa {

void addFindings(Composition& report, const Study& study, const QString& heading, FindingList findings)
{
    if (findings.isEmpty()) {
        return;
    }
    std::ranges::stable_sort(findings, {}, &Finding::gravity);
    QList<Composition::Row> rows;
    for (const FindingGroup& group : groupedByCause(findings)) {
        const CellLook look = findingLook(study, group);
        rows.append({{.text = group.front()->open() ? labelOf(group.front()->gravity()) : Tr::tr("Waived"),
                      .mark = look.mark,
                      .tone = look.tone},
                     {placesOf(study, group, group.size())},
                     {look.text, look.detail}});
    }
    report.heading(heading);
    report.table({{Tr::tr("Level"), 1.3}, {Tr::tr("Where"), 2.3, false, true}, {Tr::tr("Finding"), 10}},
                 rows);
}

void addAllFindings(Composition& report, const Reported& reported)
{
    FindingList open;
    FindingList waived;
    for (const Finding& finding : reported.findings.all(reported.study)) {
        if (finding.address.table == Table::About || reported.inScope.contains(finding.address.top)) {
            (finding.open() ? open : waived) << finding;
        }
    }
    report.chapter(Tr::tr("Findings"), false);
    report.paragraph(open.isEmpty() ? Tr::tr("No finding is open.")
                                    : Tr::tr("An error puts a result in doubt until it is mended or waived. "
                                             "A warning asks for a decision, and a note for a second look."));
    addFindings(report, reported.study, Tr::tr("Open"), open);
    addFindings(report, reported.study, Tr::tr("Waived"), waived);
}

void addCriticalList(Composition& report, const Reported& reported)
{
    const Study& study = reported.study;
    std::array<QList<Composition::Row>, 3> groups;
    const auto add = [&](size_t group, Id id, const QString& stake) {
        if (reported.inScope.contains(id)) {
            Composition::Row row = limitCells(reported, id);
            row.back() = {stake};
            groups.at(group) << row;
        }
    };
    for (const Importance& each : rankedByImportance(study, reported.results)) {
        QStringList lost;
        for (const auto& [id, gap] : each.lost) {
            lost << Tr::tr("%1 (gap %2)").arg(study.get<Scenario>(id).number, ratioText(gap));
        }
        add(study.get<Safeguard>(each.safeguard).needsAPerson() ? 1 : 0, each.safeguard, firstFew(lost, 12));
    }
    for (const Initiator& initiator : study.all<Initiator>()) {
        add(2, initiator.id, {});
    }
    const QStringList titles{Tr::tr("Equipment"), Tr::tr("Operator actions"), Tr::tr("Initiators")};
    QList<Composition::Row> rows;
    for (int i = 0; i < titles.size(); ++i) {
        if (!groups.at(i).isEmpty()) {
            rows << Composition::Row{{.text = titles[i], .fill = Tone::Muted, .bold = true}} << groups.at(i);
        }
    }
    QList<Composition::Column> columns = limitColumns();
    columns.back() = {Tr::tr("Gaps without it"), 12};
    report.chapter(Tr::tr("Safety-critical list"));
    report.paragraph(
        rows.isEmpty()
            ? Tr::tr("No safeguard is credited.")
            : Tr::tr("The results hold only while these are kept in service and tested at these intervals. "
                     "Those on which most rests come first. Under each MOST and MDT is its source."));
    report.table(columns, rows);
}

void addExclusions(Composition& report, const Reported& reported)
{
    const Study& study = reported.study;
    QList<Composition::Row> rows;
    QMap<qsizetype, Subject> subjects;
    QList<QStringList> groups;
    for (const Exclusion& each : exclusionsOf(study)) {
        if (!reported.inScope.contains(each.scenario->id)) {
            continue;
        }
        const Layer& layer = *each.layer;
        if (reported.forReview) {
            subjects.insert(rows.size(), subjectOf(study, each));
            const QString fails = failedCriteriaText(layer);
            groups.append({joinFilled({each.safeguard->tag, each.safeguard->description}, ": "),
                           joinFilled({each.scenario->number, each.scenario->consequence}, ": "),
                           fails.isEmpty() ? Tr::tr("No criterion is marked") : fails});
        }
        rows.append({{.text = each.safeguard->tag, .bold = true},
                     {each.scenario->number},
                     {each.cause->description},
                     {justificationText(layer), joinFilled({failedCriteriaText(layer), layer.excludedBy,
                                                            layer.excludedOn.toString(Qt::ISODate)},
                                                           " · ")},
                     {orDash(reported.results.of(each.scenario->id).gap, ratioText)},
                     {orDash(gapIfCredited(study, each), ratioText)}});
    }
    report.chapter(Tr::tr("Excluded safeguards"), false);
    report.paragraph(
        rows.isEmpty()
            ? Tr::tr("No safeguard is excluded.")
            : Tr::tr("The team considered these, and gave them no credit against the cause named."));
    Composition::Grid* table = report.table({{Tr::tr("Safeguard"), 2},
                                             {Tr::tr("Scenario"), 1.5, false, true},
                                             {Tr::tr("Cause"), 4.6},
                                             {Tr::tr("Justification"), 6.4},
                                             {Tr::tr("Gap"), 1.1, true},
                                             {Tr::tr("If credited"), 1.8, true}},
                                            rows);
    if (table && reported.forReview) {
        table->subjects = subjects;
        table->groupings = {Tr::tr("Safeguard"), Tr::tr("Scenario"), Tr::tr("Criterion failed")};
        table->groups = groups;
    }
}

} // namespace lopa
