#include "core/checks/check.h"

#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

QStringList creditedTags(const CauseCase& c, bool (*counts)(const Safeguard&))
{
    QStringList tags;
    for (const Layer& layer : c.cause.layers) {
        if (const auto& safeguard = c.study.get<Safeguard>(layer.safeguard);
            layer.credited() && counts(safeguard)) {
            tags << safeguard.tag;
        }
    }
    return tags;
}

/// The entry of whichever gives the frequency, the cause or its initiator; failing that, the other's.
const LibraryEntry* entryOf(const CauseCase& c)
{
    const auto* initiator = c.study.find<Initiator>(c.cause.initiator);
    const auto* shared = initiator ? c.study.find<LibraryEntry>(initiator->library) : nullptr;
    const auto* own = c.study.find<LibraryEntry>(c.cause.library);
    return shared && (!own || frequencyOf(c.study, c.cause).source == FrequencySource::Initiator) ? shared
                                                                                                  : own;
}

bool hasBasis(const CauseCase& c)
{
    return !c.cause.justification.trimmed().isEmpty() ||
           (frequencyOf(c.study, c.cause).source == FrequencySource::Initiator &&
            !c.study.get<Initiator>(c.cause.initiator).justification.trimmed().isEmpty());
}

bool runsInBpcs(const Safeguard& safeguard)
{
    return safeguard.type == SafeguardType::Bpcs ||
           safeguard.inBpcs.value_or(safeguard.type == SafeguardType::Alarm);
}

Objection bpcsCount(const CauseCase& c)
{
    const bool causes = c.cause.type == CauseType::Bpcs;
    const int most = c.study.rules().maxBpcsLayers;
    IdList beyond;
    int counted = causes ? 1 : 0;
    for (const Layer& layer : c.cause.layers) {
        if (layer.credited() && runsInBpcs(c.study.get<Safeguard>(layer.safeguard)) && ++counted > most) {
            beyond << layer.id;
        }
    }
    if (counted <= most) {
        return {};
    }
    QStringList users = creditedTags(c, runsInBpcs);
    const QString tags = tagKey(users.join(u','));
    if (causes) {
        users.prepend(Tr::tr("the cause"));
    }
    return {Tr::tr("The BPCS is counted on %1 times (%2), and %3 is the most: exclude one, or move it out of "
                   "the BPCS.")
                .arg(QString::number(users.size()), users.join(", "), QString::number(most)),
            {tags, remembered(users.size()), remembered(most)},
            beyond};
}

Objection bpcsFrequency(const CauseCase& c)
{
    constexpr double leastPerYear = 1e-5 * hoursPerYear;
    const auto frequency = frequencyOf(c.study, c.cause).perYear;
    if (c.cause.type != CauseType::Bpcs || !frequency || atLeast(*frequency, leastPerYear)) {
        return {};
    }
    return {Tr::tr("A BPCS failure is given %1 a year, rarer than 1E-5 per hour: use at least %2.")
                .arg(statedScientific(*frequency), plainText(leastPerYear)),
            {remembered(frequency)}};
}

Objection timeAtRiskTwice(const CauseCase& c)
{
    if (frequencyOf(c.study, c.cause).source != FrequencySource::Opportunities) {
        return {};
    }
    for (const Enabler* enabler : c.scenario.enablersOf(&c.cause)) {
        if (enabler->kind == EnablerKind::TimeAtRisk && enabler->value != 1.0) {
            return {Tr::tr("Time at risk is applied to a frequency made from %1 opportunities a year, which "
                           "allows for it already: remove it.")
                        .arg(plainText(*c.cause.opportunitiesPerYear)),
                    {remembered(enabler->value), remembered(c.cause.opportunitiesPerYear)}};
        }
    }
    return {};
}

Objection frequencyBelowLibrary(const CauseCase& c)
{
    const auto frequency = frequencyOf(c.study, c.cause).perYear;
    const auto best = bestValueOf(entryOf(c));
    if (!frequency || !best || atLeast(*frequency, *best) || hasBasis(c)) {
        return {};
    }
    return {Tr::tr("The frequency %1 is below the %2 of %3: give its basis, or use the library's.")
                .arg(statedScientific(*frequency), statedScientific(*best), entryOf(c)->key),
            {remembered(frequency), remembered(best)}};
}

Objection unsupportedFrequency(const CauseCase& c)
{
    const auto frequency = frequencyOf(c.study, c.cause).perYear;
    if (!frequency || atLeast(*frequency, leastUnsupported) || bestValueOf(entryOf(c)) || hasBasis(c)) {
        return {};
    }
    return {
        Tr::tr("The frequency %1 is under 1E-3 a year, with no source: check its zeros, and give its basis.")
            .arg(statedScientific(*frequency)),
        {remembered(frequency)}};
}

Objection initiatorInterval(const CauseCase& c)
{
    const auto* initiator = c.study.find<Initiator>(c.cause.initiator);
    return initiator ? intervalAboveLibrary(c.study, *initiator) : Objection();
}

Objection notForLopa(const CauseCase& c)
{
    const LibraryEntry* entry = entryOf(c);
    if (!entry || entry->kind != EntryKind::QraEvent) {
        return {};
    }
    return {
        Tr::tr("%1 is meant for QRA and inspection planning, not LOPA: find the cause behind the failure.")
            .arg(entry->key),
        {entry->key}};
}

Objection manyLayers(const CauseCase& c)
{
    const auto count = std::ranges::count_if(c.cause.layers, &Layer::credited);
    if (count <= c.study.rules().maxLayers) {
        return {};
    }
    return {Tr::tr("%1 layers are credited on one cause: check them for a common cause.").arg(count),
            {tagKey(creditedTags(c, [](const Safeguard&) { return true; }).join(u','))}};
}

} // namespace

std::optional<double> bestValueOf(const LibraryEntry* entry)
{
    if (!entry) {
        return std::nullopt;
    }
    return entry->valueBest && entry->value ? std::min(entry->valueBest, entry->value) : entry->value;
}

Objection intervalAboveLibrary(const Study& study, const Equipment& equipment)
{
    const auto* entry = study.find<LibraryEntry>(equipment.library);
    const auto longest =
        entry ? std::max(entry->intervalYearsLongest, entry->intervalYears.value) : std::nullopt;
    if (!longest || !equipment.testIntervalYears || atMost(*equipment.testIntervalYears, *longest)) {
        return {};
    }
    return {Tr::tr("%1 is tested every %2, but %3 assumes at most %4: test it more often, or claim less.")
                .arg(equipment.tag, quantityText(*equipment.testIntervalYears, Quantity::Years), entry->key,
                     quantityText(*longest, Quantity::Years)),
            {remembered(equipment.testIntervalYears), remembered(longest)}};
}

const std::vector<Check<CauseCase>>& causeChecks()
{
    static const std::vector<Check<CauseCase>> checks{{Rule::BpcsCount, bpcsCount},
                                                      {Rule::BpcsFrequency, bpcsFrequency},
                                                      {Rule::TimeAtRiskTwice, timeAtRiskTwice},
                                                      {Rule::BelowLibrary, frequencyBelowLibrary},
                                                      {Rule::FigureUnsupported, unsupportedFrequency},
                                                      {Rule::IntervalAboveLibrary, initiatorInterval},
                                                      {Rule::NotForLopa, notForLopa},
                                                      {Rule::ManyLayers, manyLayers}};
    return checks;
}

} // namespace lopa
