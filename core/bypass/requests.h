#pragma once

#include "core/study/operations.h"
#include "core/study/study.h"

namespace lopa {

/// Throws Error if the dates make no sense.
Impairment bypassRequest(const Study& study, Id equipment, const QDateTime& start, const QDateTime& end);
Impairment deferralRequest(const Study& study, Id equipment, QDate until);
/// Narrows a bypass to one channel of the subsystem with this name. Throws Error.
void limitToChannel(const Study& study, Impairment& bypass, const QString& subsystem, ChannelOut how);
/// `start` plus a length such as "48" (hours) or "3 days". Throws Error.
QDateTime endAfter(const QDateTime& start, const QString& length);
/// Longer than any real bypass, and short enough for a date.
inline constexpr double longestDays = 1e6;

} // namespace lopa
