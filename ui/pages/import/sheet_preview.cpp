#include "ui/pages/import/sheet_preview.h"

#include "core/schema/choices.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/style/widgets.h"

#include <QComboBox>
#include <QHeaderView>

namespace lopa {
namespace {

using CellMarks = QHash<std::pair<int, int>, std::pair<Tone, QString>>;

CellMarks marksOn(const Sheet& sheet, int index, const Imported& imported, const QSet<QString>& confirmed)
{
    CellMarks marks;
    const auto mark = [&](const Problem& at, Tone tone, const QString& message) {
        if (at.sheet == index && at.row >= 0) {
            auto& known = marks[{at.row, at.column < 0 ? sheet.columns.value(0) : at.column}];
            known.first = tone;
            addWords(known.second, message, "\n");
        }
    };
    for (const GuessMade& guess : imported.guesses) {
        for (const Problem& each : confirmed.contains(guess.doubt.key) ? QList<Problem>() : guess.cells) {
            mark(each, Tone::Warning, guess.doubt.question);
        }
    }
    for (const auto& [list, tone] :
         {std::pair(&imported.differences, Tone::Warning), std::pair(&imported.problems, Tone::Bad)}) {
        for (const Problem& each : *list) {
            mark(each, tone, each.message);
        }
    }
    return marks;
}

} // namespace

SheetPreview::SheetPreview() : PlainTable(Tr::tr("Sheet"))
{
    horizontalHeader()->setStretchLastSection(false);
}

QWidget* SheetPreview::makeLegend()
{
    auto* legend = new PlainTable(Tr::tr("Colours"));
    const QList<PlainTable::Shown> swatches{{Tr::tr("Read"), Tone::Plain},
                                            {Tr::tr("Heading"), Tone::Accent},
                                            {.text = Tr::tr("Kept as a note"), .slanted = true},
                                            {Tr::tr("Passed over"), Tone::Muted},
                                            {Tr::tr("To confirm or check"), Tone::Warning},
                                            {Tr::tr("Problem"), Tone::Bad}};
    legend->setContents({1, QStringList(swatches.size(), {}),
                         [swatches](int /*row*/, int column) { return swatches[column]; }});
    legend->horizontalHeader()->hide();
    legend->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    legend->setFocusPolicy(Qt::NoFocus);
    legend->setSelectionMode(NoSelection);
    legend->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    legend->setFixedHeight(legend->rowHeight(0) + 2 * legend->frameWidth());
    return legend;
}

void SheetPreview::showSheet(const std::shared_ptr<const ImportSource>& source,
                             const std::shared_ptr<const Imported>& imported, int index,
                             const QSet<QString>& confirmed)
{
    m_source = source;
    m_sheet = &source->workbook.sheets.at(index);
    const Sheet& sheet = *m_sheet;
    QStringList letters;
    for (const int column : sheet.columns) {
        letters << columnName(column);
    }
    // The first row holds the choices of role.
    setContents({static_cast<int>(sheet.rows.size()) + 1, letters,
                 [source, imported, index, &sheet,
                  marks = marksOn(sheet, index, *imported, confirmed)](int row, int column) -> Shown {
                     const SheetRow* shown = row == 0 ? nullptr : &sheet.rows.at(row - 1);
                     const Cell* cell = shown ? shown->at(sheet.columns.at(column)) : nullptr;
                     Shown look{.text = cell && !cell->fromLeft ? cell->text : QString(),
                                .editable = shown != nullptr};
                     if (cell && imported->refusal.isEmpty()) {
                         const Fate fate =
                             imported->ledger.fateOf(index, row - 1, cell - shown->cells.data());
                         look.tone = fate == Fate::Heading ? Tone::Accent
                                                           : (isPassedOver(fate) ? Tone::Muted : Tone::Plain);
                         look.slanted = fate == Fate::Note;
                         look.crossed = cell->struck;
                         look.tip = cell->text + "\n\n" +
                                    (isPassedOver(fate) ? Tr::tr("Passed over: %1") : Tr::tr("It is %1"))
                                        .arg(fateText(fate));
                     }
                     if (const auto mark =
                             shown ? marks.constFind({shown->index, sheet.columns.at(column)}) : marks.cend();
                         mark != marks.cend()) {
                         std::tie(look.tone, look.tip) = *mark;
                     }
                     return look;
                 },
                 [source, &sheet](int row) {
                     return row == 0 ? Tr::tr("Read as") : QString::number(sheet.rows.at(row - 1).index + 1);
                 },
                 [this, source, &sheet](int row, int column, const QString& text) {
                     Q_EMIT corrected(sheet.rows.at(row - 1).index, sheet.columns.at(column), text);
                 }});
    // A form has few columns, and long labels.
    constexpr int fewColumns = 6;
    horizontalHeader()->setSectionResizeMode(sheet.columns.size() <= fewColumns ? QHeaderView::Stretch
                                                                                : QHeaderView::Interactive);
    const RowTable& first = imported->sheets->first();
    showRoles(first.sheet == index && first.layout <= Layout::ColumnPerSafeguard ? &first : nullptr);
}

/// The columns of the first sheet stand for those of its like. In a form, a label is corrected instead.
void SheetPreview::showRoles(const RowTable* table)
{
    setRowHidden(0, !table);
    setRowHeight(0, fontMetrics().height() + 16);
    for (const MappedColumn& column : table ? table->mapping.columns : QList<MappedColumn>()) {
        const int origin = table->cells->originOf(0, column.column).x();
        const QModelIndex at = model()->index(0, static_cast<int>(m_sheet->columns.indexOf(origin)));
        auto* box = qobject_cast<QComboBox*>(indexWidget(at));
        if (!box) {
            box = comboBox(Tr::tr("Column %1 is").arg(columnName(origin)), labelsOf(roles()));
            box->setMaxVisibleItems(24);
            // Or the next box would cover its arrow.
            box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
            box->view()->setMinimumWidth(box->sizeHint().width());
            box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
            setIndexWidget(at, box);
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
