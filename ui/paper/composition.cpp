#include "ui/paper/composition.h"

namespace lopa {

Composition::Row Composition::Grid::headings() const
{
    Row titles;
    for (const Column& column : columns) {
        titles.append({.text = column.title, .bold = true, .numeric = column.numeric});
    }
    return columns.front().title.isEmpty() ? Row() : titles;
}

void Composition::chapter(const QString& text, bool newPage)
{
    blocks.emplace_back(Title{QString::number(++m_chapters) + "  " + text, text, false, newPage});
}

void Composition::paragraph(const QString& text, Tone tone)
{
    if (!text.isEmpty()) {
        blocks.emplace_back(Paragraph{text, tone});
    }
}

Composition::Grid* Composition::table(const QList<Column>& columns, QList<Row> rows, int leastLines)
{
    for (Row& row : rows) {
        if (row.size() == 1) {
            continue;
        }
        row.resize(columns.size());
        for (qsizetype i = 0; i < row.size(); ++i) {
            row[i].numeric = columns[i].numeric;
        }
    }
    return rows.isEmpty() ? nullptr
                          : &std::get<Grid>(blocks.emplace_back(Grid{columns, std::move(rows), leastLines}));
}

void Composition::facts(const Facts& facts)
{
    QList<Row> rows;
    for (const auto& [label, value] : facts) {
        if (!value.isEmpty()) {
            rows.append({{.text = label, .tone = Tone::Muted}, {value}});
        }
    }
    table({{{}, 1}, {{}, 3.4}}, rows);
}

void Composition::picture(const QString& name, double heightInLines, Paint paint)
{
    blocks.emplace_back(Picture{name, heightInLines, std::move(paint)});
}

} // namespace lopa
