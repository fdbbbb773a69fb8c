#include "db/formats/test_records/table_dates.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"

#include <QLocale>
#include <QRegularExpression>

namespace lopa {
namespace {

const QRegularExpression& slashed()
{
    static const QRegularExpression pattern(R"(^(\d\d?)([./-])(\d\d?)\2(\d{4})\b)");
    return pattern;
}

} // namespace

void TableDates::learnFrom(const QString& text)
{
    if (const auto parts = slashed().match(text);
        parts.captured(1).toInt() > 12 || parts.captured(3).toInt() > 12) {
        m_dayFirst = parts.captured(1).toInt() > 12;
    }
}

QDate TableDates::read(const QString& text) const
{
    static const QRegularExpression yearFirst(R"(^(\d{4})([./-])(\d\d?)\2(\d\d?)(?:$|[T ]))");
    if (text.isEmpty()) {
        return {};
    }
    const auto iso = yearFirst.match(text);
    QDate date(iso.captured(1).toInt(), iso.captured(3).toInt(), iso.captured(4).toInt());
    if (const auto parts = slashed().match(text); parts.hasMatch()) {
        const int first = parts.captured(1).toInt();
        const int second = parts.captured(3).toInt();
        const auto dayFirst = parts.captured(2) == "." || first == second ? true : m_dayFirst;
        if (!dayFirst) {
            throw Error(Tr::tr("“%1” is ambiguous. Write dates as year-month-day.").arg(text));
        }
        date = QDate(parts.captured(4).toInt(), *dayFirst ? second : first, *dayFirst ? first : second);
    }
    for (const char* form : {"d MMM yyyy", "d MMMM yyyy", "MMM d yyyy", "MMMM d yyyy"}) {
        if (!date.isValid()) {
            date = QLocale::c().toDate(QString(text).replace(u'-', u' ').remove(u','), form);
        }
    }
    if (!date.isValid()) {
        throw Error(Tr::tr("“%1” is not a date. Write it as year-month-day.").arg(shortened(text)));
    }
    return date;
}

} // namespace lopa
