#pragma once

#include "core/bypass/verdict.h"

namespace lopa {

/// "P-1", "P-2": one more than any so far.
QString nextPermitNumber(const Study& study);
/// An older record has none, and goes by its tag and its start.
QString permitNumberOf(const Study& study, const Impairment& impairment);

/// Why its permit must not be relied on now; no stamp if it may be.
struct PermitFault {
    QString stamp;
    QString why;
};

PermitFault permitFaultOf(const Situation& situation, const Impairment& impairment,
                          const Judgement& judgement);

/// "Safety 4: Several deaths".
QString severitiesText(const Study& study, const Scenario& scenario);

/// The verdict on a bypass of one minute from now: whatever it objects to holds for a bypass of any length.
Judgement judgeShortestBypass(const Situation& situation, Id equipment);

} // namespace lopa
