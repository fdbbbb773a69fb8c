#pragma once

#include <QSyntaxHighlighter>

class QMenu;

namespace lopa {

/// Underlines the words that no dictionary of the user's language has. Tags, abbreviations and numbers are
/// left alone. The dictionaries load in the background, and with none installed nothing is marked.
class SpellingHighlighter : public QSyntaxHighlighter {
    Q_OBJECT

public:
    explicit SpellingHighlighter(QTextDocument* document);

    /// Puts corrections for the word at the cursor, if it is marked, at the top of the menu.
    void addCorrections(QMenu& menu, const QTextCursor& cursor);

protected:
    void highlightBlock(const QString& text) override;
};

} // namespace lopa
