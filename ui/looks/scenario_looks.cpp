#include "ui/looks/scenario_looks.h"

#include "core/decisions/margins.h"
#include "core/risk/determination.h"
#include "core/risk/working.h"
#include "core/schema/choices.h"
#include "core/schema/ipl_criteria.h"
#include "core/schema/value_text.h"
#include "core/sif/sil.h"
#include "core/study/follow_up.h"
#include "core/study/library_entry.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

/// The criteria that the layer has failed, or else whether any is unanswered.
QString doubtsAbout(const Layer& layer)
{
    const QString failed = wordsOf(criteriaAnswered(layer, false), Tr::tr("not %1")).join(", ");
    return failed.isEmpty() && !criteriaAnswered(layer, std::nullopt).isEmpty() ? Tr::tr("unconfirmed")
                                                                                : failed;
}

} // namespace

CellLook statementLook(const Statement& statement)
{
    const StatusMark mark = markOf(statement.standing);
    return CellLook{.text = statement.headline,
                    .detail = statement.why,
                    .fill = mark.tone,
                    .bold = true,
                    .mostDetailLines = 4,
                    .tip = statement.why}
        .with(mark);
}

CellLook verdictLook(const Situation& situation, const Scenario& scenario)
{
    const ScenarioStanding standing = standingOf(situation, scenario);
    CellLook look = statementLook(withMargin(standing, situation.results.of(scenario.id)));
    look.tip = standing.standing == Standing::Incomplete
                   ? whatIsMissing(situation.study, scenario, situation.results.of(scenario.id)).join(u'\n')
                   : joinFilled({look.tip, withoutDoubtedText(situation.study, scenario, standing)}, "\n");
    return look;
}

QString withoutDoubtedText(const Study& study, const Scenario& scenario, const ScenarioStanding& standing)
{
    QStringList tags;
    for (const Cause& cause : scenario.causes) {
        for (const Layer& layer : cause.layers) {
            if (standing.doubtedLayers.contains(layer.id)) {
                tags << study.get<Safeguard>(layer.safeguard).tag;
            }
        }
    }
    tags.removeDuplicates();
    return tags.isEmpty() ? QString()
                          : Tr::tr("Gap %1 without %2")
                                .arg(orDash(standing.gapWithoutDoubted, ratioText), firstFew(tags, 3));
}

StatusMark markOf(const Situation& situation, const Scenario& scenario, const ReceptorResult& receptor)
{
    const Standing own = receptorStatement(situation, scenario, receptor).standing;
    return own == Standing::Incomplete || (own == Standing::Doubtful && classify(situation, scenario) != own)
               ? StatusMark()
               : markOf(own);
}

StatusMark markOf(const Situation& situation, const Scenario& scenario, const Layer& layer)
{
    if (layer.credited() && situation.plant().isOut(layer.safeguard)) {
        return markOf(Standing::Impaired);
    }
    if (!isDoubted(situation.findings, scenario.id, layer)) {
        return markOf(layer.status);
    }
    return {Mark::Diamond, situation.results.of(scenario.id).gap ? Tone::Warning : Tone::Muted};
}

CellLook conditionLook(Condition condition)
{
    CellLook look{conditionText(condition)};
    return condition == Condition::InService ? look : look.with(markOf(Standing::Impaired));
}

CellLook severityLook(const Study& study, const Scenario& scenario, Id receptor)
{
    const Level* level = study.find<Receptor>(receptor) ? study.levelOf(scenario, receptor) : nullptr;
    const auto target = scenario.targetFor(receptor);
    if (!level && !target) {
        return {};
    }
    const QString tolerable = orDash(target ? target : level->tolerable, statedScientific);
    return {.text = level ? level->key : Tr::tr("Own"),
            .detail = level && target ? Tr::tr("own %1").arg(tolerable) : tolerable,
            .tip = joinFilled(
                {level ? level->meaning : QString(), Tr::tr("Tolerable: %1 /yr").arg(tolerable)}, "\n")};
}

CellLook frequencyLook(const Study& study, const Cause& cause)
{
    const CauseFrequency frequency = frequencyOf(study, cause);
    CellLook look{.text = orDash(frequency.perYear, statedScientific),
                  .numeric = true,
                  .prompt = !frequency.perYear,
                  .tip = frequencySourceText(study, cause)};
    if (frequency.source == FrequencySource::Opportunities) {
        look.detail = plainText(*cause.opportunitiesPerYear) + " × " + plainText(*cause.errorProbability);
    } else if (frequency.source == FrequencySource::Initiator) {
        look.detail = study.get<Initiator>(cause.initiator).tag;
    } else if (const auto* entry = study.find<LibraryEntry>(cause.library);
               entry && entry->value == frequency.perYear) {
        look.detail = entry->key;
    }
    return look;
}

