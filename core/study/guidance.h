#pragma once

#include "core/study/scenario.h"

namespace lopa {

/// A common enabler. It has no value, since that is the site's to justify.
struct EnablerHint {
    EnablerKind kind = EnablerKind::Other;
    QString name;
    QString advice;
};

/// A common reason to exclude a safeguard, and the criterion of an IPL that it fails.
struct StockReason {
    QString text;
    Criterion fails = nullptr;
};

/// Wording that ships with the program and is offered while typing.
struct Guidance {
    QList<EnablerHint> enablers;
    QList<StockReason> exclusionReasons;
    QString libraryNotice; ///< the citation and caution that must go with the library's figures
};

} // namespace lopa
