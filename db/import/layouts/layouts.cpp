#include "db/import/layouts/layouts.h"

#include "db/import/layouts/form.h"
#include "db/import/layouts/safeguard_columns.h"
#include "db/import/layouts/side_labels.h"
#include "db/import/layouts/turned.h"
#include "db/import/mapping/headings.h"

namespace lopa {

double layoutLikeness(const Sheet& sheet)
{
    return std::max(worksheetLikeness(sheet), sideLikeness(sheet));
}

std::vector<RowTable> tablesOf(const Sheet& sheet, int index, const MappingChoices& choices)
{
    const RowTable whole{.sheet = index,
                         .cells = std::shared_ptr<const Sheet>(std::shared_ptr<const Sheet>(), &sheet)};
    if (choices.headingRow || sideLikeness(sheet) <= worksheetLikeness(sheet)) {
        return {spreadSafeguardColumns(whole, choices)};
    }
    std::vector<RowTable> tables;
    for (const auto block : blocksOf(sheet)) {
        const auto turned = unturned(whole, block);
        tables.push_back(turned ? spreadSafeguardColumns(*turned, {.headingRow = 0})
                                : tableOfForm(whole, block));
    }
    return tables;
}

void resolveDittoMarks(Sheet& sheet)
{

    for (SheetRow& row : sheet.rows) {
        for (Cell& cell : row.cells) {
            if (cell.kind == Cell::Kind::Text && saysAsAbove(cell.text)) {
                // Only in the row before: after a blank it may mean that blank.
                if (const Cell* source = &row == sheet.rows.data() ? nullptr : (&row - 1)->at(cell.column)) {
                    cell = *source;
                    cell.fromAbove = cell.ditto = true;
                }
            }
        }
    }
}

} // namespace lopa
