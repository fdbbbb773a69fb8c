#pragma once

#include "ui/page/page.h"

#include <QFrame>
#include <QPointer>

class QLineEdit;

namespace lopa {

class SuggestionList;

/// The commands that can be given now, each once.
QList<QAction*> availableCommands(const QWidget& window);

/// Type a few letters to run a command, or to go to a scenario or a safeguard. It deletes itself.
class CommandPalette : public QFrame {
public:
    /// `context` is null while no study is open.
    CommandPalette(QWidget& window, Context* context);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void list();
    void dismiss();
    void run();

    Context* m_context;
    QList<QAction*> m_commands;
    QPointer<QWidget> m_previousFocus;
    QLineEdit* m_text;
    SuggestionList* m_list;
    QWidget* m_nothing;
    QList<std::function<void()>> m_choices;
};

} // namespace lopa
