#include "db/formats/spreadsheet/number_style.h"

#include <QDate>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace lopa {

NumberStyle::NumberStyle(const QString& code)
{
    static const QRegularExpression literals(R"("[^"]*"|\\.|[_*].|\[[^\]]*\]|general)");
    static const QRegularExpression dateLetters("[dmyhs]");
    static const QRegularExpression decimals(R"(\.([0#]*))");
    const QString plain = code.toLower().remove(literals).section(u';', 0, 0);
    m_decimals = static_cast<int>(std::min<qsizetype>(decimals.match(plain).capturedLength(1), 30));
    static const QRegularExpression pieces(
        R"re("([^"]*)"|\\(.)|[_*].|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|(;)|(/\d+|[0#?]|general|e[+-]|[.,%])|(.))re",
        QRegularExpression::CaseInsensitiveOption);
    bool pastNumber = false;
    for (const QRegularExpressionMatch& piece : pieces.globalMatch(code)) {
        if (piece.hasCaptured(4)) {
            break;
        }
        pastNumber = pastNumber || piece.hasCaptured(5);
        (pastNumber ? m_after : m_before) +=
            piece.captured(1) + piece.captured(2) + piece.captured(3) + piece.captured(6);
    }
    if (plain.contains(dateLetters)) {
        m_form = Form::Date;
    } else if (plain.contains("e+") || plain.contains("e-")) {
        m_form = Form::Scientific;
    } else if (plain.contains(u'%')) {
        m_form = Form::Percent;
    } else if (plain.contains(u'0') && !plain.contains(u'/')) {
        m_form = Form::Fixed;
    }
}

NumberStyle NumberStyle::builtIn(int id)
{
    static const QHash<int, QString> codes{{1, "0"},  {2, "0.00"},   {3, "0"},         {4, "0.00"},
                                           {9, "0%"}, {10, "0.00%"}, {11, "0.00E+00"}, {48, "0.0E+0"}};
    const bool date =
        (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    return NumberStyle(date ? QString("d") : codes.value(id));
}

Cell NumberStyle::cellOf(double value, bool from1904) const
{
    constexpr double lastDay = 2958465;
    Cell cell{.number = value, .kind = Cell::Kind::Number};
    if (m_form == Form::Date && value >= 0 && value <= lastDay) {
        // The 1900 system counts a 29 February 1900 that never was.
        const QDate origin = from1904 ? QDate(1904, 1, 1) : QDate(1899, 12, value < 60 ? 31 : 30);
        return {.text = origin.addDays(static_cast<qint64>(value)).toString(Qt::ISODate),
                .kind = Cell::Kind::Date};
    }
    if (const Cell worded = numberAmongWords(m_before, value, m_after);
        m_form != Form::Date && worded.kind == Cell::Kind::Text) {
        return m_form == Form::Percent ? numberAmongWords(m_before, 100 * value, u'%' + m_after) : worded;
    }
    if (m_form == Form::Scientific) {
        cell.text = QString::number(value, 'E', m_decimals);
    } else if (m_form == Form::Percent) {
        cell.text = QString::number(100 * value, 'f', m_decimals) + u'%';
    } else if (m_form == Form::Fixed && (value == 0 || std::abs(value) >= std::pow(10, -m_decimals))) {
        cell.text = QString::number(value, 'f', m_decimals);
    } else {
        cell.text = QString::number(value, 'g', 12).toUpper();
    }
    return cell;
}

Cell numberAmongWords(const QString& before, double value, const QString& after)
{
    const QString words = before + after;
    const bool plain =
        std::ranges::all_of(words, [](QChar c) { return c.isSpace() || QStringView(u"()+-/@").contains(c); });
    const QString figure = QString::number(value, 'g', 15).toUpper();
    return plain ? Cell{.text = figure, .number = value, .kind = Cell::Kind::Number}
                 : Cell{before + figure + after};
}

} // namespace lopa
