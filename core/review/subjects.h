#pragma once

#include "core/analysis/exclusions.h"

namespace lopa {

struct Comment;

/// What a comment is on, in terms that outlast a trip through a review copy.
struct Subject {
    QString scenario; ///< its number; empty for the study as a whole
    QString consequence;
    QString about;  ///< for an exclusion
    QString digest; ///< it differs once the subject has changed
};

/// Its digest takes in its equipment, its library entries and its gap.
Subject subjectOf(const Study& study, const Scenario& scenario);
Subject subjectOf(const Study& study, const Exclusion& exclusion);
/// Of its node and its causes' words. Every digest of the scenario ends with it, so that a reworded one is
/// still known.
QString outlineDigestOf(const Scenario& scenario);

/// Whether the scenario, or one of its exclusions, is still as the digest has it.
bool stillHas(const Study& study, const Scenario& scenario, const QString& digest);
bool hasChangedSince(const Study& study, const Comment& comment);

/// "Open · Reviewer · 2027-03-01 08:00", and whether its subject has changed.
QString particularsOf(const Study& study, const Comment& comment);

/// A short digest of a text, however it is spaced.
QString digestOf(const QString& text);

} // namespace lopa
