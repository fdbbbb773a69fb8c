#pragma once

#include "core/standing/situation.h"

namespace lopa {

/// What a person may be told of a scenario, the worst first. Green and the bare word "Met" belong to Met
/// alone.
enum class Standing : std::uint8_t {
    Incomplete,
    Gap,
    Impaired, ///< met by design, but not with what is out now
    Doubtful, ///< met by its numbers, but an error is open
    Met,
};

inline constexpr std::array allStandings{Standing::Incomplete, Standing::Gap, Standing::Impaired,
                                         Standing::Doubtful, Standing::Met};

/// A standing in words.
struct Statement {
    Standing standing = Standing::Incomplete;
    QString headline; ///< "Gap 22", "Met by design"
    QString why;      ///< "gap 100 now: PSV-1 failed"

    QString text() const;
};

struct ScenarioStanding : Statement {
    std::optional<double> gapNow; ///< with every safeguard gone that is out now
    int openErrors = 0;
    int openComments = 0;
    IdList doubtedLayers;                    ///< the credited layers that an open error concerns
    std::optional<double> gapWithoutDoubted; ///< and without what is out
};

/// Everything that shows a result takes it from here.
ScenarioStanding standingOf(const Situation& situation, const Scenario& scenario);
/// Its words alone, which is quicker.
Statement statementOf(const Situation& situation, const Scenario& scenario);

/// Without its words, for counting and filtering.
Standing classify(const Situation& situation, const Scenario& scenario);

/// "Met, gap 0.3": for where the gap has no place of its own.
Statement withGap(const Statement& statement, std::optional<double> gap);

/// One receptor's part in it. It is Met only if the whole scenario is, and Doubtful if it is only within its
/// own target.
Statement receptorStatement(const Situation& situation, const Scenario& scenario,
                            const ReceptorResult& receptor);
/// What that would be if its numbers came within its target, for a formula that works the numbers out afresh.
Statement statementIfWithin(const Situation& situation, const Scenario& scenario, Id receptor);

/// The scenario's result with every safeguard gone that is out now.
ScenarioResult resultNow(const Situation& situation, const Scenario& scenario);
/// Whether an open error concerns this layer of the scenario.
bool isDoubted(const Findings& findings, Id scenario, const Layer& layer);

/// As scripts see it.
const char* standingKey(Standing standing);
/// "Met on paper".
QString standingText(Standing standing);

} // namespace lopa
