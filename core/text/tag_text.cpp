#include "core/text/tag_text.h"

#include "core/text/words.h"
#include <algorithm>

namespace lopa {
namespace {

/// Numbers lose their leading zeros, and an O among digits is a nought.
std::pair<QString, QStringList> lettersAndNumbers(const QString& tag)
{
    static const QRegularExpression nought(R"((?<=\d)o|(?<=-)o(?=\d))", anyCase);
    static const QRegularExpression number(R"(0*(\d+))");
    const QString plain = QString(tag).replace(nought, "0");
    QStringList numbers;
    for (const QRegularExpressionMatch& match : number.globalMatch(plain)) {
        numbers << match.captured(1);
    }
    return {tagKey(QString(plain).remove(number)), numbers};
}

/// One letter added, dropped or changed, or two swapped.
bool differByOneSlip(QStringView a, QStringView b)
{
    while (!a.isEmpty() && !b.isEmpty() && a.front() == b.front()) {
        a = a.sliced(1);
        b = b.sliced(1);
    }
    while (!a.isEmpty() && !b.isEmpty() && a.back() == b.back()) {
        a.chop(1);
        b.chop(1);
    }
    return (a.size() <= 1 && b.size() <= 1) ||
           (a.size() == 2 && b.size() == 2 && a[0] == b[1] && a[1] == b[0]);
}

} // namespace

QString tagLetters(const QString& tag)
{
    static const QRegularExpression prefix(R"(^[\d\W_]*(\p{L}+)(?=[\W_]*\d))");
    return prefix.match(tag).captured(1).toUpper();
}

NamedSafeguard safeguardIn(const QString& text)
{
    // PSV-1, 23-PSV-101A/B and VY3010, but not SIL 2, N2, H2S or 2oo3.
    static const QString tag =
        R"((?!(?:sil|ipl|pfd|rrf|dn|pn)[-_ ]?\d)(?:\d{1,4}[-_]?)?(?:[a-z]{1,6}[-_‐‑–]\d{1,6}|[a-z]{1,5}\d{2,6})(?:[-_.]\d+)*[a-z]{0,2}(?:/(?:[a-z]|\d+)\b)*(?![\p{L}\d]))";
    static const QRegularExpression leading(
        "^(" + tag + R"(|(?:(?-i)[A-Z]{2,5}|[a-z]{2,4}) \d{3,6}[a-z]?(?![\p{L}\d%°]|\s?[%°]))[\s:,–-]*)",
        anyCase);
    static const QRegularExpression anywhere(R"((?<![\p{L}\d-]))" + tag, anyCase);
    static const QRegularExpression acting(
        R"(\b(on|of|in|at|to|for|from|around|near|by|via|with|and|after|before|closes?|opens?|stops?|trips?|shuts?|starts?|an|am|auf|im|für|vom|von)( the)?( \p{L}+)?\s*$)",
        anyCase);
    const QString whole = text.simplified();
    if (const auto match = leading.match(whole); match.hasMatch()) {
        return {match.captured(1), whole.mid(match.capturedEnd())};
    }
    if (const auto match = anywhere.match(whole);
        match.hasMatch() && !whole.left(match.capturedStart()).contains(acting) &&
        (tagLetters(match.captured()).size() > 2 ||
         (tagLetters(match.captured()).size() == 2 && !whole.left(match.capturedStart()).endsWith(u'('))) &&
        !anywhere.match(whole, match.capturedEnd()).hasMatch()) {
        return {match.captured(), whole};
    }
    return {{}, whole};
}

QString takePfd(QString& text)
{
    static const QString number = R"((0?[.,]\d+|\d[\d.,]*\s?(?:e-\d+|[x×]\s?10\^?-\d+)))";
    static const QRegularExpression ending(R"(\s*(?:[(\[,:;–-]?\s*pfd\s*[=:]?\s*([\d.,][^)\]]*)|[(\[:=]\s*)" +
                                               number + R"(|[(\[,:]?\s*(rrf\s*[=:]?\s*[\d.,]+))\s*[)\]]?$)",
                                           anyCase);
    static const QRegularExpression setting(R"(\b(set|setpoint|sp|m?bar[ga]?|psi[ga]?|[km]pa)\b)", anyCase);
    const auto match = ending.match(text);
    if (match.capturedLength(2) > 0 && text.contains(setting)) {
        return {};
    }
    text.chop(match.capturedLength());
    return match.captured(1) + match.captured(2) + match.captured(3);
}

bool areNearTwins(const QString& a, const QString& b)
{
    const auto [lettersOfA, numbersOfA] = lettersAndNumbers(a);
    if (numbersOfA.isEmpty() || !b.contains(numbersOfA.front())) {
        return false;
    }
    const auto [lettersOfB, numbersOfB] = lettersAndNumbers(b);
    return numbersOfA == numbersOfB && lettersOfA.left(1) == lettersOfB.left(1) &&
           differByOneSlip(lettersOfA, lettersOfB);
}

} // namespace lopa
