#include "core/reliability/deferral_limit.h"

#include "core/reliability/most.h"
#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"

#include <cmath>

namespace lopa {

DeferralLimit deferralLimit(const WeibullFit& fit, double pfd, double interval)
{
    const double limit = upperLimitFactor * pfd;
    if (limit >= 1 || !std::isfinite(fit.ageAt(limit))) {
        throw Error(Tr::tr("The curve never reaches 3.2 times a PFD of %1, so it sets no limit.")
                        .arg(plainText(pfd)));
    }
    const double best = fit.ageAt(limit);
    const double lower = fit.lowerAgeAt(limit);
    return {best, lower, std::max(0.0, lower - interval), std::max(0.0, best - interval)};
}

std::optional<double> ageOf(const TestRecord& record)
{
    if (!record.ageYears && record.since.isValid() && record.date.isValid()) {
        return static_cast<double>(record.since.daysTo(record.date)) / daysPerYear;
    }
    return record.ageYears;
}

std::vector<Observation> observationsOf(const std::vector<TestRecord>& records)
{
    std::vector<Observation> observations;
    for (const TestRecord& record : records) {
        if (const auto age = ageOf(record)) {
            observations.push_back(
                {*age, static_cast<double>(record.tested), static_cast<double>(record.failed)});
        }
    }
    return pooled(observations);
}

const Population* populationOf(const Study& study, Id safeguard)
{
    for (const Population& population : study.all<Population>()) {
        if (population.safeguards.contains(safeguard)) {
            return &population;
        }
    }
    return nullptr;
}

QString basisOfMdt(const Population& population, const WeibullFit& fit, double pfd, double intervalYears,
                   const QString& signature)
{
    Observation all;
    for (const Observation& each : fit.observations()) {
        all.tested += each.tested;
        all.failed += each.failed;
    }
    const auto years = [](double value) { return quantityText(value, Quantity::Years); };
    return Tr::tr("Weibull fit of “%1” (%2 tests, %3 failed): β %4, η %5, failed from the start %6. The 95 % "
                  "bound on the age at 3.2 × %7 is %8, "
                  "less the interval of %9.")
               .arg(population.name, plainText(all.tested, 9), plainText(all.failed, 9),
                    plainText(fit.shape(), 3), years(fit.scale()), plainText(fit.failedFromStart(), 2),
                    statedScientific(pfd), years(deferralLimit(fit, pfd, intervalYears).limitAgeLower),
                    years(intervalYears)) +
           u' ' + Tr::tr("Adopted by %1.").arg(signature);
}

} // namespace lopa
