#include "core/risk/requirement.h"

#include "core/risk/demands.h"
#include "core/sif/crossing.h"
#include "core/sif/sif_design.h"
#include "core/sif/sil.h"
#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/work/memo.h"

#include <boost/container/small_vector.hpp>

#include <cmath>

namespace lopa {
namespace {

/// The largest PFD at which the paths, summed, stay within what the `unprotected` frequency leaves of the
/// target.
std::optional<double> solve(std::span<const Path> paths, Id safeguard, double unprotected, double tolerable)
{
    const auto frequencyAt = [&](double pfd) {
        double total = 0;
        for (const Path& path : paths) {
            total += path.frequency({safeguard, pfd}).value_or(HUGE_VAL);
        }
        return total;
    };
    const double without = frequencyAt(1);
    if (atMost(unprotected + without, tolerable)) {
        return 1;
    }
    if (atLeast(unprotected, tolerable)) {
        return std::nullopt;
    }
    const double room = tolerable - unprotected;
    if (!paths.front().study.rules().highDemandCap) {
        return room / without;
    }
    // A weaker layer can push the next one into its cap, so the relation is only piecewise linear.
    constexpr double smallestPfd = 1e-100;
    return crossing(frequencyAt, room, smallestPfd, 1);
}

std::optional<double> requiredFor(const Study& study, const Scenario& scenario, const ReceptorResult& result,
                                  Id safeguard, const DesignFigures& designs)
{
    boost::container::small_vector<Path, 8> paths;
    double unprotected = 0;
    for (size_t i = 0; i < scenario.causes.size(); ++i) {
        if (const Path path{study, scenario, scenario.causes[i], result.receptor, designs};
            path.credits(safeguard)) {
            paths.push_back(path);
        } else {
            unprotected = combineCauses(study.rules(), unprotected, *result.causes[i]);
        }
    }
    if (paths.empty()) {
        return 1;
    }
    if (study.rules().causeSummation == CauseSummation::Sum) {
        return solve({paths.data(), paths.size()}, safeguard, unprotected, *result.tolerable);
    }
    if (!atMost(unprotected, *result.tolerable)) {
        return std::nullopt;
    }
    // An unset optional is less than any value, so "no PFD will do" is the strictest.
    std::optional<double> strictest = 1;
    for (const Path& path : paths) {
        strictest = std::min(strictest, solve({&path, 1}, safeguard, 0, *result.tolerable));
    }
    return strictest;
}

bool isHigh(double demandsPerYear)
{
    return !atMost(demandsPerYear, 1);
}

void addDemands(Requirement& requirement, const Study& study, const Results& results,
                const Safeguard& safeguard)
{
    const Demands complete = demandsOn(study, results, safeguard, Counted::Complete);
    const Demands known =
        requirement.leftOut > 0 ? demandsOn(study, results, safeguard, Counted::Known) : complete;
    requirement.demandPerYear = complete.perYear;
    requirement.knownDemands = known.perYear;
    if (!safeguard.isSif() || requirement.highDemand()) {
        return;
    }
    if (known.hasBlank) {
        requirement.demandDoubt = DemandDoubt::Blank;
    } else if (isHigh(demandsOn(study, results, safeguard, Counted::KnownInOrder).perYear)) {
        requirement.demandDoubt = DemandDoubt::Order;
    }
}

QString whyInDoubt(DemandDoubt doubt)
{
    return doubt == DemandDoubt::Order ? Tr::tr("a layer that acts later is listed before it")
                                       : Tr::tr("one of its causes lacks a figure");
}

double downToThreeFigures(double pfd)
{
    constexpr int figures = 3;
    const double nearest = roundedTo(pfd, figures);
    if (atMost(nearest, pfd)) {
        return nearest;
    }
    return roundedTo(nearest - std::pow(10, std::floor(std::log10(pfd)) - (figures - 1)), figures);
}

} // namespace

std::optional<double> requiredPfd(const Study& study, const Scenario& scenario, const ScenarioResult& result,
                                  Id safeguard, const DesignFigures& designs)
{
    std::optional<double> strictest = 1;
    for (const ReceptorResult& one : result.receptors) {
        strictest = std::min(strictest, requiredFor(study, scenario, one, safeguard, designs));
    }
    return strictest;
}

bool Requirement::highDemand() const
{
    return isHigh(knownDemands);
}

std::optional<double> Requirement::pfh() const
{
    if (!pfd || !highDemand()) {
        return std::nullopt;
    }
    // More demands allow a higher PFH, so those of incomplete scenarios count only where they set the mode.
    return *pfd * (isHigh(*demandPerYear) ? *demandPerYear : knownDemands) / hoursPerYear;
}

bool Requirement::isMetBy(double achievedPfd) const
{
    return pfd && atMost(achievedPfd, *pfd);
}

Requirement requirementOf(const Study& study, const Results& results, Id safeguard)
{
    Requirement requirement;
    for (const Id id : results.scenariosUsing(safeguard)) {
        const auto& scenario = study.get<Scenario>(id);
        const ScenarioResult& result = results.of(id);
        const bool credited = std::ranges::any_of(scenario.causes, [safeguard](const Cause& cause) {
            const Layer* layer = cause.layerOf(safeguard);
            return layer && layer->credited();
        });
        if (!credited || !result.gap) {
            requirement.leftOut += credited ? 1 : 0;
            continue;
        }
        const auto pfd = requiredPfd(study, scenario, result, safeguard, results.designs());
        if (requirement.governingScenario == Id::None || pfd < requirement.pfd) {
            requirement.governingScenario = id;
            requirement.pfd = pfd;
        }
    }
    if (requirement.governingScenario == Id::None) {
        return requirement;
    }
    requirement.canClose = requirement.pfd.has_value();
    addDemands(requirement, study, results, study.get<Safeguard>(safeguard));
    if (requirement.pfd) {
        requirement.sil = requiredSil(1 / *requirement.pfd, study.rules().silAtBoundary);
    }
    return requirement;
}

QString requirementText(const Study& study, const Safeguard& safeguard, const Requirement& requirement)
{
    if (requirement.pfd) {
        const double rrf = 1 / *requirement.pfd;
        const QString need = safeguard.type == SafeguardType::Sif ? silWithRrf(*requirement.sil, rrf)
                                                                  : Tr::tr("RRF %1").arg(ratioText(rrf));
        // Rounded down, so that the figure shown is enough.
        return statedScientific(adoptablePfd(*requirement.pfd)) + ", " +
               (requirement.leftOut == 0 ? need
                                         : Tr::tr("at least %1; %2 incomplete left out")
                                               .arg(need, QString::number(requirement.leftOut)));
    }
    if (requirement.canClose.has_value()) {
        return Tr::tr("Cannot close scenario %1")
            .arg(study.get<Scenario>(requirement.governingScenario).number);
    }
    return {};
}

QString demandRateText(const Requirement& requirement, QString (*format)(double))
{
    if (!requirement.demandPerYear) {
        return {};
    }
    const QString rate = format ? format(requirement.knownDemands) : plainText(requirement.knownDemands, 2);
    return requirement.leftOut > 0 ? Tr::tr("at least %1").arg(rate) : rate;
}

QString demandDoubtText(const Requirement& requirement)
{
    return requirement.demandDoubt == DemandDoubt::None
               ? QString()
               : Tr::tr("May be in high demand: %1").arg(whyInDoubt(requirement.demandDoubt));
}

QString demandRemark(const Safeguard& sif, DemandDoubt doubt)
{
    return doubt == DemandDoubt::None
               ? QString()
               : Tr::tr("%1 may be in high demand: %2").arg(sif.tag, whyInDoubt(doubt));
}

QString demandModeText(const Safeguard& safeguard, const Requirement& requirement)
{
    if (safeguard.type != SafeguardType::Sif || !requirement.highDemand()) {
        return demandDoubtText(requirement);
    }
    const auto pfh = designPfh(safeguard);
    return pfh ? Tr::tr("High-demand mode, PFH %1 /h").arg(scientific(*pfh)) : Tr::tr("High-demand mode");
}

std::optional<double> lowestCreditedPfd(const Study& study, const Results& results,
                                        const Safeguard& safeguard)
{
    // The credited PFD never falls as the claim rises, so only the lowest claim need be weighed.
    const Layer* lowestClaim = nullptr;
    bool byDefault = false;
    for (const Id id : results.scenariosUsing(safeguard.id)) {
        for (const Cause& cause : study.get<Scenario>(id).causes) {
            const Layer* layer = cause.layerOf(safeguard.id);
            if (!layer || !layer->credited()) {
                continue;
            }
            byDefault = byDefault || !layer->pfd;
            if (layer->pfd && (!lowestClaim || layer->pfd < lowestClaim->pfd)) {
                lowestClaim = layer;
            }
        }
    }
    if (!lowestClaim) {
        return creditedPfd(safeguard, nullptr, results.designs()).value;
    }
    const auto claimed = creditedPfd(safeguard, lowestClaim, results.designs()).value;
    const auto usual = byDefault ? creditedPfd(safeguard, nullptr, results.designs()).value : std::nullopt;
    return usual ? std::min(usual, claimed) : claimed;
}

double adoptablePfd(double requiredPfd)
{
    return memoised<downToThreeFigures>(requiredPfd);
}

} // namespace lopa
