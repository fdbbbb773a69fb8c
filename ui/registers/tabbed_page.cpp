#include "ui/registers/tabbed_page.h"

#include "ui/style/widgets.h"

#include <QTabWidget>

namespace lopa {

TabbedPage::TabbedPage(Context& context, const QString& name) : Page(context), m_tabs(new QTabWidget)
{
    m_tabs->setAccessibleName(name);
    m_tabs->setObjectName("pageTabs");
    column(this, 10)->addWidget(m_tabs);
    connect(m_tabs, &QTabWidget::currentChanged, this, [this] { setFocusProxy(m_tabs->currentWidget()); });
}

void TabbedPage::addTab(QWidget* tab, const QString& title, std::optional<Table> table, Reveal reveal)
{
    m_tabs->addTab(tab, title);
    m_homes.append({table, std::move(reveal)});
}

bool TabbedPage::reveal(const Address& address)
{
    for (int i = 0; i < m_homes.size(); ++i) {
        if (m_homes[i].first != address.table) {
            continue;
        }
        m_tabs->setCurrentIndex(i);
        if (m_homes[i].second) {
            m_homes[i].second(address);
        }
        return true;
    }
    return false;
}

} // namespace lopa
