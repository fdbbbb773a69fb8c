#include "ui/pages/safeguards/equipment_register.h"

#include "core/edits/merging.h"
#include "core/reliability/most.h"
#include "core/risk/requirement.h"
#include "core/schema/names.h"
#include "core/sif/tolerance.h"
#include "core/study/operations.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/charts/pfd_chart.h"
#include "ui/forms/details.h"
#include "ui/grid/completion.h"
#include "ui/looks/finding_looks.h"
#include "ui/looks/scenario_looks.h"
#include "ui/page/list_view.h"
#include "ui/style/widgets.h"

namespace lopa {
namespace {

QStringList numbersUsing(const Document& document, Id equipment)
{
    return namesOf(
        document.study(), schemaOf<Scenario>(),
        inStudyOrder(document.study(), Table::Scenarios, document.results().scenariosUsing(equipment)));
}

CellLook requiredLook(const Document& document, const Safeguard& safeguard)
{
    const Requirement requirement = requirementOf(document.study(), document.results(), safeguard.id);
    CellLook look{requirementText(document.study(), safeguard, requirement)};
    if (!look.text.isEmpty() && !requirement.isMetBy(creditedPfd(safeguard).value.value_or(1))) {
        look.with(markOf(Standing::Gap));
    }
    return look;
}

QString lossOf(const Document& document, const QList<Address>& addresses)
{
    const Study& study = document.study();
    QStringList lines;
    for (const Address& address : addresses) {
        const QString tag = nameOf(study, schemaOf(address.table), address.id);
        if (const QStringList numbers = numbersUsing(document, address.id); !numbers.isEmpty()) {
            lines << Tr::tr("%1 is used in these scenarios, which will lose it: %2.")
                         .arg(tag, firstFew(numbers, 20));
        }
        if (document.plant().isOut(address.id)) {
            lines << Tr::tr("%1 is %2 now.")
                         .arg(tag, conditionText(document.plant().conditionOf(address.id)).toLower());
        }
        const auto isOwn = [&](const EquipmentEvent& each) { return each.equipment() == address.id; };
        const auto recorded = std::ranges::count_if(study.all<Impairment>(), isOwn) +
                              std::ranges::count_if(study.all<LoggedTest>(), isOwn) +
                              std::ranges::count_if(study.all<PlantEvent>(), isOwn);
        if (recorded > 0) {
            lines << Tr::tr("The recorded bypasses, deferrals, tests and events of %1 go with it: %2.")
                         .arg(tag, QString::number(recorded));
        }
        if (std::ranges::any_of(study.all<Impairment>(),
                                [&](const Impairment& each) { return isOwn(each) && each.breach; })) {
            lines << Tr::tr("A breach is among them, and only the history will still show it.");
        }
    }
    return lines.size() > 10 ? (lines.first(10) << Tr::tr("There are more.")).join(u'\n') : lines.join(u'\n');
}

} // namespace

Listing usesOf(const Document& document, Id equipment)
{
    const Study& study = document.study();
    Listing list;
    list.addColumn(Tr::tr("Used in"), 11, true);
    list.addColumn(Tr::tr("Cause"), 10, true);
    list.addColumn(Tr::tr("There"), 8.5);
    list.addColumn(Tr::tr("Scenario"), 10);
    for (const Id id : inStudyOrder(study, Table::Scenarios, document.results().scenariosUsing(equipment))) {
        for (const Cause& cause : study.get<Scenario>(id).causes) {
            if (const Layer* layer = cause.layerOf(equipment); layer || cause.initiator == equipment) {
                list.addRow({Table::Scenarios, id, layer ? layer->id : cause.id});
            }
        }
    }
    list.look = [&document, &study](const GridRow& row, int column) -> CellLook {
        const auto& scenario = study.get<Scenario>(row.address.top);
        const Found found = locate(study, row.address);
        const auto* layer =
            found.schema == &schemaOf<Layer>() ? static_cast<const Layer*>(found.record) : nullptr;
        const auto& cause = static_cast<const Cause&>(layer ? *found.owner : *found.record);
        switch (column) {
        case 0:
            return {.text = scenario.number,
                    .detail = scenario.consequence,
                    .bold = true,
                    .mostDetailLines = 1,
                    .tip = scenario.consequence};
        case 1:
            return {.text = shortened(cause.description), .tip = cause.description};
        case 2:
            return layer ? decisionLook(document.situation(), scenario, *layer) : frequencyLook(study, cause);
        default:
            return verdictLook(document.situation(), scenario);
        }
    };
    return list;
}

EquipmentRegister::EquipmentRegister(Context& context, Table table)
    : m_context(context), m_table(table),
      m_records(
          table == Table::Safeguards
              ? new RecordTable(context, makeModel(), Tr::tr("Safeguards"),
                                Tr::tr("No safeguards here. Add one, or type a new tag on the Worksheet."),
                                "safeguards")
              : new RecordTable(context, makeModel(), Tr::tr("Initiators"),
                                Tr::tr("No initiators here. Add equipment whose failure starts several "
                                       "scenarios, then type its tag as a cause's frequency."),
                                "initiators"))
{
    Document& document = context.document;
    m_records->addCommand({Tr::tr("Merge into another"), {}, "merge", Tr::tr("Merge")},
                          [this] { askWhatToMergeInto(); });
    m_records->describeLoss = [&document](const QList<Address>& addresses) {
        return lossOf(document, addresses);
    };

    ListView* uses = linkedList(context, Tr::tr("Where it is used"), Tr::tr("No scenario uses it."),
                                [this, &document] { return usesOf(document, m_records->currentId()); });
    m_records->whenCurrentChanges([uses] { uses->grid().refresh(); });
    QList<std::pair<QWidget*, int>> lower{{uses, 4}};
    if (table == Table::Safeguards) {
        auto* details = new FormView(
            document, nullptr, Tr::tr("Safeguard details"), [this, &document](Properties& properties) {
                if (const auto* safeguard = document.study().find<Safeguard>(m_records->currentId())) {
                    describeSafeguard(properties, document, *safeguard);
                }
            });
        Chart* chart = pfdChart(context, [this] { return IntervalChart::Subject{m_records->currentId()}; });
        m_records->whenCurrentChanges([details, chart] {
            details->grid().refresh();
            chart->refresh();
        });
        lower += {{details, 3}, {chart, 3}};
    }
    column(this)->addWidget(splitter(Qt::Vertical, {{m_records, 3}, {splitter(Qt::Horizontal, lower), 2}}));
    setFocusProxy(m_records);
}

RecordModel* EquipmentRegister::makeModel() const
{
    const Document& document = m_context.document;
    auto* model = new RecordModel(m_context.document, m_table);
    model->addField(&Equipment::tag, 8, [&document](const Record& record, CellLook& look) {
        flagCell(look, document.findings().of(record.id), [](const Finding&) { return true; });
        if (document.plant().isOut(record.id)) {
            look.with(markOf(Standing::Impaired)).detail =
                conditionText(document.plant().conditionOf(record.id));
        }
    });
    model->addField(&Equipment::description, 20);
    if (m_table == Table::Safeguards) {
        model->addField(&Safeguard::type, 7);
        model->addField(&Safeguard::pfd, 5.8, [](const Record& record, CellLook& look) {
            const CreditedPfd pfd = creditedPfd(static_cast<const Safeguard&>(record));
            if (pfd.source == PfdSource::ToBeDetermined) {
                look = {
                    .text = "?", .tone = Tone::Accent, .numeric = true, .tip = Tr::tr("To be determined")};
            } else if (pfd.source == PfdSource::Design) {
                look = {.text = statedScientific(*pfd.value),
                        .tone = Tone::Muted,
                        .numeric = true,
                        .tip = Tr::tr("Calculated from its design")};
            }
        });
        model->addDerived(Tr::tr("Required PFD"), 14, [&document](const Record& record) {
            return requiredLook(document, static_cast<const Safeguard&>(record));
        });
    } else {
        model->addField(&Initiator::frequency, 8.5);
    }
    model->addField(&Equipment::testIntervalYears, 7.6);
    if (m_table == Table::Safeguards) {
        model
            ->addDerived(Tr::tr("MOST"), 5.6,
                         [&document](const Record& record) {
                             const auto& safeguard = static_cast<const Safeguard&>(record);
                             const auto days = mostDays(document.study(), document.results(), safeguard);
                             return CellLook{.text = safeguard.mostDays.notApplicable
                                                         ? QString("NA")
                                                         : orDash(days, daysText),
                                             .numeric = true};
                         })
            .title.numeric = true;
    } else {
        model->addField(&Equipment::mostDays, 8);
    }
    model->addField(&Equipment::mdtDays, 5.6);
    model->addField(&Equipment::library, 8.2);
    model->addDerived(Tr::tr("Used in"), 9, [&document](const Record& record) {
        return CellLook{firstFew(numbersUsing(document, record.id), 4)};
    });
    model->addOtherFields(m_table == Table::Safeguards);
    return model;
}

void EquipmentRegister::askWhatToMergeInto()
{
    const Id duplicate = m_records->currentId();
    if (duplicate == Id::None) {
        return;
    }
    const Study& study = m_context.document.study();
    const Table table = m_table;
    const QString tag = nameOf(study, schemaOf(table), duplicate);
    m_records->view().ask(
        {.name = Tr::tr("Merge %1").arg(tag),
         .hint =
             Tr::tr("%1 is a duplicate of which tag? That one is kept, and takes over its uses.").arg(tag),
         .listsAll = true,
         .stays = true,
         .suggest =
             [&study, table, tag](const QString& typed) {
                 Suggestions found = recordSuggestions(study, table, typed);
                 found.removeIf([&tag](const Suggestion& each) { return each.text == tag; });
                 return found;
             },
         .enter =
             [table, duplicate](Draft& draft, const QString& text) {
                 const Id kept = idByName(draft.study(), schemaOf(table), text);
                 if (kept == Id::None) {
                     throw unknownName(schemaOf(table), text);
                 }
                 mergeEquipment(draft, table, duplicate, kept);
             }});
}

} // namespace lopa
