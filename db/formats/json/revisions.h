#pragma once

#include "core/change/history.h"

namespace lopa {

/// The file as it was when the named revision was issued. Throws Error, listing the revisions.
StudyFile revisionOf(const StudyFile& file, const QString& name);

/// Which issue of a study a document shows.
struct Edition {
    QString text; ///< "Revision A, issued 2027-01-04", or "Draft of 2027-02-01, after revision A"
    bool issued = false;
};

Edition editionOf(const StudyFile& file, QDate today);

} // namespace lopa
