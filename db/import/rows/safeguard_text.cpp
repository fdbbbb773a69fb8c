#include "db/import/rows/safeguard_text.h"

#include "core/schema/choices.h"
#include "db/import/words/vocabulary.h"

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

SafeguardType typeNamed(const QString& text)
{
    const QList<Choice>& types = choicesOf<SafeguardType>();
    const auto exact = std::ranges::find(types, text.toLower(), &Choice::key);
    return exact != types.end() ? static_cast<SafeguardType>(exact - types.begin())
                                : meaningOf(text).safeguard.value_or(SafeguardType::Other);
}

NameSays whatNameSays(const QString& words, bool tagged)
{
    static const QRegularExpression remarks(R"([(\[]([^)\]]*)|^([^:\d]{1,30}):|\s[-–]\s(.*)$)");
    static const QRegularExpression marked(R"(([*†‡?¹²³⁴⁵]|[(\[](\p{Ll}|\d\d?|\p{L}{4} \d\d?)[)\]])\s*$)");
    static const QRegularExpression tags(R"(\S*\d\S*)");
    const Meaning whole = meaningOf(words);
    const bool ofAResult =
        !tagged && whole.hasAny({Term::Total, Term::Mitigated, Term::Required, Term::Target, Term::Gap});
    if (ofAResult && (whole.unknown == 0 || (whole.hasAny({Term::Pfd, Term::Rrf, Term::Frequency}) &&
                                             whole.known > whole.unknown))) {
        return NameSays::Result;
    }
    const TermSet against = termsOf({Term::Proposed, Term::Uncredited});
    const auto opensWith = [&whole](const TermSet& terms) {
        return !whole.words.isEmpty() && (whole.words.front().terms & terms).any();
    };
    if (whole.has(Term::Uncredited) ||
        (!tagged && plainWords(words).startsWith("no ") && whole.has(Term::Layer) && !whole.safeguard) ||
        opensWith(against) || (whole.has(Term::Proposed) && (whole.words.back().terms & against).any())) {
        return NameSays::NoCredit;
    }
    // With no tag, some word must say what it is.
    const bool nameless = !tagged && !words.isEmpty() && !whole.hasAny({Term::Layer, Term::Plant});
    bool unclear = nameless || whole.has(Term::Proposed) || opensWith(termsOf({Term::Recommendation})) ||
                   std::ranges::count(whole.words, "not", &Meaning::Word::text) > 0 ||
                   words.contains(marked) ||
                   (ofAResult && (whole.unknown == 1 || opensWith(termsOf({Term::Total}))));
    for (const QRegularExpressionMatch& match : remarks.globalMatch(words)) {
        // Figures and the letters of tags say nothing against it.
        const Meaning remark = meaningOf(match.captured(match.lastCapturedIndex()).remove(tags));
        if (remark.has(Term::Proposed)) {
            return NameSays::NoCredit;
        }
        const QStringList strange = remark.wordsBeyond(~termsOf({Term::Recommendation}));
        unclear = unclear || std::ranges::any_of(strange, [](const QString& word) {
                      return word.front().isLetter() &&
                             (word.size() > 2 || word.front().script() == QChar::Script_Han);
                  });
    }
    return unclear ? NameSays::Unclear : NameSays::Nothing;
}

bool onlyCounts(const QString& tag)
{
    constexpr qsizetype longest = 8;
    const Meaning meaning =
        tag.size() <= longest && !tag.right(3).front().isDigit() ? meaningOf(tag) : Meaning();
    return (tag.size() < 3 && tag.toInt() > 0) || (!meaning.ordinal.isEmpty() && meaning.unknown == 0 &&
                                                   meaning.has(Term::Layer) && !meaning.safeguard);
}

} // namespace lopa
