#include "db/import/words/meaning.h"

#include "db/import/words/phrase_book.h"

namespace lopa {
namespace {

class HeadingReader {
public:
    explicit HeadingReader(const QString& heading)
    {
        constexpr qsizetype longestHeading = 200;
        QString text = heading.left(longestHeading);
        m_meaning.unit = takeScale(text);
        for (const QString& piece : text.split(u'/')) {
            m_slashes << m_words.size();
            m_words += plainWords(piece).split(u' ', Qt::SkipEmptyParts);
        }
        m_slashes.removeFirst();
        // A sign such as ‰ or < changes what a figure means.
        for (const QChar c : std::as_const(text)) {
            if ((c.isSymbol() && !QStringView(u"+=|°").contains(c)) || c == u'‰') {
                addUnknown(c);
            }
        }
        if (heading.size() > longestHeading) {
            addUnknown("…");
        }
    }

    Meaning read() &&
    {
        while (m_at < m_words.size()) {
            const auto [phrase, length] = longestOf([this](const QString& text) { return phraseAt(text); });
            if (length < 2 && takeRate()) {
                continue;
            }
            if (length > 0) {
                absorb(*phrase, length);
            } else if (!takeTime()) {
                takeStranger();
            }
        }
        if (m_meaning.unit.perYear || m_meaning.unit.years || m_meaning.unit.period) {
            m_meaning.add(Term::Unit);
        }
        return std::move(m_meaning);
    }

private:
    template <class Find>
    std::pair<std::invoke_result_t<Find, QString>, qsizetype> longestOf(const Find& find,
                                                                        qsizetype skipped = 0) const
    {
        std::pair<std::invoke_result_t<Find, QString>, qsizetype> best{};
        QString text;
        for (qsizetype i = m_at + skipped;
             i < m_words.size() && (text.isEmpty() || m_book.beginnings.contains(text)); ++i) {
            text += text.isEmpty() ? m_words[i] : u' ' + m_words[i];
            if (const auto found = find(text)) {
                best = {found, i - m_at - skipped + 1};
            }
        }
        return best;
    }

    const Meaning* phraseAt(const QString& text) const
    {
        auto found = m_book.phrases.constFind(text);
        if (found == m_book.phrases.cend() && text.endsWith(u's') && text.size() > 2) {
            found = m_book.phrases.constFind(text.chopped(1));
        }
        if (found == m_book.phrases.cend()) {
            return nullptr;
        }
        // A single letter names a receptor only as in "TMEL (S)" or "S TMEL".
        const bool stray = text.size() == 1 && found->has(Term::Receptor) && m_at + 1 < m_words.size() &&
                           !m_book.phrases.value(m_words.value(m_at == 0 ? 1 : m_at - 1))
                                .hasAny({Term::Target, Term::Severity});
        return stray ? nullptr : &*found;
    }

    std::pair<double, qsizetype> timeAt(qsizetype skipped) const
    {
        return longestOf([this](const QString& text) { return m_book.timesInAYear.value(text); }, skipped);
    }

    void setRate(double perYear)
    {
        if (m_meaning.unit.perYear.value_or(perYear) != perYear) {
            m_meaning.unit.unknown = m_words.mid(m_at, 2).join(u' ');
        }
        m_meaning.unit.perYear = perYear;
    }

    /// "per month", "/h" or "per 100 years". Per anything else is a unit that is not known.
    bool takeRate()
    {
        const bool per = m_book.saying(CellSays::Per).phrases.contains(m_words[m_at]);
        if (!per && !m_slashes.contains(m_at)) {
            return false;
        }
        const double count = m_words.value(m_at + (per ? 1 : 0)).toDouble();
        const qsizetype skipped = (per ? 1 : 0) + (count > 0 ? 1 : 0);
        if (const auto [times, length] = timeAt(skipped); length > 0) {
            setRate(count > 0 ? times / count : times);
            m_at += skipped + length;
            ++m_meaning.known;
            return true;
        }
        if (per || longestOf([this](const QString& text) { return phraseAt(text); }).second == 0) {
            m_meaning.unit.unknown = (per ? "" : "/") + m_words.mid(m_at, skipped + 1).join(u' ');
        }
        return false;
    }

    bool takeTime()
    {
        const auto [times, length] = timeAt(0);
        if (length > 0) {
            m_meaning.unit.years = 1 / times;
            m_at += length;
            ++m_meaning.known;
        }
        return length > 0;
    }

    void absorb(const Meaning& phrase, qsizetype length)
    {
        m_meaning.terms |= phrase.terms;
        m_meaning.enabler = m_meaning.enabler ? m_meaning.enabler : phrase.enabler;
        m_meaning.safeguard = m_meaning.safeguard ? m_meaning.safeguard : phrase.safeguard;
        m_meaning.receptor = m_meaning.receptor.isEmpty() ? phrase.receptor : m_meaning.receptor;
        if (phrase.unit.perYear) {
            setRate(*phrase.unit.perYear);
        }
        m_meaning.words.append({m_words.mid(m_at, length).join(u' '), phrase.terms});
        m_meaning.known += phrase.hasAny({Term::Filler, Term::Plant}) ? 0 : static_cast<int>(length);
        m_at += length;
    }

    void takeStranger()
    {
        const QString& word = m_words[m_at++];
        if (word.front().isDigit() && word.size() <= 2 &&
            (m_meaning.ordinal.isEmpty() || m_meaning.ordinal == word)) {
            m_meaning.ordinal = word;
        } else {
            addUnknown(word);
        }
    }

    void addUnknown(const QString& word)
    {
        m_meaning.words.append({word, {}});
        ++m_meaning.unknown;
    }

    const PhraseBook& m_book = phraseBook();
    QStringList m_words;
    QList<qsizetype> m_slashes; ///< the words that follow one
    qsizetype m_at = 0;
    Meaning m_meaning;
};

} // namespace

TermSet termsOf(std::initializer_list<Term> terms)
{
    TermSet set;
    for (const Term term : terms) {
        set.set(static_cast<size_t>(term));
    }
    return set;
}

QStringList Meaning::wordsBeyond(const TermSet& allowed) const
{
    QStringList beyond;
    for (const Word& word : words) {
        if ((word.terms & allowed).none()) {
            beyond << word.text;
        }
    }
    return beyond;
}

Meaning meaningOf(const QString& heading)
{
    return HeadingReader(heading).read();
}

} // namespace lopa
