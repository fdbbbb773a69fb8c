#include "core/edits/enabler_edits.h"

#include "core/edits/cell_syntax.h"
#include "core/edits/record_edits.h"
#include "core/edits/removal.h"
#include "core/schema/choices.h"
#include "core/schema/value_text.h"
#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"

#include <QRegularExpression>

namespace lopa {
namespace {

constexpr auto allCauses = "all causes";

/// A guess would be dangerous: "occupancy" taken as a plain modifier would protect the environment too.
EnablerKind askForKind(Draft& draft, const QString& words)
{
    const QStringList kinds = labelsOf(choicesOf<EnablerKind>());
    const auto chosen =
        draft.choose(Tr::tr("What kind of enabler is “%1”?").arg(shortened(words, 40)), kinds);
    if (!chosen) {
        throw Error(Tr::tr("Start with the kind: %1. Your own words may follow a comma.")
                        .arg(kinds.join(", ").toLower()));
    }
    return static_cast<EnablerKind>(*chosen);
}

struct Head {
    std::optional<EnablerKind> kind;
    std::optional<QString> description;
    QString value;
};

/// Reads `kind[, description] value`. A description that holds digits stands in quotes.
Head readHead(Draft& draft, const QString& text, const Lexicon& lexicon)
{
    static const QRegularExpression shape(
        R"re(^((?:"(?:[^"]|"")*"|[^"])*?)(?:(?:^|[\s=]+)([(<>≤≥-]*\.?\d[^"]*))?$)re");
    const auto match = shape.match(text);
    if (!match.hasMatch()) {
        throw Error(Tr::tr("A quotation mark is not closed."));
    }
    const auto unquoted = [](QString words) {
        words = words.trimmed();
        return words.size() > 1 && words.startsWith(u'"') && words.endsWith(u'"')
                   ? words.mid(1, words.size() - 2).replace("\"\"", "\"")
                   : words;
    };
    const QString name = match.captured(1).trimmed();
    Head head{.value = match.captured(2)};
    if (name.isEmpty()) {
        return head;
    }
    const QString words = name.section(u',', 0, 0).trimmed();
    if (const auto kind = choiceByText(choicesOf<EnablerKind>(), words)) {
        head.kind = static_cast<EnablerKind>(kind->index);
    } else {
        const auto known = lexicon.enablerKind(words);
        head.kind = known ? *known : askForKind(draft, words);
        head.description = unquoted(words);
    }
    if (name.contains(u',')) {
        head.description = unquoted(name.section(u',', 1));
    }
    return head;
}

IdList people(const Study& study)
{
    IdList ids;
    for (const Receptor& receptor : study.all<Receptor>()) {
        if (receptor.isPeople()) {
            ids << receptor.id;
        }
    }
    return ids;
}

QString headText(const Enabler& enabler)
{
    static const QRegularExpression special(R"([\d":\[\]=])");
    QString words = enabler.description;
    return enablerBrief(enabler, words.contains(special) ? u'"' + words.replace("\"", "\"\"") + u'"' : words);
}

/// "occupancy: 0.5: day shift" as "occupancy 0.5: day shift".
CellParts enablerParts(const QString& text)
{
    static const QRegularExpression digit(R"(\d)");
    CellParts parts = splitCell(text);
    if (const QString first = parts.tail.value_or(QString()).section(u':', 0, 0).trimmed();
        !parts.head.contains(digit) && looksNumeric(first) && !first.contains(u' ')) {
        parts.head += u' ' + first;
        parts.tail =
            parts.tail->contains(u':') ? std::optional(parts.tail->section(u':', 1).trimmed()) : std::nullopt;
    }
    return parts;
}

} // namespace

QString enablerText(const Study& study, const Scenario& scenario, const Enabler& enabler)
{
    QStringList scope = receptorKeys(study, enabler.receptors);
    if (findById(scenario.enablers, enabler.id)) {
        scope << allCauses;
    }
    // A copy must not be narrowed to the receptors that a new one of its kind starts with.
    if (enabler.receptors.isEmpty() &&
        (concernsPeople(enabler.kind) || enabler.kind == EnablerKind::Ignition)) {
        scope.prepend(Tr::tr("All").toLower());
    }
    return joinCell(headText(enabler), scope, enabler.justification);
}

