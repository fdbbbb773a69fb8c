#pragma once

#include "db/formats/spreadsheet/sheet.h"

namespace lopa {

/// As much of a workbook's number format as tells a date from a number, and how many figures it prints.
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
};

} // namespace lopa
