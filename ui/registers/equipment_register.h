#pragma once

#include "ui/registers/record_table.h"

namespace lopa {

class ListView;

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
