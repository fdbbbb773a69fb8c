#include "core/bypass/limits.h"

#include "core/reliability/most.h"
#include "core/risk/requirement.h"
#include "core/schema/choices.h"
#include "core/study/library_entry.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

/// The library is credited with a figure only while it is still the library's.
Limit stated(const Study& study, const Equipment& equipment, const Allowance& own,
             Allowance LibraryEntry::* figure)
{
    const auto* entry = study.find<LibraryEntry>(equipment.library);
    if (!own.value) {
        return {.basis = own.notApplicable ? Tr::tr("It is marked NA: no time is agreed in advance")
                                           : Tr::tr("None is stated"),
                .notApplicable = own.notApplicable};
    }
    if (entry && (entry->*figure).value == own.value) {
        return {own.value, LimitSource::Library,
                Tr::tr("From the library: %1").arg(joinFilled({entry->key, entry->citation()}, ", "))};
    }
    return {own.value, LimitSource::Site, Tr::tr("Stated by the site")};
}

} // namespace

Limit mostOf(const Study& study, const Results& results, Id equipment)
{
    const Equipment& item = *study.equipment(equipment);
    Limit limit = stated(study, item, item.mostDays, &LibraryEntry::mostDays);
    const auto* safeguard = study.find<Safeguard>(equipment);
    if (!safeguard || item.mostDays.notApplicable) {
        return limit;
    }
    const auto pfd = lowestCreditedPfd(study, results, *safeguard);
    if (!limit.days && !pfd) {
        return {.basis = Tr::tr("None is stated, and the formula needs a PFD")};
    }
    if (!limit.days) {
        const double years = windowYears(study.rules().mostWindow, item);
        limit = {roundedDownDays(formulaMostDays(*pfd, years)), LimitSource::Formula,
                 Tr::tr("By the formula: (%1 − %2) × %3, rounded down")
                     .arg(statedScientific(std::min(upperLimitFactor * *pfd, 1.0)), statedScientific(*pfd),
                          quantityText(years, Quantity::Years))};
    }
    if (const auto capped = mostDays(study, results, *safeguard); capped < limit.days) {
        limit = {capped, LimitSource::CodeCap,
                 Tr::tr("The code cap for the type “%1”; without it, %2")
                     .arg(labelOf(safeguard->type), daysText(*limit.days))};
    }
    return limit;
}

Limit mdtOf(const Study& study, Id equipment)
{
    const Equipment& item = *study.equipment(equipment);
    if (const auto* safeguard = study.find<Safeguard>(equipment);
        safeguard && item.mdtDays.value && !safeguard->mdtBasis.isEmpty()) {
        return {item.mdtDays.value, LimitSource::Fit, safeguard->mdtBasis};
    }
    return stated(study, item, item.mdtDays, &LibraryEntry::mdtDays);
}

QString sourceKey(LimitSource source)
{
    static constexpr std::array keys{"", "formula", "library", "site", "fit", "code_cap"};
    return keys.at(static_cast<size_t>(source));
}

QString sourceText(LimitSource source)
{
    const std::array texts{QString(),      Tr::tr("formula"), Tr::tr("library"),
                           Tr::tr("site"), Tr::tr("fit"),     Tr::tr("code cap")};
    return texts.at(static_cast<size_t>(source));
}

} // namespace lopa
