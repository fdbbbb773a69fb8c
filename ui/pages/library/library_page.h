#pragma once

#include "core/edits/adoption.h"
#include "ui/page/page.h"

class QStackedWidget;

namespace lopa {

class AdoptionReview;
class RecordTable;
class TabbedPage;

/// The study's own copy of the reference library.
class LibraryPage : public Page {
public:
    explicit LibraryPage(Context& context);

    bool reveal(const Address& address) override;
    /// Shows what adopting this would change, and offers to.
    void review(CompanyLibrary incoming, const QString& name);

private:
    QWidget* makeBrowser();
    void importLibrary(const QString& title, const QString& filter);
    void exportLibrary();

    QStackedWidget* m_stack;
    TabbedPage* m_tabs;
    RecordTable* m_entries;
    AdoptionReview* m_review;
};

} // namespace lopa
