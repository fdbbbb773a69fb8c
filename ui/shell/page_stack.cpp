#include "ui/shell/page_stack.h"

namespace lopa {

int PageStack::add(std::function<Page*()> make)
{
    m_slots.push_back({std::move(make)});
    return places() - 1;
}

Page& PageStack::at(int place)
{
    Slot& slot = m_slots.at(place);
    if (!slot.page) {
        slot.page = slot.make();
        // So that a page's least size is never the window's.
        slot.page->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        addWidget(slot.page);
    }
    return *slot.page;
}

int PageStack::currentPlace() const
{
    return static_cast<int>(std::ranges::find(m_slots, currentWidget(), &Slot::page) - m_slots.begin());
}

void PageStack::makeAll()
{
    for (int place = 0; place < places(); ++place) {
        at(place);
    }
}

} // namespace lopa
