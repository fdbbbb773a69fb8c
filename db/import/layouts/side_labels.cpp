#include "db/import/layouts/side_labels.h"

#include "db/import/mapping/headings.h"
#include <QRegularExpression>

namespace lopa {

const Cell* labelOf(const Sheet& sheet, const SheetRow& row)
{
    const Cell* cell = row.at(sheet.columns.value(0));
    return cell && !cell->fromAbove && cell->kind == Cell::Kind::Text ? cell : nullptr;
}

std::pair<QString, QString> labelAndValue(const QString& text)
{
    static const QRegularExpression numbered(R"(^([^\d:]+)\s(\d[\w.-]*)$)");
    if (const auto match = numbered.match(text); match.hasMatch() &&
                                                 meaningOf(match.captured(1)).has(Term::Scenario) &&
                                                 meaningOf(match.captured(1)).has(Term::Number)) {
        return {match.captured(1), match.captured(2)};
    }
    const QString label = text.section(u':', 0, 0);
    const Meaning meaning = label == text ? Meaning() : meaningOf(label);
    return meaning.known > 0 && meaning.unknown == 0 ? std::pair(label, text.section(u':', 1).trimmed())
                                                     : std::pair(text, QString());
}

bool labelsACause(const Meaning& label)
{
    return label.has(Term::Cause) &&
           !label.hasAny({Term::Basis, Term::Type, Term::Number, Term::Tag, Term::Layer, Term::Enabler,
                          Term::Derived, Term::Mitigated, Term::Total, Term::Count});
}

double sideLikeness(const Sheet& sheet)
{
    constexpr int rowsSearched = 60;
    SheetRow labels;
    bool caused = false;
    bool topped = false;
    for (const SheetRow& row : sheet.rows | std::views::take(rowsSearched)) {
        if (const Cell* cell = labelOf(sheet, row)) {
            const QString label = labelAndValue(cell->text).first;
            const Meaning meaning = meaningOf(label);
            const bool clear = meaning.known >= meaning.unknown;
            caused =
                caused || (clear && labelsACause(meaning) && (row.cells.size() > 1 || label != cell->text));
            topped = topped || (clear && meaning.hasAny({Term::Target, Term::Consequence}));
            labels.cells.push_back({label});
        }
    }
    // A form has its frequency beside its cause, under no label of its own.
    labels.cells.push_back({"Frequency"});
    return caused && topped ? headingLikeness(labels) : 0;
}

std::vector<std::span<const SheetRow>> blocksOf(const Sheet& sheet)
{
    std::vector<std::span<const SheetRow>> blocks;
    auto start = sheet.rows.begin();
    QSet<QString> top;
    bool caused = false;
    for (auto row = sheet.rows.begin(); row != sheet.rows.end(); ++row) {
        const Cell* cell = labelOf(sheet, *row);
        const Meaning label = cell ? meaningOf(labelAndValue(cell->text).first) : Meaning();
        const QString words = label.wordsBeyond({}).join(u' ');
        const bool identifies =
            label.hasAny({Term::Scenario, Term::Consequence, Term::Node}) &&
            !label.hasAny({Term::Frequency, Term::Mitigated, Term::Derived, Term::Target});
        if (caused && identifies && top.contains(words)) {
            blocks.emplace_back(start, row);
            start = row;
            top.clear();
            caused = false;
        }
        caused = caused || labelsACause(label);
        if (identifies && !caused) {
            top << words;
        }
    }
    blocks.emplace_back(start, sheet.rows.end());
    return blocks;
}

} // namespace lopa
