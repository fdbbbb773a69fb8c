#include "ui/pages/safeguards/registers_page.h"

#include "core/text/tr.h"
#include "ui/page/tabbed_page.h"
#include "ui/pages/safeguards/design_tab.h"
#include "ui/pages/safeguards/equipment_register.h"
#include "ui/pages/safeguards/experience_tab.h"
#include "ui/pages/safeguards/records_tab.h"
#include "ui/pages/safeguards/schedule_tab.h"
#include "ui/pages/safeguards/specification_tab.h"

namespace lopa {

Page* registersPage(Context& context)
{
    auto* page = new TabbedPage(context, Tr::tr("Registers"));
    const auto tabOf = [](EquipmentRegister* tab) -> TabbedPage::Tab {
        return {tab, [tab](const Address& address) { tab->table().reveal(address.child(address.top)); }};
    };
    auto* safeguards = new EquipmentRegister(context, Table::Safeguards);
    page->addHome([=] { return tabOf(safeguards); }, Tr::tr("Safeguards"), Table::Safeguards);
    page->addTab(scheduleTab, Tr::tr("SIL schedule"));
    const auto chosen = std::make_shared<Id>();
    const auto followRegister = [&context, &table = safeguards->table(), chosen] {
        if (const auto* current = context.document.study().find<Safeguard>(table.currentId());
            current && current->isSif()) {
            *chosen = current->id;
        }
    };
    QObject::connect(&safeguards->table().view(), &GridView::cursorMoved, page, followRegister);
    page->addTab([chosen](Context& its) { return designTab(its, chosen); }, Tr::tr("SIF design"));
    page->addTab([chosen](Context& its) { return specificationTab(its, chosen); }, Tr::tr("Specification"));
    page->addHome([&context] { return revealing(new RecordsTab(context)); }, Tr::tr("Test records"),
                  Table::Populations);
    page->addHome([&context, tabOf] { return tabOf(new EquipmentRegister(context, Table::Initiators)); },
                  Tr::tr("Initiators"), Table::Initiators);
    page->addHome([&context] { return revealing(new ExperienceTab(context)); }, Tr::tr("Experience"),
                  Table::Events);
    return page;
}

} // namespace lopa