void enterEnabler(Draft& draft, const Address& cause, Id replaced, const QString& text,
                  const Lexicon& lexicon)
{
    if (const auto& scenario = draft.study().get<Scenario>(cause.top);
        scenario.causes.size() > 1 && findById(scenario.enablers, replaced)) {
        draft.note(Tr::tr("That enabler is shared, so all causes of %1 changed.").arg(scenario.number));
    }
    if (text.trimmed().isEmpty()) {
        removeRecords(draft, {cause.child(replaced)});
        return;
    }
    QString typed = text.trimmed();
    const bool all = takeAllCauses(typed);
    const CellParts parts = enablerParts(typed);
    const Head head = readHead(draft, parts.head, lexicon);
    const bool isNew = !locate(draft.study(), cause.child(replaced));
    if (isNew && !head.kind) {
        throw Error(Tr::tr("Start with the kind of enabler, as in “ignition 0.1”."));
    }
    const Address address =
        isNew ? addChild(draft, cause, schemaOf<Cause>().childList(&Cause::enablers)) : cause.child(replaced);
    auto& enabler = draft.editNested<Enabler>(address);
    if (head.kind && (isNew || enabler.kind != *head.kind)) {
        enabler = {{enabler.id}, *head.kind, {}, {}, enabler.receptors};
        if (concernsPeople(enabler.kind) && enabler.receptors.isEmpty()) {
            enabler.receptors = people(draft.study());
            if (enabler.receptors.isEmpty() && !parts.scope) {
                throw Error(Tr::tr("%1 is for receptors that are people, and this study has none.")
                                .arg(labelOf(enabler.kind)));
            }
        }
        if (enabler.kind == EnablerKind::Ignition && enabler.receptors.isEmpty()) {
            enabler.receptors = harmedByFireAlone(draft.study());
        }
    }
    if (head.description) {
        enabler.description = *head.description;
    }
    if (parts.tail) {
        enabler.justification = *parts.tail;
    }
    enterField(draft, address, fieldOf<&Enabler::value>(), head.value);
    if (parts.scope) {
        enterField(draft, address, fieldOf<&Enabler::receptors>(), joinList(*parts.scope));
    }
    if (all) {
        setOnAllCauses(draft, cause, address.id, true);
    }
}

void setOnAllCauses(Draft& draft, const Address& cause, Id enabler, bool all)
{
    auto& shared = draft.edit<Scenario>(cause.top).enablers;
    auto& own = draft.editNested<Cause>(cause).enablers;
    auto& from = all ? own : shared;
    const int index = indexById(from, enabler);
    if (index < 0) {
        return;
    }
    const Enabler moved = from[index];
    from.erase(from.begin() + index);
    if (!all) {
        own.insert(own.begin(), moved);
        return;
    }
    // Its like on another cause would then count twice there: an equal one is absorbed, and another refused.
    Enabler merged = moved;
    const auto absorb = [&merged](const Enabler& other) {
        const bool manyOfAKind = merged.kind == EnablerKind::Condition || merged.kind == EnablerKind::Other;
        const bool overlaps =
            merged.receptors.isEmpty() ||
            std::ranges::any_of(merged.receptors, [&other](Id id) { return actsOn(other.receptors, id); });
        if (other.kind != merged.kind || !overlaps ||
            (manyOfAKind && other.description != merged.description)) {
            return false;
        }
        if (other.value != merged.value || other.receptors != merged.receptors) {
            throw Error(
                Tr::tr("This scenario also has “%1”, which would then count as well. Remove it first.")
                    .arg(enablerBrief(other)));
        }
        if (!merged.justification.contains(other.justification)) {
            merged.justification = joinFilled({merged.justification, other.justification}, "; ");
        }
        return true;
    };
    for (Cause& each : draft.edit<Scenario>(cause.top).causes) {
        std::erase_if(each.enablers, absorb);
    }
    if (const auto twin = std::ranges::find_if(shared, absorb); twin != shared.end()) {
        twin->justification = merged.justification;
    } else {
        shared.push_back(merged);
    }
}

IdList harmedByFireAlone(const Study& study)
{
    IdList ids;
    for (const Receptor& receptor : study.all<Receptor>()) {
        if (receptor.isPeople() || receptor.kind() == ReceptorKind::Assets) {
            ids << receptor.id;
        }
    }
    return ids.size() == study.list(Table::Receptors).size() ? IdList() : ids;
}

} // namespace lopa
