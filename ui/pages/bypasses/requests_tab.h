#pragma once

#include "core/bypass/request_edits.h"
#include "ui/grid/cell.h"
#include "ui/page/page.h"

namespace lopa {

class ListView;
class Properties;

/// Every bypass and deferral, and the steps from its request to its closure.
class RequestsTab : public QWidget {
public:
    explicit RequestsTab(Context& context);

    void reveal(const Address& address);

private:
    const Impairment* current() const;
    void describe(Properties& properties) const;
    QList<QAction*> makeActions();

    /// With an end, for an extension.
    void askForApproval(Id id, const QDateTime& end = {});
    void askForExtension(const Impairment& impairment);
    void askWhenClosed(const Impairment& impairment);
    void askWhyWithdrawn(const Impairment& impairment, ImpairmentStatus status);
    void exportPermit(const Impairment& impairment);

    Context& m_context;
    Document& m_document;
    ListView* m_list;
};

} // namespace lopa
