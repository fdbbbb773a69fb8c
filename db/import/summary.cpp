#include "db/import/summary.h"

#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

QString columnTitle(const RowTable& table, const MappedColumn& column)
{
    if (table.layout >= Layout::Turned && column.heading.isEmpty()) {
        return table.cells->place(0, column.column);
    }
    const QString place =
        table.layout >= Layout::Turned ? QString() : columnName(table.cells->originOf(0, column.column).x());
    return joinFilled(
        {place, column.heading.isEmpty() ? QString() : QString("“%1”").arg(shortened(column.heading, 40))},
        " ");
}

/// With %1 for what its columns are taken for.
QString layoutText(const RowTable& table)
{
    if (table.layout >= Layout::Turned) {
        return table.layout == Layout::Form ? Tr::tr("It is a form, with labels down the side, read as: %1.")
                                            : Tr::tr("It is turned, with a column for each cause: %1.");
    }
    return Tr::tr("The headings are in %1: ")
               .arg(table.cells->place(table.cells->rows.at(table.mapping.firstHeading).index).remove(u'%')) +
           "%1.";
}

bool hasWords(const QString& text)
{
    return std::ranges::count_if(text, [](QChar c) { return c.isLetter(); }) > 1;
}

/// "IPL 1", or "Consequence".
bool readsAsHeading(const QString& text)
{
    constexpr qsizetype longest = 24;
    const Meaning m = text.size() > 2 && text.size() <= longest ? meaningOf(text) : Meaning();
    return m.unknown == 0 && !m.safeguard && !m.enabler && !m.has(Term::Plant) &&
           m.hasAny({Term::Layer, Term::Cause, Term::Target, Term::Frequency, Term::Pfd, Term::Total,
                     Term::Enabler});
}

} // namespace

void describeSheets(const Workbook& workbook, ReadSheets& read)
{
    Lines& lines = read.lines;
    QStringList described;
    std::array<QStringList, 2> unused;
    QStringList sheets;
    for (const RowTable& table : read.tables) {
        if (read.leftOut.contains(table.sheet)) {
            continue;
        }
        QStringList mapped;
        for (const MappedColumn& each : table.mapping.columns) {
            const QString name = columnTitle(table, each);
            if (isUnread(each.role)) {
                unused.at(static_cast<size_t>(each.role)) << name;
            } else if (table.layout == Layout::Form) {
                mapped << roles().at(static_cast<int>(each.role)).label.toLower();
                mapped.removeDuplicates();
            } else {
                mapped << name + " → " + roles().at(static_cast<int>(each.role)).key +
                              (each.chosen ? Tr::tr(" (your choice)") : QString());
            }
        }
        sheets << workbook.sheets[table.sheet].name;
        if (described.isEmpty() ||
            (table.layout == Layout::Rows && !described.back().endsWith(mapped.join(", ") + u'.'))) {
            described << layoutText(table).arg(mapped.join(", "));
        }
    }
    sheets.removeDuplicates();
    if (sheets.size() > 1) {
        described << Tr::tr("These have one layout, and are all read: %1.").arg(firstFew(sheets, 40));
    }
    lines.guessed = described + lines.guessed;
    if (!workbook.guessedEncoding.isEmpty()) {
        lines.guessed << Tr::tr("The text is in the code page %1.").arg(workbook.guessedEncoding);
    }
    if (lines.hazop) {
        lines.guessed << Tr::tr("With no PFD and no target, it is a HAZOP: causes are grouped under their "
                                "consequence, and safeguards arrive undecided.");
    }
    if (workbook.isDocument) {
        lines.left << Tr::tr("The text between the tables is not read, but for its headings.");
    }
    const std::array fates{Tr::tr("These columns count for nothing, and go to the notes: %1."),
                           Tr::tr("These columns are left out: %1.")};
    for (size_t i = 0; i < unused.size(); ++i) {
        unused.at(i).removeDuplicates();
        if (!unused.at(i).isEmpty()) {
            lines.left.prepend(fates.at(i).arg(firstFew(unused.at(i), 60)));
        }
    }
}

QList<Problem> nonsenseIn(const Lines& read)
{
    constexpr qsizetype enough = 300;
    const auto sample = read.lines | std::views::take(enough);
    const auto mostly = [&sample](auto holds) {
        return 2 * std::ranges::count_if(sample, holds) > std::ranges::ssize(sample);
    };
    QStringList faults;
    if (read.lines.empty()) {
        faults << Tr::tr("No row gave a scenario.");
    }
    if (mostly([](const Line& line) { return !hasWords(line.scenario.consequence); })) {
        faults << Tr::tr("Most rows have no consequence in words.");
    }
    if (mostly([](const Line& line) { return !hasWords(line.cause.description); })) {
        faults << Tr::tr("Most rows have no cause in words.");
    }
    if (const auto line = std::ranges::find_if(sample,
                                               [](const Line& each) {
                                                   return readsAsHeading(each.scenario.number) ||
                                                          readsAsHeading(each.scenario.consequence);
                                               });
        line != sample.end()) {
        faults << Tr::tr("A scenario is named “%1”, which reads as a heading.")
                      .arg(readsAsHeading(line->scenario.number) ? line->scenario.number
                                                                 : line->scenario.consequence);
    }
    if (const auto* table = read.lines.empty() ? nullptr : read.lines.front().table; table && read.hazop) {
        if (!table->mapping.first(Role::LayerText) && !table->mapping.first(Role::LayerTag)) {
            faults << Tr::tr("No column reads as the safeguards.");
        }
    }
    QList<Problem> problems;
    for (const QString& fault : std::as_const(faults)) {
        problems.append(
            {{},
             Tr::tr("%1 The file may have been misread: check what each column is taken for.").arg(fault)});
    }
    return problems;
}

} // namespace lopa
