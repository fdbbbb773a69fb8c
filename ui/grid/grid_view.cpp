#include "ui/grid/grid_view.h"

#include "core/text/error.h"
#include "core/text/tr.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QMenu>

namespace lopa {
namespace {

/// Ctrl with Alt is AltGr, which types.
bool typesText(const QKeyEvent& event)
{
    const bool command =
        event.modifiers().testFlag(Qt::ControlModifier) != event.modifiers().testFlag(Qt::AltModifier);
    return !command && !event.text().isEmpty() && event.text().front().category() != QChar::Other_Control;
}

} // namespace

GridView::GridView(GridModel* model, const QString& name, const QString& settingsKey)
    : GridCanvas(model, name, settingsKey)
{
    setEditTriggers(NoEditTriggers);
    connect(this, &GridCanvas::arranged, this, [this] {
        if (m_editor) {
            m_editor->cover(editorRect());
        }
    });
    connect(verticalHeader(), &QHeaderView::sectionClicked, this, [this](int row) {
        if (const GridRow clicked = grid().rows().at(row); clicked.heading) {
            Q_EMIT opened(clicked);
        }
    });
}

void GridView::goTo(int row, int column)
{
    if (column < 0) {
        column = currentIndex().isValid() ? currentIndex().column() : columnLayout().shown().value(0);
    }
    const QModelIndex index = grid().index(row, column);
    if (!index.isValid()) {
        return;
    }
    selectionModel()->setCurrentIndex(index,
                                      selectionBehavior() == SelectRows
                                          ? QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows
                                          : QItemSelectionModel::ClearAndSelect);
    scrollTo(index);
}

CellRange GridView::range() const
{
    QItemSelection selection = selectionModel()->selection();
    if (selection.isEmpty() && currentIndex().isValid()) {
        selection.select(currentIndex(), currentIndex());
    }
    return {grid(), selection, columnLayout().shown()};
}

bool GridView::startEditing(CellEditor::Start start)
{
    if (!CellEditor::commitAll(*window())) {
        return false;
    }
    auto entry = grid().entryAt(currentIndex());
    if (!entry) {
        if (!grid().document().editable()) {
            grid().document().tell(Tr::tr("This study is read-only."), true);
        }
        return false;
    }
    const bool choosing = entry->listsAll && start == CellEditor::Start::Amend;
    openEditor(std::move(*entry), choosing ? CellEditor::Start::Browse : start, false);
    return true;
}

void GridView::ask(CellEntry question, CellEditor::Start start)
{
    if (!CellEditor::commitAll(*window())) {
        return;
    }
    const QString name = question.name;
    openEditor(std::move(question), start, true);
    m_editor->setPlaceholderText(name);
}

void GridView::openEditor(CellEntry entry, CellEditor::Start start, bool beneath)
{
    m_editorBeneath = beneath;
    scrollTo(currentIndex());
    auto* editor = new CellEditor(grid().document(), std::move(entry), start, viewport());
    m_editor = editor;
    connect(editor, &CellEditor::finished, this, [this, editor](int key) {
        if (m_editor == editor) {
            m_editor = nullptr;
        }
        if (editor->hasFocus()) {
            setFocus();
        }
        editor->hide();
        editor->deleteLater();
        if (key != 0 && !m_editor) {
            moveBy(key);
        }
    });
    editor->cover(editorRect());
    editor->show();
    editor->setFocus();
}

/// A list with no rows yet can still be asked a question.
QRect GridView::editorRect() const
{
    if (!currentIndex().isValid()) {
        return {0, 0, viewport()->width(), cells().lineHeight()};
    }
    const QRect cell = visualRect(currentIndex());
    // A question straddles the cell's edge, so that it is not taken for an edit of this cell or the next.
    const int line = cells().lineHeight();
    return m_editorBeneath ? QRect(cell.left() + line, cell.bottom() - line / 2, 20 * cells().em(), line)
                           : cell;
}

void GridView::attempt(const std::function<void()>& work)
{
    try {
        work();
    } catch (const Error& error) {
        grid().document().tell(error.message(), true);
    }
}

void GridView::copy()
{
    QGuiApplication::clipboard()->setText(toDelimited(range().texts(), u'\t'));
}

void GridView::cut()
{
    copy();
    attempt([this] { range().clear(Tr::tr("Cut")); });
}

void GridView::paste()
{
    attempt([this] { range().paste(fromDelimited(QGuiApplication::clipboard()->text(), u'\t')); });
}

void GridView::clearCells()
{
    attempt([this] { range().clear(Tr::tr("Clear cells")); });
}

void GridView::fillDown()
{
    attempt([this] { range().fillDown(); });
}

bool GridView::toggle()
{
    const auto entry = grid().entryAt(currentIndex());
    if (!entry || !entry->toggled) {
        return false;
    }
    grid().setData(currentIndex(), *entry->toggled, Qt::EditRole);
    return true;
}

bool GridView::offerToggle()
{
    const auto entry = grid().entryAt(currentIndex());
    if (!entry || !entry->toggled || !startEditing(CellEditor::Start::Browse)) {
        return false;
    }
    m_editor->setPlainText(*entry->toggled);
    m_editor->selectAll();
    return true;
}

void GridView::open()
{
    // A copy, since whoever is told may lay the rows out afresh.
    if (const GridRow* row = currentRow()) {
        Q_EMIT opened(GridRow(*row));
    }
}

/// The next row up or down, past the rest of a merged cell.
int GridView::neighbourRow(int step) const
{
    const GridRow& row = *currentRow();
    const bool merged = grid().columns().at(currentIndex().column()).merged;
    int next = currentIndex().row() + step;
    if (merged) {
        next += step > 0 ? row.span - 1 - row.offset : -row.offset;
    }
    if (next < 0 || next >= grid().rowCount()) {
        return currentIndex().row();
    }
    return merged ? next - grid().rows().at(next).offset : next;
}

QModelIndex GridView::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers)
{
    const QModelIndex current = currentIndex();
    if (!current.isValid()) {
        return GridCanvas::moveCursor(action, modifiers);
    }
    const bool toEdge = modifiers.testFlag(Qt::ControlModifier);
    const int first = grid().rowCount() > 1 && grid().rows().front().heading ? 1 : 0;
    if (toEdge && action == MoveHome) {
        return grid().index(first, columnLayout().shown().front());
    }
    if (action == MoveUp || action == MoveDown) {
        const int edge = action == MoveUp ? first : grid().rowCount() - 1;
        return current.siblingAtRow(toEdge ? edge : neighbourRow(action == MoveUp ? -1 : 1));
    }
    if (toEdge && (action == MoveLeft || action == MoveRight)) {
        return current.siblingAtColumn(action == MoveLeft ? columnLayout().shown().front()
                                                          : columnLayout().shown().back());
    }
    return GridCanvas::moveCursor(action, modifiers);
}

