#pragma once

#include <QDateTime>

namespace lopa {

// Times are the site's wall-clock times. They are held as UTC only so that no machine's zone or
// daylight saving can shift them.

/// Reads "2027-03-01". Throws Error for any other form, since 01/03/2027 is ambiguous.
QDate parseDate(const QString& text);

/// Reads "2027-03-01T08:00", with or without seconds; a bare date is its midnight. Throws Error.
QDateTime parseSiteTime(const QString& text);

QString siteTimeText(const QDateTime& time);

/// "2027-03-01 08:00", for people.
QString momentText(const QDateTime& time);
QDateTime midnightOf(QDate date);

/// This machine's wall clock, to the second, unless the time has been fixed.
QDateTime siteNow();

QDateTime thisMinute();
/// Fixes now as 00:00 on this date. An invalid date lets the clock run again.
void fixSiteNow(QDate today);

} // namespace lopa
