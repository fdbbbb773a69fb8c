#pragma once

#include "core/work/progress.h"
#include "db/formats/spreadsheet/sheet.h"

#include <functional>

namespace lopa {

struct Workbook {
    std::vector<Sheet> sheets;
    QString guessedEncoding;
};

/// How much the first rows of a sheet look like what is sought. It settles the separator of delimited text.
using Likeness = std::function<double(const Sheet&)>;

/// An XLSX file or delimited text, told apart by what it holds. Throws Error.
Workbook readWorkbook(const QByteArray& bytes, const Likeness& likeness, const QString& encoding = {},
                      Progress& progress = Progress::unwatched());

} // namespace lopa
