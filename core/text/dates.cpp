#include "core/text/dates.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"

#include <QRegularExpression>
#include <QTimeZone>

namespace lopa {
namespace {

QDate& fixedToday()
{
    static QDate today;
    return today;
}

/// Four digits, and twice a hyphen and one or two. A regular expression is too slow for a site's test log.
QDate dateIn(QStringView text)
{
    constexpr std::array mostDigits{4, 2, 2};
    std::array<int, 3> numbers{};
    size_t part = 0;
    int digits = 0;
    for (const QChar c : text) {
        if (c >= u'0' && c <= u'9' && ++digits <= mostDigits.at(part)) {
            numbers.at(part) = 10 * numbers.at(part) + (c.unicode() - u'0');
        } else if (c == u'-' && (part == 1 || (part == 0 && digits == mostDigits[0]))) {
            ++part;
            digits = 0;
        } else {
            return {};
        }
    }
    return {numbers[0], numbers[1], numbers[2]};
}

} // namespace

void fixSiteNow(QDate today)
{
    fixedToday() = today;
}

QDate parseDate(const QString& text)
{
    const QDate date = dateIn(QStringView(text).trimmed());
    if (!date.isValid()) {
        throw Error(
            Tr::tr("“%1” is not a date written as year-month-day, such as 2027-03-01.").arg(shortened(text)));
    }
    return date;
}

QDateTime parseSiteTime(const QString& text)
{
    static const QRegularExpression form(R"(^([\d-]+)(?:[T ](\d\d?):(\d\d)(?::(\d\d))?)?$)");
    const auto parts = form.match(text.trimmed());
    const QTime time(parts.captured(2).toInt(), parts.captured(3).toInt(), parts.captured(4).toInt());
    if (!parts.hasMatch() || !time.isValid()) {
        throw Error(
            Tr::tr(
                "“%1” is not a site time written as year-month-day with no zone, such as 2027-03-01T08:00.")
                .arg(shortened(text)));
    }
    return {parseDate(parts.captured(1)), time, QTimeZone::utc()};
}

QString siteTimeText(const QDateTime& time)
{
    return time.toString(time.time().second() == 0 ? "yyyy-MM-dd'T'HH:mm" : "yyyy-MM-dd'T'HH:mm:ss");
}

QString momentText(const QDateTime& time)
{
    return time.toString("yyyy-MM-dd HH:mm");
}

QDateTime midnightOf(QDate date)
{
    return {date, QTime(0, 0), QTimeZone::utc()};
}

QDateTime siteNow()
{
    if (fixedToday().isValid()) {
        return midnightOf(fixedToday());
    }
    const QDateTime now = QDateTime::currentDateTime();
    return {now.date(), now.time().addMSecs(-now.time().msec()), QTimeZone::utc()};
}

QDateTime thisMinute()
{
    const QDateTime now = siteNow();
    return now.addSecs(-now.time().second());
}

} // namespace lopa
