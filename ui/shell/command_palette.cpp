#include "ui/shell/command_palette.h"

#include "core/schema/names.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/grid/completion.h"
#include "ui/grid/suggestion_list.h"
#include "ui/style/widgets.h"

#include <QApplication>
#include <QKeyEvent>

namespace lopa {

QList<QAction*> availableCommands(const QWidget& window)
{
    QList<QAction*> commands;
    for (QAction* action : window.findChildren<QAction*>()) {
        const auto* owner = qobject_cast<QWidget*>(action->parent());
        if (owner && owner->isVisible() && owner->actions().contains(action) && action->isEnabled() &&
            !action->text().isEmpty() && !action->isSeparator()) {
            commands << action;
        }
    }
    return commands;
}

CommandPalette::CommandPalette(QWidget& window, Context* context)
    : QFrame(&window), m_context(context), m_commands(availableCommands(window)),
      m_previousFocus(QApplication::focusWidget()),
      m_text(searchField(Tr::tr("Type a command, a scenario or a tag"))), m_list(new SuggestionList),
      m_nothing(plainLabel(Tr::tr("No command, scenario or tag has these words.")))
{
    setObjectName("popup");
    QVBoxLayout* layout = column(this, 8);
    layout->addWidget(m_text);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_nothing);
    layout->addStretch();
    m_text->installEventFilter(this);
    connect(m_text, &QLineEdit::textChanged, this, &CommandPalette::list);
    connect(m_list, &QListWidget::clicked, this, &CommandPalette::run);
    ensurePolished();
    const int line = fontMetrics().height();
    const QSize size = QSize(32 * line, 20 * line).boundedTo(window.size() * 0.85);
    setGeometry({QPoint((window.width() - size.width()) / 2, window.height() / 10), size});
    list();
    show();
    m_text->setFocus();
}

void CommandPalette::list()
{
    const QString typed = m_text->text().simplified();
    Suggestions shown;
    m_choices.clear();
    QList<QAction*> matching;
    std::ranges::copy_if(m_commands, std::back_inserter(matching),
                         [&typed](const QAction* action) { return containsWords(action->text(), typed); });
    std::ranges::stable_partition(matching, [&typed](const QAction* action) {
        return action->text().startsWith(typed, Qt::CaseInsensitive);
    });
    for (QAction* action : std::as_const(matching)) {
        shown.append({joinFilled(
            {action->text().replace("&&", "&"), action->shortcut().toString(QKeySequence::NativeText)},
            "  ·  ")});
        m_choices << [action] { action->trigger(); };
    }
    for (const Table table : {Table::Scenarios, Table::Safeguards, Table::Initiators}) {
        for (const Suggestion& each : m_context && !typed.isEmpty()
                                          ? recordSuggestions(m_context->document.study(), table, typed)
                                          : Suggestions()) {
            shown.append({Tr::tr("Go to %1 %2").arg(schemaOf(table).noun, each.label), each.detail});
            m_choices << [context = m_context, table, name = each.text] {
                const Id id = idByName(context->document.study(), schemaOf(table), name);
                context->reveal({table, id, id});
            };
        }
    }
    m_nothing->setVisible(shown.isEmpty());
    m_list->offer(shown);
    m_list->step(1);
}

void CommandPalette::dismiss()
{
    m_text->removeEventFilter(this);
    if (m_previousFocus && m_text->hasFocus()) {
        m_previousFocus->setFocus();
    }
    hide();
    deleteLater();
}

void CommandPalette::run()
{
    const std::function<void()> choice = m_choices.value(m_list->currentRow());
    dismiss();
    if (choice) {
        choice();
    }
}

bool CommandPalette::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::FocusOut) {
        dismiss();
    }
    // No shortcut may change the window under the list of its commands.
    if (event->type() == QEvent::ShortcutOverride) {
        event->accept();
    }
    if (event->type() != QEvent::KeyPress) {
        return false;
    }
    switch (static_cast<QKeyEvent*>(event)->key()) {
    case Qt::Key_Up:
        m_list->step(m_list->currentRow() > 0 ? -1 : 0);
        return true;
    case Qt::Key_Down:
        m_list->step(1);
        return true;
    case Qt::Key_Escape:
        dismiss();
        return true;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        run();
        return true;
    default:
        return false;
    }
}

} // namespace lopa
