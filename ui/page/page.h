#pragma once

#include "ui/document/focus.h"
#include "ui/page/dialogs.h"

#include <QAction>
#include <QWidget>

namespace lopa {

class GridView;
class JobBar;

/// What every page is given.
struct Context {
    Document& document;
    Focus& focus;
    Dialogs& dialogs;
    JobBar& jobs;
    /// Shows a record on the page where it belongs.
    std::function<void(const Address&)> reveal;
    /// Shows the working of the result in focus.
    std::function<void()> explain;
    std::function<void()> showTotals;
    /// Brings into view what the last change did, if it is out of sight.
    std::function<void()> showLastChange;
    /// Opens an issued revision in a window of its own.
    std::function<void(const QString& name)> openRevision;
};

class Page : public QWidget {
public:
    explicit Page(Context& context) : m_context(context) {}

    /// Puts the cursor on the record. False if it is not this page's.
    virtual bool reveal(const Address& /*address*/) { return false; }
    /// Hides what only the scribe needs.
    virtual void setPresenting(bool /*on*/) {}

protected:
    Context& context() const { return m_context; }
    Document& document() const { return m_context.document; }
    const Study& study() const { return m_context.document.study(); }
    const Results& results() const { return m_context.document.results(); }

private:
    Context& m_context;
};

struct Command {
    QString text;
    QKeySequence shortcut;
    const char* icon = nullptr;
    QString shortText; ///< on a toolbar
};

/// An action that first commits any open editor, and does nothing if that is refused. An Error from `work`
/// goes to the status line.
QAction* makeAction(QWidget& owner, Document& document, const Command& command, std::function<void()> work);

/// Keeps the action enabled only while the study can be edited and `applies`, if given, holds.
void enableWhileEditable(QAction* action, Context& context, std::function<bool()> applies = {});

} // namespace lopa
