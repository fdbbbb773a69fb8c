#include "ui/page/tabbed_page.h"

#include "ui/style/widgets.h"

#include <QTabWidget>

namespace lopa {

TabbedPage::TabbedPage(Context& context, const QString& name) : Page(context), m_tabs(new QTabWidget)
{
    m_tabs->setAccessibleName(name);
    m_tabs->setObjectName("pageTabs");
    column(this, 10)->addWidget(m_tabs);
    connect(m_tabs, &QTabWidget::currentChanged, this, [this](int index) {
        if (index >= 0) {
            setFocusProxy(tabAt(index).widget);
        }
    });
}

void TabbedPage::addTab(const std::function<QWidget*(Context&)>& make, const QString& title,
                        std::optional<Table> table)
{
    addHome([this, make] { return Tab{make(context())}; }, title, table);
}

void TabbedPage::addHome(std::function<Tab()> make, const QString& title, std::optional<Table> table)
{
    m_slots.push_back({std::move(make), table});
    m_tabs->addTab(new QWidget, title);
}

const TabbedPage::Tab& TabbedPage::tabAt(int index)
{
    Slot& slot = m_slots.at(index);
    if (!slot.tab.widget) {
        slot.tab = slot.make();
        QWidget* holder = m_tabs->widget(index);
        const bool focused = holder->hasFocus();
        column(holder)->addWidget(slot.tab.widget);
        holder->setFocusProxy(slot.tab.widget);
        slot.tab.widget->show();
        if (focused) {
            holder->setFocus();
        }
    }
    return slot.tab;
}

void TabbedPage::makeAllTabs()
{
    for (int index = 0; index < m_tabs->count(); ++index) {
        tabAt(index);
    }
}

QWidget& TabbedPage::showTab(int index)
{
    m_tabs->setCurrentIndex(index);
    return *tabAt(index).widget;
}

bool TabbedPage::reveal(const Address& address)
{
    const auto home = std::ranges::find(m_slots, address.table, &Slot::table);
    if (home == m_slots.end()) {
        return false;
    }
    const auto index = static_cast<int>(home - m_slots.begin());
    const Tab& tab = tabAt(index);
    m_tabs->setCurrentIndex(index);
    if (tab.reveal) {
        tab.reveal(address);
    }
    return true;
}

} // namespace lopa
