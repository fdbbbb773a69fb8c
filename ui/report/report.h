#pragma once

#include "core/change/history.h"
#include "core/checks/findings.h"
#include "core/work/progress.h"
#include "ui/paper/composition.h"

namespace lopa {

/// All that a report is made from. It is a copy, so the study can change while the report is written.
struct ReportSource {
    /// Works out the results and the findings.
    ReportSource(StudyFile from, ReportChoices chosen);
    ReportSource(StudyFile from, ReportChoices chosen, Results known, Findings found);

    StudyFile file;
    ReportChoices choices;
    Results results;
    Findings findings;
};

/// Throws Error if no section is chosen.
Composition composeReport(const ReportSource& source, Progress& progress, bool forReview = false);
/// A PDF, a Word document or a review copy, by the extension; whole or not at all. Throws Error, naming the
/// file.
void writeReport(const QString& path, const ReportSource& source, Progress& progress = Progress::unwatched());

/// The safety requirements specification of these SIFs, or with none of all, as a document of its own.
void writeSpecification(const QString& path, const ReportSource& source, IdList sifs,
                        Progress& progress = Progress::unwatched());

/// In red, why the file's figures cannot be trusted. Nothing if they can.
void addDoubts(Composition& report, const StudyFile& file);

} // namespace lopa
