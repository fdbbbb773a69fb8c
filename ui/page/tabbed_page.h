#pragma once

#include "ui/page/page.h"

class QTabWidget;

namespace lopa {

/// A page of tabs, each of which is the home of some of the study's tables. A tab is made when first opened.
class TabbedPage : public Page {
public:
    struct Tab {
        QWidget* widget = nullptr;
        std::function<void(const Address&)> reveal;
    };

    TabbedPage(Context& context, const QString& name);

    void addTab(const std::function<QWidget*(Context&)>& make, const QString& title,
                std::optional<Table> table = {});
    /// For one that can put its cursor on a record.
    void addHome(std::function<Tab()> make, const QString& title, std::optional<Table> table);
    void makeAllTabs();
    QWidget& showTab(int index);
    bool reveal(const Address& address) override;

private:
    struct Slot {
        std::function<Tab()> make;
        std::optional<Table> table;
        Tab tab;
    };

    const Tab& tabAt(int index);

    QTabWidget* m_tabs;
    std::vector<Slot> m_slots;
};

/// A tab that is a widget with a `reveal` of its own.
template <class W>
TabbedPage::Tab revealing(W* widget)
{
    return {widget, [widget](const Address& address) { widget->reveal(address); }};
}

} // namespace lopa
