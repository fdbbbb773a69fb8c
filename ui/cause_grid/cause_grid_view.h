#pragma once

#include "ui/cause_grid/cause_grid_entries.h"
#include "ui/cause_grid/cause_grid_model.h"
#include "ui/grid/grid_view.h"

namespace lopa {

/// A grid of causes whose cursor and the Focus follow each other.
class CauseGridView : public GridView {
public:
    CauseGridView(CauseGridModel* model, const QString& name, const QString& settingsKey = {});

    CauseGridModel& causes() const { return *m_causes; }
    /// Puts the cursor on what is in focus.
    void followFocus();
    /// Puts the cursor in the first column of a kind, on the focused cause, and takes the keyboard.
    void goToPart(Part::Kind kind);
    /// The rows of the selection, or the cursor's.
    QList<GridRow> selectedRows() const;

    /// The safeguards under the selection, each on its cause.
    QList<LayerPlace> selectedLayers() const;
    /// Called in place of moving down when Enter is pressed, for a grid of one row.
    std::function<void()> onEnter;

protected:
    bool enterElsewhere(int column, bool afterTabs) override;
    void showEvent(QShowEvent* event) override;

private:
    void lead();

    CauseGridModel* m_causes;
    bool m_onOfferedRow = false;
    bool m_syncing = false;
};

} // namespace lopa
