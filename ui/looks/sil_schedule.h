#pragma once

#include "core/risk/requirement.h"
#include "core/standing/situation.h"
#include "ui/grid/cell.h"
#include "ui/paper/composition.h"

namespace lopa {

// Every SIF, with what the study requires of it and what it achieves.

/// The SIFs, and anything else that is to be determined.
IdList scheduledSafeguards(const Study& study);
QList<Composition::Column> scheduleColumns();
QList<CellLook> scheduleCells(const Situation& situation, const Safeguard& safeguard);

/// The design's PFD and SIL, marked as meeting the requirement or not.
CellLook achievedLook(const Situation& situation, const Safeguard& safeguard, const Requirement& requirement);

/// What the study requires, marked if that rests on a figure with an open error.
CellLook requiredLook(const Situation& situation, const Safeguard& safeguard, const Requirement& requirement);

} // namespace lopa
