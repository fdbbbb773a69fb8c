#include "ui/shell/edit_commands.h"

#include "core/text/tr.h"
#include "ui/grid/grid_view.h"

namespace lopa {
namespace {

QList<QAction*> undoCommands(QWidget& owner, Context& context)
{
    Document& document = context.document;
    QUndoGroup& steps = document.undo();
    QAction* undo = makeAction(owner, document, {{}, Qt::CTRL | Qt::Key_Z}, [&] {
        const QString name = steps.undoText();
        steps.undo();
        context.showLastChange();
        document.tell(Tr::tr("Undone: %1").arg(name));
    });
    QAction* redo = makeAction(owner, document, {}, [&] {
        const QString name = steps.redoText();
        steps.redo();
        context.showLastChange();
        document.tell(Tr::tr("Redone: %1").arg(name));
    });
    redo->setShortcuts({Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
    const auto update = [&document, &steps, undo, redo] {
        undo->setEnabled(steps.canUndo() && document.editable());
        redo->setEnabled(steps.canRedo() && document.editable());
        undo->setText(Tr::tr("Undo %1").arg(steps.undoText().replace(u'&', "&&")).trimmed());
        redo->setText(Tr::tr("Redo %1").arg(steps.redoText().replace(u'&', "&&")).trimmed());
    };
    QObject::connect(&steps, &QUndoGroup::indexChanged, undo, update);
    QObject::connect(&document, &Document::stateChanged, undo, update);
    update();
    return {undo, redo};
}

} // namespace

QList<QAction*> editCommands(QWidget& owner, Context& context)
{
    QList<QAction*> actions = undoCommands(owner, context) << nullptr;
    const auto add = [&](const QString& text, const QKeySequence& keys, void (GridView::*work)()) {
        QAction* action = makeAction(owner, context.document, {text, keys}, [&owner, work] {
            if (auto* grid = qobject_cast<GridView*>(owner.window()->focusWidget())) {
                (grid->*work)();
            }
        });
        // The grids take these keys themselves; here they are only shown.
        action->setShortcutContext(Qt::WidgetShortcut);
        if (keys != QKeySequence(QKeySequence::Copy)) {
            enableWhileEditable(action, context);
        }
        actions << action;
    };
    add(Tr::tr("Cut"), QKeySequence::Cut, &GridView::cut);
    add(Tr::tr("Copy"), QKeySequence::Copy, &GridView::copy);
    add(Tr::tr("Paste"), QKeySequence::Paste, &GridView::paste);
    add(Tr::tr("Fill down"), Qt::CTRL | Qt::Key_D, &GridView::fillDown);
    return actions;
}

} // namespace lopa
