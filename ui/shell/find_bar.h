#pragma once

#include "core/edits/find_replace.h"
#include "ui/page/page.h"

class QCheckBox;
class QLabel;
class QLineEdit;

namespace lopa {

class ListView;

/// Find and replace across the whole study, with no dialog.
class FindBar : public QWidget {
    Q_OBJECT

public:
    explicit FindBar(Context& context);

    void open(bool toReplace);
    QSize sizeHint() const override;

Q_SIGNALS:
    void closed();

private:
    Search search() const;
    void showNext();
    void replace(const QList<Hit>& hits);

    Context& m_context;
    QLineEdit* m_find;
    QLineEdit* m_replacement;
    QCheckBox* m_matchCase;
    QCheckBox* m_wholeWords;
    QLabel* m_count;
    ListView* m_list;
    QList<Hit> m_hits;
};

} // namespace lopa
