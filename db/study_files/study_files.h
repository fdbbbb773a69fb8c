#pragma once

#include "core/change/history.h"
#include "core/edits/adoption.h"
#include "core/work/progress.h"
#include "db/formats/json/revisions.h"
#include "db/store/database_reader.h"

namespace lopa {

struct ImportChoices;
struct Imported;

// Studies in any format, told by the file's extension. Errors and warnings start with the file's name.

/// Whether this is a .lopa file, the one kind that is edited in place.
bool isWorkingFile(const QString& path);

/// Never changes the file.
StudyFile readStudyFile(const QString& path, QStringList& warnings, Reading reading = Reading::Everything);

/// What the user can do about an import, in the terms of whatever asked for it.
using ImportAdvice = QStringList (*)(const Imported&, const ImportChoices&);

/// A spreadsheet or an Open-PHA file, added to `into`, or else to a blank study. The warnings end with a
/// summary.
Study importStudy(const QString& path, ImportChoices choices, const Study* into, QStringList& warnings,
                  ImportAdvice advise);

/// As .lopa, .json, .csv or .xlsx. Replaces any file at the path, atomically. A study that is replaced goes
/// to the backups first.
void writeStudyFile(const QString& path, const StudyFile& file, Progress& progress = Progress::unwatched());
/// With its history telling of any work that it lacks, as it does once it is written.
StudyFile withLackOnRecord(StudyFile file);

QString changedOutsideText();
QString lackedWorkText(const LackedWork& work);
/// Why its figures cannot be trusted, a sentence or two for each reason. See expectTrusted.
QStringList doubtsAbout(const StudyFile& file);

/// From a library file, or from another study.
CompanyLibrary readCompanyLibrary(const QString& path, QStringList& warnings);
void writeCompanyLibrary(const QString& path, const Study& study);

} // namespace lopa
