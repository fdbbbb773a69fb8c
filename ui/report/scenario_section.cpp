#include "ui/report/sections.h"

#include "core/analysis/exclusions.h"
#include "core/edits/approval.h"
#include "core/risk/determination.h"
#include "core/risk/working.h"
#include "core/schema/choices.h"
#include "core/schema/value_text.h"
#include "core/sif/sil.h"
#include "core/sif/tolerance.h"
#include "core/study/follow_up.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/charts/path_charts.h"
#include "ui/looks/scenario_looks.h"

namespace lopa {
namespace {

QString criteriaText(const Layer& layer)
{
    QStringList parts;
    for (const Criterion criterion : iplCriteria) {
        const std::optional<bool> answer = layer.*criterion;
        const QString word = schemaOf<Layer>().field(criterion).label.toLower();
        parts << (answer == true
                      ? word
                      : (answer.has_value() ? Tr::tr("NOT %1") : Tr::tr("%1 not confirmed")).arg(word));
    }
    return parts.join(", ");
}

void addResults(Composition& report, const Situation& situation, const Scenario& scenario)
{
    const Study& study = situation.study;
    const ScenarioResult& result = situation.results.of(scenario.id);
    const ScenarioStanding standing = standingOf(situation, scenario);
    CellLook verdict =
        statementLook({standing.standing,
                       joinFilled({standing.text(), withoutDoubtedText(study, scenario, standing)}, ". ")});
    verdict.text = joinFilled({verdict.text, needsText(needsOf(study, situation.results, scenario)),
                               whatIsMissing(study, scenario, result).join(u' ')},
                              ". ");
    report.table({{}}, {{verdict}});

    QList<Composition::Row> rows;
    for (const ReceptorResult& each : result.receptors) {
        const Level* level = study.levelOf(scenario, each.receptor);
        const Breakdown breakdown = breakdownOf(study, scenario, each);
        const QString severity =
            joinFilled({level ? joinFilled({level->key, level->meaning}, ": ") : QString(),
                        scenario.targetFor(each.receptor) ? Tr::tr("Own target") : QString()},
                       ". ");
        rows.append({{.text = study.get<Receptor>(each.receptor).title(), .bold = true},
                     {severity},
                     {orDash(breakdown.unmitigated)},
                     {orDash(breakdown.intermediate)},
                     {orDash(each.frequency)},
                     {orDash(each.tolerable, statedScientific)},
                     {.text = orDash(each.gap, ratioText),
                      .tone = overTarget(each.gap) ? Tone::Bad : Tone::Plain,
                      .bold = true}});
    }
    report.table({{Tr::tr("Per year"), 2.2},
                  {Tr::tr("Severity"), 4.6},
                  {Tr::tr("Unmitigated"), 2.2, true},
                  {Tr::tr("Without SIFs"), 2.2, true},
                  {Tr::tr("Mitigated"), 1.8, true},
                  {Tr::tr("Tolerable"), 1.8, true},
                  {Tr::tr("Gap"), 1.3, true}},
                 rows);
}

/// Every factor of a cause, whichever receptors it acts on, and the safeguards that got no credit.
QList<Composition::Row> causeRows(const Situation& situation, const Scenario& scenario, const Cause& cause)
{
    const Study& study = situation.study;
    const ScenarioResult& result = situation.results.of(scenario.id);
    const QString name =
        Tr::tr("Cause %1: %2")
            .arg(QString::number(indexById(scenario.causes, cause.id) + 1), cause.description);
    QList<Composition::Row> rows{
        {{.text = name, .fill = Tone::Muted, .bold = true},
         {.text = Tr::tr("%1 /yr").arg(orDash(frequencyOf(study, cause).perYear, statedScientific)),
          .fill = Tone::Muted,
          .bold = true},
         {.text = frequencySourceText(study, cause), .fill = Tone::Muted}}};
    const auto addEnablers = [&](bool beforeLayers) {
        for (const Enabler* enabler : scenario.enablersOf(&cause)) {
            if (actsBeforeLayers(enabler->kind) == beforeLayers) {
                rows.append({{joinFilled({labelOf(enabler->kind), enabler->description}, ": "),
                              limitedToText(study, enabler->receptors)},
                             {"× " + (enabler->value ? plainText(*enabler->value) : orDash({}))},
                             {enablerSourceText(study, *enabler)}});
            }
        }
    };
    addEnablers(true);
    for (const Layer& layer : cause.layers) {
        const auto& safeguard = study.get<Safeguard>(layer.safeguard);
        const CellLook title = CellLook{joinFilled({safeguard.tag, safeguard.description}, ": "),
                                        layer.credited() ? joinFilled({doubtText(situation, scenario, layer),
                                                                       limitedToText(study, layer.receptors)},
                                                                      ". ")
                                                         : QString(),
                                        markOf(situation, scenario, layer).mark};
        if (layer.credited()) {
            rows.append({title,
                         {"× " + statedScientific(creditedPfd(safeguard, &layer).value.value_or(1))},
                         {pfdSourceText(study, safeguard, &layer), criteriaText(layer)}});
        } else {
            rows.append(
                {title,
                 {labelOf(layer.status)},
                 {layer.status == LayerStatus::Excluded ? justificationText(layer) : layer.justification,
                  failedCriteriaText(layer)}});
        }
    }
    addEnablers(false);
    for (const ReceptorResult& each : result.receptors) {
        const Path path{study, scenario, cause, each.receptor};
        // The product of the factors above is the result, unless the cap has stepped in.
        const bool capped =
            study.rules().highDemandCap &&
            std::ranges::any_of(path.steps(), [](const Step& step) { return step.cappedTo.has_value(); });
        rows.append({{Tr::tr("Mitigated: %1").arg(study.get<Receptor>(each.receptor).title())},
                     {.text = Tr::tr("%1 /yr").arg(orDash(path.frequency())), .bold = true},
                     {capped ? Tr::tr("High demand: %1").arg(arithmeticOf(path)) : QString()}});
    }
    return rows;
}

void addWaterfall(Composition& report, const Reported& reported, const Scenario& scenario,
                  const ReceptorResult& governing)
{
    const auto worst = std::ranges::max_element(governing.causes) - governing.causes.begin();
    const PathChart chart = pathChart(reported, scenario, scenario.causes.at(worst), governing);
    report.picture(chart.title, reported.keep->choices.sharePages ? 8.5 : 11.5,
                   [chart, keep = reported.keep](QPainter& painter, const QRectF& room) {
                       paintWaterfall(painter, room, chart, Colors::print());
                   });
}

} // namespace

QString sheetTitleOf(const Scenario& scenario)
{
    return scenario.number + "  " + scenario.consequence;
}

void addScenarioSection(Composition& report, const Reported& reported, const Scenario& scenario, bool newPage)
{
    const Study& study = reported.study;
    const ScenarioResult& result = reported.results.of(scenario.id);
    report.blocks.emplace_back(
        Composition::Title{sheetTitleOf(scenario), Tr::tr("Scenario %1").arg(scenario.number), true, newPage,
                           reported.forReview ? std::optional(subjectOf(study, scenario)) : std::nullopt});
    QStringList particulars;
    for (const auto& [label, value] : factsOf(
             study, schemaOf<Scenario>(), scenario,
             {&Scenario::node, &Scenario::deviation, &Scenario::event, &Scenario::topEvent, &Scenario::mode,
              &Scenario::hazopReference, &Scenario::hazopRanking, &Scenario::successOf, &Scenario::date})) {
        particulars << label + ": " + value;
    }
    particulars << Tr::tr("State: %1").arg(approvalText(reported.results, scenario));
    report.paragraph(particulars.join("  ·  "), Tone::Muted);
    addResults(report, reported, scenario);
    addComments(report, study, Tr::tr("Open comments"), reported.results.openCommentsOn(scenario.id), false);
    QList<Composition::Row> rows;
    QMap<qsizetype, Subject> subjects;
    for (const Cause& cause : scenario.causes) {
        // Its layers follow its own row, and the enablers that act before them.
        qsizetype row =
            rows.size() + std::ranges::count_if(scenario.enablersOf(&cause), [](const Enabler* each) {
                return actsBeforeLayers(each->kind);
            });
        rows += causeRows(reported, scenario, cause);
        for (const Layer& layer : cause.layers) {
            ++row;
            if (reported.forReview && layer.status == LayerStatus::Excluded) {
                subjects.insert(row, subjectOf(study, {&scenario, &cause, &layer,
                                                       &study.get<Safeguard>(layer.safeguard)}));
            }
        }
    }
    Composition::Grid* factors = report.table(
        {{Tr::tr("Factor"), 7.6}, {Tr::tr("Value"), 1.7, true}, {Tr::tr("Source or justification"), 8.4}},
        rows);
    if (factors) {
        factors->subjects = subjects;
    }
    if (result.gap) {
        addWaterfall(report, reported, scenario, *result.leading());
    }
    auto facts =
        factsOf(study, schemaOf<Scenario>(), scenario,
                {&Scenario::selectionReason, &Scenario::exposed, &Scenario::drawings, &Scenario::dataSources,
                 &Scenario::analysts, &Scenario::notes, &Scenario::alarpStatement});
    for (const Id id :
         inStudyOrder(study, Table::Recommendations, reported.results.recommendationsFor(scenario.id))) {
        const auto& recommendation = study.get<Recommendation>(id);
        facts.append({QString("%1, %2").arg(recommendation.number, labelOf(recommendation.status).toLower()),
                      recommendation.text});
    }
    if (result.gapAfterRecommendations != result.gap) {
        facts.append({Tr::tr("Gap after the actions"), ratioText(*result.gapAfterRecommendations)});
    }
    report.facts(facts);
    addFindings(report, study, Tr::tr("Findings"), reported.findings.bearingOn(scenario));
}

QString doubtText(const Situation& situation, const Scenario& scenario, const Layer& layer)
{
    if (situation.plant().isOut(layer.safeguard)) {
        return Tr::tr("%1 now").arg(conditionText(situation.plant().conditionOf(layer.safeguard)));
    }
    return isDoubted(situation.findings, scenario.id, layer) ? Tr::tr("An open error concerns it")
                                                             : QString();
}

} // namespace lopa
