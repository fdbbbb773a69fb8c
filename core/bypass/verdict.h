#pragma once

#include "core/bypass/limits.h"
#include "core/standing/situation.h"
#include "core/study/operations.h"

namespace lopa {

/// The mildest first.
enum class Verdict : std::uint8_t { WithinLimits, NeedsAssessment, Refused };

enum class Ground : std::uint8_t {
    Simultaneous,
    FailedLayer,
    OverMost,
    NoMost,
    OverMdt,
    NoMdt,
    NoDueDate,
    Count,
    ScenarioCount,
    OverAverage,
    LastLayer,
    OverRequirement,
    ExistingGap,
    OpenError,
    OtherImpairment,
    NotAssessed,
};

struct Reason {
    Ground ground = Ground::NotAssessed;
    QString message;
};

/// What a request does to one scenario. Only a safeguard's bypass has the last three gaps.
struct Affected {
    Id scenario = Id::None;
    std::optional<double> gap;
    std::optional<double> gapDuring;      ///< with every layer gone that is out at that time
    std::optional<double> gapYearAverage; ///< for this bypass alone
    std::optional<double> gapAverageAll; ///< with the other recorded bypasses, in the worst of MOST's windows
    QString remaining;
};

struct Judgement {
    Verdict verdict = Verdict::WithinLimits;
    QList<Reason> reasons;
    QStringList cautions; ///< what the approver should know, though it does not change the verdict
    Limit limit;
    QDate due;
    /// A deferral's due date plus MDT. For a bypass, the last end that breaks no limit of time; invalid if
    /// there is none.
    QDateTime latest;
    QList<Affected> scenarios;
};

/// Gives every reason that applies. A request that is in the study does not count against itself.
/// Throws Error if it lacks its dates.
Judgement judge(const Situation& situation, const Impairment& request);

/// "8 days 1 hour": rounded to three figures, a length just over its limit would read the same as the limit.
QString lengthText(const QDateTime& from, const QDateTime& to);
const char* verdictKey(Verdict verdict);
const char* groundKey(Ground ground);
/// In a few words.
QString groundText(Ground ground);
QString verdictText(Verdict verdict);
/// What the verdict asks of the user.
QString verdictAdvice(Verdict verdict);
/// The limit with its source, the due date and the latest end, as labels and values.
QList<std::pair<QString, QString>> limitFacts(const Impairment& request, const Judgement& judgement);
/// All of it but the scenarios, to be kept on record.
QString judgementText(const Impairment& request, const Judgement& judgement);

} // namespace lopa
