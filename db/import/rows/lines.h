#pragma once

#include "core/study/follow_up.h"
#include "core/study/study.h"
#include "core/text/tr.h"
#include "db/import/layouts/row_table.h"
#include "db/import/rows/fate.h"

namespace lopa {

// What a reader makes of a file: a line for each row, in one form whatever the layout.

/// A number that a file may give, leave out, or spoil.
struct Given {
    std::optional<double> value;
    bool unreadable = false;
    bool disclaimed = false; ///< it says "N/A" rather than nothing
    int column = -1;
    QString origin; ///< its file and cell, and what that holds

    bool stated() const { return value || unreadable; }
};

struct Assessment {
    QString receptor; ///< empty for safety
    QString severity;
    Given target;
    QString severityOrigin;
};

struct EnablerLine {
    int group = 0;
    EnablerKind kind = EnablerKind::Other;
    QString description;
    QString justification;
    QString receptor; ///< empty for all that the line is about
    Given value;
};

struct LayerLine {
    int group = 0;
    QString identity; ///< the same on every line that means the same safeguard
    Safeguard safeguard;
    Layer layer;
    QString receptor;
    int column = -1;
    bool onlyListed = false; ///< its column names safeguards, and says nothing of their credit
};

struct ProposalLine {
    QString identity;
    Recommendation recommendation;
};

/// One of the file's own results.
struct StatedResult {
    int column = 0;
    bool isGap = false;
    double value = 0;
    double tolerance = 0; ///< half its last printed figure
    QString text;
    QString place;
    QString receptor;
    bool required = false; ///< so not what the layers achieve
};

/// A doubt, and the cell that raises it.
struct RaisedDoubt {
    Doubt doubt;
    int column = -1;
};

struct Line {
    int row = -1;
    QString place;
    const RowTable* table = nullptr; ///< null in a file that has no cells
    // Lines with the same keys are one scenario, and one cause of it.
    QString scenarioKey;
    QString causeKey;
    Scenario scenario; ///< its text fields alone
    Cause cause;       ///< the same
    QString initiator;
    QString category; ///< the one receptor that the line is about, if it names one
    Given frequency;
    std::vector<Assessment> assessments;
    std::vector<EnablerLine> enablers;
    std::vector<LayerLine> layers;
    std::vector<ProposalLine> proposals;
    std::vector<StatedResult> results;
    QStringList notes;
    std::optional<bool> needsLopa;
    QList<RaisedDoubt> doubts;
    int unmetIn = -1; ///< the column in which the sheet itself says that it is not met

    Problem problem(const QString& message, int column = -1) const
    {
        return table ? table->problemAt(row, column, message) : Problem{place, message};
    }
};

struct Lines {
    std::vector<Line> lines;
    QList<Problem> problems;
    QStringList guessed;
    QStringList left;
    QHash<int, Fate> passedOver; ///< rows of the table that made no line
    /// Whatever else the file has: its title, criteria, team, meetings, drawings and parked questions.
    Study extras;
    // Those that stand in no row, or not only there.
    std::vector<LayerLine> safeguards;
    std::vector<ProposalLine> proposals;
    std::optional<Rules> rules;
    bool hazop = false;
    bool creditsUnsettled = false;
    bool exactReceptors = false; ///< its receptors are named by their ids, not by everyday words
};

/// Copies the problems from `first` on into the line's notes.
inline void noteProblems(Line& line, const QList<Problem>& problems, qsizetype first)
{
    for (qsizetype i = first; i < problems.size(); ++i) {
        line.notes << Tr::tr("Import, %1").arg(problems[i].text());
    }
}

} // namespace lopa
