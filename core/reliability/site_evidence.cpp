#include "core/reliability/site_evidence.h"

#include "core/reliability/deferral_limit.h"
#include "core/reliability/mdt_proposal.h"
#include "core/reliability/most.h"
#include "core/sif/tolerance.h"
#include "core/study/reliability_data.h"
#include "core/text/error.h"
#include <boost/math/special_functions/beta.hpp>

namespace lopa {

double FailedShare::lowerBound() const
{
    constexpr double doubt = 0.05;
    return failed > 0 ? boost::math::ibeta_inv(failed, tested - failed + 1, doubt) : 0;
}

bool FailedShare::contradicts(double pfd) const
{
    return !atMost(lowerBound(), upperLimitFactor * pfd);
}

FailedShare failedShareOf(const Population& population, double intervalYears)
{
    constexpr double oldest = 1.1;

    FailedShare share;
    for (const TestRecord& record : population.records) {
        if (const auto age = ageOf(record); age && atMost(*age, oldest * intervalYears)) {
            share.tested += record.tested;
            share.failed += record.failed;
        }
    }
    return share;
}

std::optional<double> supportedMdtDays(const Study& study, const Results& results, const Safeguard& safeguard,
                                       const Population& population)
{
    std::optional<double> longest;
    // An MDT may be adopted from either.
    for (const auto model : {WeibullFit::Model::Plain, WeibullFit::Model::FailedFromStart}) {
        try {
            if (const auto limit = proposeMdt(study, results, safeguard,
                                              WeibullFit(observationsOf(population.records), model))
                                       .limit) {
                longest = std::max(longest.value_or(0), wholeDays(limit->proposedMdt));
            }
        } catch (const Error&) {
            continue;
        }
        if (longest >= safeguard.mdtDays.value) {
            break;
        }
    }
    return longest;
}

} // namespace lopa
