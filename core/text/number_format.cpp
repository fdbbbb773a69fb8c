#include "core/text/number_format.h"

#include "core/text/tr.h"
#include "core/work/memo.h"

#include <QLocale>
#include <QRegularExpression>

#include <charconv>
#include <cmath>

namespace lopa {
namespace {

/// Turns printf's "1.0E-03" into "1.0E-3".
QString tidyExponent(const QString& text)
{
    const qsizetype mark = text.indexOf(u'E');
    return mark < 0 ? text : text.left(mark + 2) + QString::number(text.mid(mark + 2).toInt());
}

/// A number at so many decimals after its first figure. A site's results are formatted by the ten thousand.
class Rounded {
public:
    Rounded(double value, int decimals)
    {
        // The nudge makes 2.25E-3 round up whichever side of it the nearest double lies.
        m_end = std::to_chars(m_text.data(), m_text.data() + m_text.size(), value * (1 + 1e-14),
                              std::chars_format::scientific, decimals)
                    .ptr -
                m_text.data();
    }

    double value() const
    {
        double parsed = 0;
        std::from_chars(m_text.data(), m_text.data() + m_end, parsed);
        return parsed;
    }
    QString text() const
    {
        QString text = QString::fromLatin1(m_text.data(), m_end);
        if (const qsizetype mark = text.indexOf(u'e'); mark >= 0) {
            text[mark] = u'E';
            text.remove(mark + 2, text.at(mark + 2) == u'0' ? 1 : 0);
        }
        return text;
    }

private:
    std::array<char, 40> m_text{};
    qsizetype m_end = 0;
};

bool nearly(double a, double b)
{
    return std::abs(a - b) <= 1e-9 * std::abs(b);
}

QString withUnit(double value, const QString& one, const QString& many)
{
    const QString number = plainText(value, 3);
    return (number == "1" ? one : many).arg(number);
}

QString writeScientific(double value)
{
    return Rounded(value, 1).text();
}

QString writeStated(double value)
{
    if (value == 0) {
        return "0";
    }
    for (const int decimals : {1, 2, 3}) {
        if (const Rounded rounded(value, decimals); nearly(rounded.value(), value)) {
            return rounded.text();
        }
    }
    return Rounded(value, 2).text();
}

QString writeRatio(double value)
{
    if (value < 1e-3 || value >= 1e6) {
        return scientific(value);
    }
    const double edge = std::pow(10, std::round(std::log10(value)));
    int figures = value < 100 ? 2 : 3;
    while (edge >= 1 && figures < 12 && !nearly(value, edge) && roundedTo(value, figures) == edge) {
        ++figures;
    }
    return plainText(value, figures);
}

QString writeDays(double days)
{
    if (days > 0 && days < 1) {
        return withUnit(days * hoursPerDay, Tr::tr("%1 hour"), Tr::tr("%1 hours"));
    }
    return withUnit(days, Tr::tr("%1 day"), Tr::tr("%1 days"));
}

} // namespace

double roundedTo(double value, int figures)
{
    return Rounded(value, figures - 1).value();
}

QString scientific(double value)
{
    return memoised<writeScientific>(value);
}

QString statedScientific(double value)
{
    return memoised<writeStated>(value);
}

QString plainText(double value, int figures)
{
    const double rounded = roundedTo(value, figures);
    if (rounded != 0 && (std::abs(rounded) < 1e-3 || std::abs(rounded) >= 1e9)) {
        return statedScientific(rounded);
    }
    std::array<char, 40> text{};
    const char* end = std::to_chars(text.data(), text.data() + text.size(), rounded == 0 ? 0 : rounded,
                                    std::chars_format::fixed)
                          .ptr;
    return QString::fromLatin1(text.data(), end - text.data());
}

QString ratioText(double value)
{
    return memoised<writeRatio>(value);
}

QString exactText(double value)
{
    const bool plain = value == 0 || (std::abs(value) >= 1e-3 && std::abs(value) < 1e9);
    const QString text =
        tidyExponent(QString::number(value, plain ? 'f' : 'E', QLocale::FloatingPointShortest));
    // "1.125" could be a thousand and more; a trailing zero settles it.
    static const QRegularExpression ambiguous(R"(^-?[1-9]\d{0,2}\.\d{3}$)");
    return ambiguous.match(text).hasMatch() ? text + u'0' : text;
}

QString daysText(double days)
{
    return memoised<writeDays>(days);
}

QString quantityText(double value, Quantity quantity)
{
    switch (quantity) {
    case Quantity::Frequency:
        return value >= 10 ? plainText(value) : statedScientific(value);
    case Quantity::Tolerable:
    case Quantity::Pfd:
    case Quantity::UndetectedRate:
    case Quantity::DetectedRate:
        return statedScientific(value);
    case Quantity::Years:
        if (value < 1 && nearly(value * 12, std::round(value * 12))) {
            return withUnit(value * 12, Tr::tr("%1 month"), Tr::tr("%1 months"));
        }
        return withUnit(value, Tr::tr("%1 year"), Tr::tr("%1 years"));
    case Quantity::Days:
        return daysText(value);
    case Quantity::Hours:
        return withUnit(value, Tr::tr("%1 hour"), Tr::tr("%1 hours"));
    case Quantity::MinutesAvailable:
    case Quantity::MinutesNeeded:
        return Tr::tr("%1 min").arg(plainText(value));
    default:
        return plainText(value, 6);
    }
}

QString orDash(std::optional<double> value, QString (*format)(double))
{
    return value ? format(*value) : QString("–");
}

QString moneyText(double amount, const QString& currency)
{
    constexpr double largestInFull = 1e15;
    const double size = std::abs(amount);
    const bool whole = size >= 100 && size < largestInFull;
    QString digits = whole ? QString::number(size, 'f', 0) : plainText(size, 3);
    for (qsizetype i = digits.size() - 3; whole && i > 0; i -= 3) {
        digits.insert(i, QChar::Nbsp);
    }
    return (currency.isEmpty() ? QString() : currency + QChar::Nbsp) + (amount < 0 ? "-" : "") + digits;
}

} // namespace lopa
