#include "core/bypass/verdict.h"

#include "core/bypass/inquiry.h"
#include "core/text/error.h"
#include "core/text/tr.h"

namespace lopa {

Judgement judge(const Situation& situation, const Impairment& request)
{
    if (!request.end.isValid() || (request.isBypass() && !request.start.isValid())) {
        throw Error(Tr::tr("It cannot be judged without its dates."));
    }
    Inquiry inquiry(situation, request);
    checkTimeLimits(inquiry);
    checkRisk(inquiry);
    Judgement judgement = std::move(inquiry.judgement);
    std::ranges::stable_sort(judgement.reasons, {}, &Reason::ground);
    if (request.isBypass() && judgement.latest <= request.start) {
        judgement.latest = {};
    }
    return judgement;
}

} // namespace lopa
