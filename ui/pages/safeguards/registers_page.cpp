#include "ui/pages/safeguards/registers_page.h"

#include "core/text/tr.h"
#include "ui/page/tabbed_page.h"
#include "ui/pages/safeguards/design_tab.h"
#include "ui/pages/safeguards/equipment_register.h"
#include "ui/pages/safeguards/records_tab.h"
#include "ui/pages/safeguards/schedule_tab.h"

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
    page->addTab(
        [&table = safeguards->table()](Context& its) {
            auto* design = new DesignTab(its);
            const auto choose = [&table, design] { design->choose(table.currentId()); };
            QObject::connect(&table.view(), &GridView::cursorMoved, design, choose);
            choose();
            return design;
        },
        Tr::tr("SIF design"));
    page->addHome([&context] { return revealing(new RecordsTab(context)); }, Tr::tr("Test records"),
                  Table::Populations);
    page->addHome([&context, tabOf] { return tabOf(new EquipmentRegister(context, Table::Initiators)); },
                  Tr::tr("Initiators"), Table::Initiators);
    return page;
}

} // namespace lopa
