#pragma once

#include "core/change/history.h"
#include "core/edits/lexicon.h"
#include "core/study/guidance.h"

namespace lopa {

// What comes with the program.

/// No scenarios, the standard criteria and the reference library.
Study blankStudy();
/// A blank one with the rules that a study begun today gets.
Study newStudy();
/// As a study of its own, whose copies can be told from those of any other.
Study withNewIdentity(const Study& study);

Study exampleStudy();

struct CriteriaPreset {
    QString name;
    Study criteria;
};

QList<CriteriaPreset> criteriaPresets();

/// Rules that hold only a table for screening.
Rules exampleRiskGraph();
Rules blankLayerMatrix();

const Guidance& guidance();

/// Marks the entries that name a shipped entry's source but no longer have its figures.
void markEditedEntries(Study& study);

/// The import's vocabulary and the stock reasons, for what is typed in the window.
const Lexicon& lexicon();

} // namespace lopa