CellLook enablerLook(const Study& study, const Scenario& scenario, const Enabler& enabler)
{
    const bool named = enabler.kind == EnablerKind::Other && !enabler.description.isEmpty();
    const QString name = named ? enabler.description : labelOf(enabler.kind);
    const QString shared = findById(scenario.enablers, enabler.id) && scenario.causes.size() > 1
                               ? Tr::tr("all causes")
                               : QString();
    CellLook look{.text = enabler.value ? name + u' ' + plainText(*enabler.value) : name,
                  .detail = joinFilled({enabler.value ? QString() : Tr::tr("no value"),
                                        limitedToText(study, enabler.receptors), shared},
                                       " · "),
                  .tip =
                      joinFilled({enabler.description, enabler.justification, enabler.importedFrom}, "\n")};
    return enabler.value ? look : look.with(markOf(Standing::Incomplete));
}

CellLook decisionLook(const Situation& situation, const Scenario& scenario, const Layer& layer)
{
    const Study& study = situation.study;
    const auto& safeguard = study.get<Safeguard>(layer.safeguard);
    CellLook look{.text = labelOf(layer.status), .mostDetailLines = 2};
    look.with(markOf(situation, scenario, layer));
    if (layer.credited()) {
        const auto pfd = creditedPfd(safeguard, &layer).value;
        look.text = pfd ? statedScientific(*pfd) : Tr::tr("No PFD");
        if (safeguard.toBeDetermined) {
            look.with({Mark::Ring, Tone::Accent}).text = Tr::tr("To be determined");
        }
        look.tone = pfd ? look.tone : Tone::Bad;
        const Condition condition = situation.plant().conditionOf(layer.safeguard);
        look.fill = condition == Condition::InService ? Tone::Plain : Tone::Bad;
        look.bold = true;
        look.detail = joinFilled({condition == Condition::InService ? QString() : conditionText(condition),
                                  layer.pfd ? Tr::tr("this cause only") : QString(),
                                  limitedToText(study, layer.receptors), doubtsAbout(layer)},
                                 " · ");
    } else if (layer.status == LayerStatus::Excluded) {
        look.detail = layer.justification.isEmpty() ? Tr::tr("No reason given") : layer.justification;
    }
    look.tip = joinFilled({joinFilled({safeguard.tag, safeguard.description}, ": "),
                           layer.credited() ? pfdSourceText(study, safeguard, &layer) : layer.justification},
                          "\n");
    return look;
}

CellLook layerLook(const Situation& situation, const Scenario& scenario, const Layer& layer)
{
    CellLook look = decisionLook(situation, scenario, layer);
    look.detail = joinFilled({look.text, look.detail}, layer.credited() ? " · " : ": ");
    look.text = situation.study.get<Safeguard>(layer.safeguard).tag;
    return look;
}

CellLook causeResultLook(const Study& study, const Scenario& scenario, const Cause& cause,
                         const ReceptorResult* receptor)
{
    CellLook look{.text = orDash({}), .fill = Tone::Muted, .numeric = true};
    if (receptor) {
        look.text = orDash(receptor->causes.at(indexById(scenario.causes, cause.id)));
        look.tip = study.get<Receptor>(receptor->receptor).title() + ": " +
                   arithmeticOf({study, scenario, cause, receptor->receptor});
    }
    return look;
}

QList<CellLook> recommendationLooks(const Situation& situation, Id scenario)
{
    const Study& study = situation.study;
    QList<CellLook> looks;
    for (const Id id : situation.results.recommendationsFor(scenario)) {
        const auto& each = study.get<Recommendation>(id);
        if (!each.pending()) {
            continue;
        }
        QString after;
        if (each.pfd) {
            const ScenarioResult result = assess(study, study.get<Scenario>(scenario), {id});
            if (result.gapAfterRecommendations) {
                after = Tr::tr("gap %1 after it").arg(ratioText(*result.gapAfterRecommendations));
            }
        }
        looks.append({.text = each.number + u' ' + each.text.simplified(),
                      .detail = joinFilled({each.owner.isEmpty() ? Tr::tr("No owner yet") : each.owner,
                                            improvementText(study, each), after},
                                           " · ")});
    }
    return looks;
}

CellLook recommendationsLook(const Situation& situation, Id scenario)
{
    const QList<CellLook> all = recommendationLooks(situation, scenario);
    CellLook look{.fill = Tone::Muted, .mostDetailLines = 6};
    for (const CellLook& each : all) {
        look.detail = joinFilled({look.detail, shortened(each.text, 60), each.detail}, "\n");
        look.tip = joinFilled({look.tip, each.text, each.detail}, "\n");
    }
    look.text = all.isEmpty() ? QString() : look.detail.section(u'\n', 0, 0);
    look.detail = look.detail.section(u'\n', 1);
    return look;
}

} // namespace lopa
