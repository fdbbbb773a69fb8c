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

struct Head {
    std::optional<EnablerKind> kind;
    std::optional<QString> description;
    QString value;
};

/// Reads `kind[, description] value`. A description that holds digits stands in quotes.
Head readHead(const QString& text)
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
    // A guess would be dangerous: "occupancy" taken as a plain modifier would protect the environment too.
    const auto kind = choiceByText(choicesOf<EnablerKind>(), name.section(u',', 0, 0));
    if (!kind) {
        QStringList kinds;
        for (const Choice& choice : choicesOf<EnablerKind>()) {
            kinds << choice.label.toLower();
        }
        throw Error(
            Tr::tr("Start with the kind: %1. Your own words may follow a comma.").arg(kinds.join(", ")));
    }
    head.kind = static_cast<EnablerKind>(kind->index);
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

void applyScope(Draft& draft, const Address& cause, Id enabler, QStringList scope)
{
    const bool all = scope.removeIf([](const QString& word) {
        return word.compare(allCauses, Qt::CaseInsensitive) == 0;
    }) > 0;
    if (!scope.isEmpty() || !all) {
        enterField(draft, cause.child(enabler), fieldOf<&Enabler::receptors>(), joinList(scope));
    }
    if (all) {
        setOnAllCauses(draft, cause, enabler, true);
    }
}

} // namespace

QString enablerText(const Study& study, const Scenario& scenario, const Enabler& enabler)
{
    QStringList scope = receptorKeys(study, enabler.receptors);
    if (findById(scenario.enablers, enabler.id)) {
        scope << allCauses;
    }
    return joinCell(headText(enabler), scope, enabler.justification);
}

void enterEnabler(Draft& draft, const Address& cause, Id replaced, const QString& text)
{
    if (const auto& scenario = draft.study().get<Scenario>(cause.top);
        scenario.causes.size() > 1 && findById(scenario.enablers, replaced)) {
        draft.note(Tr::tr("That enabler is shared, so all causes of %1 changed.").arg(scenario.number));
    }
    if (text.trimmed().isEmpty()) {
        removeRecords(draft, {cause.child(replaced)});
        return;
    }
    const CellParts parts = splitCell(text.trimmed());
    const Head head = readHead(parts.head);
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
        applyScope(draft, cause, address.id, *parts.scope);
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
