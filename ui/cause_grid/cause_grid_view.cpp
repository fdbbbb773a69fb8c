#include "ui/cause_grid/cause_grid_view.h"

#include "ui/document/follow.h"

#include <QAction>
#include <QKeyEvent>
#include <QScopedValueRollback>

namespace lopa {

SheetView::SheetView(SheetModel* model, const QString& name, const QString& settingsKey)
    : GridView(model, name, settingsKey), m_sheet(model)
{
    connect(this, &GridView::cursorMoved, this, &SheetView::lead);
    // When a filter hides the scenario in focus, the focus goes where the cursor went.
    connect(model, &GridModel::refreshed, this, [this] {
        const Id scenario = m_sheet->focus().spot().scenario;
        if (isVisible() && std::ranges::none_of(grid().rows(), [scenario](const GridRow& row) {
                return row.address.top == scenario;
            })) {
            lead();
        }
    });
    connect(&model->focus(), &Focus::moved, this, [this] {
        if (!isVisible()) {
            return;
        }
        if (m_sheet->followsFocus()) {
            grid().refresh();
        }
        followFocus();
        viewport()->update();
    });
    follow(*this, model->document(), nullptr, [this] {
        grid().refresh();
        // An edit can put something else under the cursor, such as the enabler just typed.
        const bool inHand = hasFocus() || editor();
        if (inHand && currentRow() && m_sheet->focus().spot().item == Id::None &&
            currentRow()->address.id == m_sheet->focus().spot().cause) {
            lead();
        } else {
            followFocus();
        }
    });
}

void SheetView::lead()
{
    if (m_syncing || !currentRow() || currentRow()->heading) {
        return;
    }
    const QScopedValueRollback syncing(m_syncing, true);
    Focus::Spot spot = m_sheet->spotAt(*currentRow(), currentIndex().column());
    if (spot.cause == Id::None) {
        spot.cause = m_sheet->focus().spot().cause;
    }
    m_sheet->focus().moveTo(spot);
}

void SheetView::followFocus()
{
    const Focus::Spot& spot = m_sheet->focus().spot();
    if (m_syncing || spot.scenario == Id::None) {
        return;
    }
    const QScopedValueRollback syncing(m_syncing, true);
    int row = grid().rowOf({Table::Scenarios, spot.scenario, spot.cause});
    if (row < 0) {
        row = grid().rowOf({Table::Scenarios, spot.scenario, spot.scenario});
    }
    if (row < 0) {
        return;
    }
    const auto shows = [&](int column) {
        const Focus::Spot there = m_sheet->spotAt(grid().rows().at(row), column);
        return there.item == spot.item && there.safeguard == spot.safeguard;
    };
    int column = currentIndex().column();
    if (column < 0 || !shows(column)) {
        const QList<int> shown = columnLayout().shown();
        const auto found = std::ranges::find_if(shown, shows);
        column = found == shown.end() ? column : *found;
    }
    if (row != currentIndex().row() || column != currentIndex().column()) {
        goTo(row, column);
    }
}

void SheetView::goToPart(Part::Kind kind)
{
    followFocus();
    goTo(currentIndex().row(), m_sheet->firstColumn(kind));
    setFocus();
}

QList<GridRow> SheetView::selectedRows() const
{
    QList<GridRow> rows;
    const CellRange selected = range();
    for (const int row : selected.rows()) {
        rows << grid().rows().at(row);
    }
    return rows;
}

void SheetView::keyPressEvent(QKeyEvent* event)
{
    const bool onDecision =
        currentIndex().isValid() && m_sheet->part(currentIndex().column()).kind == Part::Kind::Decision;
    const bool plain = !event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier);
    if (QAction* action = m_decisionKeys.value(event->key()); action && onDecision && plain && !editor()) {
        action->trigger();
    } else {
        GridView::keyPressEvent(event);
    }
}

void SheetView::showEvent(QShowEvent* event)
{
    GridView::showEvent(event);
    if (m_sheet->followsFocus()) {
        grid().refresh();
    }
    followFocus();
    // Only once the page has been laid out is it known what is in view.
    QMetaObject::invokeMethod(this, [this] { scrollTo(currentIndex()); }, Qt::QueuedConnection);
}

} // namespace lopa
