#include "core/text/number_parser.h"

#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

#include <QRegularExpression>

#include <algorithm>

namespace lopa {
namespace {

constexpr double minutesPerYear = hoursPerYear * 60;

/// The length of a unit of time in minutes, which keeps every conversion a ratio of whole numbers.
std::optional<double> minutesIn(const QString& unit)
{
    static const QList<std::pair<QStringList, double>> units{
        {{"y", "yr", "yrs", "year", "years", "a", "annum", "pa", "jahr", "jahre", "an", "ans", "ano", "anos"},
         minutesPerYear},
        {{"mo", "mos", "mth", "mths", "month", "months"}, minutesPerYear / 12},
        {{"w", "wk", "wks", "week", "weeks"}, 7 * 1440},
        {{"d", "day", "days"}, 1440},
        {{"h", "hr", "hrs", "hour", "hours"}, 60},
        {{"min", "mins", "minute", "minutes"}, 1},
        {{"s", "sec", "secs", "second", "seconds"}, 1.0 / 60}};
    for (const auto& [names, minutes] : units) {
        if (names.contains(unit)) {
            return minutes;
        }
    }
    return std::nullopt;
}

enum class Dimension : std::uint8_t { None, Fraction, Time, Rate };
enum class SafeEnd : std::uint8_t { None, Low, High };

struct Measure {
    Dimension dimension = Dimension::None;
    double unitMinutes = 1;
    SafeEnd safeEnd = SafeEnd::None;
};

Measure measureOf(Quantity quantity)
{
    switch (quantity) {
    case Quantity::Frequency:
        return {Dimension::Rate, minutesPerYear, SafeEnd::High};
    case Quantity::Tolerable:
        return {Dimension::Rate, minutesPerYear, SafeEnd::Low};
    case Quantity::UndetectedRate:
    case Quantity::DetectedRate:
        return {Dimension::Rate, 60, SafeEnd::High};
    case Quantity::Pfd:
    case Quantity::Probability:
    case Quantity::Factor:
        return {Dimension::Fraction, 1, SafeEnd::High};
    case Quantity::Share:
        return {Dimension::Fraction, 1, SafeEnd::None};
    case Quantity::Years:
        return {Dimension::Time, minutesPerYear, SafeEnd::High};
    case Quantity::Days:
        return {Dimension::Time, 1440, SafeEnd::Low};
    case Quantity::Hours:
        return {Dimension::Time, 60, SafeEnd::None};
    case Quantity::MinutesAvailable:
        return {Dimension::Time, 1, SafeEnd::Low};
    case Quantity::MinutesNeeded:
        return {Dimension::Time, 1, SafeEnd::High};
    default:
        return {};
    }
}

std::optional<double> scaled(std::optional<double> value, double times, double over)
{
    if (!value || times == over) {
        return value;
    }
    return *value * times / over;
}

std::optional<double> readRate(const QString& text, const Measure& measure, DecimalMark mark)
{
    static const QRegularExpression perUnit(R"(^(.+?) ?(?:(?:/|per |a )\s?([a-z]+)\.?|([a-z]+) ?\^?-1)$)");
    static const QRegularExpression perSpan(R"(^(.+(?:/| in | per | every ).*\d) ?([a-z]+)\.?$)");
    for (const auto* pattern : {&perUnit, &perSpan}) {
        const auto parts = pattern->match(text);
        if (const auto minutes = minutesIn(parts.captured(2) + parts.captured(3))) {
            const auto count = parts.captured(1) == "once" ? 1.0 : readNumeral(parts.captured(1), mark);
            return scaled(count, measure.unitMinutes, *minutes);
        }
    }
    if (measure.unitMinutes == 60 && text.endsWith("fit")) {
        return scaled(readNumeral(text.chopped(3).trimmed(), mark), 1, 1e9);
    }
    return readNumeral(text, mark);
}

std::optional<double> readTime(const QString& text, const Measure& measure, DecimalMark mark)
{
    static const QRegularExpression withUnit(R"(^(.*\d)[ -]?([a-z]+)\.?$)");
    const auto parts = withUnit.match(text);
    if (const auto minutes = minutesIn(parts.captured(2))) {
        return scaled(readNumeral(parts.captured(1), mark), *minutes, measure.unitMinutes);
    }
    return readNumeral(text, mark);
}

std::optional<double> readFraction(const QString& text, Quantity quantity, DecimalMark mark)
{
    static const QRegularExpression rrf(R"(^(?:rrf ?[=:]? ?(.+)|(.+?) ?rrf)$)");
    if (text.endsWith(u'%')) {
        return scaled(readNumeral(text.chopped(1).trimmed(), mark), 1, 100);
    }
    if (const auto parts = rrf.match(text); parts.hasMatch() && quantity == Quantity::Pfd) {
        const auto factor = readNumeral(parts.captured(1) + parts.captured(2), mark);
        return factor > 0 ? std::optional(1 / *factor) : std::nullopt;
    }
    return readNumeral(text, mark);
}

std::optional<double> readSingle(const QString& text, Quantity quantity, DecimalMark mark)
{
    const Measure measure = measureOf(quantity);
    switch (measure.dimension) {
    case Dimension::Rate:
        return readRate(text, measure, mark);
    case Dimension::Time:
        // With no unit, "3/5" may be a date, and "1/2" once in two years.
        return text.contains(u'/') && text.back().isDigit() ? std::nullopt : readTime(text, measure, mark);
    case Dimension::Fraction:
        return readFraction(text, quantity, mark);
    case Dimension::None:
        break;
    }
    return readNumeral(text, mark);
}

std::optional<ParsedNumber> readBound(const QString& text, Quantity quantity, DecimalMark mark)
{
    static const QRegularExpression bound(R"(^(?:(<=?|≤)|(>=?|≥)) ?(.+)$)");
    const auto parts = bound.match(text);
    const auto value = parts.hasMatch() ? readSingle(parts.captured(3), quantity, mark) : std::nullopt;
    if (!value) {
        return std::nullopt;
    }
    // "<1 in 100 years" and ">RRF 100" do not say whether the sign is about the value or its inverse.
    const bool inverted = text.contains("rrf") || text.contains(" in ");
    const SafeEnd stated = parts.captured(1).isEmpty() ? SafeEnd::Low : SafeEnd::High;
    // A target is itself a limit, so "≤1E-5" says no more than "1E-5".
    if (quantity == Quantity::Tolerable && stated == SafeEnd::High && !inverted) {
        return ParsedNumber{value, {}};
    }
    if (inverted || stated != measureOf(quantity).safeEnd) {
        return ParsedNumber{std::nullopt,
                            Tr::tr("is a bound with no conservative end, so it gives no value.")};
    }
    return ParsedNumber{value, Tr::tr("is a bound, taken as %1.").arg(exactText(*value))};
}

std::optional<ParsedNumber> readRange(const QString& text, Quantity quantity, DecimalMark mark)
{
    static const QRegularExpression divider(R"( to |\.\.\.?|…| - |(?<=[\d%])-(?=[\d.,]))");
    static const QRegularExpression bare(R"(^[\d.,]+$)");
    static const QRegularExpression trailingUnit(R"(^[\d.,]+( ?[%/a-z][ a-z]*)$)");
    for (auto cuts = divider.globalMatch(text); cuts.hasNext();) {
        const auto cut = cuts.next();
        QString left = text.left(cut.capturedStart()).trimmed();
        const QString right = text.mid(cut.capturedEnd()).trimmed();
        // In "1 to 5%" and "6 to 12 months" the unit is for both ends.
        if (bare.match(left).hasMatch()) {
            left += trailingUnit.match(right).captured(1);
        }
        const auto a = readSingle(left, quantity, mark);
        const auto b = readSingle(right, quantity, mark);
        // "10-2" is more likely a power that lost its superscript than a falling range.
        if (!a || !b || (cut.captured().trimmed() == "-" && left.startsWith("10") && *a > *b)) {
            continue;
        }
        const SafeEnd end = measureOf(quantity).safeEnd;
        if (end == SafeEnd::None) {
            return ParsedNumber{std::nullopt,
                                Tr::tr("is a range with no conservative end, so it gives no value.")};
        }
        const double value = end == SafeEnd::High ? std::max(*a, *b) : std::min(*a, *b);
        return ParsedNumber{value,
                            Tr::tr("is a range, taken at its conservative end, %1.").arg(exactText(value))};
    }
    return std::nullopt;
}

QString examplesOf(Quantity quantity)
{
    switch (measureOf(quantity).dimension) {
    case Dimension::Rate:
        return measureOf(quantity).unitMinutes == minutesPerYear ? Tr::tr("0.1, 1E-2 or 1 in 10 years")
                                                                 : Tr::tr("3E-7, 300 FIT or 0.002/yr");
    case Dimension::Fraction:
        return Tr::tr("0.01, 1E-2 or 1%");
    case Dimension::Time:
        return Tr::tr("4, 6 months or 48 h");
    case Dimension::None:
        break;
    }
    return Tr::tr("3 or 2500");
}

} // namespace

bool saysNotApplicable(const QString& text)
{
    static const QStringList words{"na", "n/a", "n.a.", "n.a", "not applicable"};
    return words.contains(text.simplified(), Qt::CaseInsensitive);
}

bool looksNumeric(const QString& text)
{
    static const QRegularExpression start(R"(^[(<>≤≥= +-]*([.,]?\d|rrf ?[=:]? ?\d|once ))");
    return start.match(normalisedNumberText(text)).hasMatch();
}

ParsedNumber parseNumber(const QString& text, Quantity quantity, DecimalMark mark)
{
    constexpr qsizetype longestNumber = 80;
    QString plain = normalisedNumberText(text);
    if (plain.startsWith(u'(') && plain.endsWith(u')')) {
        plain = plain.mid(1, plain.size() - 2).trimmed();
    }
    if (plain.isEmpty() || plain == "-" || plain == "--" || saysNotApplicable(plain)) {
        return {};
    }

    std::optional<ParsedNumber> parsed;
    if (plain.size() <= longestNumber) {
        if (const auto value = readSingle(plain, quantity, mark)) {
            parsed = ParsedNumber{value, {}};
        } else if (const auto bound = readBound(plain, quantity, mark)) {
            parsed = bound;
        } else {
            parsed = readRange(plain, quantity, mark);
        }
    }
    if (!parsed) {
        throw Error(Tr::tr("“%1” is not a number that fits here. Try %2.")
                        .arg(shortened(text), examplesOf(quantity)));
    }
    if (parsed->value) {
        checkRange(*parsed->value, quantity);
    }
    if (!parsed->note.isEmpty()) {
        parsed->note = QString("“%1” %2").arg(text.simplified(), parsed->note);
    }
    return *parsed;
}

} // namespace lopa
