#include "core/edits/reliability_edits.h"

#include "core/text/error.h"
#include "core/text/tr.h"

namespace lopa {

void moveAlongCurve(Draft& draft, const Results& results, Id safeguard, const PfdCurve& curve,
                    double intervalYears)
{
    auto& moved = draft.edit<Safeguard>(safeguard);
    const double factor = worseningAt(moved, curve, intervalYears);
    moved.testIntervalYears = intervalYears;
    if (factor <= 1) {
        return;
    }
    moved.pfdIntervalYears = intervalYears;
    const auto scale = [factor](std::optional<double>& pfd) {
        pfd = pfd ? std::optional(std::min(1.0, *pfd * factor)) : pfd;
    };
    scale(moved.pfd);
    for (Subsystem& each : moved.design) {
        scale(each.pfd);
    }
    for (const Id id : results.scenariosUsing(safeguard)) {
        const auto& scenario = draft.study().get<Scenario>(id);
        QList<Address> own;
        for (const Cause& cause : scenario.causes) {
            if (const Layer* layer = cause.layerOf(safeguard); layer && layer->pfd) {
                own << Address::of(scenario).child(layer->id);
            }
        }
        for (const Address& address : std::as_const(own)) {
            scale(draft.editNested<Layer>(address).pfd);
        }
    }
}

void splitDangerousRate(FailureData& part, double lambdaD, double diagnosticCoverage)
{
    if (diagnosticCoverage >= 1) {
        throw Error(Tr::tr("No diagnostics find everything: the coverage must be under 100 %."));
    }
    part.lambdaDu = lambdaD * (1 - diagnosticCoverage);
    part.lambdaDd = lambdaD * diagnosticCoverage;
}

void adoptMdt(Draft& draft, const MdtProposal& proposal, const Population& population, const WeibullFit& fit,
              const QString& signature)
{
    if (proposal.limit) {
        auto& safeguard = draft.edit<Safeguard>(proposal.safeguard->id);
        safeguard.mdtDays = {wholeDays(proposal.limit->proposedMdt)};
        safeguard.mdtBasis =
            basisOfMdt(population, fit, proposal.pfd, *safeguard.testIntervalYears, signature);
    }
}

} // namespace lopa
