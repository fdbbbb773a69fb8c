#pragma once

#include <QDate>
#include <optional>

namespace lopa {

/// Reads a table's dates. One that can be read only one way settles the order of day and month for the rest.
class TableDates {
public:
    void learnFrom(const QString& text);

    /// Invalid for a blank. Throws Error.
    QDate read(const QString& text) const;

private:
    std::optional<bool> m_dayFirst;
};

} // namespace lopa
