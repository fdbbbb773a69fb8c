#include "core/checks/check.h"

#include "core/reliability/most.h"
#include "core/sif/sil.h"
#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"

namespace lopa {
namespace {

Objection highDemand(const SafeguardCase& c)
{
    const double demand = c.requirement.knownDemands;
    const auto values = [&] {
        return QStringList{remembered(demand), remembered(c.safeguard.testIntervalYears)};
    };
    if (c.safeguard.type == SafeguardType::Sif && c.requirement.highDemand()) {
        return {Tr::tr("%1 is challenged %2 times a year, which is high-demand mode: verify it by its PFH.")
                    .arg(c.safeguard.tag, plainText(demand, 3)),
                values()};
    }
    if (!demandCap(c.safeguard) || atMost(demand * *c.safeguard.testIntervalYears, 2)) {
        return {};
    }
    return {Tr::tr("%1 is challenged %2 times per test interval, more than twice: test it more often, or "
                   "reduce the demands.")
                .arg(c.safeguard.tag, plainText(demand * *c.safeguard.testIntervalYears, 3)),
            values()};
}

Objection sifNeedsHighSil(const SafeguardCase& c)
{
    if (c.safeguard.type != SafeguardType::Sif || c.requirement.sil.value_or(0) < 3) {
        return {};
    }
    return {Tr::tr("%1 must reach %2: look for an inherently safer design first, and confirm by a "
                   "quantitative study.")
                .arg(c.safeguard.tag, silWithRrf(*c.requirement.sil, 1 / *c.requirement.pfd)),
            {remembered(c.requirement.pfd)}};
}

Objection mostAboveFormula(const SafeguardCase& c)
{
    const auto stated = c.safeguard.mostDays.value;
    if (!stated) {
        return {};
    }
    const auto pfd = c.pfd;
    const double formula =
        formulaMostDays(pfd.value_or(1), windowYears(c.study.rules().mostWindow, c.safeguard));
    if (!pfd || atMost(*stated, formula)) {
        return {};
    }
    return {Tr::tr("%1 has a stated MOST of %2, but at a PFD of %3 the formula gives %4: shorten it, or "
                   "waive this with its basis.")
                .arg(c.safeguard.tag, daysText(*stated), statedScientific(*pfd),
                     daysText(roundedDownDays(formula))),
            {remembered(stated), remembered(formula)}};
}

} // namespace

const std::vector<Check<SafeguardCase>>& safeguardChecks()
{
    static const std::vector<Check<SafeguardCase>> checks{{Rule::HighDemand, highDemand},
                                                          {Rule::HighSil, sifNeedsHighSil},
                                                          {Rule::MostAboveFormula, mostAboveFormula}};
    return checks;
}

} // namespace lopa
