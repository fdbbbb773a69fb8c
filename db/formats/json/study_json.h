#pragma once

#include "core/change/history.h"
#include "core/edits/adoption.h"

namespace lopa {

inline constexpr int jsonFormatVersion = 1;

/// Reads and validates a study. Unknown keys add warnings. Throws Error, starting with the place.
StudyFile readStudyJson(const QByteArray& bytes, QStringList& warnings);

/// The same study always gives the same bytes.
QByteArray studyJson(const StudyFile& file);

/// Reads a company library, or takes one from a study.
CompanyLibrary readLibraryJson(const QByteArray& bytes, QStringList& warnings);

/// The study's library, criteria and rules, and nothing else.
QByteArray libraryJson(const Study& study);

} // namespace lopa
