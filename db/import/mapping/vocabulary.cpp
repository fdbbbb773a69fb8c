#include "db/import/mapping/vocabulary.h"

#include "core/schema/choices.h"
#include "db/formats/json/json.h"
#include "db/io/file_io.h"

#include <QRegularExpression>

namespace lopa {
namespace {

struct Vocabulary {
    QHash<QString, Meaning> phrases;
    QHash<QString, QString> receptors;
    QHash<QString, QSet<QString>> cells;
};

QStringList phrasesIn(const Json& list)
{
    QStringList phrases;
    for (const QString& phrase : textOf(list).split(u',')) {
        phrases << plainWords(phrase);
    }
    return phrases;
}

Vocabulary readVocabulary()
{
    static const QStringList termKeys =
        QString("scenario consequence cause layer enabler target mitigated derived gap severity category "
                "node deviation guideword "
                "ranking hazop flag recommendation notes event mode initiator rules description number tag "
                "type basis frequency pfd credit rrf "
                "probability interval independent effective auditable status fitted applies log total "
                "required proposed "
                "uncredited sil "
                "receptor unit other filler")
            .split(u' ');
    const Json root = parseJson(readBytes(":/import/vocabulary.json"));
    Vocabulary read;
    const auto each = [&root](const char* section,
                              const std::function<void(const QString& key, const QString& phrase)>& use) {
        for (const auto& [key, list] : root.at(section).items()) {
            for (const QString& phrase : phrasesIn(list)) {
                use(QString::fromStdString(key), phrase);
            }
        }
    };
    each("headings", [&](const QString& keys, const QString& phrase) {
        for (const QString& key : keys.split(u' ')) {
            read.phrases[phrase].terms.set(termKeys.indexOf(key));
        }
    });
    each("enablers", [&](const QString& key, const QString& phrase) {
        read.phrases[phrase].add(Term::Enabler);
        read.phrases[phrase].enabler =
            static_cast<EnablerKind>(choiceByKey(choicesOf<EnablerKind>(), key).index);
    });
    each("safeguards", [&](const QString& key, const QString& phrase) {
        read.phrases[phrase].add(Term::Layer);
        read.phrases[phrase].safeguard =
            static_cast<SafeguardType>(choiceByKey(choicesOf<SafeguardType>(), key).index);
    });
    each("receptors", [&](const QString& key, const QString& phrase) {
        read.receptors.insert(phrase, key);
        if (!read.phrases.contains(phrase)) {
            read.phrases[phrase].add(Term::Receptor);
            read.phrases[phrase].receptor = key;
        }
    });
    each("cells", [&](const QString& key, const QString& phrase) { read.cells[key] << phrase; });
    return read;
}

const Vocabulary& vocabulary()
{
    static const Vocabulary shipped = readVocabulary();
    return shipped;
}

bool isAmong(const char* list, const QString& text)
{
    constexpr qsizetype longest = 24;
    return text.size() <= longest && !text.isEmpty() && !text.front().isDigit() &&
           vocabulary().cells.constFind(list)->contains(plainWords(text));
}

void absorb(Meaning& meaning, const Meaning& phrase)
{
    meaning.terms |= phrase.terms;
    meaning.enabler = meaning.enabler ? meaning.enabler : phrase.enabler;
    meaning.safeguard = meaning.safeguard ? meaning.safeguard : phrase.safeguard;
    meaning.receptor = meaning.receptor.isEmpty() ? phrase.receptor : meaning.receptor;
}

} // namespace

QString plainWords(const QString& text)
{
    QString words;
    const QString lower =
        text.normalized(QString::NormalizationForm_KC).toLower().replace(u'ß', QLatin1String("ss"));
    words.reserve(lower.size());
    for (const QChar c : lower) {
        const bool parted = !words.isEmpty() && words.back() != u' ' &&
                            (!c.isLetterOrNumber() || c.isDigit() != words.back().isDigit());
        if (parted && c.category() != QChar::Other_Format) {
            words += u' ';
        }
        if (c.isLetterOrNumber()) {
            words += c;
        }
    }
    return words.trimmed();
}

Meaning meaningOf(const QString& heading)
{
    constexpr qsizetype longestHeading = 200;
    constexpr qsizetype longestPhrase = 5;
    // The "No." of "IPL No. 2" says nothing, and neither do the digits of a unit.
    static const QRegularExpression noise(
        R"((#|\bn[or]\.?)\s*(?=\d)|\b1\s*/|(?<=[a-z])\s*(\^?-1|⁻¹)(?=\s*[)\]]))",
        QRegularExpression::CaseInsensitiveOption);
    const QStringList words =
        plainWords(heading.left(longestHeading).replace(noise, " ").replace(u'#', " no "))
            .split(u' ', Qt::SkipEmptyParts);
    Meaning meaning;
    for (qsizetype at = 0; at < words.size();) {
        qsizetype length = std::min(longestPhrase, words.size() - at);
        for (; length > 0; --length) {
            const QString phrase = words.mid(at, length).join(u' ');
            const QHash<QString, Meaning>& phrases = vocabulary().phrases;
            auto found = phrases.constFind(phrase);
            if (found == phrases.cend() && phrase.endsWith(u's') && phrase.size() > 2) {
                found = phrases.constFind(phrase.chopped(1));
            }
            // A single letter names a receptor only as in "TMEL (S)" or "S TMEL".
            const bool leads =
                at == 0 && phrases.value(words.value(1)).hasAny({Term::Target, Term::Severity});
            if (found != phrases.cend() &&
                (phrase.size() > 1 || leads || at + 1 == words.size() || !found->has(Term::Receptor))) {
                absorb(meaning, *found);
                meaning.known += found->has(Term::Filler) ? 0 : static_cast<int>(length);
                break;
            }
        }
        if (length == 0 && words[at].front().isDigit()) {
            meaning.ordinal = words[at];
        } else if (length == 0) {
            ++meaning.unknown;
        }
        at += std::max<qsizetype>(length, 1);
    }
    return meaning;
}

QString receptorNamed(const QString& text)
{
    return vocabulary().receptors.value(plainWords(text));
}

QStringList receptorsNamed(const QString& text)
{
    static const QRegularExpression joints(R"(\s*(?:[,/;&+]|\band\b)\s*)");
    const QStringList parts = text.split(joints, Qt::SkipEmptyParts);
    return std::ranges::any_of(parts, [](const QString& part) { return receptorNamed(part).isEmpty(); })
               ? QStringList()
               : parts;
}

bool saysEvery(const QString& text)
{
    return isAmong("every", text);
}

std::optional<bool> yesOrNo(const QString& text)
{
    if (isAmong("yes", text) || (text.size() == 1 && QStringView(u"✓✔☑").contains(text.front()))) {
        return true;
    }
    static const QRegularExpression explained(R"(^(yes|no)\s*[,;:(–-])",
                                              QRegularExpression::CaseInsensitiveOption);
    if (const auto match = text.size() > 3 ? explained.match(text) : QRegularExpressionMatch();
        match.hasMatch()) {
        return match.capturedLength(1) == 3;
    }
    return isAmong("no", text) || (text.size() == 1 && QStringView(u"✗✘✖☐").contains(text.front()))
               ? std::optional(false)
               : std::nullopt;
}

bool saysNothing(const QString& text)
{
    return std::ranges::all_of(
               text, [](QChar c) { return c.category() == QChar::Punctuation_Dash || c == u'−'; }) ||
           isAmong("nothing", text);
}

bool saysAsAbove(const QString& text)
{
    return (text.size() == 1 && QStringView(u"\"〃”„").contains(text.front())) || isAmong("as_above", text);
}

std::optional<LayerStatus> statusNamed(const QString& text)
{
    if (isAmong("excluded", text) || yesOrNo(text) == false) {
        return LayerStatus::Excluded;
    }
    if (isAmong("undecided", text)) {
        return LayerStatus::Undecided;
    }
    return isAmong("credited", text) || yesOrNo(text) == true ? std::optional(LayerStatus::Credited)
                                                              : std::nullopt;
}

} // namespace lopa