/// Qt would leave the selection behind when Ctrl is held, and Delete would then clear a cell out of sight.
QItemSelectionModel::SelectionFlags GridView::selectionCommand(const QModelIndex& index,
                                                               const QEvent* event) const
{
    const auto* key =
        event && event->type() == QEvent::KeyPress ? static_cast<const QKeyEvent*>(event) : nullptr;
    if (!key || key->key() < Qt::Key_Home || key->key() > Qt::Key_PageDown) {
        return GridCanvas::selectionCommand(index, event);
    }
    const QKeyEvent plain(QEvent::KeyPress, key->key(), key->modifiers() & ~Qt::ControlModifier);
    return GridCanvas::selectionCommand(index, &plain);
}

void GridView::moveBy(int key)
{
    if (!currentIndex().isValid()) {
        goTo(0);
        return;
    }
    const QList<int> shown = columnLayout().shown();
    const QString origin =
        m_tabOrigin.isEmpty() ? grid().columns().at(currentIndex().column()).key : m_tabOrigin;
    const int step = key == Qt::Key_Backtab || key == Qt::Key_Left || key == Qt::Key_Up ? -1 : 1;
    const bool tab = key == Qt::Key_Tab || key == Qt::Key_Backtab;
    const auto pastHeadings = [&](int row) {
        while (row >= 0 && row < grid().rowCount() && grid().rows().at(row).heading) {
            row += step;
        }
        return row;
    };
    const qsizetype place = shown.indexOf(currentIndex().column()) + step;
    if (key == Qt::Key_Return && enterElsewhere(grid().columnOf(origin), !m_tabOrigin.isEmpty())) {
        m_tabOrigin.clear();
        return;
    }
    if (key == Qt::Key_Return || key == Qt::Key_Up || key == Qt::Key_Down) {
        // With no row below, going back along this one would invite typing over it.
        const int next = pastHeadings(neighbourRow(step));
        goTo(next, key == Qt::Key_Return && next != currentIndex().row() ? grid().columnOf(origin) : -1);
    } else if (place >= 0 && place < shown.size()) {
        goTo(currentIndex().row(), shown[place]);
    } else if (key == Qt::Key_Tab && currentIndex().row() == grid().rowCount() - 1) {
        Q_EMIT tabbedPastEnd();
    } else if (tab) {
        goTo(pastHeadings(currentIndex().row() + step), step > 0 ? shown.front() : shown.back());
    }
    m_tabOrigin = tab ? origin : QString();
}

bool GridView::handleCommandKey(const QKeyEvent& event)
{
    if (event.matches(QKeySequence::Copy)) {
        copy();
    } else if (event.matches(QKeySequence::Cut)) {
        cut();
    } else if (event.matches(QKeySequence::Paste)) {
        paste();
    } else if (event.keyCombination() == (Qt::CTRL | Qt::Key_D)) {
        fillDown();
    } else if (event.key() == Qt::Key_Delete) {
        clearCells();
    } else if (event.key() == Qt::Key_F2) {
        startEditing(CellEditor::Start::Amend);
    } else if (event.key() == Qt::Key_Backspace) {
        startEditing(CellEditor::Start::Replace);
    } else {
        return false;
    }
    return true;
}

