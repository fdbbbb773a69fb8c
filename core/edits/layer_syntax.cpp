#include "core/edits/layer_syntax.h"

#include "core/edits/cell_syntax.h"
#include "core/edits/determination_edits.h"
#include "core/edits/record_edits.h"
#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/schema/value_text.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/tag_text.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

enum class Word : std::uint8_t { Credit, Confirm, Exclude, Undecided };

std::optional<Word> decisionWord(const QString& text)
{
    static const QHash<QString, Word> words{
        {"c", Word::Credit},          {"credit", Word::Credit}, {"credited", Word::Credit},
        {"y", Word::Confirm},         {"yes", Word::Confirm},   {"confirm", Word::Confirm},
        {"confirmed", Word::Confirm}, {"x", Word::Exclude},     {"exclude", Word::Exclude},
        {"excluded", Word::Exclude},  {"u", Word::Undecided},   {"undecided", Word::Undecided}};
    const auto found = words.constFind(text.trimmed().toLower());
    return found == words.cend() ? std::nullopt : std::optional(*found);
}

/// "x too slow" as "x: too slow".
QString withColonAfterExclusion(const QString& text)
{
    const QString first = text.trimmed().section(u' ', 0, 0);
    return decisionWord(first) == Word::Exclude && text.trimmed().contains(u' ') &&
                   !text.trimmed().section(u' ', 1).startsWith(u':')
               ? first + ": " + text.trimmed().section(u' ', 1)
               : text;
}

/// Words that are no decision may be the reason for one.
bool offerToExclude(Draft& draft, const Address& layer, const QString& words, const Lexicon& lexicon,
                    const QString& otherwise)
{
    auto& edited = draft.editNested<Layer>(layer);
    const QString tag = draft.study().get<Safeguard>(edited.safeguard).tag;
    QStringList choices{Tr::tr("Exclude %1, for this reason").arg(tag), otherwise};
    choices.removeAll(QString());
    if (draft.choose(Tr::tr("“%1” is neither a PFD nor a decision. Esc leaves %2 as it was.")
                         .arg(shortened(words, 40), tag),
                     choices) != 0) {
        return false;
    }
    excludeFor(edited, words, lexicon.exclusionReasons);
    return true;
}

/// The length of the longest tag that the text starts with, for tags that hold the syntax's own signs.
qsizetype oddTagLength(const Study& study, const QString& text)
{
    static const QRegularExpression signs(R"([:\[@"])");
    qsizetype longest = 0;
    for (const Safeguard& safeguard : study.all<Safeguard>()) {
        if (text.startsWith(safeguard.tag) && safeguard.tag.contains(signs)) {
            longest = std::max(longest, safeguard.tag.size());
        }
    }
    return longest;
}

/// Digits with no letters but an exponent's, or an RRF: "23-PSV-1" is a tag.
bool isBarePfd(const QString& text)
{
    static const QRegularExpression number(R"(^(rrf)?([^a-z]|(?<=\d) ?[ex](?= ?[-+\d])| in )+$)");
    return looksNumeric(text) && number.match(normalisedNumberText(text)).hasMatch();
}

Id safeguardNamedBy(Draft& draft, const QString& head, qsizetype tagLength, const Lexicon& lexicon)
{
    const qsizetype at = head.indexOf(u'@', tagLength);
    const Id id = safeguardFromWords(draft, head.left(at), lexicon);
    if (at < 0) {
        return id;
    }
    enterField(draft, {Table::Safeguards, id, id}, schemaOf<Safeguard>().field(&Safeguard::library),
               head.mid(at + 1));
    return id;
}

/// Enters text that names no safeguard as a decision on the layer that is there, and says whether it did.
bool takesAsDecision(Draft& draft, const Address& layer, const QString& typed, const Lexicon& lexicon)
{
    const Study& study = draft.study();
    const CellParts parts = splitCell(withColonAfterExclusion(typed), oddTagLength(study, typed));
    const bool isThere = layer.id != Id::None && locate(study, layer);
    if (findByName<Safeguard>(study, parts.head)) {
        return false;
    }
    if ((isBarePfd(parts.head) || worstPfdOfSil(parts.head) || decisionWord(parts.head) ||
         parts.head == u'?') &&
        (isThere || !parts.tail)) {
        if (!isThere) {
            throw Error(
                Tr::tr("Start with the safeguard's tag, as in “PSV-101: %1”.").arg(shortened(parts.head)));
        }
        enterDecision(draft, layer, typed, lexicon);
        return true;
    }
    return isThere && !parts.tail && !typed.contains(u'@') && safeguardIn(parts.head).tag.isEmpty() &&
           offerToExclude(draft, layer, typed, lexicon, Tr::tr("Replace it by a new safeguard of this name"));
}

