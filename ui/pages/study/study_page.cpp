#include "ui/pages/study/study_page.h"

#include "core/schema/choices.h"
#include "core/study/proceedings.h"
#include "core/text/tr.h"
#include "db/study_files/shipped.h"
#include "ui/grid/form_view.h"
#include "ui/page/record_table.h"
#include "ui/page/tabbed_page.h"
#include "ui/style/widgets.h"

namespace lopa {
namespace {

RecordTable* tableOf(Context& context, Table table, std::optional<RecordMember> children, const QString& name,
                     const QString& emptyText, const QList<double>& widths)
{
    auto* model = new RecordModel(context.document, table, children);
    for (qsizetype i = 0; i < widths.size(); ++i) {
        model->addField(model->schema().fields.at(i).member, widths[i]);
    }
    return new RecordTable(context, model, name, emptyText);
}

QWidget* aboutTab(Context& context)
{
    return new FormView(context.document, nullptr, Tr::tr("About the study"),
                        [&context](Properties& properties) {
                            properties.allFields(Address::of(context.document.study().about()));
                        });
}

TabbedPage::Tab criteriaTab(Context& context,
                            const std::function<void(CompanyLibrary, const QString&)>& review)
{
    auto* model = new RecordModel(context.document, Table::Receptors);
    model->addField(&Receptor::key, 10);
    model->addField(&Receptor::name, 16);
    model->addField(&Receptor::statedKind, 9, [](const Record& record, CellLook& look) {
        const auto kind = static_cast<const Receptor&>(record).kind();
        look.text = kind ? labelOf(*kind) : QString();
    });
    auto* receptors = new RecordTable(context, model, Tr::tr("Receptors"),
                                      Tr::tr("Add what can be harmed: people, the environment, money."));
    RecordTable* levels = tableOf(context, Table::Receptors, &Receptor::levels, Tr::tr("Severity levels"),
                                  Tr::tr("Add this receptor's severity levels."), {7, 20, 8, 13, 11, 6.5, 7});
    receptors->whenCurrentChanges([receptors, levels] { levels->setOwner(receptors->currentId()); });
    receptors->describeLoss = [](const QList<Address>& /*receptors*/) {
        return Tr::tr("Layers and enablers that act on a deleted receptor alone lose their credit.");
    };
    receptors->tools().addSeparator();
    for (const CriteriaPreset& preset : criteriaPresets()) {
        receptors->addCommand({Tr::tr("Review the “%1” criteria").arg(preset.name),
                               {},
                               nullptr,
                               Tr::tr("Preset: %1").arg(preset.name)},
                              [review, preset] {
                                  review({.contents = preset.criteria, .hasCriteria = true},
                                         Tr::tr("the “%1” criteria").arg(preset.name));
                              });
    }
    auto* tab = new QWidget;
    QVBoxLayout* layout = column(tab);
    layout->addWidget(plainLabel(Tr::tr("The presets are examples: a site must set its own criteria. Select "
                                        "a receptor to see its levels."),
                                 "muted"));
    layout->addWidget(splitter(Qt::Vertical, {{receptors, 1}, {levels, 2}}), 1);
    tab->setFocusProxy(receptors);
    return {tab, [receptors, levels](const Address& address) {
                receptors->reveal(address.child(address.top));
                levels->reveal(address);
            }};
}

QWidget* rulesTab(Context& context)
{
    const Study& study = context.document.study();
    auto* rules = new FormView(context.document, nullptr, Tr::tr("Rules"), [&study](Properties& properties) {
        const Address address = Address::of(study.rules());
        properties.heading(Tr::tr("Calculation"));
        for (const RecordMember member :
             RecordMembers{&Rules::causeSummation, &Rules::silAtBoundary, &Rules::highDemandCap}) {
            properties.fields(address, {member});
            properties.last().value.detail = properties.last().title.tip;
        }
        properties.heading(Tr::tr("Bypasses and deferrals"));
        properties.fields(address, {&Rules::mostWindow, &Rules::bypassesPerWindow, &Rules::countWindow,
                                    &Rules::oneBypassPerScenario, &Rules::lastLayerNeedsAssessment,
                                    &Rules::intervalsPerDeferral});
        properties.heading(Tr::tr("Thresholds for review"));
        properties.fields(address, {&Rules::maxBpcsLayers, &Rules::minOperatorMinutes, &Rules::maxEnablers,
                                    &Rules::minEnablerProduct, &Rules::maxLayers, &Rules::qraGap,
                                    &Rules::qraFatalities});
        properties.heading(Tr::tr("Total risk"));
        properties.fields(address, {&Rules::individualLimit, &Rules::fnFrequencyAtOne, &Rules::fnSlope});
        properties.heading(Tr::tr("Cost against benefit"));
        properties.fields(address, {&Rules::currency, &Rules::valuePerFatality, &Rules::plantLifeYears,
                                    &Rules::discountRate, &Rules::disproportionFactor});
    });
    rules->setRowTitleWidth(19);
    RecordTable* caps =
        tableOf(context, Table::Rules, &Rules::mostCaps, Tr::tr("Caps on MOST"),
                Tr::tr("Add a cap where a code limits how long a type of safeguard may be out of service."),
                {10, 10});
    const auto showCaps = [caps, &study] { caps->setOwner(study.rules().id); };
    QObject::connect(&rules->grid(), &GridModel::refreshed, caps, showCaps);
    QWidget* tab = splitter(Qt::Horizontal, {{rules, 2}, {caps, 1}});
    tab->setFocusProxy(rules);
    return tab;
}

} // namespace

Page* studyPage(Context& context, const std::function<void(CompanyLibrary, const QString&)>& review)
{
    auto* page = new TabbedPage(context, Tr::tr("Study"));
    page->addTab(aboutTab, Tr::tr("About"), Table::About);
    page->addHome([&context, review] { return criteriaTab(context, review); }, Tr::tr("Risk criteria"),
                  Table::Receptors);
    page->addTab(rulesTab, Tr::tr("Rules"), Table::Rules);
    const auto addList = [&](Table table, const QString& name, const QString& emptyText,
                             const QList<double>& widths) {
        page->addHome(
            [=, &context] { return revealing(tableOf(context, table, {}, name, emptyText, widths)); }, name,
            table);
    };
    addList(Table::Team, Tr::tr("Team"),
            Tr::tr("Add each member of the team, with their role and qualifications."), {14, 16, 14, 20});
    addList(Table::Meetings, Tr::tr("Meetings"),
            Tr::tr("Add each meeting. For its attendance, pick from the team or type “all”."),
            {7.5, 12, 20, 28});
    addList(Table::References, Tr::tr("Drawings and references"),
            Tr::tr("Add the drawings and documents that the study rests on."), {12, 24, 7, 18});
    addList(Table::ParkingLot, Tr::tr("Parking lot"),
            Tr::tr("Park a question here, or with Ctrl+Shift+P on a scenario, and go on with the meeting."),
            {22, 6.5, 12, 20, 6});
    return page;
}

} // namespace lopa
