#include "ui/report/sections.h"

#include "core/risk/sil.h"
#include "core/risk/tolerance.h"
#include "core/risk/working.h"
#include "core/schema/choices.h"
#include "core/schema/value_text.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/charts/path_charts.h"
#include "ui/sheet/sheet_looks.h"

namespace lopa {
namespace {

QString actsOnText(const Study& study, const IdList& receptors)
{
    return displayText(study, schemaOf<Layer>().field("receptors"),
                       receptors.isEmpty() ? Value() : Value(receptors));
}

QString criteriaText(const Layer& layer)
{
    QStringList parts;
    for (const char* key : {"independent", "effective", "auditable"}) {
        const Field& field = schemaOf<Layer>().field(key);
        const Value answer = field.get(layer);
        const QString word = field.label.toLower();
        parts << (answer == Value(true)
                      ? word
                      : (isBlank(answer) ? Tr::tr("%1 not confirmed") : Tr::tr("NOT %1")).arg(word));
    }
    return Tr::tr("Criteria: %1").arg(parts.join(", "));
}

void setResults(Pages& pages, const Study& study, const Scenario& scenario, const ScenarioResult& result,
                int openErrors)
{
    CellLook verdict = verdictLook(study, scenario, result, openErrors);
    if (result.status == Status::Gap) {
        verdict.text += Tr::tr(". Required of one more layer on all causes: %1.")
                            .arg(silWithRrf(*result.requiredSil, *result.gap));
    } else if (result.status == Status::Incomplete) {
        verdict.text += ". " + whatIsMissing(study, scenario, result).join(u' ');
    }
    pages.table({{}}, {{verdict}});

    QList<Pages::Row> rows;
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
                      .tone = each.gap && !atMost(*each.gap, 1) ? Tone::Bad : Tone::Plain,
                      .bold = true}});
    }
    pages.table({{Tr::tr("Per year"), 2.2},
                 {Tr::tr("Severity"), 4.6},
                 {Tr::tr("Unmitigated"), 2.2, true},
                 {Tr::tr("Without SIFs"), 2.2, true},
                 {Tr::tr("Mitigated"), 1.8, true},
                 {Tr::tr("Tolerable"), 1.8, true},
                 {Tr::tr("Gap"), 1.3, true}},
                rows);
}

/// Every factor of a cause, whichever receptors it acts on, and the safeguards that got no credit.
void setCause(Pages& pages, const Study& study, const Scenario& scenario, const Cause& cause,
              const ScenarioResult& result)
{
    QList<Pages::Row> rows{{{Tr::tr("Initiating event")},
                            {orDash(frequencyOf(study, cause).perYear, statedScientific)},
                            {},
                            {frequencySourceText(study, cause)}}};
    const auto addEnablers = [&](bool beforeLayers) {
        for (const Enabler* enabler : scenario.enablersOf(&cause)) {
            if (actsBeforeLayers(enabler->kind) == beforeLayers) {
                rows.append({{joinFilled({labelOf(enabler->kind), enabler->description}, ": ")},
                             {"× " + (enabler->value ? plainText(*enabler->value) : orDash({}))},
                             {actsOnText(study, enabler->receptors)},
                             {enabler->justification.isEmpty() ? Tr::tr("No source given")
                                                               : enabler->justification}});
            }
        }
    };
    addEnablers(true);
    for (const Layer& layer : cause.layers) {
        const auto& safeguard = study.get<Safeguard>(layer.safeguard);
        const CellLook name{.text = joinFilled({safeguard.tag, safeguard.description}, ": "),
                            .mark = signalOf(layer.status).mark};
        if (layer.credited()) {
            rows.append({name,
                         {"× " + statedScientific(creditedPfd(safeguard, &layer).value.value_or(1))},
                         {actsOnText(study, layer.receptors)},
                         {pfdSourceText(study, safeguard, &layer) + u'\n' + criteriaText(layer)}});
        } else {
            const bool unjustified = layer.justification.isEmpty() && layer.status == LayerStatus::Excluded;
            rows.append({name,
                         {labelOf(layer.status)},
                         {},
                         {unjustified ? Tr::tr("No reason given") : layer.justification}});
        }
    }
    addEnablers(false);
    for (const ReceptorResult& each : result.receptors) {
        const Path path{study, scenario, cause, each.receptor};
        rows.append({{.text = Tr::tr("Mitigated, per year"), .fill = Tone::Muted},
                     {.text = orDash(path.frequency()), .fill = Tone::Muted, .bold = true},
                     {.text = study.get<Receptor>(each.receptor).title(), .fill = Tone::Muted},
                     {.text = arithmeticOf(path), .fill = Tone::Muted}});
    }
    pages.heading(Tr::tr("Cause %1: %2")
                      .arg(QString::number(indexById(scenario.causes, cause.id) + 1), cause.description));
    pages.table({{Tr::tr("Factor"), 5},
                 {Tr::tr("Value"), 1.75, true},
                 {Tr::tr("Acts on"), 2},
                 {Tr::tr("Source or justification"), 7}},
                rows);
}

void setWaterfall(Pages& pages, const Study& study, const Scenario& scenario, const ReceptorResult& governing)
{
    const auto worst = std::ranges::max_element(governing.causes) - governing.causes.begin();
    const PathChart chart = pathChart(study, scenario, scenario.causes.at(worst), governing);
    pages.figure(12.5, [&chart](QPainter& painter, const QRectF& room) {
        paintWaterfall(painter, room, chart, Colors::print());
    });
}

} // namespace

void setScenarioSheet(Pages& pages, const Reported& reported, const Scenario& scenario)
{
    const Study& study = reported.study;
    const Results& results = reported.results;
    const ScenarioResult& result = results.of(scenario.id);
    pages.newPage(Tr::tr("Scenario %1").arg(scenario.number));
    pages.title(scenario.number + "  " + scenario.consequence);
    QStringList particulars;
    for (const auto& [label, value] :
         factsOf(study, schemaOf<Scenario>(), scenario,
                 {"node", "deviation", "event", "operating_mode", "hazop_reference", "hazop_ranking",
                  "success_of", "state", "date"})) {
        if (!value.isEmpty()) {
            particulars << label + ": " + value;
        }
    }
    pages.paragraph(particulars.join("  ·  "), Tone::Muted);
    setResults(pages, study, scenario, result, reported.findings.openErrors(scenario));
    for (const Cause& cause : scenario.causes) {
        setCause(pages, study, scenario, cause, result);
    }
    if (result.gap) {
        setWaterfall(pages, study, scenario, *result.leading());
    }

    auto facts = factsOf(
        study, schemaOf<Scenario>(), scenario,
        {"why_chosen", "exposed", "drawings", "data_sources", "analysts", "notes", "alarp_statement"});
    for (const Id id : inStudyOrder(study, Table::Recommendations, results.recommendationsFor(scenario.id))) {
        const auto& recommendation = study.get<Recommendation>(id);
        facts.append({QString("%1, %2").arg(recommendation.number, labelOf(recommendation.status).toLower()),
                      recommendation.text});
    }
    if (result.gapAfterRecommendations != result.gap) {
        facts.append({Tr::tr("Gap after these"), ratioText(*result.gapAfterRecommendations)});
    }
    pages.facts(facts);
    setFindings(pages, study, reported.findings.bearingOn(scenario));
}

} // namespace lopa
