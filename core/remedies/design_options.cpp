#include "core/remedies/design_options.h"

#include "core/edits/design_edits.h"
#include "core/risk/integrity.h"
#include "core/sif/sif_design.h"
#include "core/sif/spurious_trips.h"
#include "core/sif/votes.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include <ranges>

namespace lopa {
namespace {

bool meetsAll(const Integrity& integrity)
{
    return !integrity.missesPfh() &&
           std::ranges::none_of(Integrity::aspects,
                                [&integrity](Integrity::Aspect each) { return integrity.fallsShort(each); });
}

/// Whole months, or beyond two years half years, under the present interval, the longest first. Nobody plans
/// a test more often than monthly.
auto monthsUnder(double years)
{
    constexpr double mostMonths = 360;
    return std::views::iota(
               1, std::max(1, static_cast<int>(std::ceil(std::min(years * 12, mostMonths) - 1e-6)))) |
           std::views::reverse |
           std::views::filter([](int months) { return months <= 24 || months % 6 == 0; });
}

QString monthsText(int months)
{
    return months == 1 ? Tr::tr("every month") : Tr::tr("every %1 months").arg(months);
}

class OptionSearch {
public:
    OptionSearch(const Study& study, const Safeguard& sif, const Requirement& requirement)
        : m_study(study), m_sif(sif), m_requirement(requirement), m_scratch(study)
    {
    }

    /// With no subsystem, the SIF's own.
    void intervals(const Subsystem* own)
    {
        const Id id = own ? own->id : Id::None;
        for (const int months : monthsUnder(*(own ? own->testIntervalYears : m_sif.testIntervalYears))) {
            if (offer({.change = Tr::tr("Test %1 %2")
                                     .arg(own ? subsystemName(m_sif, *own) : m_sif.tag, monthsText(months)),
                       .make = [id, months](Draft& /*draft*/, Safeguard& sif) {
                           (id == Id::None ? sif.testIntervalYears
                                           : findById(sif.design, id)->testIntervalYears) = months / 12.0;
                       }})) {
                return;
            }
        }
    }

    void partialTests(const Subsystem& subsystem)
    {
        const double proof =
            subsystem.testIntervalYears ? *subsystem.testIntervalYears : *m_sif.testIntervalYears;
        const auto elements = elementsOf(subsystem);
        if (subsystem.partialCoverage || std::ranges::any_of(elements, [](const Element* each) {
                return each->partialCoverage.has_value();
            })) {
            for (const int months :
                 monthsUnder(std::min(proof, subsystem.partialIntervalYears.value_or(proof)))) {
                if (offerPartial(subsystem, months, {})) {
                    return;
                }
            }
            return;
        }
        // With no coverage known, it finds the least that would do, up to what a good partial stroke is said
        // to reach.
        constexpr int mostPercent = 70;
        double full = subsystem.coverage.value_or(1);
        for (const Element* each : elements) {
            full = std::min(full, each->coverage.value_or(full));
        }
        for (const int months : {3, 1}) {
            for (int percent = 5; subsystem.role == SubsystemRole::FinalElement && percent <= mostPercent &&
                                  percent / 100.0 <= full;
                 percent += 5) {
                if (offerPartial(subsystem, months, percent)) {
                    return;
                }
            }
        }
    }

    /// For one channel fewer, as many and one more needed for a trip: the fewest further channels that do.
    void votes(const Subsystem& subsystem)
    {
        const Vote now = subsystem.vote;
        for (int needed = std::max(1, now.needed - 1); needed <= now.needed + 1; ++needed) {
            for (int channels = std::max(now.channels, needed + 1);
                 channels <= std::min(now.channels + 2, Vote::mostChannels); ++channels) {
                if (offerVote(subsystem, {needed, channels})) {
                    break;
                }
            }
        }
    }

    QList<DesignOption> found;

private:
    bool offer(DesignOption option)
    {
        Safeguard tried = m_sif;
        option.make(m_scratch, tried);
        const Integrity integrity(m_study.rules(), tried, m_requirement);
        if (!integrity.pfd() || !meetsAll(integrity)) {
            return false;
        }
        option.pfd = *integrity.pfd();
        option.spuriousPerYear = spuriousPerYear(tried);
        found << option;
        return true;
    }

