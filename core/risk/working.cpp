#include "core/risk/working.h"

#include "core/schema/choices.h"
#include "core/sif/sil.h"
#include "core/sif/tolerance.h"
#include "core/study/library_entry.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

/// The cell is quoted as it was, so this stays true when the figure is changed.
QString withOrigin(const QString& justification, const QString& importedFrom)
{
    return joinFilled(
        {justification, importedFrom.isEmpty() ? QString() : Tr::tr("Imported from %1").arg(importedFrom)},
        ". ");
}

/// Credits the library with a value only while the value is still the library's.
QString basisText(const Study& study, Id library, std::optional<double> value, const QString& justification)
{
    QString cited;
    if (const auto* entry = study.find<LibraryEntry>(library)) {
        const QString name = joinFilled({entry->key, entry->citation()}, ", ");
        cited = entry->value == value ? Tr::tr("Library %1").arg(name)
                                      : Tr::tr("The team's value; library %1 gives %2")
                                            .arg(name, orDash(entry->value, statedScientific));
    }
    const QString basis = joinFilled({cited, justification}, ". ");
    return basis.isEmpty() ? Tr::tr("No source given") : basis;
}

WorkingStep describe(const Path& path, const Step& step)
{
    if (step.enabler) {
        const QString kind = labelOf(step.enabler->kind);
        return {step, kind, joinFilled({kind, step.enabler->description}, ": "),
                "× " + orDash(step.factor, [](double value) { return plainText(value); }),
                enablerSourceText(path.study, *step.enabler)};
    }
    if (!step.layer) {
        return {step, Tr::tr("Cause"), path.cause.description, orDash(step.factor, statedScientific),
                frequencySourceText(path.study, path.cause)};
    }

    const auto& safeguard = path.study.get<Safeguard>(step.layer->safeguard);
    QString source = pfdSourceText(path.study, safeguard, step.layer);
    if (step.cappedTo) {
        source +=
            Tr::tr(". High demand: the incoming frequency counts as %1 /yr").arg(plainText(*step.cappedTo));
    }
    return {step, safeguard.tag, joinFilled({safeguard.tag, safeguard.description}, ": "),
            "× " + orDash(step.factor, statedScientific), source};
}

QString tolerableSource(const Study& study, const Scenario& scenario, Id receptor)
{
    const Level* level = study.levelOf(scenario, receptor);
    if (scenario.targetFor(receptor) || !level) {
        return withOrigin(Tr::tr("The scenario's own target"), scenario.importedFrom);
    }
    return withOrigin(joinFilled({Tr::tr("Level %1").arg(level->key), level->meaning}, ": "),
                      scenario.importedFrom);
}

QString causesText(const Study& study, const ReceptorResult& result)
{
    QStringList parts;
    for (const auto& frequency : result.causes) {
        parts << orDash(frequency, statedScientific);
    }
    if (parts.size() < 2) {
        return parts.isEmpty() ? Tr::tr("No cause") : Tr::tr("Its one cause");
    }
    return study.rules().causeSummation == CauseSummation::Sum
               ? parts.join(" + ")
               : Tr::tr("The largest of %1").arg(parts.join(", "));
}

QString quotient(std::optional<double> above, std::optional<double> below)
{
    return orDash(above, statedScientific) + " ÷ " + orDash(below, statedScientific);
}

} // namespace

QString frequencySourceText(const Study& study, const Cause& cause)
{
    const CauseFrequency frequency = frequencyOf(study, cause);
    const QString basis = withOrigin(cause.justification, cause.importedFrom);
    switch (frequency.source) {
    case FrequencySource::Stated:
        return basisText(study, cause.library, cause.frequency, basis);
    case FrequencySource::Opportunities:
        return Tr::tr("%1 opportunities a year × %2. %3")
            .arg(plainText(*cause.opportunitiesPerYear), plainText(*cause.errorProbability),
                 basisText(study, cause.library, frequency.perYear, basis));
    case FrequencySource::Initiator: {
        const auto& initiator = study.get<Initiator>(cause.initiator);
        return Tr::tr("Initiator %1. %2")
            .arg(initiator.tag, basisText(study, initiator.library, initiator.frequency,
                                          joinFilled({initiator.justification, basis}, " ")));
    }
    case FrequencySource::None:
        break;
    }
    return Tr::tr("No frequency yet");
}

QString enablerSourceText(const Study& study, const Enabler& enabler)
{
    return basisText(study, Id::None, {}, withOrigin(enabler.justification, enabler.importedFrom));
}

