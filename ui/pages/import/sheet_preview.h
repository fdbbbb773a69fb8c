#pragma once

#include "db/import/import.h"
#include "ui/page/plain_table.h"

namespace lopa {

/// A sheet as it is in the file, under what each column is taken for. Problem cells are marked, and any can
/// be corrected.
class SheetPreview : public PlainTable {
    Q_OBJECT

public:
    SheetPreview();

    void showSheet(const std::shared_ptr<const ImportSource>& source, const Imported& imported);
    /// By the sheet's own numbers.
    void goTo(int row, int column);

Q_SIGNALS:
    void roleChosen(const lopa::MappedColumn& column, lopa::Role role);
    void corrected(int row, int column, const QString& text);

private:
    std::shared_ptr<const ImportSource> m_source;
    const Sheet* m_sheet = nullptr;
};

} // namespace lopa
