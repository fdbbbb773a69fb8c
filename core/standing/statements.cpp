#include "core/standing/statements.h"

#include "core/risk/exposure.h"
#include "core/risk/integrity.h"
#include "core/sif/sif_design.h"
#include "core/sif/sil.h"
#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

/// With no finished design there is only a claim, which is never taken as achieved.
Statement claimStatement(const Safeguard& safeguard, const Requirement& requirement)
{
    if (safeguard.toBeDetermined) {
        return {Standing::Incomplete, Tr::tr("Its PFD is to be determined")};
    }
    if (!safeguard.pfd) {
        return {};
    }
    const QString claim = Tr::tr("Claimed at %1").arg(statedScientific(*safeguard.pfd));
    if (requirement.pfh() && safeguard.isSif() && requirement.isMetBy(*safeguard.pfd)) {
        return {Standing::Incomplete, claim, Tr::tr("not verified for high demand")};
    }
    if (requirement.canClose.has_value() && !requirement.isMetBy(*safeguard.pfd)) {
        return {Standing::Gap, claim, Tr::tr("that falls short")};
    }
    return {Standing::Incomplete, claim,
            safeguard.verification.isEmpty() ? Tr::tr("not verified")
                                             : Tr::tr("verified in %1").arg(safeguard.verification)};
}

} // namespace

std::optional<Statement> statementOf(const Situation& situation, const Total& total)
{
    if (!total.limit) {
        return std::nullopt;
    }
    if (total.overLimit()) {
        return Statement{Standing::Gap, Tr::tr("Over")};
    }
    if (total.leftOut > 0) {
        return Statement{Standing::Incomplete, Tr::tr("Not known")};
    }
    int impaired = 0;
    int doubtful = 0;
    for (const Id id : total.scenarios) {
        const auto& scenario = situation.study.get<Scenario>(id);
        impaired += std::ranges::any_of(
                        scenario.causes,
                        [&situation](const Cause& cause) {
                            return std::ranges::any_of(cause.layers, [&situation](const Layer& layer) {
                                return layer.credited() && situation.plant().isOut(layer.safeguard);
                            });
                        })
                        ? 1
                        : 0;
        doubtful += situation.findings.errorsOn(scenario).open > 0 ? 1 : 0;
    }
    if (impaired > 0) {
        return Statement{Standing::Impaired, Tr::tr("Within by design"),
                         counted(impaired, Tr::tr("%1 scenario has a layer out"),
                                 Tr::tr("%1 scenarios have a layer out"))};
    }
    if (doubtful > 0) {
        return Statement{
            Standing::Doubtful, Tr::tr("Within on paper"),
            counted(doubtful, Tr::tr("%1 scenario has an error"), Tr::tr("%1 scenarios have errors"))};
    }
    return Statement{Standing::Met, Tr::tr("Within")};
}

QString frequencyText(const Total& total)
{
    if (total.scenarios.isEmpty()) {
        return orDash({});
    }
    return total.leftOut > 0 ? Tr::tr("at least %1").arg(scientific(total.frequency))
                             : scientific(total.frequency);
}

std::optional<Statement> statementOf(const Situation& situation, const Safeguard& safeguard,
                                     const Requirement& requirement)
{
    const auto pfd = designPfd(safeguard, safeguard.testIntervalYears);
    if (!pfd || safeguard.toBeDetermined) {
        return claimStatement(safeguard, requirement);
    }
    if (!requirement.canClose.has_value()) {
        return std::nullopt;
    }
    const Integrity integrity(situation.study.rules(), safeguard, requirement);
    QList<Integrity::Aspect> shortOf(Integrity::aspects.begin(), Integrity::aspects.end());
    shortOf.removeIf([&integrity](Integrity::Aspect each) { return !integrity.fallsShort(each); });
    if (!shortOf.isEmpty()) {
        return Statement{Standing::Gap,
                         Tr::tr("Falls short of the requirement in %1").arg(integrity.namesOf(shortOf))};
    }
    if (integrity.missesPfh()) {
        return Statement{Standing::Incomplete, Tr::tr("Not verified for high demand"), whyNoPfh(safeguard)};
    }
    if (isPartOfSif(safeguard)) {
        return Statement{Standing::Incomplete, Tr::tr("Not known until it has all its parts")};
    }
    if (requirement.leftOut > 0) {
        return Statement{Standing::Incomplete,
                         Tr::tr("Not known while a scenario that credits it is incomplete")};
    }
    if (const Condition condition = situation.plant().conditionOf(safeguard.id);
        condition != Condition::InService) {
        return Statement{Standing::Impaired, Tr::tr("Meets it by design"),
                         Tr::tr("it is %1 now").arg(conditionText(condition).toLower())};
    }
    if (safeguard.pfd && !requirement.isMetBy(*safeguard.pfd)) {
        return Statement{
            Standing::Doubtful, Tr::tr("The design meets it"),
            Tr::tr("but its claimed PFD of %1 is what counts").arg(statedScientific(*safeguard.pfd))};
    }
    for (const Id subject : situation.findings.faultingSubjects(safeguard.id)) {
        for (const Finding& each : situation.findings.of(subject)) {
            if (each.isOpenError() && each.safeguard == safeguard.id) {
                return Statement{Standing::Doubtful, Tr::tr("Meets it on paper"),
                                 briefOf(situation.study, each)};
            }
        }
    }
    if (!requirementCaveat(situation, safeguard).isEmpty()) {
        return Statement{Standing::Doubtful, Tr::tr("Meets it on paper"),
                         Tr::tr("the requirement is in doubt")};
    }
    if (requirement.sil > 0 && !integrity.notAssessed().isEmpty()) {
        return Statement{
            Standing::Incomplete,
            Tr::tr("Meets the required %1 only").arg(integrity.nameOf(Integrity::Aspect::Probability))};
    }
    return Statement{Standing::Met, Tr::tr("Meets the requirement")};
}

