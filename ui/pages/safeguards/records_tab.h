#pragma once

#include "core/reliability/mdt_proposal.h"
#include "ui/charts/fitted.h"
#include "ui/page/page.h"

class QComboBox;

namespace lopa {

class Properties;
class RecordTable;

/// Test records, the curve fitted to them, and the MDT that it supports.
class RecordsTab : public QWidget {
public:
    explicit RecordsTab(Context& context);

    void reveal(const Address& address);

private:
    const Population* population() const;
    std::shared_ptr<const Fitted> fitted() const;
    QList<MdtProposal> proposals() const;
    void describe(Properties& properties) const;
    QString draw(const LogPlotter& plotter, std::optional<double> hovered) const;
    void importRecords();
    void adopt();

    Context& m_context;
    RecordTable* m_populations;
    RecordTable* m_records;
    QComboBox* m_model;
    QList<MdtProposal> m_proposals;
};

} // namespace lopa
