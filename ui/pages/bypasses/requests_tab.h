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
    struct Question {
        QString hint;
        QString text;
        QString column; ///< over which it is asked; by default the status
    };
    using Finish = std::function<void(Draft&, const QStringList& answers)>;

    const Impairment* current() const;
    void describe(Properties& properties) const;
    QList<QAction*> makeActions();
    /// One after another at the list's cursor. Only the last answer edits the study.
    void askInTurn(const QString& name, const QList<Question>& questions, const Finish& finish,
                   const QStringList& answers = {});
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
