#include "tests/support/random_edits.h"

#include "core/edits/adoption.h"
#include "core/edits/enabler_edits.h"
#include "core/edits/find_replace.h"
#include "core/edits/layer_edits.h"
#include "core/edits/layer_syntax.h"
#include "core/edits/merging.h"
#include "core/edits/record_edits.h"
#include "core/edits/removal.h"
#include "core/edits/scenario_edits.h"
#include "core/schema/names.h"
#include "core/study/operations.h"
#include "db/study_files/shipped.h"

namespace lopa::test {

Address RandomEditor::anyRecord(const Study& study, const Schema* kind)
{
    const Table chosen = below(2) == 0 ? Table::Scenarios : static_cast<Table>(below(tableCount));
    QList<Address> all;
    for (const Schema* schema : tableSchemas()) {
        for (const RecordPtr& top : study.list(*schema->table)) {
            forEachRecord(*schema, *top, [&](const Schema& each, const Record& record) {
                if (kind ? &each == kind : schema->table == chosen) {
                    all.append({*schema->table, top->id, record.id});
                }
            });
        }
    }
    return oneOf(all);
}

QString RandomEditor::anyName(const Study& study, const Schema& kind)
{
    return nameOf(study, kind, anyRecord(study, &kind).id);
}

QString RandomEditor::textFor(const Study& study, const Field& field)
{
    if (below(8) == 0) {
        return {};
    }
    switch (field.kind) {
    case FieldKind::Number:
    case FieldKind::Allowance:
        return oneOf<QString>({"NA", "0", "1", "3", "1/3", "0.1", "2E-7", "1e300",
                               QString::number(1.0 / (1 + below(100000)), 'g', 17)});
    case FieldKind::Flag:
        return oneOf<QString>({"yes", "no"});
    case FieldKind::Choice:
        return oneOf(*field.choices).key;
    case FieldKind::Date:
        return QDate(2020, 1, 1).addDays(below(4000)).toString(Qt::ISODate);
    case FieldKind::Time:
        return oneOf<QString>({"2027-03-28T02:30", "2026-10-25 02:30:15", "2028-02-29"});
    case FieldKind::Ref:
        return anyName(study, field.target());
    case FieldKind::RefList:
        return anyName(study, field.target()) + ", " + anyName(study, field.target());
    default:
        return oneOf<QString>({"2oo3", "O'Brien \"quoted\"; DROP TABLE layer", "<b>x</b> & %1", "two\nlines",
                               "Überfüllung 液位 🔥", "=1+1", "007", "NA", QString("T-%1").arg(below(1000))});
    }
}

void RandomEditor::editStructure(Draft& draft)
{
    const Study& study = draft.study();
    const Address address = anyRecord(study);
    const Found found = locate(study, address);
    if (!found) {
        return;
    }
    const auto& children = found.schema->children;
    const int choice = found.schema->single() ? 0 : below(5);
    if (choice == 0 && !children.empty()) {
        addChild(draft, address, children[below(std::ssize(children))]);
    } else if (choice == 1) {
        addRecord(draft, schemaOf(address.table).single() ? Table::Team : address.table, address.top);
    } else if (choice == 2) {
        duplicateRecord(draft, address);
    } else if (choice == 3) {
        shiftRecord(draft, address, below(7) - 3);
    } else if (choice == 4) {
        removeRecords(draft, {address});
    }
}

void RandomEditor::editScenario(Draft& draft)
{
    const Study& study = draft.study();
    const Address cause = anyRecord(study, &schemaOf<Cause>());
    const Id receptor = anyRecord(study, &schemaOf<Receptor>()).id;
    const Id safeguard = anyRecord(study, &schemaOf<Safeguard>()).id;
    switch (below(12)) {
    case 0:
        addScenario(draft, cause.top);
        break;
    case 1:
        moveCause(draft, cause, anyRecord(study, &schemaOf<Scenario>()).id);
        break;
    case 2:
        enterSeverity(draft, cause.top, receptor, oneOf<QString>({"", "2", "4 target 1E-5", "target 3e-3"}));
        break;
    case 3:
        enterFrequency(
            draft, cause,
            oneOf<QString>({"", "0.3", "12 x 0.01", "IE-9", anyName(study, schemaOf<Initiator>())}));
        break;
    case 4:
        enterEnabler(draft, cause, Id::None,
                     oneOf<QString>({"ignition 0.1", "presence 0.5 [all causes]: day shift", "multiplier 3",
                                     "release"}));
        break;
    case 5:
        mergeEquipment(draft, Table::Safeguards, safeguard, anyRecord(study, &schemaOf<Safeguard>()).id);
        break;
    case 6:
        replaceText(draft, findText(study, {"e"}).mid(below(200), 5), {"e"}, "é");
        break;
    case 7:
        renumberScenarios(draft);
        break;
    case 8:
        adoptCriteria(draft, oneOf(criteriaPresets()).criteria);
        break;
    case 9: {
        Impairment impairment;
        (below(2) == 0 ? impairment.safeguard = safeguard
                       : impairment.initiator = anyRecord(study, &schemaOf<Initiator>()).id);
        draft.insert(impairment);
        LoggedTest test;
        test.setEquipment(impairment.equipment(), impairment.initiator != Id::None);
        test.date = QDate(2026, 1, 1 + below(28));
        test.result = below(2) == 0 ? TestResult::Pass : TestResult::Fail;
        draft.insert(test);
        PlantEvent event;
        event.setEquipment(test.equipment(), test.initiator != Id::None);
        event.date = test.date;
        event.kind = test.initiator == Id::None ? EventKind::Demand : EventKind::Occurred;
        event.failed = event.kind == EventKind::Demand && below(3) == 0;
        draft.insert(event);
        break;
    }
    default:
        enterLayer(
            draft, cause, Id::None,
            oneOf<QString>({anyName(study, schemaOf<Safeguard>()), QString("NEW-%1 @IPL-6").arg(below(9))}) +
                oneOf<QString>({"", ": 0.02", ": credited", " [safety]: credited", ": excluded: too slow"}));
    }
}

Change RandomEditor::next(const Study& study)
{
    while (true) {
        try {
            Draft draft(study);
            for (int steps = 1 + below(3); steps > 0; --steps) {
                const Address address = anyRecord(draft.study());
                const Found found = locate(draft.study(), address);
                const int choice = below(4);
                if (choice == 0) {
                    editStructure(draft);
                } else if (choice == 1) {
                    editScenario(draft);
                } else if (found && found.schema != &schemaOf<Severity>()) {
                    const Field& field = found.schema->fields[below(std::ssize(found.schema->fields))];
                    enterField(draft, address, field, textFor(draft.study(), field));
                }
                draft.validate();
            }
            if (Change change = std::move(draft).finish("Random edit"); !change.empty()) {
                return change;
            }
        } catch (const Error&) {
            continue;
        }
    }
}

} // namespace lopa::test