Address enterNamedLayer(Draft& draft, const Address& cause, Id replaced, const QString& typed,
                        const Lexicon& lexicon)
{
    const qsizetype tagLength = oddTagLength(draft.study(), typed);
    CellParts parts = splitCell(typed, tagLength);
    if (!parts.tail && !findByName<Safeguard>(draft.study(), parts.head)) {
        parts.tail = parts.head.endsWith(" ?") ? QString("?") : takePfd(parts.head);
        parts.head.chop(parts.tail == u'?' ? 2 : 0);
    }
    const Id safeguard = safeguardNamedBy(draft, parts.head, tagLength, lexicon);
    auto& layers = draft.editNested<Cause>(cause).layers;
    const int position = indexById(layers, replaced);
    const auto listed = std::ranges::find(layers, safeguard, &Layer::safeguard);
    if (listed != layers.end() && listed->id != replaced) {
        throw Error(
            Tr::tr("%1 is already listed on this cause.").arg(draft.study().get<Safeguard>(safeguard).tag));
    }
    if (listed == layers.end() && position >= 0) {
        layers.erase(layers.begin() + position);
    }
    const Address layer = cause.child(ensureLayer(draft, cause, safeguard, position).id);
    if (parts.scope) {
        enterField(draft, layer, fieldOf<&Layer::receptors>(), joinList(*parts.scope));
    }
    if (parts.tail && !parts.tail->isEmpty()) {
        enterDecision(draft, layer, *parts.tail, lexicon);
    }
    return layer;
}

} // namespace

QString decisionText(const Study& study, const Layer& layer)
{
    const auto& safeguard = study.get<Safeguard>(layer.safeguard);
    const auto claim = layer.pfd ? layer.pfd : safeguard.pfd;
    const QString decision = layer.credited() && claim ? exactText(*claim) : keyOf(layer.status);
    return joinFilled(
        {layer.credited() && safeguard.toBeDetermined ? QString("?") : decision, layer.justification}, ": ");
}

QString layerText(const Study& study, const Layer& layer)
{
    return joinCell(study.get<Safeguard>(layer.safeguard).tag, receptorKeys(study, layer.receptors),
                    decisionText(study, layer));
}

void enterDecision(Draft& draft, const Address& layer, const QString& text, const Lexicon& lexicon)
{
    const QString whole = withColonAfterExclusion(text);
    const QString decision = whole.section(u':', 0, 0).trimmed();
    const QString reason = whole.section(u':', 1).trimmed();
    auto& edited = draft.editNested<Layer>(layer);
    const auto word = decisionWord(decision);
    if (decision == u'?') {
        setStatus(edited, LayerStatus::Credited);
        edited.pfd.reset();
        markToBeDetermined(draft, edited.safeguard);
    } else if (worstPfdOfSil(decision) || looksNumeric(decision)) {
        const ParsedValue pfd = parseValue(draft.study(), fieldOf<&Layer::pfd>(), decision);
        draft.note(pfd.note);
        creditAt(draft, layer, std::get<double>(pfd.value));
        if (worstPfdOfSil(decision) &&
            draft.study().get<Safeguard>(edited.safeguard).type == SafeguardType::Other) {
            draft.edit<Safeguard>(edited.safeguard).type = SafeguardType::Sif;
        }
    } else if (word == Word::Exclude) {
        excludeFor(edited,
                   whole.contains(u':') || edited.status != LayerStatus::Excluded ? reason
                                                                                  : edited.justification,
                   lexicon.exclusionReasons);
    } else if (word) {
        setStatus(edited, word == Word::Undecided ? LayerStatus::Undecided : LayerStatus::Credited);
        if (word == Word::Confirm) {
            confirmLayer(edited);
        }
    } else if (offerToExclude(draft, layer, text, lexicon, {})) {
        return;
    } else {
        throw Error(
            Tr::tr("“%1” is not a decision. Give a PFD, “credited”, “undecided” or “excluded: the reason”.")
                .arg(shortened(decision)));
    }
    if (whole.contains(u':')) {
        edited.justification = reason;
    }
}

void enterLayer(Draft& draft, const Address& cause, Id replaced, const QString& text, const Lexicon& lexicon)
{
    auto& layers = draft.editNested<Cause>(cause).layers;
    QString typed = text.trimmed();
    if (typed.isEmpty()) {
        std::erase_if(layers, [replaced](const Layer& layer) { return layer.id == replaced; });
        return;
    }
    const bool all = takeAllCauses(typed);
    const Address layer = takesAsDecision(draft, cause.child(replaced), typed, lexicon)
                              ? cause.child(replaced)
                              : enterNamedLayer(draft, cause, replaced, typed, lexicon);
    if (all) {
        putOnAllCauses(draft, layer);
    }
}

} // namespace lopa
