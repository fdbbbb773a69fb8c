#pragma once

#include "ui/shell/page.h"

class QTabWidget;

namespace lopa {

/// A page of tabs, each of which is the home of some of the study's tables.
class TabbedPage : public Page {
public:
    using Reveal = std::function<void(const Address&)>;

    TabbedPage(Context& context, const QString& name);

    void addTab(QWidget* tab, const QString& title, std::optional<Table> table = {}, Reveal reveal = {});
    bool reveal(const Address& address) override;

private:
    QTabWidget* m_tabs;
    QList<std::pair<std::optional<Table>, Reveal>> m_homes;
};

} // namespace lopa
