#include "db/import/words/heading_unit.h"

#include "core/text/numeral.h"
#include "core/text/tag_text.h"
#include <cmath>

namespace lopa {

HeadingUnit takeScale(QString& heading)
{
    static const QRegularExpression period(
        R"(return period|mtbf|\bonce (in|every)( [xn]\b)?(?! \d)|\b1 (in|every|per) ([xn]\b|(?=y))|\b1 ?/ ?[xn]\b|years between|(?<!/)[(\[](years|yrs)[)\]])",
        anyCase);
    static const QRegularExpression orders(R"((10\^?|1e)\(?-[xn]\b|-\s*(?=log))", anyCase);
    static const QRegularExpression power(R"((?:\bx|[×(\[])\s*(?:1e|10\^?)(-\d\d?)\b)", anyCase);
    static const QRegularExpression inverse(R"(\b(\p{L}+) ?\^?-1(?=\s*([)\]]|$)))");
    // The "No." of "IPL No. 2" says nothing, and neither does the 1 of "1/yr".
    static const QRegularExpression noise(R"((#|\bn[or°º]\.?)\s*(?=\d)|\b1\s*(?=/))", anyCase);
    static const QRegularExpression signs(R"([\d%(\[⁻#-]|period|mtbf|once|between)", anyCase);
    HeadingUnit unit;
    if (!heading.contains(signs)) {
        return unit;
    }
    heading = normalisedNumberText(heading);
    const auto take = [&heading](const QRegularExpression& pattern, const char* put) {
        const auto match = pattern.match(heading);
        if (match.hasMatch()) {
            heading.replace(match.capturedStart(), match.capturedLength(), put);
        }
        return match;
    };
    unit.period = take(period, " ").hasMatch();
    unit.exponent = take(orders, " ").hasMatch() ? -1 : 0;
    unit.power = std::pow(10, take(power, " (").captured(1).toInt());
    unit.percent = heading.contains(u'%');
    // "h-1" is per hour, but "IPL-1" is only the first.
    if (const auto match = inverse.match(heading);
        match.hasMatch() && (match.captured().contains(u'^') || match.capturedLength(2) > 0)) {
        heading.replace(match.capturedStart(), match.capturedLength(), u'/' + match.captured(1));
    }
    heading.remove(u'%').replace(noise, " ").replace(u'#', " no ");
    return unit;
}

} // namespace lopa
