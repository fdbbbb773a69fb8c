#include "ui/registers/registers_page.h"

#include "core/text/tr.h"
#include "ui/registers/equipment_register.h"
#include "ui/registers/tabbed_page.h"
#include "ui/sif/design_tab.h"
#include "ui/sif/records_tab.h"

namespace lopa {

Page* registersPage(Context& context)
{
    auto* page = new TabbedPage(context, Tr::tr("Registers"));
    const auto addRegister = [&](Table table) -> RecordTable& {
        auto* tab = new EquipmentRegister(context, table);
        page->addTab(tab, tab->table().view().accessibleName(), table,
                     [tab](const Address& address) { tab->table().reveal(address.child(address.top)); });
        return tab->table();
    };
    RecordTable& safeguards = addRegister(Table::Safeguards);
    auto* design = new DesignTab(context);
    page->addTab(design, Tr::tr("SIF design"));
    QObject::connect(&safeguards.view(), &GridView::cursorMoved, design,
                     [&safeguards, design] { design->choose(safeguards.currentId()); });
    auto* records = new RecordsTab(context);
    page->addTab(records, Tr::tr("Test records"), Table::Populations,
                 [records](const Address& address) { records->reveal(address); });
    addRegister(Table::Initiators);
    return page;
}

} // namespace lopa
