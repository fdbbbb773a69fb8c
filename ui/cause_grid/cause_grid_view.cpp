#include "ui/cause_grid/cause_grid_view.h"

#include "ui/document/follow.h"

#include <QAction>
#include <QKeyEvent>
#include <QScopedValueRollback>

namespace lopa {

CauseGridView::CauseGridView(CauseGridModel* model, const QString& name, const QString& settingsKey)
    : GridView(model, name, settingsKey), m_causes(model)
{
    connect(this, &GridView::cursorMoved, this, &CauseGridView::lead);
    connect(this, &GridView::cursorMoved, this,
            [this] { m_onOfferedRow = currentRow() && CauseGridModel::isOffered(*currentRow()); });
    connect(
        this, &GridView::cursorMoved, this,
        [this] {
            if (m_causes->offersRow() && !m_onOfferedRow) {
                m_causes->offerRow(Id::None);
            }
        },
        Qt::QueuedConnection);
    // When a filter hides the scenario in focus, the focus goes where the cursor went.
    connect(model, &GridModel::refreshed, this, [this] {
        const Id scenario = m_causes->focus().spot().scenario;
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
        if (m_causes->followsFocus()) {
            grid().refresh();
        }
        followFocus();
        viewport()->update();
    });
    follow(*this, model->document(), nullptr, [this] {
        grid().refresh();
        // An edit can put something else under the cursor, such as the enabler just typed.
        const bool inHand = hasFocus() || editor();
        const bool becameACause = m_onOfferedRow && !m_causes->offersRow();
        m_onOfferedRow = m_onOfferedRow && !becameACause;
        if (becameACause || (inHand && currentRow() && m_causes->focus().spot().item == Id::None &&
                             currentRow()->address.id == m_causes->focus().spot().cause)) {
            lead();
        } else {
            followFocus();
        }
    });
}

void CauseGridView::lead()
{
    if (m_syncing || !currentRow() || currentRow()->heading) {
        return;
    }
    const QScopedValueRollback syncing(m_syncing, true);
    Focus::Spot spot = CauseGridModel::isOffered(*currentRow())
                           ? Focus::Spot{currentRow()->address.top}
                           : m_causes->spotAt(*currentRow(), currentIndex().column());
    if (spot.cause == Id::None) {
        spot.cause = m_causes->focus().spot().cause;
    }
    m_causes->focus().moveTo(spot);
}

void CauseGridView::followFocus()
{
    const Focus::Spot& spot = m_causes->focus().spot();
    const bool staysOffered =
        m_onOfferedRow && currentRow() && currentRow()->address.top == spot.scenario && spot.item == Id::None;
    if (m_syncing || spot.scenario == Id::None || staysOffered) {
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
        const Focus::Spot there = m_causes->spotAt(grid().rows().at(row), column);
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

void CauseGridView::goToPart(Part::Kind kind)
{
    followFocus();
    goTo(currentIndex().row(), m_causes->firstColumn(kind));
    setFocus();
}

QList<GridRow> CauseGridView::selectedRows() const
{
    QList<GridRow> rows;
    const CellRange selected = range();
    for (const int row : selected.rows()) {
        if (!CauseGridModel::isOffered(grid().rows().at(row))) {
            rows << grid().rows().at(row);
        }
    }
    return rows;
}

QList<LayerPlace> CauseGridView::selectedLayers() const
{
    QList<LayerPlace> places;
    for (const QItemSelectionRange& block : selectionModel()->selection()) {
        for (int row = block.top(); row <= block.bottom(); ++row) {
            const GridRow& shown = grid().rows().at(row);
            for (int column = block.left();
                 column <= block.right() && !shown.heading && !CauseGridModel::isOffered(shown); ++column) {
                if (const Id safeguard = m_causes->spotAt(shown, column).safeguard;
                    safeguard != Id::None && !isColumnHidden(column)) {
                    places.append({shown.address, safeguard});
                }
            }
        }
    }
    return places;
}

/// Past a scenario's last cause the next one is typed in a new row, and never over a cause that is there.
bool CauseGridView::enterElsewhere(int column, bool afterTabs)
{
    if (onEnter) {
        onEnter();
        return true;
    }
    const GridRow row = *currentRow();
    const int index = currentIndex().row();
    const int causeColumn = m_causes->firstColumn(Part::Kind::Cause);
    const bool startsRow =
        afterTabs && column >= 0 && (column == causeColumn || grid().columns().at(column).merged);
    const bool isLast = !row.heading && row.offset == row.span - 1 && row.address.id != row.address.top &&
                        !CauseGridModel::isOffered(row);
    if (!isLast || !grid().document().editable() || (!startsRow && index < grid().rowCount() - 1)) {
        return false;
    }
    m_causes->offerRow(row.address.top);
    goTo(index + 1, causeColumn);
    return true;
}

void CauseGridView::showEvent(QShowEvent* event)
{
    GridView::showEvent(event);
    if (m_causes->followsFocus()) {
        grid().refresh();
    }
    followFocus();
    // Only once the page has been laid out is it known what is in view.
    QMetaObject::invokeMethod(this, [this] { scrollTo(currentIndex()); }, Qt::QueuedConnection);
}

} // namespace lopa