QString requirementCaveat(const Situation& situation, const Safeguard& safeguard)
{
    const Study& study = situation.study;
    QString first;
    std::optional<double> strictest = 1;
    for (const Id id : situation.results.scenariosUsing(safeguard.id)) {
        const auto& scenario = study.get<Scenario>(id);
        if (!situation.results.of(id).gap || situation.findings.errorsOn(scenario).open == 0 ||
            !equipmentOf(scenario).contains(safeguard.id)) {
            continue;
        }
        FindingList errors = situation.findings.bearingOn(scenario);
        // A SIF that falls short is the requirement itself, and the plant's state today is no part of a
        // design.
        errors.removeIf([&safeguard](const Finding& each) {
            return !each.isOpenError() || each.safeguard == safeguard.id || each.rule == Rule::SifShort ||
                   isAboutPlantState(each.rule);
        });
        if (errors.isEmpty()) {
            continue;
        }
        Scenario without = scenario;
        for (Cause& cause : without.causes) {
            for (Layer& layer : cause.layers) {
                if (layer.safeguard != safeguard.id &&
                    std::ranges::any_of(errors,
                                        [&layer](const Finding& each) { return each.concerns(layer); })) {
                    layer.status = LayerStatus::Undecided;
                }
            }
        }
        const auto pfd = requiredPfd(study, without, assess(study, without), safeguard.id);
        if (first.isEmpty() || pfd < strictest) {
            first = Tr::tr("On paper: in %1, %2").arg(scenario.number, briefOf(study, errors.front()));
        }
        strictest = std::min(strictest, pfd);
    }
    const auto required =
        first.isEmpty() ? std::nullopt : requirementOf(study, situation.results, safeguard.id).pfd;
    if (!required || (strictest && atLeast(*strictest, *required))) {
        return first;
    }
    return strictest ? Tr::tr("%1. Without the layers in doubt it needs %2")
                           .arg(first, silWithRrf(requiredSil(1 / *strictest, study.rules().silAtBoundary),
                                                  1 / *strictest))
                     : Tr::tr("%1. Without the layers in doubt it cannot close the gap").arg(first);
}

QString achievedText(const Rules& rules, const Safeguard& safeguard, const Requirement& requirement)
{
    const Integrity integrity(rules, safeguard, requirement);
    if (!integrity.pfd()) {
        return safeguard.design.empty() ? Tr::tr("No design yet") : Tr::tr("The design is unfinished");
    }
    const QString pfd = statedScientific(*integrity.pfd());
    if (isPartOfSif(safeguard) || !integrity.sil()) {
        return pfd + ", " + (isPartOfSif(safeguard) ? Tr::tr("part of a SIF") : Tr::tr("no PFH"));
    }
    const bool byProbability = integrity.limiting().contains(Integrity::Aspect::Probability);
    const bool open = !integrity.notAssessed().isEmpty() && integrity.sil() > 0;
    const QString sil =
        open ? Tr::tr("at best %1").arg(silText(*integrity.sil())) : silText(*integrity.sil());
    const QString figure = requirement.highDemand()
                               ? Tr::tr("PFH %1 /h, %2").arg(statedScientific(*integrity.pfh()), sil)
                               : Tr::tr("%1, %2 (RRF %3)").arg(pfd, sil, ratioText(1 / *integrity.pfd()));
    return joinFilled(
        {figure,
         byProbability ? QString() : Tr::tr("limited by %1").arg(integrity.namesOf(integrity.limiting())),
         open ? Tr::tr("%1 not assessed").arg(integrity.namesOf(integrity.notAssessed())) : QString()},
        "; ");
}

QString approvedWithErrorsText(const Situation& situation, const Study& before, const IdList& scenarios)
{
    const auto isApprovedIn = [](const Study& study, Id id) {
        const auto* scenario = study.find<Scenario>(id);
        return scenario && scenario->state == ScenarioState::Approved;
    };
    QStringList numbers;
    for (const Id id : scenarios) {
        if (isApprovedIn(situation.study, id) && !isApprovedIn(before, id)) {
            const auto& scenario = situation.study.get<Scenario>(id);
            if (situation.findings.errorsOn(scenario).open > 0) {
                numbers << scenario.number;
            }
        }
    }
    return numbers.isEmpty()
               ? QString()
               : Tr::tr("Approved, but with an error still open: %1. See Findings.").arg(firstFew(numbers));
}

} // namespace lopa
