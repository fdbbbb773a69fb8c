#pragma once

#include "ui/page/page.h"

class QComboBox;

namespace lopa {

class FormView;

/// The failure data of a subsystem or of one of its elements, with the commands that add and remove those.
class PartPanel : public QWidget {
public:
    /// `subsystem` gives the address of the one that is selected.
    PartPanel(Context& context, std::function<Address()> subsystem);

    /// An element of the subsystem, or else the subsystem itself.
    Id partId() const;
    void choose(Id part);
    void refresh();
    void takeKeyboard();

    /// Told when another part is chosen.
    std::function<void()> moved;

private:
    const Subsystem* subsystem() const;
    QList<QAction*> makeCommands(Context& context);

    Document& m_document;
    std::function<Address()> m_subsystem;
    Id m_part = Id::None;
    QComboBox* m_parts;
    FormView* m_form;
    QAction* m_unlike = nullptr;
};

} // namespace lopa
