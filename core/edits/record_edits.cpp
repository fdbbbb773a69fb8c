#include "core/edits/record_edits.h"

#include "core/edits/design_edits.h"
#include "core/edits/layer_edits.h"
#include "core/edits/library_picks.h"
#include "core/schema/names.h"
#include "core/schema/value_text.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

void applyPick(Draft& draft, const Schema& schema, Record& record, const LibraryEntry& entry)
{
    if (&schema == &schemaOf<Safeguard>()) {
        auto& safeguard = static_cast<Safeguard&>(record);
        if (safeguard.pfd && safeguard.pfd != entry.value) {
            draft.note(Tr::tr("The PFD of %1 changed from %2 to %3, wherever it is used.")
                           .arg(safeguard.tag, statedScientific(*safeguard.pfd),
                                orDash(entry.value, statedScientific)));
        }
        pick(safeguard, entry);
    } else if (&schema == &schemaOf<Initiator>()) {
        pick(static_cast<Initiator&>(record), entry);
    } else {
        pick(static_cast<Cause&>(record), entry);
    }
    draft.note(pickNote(entry));
}

/// Copies the fields and the nested records, giving each nested record a new id.
void copyInto(Draft& draft, const Schema& schema, const Record& from, Record& to)
{
    for (const Field& field : schema.fields) {
        field.set(to, field.get(from));
    }
    for (const ChildList& list : schema.children) {
        for (int i = 0; i < list.size(from); ++i) {
            Record& child = list.insert(to, i);
            child.id = draft.newId();
            copyInto(draft, *list.schema, list.at(from, i), child);
        }
    }
}

/// Gives the child at `index` the first name that none of its siblings has.
void nameAmongSiblings(const ChildList& list, Record& owner, int index)
{
    if (list.schema->naming == Naming::None) {
        return;
    }
    const Field& field = list.schema->fields.front();
    const auto taken = [&](const Value& name) {
        for (int i = 0; i < list.size(owner); ++i) {
            if (i != index && field.get(list.at(owner, i)) == name) {
                return true;
            }
        }
        return false;
    };
    Value name = field.get(list.at(owner, index));
    if (field.kind == FieldKind::Choice) {
        for (int i = 0; i < field.choices->size() && taken(name); ++i) {
            name = ChoiceIndex{i};
        }
    } else if (field.kind == FieldKind::Text) {
        while (isBlank(name) || taken(name)) {
            name = successor(isBlank(name) ? QString() : std::get<QString>(name));
        }
    }
    field.set(list.edit(owner, index), name);
}

QString firstName(Table table)
{
    switch (table) {
    case Table::Safeguards:
        return "SG-1";
    case Table::Initiators:
        return "INIT-1";
    case Table::Library:
        return "SITE-1";
    case Table::Devices:
        return Tr::tr("Device 1");
    case Table::Populations:
        return Tr::tr("Population 1");
    case Table::Recommendations:
        return "R1";
    case Table::Receptors:
        return "receptor1";
    case Table::Team:
        return Tr::tr("Member 1");
    default:
        return "1.1";
    }
}

Address insertNamed(Draft& draft, Table table, Record& record, const QString& wantedName, Id after)
{
    const Schema& schema = schemaOf(table);
    if (schema.naming != Naming::None) {
        schema.fields.front().set(record, freeName(draft.study(), table, wantedName));
    }
    const int position = draft.study().list(table).positionOf(after);
    const Id id = draft.insert(table, record, position < 0 ? -1 : position + 1).id;
    return {table, id, id};
}

} // namespace

