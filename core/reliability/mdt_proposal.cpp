#include "core/reliability/mdt_proposal.h"

#include "core/risk/requirement.h"
#include "core/text/error.h"
#include "core/text/tr.h"

#include <cmath>

namespace lopa {

MdtProposal proposeMdt(const Study& study, const Results& results, const Safeguard& safeguard,
                       const WeibullFit& fit)
{
    const auto pfd = lowestCreditedPfd(study, results, safeguard);
    if (!pfd || !safeguard.testIntervalYears) {
        return {.safeguard = &safeguard, .refusal = Tr::tr("It needs a PFD and a test interval.")};
    }
    try {
        return {&safeguard, *pfd, deferralLimit(fit, *pfd, *safeguard.testIntervalYears)};
    } catch (const Error& error) {
        return {.safeguard = &safeguard, .pfd = *pfd, .refusal = error.message()};
    }
}

double wholeDays(double years)
{
    return std::floor(years * daysPerYear);
}

} // namespace lopa
