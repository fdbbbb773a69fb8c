#pragma once

#include "ui/page/page.h"
#include "ui/report/report.h"

class QLabel;

namespace lopa {

class ChoicesPanel;
class PagePreview;

/// The report's choices beside its pages.
class ReportPage : public Page {
public:
    /// The commands to export and print belong to `commandOwner`, so that they work from any page.
    ReportPage(Context& context, QWidget& commandOwner);

    const QList<QAction*>& exportActions() const { return m_exports; }

private:
    ReportSource source() const;
    void preview();
    void exportAs(const QString& suffix, const QString& filter);
    void print();

    ChoicesPanel* m_choices;
    PagePreview* m_preview;
    JobBar* m_setting;
    QLabel* m_count;
    QList<QAction*> m_exports;
};

} // namespace lopa