void GridView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key() == Qt::Key_Enter ? Qt::Key_Return : event->key();
    if (m_editor) {
        // Refused text is waiting, and the keys belong to it.
        m_editor->setFocus();
        QCoreApplication::sendEvent(m_editor, event);
        return;
    }
    if ((key == Qt::Key_Tab || key == Qt::Key_Backtab) && event->modifiers().testFlag(Qt::ControlModifier)) {
        // It is for the tabs around the grid.
        event->ignore();
        return;
    }
    const bool onHeading = currentRow() && currentRow()->heading;
    const bool isList = selectionBehavior() == SelectRows;
    if (handleCommandKey(*event) || (key == Qt::Key_Space && offerToggle())) {
        return;
    }
    if ((key == Qt::Key_Return && (isList || onHeading)) || (key == Qt::Key_Space && onHeading)) {
        open();
    } else if (key == Qt::Key_Return) {
        moveBy(event->modifiers().testFlag(Qt::ShiftModifier) ? Qt::Key_Up : key);
    } else if (key == Qt::Key_Tab || key == Qt::Key_Backtab) {
        moveBy(key);
    } else if (key == Qt::Key_Space && event->modifiers() == Qt::NoModifier) {
        startEditing(CellEditor::Start::Browse);
    } else if (!typesText(*event)) {
        GridCanvas::keyPressEvent(event);
    } else if (startEditing(CellEditor::Start::Replace)) {
        m_editor->insertPlainText(event->text());
    }
}

void GridView::inputMethodEvent(QInputMethodEvent* event)
{
    if (!(event->commitString() + event->preeditString()).isEmpty() &&
        startEditing(CellEditor::Start::Replace)) {
        QCoreApplication::sendEvent(m_editor, event);
    }
}

void GridView::mousePressEvent(QMouseEvent* event)
{
    if (!CellEditor::commitAll(*window())) {
        return;
    }
    const QModelIndex index = indexAt(event->pos());
    const bool plainClick =
        index.isValid() && event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier;
    const bool onMark = cells().markRect(visualRect(index)).adjusted(-6, -6, 6, 6).contains(event->pos());
    const bool onHeading = plainClick && grid().rows().at(index.row()).heading;
    GridCanvas::mousePressEvent(event);
    if (onHeading) {
        open();
    } else if (plainClick && onMark) {
        toggle();
    }
}

void GridView::mouseReleaseEvent(QMouseEvent* event)
{
    GridCanvas::mouseReleaseEvent(event);
    if (!m_editOnClick || m_editor || event->button() != Qt::LeftButton ||
        indexAt(event->pos()) != currentIndex() || range().rows().size() != 1) {
        return;
    }
    if (const auto entry = grid().entryAt(currentIndex());
        entry && !entry->toggled && startEditing(CellEditor::Start::Amend) && !entry->multiline) {
        // Typing 2 after clicking on 1 must not give 12.
        m_editor->selectAll();
    }
}

void GridView::mouseDoubleClickEvent(QMouseEvent* event)
{
    const QModelIndex index = indexAt(event->pos());
    const auto entry = grid().entryAt(index);
    if (m_editor || index != currentIndex() || (entry && entry->toggled)) {
        mousePressEvent(event);
    } else if (entry) {
        startEditing(CellEditor::Start::Amend);
    } else if (index.isValid() && !currentRow()->heading) {
        open();
    }
}

void GridView::contextMenuEvent(QContextMenuEvent* event)
{
    if (m_editor) {
        return;
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(Tr::tr("Copy"), QKeySequence::Copy, this, &GridView::copy);
    if (grid().entryAt(currentIndex())) {
        menu->addAction(Tr::tr("Cut"), QKeySequence::Cut, this, &GridView::cut);
        menu->addAction(Tr::tr("Paste"), QKeySequence::Paste, this, &GridView::paste);
        menu->addAction(Tr::tr("Fill down"), Qt::CTRL | Qt::Key_D, this, &GridView::fillDown);
        menu->addAction(Tr::tr("Clear"), Qt::Key_Delete, this, &GridView::clearCells);
    }
    menu->addSeparator();
    for (QAction* action : std::as_const(m_menuActions)) {
        if (!action) {
            menu->addSeparator();
        } else if (action->isEnabled()) {
            menu->addAction(action);
        }
    }
    menu->popup(event->globalPos());
}

void GridView::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    GridCanvas::currentChanged(current, previous);
    // QAbstractItemView turns this off for cells that its own editors would not open on.
    setAttribute(Qt::WA_InputMethodEnabled, true);
    if (restoring()) {
        return;
    }
    m_tabOrigin.clear();
    Q_EMIT cursorMoved();
}

} // namespace lopa
