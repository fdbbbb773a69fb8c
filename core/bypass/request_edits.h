#pragma once

#include "core/bypass/verdict.h"
#include "core/change/draft.h"

namespace lopa {

// The life of a bypass or a deferral. Each step throws Error if it is not allowed.

bool mayCancel(const Impairment& impairment, const QDateTime& now);
bool mayRecordAsHappened(const Impairment& impairment);
/// What was approved is not edited afterwards.
bool mayEdit(const Impairment& impairment, RecordMember member);

/// Returns the new record's id.
Id fileRequest(Draft& draft, Impairment request, const QString& author);
/// Throws Error if it has none. Only a bypass that has already happened is filed without.
void expectReason(const Impairment& request);

struct Approval {
    QString approver;
    QString moc;
    QString assessment;
    QString measures; ///< for a request that has none yet
};

/// Judges a request, or one that is in force with a later end, as things now stand. Throws Error if it cannot
/// be approved.
Judgement judgeForApproval(const Situation& situation, const Impairment& request);
/// Throws Error if this is who asked for it.
void expectOtherApprover(const Impairment& request, const QString& approver);
void approve(Draft& draft, const Situation& situation, Id impairment, const Approval& approval);
/// The record as it would be with a later end.
Impairment extended(const Impairment& impairment, const QDateTime& end);
void extend(Draft& draft, const Situation& situation, Id impairment, const QDateTime& end,
            const Approval& approval);

/// A bypass that went ahead with no approval counts like any other, stays open until it is closed, and is
/// marked as a breach.
void recordAsHappened(Draft& draft, const Situation& situation, Id bypass);
/// Who put a bypassed layer back, and whether it was tested then.
struct Restoration {
    QString by;
    bool tested = false;
};

/// Throws Error unless it can have ended at that time.
void expectClosable(const Impairment& impairment, const QDateTime& when, const QDateTime& now);
/// One that is closed after its end is a breach. A bypass needs its restoration.
void closeImpairment(Draft& draft, Id impairment, const QDateTime& when, const QDateTime& now,
                     const Restoration& restoration = {});
/// `status` is Rejected or Cancelled. What has begun can only be closed.
void withdraw(Draft& draft, Id impairment, ImpairmentStatus status, const QString& why, const QDateTime& now);

} // namespace lopa
