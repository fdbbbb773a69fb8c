#pragma once

#include "ui/page/list_view.h"
#include "ui/page/record_table.h"

namespace lopa {

/// A row for each cause that lists the safeguard or names the initiator.
Listing usesOf(const Document& document, Id equipment);

/// The register of safeguards or of initiators, each with where it is used.
class EquipmentRegister : public QWidget {
public:
    EquipmentRegister(Context& context, Table table);

    RecordTable& table() const { return *m_records; }

private:
    RecordModel* makeModel() const;
    void askWhatToMergeInto();

    Context& m_context;
    Table m_table;
    RecordTable* m_records;
};

} // namespace lopa
