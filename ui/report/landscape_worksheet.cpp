#include "ui/report/sections.h"

#include "core/analysis/exclusions.h"
#include "core/edits/approval.h"
#include "core/risk/determination.h"
#include "core/risk/path.h"
#include "core/schema/choices.h"
#include "core/schema/value_text.h"
#include "core/study/follow_up.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/looks/scenario_looks.h"

namespace lopa {
namespace {

Composition::Row scenarioCellsOf(const Reported& reported, const Scenario& scenario)
{
    QStringList targets;
    for (const ReceptorResult& each : reported.results.of(scenario.id).receptors) {
        const Level* level = reported.study.levelOf(scenario, each.receptor);
        targets << joinFilled(
                       {reported.study.get<Receptor>(each.receptor).title(), level ? level->key : QString()},
                       " ") +
                       ": " + orDash(each.tolerable, statedScientific);
    }
    return {{.text = scenario.number, .bold = true},
            {scenario.consequence,
             joinFilled({scenario.deviation, approvalText(reported.results, scenario)}, ". ")},
            {targets.join(u'\n')}};
}

Composition::Row causeCellsOf(const Reported& reported, const Scenario& scenario, const Cause& cause)
{
    const Study& study = reported.study;
    const auto limited = [&study](const QString& text, const IdList& receptors) {
        return receptors.isEmpty() ? text : QString("%1 (%2)").arg(text, limitedToText(study, receptors));
    };
    QStringList enablers;
    for (const Enabler* each : scenario.enablersOf(&cause)) {
        enablers << limited(enablerBrief(*each), each->receptors);
    }
    QStringList credited;
    QStringList doubts;
    QStringList others;
    for (const Layer& layer : cause.layers) {
        const auto& safeguard = study.get<Safeguard>(layer.safeguard);
        if (layer.credited()) {
            credited << limited(safeguard.tag + u' ' +
                                    statedScientific(creditedPfd(safeguard, &layer).value.value_or(1)),
                                layer.receptors);
            if (const QString doubt = doubtText(reported, scenario, layer); !doubt.isEmpty()) {
                doubts << safeguard.tag + ": " + doubt;
            }
        } else {
            others << safeguard.tag + ": " +
                          (layer.status == LayerStatus::Excluded ? justificationText(layer)
                                                                 : labelOf(layer.status));
        }
    }
    QStringList mitigated;
    for (const ReceptorResult& each : reported.results.of(scenario.id).receptors) {
        mitigated << study.get<Receptor>(each.receptor).title() + ": " +
                         orDash(Path{study, scenario, cause, each.receptor}.frequency());
    }
    return {{cause.description},
            {orDash(frequencyOf(study, cause).perYear, statedScientific)},
            {enablers.join(u'\n')},
            {credited.join(u'\n'), doubts.join(u'\n')},
            {.detail = others.join(u'\n')},
            {mitigated.join(u'\n')}};
}

Composition::Row resultCellsOf(const Reported& reported, const Scenario& scenario)
{
    const ScenarioResult& result = reported.results.of(scenario.id);
    CellLook verdict = statementLook(withGap(standingOf(reported, scenario), result.gap));
    verdict.detail =
        joinFilled({result.gap ? Tr::tr("%1 %2 /yr")
                                     .arg(reported.study.get<Receptor>(result.leading()->receptor).title(),
                                          orDash(result.leading()->frequency))
                               : QString(),
                    verdict.detail, needsText(needsOf(reported.study, reported.results, scenario))},
                   ". ");
    QStringList actions;
    for (const Id id : inStudyOrder(reported.study, Table::Recommendations,
                                    reported.results.recommendationsFor(scenario.id))) {
        const auto& each = reported.study.get<Recommendation>(id);
        actions << QString("%1, %2: %3").arg(each.number, labelOf(each.status).toLower(), each.text);
    }
    return {verdict, {.detail = actions.join(u'\n')}};
}

} // namespace

void addLandscapeWorksheet(Composition& report, const Reported& reported)
{
    QList<Composition::Row> rows;
    QString node;
    for (const Id id : reported.scenarios) {
        const auto& scenario = reported.study.get<Scenario>(id);
        if (std::exchange(node, scenario.node) != scenario.node) {
            rows.append(Composition::Row{
                {.text = node.isEmpty() ? Tr::tr("No node") : node, .fill = Tone::Muted, .bold = true}});
        }
        for (size_t i = 0; i < std::max<size_t>(1, scenario.causes.size()); ++i) {
            Composition::Row row =
                i == 0 ? scenarioCellsOf(reported, scenario)
                       : Composition::Row{{.text = scenario.number, .tone = Tone::Muted}, {}, {}};
            row += scenario.causes.empty() ? Composition::Row(6)
                                           : causeCellsOf(reported, scenario, scenario.causes[i]);
            rows << (i == 0 ? row + resultCellsOf(reported, scenario) : row);
        }
    }
    report.blocks.emplace_back(Composition::Turn{true});
    report.chapter(Tr::tr("Worksheet"));
    report.table({{Tr::tr("No."), 1.3},
                  {Tr::tr("Consequence"), 3.8},
                  {Tr::tr("Tolerable /yr"), 3.3},
                  {Tr::tr("Cause"), 3.6},
                  {Tr::tr("Per year"), 1.5, true},
                  {Tr::tr("Enablers"), 3},
                  {Tr::tr("Credited layers"), 4},
                  {Tr::tr("No credit"), 3.8},
                  {Tr::tr("Mitigated /yr"), 3},
                  {Tr::tr("Result, all causes"), 3.4},
                  {Tr::tr("Actions"), 3.2}},
                 rows);
    report.blocks.emplace_back(Composition::Turn{false});
}

} // namespace lopa
