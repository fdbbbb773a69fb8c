#include "ui/shell/shortcut_help.h"

#include "core/text/tr.h"
#include "ui/style/widgets.h"

#include <QAction>
#include <QDialog>
#include <QFormLayout>
#include <QScrollArea>

namespace lopa {
namespace {

using Keys = QList<std::pair<QString, QString>>;

Keys gridKeys()
{
    return {{Tr::tr("Arrows, Tab, Enter"), Tr::tr("Move; with Shift, arrows select")},
            {Tr::tr("Typing"), Tr::tr("Replace the cell's text")},
            {"F2", Tr::tr("Edit the cell's text")},
            {Tr::tr("Space"), Tr::tr("Tick a box, or list the choices")},
            {Tr::tr("Down, Enter"), Tr::tr("Take a suggestion")},
            {"Alt+Enter", Tr::tr("A new line in the cell")},
            {"Esc", Tr::tr("Leave the cell as it was")},
            {"Delete", Tr::tr("Clear the cells")},
            {"Ctrl+C, X, V", Tr::tr("Copy, cut and paste ranges")},
            {"Ctrl+D", Tr::tr("Fill down")},
            {"Ctrl+Tab", Tr::tr("To the next tab")},
            {"Ins", Tr::tr("Add a row to a register")}};
}

Keys decisionKeys()
{
    return {{"0.01, SIL 2", Tr::tr("Credit at that PFD")},
            {"c", Tr::tr("Credit")},
            {"y", Tr::tr("Credit, and tick the three criteria")},
            {Tr::tr("x and a reason"), Tr::tr("Exclude")},
            {"u", Tr::tr("Leave undecided")},
            {"?", Tr::tr("Leave its PFD to be determined")}};
}

QWidget* columnOfKeys(const QList<std::pair<QString, Keys>>& groups)
{
    auto* widget = new QWidget;
    auto* form = new QFormLayout(widget);
    form->setHorizontalSpacing(16);
    for (const auto& [heading, keys] : groups) {
        form->addRow(plainLabel(heading, "heading"));
        for (const auto& [key, meaning] : keys) {
            form->addRow(plainLabel(key, "muted"), plainLabel(meaning));
        }
    }
    return widget;
}

} // namespace

void showShortcutHelp(QWidget& window)
{
    Keys commands;
    for (const QAction* action : window.findChildren<QAction*>()) {
        const QString key = action->shortcut().toString(QKeySequence::NativeText);
        if (!key.isEmpty() && action->shortcut() != QKeySequence(Qt::Key_Insert) &&
            std::ranges::find(commands, key, &Keys::value_type::first) == commands.end()) {
            commands.append({key, action->text()});
        }
    }
    const qsizetype half = (commands.size() + 1) / 2;
    auto* scroll = new QScrollArea;
    scroll->setAccessibleName(Tr::tr("Keyboard shortcuts"));
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidgetResizable(true);
    scroll->setWidget(rowOf({{columnOfKeys({{Tr::tr("In any grid"), gridKeys()},
                                            {Tr::tr("Typed on a safeguard, then Enter"), decisionKeys()}}),
                              1},
                             {columnOfKeys({{Tr::tr("Commands"), commands.first(half)}}), 1},
                             {columnOfKeys({{" ", commands.mid(half)}}), 1}}));
    auto* sheet = new QDialog(&window);
    sheet->setAttribute(Qt::WA_DeleteOnClose);
    sheet->setWindowTitle(Tr::tr("Keyboard shortcuts"));
    column(sheet, 8)->addWidget(scroll);
    scroll->widget()->ensurePolished();
    sheet->resize((scroll->widget()->sizeHint() + QSize(40, 24)).boundedTo(window.size() * 0.96));
    sheet->show();
}

} // namespace lopa
