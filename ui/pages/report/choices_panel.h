#pragma once

#include "core/study/report_choices.h"
#include "ui/page/page.h"

class QCheckBox;
class QComboBox;
class QLineEdit;
class QListWidget;
class QPushButton;

namespace lopa {

/// What goes into the report. The study remembers it, if it can be edited; a reader's choices last until it
/// is closed.
class ChoicesPanel : public QWidget {
    Q_OBJECT

public:
    explicit ChoicesPanel(Context& context);

    /// With any text that is still being typed.
    const ReportChoices& choices();

Q_SIGNALS:
    void changed();

protected:
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeSections();
    QWidget* makeFields();
    void choose(const std::function<void(ReportChoices&)>& change);
    void takeTypedText();
    void chooseLogo();
    void followStudy();
    void showChoices();

    Context& m_context;
    ReportChoices m_stored;
    ReportChoices m_choices;
    QComboBox* m_preset;
    QList<QCheckBox*> m_sections;
    QComboBox* m_paper;
    QComboBox* m_status;
    QLineEdit* m_filter;
    QLineEdit* m_mark;
    QPushButton* m_logo;
    QListWidget* m_nodes;
    QCheckBox* m_share;
};

} // namespace lopa
