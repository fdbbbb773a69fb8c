#pragma once

#include "db/formats/spreadsheet/sheet.h"

namespace lopa {

/// As much of a workbook's number format as tells a date from a number, how many figures it prints, and what
/// words it adds.
class NumberStyle {
public:
    NumberStyle() = default;
    explicit NumberStyle(const QString& code);
    /// One of those that every workbook has without stating it (ECMA-376 part 1, 18.8.30).
    static NumberStyle builtIn(int id);

    Cell cellOf(double value, bool from1904) const;

private:
    enum class Form : std::uint8_t { General, Fixed, Scientific, Percent, Date };

    Form m_form = Form::General;
    int m_decimals = 0;
    QString m_before; ///< words that it prints beside the number
    QString m_after;
};

/// A number that is shown with words, as in "0.1 per month", is text: they are part of what it says.
Cell numberAmongWords(const QString& before, double value, const QString& after);

} // namespace lopa
