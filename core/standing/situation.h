#pragma once

#include "core/checks/findings.h"

namespace lopa {

/// The study at one moment: all that a standing or a verdict is judged from.
struct Situation {
    const Study& study;
    const Results& results;
    const Findings& findings;
    QDateTime now;

    const Plant& plant() const { return findings.plant(); }
};

/// A situation that owns its parts. Cheap to copy.
struct AssessedStudy {
    Study study;
    Results results;
    Findings findings;
    QDateTime now;

    static AssessedStudy of(const Study& study, QDate lastIssued, const QDateTime& now,
                            Sought sought = Sought::Everything)
    {
        Results results(study);
        Findings findings(study, results, lastIssued, now, sought);
        return {study, std::move(results), std::move(findings), now};
    }
    static AssessedStudy of(const Situation& situation)
    {
        return {situation.study, situation.results, situation.findings, situation.now};
    }
    Situation situation() const { return {study, results, findings, now}; }
};

} // namespace lopa
