#include "core/risk/losses.h"

#include "core/sif/channels.h"
#include "core/sif/votes.h"
#include "core/study/operations.h"
#include "core/text/error.h"

namespace lopa {

void Losses::add(const Study& study, const Impairment& bypass)
{
    std::optional<Safeguard> left;
    if (const auto* whole = study.find<Safeguard>(bypass.safeguard); whole && bypass.channelOut) {
        const Safeguard* already = findById(degraded, whole->id);
        const Safeguard& from = already ? *already : *whole;
        try {
            left = withChannelOut(from, subsystemByName(from, bypass.subsystem), *bypass.channelOut);
        } catch (const Error&) {
            // The design has changed since, so nothing is known of what remains.
            left.reset();
        }
    }
    std::erase_if(degraded, [&bypass](const Safeguard& each) { return each.id == bypass.safeguard; });
    if (left) {
        degraded.push_back(std::move(*left));
    } else {
        out << bypass.equipment();
    }
}

} // namespace lopa
