#pragma once

#include "ui/pages/worksheet/worksheet_model.h"
#include "ui/style/widgets.h"

namespace lopa {

/// Narrows the worksheet by text, safeguard, status and severity.
class FilterBar : public QWidget {
public:
    explicit FilterBar(WorksheetModel& model);

    void takeKeyboard();
    void clear();
    /// Called on Enter.
    std::function<void()> finished;

private:
    void listLevels();
    void apply();
    void count();

    WorksheetModel& m_model;
    QLineEdit* m_text;
    QLineEdit* m_safeguard;
    QComboBox* m_status;
    QComboBox* m_level;
    QPushButton* m_clear;
};

} // namespace lopa