QString pfdSourceText(const Study& study, const Safeguard& safeguard, const Layer* layer)
{
    const CreditedPfd pfd = creditedPfd(safeguard, layer);
    const QString here = layer ? withOrigin(layer->justification, layer->importedFrom) : QString();
    switch (pfd.source) {
    case PfdSource::Layer:
        return Tr::tr("Stated for this cause. %1").arg(basisText(study, safeguard.library, pfd.value, here));
    case PfdSource::Safeguard:
        return basisText(study, safeguard.library, pfd.value,
                         joinFilled({safeguard.justification, here}, ". "));
    case PfdSource::Design:
        return joinFilled({Tr::tr("Calculated from its design"), safeguard.justification, here}, ". ");
    case PfdSource::DesignFloor:
        return joinFilled(
            {Tr::tr("Calculated from its design, which is worse than the %1 claimed")
                 .arg(orDash(layer && layer->pfd ? layer->pfd : safeguard.pfd, statedScientific)),
             here},
            ". ");
    case PfdSource::ToBeDetermined:
        return joinFilled({Tr::tr("To be determined, so it counts as 1"), here}, ". ");
    case PfdSource::None:
        break;
    }
    return joinFilled({Tr::tr("It has no PFD, so it counts as 1"), here}, ". ");
}

std::vector<WorkingStep> workingOf(const Path& path)
{
    std::vector<WorkingStep> working;
    for (const Step& step : path.steps()) {
        working.push_back(describe(path, step));
    }
    return working;
}

QString arithmeticOf(const Path& path)
{
    QString text;
    for (const WorkingStep& each : workingOf(path)) {
        if (each.step.cappedTo) {
            text += Tr::tr(", capped at %1").arg(plainText(*each.step.cappedTo));
        }
        text += text.isEmpty() ? each.factor : QString(" %1 (%2)").arg(each.factor, each.label);
    }
    return Tr::tr("%1 = %2 /yr").arg(text, orDash(path.frequency()));
}

MainFigures mainFiguresOf(const Study& study, const Scenario& scenario, const ReceptorResult& result)
{
    return {
        .mitigated = {Tr::tr("Mitigated frequency /yr"), orDash(result.frequency), causesText(study, result)},
        .tolerable = {Tr::tr("Tolerable frequency /yr"), orDash(result.tolerable, statedScientific),
                      tolerableSource(study, scenario, result.receptor)},
        .gap = {Tr::tr("Gap"), orDash(result.gap, ratioText), quotient(result.frequency, result.tolerable)}};
}

std::vector<Figure> figuresOf(const Study& study, const Scenario& scenario, const ReceptorResult& result)
{
    const Breakdown breakdown = breakdownOf(study, scenario, result);
    const MainFigures main = mainFiguresOf(study, scenario, result);
    std::vector<Figure> figures{main.mitigated, main.tolerable, main.gap};
    if (overTarget(result.gap)) {
        const int sil = requiredSil(*result.gap, study.rules().silAtBoundary);
        figures.push_back(
            {Tr::tr("Gap as a PFD"), scientific(1 / *result.gap),
             Tr::tr("What one more layer on all causes needs: %1").arg(silWithRrf(sil, *result.gap))});
        figures.push_back({Tr::tr("Gap in orders of magnitude"), plainText(std::log10(*result.gap), 2),
                           Tr::tr("log10 of the gap")});
    }
    figures.insert(figures.end(), {{Tr::tr("Unmitigated frequency /yr"), orDash(breakdown.unmitigated),
                                    Tr::tr("With the enablers and no layers")},
                                   {Tr::tr("Intermediate event likelihood /yr"),
                                    orDash(breakdown.intermediate), Tr::tr("With all layers but SIFs")},
                                   {Tr::tr("RRF required in total"), orDash(breakdown.requiredRrf, ratioText),
                                    quotient(breakdown.unmitigated, result.tolerable)},
                                   {Tr::tr("RRF achieved"), orDash(breakdown.achievedRrf, ratioText),
                                    quotient(breakdown.unmitigated, result.frequency)}});
    return figures;
}

QString inForceText(const Study& study, const Field& field, const Record& record)
{
    std::optional<double> value;
    QString whose;
    if (field.member == &Layer::pfd) {
        value = creditedPfd(study.get<Safeguard>(static_cast<const Layer&>(record).safeguard)).value;
        whose = Tr::tr("%1, as the safeguard");
    } else if (field.member == &Safeguard::pfd) {
        const auto& safeguard = static_cast<const Safeguard&>(record);
        value = creditedPfd(safeguard).value;
        whose = safeguard.toBeDetermined ? Tr::tr("%1, to be determined") : Tr::tr("%1, by its design");
    } else if (field.member == &Cause::frequency) {
        const CauseFrequency frequency = frequencyOf(study, static_cast<const Cause&>(record));
        value = frequency.perYear;
        whose = frequency.source == FrequencySource::Initiator ? Tr::tr("%1, as its initiator")
                                                               : Tr::tr("%1, by its opportunities");
    }
    return value ? whose.arg(plainText(*value)) : QString();
}

} // namespace lopa
