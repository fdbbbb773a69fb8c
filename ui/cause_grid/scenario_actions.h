#pragma once

#include "ui/cause_grid/cause_grid_page.h"

namespace lopa {

/// The commands on scenarios, causes, layers and enablers. They act on the Focus, on either page.
class ScenarioActions {
public:
    /// `activePage` shows a cause grid page if none is showing, and returns it.
    ScenarioActions(QWidget& owner, Context& context, std::function<CauseGridPage&()> activePage);

    /// Gives a grid its context menu, and the keys that work only in a grid.
    void attachTo(CauseGridView& view) const;

    QAction* newScenario = nullptr;
    QAction* newCause = nullptr;
    QAction* library = nullptr;
    QAction* credit = nullptr;
    QAction* exclude = nullptr;
    QAction* adopt = nullptr;

    /// For menus; a null action is a separator.
    QList<QAction*> structure;
    QList<QAction*> decisions;

private:
    /// The action is enabled while the study can be edited and `applies` holds.
    QAction* add(const Command& command, const std::function<bool()>& applies, std::function<void()> work);
    void addStructureActions();
    void addOrderActions();
    void addDecisionActions();

    Address row() const;
    Address scenario() const { return row().child(row().top); }
    void editAndFocus(const QString& name, const std::function<Address(Draft&)>& work);
    QList<LayerPlace> selectedLayers() const;
    /// `verb` holds %1 for what it acts on.
    void editLayers(const QString& verb, const std::function<void(Draft&, const LayerPlace&)>& work);
    void confirmLayers();
    void askForSimilar();
    void removeSelected(bool wholeScenarios);
    void askWhereToMoveCause();
    void askForReceptors();
    void creditLayers();
    void toggleAllCauses();

    QList<QAction*> m_common; ///< the few that a context menu has room for
    QWidget& m_owner;
    Context& m_context;
    Focus& m_focus;
    std::function<CauseGridPage&()> m_activePage;
};

} // namespace lopa