    bool offerPartial(const Subsystem& subsystem, int months, std::optional<int> percent)
    {
        const QString supposes =
            percent ? Tr::tr("Supposes that it finds %1 % of λDU, which needs a source.").arg(*percent)
                    : QString();
        return offer(
            {.change =
                 Tr::tr("A partial test of %1 %2").arg(subsystemName(m_sif, subsystem), monthsText(months)),
             .supposes = supposes,
             .make = [id = subsystem.id, months, percent](Draft& /*draft*/, Safeguard& sif) {
                 Subsystem& changed = *findById(sif.design, id);
                 changed.partialIntervalYears = months / 12.0;
                 if (percent) {
                     changed.partialCoverage = *percent / 100.0;
                     changed.supposed = true;
                 }
             }});
    }

    bool offerVote(const Subsystem& subsystem, Vote vote)
    {
        static constexpr double supposedBeta = 0.1;
        // β as entered is for the present vote, so a vote that fares worse brings its factor.
        const double factor = betaFactorsFor(vote).value(0).value;
        return offer(
            {.change = Tr::tr("%1 as %2").arg(subsystemName(m_sif, subsystem), vote.text()),
             .supposes = subsystem.beta ? QString() : Tr::tr("Supposes a β of 10 %, since none is entered."),
             .make = [id = subsystem.id, vote, factor](Draft& draft, Safeguard& sif) {
                 Subsystem& changed = *findById(sif.design, id);
                 setVote(draft, changed, vote);
                 if (!changed.betaFactor && factor > 1) {
                     changed.betaFactor = factor;
                 }
                 if (!changed.beta) {
                     changed.beta = supposedBeta;
                     changed.supposed = true;
                 }
             }});
    }

    const Study& m_study;
    const Safeguard& m_sif;
    const Requirement& m_requirement;
    Draft m_scratch;
};

} // namespace

DesignOptions whatWouldDo(const Study& study, const Safeguard& sif, const Requirement& requirement)
{
    const Integrity integrity(study.rules(), sif, requirement);
    if (!integrity.pfd() || meetsAll(integrity)) {
        return {};
    }
    if (!requirement.pfd) {
        return {.note = Tr::tr("No design closes the gap, since it does not protect every cause.")};
    }
    if (integrity.fallsShort(Integrity::Aspect::Capability)) {
        return {
            .note =
                Tr::tr("No test or vote raises systematic capability, which is %1. It needs other devices.")
                    .arg(integrity.reasonText(Integrity::Aspect::Capability))};
    }
    if (!integrity.pfh() && integrity.missesPfh()) {
        return {.note = Tr::tr("It needs a PFH first, and has none since %1.").arg(whyNoPfh(sif))};
    }
    OptionSearch search(study, sif, requirement);
    if (followsItsInterval(sif)) {
        search.intervals(nullptr);
    }
    for (const Subsystem& each : sif.design) {
        if (each.pfd) {
            continue;
        }
        if (each.testIntervalYears) {
            search.intervals(&each);
        }
        search.partialTests(each);
        search.votes(each);
    }
    if (search.found.isEmpty()) {
        return {.note = Tr::tr("No single interval, partial test or vote is enough. It needs several "
                               "changes, better devices or another layer.")};
    }
    const QList<Integrity::Aspect> open = integrity.notAssessed();
    return {search.found,
            open.isEmpty() ? QString() : Tr::tr("Still to be assessed: %1.").arg(integrity.namesOf(open))};
}

void takeOption(Draft& draft, Id sif, const DesignOption& option, const Requirement& requirement)
{
    auto& safeguard = draft.edit<Safeguard>(sif);
    option.make(draft, safeguard);
    draft.note(option.supposes);
    if (safeguard.pfd && !requirement.isMetBy(*safeguard.pfd)) {
        draft.note(Tr::tr("The claimed PFD of %1 is dropped, so that the design's counts.")
                       .arg(statedScientific(*safeguard.pfd)));
        safeguard.pfd.reset();
    }
}

} // namespace lopa
