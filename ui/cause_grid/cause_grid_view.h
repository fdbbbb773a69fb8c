#pragma once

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

    /// Keys that act, instead of typing, on a cell that holds the decision on one safeguard.
    void setDecisionKeys(const QHash<int, QAction*>& keys) { m_decisionKeys = keys; }

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void lead();

    CauseGridModel* m_causes;
    QHash<int, QAction*> m_decisionKeys;
    bool m_syncing = false;
};

} // namespace lopa
