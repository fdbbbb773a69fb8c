#pragma once

#include "ui/page/page.h"

#include <QStackedWidget>

namespace lopa {

/// Pages that are made when they are first wanted, since making them all would hold up the start.
class PageStack : public QStackedWidget {
public:
    /// Returns its place.
    int add(std::function<Page*()> make);
    int places() const { return static_cast<int>(m_slots.size()); }
    Page& at(int place);
    /// That of the page in front.
    int currentPlace() const;
    void makeAll();

private:
    struct Slot {
        std::function<Page*()> make;
        Page* page = nullptr;
    };

    std::vector<Slot> m_slots;
};

} // namespace lopa
