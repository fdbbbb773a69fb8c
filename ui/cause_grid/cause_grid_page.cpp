#include "ui/cause_grid/cause_grid_page.h"

#include "core/text/tr.h"

namespace lopa {

QAction* CauseGridPage::makeFoldAction()
{
    return makeAction(
        *this, document(),
        {Tr::tr("Show or hide the panes below"), Qt::SHIFT | Qt::Key_F4, "scenario", Tr::tr("Panes")},
        [this] { choosePanes(!fitPanes()); });
}

} // namespace lopa
