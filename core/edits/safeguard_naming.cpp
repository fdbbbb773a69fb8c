#include "core/edits/safeguard_naming.h"

#include "core/schema/names.h"
#include "core/study/library_entry.h"
#include "core/text/tag_text.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

const Safeguard* twinOf(const Study& study, const NamedSafeguard& named)
{
    for (const Safeguard& each : study.all<Safeguard>()) {
        if (areNearTwins(named.tag, each.tag) || mentionsTag(named.tag, each.tag) ||
            mentionsTag(each.tag, named.tag) || sameTag(named.tag, each.description)) {
            return &each;
        }
    }
    return nullptr;
}

SafeguardType proposedType(const Study& study, const NamedSafeguard& named, const Lexicon& lexicon)
{
    const QString letters = tagLetters(named.tag);
    if (const auto type = letters.isEmpty() ? std::nullopt : lexicon.safeguardType(letters)) {
        return *type;
    }
    if (const auto type = typeByLetters(letters)) {
        return *type;
    }
    for (const LibraryEntry& entry : study.all<LibraryEntry>()) {
        if (entry.safeguardType && !letters.isEmpty() &&
            entry.keywords.split(u' ').contains(letters, Qt::CaseInsensitive)) {
            return *entry.safeguardType;
        }
    }
    return lexicon.safeguardType(named.tag + u' ' + named.description).value_or(SafeguardType::Other);
}

} // namespace

Id ensureSafeguard(Draft& draft, const QString& tag)
{
    if (tagKey(tag).isEmpty()) {
        throw Error(Tr::tr("A safeguard needs a tag, such as PSV-101."));
    }
    if (const auto* known = findByName<Safeguard>(draft.study(), tag)) {
        return known->id;
    }
    Safeguard safeguard;
    safeguard.tag = tag.simplified();
    draft.note(Tr::tr("%1 is new in the register.").arg(safeguard.tag));
    return draft.insert(safeguard).id;
}

Id knownSafeguard(const Study& study, const QString& words)
{
    const Id whole = idByName(study, schemaOf<Safeguard>(), words);
    const QString tag = whole == Id::None ? safeguardIn(words).tag : QString();
    return tag.isEmpty() ? whole : idByName(study, schemaOf<Safeguard>(), tag);
}

Id safeguardFromWords(Draft& draft, const QString& words, const Lexicon& lexicon)
{
    static const QRegularExpression endsInPfd(R"(\s(0?[.,]\d+|\d[\d.,]*e-\d+|[\d.,]+%)$)", anyCase);
    if (const auto* known = findByName<Safeguard>(draft.study(), words)) {
        return known->id;
    }
    if (words.trimmed().contains(endsInPfd)) {
        throw Error(Tr::tr("Put a colon between the tag and its PFD, as in “PSV-101: 0.01”."));
    }
    NamedSafeguard named = safeguardIn(words);
    if (named.tag.isEmpty()) {
        named = {named.description, {}};
    }

    Id id = idByName(draft.study(), schemaOf<Safeguard>(), named.tag);
    if (const Safeguard* twin = id == Id::None ? twinOf(draft.study(), named) : nullptr) {
        const QString known = joinFilled({twin->tag, shortened(twin->description, 40)}, ", ");
        id = draft.choose(Tr::tr("The register has %1. Is this the same one?").arg(twin->tag),
                          {Tr::tr("Yes, it is %1").arg(known),
                           Tr::tr("No, %1 is another safeguard").arg(shortened(named.tag))}) == 0
                 ? twin->id
                 : Id::None;
    }
    if (id == Id::None) {
        id = ensureSafeguard(draft, named.tag);
        draft.edit<Safeguard>(id).type = proposedType(draft.study(), named, lexicon);
    }
    if (draft.study().get<Safeguard>(id).description.isEmpty() && !named.description.isEmpty()) {
        draft.edit<Safeguard>(id).description = named.description;
    }
    return id;
}

std::optional<SafeguardType> typeByLetters(const QString& letters)
{
    static const QList<std::pair<QRegularExpression, SafeguardType>> forms{
        {QRegularExpression("^[A-Z]D?I?(Z[A-Z]*|S(HH|LL))$"), SafeguardType::Sif},
        {QRegularExpression("^[A-Z]D?I?A(H{1,2}|L{1,2})$"), SafeguardType::Alarm},
        {QRegularExpression("^[A-Z]D?[IR]?C$"), SafeguardType::Bpcs}};
    for (const auto& [form, type] : forms) {
        if (letters.contains(form)) {
            return type;
        }
    }
    return std::nullopt;
}

} // namespace lopa
