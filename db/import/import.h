#pragma once

#include "db/formats/spreadsheet/workbook.h"
#include "db/import/assembly/hazop.h"
#include "db/import/ledger.h"
#include "db/import/rows/cell_values.h"

namespace lopa {

/// The user's answers to what a file leaves open. Whatever is unset is guessed, or reported.
struct ImportChoices {
    QString sheet;
    QString encoding;
    MappingChoices mapping;
    std::optional<CreditStyle> credits;
    DecimalMark decimalMark = DecimalMark::Unknown;
    SeverityChoices severities;
    RowChoices rows;
    /// Whether the study is a blank one, which takes the file's title, criteria and rules.
    bool intoNewStudy = true;
    QString author;
};

/// A file that has been read, but not yet understood.
struct ImportSource {
    QString name;
    Workbook workbook;
    std::optional<Lines> openPha;
};

/// Whether it is a spreadsheet, a document or an Open-PHA study, readable or not: by its name, or else by
/// what it holds.
bool isForImport(const QString& path);
/// Throws Error.
ImportSource readImportSource(const QString& name, const QByteArray& bytes, const QString& encoding = {},
                              Progress& progress = Progress::unwatched());

struct Imported {
    int sheet = -1;
    Mapping mapping;                          ///< that sheet's
    std::shared_ptr<const ReadSheets> sheets; ///< null for Open-PHA. It may point into the source
    Ledger ledger;
    QList<GuessMade> guesses;
    std::shared_ptr<const Lines> lines; ///< the candidates point into these
    QList<Candidate> candidates;        ///< empty unless there are rows to choose among
    QStringList severities;
    bool severitiesUnsettled = false;
    QList<Problem> problems;
    QList<Problem> differences;
    /// What was read, guessed and left, a line each.
    QStringList summary;
    /// Why nothing can be imported as it stands; then the draft is untouched.
    QString refusal;
};

/// Adds the source to the draft. Throws Error for a choice that does not fit the file.
Imported importInto(Draft& draft, const ImportSource& source, const ImportChoices& choices,
                    Progress& progress = Progress::unwatched());

} // namespace lopa
