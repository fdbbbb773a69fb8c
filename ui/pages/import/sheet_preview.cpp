#include "ui/pages/import/sheet_preview.h"

#include "core/schema/choices.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/style/widgets.h"

#include <QComboBox>
#include <QHeaderView>

namespace lopa {

SheetPreview::SheetPreview() : PlainTable(Tr::tr("Sheet"))
{
    horizontalHeader()->setStretchLastSection(false);
}

void SheetPreview::showSheet(const std::shared_ptr<const ImportSource>& source, const Imported& imported)
{
    m_source = source;
    m_sheet = &source->workbook.sheets.at(imported.sheet);
    QHash<std::pair<int, int>, std::pair<Tone, QString>> marks;
    for (const auto& [list, tone] :
         {std::pair(&imported.differences, Tone::Warning), std::pair(&imported.problems, Tone::Bad)}) {
        for (const Problem& each : *list) {
            auto& mark = marks[{each.row, each.column < 0 ? m_sheet->columns.value(0) : each.column}];
            mark = {tone, joinFilled({mark.second, each.message}, "\n")};
        }
    }
    QStringList letters;
    for (const int column : m_sheet->columns) {
        letters << columnName(column);
    }
    // The first row holds the choices of role.
    const Sheet& sheet = *m_sheet;
    setContents(
        {static_cast<int>(sheet.rows.size()) + 1, letters,
         [source, &sheet, marks, mapping = imported.mapping](int row, int column) -> Shown {
             if (row == 0) {
                 return {};
             }
             const SheetRow& shown = sheet.rows.at(row - 1);
             const Cell* cell = shown.at(sheet.columns.at(column));
             const QString text = cell && !cell->fromLeft ? cell->text : QString();
             if (const auto mark = marks.constFind({shown.index, sheet.columns.at(column)});
                 mark != marks.cend()) {
                 return {text, mark->first, mark->second, {}, true};
             }
             const bool unused = row <= mapping.firstHeading || isUnread(mapping.columns.value(column).role);
             const bool heading = row > mapping.firstHeading && row <= mapping.firstData;
             return {text, heading ? Tone::Accent : (unused ? Tone::Muted : Tone::Plain), {}, {}, true};
         },
         [source, &sheet](int row) {
             return row == 0 ? Tr::tr("Read as") : QString::number(sheet.rows.at(row - 1).index + 1);
         },
         [this, source, &sheet](int row, int column, const QString& text) {
             Q_EMIT corrected(sheet.rows.at(row - 1).index, sheet.columns.at(column), text);
         }});
    setRowHeight(0, fontMetrics().height() + 16);
    for (int i = 0; i < imported.mapping.columns.size(); ++i) {
        const MappedColumn& column = imported.mapping.columns[i];
        auto* box = qobject_cast<QComboBox*>(indexWidget(model()->index(0, i)));
        if (!box) {
            box = comboBox(Tr::tr("Column %1 is").arg(letters[i]), labelsOf(roles()));
            box->setMaxVisibleItems(24);
            // Or the next box would cover its arrow.
            box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
            box->view()->setMinimumWidth(box->sizeHint().width());
            box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
            setIndexWidget(model()->index(0, i), box);
        }
        disconnect(box, &QComboBox::activated, this, nullptr);
        connect(box, &QComboBox::activated, this,
                [this, column](int role) { Q_EMIT roleChosen(column, static_cast<Role>(role)); });
        box->setCurrentIndex(static_cast<int>(column.role));
    }
}

void SheetPreview::goTo(int row, int column)
{
    if (m_sheet && row >= 0) {
        const auto found = std::ranges::lower_bound(m_sheet->rows, row, {}, &SheetRow::index);
        setCurrentIndex(
            model()->index(static_cast<int>(found - m_sheet->rows.begin()) + 1,
                           static_cast<int>(std::max<qsizetype>(0, m_sheet->columns.indexOf(column)))));
        setFocus();
    }
}

} // namespace lopa
