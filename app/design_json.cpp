#include "app/design_json.h"

#include "core/risk/integrity.h"
#include "core/sif/exact_pfd.h"
#include "core/sif/sif_design.h"
#include "core/sif/sil.h"
#include "core/sif/spurious_trips.h"

namespace lopa {

Json designJson(const Rules& rules, const Safeguard& safeguard, const Requirement& requirement)
{
    using enum Integrity::Aspect;
    if (safeguard.design.empty()) {
        return nullptr;
    }
    Json subsystems = Json::array();
    for (const Subsystem& subsystem : safeguard.design) {
        const auto result = evaluate(subsystem, safeguard.testIntervalYears);
        subsystems.push_back(
            {{"pfd", result ? toJson(result->pfd) : Json()},
             {"common_cause_pfd", result ? toJson(result->commonCausePfd) : Json()},
             {"pfh", result ? toJson(result->pfh) : Json()},
             {"fault_tolerance", subsystem.vote.faultTolerance()},
             {"max_interval_years",
              requirement.pfd ? toJson(maxIntervalYears(safeguard, subsystem, *requirement.pfd)) : Json()},
             {"spurious_per_year", toJson(spuriousPerYear(subsystem))},
             {"architecture_sil",
              toJson(architectureOf(subsystem, rules.architectureRoute, requirement.highDemand()).sil())}});
    }
    const Integrity integrity(rules, safeguard, requirement);
    const auto keysOf = [](const QList<Integrity::Aspect>& aspects) {
        static constexpr std::array keys{"probability", "architecture", "systematic"};
        Json list = Json::array();
        for (const Integrity::Aspect each : aspects) {
            list.push_back(keys.at(static_cast<size_t>(each)));
        }
        return list;
    };
    const auto exact = ExactPfd::of(safeguard);
    const ExactPfd::Summary summary = exact ? exact->summary() : ExactPfd::Summary();
    return {{"pfd", toJson(integrity.pfd())},
            {"pfh", toJson(integrity.pfh())},
            {"sil", integrity.pfd() ? Json(achievedSil(*integrity.pfd())) : Json()},
            {"pfh_sil", integrity.pfh() ? Json(pfhSil(*integrity.pfh())) : Json()},
            {"architecture_sil", toJson(integrity.limit(Architecture).sil())},
            {"systematic_sil", toJson(integrity.limit(Capability).sil())},
            {"achieved_sil", toJson(integrity.sil())},
            {"limited_by", keysOf(integrity.limiting())},
            {"not_assessed", keysOf(integrity.notAssessed())},
            {"exact_pfd", exact ? toJson(summary.mean) : Json()},
            {"peak_pfd", exact ? toJson(summary.peak) : Json()},
            {"spurious_per_year", toJson(spuriousPerYear(safeguard))},
            {"part_of_sif", isPartOfSif(safeguard)},
            {"max_interval_years",
             requirement.pfd ? toJson(maxIntervalYears(safeguard, *requirement.pfd)) : Json()},
            {"subsystems", std::move(subsystems)}};
}

} // namespace lopa
