#pragma once

#include "ui/document/document.h"
#include "ui/grid/cell.h"

#include <QLabel>
#include <QPlainTextEdit>
#include <QPointer>

namespace lopa {

class SuggestionList;

/// The one editor, for every kind of cell. Text that is refused stays in it, with the reason beside it.
class CellEditor : public QPlainTextEdit {
    Q_OBJECT

public:
    enum class Start : std::uint8_t {
        Amend,   ///< with the cell's text; arrows move within it
        Replace, ///< empty, by typing; arrows finish the edit
        Browse,  ///< with the text selected and every suggestion showing
    };

    CellEditor(Document& document, CellEntry entry, Start start, QWidget* parent);
    ~CellEditor() override;

    /// Covers a cell, growing to fit the text.
    void cover(const QRect& cell);

    /// Enters the text and finishes. False if it is refused.
    bool commit(int key = 0);

    /// Commits any editor in the window. False if one is refused; it then has the focus.
    static bool commitAll(const QWidget& window);

Q_SIGNALS:
    /// `key` is the one that ended the edit and should now move the cursor, or 0.
    void finished(int key);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void insertFromMimeData(const QMimeData* source) override;

private:
    bool enter(const Enter& how, const QString& text, int key);
    void accept(int key);
    void finish(int key);
    void suggest(const QString& typed, bool evenIfBlank);
    void readyForAnotherTry();
    void offerChoices(const Enter& how, const QString& text, int key, const Unanswered& question);
    QString previewOf(const QString& text) const;
    void arrange();
    void arrangePopup();

    Document& m_document;
    CellEntry m_entry;
    Start m_start;
    QString m_initial;
    QString m_seen;
    QString m_refusal;
    QString m_note; ///< a question that the edit has asked, or else its preview
    QList<int> m_answers;
    std::function<void(int choice)> m_answer; ///< while a question is open
    QRect m_cell;
    bool m_done = false;
    QPointer<QFrame> m_popup;
    QLabel* m_message;
    SuggestionList* m_list;
};

} // namespace lopa
