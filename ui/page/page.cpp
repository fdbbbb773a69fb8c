#include "ui/page/page.h"

#include "core/text/error.h"
#include "ui/grid/cell_editor.h"
#include "ui/style/theme.h"

namespace lopa {

QAction* makeAction(QWidget& owner, Document& document, const Command& command, std::function<void()> work)
{
    auto* action = new QAction(command.text, &owner);
    action->setShortcut(command.shortcut);
    action->setIconVisibleInMenu(false);
    if (command.icon) {
        action->setIcon(icon(command.icon));
    }
    if (!command.shortText.isEmpty()) {
        action->setIconText(command.shortText);
    }
    const QString keys = command.shortcut.toString(QKeySequence::NativeText);
    action->setToolTip(keys.isEmpty() ? command.text : QString("%1 (%2)").arg(command.text, keys));
    owner.addAction(action);
    QObject::connect(action, &QAction::triggered, &owner,
                     [&owner, &document, action, work = std::move(work)](bool checked) {
                         if (!CellEditor::commitAll(*owner.window())) {
                             action->setChecked(!checked);
                             return;
                         }
                         try {
                             work();
                         } catch (const Error& error) {
                             document.tell(error.message(), true);
                         }
                     });
    return action;
}

void enableWhileEditable(QAction* action, Context& context, std::function<bool()> applies)
{
    const auto update = [action, &context, applies = std::move(applies)] {
        action->setEnabled(context.document.editable() && (!applies || applies()));
    };
    QObject::connect(&context.document, &Document::stateChanged, action, update);
    QObject::connect(&context.document, &Document::changed, action, update);
    QObject::connect(&context.focus, &Focus::moved, action, update);
    update();
}

} // namespace lopa
