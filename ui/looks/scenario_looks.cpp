#include "ui/looks/scenario_looks.h"

#include "core/risk/exposure.h"
#include "core/risk/working.h"
#include "core/schema/choices.h"
#include "core/schema/ipl_criteria.h"
#include "core/schema/value_text.h"
#include "core/sif/sil.h"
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

CellLook verdictLook(const Study& study, const Scenario& scenario, const ScenarioResult& result,
                     int openErrors)
{
    CellLook look{.text = verdictText(result), .bold = true};
    look.with(markOf(result.status)).fill = markOf(result.status).tone;
    if (result.status == Status::Incomplete) {
        look.tip = whatIsMissing(study, scenario, result).join(u'\n');
    } else if (result.status == Status::Met && openErrors > 0) {
        look.text = counted(openErrors, Tr::tr("Met, %1 error"), Tr::tr("Met, %1 errors"));
        look.with({Mark::Diamond, Tone::Warning}).fill = Tone::Warning;
        look.tip = Tr::tr("The numbers meet the target, but an open finding puts them in doubt.");
    }
    return look;
}

CellLook verdictLook(const Document& document, const Scenario& scenario)
{
    CellLook look = verdictLook(document.study(), scenario, document.results().of(scenario.id),
                                document.findings().openErrors(scenario));
    look.detail = layersOutText(document, scenario);
    if (!look.detail.isEmpty() && look.fill == Tone::Good) {
        look.fill = Tone::Warning;
        look.tip = Tr::tr("This is the design result. The Bypasses page has the gap as it is now.");
    }
    return look;
}

QString layersOutText(const Document& document, const Scenario& scenario)
{
    QStringList tags;
    for (const Id id : document.bypassed().isEmpty() ? IdList() : equipmentOf(scenario)) {
        if (document.bypassed().contains(id)) {
            tags << document.study().equipment(id)->tag;
        }
    }
    return tags.isEmpty() ? QString() : Tr::tr("%1 bypassed").arg(tags.join(", "));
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
                  .tip = joinFilled({enabler.description, enabler.justification}, "\n")};
    return enabler.value ? look : look.with(markOf(Status::Incomplete));
}

CellLook decisionLook(const Study& study, const Layer& layer)
{
    const auto& safeguard = study.get<Safeguard>(layer.safeguard);
    CellLook look{.text = labelOf(layer.status), .mostDetailLines = 2};
    look.with(markOf(layer.status));
    if (layer.credited()) {
        const auto pfd = creditedPfd(safeguard, &layer).value;
        look.text = pfd ? statedScientific(*pfd) : Tr::tr("No PFD");
        look.tone = pfd ? Tone::Good : Tone::Bad;
        look.bold = true;
        look.detail = joinFilled({layer.pfd ? Tr::tr("this cause only") : QString(),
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

CellLook layerLook(const Study& study, const Layer& layer)
{
    CellLook look = decisionLook(study, layer);
    look.detail = joinFilled({look.text, look.detail}, layer.credited() ? " · " : ": ");
    look.text = study.get<Safeguard>(layer.safeguard).tag;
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

} // namespace lopa
