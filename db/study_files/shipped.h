#pragma once

#include "core/change/history.h"
#include "core/study/guidance.h"

namespace lopa {

// What comes with the program.

/// No scenarios, the standard criteria and the reference library.
Study blankStudy();

Study exampleStudy();

struct CriteriaPreset {
    QString name;
    Study criteria;
};

QList<CriteriaPreset> criteriaPresets();

const Guidance& guidance();

} // namespace lopa
