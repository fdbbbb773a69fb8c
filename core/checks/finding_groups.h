#pragma once

#include "core/checks/finding.h"

namespace lopa {

/// Findings that have one cause, the gravest first. They point into what was grouped.
using FindingGroup = QList<const Finding*>;

/// Joins those that say the same of one safeguard or scenario, and those that one claimed PFD, one bypass or
/// one guess of an import raises. Groups keep the order of their first findings.
QList<FindingGroup> groupedByCause(const QList<const Finding*>& findings);
QList<FindingGroup> groupedByCause(const FindingList& findings);

/// Their places, each once: "1.1, cause 2", or "1.1, 1.3".
QString placesOf(const Study& study, const FindingGroup& group, qsizetype most = 6);
/// Their messages, each once.
QStringList messagesOf(const FindingGroup& group);

} // namespace lopa
