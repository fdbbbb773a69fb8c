#include "core/checks/check.h"

#include "core/risk/status.h"
#include "core/schema/choices.h"
#include "core/schema/ipl_criteria.h"
#include "core/sif/sif_design.h"
#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include <ranges>

namespace lopa {
namespace {

constexpr double tenth = 0.1;

bool claimsUnderATenth(const LayerCase& c)
{
    return c.pfd.value && !atLeast(*c.pfd.value, tenth);
}

QString pfdText(const LayerCase& c)
{
    return orDash(c.pfd.value, statedScientific);
}

bool isJustified(const LayerCase& c)
{
    return !QStringView(c.safeguard.justification).trimmed().isEmpty() ||
           !QStringView(c.layer.justification).trimmed().isEmpty();
}

bool beatsOwnPfd(const LayerCase& c)
{
    return !c.safeguard.toBeDetermined && c.layer.pfd && c.safeguard.pfd &&
           !atLeast(*c.layer.pfd, *c.safeguard.pfd);
}

Objection noPfd(const LayerCase& c)
{
    return c.pfd.value ? Objection()
                       : Objection{Tr::tr("%1 is credited with no PFD, so it counts as 1: give it one.")
                                       .arg(c.safeguard.tag)};
}

Objection notQualified(const LayerCase& c)
{
    const auto failed = disqualifications(c.layer);
    return failed.isEmpty() ? Objection()
                            : Objection{Tr::tr("%1 is credited, but the answer is No to %2: exclude it.")
                                            .arg(c.safeguard.tag, wordsOf(failed, Tr::tr("“%1”")).join(", ")),
                                        keysOf(failed)};
}

Objection unconfirmed(const LayerCase& c)
{
    const auto open = criteriaAnswered(c.layer, std::nullopt);
    return open.isEmpty()
               ? Objection()
               : Objection{Tr::tr("Confirm that %1 is %2.").arg(c.safeguard.tag, wordsOf(open).join(", ")),
                           keysOf(open)};
}

Objection missingBasis(const LayerCase& c)
{
    const Safeguard& safeguard = c.safeguard;
    const auto* entry = c.study.find<LibraryEntry>(safeguard.library);
    const bool hasInterval =
        safeguard.testIntervalYears || (entry && entry->intervalYears.notApplicable) ||
        (!safeguard.design.empty() && std::ranges::all_of(safeguard.design, [](const Subsystem& each) {
            return each.testIntervalYears.has_value();
        }));
    const std::array<bool, 3> lacking{safeguard.type == SafeguardType::Other, !hasInterval,
                                      !entry && safeguard.design.empty() && !isJustified(c)};
    // An imported study has this finding on nearly every layer.
    static const std::array<QString, 3> words{
        Tr::tr("a type"), Tr::tr("a test interval"),
        Tr::tr("a source for its PFD (a library entry, a design or a justification)")};
    static const std::array<QString, 3> names{"type", "interval", "source"};
    static const QString form = Tr::tr("%1 needs %2.");
    QString lacks;
    QStringList keys;
    for (size_t i = 0; i < lacking.size(); ++i) {
        if (lacking.at(i)) {
            lacks = lacks.isEmpty() ? words.at(i) : lacks + ", " + words.at(i);
            keys << names.at(i);
        }
    }
    return lacks.isEmpty() || safeguard.toBeDetermined
               ? Objection()
               : Objection{form.arg(safeguard.tag, lacks), std::move(keys)};
}

Objection noTimeAvailable(const LayerCase& c)
{
    if (c.safeguard.type != SafeguardType::Alarm || c.cause.availableMinutes) {
        return {};
    }
    return {Tr::tr("%1 is an alarm, so give the cause's time available.").arg(c.safeguard.tag), {"time"}};
}

Objection weak(const LayerCase& c)
{
    if (!c.pfd.value || atMost(*c.pfd.value, tenth) || c.safeguard.toBeDetermined) {
        return {};
    }
    return {
        Tr::tr("%1 has a PFD of %2, over 0.1: improve it, or exclude it.").arg(c.safeguard.tag, pfdText(c))};
}

Objection notNormallyIpl(const LayerCase& c)
{
    const SafeguardType type = c.safeguard.type;
    if (type == SafeguardType::Procedure || type == SafeguardType::Emergency) {
        return {Tr::tr("%1 is of the type %2, which is not normally an IPL: exclude it.")
                    .arg(c.safeguard.tag, labelOf(type).toLower()),
                {keyOf(type)}};
    }
    if (type == SafeguardType::Limitation && claimsUnderATenth(c)) {
        return {Tr::tr("%1 only limits the harm, yet is credited at %2: claim 0.1 at best.")
                    .arg(c.safeguard.tag, pfdText(c)),
                {keyOf(type)}};
    }
    return {};
}

Objection bpcsPfd(const LayerCase& c)
{
    if (c.safeguard.type != SafeguardType::Bpcs || !claimsUnderATenth(c)) {
        return {};
    }
    return {Tr::tr("%1 is in the BPCS, yet is credited at %2: claim 0.1 at best, or make it a SIF.")
                .arg(c.safeguard.tag, pfdText(c))};
}

Objection alarmPfd(const LayerCase& c)
{
    const auto minutes = c.cause.availableMinutes;
    if (constexpr double best = 0.01;
        c.safeguard.type == SafeguardType::Alarm && c.pfd.value && !atLeast(*c.pfd.value, best)) {
        return {.message = Tr::tr("%1 is credited at %2, which no person reaches however long they have: "
                                  "claim 0.1, or 0.01 with over 24 hours available.")
                               .arg(c.safeguard.tag, pfdText(c)),
                .values = {remembered(minutes)},
                .gravity = Gravity::Error};
    }
    if (c.safeguard.type != SafeguardType::Alarm || !claimsUnderATenth(c) || !minutes ||
        atLeast(*minutes, hoursPerDay * 60)) {
        return {};
    }
    return {Tr::tr("%1 is credited at %2 with only %3 minutes available: under 24 hours, claim 0.1 at best.")
                .arg(c.safeguard.tag, pfdText(c), plainText(*minutes)),
            {remembered(minutes)}};
}

Objection responseTime(const LayerCase& c)
{
    const auto available = c.cause.availableMinutes;
    if (!available) {
        return {};
    }
    const double least = c.study.rules().minOperatorMinutes;
    const auto needed = c.safeguard.responseMinutes;
    const auto values = [&] {
        return QStringList{remembered(available), remembered(needed), remembered(least)};
    };
    if (c.safeguard.type == SafeguardType::Alarm && !atLeast(*available, least)) {
        return {Tr::tr("%1 leaves an operator %2 minutes, and %3 is the least: exclude it.")
                    .arg(c.safeguard.tag, plainText(*available), plainText(least)),
                values()};
    }
    if (needed && atMost(*available, *needed)) {
        return {Tr::tr("%1 takes %2 minutes, and only %3 are available: exclude it.")
                    .arg(c.safeguard.tag, plainText(*needed), plainText(*available)),
                values()};
    }
    return {};
}

Objection belowLibrary(const LayerCase& c)
{
    const auto* entry = c.study.find<LibraryEntry>(c.safeguard.library);
    const auto best = bestValueOf(entry);
    const bool claimed = c.pfd.source == PfdSource::Layer || c.pfd.source == PfdSource::Safeguard;
    // The safeguard's justification is of its own PFD, not of a better one on the layer.
    const bool justified = beatsOwnPfd(c) ? !c.layer.justification.trimmed().isEmpty() : isJustified(c);
    if (!claimed || !best || atLeast(*c.pfd.value, *best) || justified) {
        return {};
    }
    return {Tr::tr("%1 is credited at %2, below the %3 of %4: justify it, or use the library's.")
                .arg(c.safeguard.tag, pfdText(c), statedScientific(*best), entry->key),
            {remembered(best)}};
}

Objection belowOwn(const LayerCase& c)
{
    if (!beatsOwnPfd(c) || !c.layer.justification.trimmed().isEmpty()) {
        return {};
    }
    return {Tr::tr("%1 is credited at %2 here, below its own %3: justify that on this layer, or use its own.")
                .arg(c.safeguard.tag, statedScientific(*c.layer.pfd), statedScientific(*c.safeguard.pfd)),
            {remembered(c.safeguard.pfd)}};
}

Objection unsupportedPfd(const LayerCase& c)
{
    const Safeguard& safeguard = c.safeguard;
    if (!c.pfd.value || atLeast(*c.pfd.value, leastUnsupported) || !safeguard.design.empty() ||
        isJustified(c) || !safeguard.verification.trimmed().isEmpty() ||
        bestValueOf(c.study.find<LibraryEntry>(safeguard.library))) {
        return {};
    }
    return {Tr::tr("%1 is credited at %2, under 1E-3, with no source: check its zeros, and give its basis.")
                .arg(safeguard.tag, pfdText(c))};
}

Objection receptorsDiffer(const LayerCase& c)
{
    for (const Cause* earlier = c.scenario.causes.data(); earlier != &c.cause; ++earlier) {
        const Layer* other = earlier->layerOf(c.safeguard.id);
        if (!other || !other->credited() || other->receptors == c.layer.receptors) {
            continue;
        }
        QStringList titles;
        QStringList keys;
        for (const ReceptorResult& each : c.result.receptors) {
            if (actsOn(other->receptors, each.receptor) != actsOn(c.layer.receptors, each.receptor)) {
                titles << c.study.get<Receptor>(each.receptor).title();
                keys << c.study.get<Receptor>(each.receptor).key;
            }
        }
        if (!keys.isEmpty()) {
            return {Tr::tr("%1 protects %2 on one cause and not on another: make them agree, or waive this "
                           "with the reason.")
                        .arg(c.safeguard.tag, titles.join(", ")),
                    keys};
        }
    }
    return {};
}

Objection outOfOrder(const LayerCase& c)
{
    for (const Layer& later : c.cause.layers | std::views::drop(&c.layer - c.cause.layers.data() + 1)) {
        const auto& other = c.study.get<Safeguard>(later.safeguard);
        if (later.credited() && actsBefore(other, c.safeguard)) {
            return {Tr::tr("%1 stands before %2, which acts first and so sees more demands than are counted: "
                           "move %1 later.")
                        .arg(c.safeguard.tag, other.tag),
                    {tagKey(other.tag)}};
        }
    }
    return {};
}

Objection interval(const LayerCase& c)
{
    return intervalAboveLibrary(c.study, c.safeguard);
}

Objection mitigationSuccess(const LayerCase& c)
{
    if (!c.safeguard.mitigative || c.hasSuccessCase) {
        return {};
    }
    return {Tr::tr("%1 only lessens the consequence: add a scenario for when it works, as the success case "
                   "of this one.")
                .arg(c.safeguard.tag)};
}

Objection sifShort(const LayerCase& c)
{
    const auto unmet = [&c](const ReceptorResult& each) {
        return actsOn(c.layer.receptors, each.receptor) && !atMost(*each.gap, 1);
    };
    if (c.safeguard.type != SafeguardType::Sif || c.safeguard.toBeDetermined ||
        c.result.status != Status::Gap || std::ranges::none_of(c.result.receptors, unmet)) {
        return {};
    }
    const auto required = requiredPfd(c.study, c.scenario, c.result, c.safeguard.id, c.results.designs());
    return {required
                ? Tr::tr("%1 has a PFD of %2, and this scenario requires %3: improve it, or add a layer.")
                      .arg(c.safeguard.tag, pfdText(c), statedScientific(adoptablePfd(*required)))
                : Tr::tr("No PFD of %1 closes this gap, since the causes that it does not protect use up the "
                         "target: protect those.")
                      .arg(c.safeguard.tag),
            {remembered(required), remembered(c.result.gap)}};
}

Objection sifClaim(const LayerCase& c)
{
    if (!c.layer.pfd || c.pfd.source != PfdSource::DesignFloor) {
        return {};
    }
    return {Tr::tr("%1 is claimed at %2 here, but its design gives %3, which is what counts.")
                .arg(c.safeguard.tag, statedScientific(*c.layer.pfd), pfdText(c)),
            {remembered(c.layer.pfd)}};
}

Objection undecided(const LayerCase& c)
{
    return c.layer.status == LayerStatus::Undecided
               ? Objection{Tr::tr("%1 is undecided: credit it, or exclude it with a reason.")
                               .arg(c.safeguard.tag)}
               : Objection();
}

Objection unjustified(const LayerCase& c)
{
    const bool lacking = c.layer.status == LayerStatus::Excluded && c.layer.justification.trimmed().isEmpty();
    return lacking ? Objection{Tr::tr("%1 is excluded with no reason: give one.").arg(c.safeguard.tag)}
                   : Objection();
}

/// Otherwise clearing a field of a poor design would bring back the claim that it had overruled.
Objection unverifiedClaim(const LayerCase& c)
{
    if (!c.pfd.value || c.safeguard.toBeDetermined || !c.results.designs().isUnfinished(c.safeguard)) {
        return {};
    }
    Objection found;
    for (const Subsystem& subsystem : c.safeguard.design) {
        if (const QString why = whyUnfinished(subsystem, c.safeguard.testIntervalYears); !why.isEmpty()) {
            found.message += Tr::tr(" %1: %2").arg(subsystemName(c.safeguard, subsystem), why);
            found.values << "unfinished " + remembered(c.safeguard, subsystem);
        }
    }
    found.message.prepend(
        Tr::tr("%1 is credited at %2, but its design is unfinished and cannot confirm that.")
            .arg(c.safeguard.tag, pfdText(c)));
    return found;
}

} // namespace

const std::vector<Check<LayerCase>>& layerChecks()
{
    static const std::vector<Check<LayerCase>> checks{{Rule::Incomplete, noPfd},

                                                      {Rule::NotQualified, notQualified},
                                                      {Rule::Unconfirmed, unconfirmed},
                                                      {Rule::MissingBasis, missingBasis, true},
                                                      {Rule::MissingBasis, noTimeAvailable},
                                                      {Rule::WeakLayer, weak, true},
                                                      {Rule::NotNormallyIpl, notNormallyIpl, true},
                                                      {Rule::BpcsPfd, bpcsPfd, true},
                                                      {Rule::AlarmPfd, alarmPfd},
                                                      {Rule::ResponseTime, responseTime},
                                                      {Rule::BelowLibrary, belowLibrary, true},
                                                      {Rule::LayerBelowOwn, belowOwn},
                                                      {Rule::FigureUnsupported, unsupportedPfd, true},
                                                      {Rule::LayerReceptors, receptorsDiffer, true},
                                                      {Rule::LayerOrder, outOfOrder, true},
                                                      {Rule::IntervalAboveLibrary, interval, true},
                                                      {Rule::MitigationSuccess, mitigationSuccess, true},
                                                      {Rule::SifShort, sifShort, true},
                                                      {Rule::SifClaim, sifClaim},
                                                      {Rule::SifClaim, unverifiedClaim, true}};
    return checks;
}

const std::vector<Check<LayerCase>>& uncreditedChecks()
{
    static const std::vector<Check<LayerCase>> checks{{Rule::Undecided, undecided},
                                                      {Rule::ExclusionUnjustified, unjustified}};
    return checks;
}

} // namespace lopa
