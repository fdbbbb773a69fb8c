#pragma once

#include "ui/page/list_view.h"
#include "ui/page/page.h"

#include <array>

class QComboBox;
class QLabel;

namespace lopa {

/// What changed between two revisions or files, and which gaps moved.
class ComparisonTab : public QWidget {
public:
    explicit ComparisonTab(Context& context);

    /// From that file to this study.
    void compareWith(const QString& path);

private:
    void listSources();
    void addFile(QComboBox& side);
    Study studyOf(const QComboBox& side) const;
    void compare();

    Context& m_context;
    std::array<QComboBox*, 2> m_sides;
    QStringList m_files;
    QLabel* m_summary;
    Listing m_values;
    Listing m_gaps;
    ListView* m_valueView;
    ListView* m_gapView;
};

} // namespace lopa
