#pragma once

#include "core/risk/results.h"

namespace lopa {

enum class LimitSource : std::uint8_t { None, Formula, Library, Site, Fit, CodeCap };

/// A MOST or an MDT, and where it came from.
struct Limit {
    std::optional<double> days;
    LimitSource source = LimitSource::None;
    QString basis;
    bool notApplicable = false;
};

Limit mostOf(const Study& study, const Results& results, Id equipment);
Limit mdtOf(const Study& study, Id equipment);

/// As scripts see it; empty for None.
QString sourceKey(LimitSource source);
QString sourceText(LimitSource source);

} // namespace lopa
