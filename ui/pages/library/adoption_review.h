#pragma once

#include "core/edits/adoption.h"
#include "ui/page/list_view.h"
#include "ui/page/page.h"

class QCheckBox;
class QLabel;
class QPushButton;

namespace lopa {

/// Shows which values and results a company's library, criteria and rules would change, before they do.
class AdoptionReview : public QWidget {
    Q_OBJECT

public:
    explicit AdoptionReview(Context& context);

    void review(CompanyLibrary incoming, const QString& name);

Q_SIGNALS:
    void finished();

private:
    void adopt(Draft& draft) const;
    void preview();

    Document& m_document;
    CompanyLibrary m_incoming;
    QLabel* m_title;
    QLabel* m_notes;
    QCheckBox* m_entries;
    QCheckBox* m_picked;
    QCheckBox* m_criteria;
    QCheckBox* m_rules;
    QPushButton* m_adopt;
    Listing m_values;
    Listing m_gaps;
    ListView* m_valueView;
    ListView* m_gapView;
};

} // namespace lopa
