#pragma once

#include "db/import/import.h"
#include "ui/page/plain_table.h"

namespace lopa {

/// A sheet as it is in the file, under what each column is taken for. Each cell has the colour of its fate,
/// and any can be corrected.
class SheetPreview : public PlainTable {
    Q_OBJECT

public:
    SheetPreview();

    void showSheet(const std::shared_ptr<const ImportSource>& source,
                   const std::shared_ptr<const Imported>& imported, int index,
                   const QSet<QString>& confirmed);
    /// A row of swatches that says what the colours mean.
    static QWidget* makeLegend();
    /// By the sheet's own numbers.
    void goTo(int row, int column);

Q_SIGNALS:
    void roleChosen(const lopa::MappedColumn& column, lopa::Role role);
    void corrected(int row, int column, const QString& text);

private:
    void showRoles(const RowTable* table);

    std::shared_ptr<const ImportSource> m_source;
    const Sheet* m_sheet = nullptr;
};

} // namespace lopa
