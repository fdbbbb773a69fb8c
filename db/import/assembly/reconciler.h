#pragma once

#include "db/import/rows/lines.h"

namespace lopa {

/// Settles what the rows of one scenario disagree on, and says so among the problems and in its notes.
class Reconciler {
public:
    enum class Worse : std::uint8_t { Larger, Smaller };

    Reconciler(QString scenarioNumber, QList<Problem>& problems)
        : m_number(std::move(scenarioNumber)), m_problems(problems)
    {
    }

    void report(const Line& line, int column, const QString& message);
    /// A value that could not be read might have been the worst, so it spoils the rest. `what` names it.
    /// Returns whether they disagree.
    bool merge(Given& known, const Given& next, Worse worse, const Line& line,
               const std::function<QString()>& what);

    QStringList notes;

private:
    QString m_number;
    QList<Problem>& m_problems;
};

} // namespace lopa
