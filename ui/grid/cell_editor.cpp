#include "ui/grid/cell_editor.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "ui/grid/suggestion_list.h"
#include "ui/style/widgets.h"

#include "ui/grid/spelling.h"
#include <QKeyEvent>
#include <QMenu>
#include <QMimeData>

namespace lopa {

CellEditor::CellEditor(Document& document, CellEntry entry, Start start, QWidget* parent)
    : QPlainTextEdit(parent), m_document(document), m_entry(std::move(entry)), m_start(start),
      m_popup(new QFrame(parent->window())), m_message(plainLabel()), m_list(new SuggestionList)
{
    setObjectName("cellEditor");
    setAccessibleName(m_entry.name);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QPlainTextEdit::document()->setDocumentMargin(3);
    setPlainText(m_entry.text);
    m_initial = toPlainText();
    if (start == Start::Replace) {
        clear();
    }
    moveCursor(QTextCursor::End);
    if (start == Start::Browse) {
        selectAll();
    }

    m_popup->setObjectName("popup");
    m_message->setWordWrap(true);
    m_message->setParent(m_popup);
    m_list->setParent(m_popup);
    connect(m_list, &QListWidget::clicked, this, [this] { accept(0); }, Qt::QueuedConnection);
    connect(this, &QPlainTextEdit::textChanged, this, [this] {
        // Marking the spelling says that the text has changed, too.
        if (toPlainText() == std::exchange(m_seen, toPlainText())) {
            return;
        }
        m_refusal.clear();
        m_answers.clear();
        m_answer = nullptr;
        m_note = previewOf(m_seen);
        suggest(m_seen, m_entry.listsAll);
    });
    m_seen = toPlainText();
    if (m_entry.multiline) {
        new SpellingHighlighter(QPlainTextEdit::document());
    }
    suggest({}, m_entry.listsAll || start == Start::Browse);
}

CellEditor::~CellEditor()
{
    delete m_popup;
}

void CellEditor::cover(const QRect& cell)
{
    m_cell = cell;
    arrange();
}

void CellEditor::suggest(const QString& typed, bool evenIfBlank)
{
    const bool wanted = m_entry.suggest && (evenIfBlank || !typed.trimmed().isEmpty());
    m_list->offer(wanted ? m_entry.suggest(typed.trimmed()) : Suggestions());
    arrange();
}

void CellEditor::arrange()
{
    if (m_done || m_cell.isNull()) {
        return;
    }
    ensurePolished();
    const QRect room = parentWidget()->rect();
    const int line = fontMetrics().lineSpacing();
    const int wanted =
        std::min(fontMetrics().horizontalAdvance(toPlainText().left(200)) + 2 * line, 18 * line);
    const int width =
        std::min(std::max({m_cell.width(), wanted, m_entry.always ? 14 * line : 0}), room.width());
    const QRect text =
        fontMetrics().boundingRect(0, 0, width - line, 0, Qt::TextWordWrap, toPlainText() + u' ');
    const int height = std::min(std::max(m_cell.height(), text.height() + 12), room.height());
    setGeometry(std::clamp(m_cell.left(), 0, room.width() - width),
                std::clamp(m_cell.top(), 0, room.height() - height), width, height);
    setStyleFlag(*this, "invalid", !m_refusal.isEmpty());
    arrangePopup();
}

void CellEditor::arrangePopup()
{
    constexpr int mostRows = 7;
    const QString usual = m_note.isEmpty() ? m_entry.hint : m_note;
    const QString message = m_refusal.isEmpty() ? usual : m_refusal;
    m_message->setText(message);
    setStyleFlag(*m_message, "invalid", !m_refusal.isEmpty());
    m_popup->ensurePolished();

    const QRect room = window()->rect();
    const QRect own(mapTo(window(), QPoint()), size());
    const int width =
        std::min(room.width(), fontMetrics().height() * (m_list->count() > 0 || m_entry.preview ? 28 : 20));
    const int messageHeight = message.isEmpty() ? 0 : m_message->heightForWidth(width - 2);
    const int wanted = messageHeight + m_list->wantedHeight(mostRows) + 2;
    const int below = room.bottom() - own.bottom();
    const bool under = wanted <= below || below >= own.top();
    const int height = std::min(wanted, under ? below : own.top());
    m_popup->setGeometry(std::min(own.left(), room.width() - width),
                         under ? own.bottom() + 1 : own.top() - height, width, height);
    m_message->setGeometry(1, 1, width - 2, messageHeight);
    m_list->setGeometry(1, 1 + messageHeight, width - 2, height - messageHeight - 2);
    m_popup->setVisible(!message.isEmpty() || m_list->count() > 0);
    m_popup->raise();
}

bool CellEditor::enter(const Enter& how, const QString& text, int key)
{
    // Views move the focus as they follow the change, which must not enter the text again.
    m_done = true;
    try {
        m_document.edit(m_entry.name, [&](Draft& draft) {
            draft.answerWith(m_answers);
            how(draft, text);
        });
    } catch (const Unanswered& question) {
        m_done = false;
        offerChoices(how, text, key, question);
        return false;
    } catch (const Error& error) {
        m_done = false;
        m_refusal = error.message();
        m_answers.clear();
        m_list->offer({});
        readyForAnotherTry();
        arrange();
        return false;
    }
    finish(key);
    return true;
}

/// A figure that is typed next must not pile up behind this one. A sentence is too much to lose to one key.
void CellEditor::readyForAnotherTry()
{
    if (!m_entry.multiline) {
        selectAll();
    }
}

void CellEditor::offerChoices(const Enter& how, const QString& text, int key, const Unanswered& question)
{
    Suggestions choices;
    for (const QString& each : question.choices()) {
        choices.append({each});
    }
    m_note = question.message();
    m_list->offer(choices);
    m_list->step(1);
    m_answer = [this, how, text, key](int choice) {
        m_answers << choice;
        enter(how, text, key);
    };
    readyForAnotherTry();
    arrange();
}

QString CellEditor::previewOf(const QString& text) const
{
    if (!m_entry.preview || text.trimmed().isEmpty()) {
        return {};
    }
    try {
        Draft draft(m_document.study());
        m_entry.enter(draft, text);
        draft.validate();
        return m_entry.preview(draft.study());
    } catch (const Error&) {
        // It may only be unfinished.
        return {};
    }
}

void CellEditor::contextMenuEvent(QContextMenuEvent* event)
{
    QMenu* menu = createStandardContextMenu();
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (auto* spelling = QPlainTextEdit::document()->findChild<SpellingHighlighter*>()) {
        spelling->addCorrections(*menu, cursorForPosition(event->pos()));
    }
    menu->popup(event->globalPos());
}

bool CellEditor::commit(int key)
{
    if (m_done) {
        return true;
    }
    if (m_answer) {
        return false;
    }
    if (m_entry.deliberate && key == 0 && toPlainText() != m_initial) {
        m_note = Tr::tr("Press Enter to finish, or Esc to leave it as it was.");
        arrange();
        return false;
    }
    // Losing the focus cancels a prompt that was not answered.
    if (toPlainText() != m_initial || (m_entry.always && key != 0)) {
        return enter(m_entry.enter, toPlainText(), key);
    }
    finish(key);
    return true;
}

void CellEditor::accept(int key)
{
    if (m_answer && m_list->chosen()) {
        std::exchange(m_answer, nullptr)(m_list->currentRow());
        return;
    }

    if (m_done || !m_list->chosen()) {
        commit(key);
        return;
    }
    const Suggestion chosen = *m_list->chosen();
    if (!chosen.partial) {
        enter(chosen.enter ? chosen.enter : m_entry.enter, chosen.text, key);
        return;
    }
    setPlainText(chosen.text);
    moveCursor(QTextCursor::End);
    m_entry.hint = chosen.detail;
    m_note.clear();
    m_list->offer({});
    arrange();
}

void CellEditor::finish(int key)
{
    key = m_entry.stays && key == Qt::Key_Return ? 0 : key;
    const bool entered = std::exchange(m_done, true);
    m_popup->hide();
    if (entered && m_entry.then) {
        m_entry.then();
    }
    Q_EMIT finished(key);
}

bool CellEditor::commitAll(const QWidget& window)
{
    for (CellEditor* editor : window.findChildren<CellEditor*>()) {
        // What is highlighted is what the user sees as the cell's text.
        if (const Suggestion* chosen = editor->m_list->chosen();
            chosen && !chosen->partial && !editor->m_answer && !editor->m_entry.deliberate) {
            editor->accept(0);
        }
        if (!editor->m_done && (!editor->m_refusal.isEmpty() || !editor->commit())) {
            editor->setFocus();
            return false;
        }
    }
    return true;
}

bool CellEditor::event(QEvent* event)
{
    // Taken here, before QWidget spends Tab on the focus and a window's shortcut takes Escape.
    const bool isKey = event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
    const int key = isKey ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Tab && key != Qt::Key_Backtab && key != Qt::Key_Escape) {
        return QPlainTextEdit::event(event);
    }
    event->accept();
    if (event->type() == QEvent::KeyPress && key == Qt::Key_Escape) {
        finish(0);
    } else if (event->type() == QEvent::KeyPress) {
        accept(key);
    }
    return true;
}

