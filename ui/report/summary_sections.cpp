#include "core/analysis/importance.h"
#include "core/checks/waivers.h"
#include "core/risk/determination.h"
#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/sif/sil.h"
#include "core/sif/tolerance.h"
#include "core/standing/standings.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/charts/risk_charts.h"
#include "ui/looks/risk_lists.h"
#include "ui/looks/scenario_looks.h"
#include "ui/report/figures.h"
#include "ui/report/sections.h"

namespace lopa {
namespace {

constexpr qsizetype mostGapsListed = 10;

void addResultList(Composition& report, const Reported& reported, const QString& heading,
                   const IdList& scenarios)
{
    const Study& study = reported.study;
    QList<Composition::Row> rows;
    for (const Id id : scenarios) {
        const auto& scenario = study.get<Scenario>(id);
        const ScenarioResult& result = reported.results.of(id);
        CellLook status = verdictLook(reported, scenario);
        if (result.gap) {
            status.detail =
                joinFilled({overTarget(result.gap) ? needsText(needsOf(study, reported.results, scenario))
                                                   : Tr::tr("Gap %1").arg(ratioText(*result.gap)),
                            status.detail},
                           "; ");
        }
        const ReceptorResult governing = result.gap ? *result.leading() : ReceptorResult();
        rows.append({{.text = scenario.number, .bold = true},
                     {scenario.consequence},
                     {result.gap ? study.get<Receptor>(governing.receptor).title() : QString()},
                     {orDash(governing.frequency)},
                     {orDash(governing.tolerable, statedScientific)},
                     status,
                     {orDash(result.gapAfterRecommendations, ratioText)}});
    }
    if (!rows.isEmpty()) {
        report.heading(heading);
    }
    report.table({{Tr::tr("No."), 0.9, false, true},
                  {Tr::tr("Consequence"), 5.8},
                  {Tr::tr("Governing"), 2},
                  {Tr::tr("Mitigated /yr"), 1.7, true},
                  {Tr::tr("Tolerable /yr"), 1.7, true},
                  {Tr::tr("Result"), 3.7},
                  {Tr::tr("Gap after actions"), 1.7, true}},
                 rows);
}

void addMatrices(Composition& report, const Reported& reported)
{
    bool headed = false;
    for (const Receptor& receptor : reported.study.all<Receptor>()) {
        if (riskMatrix(reported.study, reported.results, receptor.id, true).cells.empty()) {
            continue;
        }
        if (!std::exchange(headed, true)) {
            report.heading(Tr::tr("Risk matrix"));
            report.paragraph(
                Tr::tr("Each cell counts its scenarios, and the black line is the tolerable "
                       "frequency. A triangle (red) marks a gap, by design or with what is out now.  "
                       "A diamond (amber) marks a frequency that is tolerable but not broadly "
                       "acceptable, or a scenario that is not met for another reason."),
                Tone::Muted);
        }
        report.picture(Tr::tr("Risk matrix of %1").arg(receptor.title()),
                       std::clamp(2.3 * static_cast<double>(receptor.levels.size()) + 4, 13.0, 40.0),
                       [reported, &receptor](QPainter& painter, const QRectF& room) {
                           MatrixPicture(reported, receptor, true).paint(painter, room, Colors::print(), {});
                       });
    }
}

void addTotals(Composition& report, const Reported& reported)
{
    const Totals totals = totalsOf(reported.study, reported.results);
    QList<Composition::Row> rows;
    for (const Total& total : totals.byLevel + totals.societal + totals.individual) {
        rows << totalCells(reported, total);
    }
    if (rows.isEmpty()) {
        return;
    }
    report.heading(Tr::tr("Total risk"));
    report.table({{Tr::tr("Total"), 6},
                  {Tr::tr("Per year"), 1.6, true},
                  {Tr::tr("Limit"), 1.6, true},
                  {Tr::tr("Result"), 4.4},
                  {Tr::tr("From scenarios"), 3.4, false, true}},
                 rows);
    QList<Total> points = totals.societal;
    points.removeIf([](const Total& point) { return point.scenarios.isEmpty(); });
    if (!points.isEmpty()) {
        report.heading(Tr::tr("Societal risk: the F–N curve"));
        report.picture(Tr::tr("F–N curve"), 17,
                       [points, rules = reported.study.rules()](QPainter& painter, const QRectF& room) {
                           paintFnCurve(painter, room, points, rules);
                       });
    }
}

} // namespace

void addSummary(Composition& report, const Reported& reported)
{
    const Study& study = reported.study;
    StandingCounts counts;
    IdList gaps;
    IdList impaired;
    for (const Id id : reported.scenarios) {
        const Standing standing = classify(reported, study.get<Scenario>(id));
        counts.add(standing);
        if (standing == Standing::Gap || standing == Standing::Impaired) {
            (standing == Standing::Gap ? gaps : impaired) << id;
        }
    }
    report.chapter(Tr::tr("Summary"));
    QList<Tile> tiles;
    for (const Standing each : allStandings | std::views::reverse) {
        tiles.append({counts.of(each), standingText(each), markOf(each)});
    }
    report.picture(Tr::tr("Scenarios by result"), 4.6,
                   [tiles](QPainter& painter, const QRectF& room) { paintTiles(painter, room, tiles); });
    report.paragraph(
        Tr::tr("%1, as they stand on %2: %3. The gap is the mitigated frequency divided by the tolerable "
               "one, for the receptor that fares worst: the further risk reduction that is needed. A gap of "
               "1 or less is met. It is met only on paper while an open error puts it in doubt, and only by "
               "design while it is impaired by a layer that is failed or bypassed. An incomplete scenario "
               "has no result. Open findings in the study: %4.")
            .arg(counted(reported.scenarios.size(), Tr::tr("%1 scenario"), Tr::tr("%1 scenarios")),
                 reported.now.date().toString(Qt::ISODate), counts.text(", "),
                 openCountsText(reported.findings)));
    if (reported.isExtract()) {
        report.paragraph(Tr::tr("This is an extract. The risk matrix and the totals are those of the whole "
                                "study, which has %1 scenarios.")
                             .arg(study.list(Table::Scenarios).size()),
                         Tone::Warning);
    }
    if (const IdList off = switchedOff(study.rules()); !off.isEmpty()) {
        report.paragraph(counted(off.size(), Tr::tr("%1 check is switched off for this study."),
                                 Tr::tr("%1 checks are switched off for this study.")),
                         Tone::Warning);
    }
    if (const auto open = std::ranges::count(study.all<Comment>(), false, &Comment::resolved); open > 0) {
        report.paragraph(counted(open, Tr::tr("%1 comment is open."), Tr::tr("%1 comments are open.")),
                         Tone::Warning);
    }
    std::ranges::stable_sort(gaps, std::greater(),
                             [&reported](Id id) { return reported.results.of(id).gap; });
    addResultList(report, reported, Tr::tr("Not met as the plant is now"), impaired);
    addResultList(report, reported, Tr::tr("The largest gaps"), gaps.mid(0, mostGapsListed));
    addFindings(report, study, Tr::tr("Findings on the study as a whole"), reported.findings.of(Id::None));
    addResultList(report, reported, Tr::tr("Every scenario"), reported.scenarios);
    if (!reported.keep->choices.sifs) {
        addSilSchedule(report, reported);
    }
    addMatrices(report, reported);
    addTotals(report, reported);
}

void addRecommendations(Composition& report, const Reported& reported)
{
    const Study& study = reported.study;
    QList<Composition::Row> rows;
    for (const Recommendation& each : study.all<Recommendation>()) {
        if (!reported.takesIn(each)) {
            continue;
        }
        const Benefit benefit = benefitOf(study, reported.results, each);
        rows.append({{.text = each.number, .bold = true},
                     {each.text, joinFilled({improvementText(study, each), each.resolution}, ". ")},
                     {namesOf(study, schemaOf<Scenario>(), each.scenarios).join(", ")},
                     {orDash(each.pfd, statedScientific)},
                     {orDash(benefit.gapBefore, ratioText)},
                     {orDash(benefit.gapAfter, ratioText)},
                     {each.owner, each.due.toString(Qt::ISODate)},
                     {labelOf(each.status), each.priority}});
    }
    report.chapter(Tr::tr("Recommendations"), false);
    report.paragraph(rows.isEmpty()
                         ? Tr::tr("There are none.")
                         : Tr::tr("The gaps are the largest over a recommendation's scenarios, before it and "
                                  "with it alone. Proposed protection never counts toward a result."));
    report.table({{Tr::tr("No."), 0.8},
                  {Tr::tr("Recommendation"), 6.4},
                  {Tr::tr("Scenarios"), 1.7, false, true},
                  {Tr::tr("PFD"), 1.3, true},
                  {Tr::tr("Gap before"), 1.3, true},
                  {Tr::tr("Gap after"), 1.2, true},
                  {Tr::tr("Owner, due"), 2.6},
                  {Tr::tr("Status"), 1.7}},
                 rows);
}

} // namespace lopa
