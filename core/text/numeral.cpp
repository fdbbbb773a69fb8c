#include "core/text/numeral.h"

#include "core/text/error.h"
#include "core/text/tr.h"

#include <QRegularExpression>

namespace lopa {
namespace {

bool matches(const QRegularExpression& pattern, const QString& text)
{
    return pattern.match(text).hasMatch();
}

/// Digits with separators, rewritten with a point for decimals and no grouping.
std::optional<QString> plainDigits(QString text, DecimalMark mark)
{
    static const QRegularExpression ambiguous(R"(^[1-9]\d{0,2}[.,]\d{3}$)");
    static const QRegularExpression decimal(R"(^(\d+[.,]?\d*|[.,]\d+)$)");
    static const QRegularExpression grouped(R"(^[1-9]\d{0,2}([., '])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?$)");
    if (matches(ambiguous, text)) {
        const QChar separator = text[text.size() - 4];
        if (mark == DecimalMark::Unknown) {
            throw Error(Tr::tr("“%1” is ambiguous: write %2 for the whole number, or %3 for the decimal.")
                            .arg(text, QString(text).remove(separator), text + u'0'));
        }
        if ((separator == u',') != (mark == DecimalMark::Comma)) {
            text.remove(separator);
        }
    } else if (!matches(decimal, text)) {
        const auto groups = grouped.match(text);
        if (!groups.hasMatch()) {
            return std::nullopt;
        }
        text.remove(groups.captured(1));
    }
    return text.replace(u',', u'.');
}

std::optional<double> toDouble(const QString& text)
{
    bool ok = false;
    const double value = text.toDouble(&ok);
    if (!ok) {
        throw Error(Tr::tr("“%1” is too large or too small a number.").arg(text));
    }
    return value;
}

std::optional<double> readUnsigned(const QString& text, DecimalMark mark)
{
    // After a times sign the caret is optional, since pasting drops superscripts: "3x10-5".
    static const QRegularExpression exponent(
        R"(^(\d+[.,]?\d*|[.,]\d+) ?(?:e ?([+-]? ?\d+)|x ?10 ?(?:\^ ?\(?([+-]? ?\d+)\)?|(- ?\d+)))$)");
    static const QRegularExpression power(R"(^10 ?\^ ?\(?([+-]? ?\d+)\)?$)");
    if (const auto parts = exponent.match(text); parts.hasMatch()) {
        const QString order = parts.captured(2) + parts.captured(3) + parts.captured(4);
        return toDouble(QString(parts.captured(1) + u'e' + order).replace(u',', u'.').remove(u' '));
    }
    if (const auto parts = power.match(text); parts.hasMatch()) {
        return toDouble("1e" + parts.captured(1).remove(u' '));
    }
    const auto digits = plainDigits(text, mark);
    return digits ? toDouble(*digits) : std::nullopt;
}

/// Nobody writes three zero decimals under a fraction bar, so "1/10,000" is not ambiguous.
std::optional<double> readDenominator(const QString& text, DecimalMark mark)
{
    if (mark == DecimalMark::Unknown && text.endsWith(",000")) {
        mark = DecimalMark::Point;
    } else if (mark == DecimalMark::Unknown && text.endsWith(".000")) {
        mark = DecimalMark::Comma;
    }
    return readUnsigned(text, mark);
}

} // namespace

QString normalisedNumberText(const QString& text)
{
    static const QString superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    static const QString ordinary = "0123456789-+";
    QString out;
    bool raised = false;
    for (const QChar c : text) {
        const qsizetype place = superscripts.indexOf(c);
        if (place >= 0) {
            if (!raised && !out.endsWith(u'^')) {
                out += u'^';
            }
            out += ordinary[place];
        } else if (c == u'−' || c.category() == QChar::Punctuation_Dash) {
            out += u'-';
        } else if (QStringView(u"×·⋅∙*").contains(c)) {
            out += u'x';
        } else if (c.decompositionTag() == QChar::Wide) {
            out += c.decomposition().toLower();
        } else if (c == u'’') {
            out += u'\'';
        } else if (c.category() != QChar::Other_Format) {
            out += c.toLower();
        }
        raised = place >= 0;
    }
    return out.simplified();
}

std::optional<double> readNumeral(const QString& text, DecimalMark mark)
{
    static const QRegularExpression fraction(R"(^(.+?)(?: ?/ ?| in | per | every )([\d.,].*)$)");
    if (const auto parts = fraction.match(text); parts.hasMatch()) {
        const auto above = parts.captured(1) == "once" ? 1.0 : readUnsigned(parts.captured(1), mark);
        const auto below = readDenominator(parts.captured(2), mark);
        if (!above || !below || *below == 0) {
            return std::nullopt;
        }
        return *above / *below;
    }
    if (text.startsWith(u'-') || text.startsWith(u'+')) {
        const auto size = readUnsigned(text.mid(1).trimmed(), mark);
        return size && *size != 0 && text.startsWith(u'-') ? -*size : size;
    }
    return readUnsigned(text, mark);
}

} // namespace lopa
