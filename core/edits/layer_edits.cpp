#include "core/edits/layer_edits.h"

#include "core/edits/cell_syntax.h"
#include "core/edits/record_edits.h"
#include "core/risk/path.h"
#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/schema/value_text.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"

#include <QRegularExpression>

namespace lopa {
namespace {

bool creditedElsewhere(const Study& study, const Layer& layer)
{
    for (const Scenario& scenario : study.all<Scenario>()) {
        for (const Cause& cause : scenario.causes) {
            if (const Layer* other = cause.layerOf(layer.safeguard);
                other && other->id != layer.id && other->credited() && !other->pfd) {
                return true;
            }
        }
    }
    return false;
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

Id safeguardNamedBy(Draft& draft, const QString& head, qsizetype tagLength)
{
    const qsizetype at = head.indexOf(u'@', tagLength);
    const Id id = ensureSafeguard(draft, head.left(at));
    if (at < 0) {
        return id;
    }
    enterField(draft, {Table::Safeguards, id, id}, schemaOf<Safeguard>().field(&Safeguard::library),
               head.mid(at + 1));
    return id;
}

} // namespace

void setStatus(Layer& layer, LayerStatus status)
{
    if ((layer.status == LayerStatus::Excluded) != (status == LayerStatus::Excluded)) {
        layer.justification.clear();
    }
    layer.status = status;
}

Layer& ensureLayer(Draft& draft, const Address& cause, Id safeguard, int position)
{
    auto& layers = draft.editNested<Cause>(cause).layers;
    if (const auto found = std::ranges::find(layers, safeguard, &Layer::safeguard); found != layers.end()) {
        return *found;
    }
    Layer& added = *layers.emplace(position < 0 || position > std::ssize(layers) ? layers.end()
                                                                                 : layers.begin() + position);
    added.id = draft.newId();
    added.safeguard = safeguard;
    added.receptors = draft.study().get<Safeguard>(safeguard).receptors;
    return added;
}

Id ensureSafeguard(Draft& draft, const QString& tag)
{
    if (tagKey(tag).isEmpty()) {
        throw Error(Tr::tr("A safeguard needs a tag, such as PSV-101."));
    }
    if (const auto* known = findByName<Safeguard>(draft.study(), tag)) {
        return known->id;
    }
    static const QRegularExpression endsInPfd(R"(\s(0?[.,]\d+|\d[\d.,]*e-\d+|[\d.,]+%)$)",
                                              QRegularExpression::CaseInsensitiveOption);
    if (tag.trimmed().contains(endsInPfd)) {
        throw Error(Tr::tr("Put a colon between the tag and its PFD, as in “PSV-101: 0.01”."));
    }
    Safeguard safeguard;
    safeguard.tag = tag.simplified();
    draft.note(Tr::tr("%1 is new in the register.").arg(safeguard.tag));
    return draft.insert(safeguard).id;
}

void creditAt(Draft& draft, const Address& layer, double pfd)
{
    auto& edited = draft.editNested<Layer>(layer);
    setStatus(edited, LayerStatus::Credited);
    const auto& safeguard = draft.study().get<Safeguard>(edited.safeguard);
    const auto own = creditedPfd(safeguard).value;
    edited.pfd.reset();
    if (!own && !creditedElsewhere(draft.study(), edited)) {
        draft.edit<Safeguard>(safeguard.id).pfd = pfd;
    } else if (own != pfd) {
        edited.pfd = pfd;
        draft.note(
            Tr::tr("%1 is for this cause only; the register has %2 for %3.")
                .arg(statedScientific(pfd), own ? statedScientific(*own) : Tr::tr("no PFD"), safeguard.tag));
    }
}

QString decisionText(const Study& study, const Layer& layer)
{
    const auto claim = layer.pfd ? layer.pfd : study.get<Safeguard>(layer.safeguard).pfd;
    return joinFilled(
        {layer.credited() && claim ? exactText(*claim) : keyOf(layer.status), layer.justification}, ": ");
}

QString layerText(const Study& study, const Layer& layer)
{
    return joinCell(study.get<Safeguard>(layer.safeguard).tag, receptorKeys(study, layer.receptors),
                    decisionText(study, layer));
}

void enterDecision(Draft& draft, const Address& layer, const QString& text)
{
    const QString decision = text.section(u':', 0, 0).trimmed();
    if (looksNumeric(decision)) {
        const ParsedValue pfd = parseValue(draft.study(), fieldOf<&Layer::pfd>(), decision);
        draft.note(pfd.note);
        creditAt(draft, layer, std::get<double>(pfd.value));
    } else {
        const auto status = decision.compare("x", Qt::CaseInsensitive) == 0
                                ? ChoiceIndex{static_cast<int>(LayerStatus::Excluded)}
                                : choiceByText(choicesOf<LayerStatus>(), decision);
        if (!status) {
            throw Error(
                Tr::tr(
                    "“%1” is not a decision. Give a PFD, “credited”, “undecided” or “excluded: the reason”.")
                    .arg(shortened(decision)));
        }
        setStatus(draft.editNested<Layer>(layer), static_cast<LayerStatus>(status->index));
    }
    if (text.contains(u':')) {
        draft.editNested<Layer>(layer).justification = text.section(u':', 1).trimmed();
    }
}

void enterLayer(Draft& draft, const Address& cause, Id replaced, const QString& text)
{
    auto& layers = draft.editNested<Cause>(cause).layers;
    const int position = indexById(layers, replaced);
    const QString typed = text.trimmed();
    if (typed.isEmpty()) {
        std::erase_if(layers, [replaced](const Layer& layer) { return layer.id == replaced; });
        return;
    }
    const qsizetype tagLength = oddTagLength(draft.study(), typed);
    const CellParts parts = splitCell(typed, tagLength);
    const bool isDecision = std::ranges::any_of(
        choicesOf<LayerStatus>(), [&parts](const Choice& each) { return each.key == tagKey(parts.head); });
    if ((isBarePfd(parts.head) || isDecision) && !findByName<Safeguard>(draft.study(), parts.head) &&
        (position >= 0 || !parts.tail)) {
        if (position < 0) {
            throw Error(
                Tr::tr("Start with the safeguard's tag, as in “PSV-101: %1”.").arg(shortened(parts.head)));
        }
        enterDecision(draft, cause.child(replaced), typed);
        return;
    }

    const Id safeguard = safeguardNamedBy(draft, parts.head, tagLength);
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
        enterDecision(draft, layer, *parts.tail);
    }
}

} // namespace lopa
