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

void Composition::sheets(qsizetype count, const std::function<QString(qsizetype)>& titleOf,
                         const std::function<void(Composition&, qsizetype)>& add)
{
    constexpr qsizetype together = 50;
    for (qsizetype from = 0; from < count; from += together) {
        const qsizetype to = std::min(count, from + together);
        Later later{.compose = [add, from, to](Composition& into) {
            for (qsizetype i = from; i < to; ++i) {
                add(into, i);
            }
        }};
        // The first follows whatever is on its page.
        if (from == 0) {
            later.compose(*this);
            continue;
        }
        for (qsizetype i = from; i < to; ++i) {
            later.titles << titleOf(i);
        }
        blocks.emplace_back(std::move(later));
    }
}

void Composition::composeAll(Progress& progress)
{
    std::vector<Block> given = std::exchange(blocks, {});
    for (qint64 i = 0; i < std::ssize(given); ++i) {
        progress.step(i, std::ssize(given));
        if (const auto* later = std::get_if<Later>(&given[i])) {
            later->compose(*this);
        } else {
            blocks.push_back(std::move(given[i]));
        }
    }
}

} // namespace lopa
