#pragma once

#include "core/change/draft.h"
#include "core/study/hazop.h"
#include "db/import/assembly/assembly.h"

namespace lopa {

/// Which rows go to LOPA. With nothing said, those that the file flags, or else all.
struct RowChoices {
    QStringList severities;
    QStringList rankings;
    bool all = false;
    QHash<int, bool> byHand; ///< by a candidate's place in the list; these win
};

/// A cause and its consequence, as the file has them and as the study last saw them.
struct Candidate {
    enum class State : std::uint8_t { New, Changed, Same, Gone };

    HazopRow row; ///< with the id and the scenario of its match in the study, if it has one
    QString severity;
    State state = State::New;
    QString changes;
    bool chosen = false;
    std::vector<const Line*> lines;

    bool inStudy() const { return row.scenario != Id::None; }
};

QList<Candidate> candidatesOf(const Lines& read, const Study& study, const RowChoices& choices);
QString stateText(const Candidate& candidate);

/// The scenarios that earlier rows with the same consequence went to, by the lines' key.
QHash<QString, Id> scenariosByConsequence(const QList<Candidate>& candidates);
/// Keeps the rows for the next import. A row that changed or went leaves a comment on its scenario, and
/// nothing else.
void rememberRows(Draft& draft, const QList<Candidate>& candidates, const Assembly& assembly,
                  const QString& author, const QDateTime& now);

} // namespace lopa
