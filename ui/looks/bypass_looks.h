#pragma once

#include "core/bypass/verdict.h"
#include "ui/paper/composition.h"

namespace lopa {

// How verdicts, impairments and limits look as cells, in the window and on paper.

CellLook verdictLook(Verdict verdict);
CellLook stateLook(const Impairment& impairment, const QDateTime& now);
/// The date, marked if it is near, deferred or overdue.
CellLook dueLook(const Situation& situation, const Equipment& equipment);
/// A test is about to be overdue from this many days before.
inline constexpr int warningDays = 30;

/// The table of limits: its columns, and the row of one safeguard or initiator.
QList<Composition::Column> limitColumns();
QList<CellLook> limitCells(const Situation& situation, Id equipment);
CellLook limitLook(const Limit& limit);

/// The same with a last column, which says if its bypass needs an assessment however short it is.
QList<Composition::Column> controlRoomColumns();
QList<CellLook> controlRoomCells(const Situation& situation, Id equipment);

} // namespace lopa
