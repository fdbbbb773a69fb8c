#pragma once

#include "core/study/study.h"
#include <QMap>

namespace lopa {

// What the designs of SIFs give to those who wire and test them.

/// Which sensors trip which final elements.
struct CauseAndEffect {
    QStringList causes;
    QStringList effects;
    QMap<std::pair<qsizetype, qsizetype>, QStringList>
        links; ///< by cause and effect: the SIFs that join them
};

/// Subsystems of two SIFs are one only if their names have the same tags from the SIFs' components, since
/// "Inlet valve" may be two valves.
CauseAndEffect causeAndEffectOf(const Study& study, const IdList& sifs);
/// The SIF, and those that have a tagged sensor or final element in common with it.
IdList sifsSharingWith(const Study& study, const Safeguard& sif);

/// One round of tests of a SIF.
struct PlannedTest {
    QString what;
    bool partial = false;
    std::optional<double> years;
    QString coverage;
    QDate last;
    QDate due;
};

QList<PlannedTest> testPlanOf(const Study& study, const Safeguard& sif);

} // namespace lopa
