#include "core/edits/library_picks.h"

#include "core/reliability/most.h"
#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

#include <cmath>

namespace lopa {
namespace {

void expectKind(const LibraryEntry& entry, bool layer)
{
    if ((entry.kind == EntryKind::Layer) != layer) {
        throw Error(layer ? Tr::tr("%1 is an initiating event, not a protection layer.").arg(entry.key)
                          : Tr::tr("%1 is a protection layer, not an initiating event.").arg(entry.key));
    }
}

void pickTestRegime(Equipment& equipment, const LibraryEntry& entry)
{
    equipment.library = entry.id;
    if (equipment.description.isEmpty()) {
        equipment.description = entry.name;
    }
    // An interval that the site has entered is a fact about its plant, which no library knows better.
    if (!equipment.testIntervalYears) {
        equipment.testIntervalYears = entry.intervalYears.value;
    }
    equipment.mostDays = entry.mostDays;
    equipment.mdtDays = entry.mdtDays;
}

QString allowanceText(const QString& name, const Allowance& days)
{
    if (days.value) {
        return name + u' ' + daysText(*days.value);
    }
    return days.notApplicable ? name + " NA" : QString();
}

} // namespace

void pick(Safeguard& safeguard, const LibraryEntry& entry)
{
    expectKind(entry, true);
    pickTestRegime(safeguard, entry);
    safeguard.pfd = entry.value;
    safeguard.type = entry.safeguardType.value_or(safeguard.type);
    // Where the formula gives the entry's MOST anyway, it is left to follow a later change of PFD.
    constexpr double allowedDeviation = 0.05;
    if (entry.value && entry.mostDays.value) {
        const double formula = formulaMostDays(*entry.value, 1);
        if (std::abs(*entry.mostDays.value - formula) <= allowedDeviation * formula) {
            safeguard.mostDays = {};
        }
    }
}

void pick(Initiator& initiator, const LibraryEntry& entry)
{
    expectKind(entry, false);
    pickTestRegime(initiator, entry);
    initiator.frequency = entry.value;
}

void pick(Cause& cause, const LibraryEntry& entry)
{
    expectKind(entry, false);
    cause.library = entry.id;
    if (cause.description.isEmpty()) {
        cause.description = entry.name;
    }
    cause.frequency = entry.value;
    cause.opportunitiesPerYear.reset();
    cause.errorProbability.reset();
    if (entry.causeType) {
        cause.type = entry.causeType;
    }
}

QString pickNote(const LibraryEntry& entry)
{
    const QString text = joinFilled(
        {entry.value ? QString() : Tr::tr("It has no figure, so enter the site's own"),
         entry.kind == EntryKind::QraEvent ? Tr::tr("It is meant for QRA, not for LOPA") : QString(),
         entry.conditions},
        ". ");
    return text.isEmpty() ? text : QString("%1: %2.").arg(entry.key, text);
}

std::vector<const LibraryEntry*> searchLibrary(const Study& study, const QString& query)
{
    const QString words = query.simplified();
    const auto rank = [&](const LibraryEntry* entry) {
        if (sameTag(entry->key, words)) {
            return 0;
        }
        return entry->keywords.split(u' ').contains(words, Qt::CaseInsensitive) && !words.isEmpty() ? 1 : 2;
    };
    std::vector<const LibraryEntry*> found;
    for (const LibraryEntry& entry : study.all<LibraryEntry>()) {
        const QStringList parts{entry.key, entry.group, entry.name, entry.conditions, entry.keywords};
        if (rank(&entry) == 0 || containsWords(parts.join(u' '), words)) {
            found.push_back(&entry);
        }
    }
    std::ranges::stable_sort(found, {}, rank);
    return found;
}

QString entrySummary(const LibraryEntry& entry)
{
    const QString value = (entry.kind == EntryKind::Layer ? Tr::tr("PFD %1") : Tr::tr("%1 /yr"))
                              .arg(orDash(entry.value, statedScientific));
    const auto interval = entry.intervalYears.value;
    return joinFilled(
        {value, interval ? Tr::tr("interval %1").arg(quantityText(*interval, Quantity::Years)) : QString(),
         allowanceText(Tr::tr("MOST"), entry.mostDays), allowanceText(Tr::tr("MDT"), entry.mdtDays)},
        " · ");
}

} // namespace lopa
