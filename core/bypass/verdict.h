#pragma once

#include "core/bypass/limits.h"
#include "core/checks/findings.h"
#include "core/study/operations.h"

namespace lopa {

/// The mildest first.
enum class Verdict : std::uint8_t { WithinLimits, NeedsAssessment, Refused };

enum class Ground : std::uint8_t {
    Simultaneous,
    OverMost,
    NoMost,
    OverMdt,
    NoMdt,
    NoDueDate,
    Count,
    ScenarioCount,
    OverAverage,
    ExistingGap,
    OpenError,
    OtherImpairment,
    NotAssessed,
};

struct Reason {
    Ground ground = Ground::NotAssessed;
    QString message;
};

/// What a request does to one scenario. Only a safeguard's bypass has the last two gaps.
struct Affected {
    Id scenario = Id::None;
    std::optional<double> gap;
    std::optional<double> gapDuring;
    std::optional<double> gapYearAverage;
    QString remaining;
};

struct Judgement {
    Verdict verdict = Verdict::WithinLimits;
    QList<Reason> reasons;
    Limit limit;
    QDate due;
    /// A deferral's due date plus MDT. For a bypass, the last end that breaks no limit of time; invalid if
    /// there is none.
    QDateTime latest;
    QList<Affected> scenarios;
};

/// The study at one moment, as a request is judged against it.
struct Situation {
    const Study& study;
    const Results& results;
    const Findings& findings;
    QDateTime now;
};

/// Gives every reason that applies. A request that is in the study does not count against itself.
/// Throws Error if it lacks its dates.
Judgement judge(const Situation& situation, const Impairment& request);

/// "8 days 1 hour": rounded to three figures, a length just over its limit would read the same as the limit.
QString lengthText(const QDateTime& from, const QDateTime& to);
const char* verdictKey(Verdict verdict);
const char* groundKey(Ground ground);
QString verdictText(Verdict verdict);
/// What the verdict asks of the user.
QString verdictAdvice(Verdict verdict);
/// The limit with its source, the due date and the latest end, as labels and values.
QList<std::pair<QString, QString>> limitFacts(const Impairment& request, const Judgement& judgement);
/// All of it but the scenarios, to be kept on record.
QString judgementText(const Impairment& request, const Judgement& judgement);

} // namespace lopa
