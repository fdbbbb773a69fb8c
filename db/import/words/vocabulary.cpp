#include "db/import/words/vocabulary.h"

#include "core/text/number_parser.h"
#include "core/text/tag_text.h"
#include <QRegularExpression>

namespace lopa {
namespace {

bool isAmong(CellSays what, const QString& text)
{
    constexpr qsizetype longest = 24;
    if (text.size() > longest || text.isEmpty() || text.front().isDigit() || text.back().isDigit() ||
        // "#N/A" is an error, and "Yes?" or "Yes*" is less than a yes.
        std::ranges::any_of(text, [](QChar c) { return QStringView(u"#?*†").contains(c); })) {
        return false;
    }
    const CellPhrases& list = phraseBook().saying(what);
    const bool plainStart = text.front().isLetter() && text.front().unicode() < 0x80;
    return (!plainStart || list.initials.contains(text.front().toLower())) &&
           list.phrases.contains(plainWords(text));
}

} // namespace

QString receptorNamed(const QString& text)
{
    return phraseBook().receptors.value(plainWords(text));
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
    return isAmong(CellSays::Every, text);
}

std::optional<bool> yesOrNo(const QString& text)
{
    if (isAmong(CellSays::Yes, text) || (text.size() == 1 && QStringView(u"✓✔☑√●").contains(text.front()))) {
        return true;
    }
    // A reason leaves a no a no, but what follows a yes may be a condition.
    static const QRegularExpression explained(R"(^no\s*[,;:(–-])", anyCase);
    if (text.size() > 3 && text.contains(explained)) {
        return false;
    }
    return isAmong(CellSays::No, text) || (text.size() == 1 && QStringView(u"✗✘✖☐").contains(text.front()))
               ? std::optional(false)
               : std::nullopt;
}

bool saysNothing(const QString& text)
{
    return std::ranges::all_of(
               text, [](QChar c) { return c.category() == QChar::Punctuation_Dash || c == u'−'; }) ||
           isAmong(CellSays::Nothing, text);
}

bool saysAsAbove(const QString& text)
{
    return (text.size() == 1 && QStringView(u"\"〃”„").contains(text.front())) ||
           isAmong(CellSays::AsAbove, text);
}

std::optional<LayerStatus> statusNamed(const QString& text)
{
    if (isAmong(CellSays::Excluded, text) || yesOrNo(text) == false) {
        return LayerStatus::Excluded;
    }
    if (isAmong(CellSays::Undecided, text)) {
        return LayerStatus::Undecided;
    }
    return isAmong(CellSays::Credited, text) || yesOrNo(text) == true ? std::optional(LayerStatus::Credited)
                                                                      : std::nullopt;
}

bool saysAFigure(const QString& text)
{
    // "0.1/yr" and "1 in 10" are figures; "2oo3 trip" and "1. Alarm" are not.
    static const QRegularExpression word(
        R"(\b(?!years?|months?|weeks?|days?|per\b|rrf|once|every|hours?|jahr|año|ano)\p{L}{3,}|\d-?\p{L}{2,}-?\d|\d-\p{L}-\d)",
        anyCase);
    return looksNumeric(text.left(80)) && !text.left(80).contains(word);
}

} // namespace lopa