void CellEditor::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key() == Qt::Key_Enter ? Qt::Key_Return : event->key();
    const bool vertical = key == Qt::Key_Up || key == Qt::Key_Down;
    const bool plain =
        !event->modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier | Qt::AltModifier);
    const bool arrow = vertical || key == Qt::Key_Left || key == Qt::Key_Right;
    if (key == Qt::Key_Return && m_entry.multiline && event->modifiers().testFlag(Qt::AltModifier)) {
        insertPlainText("\n");
    } else if (key == Qt::Key_Return) {
        accept(event->modifiers().testFlag(Qt::ShiftModifier) ? Qt::Key_Up : key);
    } else if (vertical && m_list->count() > 0) {
        m_list->step(key == Qt::Key_Down ? 1 : -1);
    } else if (key == Qt::Key_F2) {
        m_start = Start::Amend;
    } else if (arrow && plain && m_start == Start::Replace && m_refusal.isEmpty() && !m_answer) {
        commit(key);
    } else {
        QPlainTextEdit::keyPressEvent(event);
    }
    // Nothing goes on to the grid beneath.
    event->accept();
}

void CellEditor::focusOutEvent(QFocusEvent* event)
{
    QPlainTextEdit::focusOutEvent(event);
    // Looking something up in another window does not end the edit.
    if (event->reason() != Qt::ActiveWindowFocusReason && event->reason() != Qt::PopupFocusReason &&
        event->reason() != Qt::MenuBarFocusReason) {
        commit();
    }
}

void CellEditor::insertFromMimeData(const QMimeData* source)
{
    QString text = source->text();
    // A spreadsheet ends even a single cell with a new line.
    while (text.endsWith(u'\n') || text.endsWith(u'\r')) {
        text.chop(1);
    }
    insertPlainText(text);
}

} // namespace lopa
