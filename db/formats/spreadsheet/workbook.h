#pragma once

#include "core/work/progress.h"
#include "db/formats/spreadsheet/sheet.h"

#include <functional>

namespace lopa {

struct Workbook {
    std::vector<Sheet> sheets;
    QString guessedEncoding;
    bool isDocument = false; ///< its sheets are the tables of a text
};

/// How much the first rows of a sheet look like what is sought. It settles the separator of delimited text.
using Likeness = std::function<double(const Sheet&)>;

/// An XLSX, ODS or DOCX file, or delimited text, told apart by what it holds. Throws Error.
Workbook readWorkbook(const QByteArray& bytes, const Likeness& likeness, const QString& encoding = {},
                      Progress& progress = Progress::unwatched());

} // namespace lopa
