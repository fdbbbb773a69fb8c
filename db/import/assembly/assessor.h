#pragma once

#include "db/import/assembly/reconciler.h"
#include "db/import/assembly/registers.h"

namespace lopa {

/// What the sheet's severities mean, where no target says.
struct SeverityChoices {
    /// A level's id or a tolerable frequency, by the severity in plain words.
    QHash<QString, QString> meanings;
    bool sameAsStudy = false;
};

/// Gives imported scenarios their severities and targets.
class Assessor {
public:
    Assessor(Draft& draft, Registers& registers, const Lines& read, const SeverityChoices& choices,
             QList<Problem>& problems);

    void assess(Scenario& scenario, const std::vector<const Line*>& lines, Reconciler& reconciler);

    /// Those that no target settles, whether or not the user has.
    const QStringList& severitiesWithNoTarget() const { return m_withNoTarget; }
    /// Whether the user has yet to settle one of them.
    bool unsettled() const { return m_unsettled; }

private:
    struct Assessed {
        Given target;
        QString severity;
        QString levelKey;
        QSet<QString> withTargets; ///< the severities that stand beside a target
    };

    const Level* levelOf(Id receptor, const QString& key) const;
    Given targetOf(const Assessment& assessment, Id receptor, QString& levelKey, const Line& line);
    void assessRow(Assessed& known, const Assessment& each, Id receptor, const Line& line,
                   Reconciler& reconciler);
    void setAssessment(Scenario& scenario, Id receptor, const Assessed& assessed);

    Draft& m_draft;
    Registers& m_registers;
    const SeverityChoices& m_choices;
    QList<Problem>& m_problems;
    QHash<QString, double> m_targets; ///< the strictest that the file gives each severity
    QStringList m_withNoTarget;
    bool m_unsettled = false;
};

} // namespace lopa
