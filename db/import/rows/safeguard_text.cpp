#include "db/import/rows/safeguard_text.h"

#include "core/schema/choices.h"
#include "db/import/mapping/vocabulary.h"

#include <QRegularExpression>

namespace lopa {

QStringList splitItems(const QString& text)
{
    static const QRegularExpression marker(
        R"(^(?:\(?\d{1,2}(?:\.\d+)*[.)](?=\s|\p{L})|\(?[a-z]\)|[•·▪*–-](?=\s))\s*)", anyCase);
    static const QRegularExpression breaks("[\n;•]");
    static const QRegularExpression laterNumbers(R"([\n;•]|\s(?=\(?\d{1,2}[.)]\s*\p{L}))");
    if (!text.isEmpty() && text.front().isLetter() && !text.left(2).endsWith(u')') && !text.contains(u';') &&
        !text.contains(u'\n') && !text.contains(u'•')) {
        return {text};
    }
    QStringList items;
    for (const QString& item : text.split(text.contains(marker) ? laterNumbers : breaks)) {
        if (const QString plain = item.trimmed().remove(marker); !saysNothing(plain)) {
            items << plain;
        }
    }
    return items;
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
    if (const auto match = anywhere.match(whole); match.hasMatch() &&
                                                  !whole.left(match.capturedStart()).contains(acting) &&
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

SafeguardType typeNamed(const QString& text)
{
    const QList<Choice>& types = choicesOf<SafeguardType>();
    const auto exact = std::ranges::find(types, text.toLower(), &Choice::key);
    return exact != types.end() ? static_cast<SafeguardType>(exact - types.begin())
                                : meaningOf(text).safeguard.value_or(SafeguardType::Other);
}

} // namespace lopa
