#pragma once

#include "ui/grid/cell_editor.h"
#include "ui/grid/grid_canvas.h"
#include "ui/grid/range_edits.h"

namespace lopa {

/// The working half of a grid: a spreadsheet's keys, its editor and its clipboard.
class GridView : public GridCanvas {
    Q_OBJECT

public:
    GridView(GridModel* model, const QString& name, const QString& settingsKey = {});

    /// Puts the cursor on a cell, in view. A negative column keeps the present one.
    void goTo(int row, int column = -1);
    CellRange range() const;

    /// Opens the editor on the current cell, if it can be edited.
    bool startEditing(CellEditor::Start start);
    /// Opens it beneath the cell, with another question than the cell's own, such as the reason for an
    /// exclusion.
    void ask(CellEntry question, CellEditor::Start start = CellEditor::Start::Browse);
    CellEditor* editor() const { return m_editor; }

    void copy();
    void cut();
    void paste();
    void clearCells();
    void fillDown();

    /// These follow the clipboard's in the context menu. A null action is a separator.
    void setMenuActions(const QList<QAction*>& actions) { m_menuActions = actions; }
    /// As in a form, where one click starts typing.
    void setEditOnClick(bool on) { m_editOnClick = on; }

Q_SIGNALS:
    /// Enter or a double click on a cell that cannot be edited, or a click on a heading row.
    void opened(const lopa::GridRow& row);
    void cursorMoved();
    void tabbedPastEnd();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void inputMethodEvent(QInputMethodEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    QItemSelectionModel::SelectionFlags selectionCommand(const QModelIndex& index,
                                                         const QEvent* event) const override;
    /// Enter is about to leave a row for the next, in this column. True if the view has gone somewhere else
    /// instead.
    virtual bool enterElsewhere(int /*column*/, bool /*afterTabs*/) { return false; }
    void keyboardSearch(const QString& /*search*/) override {}

private:
    void openEditor(CellEntry entry, CellEditor::Start start, bool beneath);
    bool handleCommandKey(const QKeyEvent& event);
    void moveBy(int key);
    int neighbourRow(int step) const;
    QRect editorRect() const;
    /// Opens the editor on the other value, since no printable key changes anything by itself.
    bool offerToggle();
    bool toggle();
    void open();
    void attempt(const std::function<void()>& work);

    QPointer<CellEditor> m_editor;
    QList<QAction*> m_menuActions;
    QString m_tabOrigin; ///< the column where a run of Tabs began, to which Enter returns
    bool m_editOnClick = false;
    bool m_editorBeneath = false;
};

} // namespace lopa
