#pragma once

#include "ui/cause_grid/cause_grid_view.h"
#include "ui/page/page.h"

namespace lopa {

/// A page on which scenarios are edited, and so on which ScenarioActions work.
class CauseGridPage : public Page {
public:
    using Page::Page;

    /// The grid of causes.
    virtual CauseGridView& causeGrid() const = 0;
    /// Puts the cursor where a new scenario is first typed.
    virtual void goToConsequence() = 0;
    /// Gives the keyboard to the details of what is in focus.
    virtual void goToDetails() = 0;

protected:
    /// The command that folds the panes below away, or brings them back.
    QAction* makeFoldAction();
    /// As the user last chose; until then, whether `roomy`.
    bool wantsPanes(bool roomy) const { return m_panesChosen.value_or(roomy); }
    void choosePanes(std::optional<bool> shown)
    {
        m_panesChosen = shown;
        fitPanes();
    }
    /// Shows or hides the panes, and says which.
    virtual bool fitPanes() = 0;

private:
    std::optional<bool> m_panesChosen;
};

} // namespace lopa
