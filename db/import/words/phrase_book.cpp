#include "db/import/words/phrase_book.h"

#include "core/schema/choices.h"
#include "core/text/number_parser.h"
#include "db/formats/json/json.h"
#include "db/io/file_io.h"

namespace lopa {
namespace {

PhraseBook readLanguage(const QString& language)
{
    // In the order of Term.
    static const QStringList termKeys =
        QString("scenario consequence cause layer enabler target mitigated derived gap severity category "
                "node deviation guideword ranking hazop flag recommendation notes event mode initiator rules "
                "description number tag type basis frequency pfd credit rrf probability interval independent "
                "effective auditable status fitted applies log total count before chance vague equipment "
                "plant required proposed uncredited sil receptor unit other filler")
            .split(u' ');
    const Json root = parseJson(readBytes(":/import/" + language + ".json"));
    PhraseBook read;
    const auto each = [&root](const char* section,
                              const std::function<void(const QString& key, const QString& phrase)>& use) {
        for (const auto& [key, list] : root.at(section).items()) {
            for (const QString& phrase : textOf(list).split(u',')) {
                use(QString::fromStdString(key), plainWords(phrase));
            }
        }
    };
    const auto timesInAYear = [](const QString& unit) {
        return *parseNumber("1/" + unit, Quantity::Frequency).value;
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
    each("times", [&](const QString& unit, const QString& phrase) {
        read.timesInAYear.insert(phrase, timesInAYear(unit));
    });
    each("rates", [&](const QString& unit, const QString& phrase) {
        read.phrases[phrase].add(Term::Unit);
        read.phrases[phrase].unit.perYear = timesInAYear(unit);
    });
    each("cells", [&](const QString& key, const QString& phrase) {
        // In the order of CellSays.
        static const QStringList lists{"per",      "yes",   "no",        "nothing", "as_above",
                                       "excluded", "every", "undecided", "credited"};
        read.cells.at(lists.indexOf(key)).phrases << phrase;
    });
    return read;
}

QString asWritten(const QString& phrase)
{
    return phrase;
}

QString unaccented(const QString& phrase)
{
    return phrase.normalized(QString::NormalizationForm_D).removeIf([](QChar c) { return c.isMark(); });
}

void addLanguage(PhraseBook& all, const PhraseBook& language, QString (*spell)(const QString&))
{
    const auto addNew = [spell](auto& into, const auto& from) {
        for (auto each = from.begin(); each != from.end(); ++each) {
            if (const QString phrase = spell(each.key()); !into.contains(phrase)) {
                into.insert(phrase, each.value());
            }
        }
    };
    addNew(all.phrases, language.phrases);
    addNew(all.receptors, language.receptors);
    addNew(all.timesInAYear, language.timesInAYear);
    for (size_t list = 0; list < all.cells.size(); ++list) {
        for (const QString& phrase : language.cells.at(list).phrases) {
            all.cells.at(list).phrases << spell(phrase);
            all.cells.at(list).initials += spell(phrase).front();
        }
    }
    for (const QString& written : language.phrases.keys() + language.timesInAYear.keys()) {
        for (QString phrase = spell(written); phrase.contains(u' ');) {
            phrase.truncate(phrase.lastIndexOf(u' '));
            all.beginnings << phrase;
        }
    }
}

} // namespace

const PhraseBook& phraseBook()
{
    static const PhraseBook shipped = [] {
        PhraseBook all;
        QList<PhraseBook> languages;
        for (const char* language : {"en", "de", "fr", "es", "pt", "zh"}) {
            languages << readLanguage(language);
        }
        // A word without its accents must not take the place of another language's word: "nó" is not "no".
        for (const auto spell : {asWritten, unaccented}) {
            for (const PhraseBook& language : std::as_const(languages)) {
                addLanguage(all, language, spell);
            }
        }
        return all;
    }();
    return shipped;
}

QString plainWords(const QString& text)
{
    const auto isHan = [](QChar c) { return c.unicode() >= 0x2E80 && c.script() == QChar::Script_Han; };
    QString words;
    const QString lower =
        text.normalized(QString::NormalizationForm_KC).toLower().replace(u'ß', QLatin1String("ss"));
    words.reserve(lower.size());
    for (const QChar c : lower) {
        const bool parted = !words.isEmpty() && words.back() != u' ' &&
                            (!c.isLetterOrNumber() || c.isDigit() != words.back().isDigit() || isHan(c) ||
                             isHan(words.back()));
        if (parted && c.category() != QChar::Other_Format) {
            words += u' ';
        }
        if (c.isLetterOrNumber()) {
            words += c;
        }
    }
    return std::move(words).trimmed();
}

} // namespace lopa