void enterField(Draft& draft, const Address& address, const Field& field, const QString& text)
{
    const Schema* target = field.target ? &field.target() : nullptr;
    if (target == &schemaOf<Initiator>() && !tagKey(text).isEmpty() &&
        !findByName<Initiator>(draft.study(), text)) {
        Initiator initiator;
        initiator.tag = text.simplified();
        draft.insert(initiator);
        draft.note(Tr::tr("%1 is new in the register of initiators.").arg(initiator.tag));
    }
    ParsedValue parsed = parseValue(draft.study(), field, text);
    Record& record = draft.edit(address);
    const Schema& schema = *locate(draft.study(), address).schema;
    draft.note(parsed.note);
    if (target == &schemaOf<LibraryEntry>() && !isBlank(parsed.value)) {
        applyPick(draft, schema, record, draft.study().get<LibraryEntry>(std::get<Id>(parsed.value)));
    } else if (target == &schemaOf<Device>() && !isBlank(parsed.value)) {
        pickDevice(draft, address, draft.study().get<Device>(std::get<Id>(parsed.value)));
    } else if (&field == &fieldOf<&Subsystem::vote>()) {
        Subsystem typed;
        field.set(typed, parsed.value);
        setVote(draft, static_cast<Subsystem&>(record), typed.vote);
    } else if (&field == &fieldOf<&Layer::status>()) {
        setStatus(static_cast<Layer&>(record),
                  static_cast<LayerStatus>(std::get<ChoiceIndex>(parsed.value).index));
    } else {
        field.set(record, parsed.value);
    }
    // Two fields say whether a receptor is people, and the one that was entered has the last word.
    if (&field == &fieldOf<&Receptor::statedKind>()) {
        auto& receptor = static_cast<Receptor&>(record);
        receptor.people = receptor.statedKind ? receptor.statedKind == ReceptorKind::People : receptor.people;
    } else if (&field == &fieldOf<&Receptor::people>()) {
        static_cast<Receptor&>(record).statedKind.reset();
    }
}

Address addRecord(Draft& draft, Table table, Id after)
{
    const Schema& schema = schemaOf(table);
    const Record* before = draft.study().list(table).find(after);
    const bool numbered = before && (table == Table::Scenarios || table == Table::Recommendations);
    return insertNamed(draft, table, *schema.make(), numbered ? ownName(schema, *before) : firstName(table),
                       after);
}

Address addChild(Draft& draft, const Address& owner, const ChildList& list, Id after)
{
    Record& holder = draft.edit(owner);
    int index = list.size(holder);
    for (int i = 0; i < list.size(holder); ++i) {
        if (list.at(holder, i).id == after) {
            index = i + 1;
        }
    }
    const Id id = list.insert(holder, index).id = draft.newId();
    nameAmongSiblings(list, holder, index);
    return owner.child(id);
}

void shiftRecord(Draft& draft, const Address& address, int steps)
{
    const Found found = locate(draft.study(), address);
    if (!found) {
        return;
    }
    if (!found.owner) {
        draft.move(address.table, address.id,
                   draft.study().list(address.table).positionOf(address.id) + steps);
        return;
    }
    const int to = found.index + steps;
    if (to >= 0 && to < found.list->size(*found.owner)) {
        found.list->move(draft.edit(address.child(found.owner->id)), found.index, to);
    }
}

Address duplicateRecord(Draft& draft, const Address& address)
{
    const Found found = locate(draft.study(), address);
    if (!found) {
        throw Error(Tr::tr("That record is no longer in the study."));
    }
    const auto original = found.schema->clone(*found.record);
    if (!found.owner) {
        // Nobody has reviewed the copy.
        if (address.table == Table::Scenarios) {
            static_cast<Scenario&>(*original).state = ScenarioState::Draft;
        }
        return insertNamed(draft, address.table, *original, ownName(*found.schema, *original), address.id);
    }
    Record& holder = draft.edit(address.child(found.owner->id));
    Record& copy = found.list->insert(holder, found.index + 1);
    copy.id = draft.newId();
    copyInto(draft, *found.schema, *original, copy);
    nameAmongSiblings(*found.list, holder, found.index + 1);
    return address.child(copy.id);
}

} // namespace lopa
