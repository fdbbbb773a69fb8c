#pragma once

#include "ui/page/page.h"

class QLabel;

namespace lopa {

class ListView;
class SifChooser;

/// What would make a SIF meet its requirement, each change ready to be tried as a what-if.
class OptionsPanel : public QWidget {
public:
    OptionsPanel(Context& context, const SifChooser& chooser);

    void refresh();

private:
    void tryCurrent();

    Document& m_document;
    const SifChooser& m_chooser;
    QLabel* m_note;
    ListView* m_list;
};

} // namespace lopa
