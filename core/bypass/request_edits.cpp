#include "core/bypass/request_edits.h"

#include "core/bypass/permit_terms.h"
#include "core/schedule/schedule.h"
#include "core/schema/choices.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

void expectStatus(const Impairment& impairment, ImpairmentStatus status)
{
    if (impairment.status != status) {
        throw Error(Tr::tr("It is %1, and this is for one that is %2.")
                        .arg(labelOf(impairment.status).toLower(), labelOf(status).toLower()));
    }
}

QString needed(const QString& text, const QString& refusal)
{
    if (text.trimmed().isEmpty()) {
        throw Error(refusal);
    }
    return text.trimmed();
}

void markBreach(Draft& draft, Impairment& impairment, const QString& what)
{
    impairment.breach = true;
    impairment.outcome = joinFilled({impairment.outcome, what}, "\n");
    draft.note(Tr::tr("It is marked as a breach. %1").arg(what));
}

void sign(Impairment& impairment, const Situation& situation, const Approval& approval)
{
    const Judgement judgement = judgeForApproval(situation, impairment);
    if (judgement.verdict == Verdict::NeedsAssessment) {
        impairment.assessment =
            needed(saysNotApplicable(approval.assessment) ? QString() : approval.assessment,
                   Tr::tr("It needs a risk assessment: give the reference to it."));
    }
    impairment.moc = needed(approval.moc, Tr::tr("An approval needs its change number."));
    impairment.approvedBy = needed(approval.approver, Tr::tr("An approval needs the approver's name."));
    expectOtherApprover(impairment, impairment.approvedBy);
    if (impairment.isBypass() && impairment.measures.trimmed().isEmpty()) {
        impairment.measures =
            needed(approval.measures, Tr::tr("A bypass is approved only with compensating measures."));
    }
    impairment.approvedOn = situation.now;
    impairment.status = ImpairmentStatus::Approved;
    impairment.basis = judgementText(impairment, judgement);
}

} // namespace

bool mayCancel(const Impairment& impairment, const QDateTime& now)
{
    return !impairment.breach &&
           (impairment.status == ImpairmentStatus::Requested ||
            (impairment.status == ImpairmentStatus::Approved && impairment.start > now));
}

bool mayRecordAsHappened(const Impairment& impairment)
{
    return impairment.isBypass() && !impairment.counts();
}

bool mayEdit(const Impairment& impairment, RecordMember member)
{
    const bool requested = impairment.status == ImpairmentStatus::Requested;
    if (member == &Impairment::start) {
        return requested && impairment.isBypass();
    }
    if (member == &Impairment::reason || member == &Impairment::measures || member == &Impairment::moc) {
        return requested || impairment.breach;
    }
    return member == &Impairment::end && requested;
}

void expectReason(const Impairment& request)
{
    needed(request.reason, Tr::tr("A request needs its reason."));
}

Id fileRequest(Draft& draft, Impairment request, const QString& author)
{
    request.status = ImpairmentStatus::Requested;
    request.requestedBy = author;
    request.number = nextPermitNumber(draft.study());
    return draft.insert(request).id;
}

Judgement judgeForApproval(const Situation& situation, const Impairment& request)
{
    Judgement judgement = judge(situation, request);
    if (judgement.verdict == Verdict::Refused) {
        throw Error(
            Tr::tr("It is refused, and cannot be approved. %1").arg(judgement.reasons.front().message));
    }
    if (request.isBypass() ? request.end <= situation.now : request.end.date() < situation.now.date()) {
        throw Error(request.isBypass()
                        ? Tr::tr("Its end has passed. If it took place, record it as having happened.")
                        : Tr::tr("Its date has passed."));
    }
    if (!request.isBypass() && judgement.due.isValid() && request.start.isValid() &&
        request.start.date() != judgement.due) {
        throw Error(Tr::tr("The test is now due on %1, so this deferral is out of date. Make a new request.")
                        .arg(judgement.due.toString(Qt::ISODate)));
    }
    return judgement;
}

void expectOtherApprover(const Impairment& request, const QString& approver)
{
    if (request.isBypass() && sameTag(approver, request.requestedBy)) {
        throw Error(
            Tr::tr("%1 asked for this bypass, so someone else must approve it.").arg(request.requestedBy));
    }
}

void approve(Draft& draft, const Situation& situation, Id impairment, const Approval& approval)
{
    auto& edited = draft.edit<Impairment>(impairment);
    expectStatus(edited, ImpairmentStatus::Requested);
    needed(edited.reason, Tr::tr("Give the request its reason first."));
    sign(edited, situation, approval);
    // A request from "now" takes a while to reach its approver.
    constexpr qint64 graceSeconds = 3600;
    if (edited.isBypass() && edited.start.secsTo(situation.now) > graceSeconds) {
        markBreach(draft, edited,
                   Tr::tr("It was approved only after its start, %1.").arg(momentText(edited.start)));
    }
}

Impairment extended(const Impairment& impairment, const QDateTime& end)
{
    expectStatus(impairment, ImpairmentStatus::Approved);
    if (impairment.end.isValid() && end <= impairment.end) {
        throw Error(
            Tr::tr("%1 is not after its present end, %2.").arg(momentText(end), momentText(impairment.end)));
    }
    Impairment longer = impairment;
    longer.end = end;
    return longer;
}

void extend(Draft& draft, const Situation& situation, Id impairment, const QDateTime& end,
            const Approval& approval)
{
    auto& edited = draft.edit<Impairment>(impairment);
    if (hasLapsed(edited, situation.now)) {
        markBreach(draft, edited,
                   Tr::tr("It ran past its end of %1 before it was extended.").arg(momentText(edited.end)));
    }
    edited = extended(edited, end);
    sign(edited, situation, approval);
}

void recordAsHappened(Draft& draft, const Situation& situation, Id bypass)
{
    auto& edited = draft.edit<Impairment>(bypass);
    if (!mayRecordAsHappened(edited)) {
        throw Error(Tr::tr("This is for a bypass that went ahead without approval."));
    }
    if (edited.start > situation.now) {
        throw Error(Tr::tr("It starts at %1, so it has not happened yet.").arg(momentText(edited.start)));
    }
    edited.basis = judgementText(edited, judge(situation, edited));
    // Only someone who has seen it can say that the layer is back.
    edited.status = ImpairmentStatus::Approved;
    edited.approvedBy.clear();
    edited.approvedOn = {};
    markBreach(draft, edited, Tr::tr("It went ahead without approval."));
    draft.note(Tr::tr("It counts as out of service until it is closed."));
}

void expectClosable(const Impairment& impairment, const QDateTime& when, const QDateTime& now)
{
    expectStatus(impairment, ImpairmentStatus::Approved);
    if (when > now) {
        throw Error(Tr::tr("%1 is still to come. Close it once it has ended.").arg(momentText(when)));
    }
    if (impairment.isBypass() && impairment.start > now) {
        throw Error(Tr::tr("It does not start until %1. If it is no longer wanted, cancel it.")
                        .arg(momentText(impairment.start)));
    }
    if (impairment.isBypass() && impairment.start.isValid() && when < impairment.start) {
        throw Error(Tr::tr("%1 is before its start, %2. If it never took place, close it at its start.")
                        .arg(momentText(when), momentText(impairment.start)));
    }
}

void closeImpairment(Draft& draft, Id impairment, const QDateTime& when, const QDateTime& now,
                     const Restoration& restoration)
{
    auto& edited = draft.edit<Impairment>(impairment);
    expectClosable(edited, when, now);
    if (edited.isBypass()) {
        edited.restoredBy = needed(restoration.by, Tr::tr("Say who put it back in service."));
        edited.testedAfter = restoration.tested;
        draft.note(restoration.tested ? QString()
                                      : Tr::tr("It is recorded as back in service without a test."));
    }
    if (hasLapsed(edited, when)) {
        markBreach(draft, edited, Tr::tr("It ran past its end of %1.").arg(momentText(edited.end)));
    }
    // A test that is done before it is due has not slipped, and must not count against the next deferral.
    const bool unused = edited.start.isValid() && when < edited.start;
    edited.status = unused ? ImpairmentStatus::Cancelled : ImpairmentStatus::Closed;
    edited.end = unused ? edited.end : when;
}

void withdraw(Draft& draft, Id impairment, ImpairmentStatus status, const QString& why, const QDateTime& now)
{
    auto& edited = draft.edit<Impairment>(impairment);
    if (edited.breach) {
        throw Error(Tr::tr("A breach stays on record. Close it once it has ended."));
    }
    if (edited.status == ImpairmentStatus::Approved && !mayCancel(edited, now)) {
        throw Error(
            Tr::tr("It has begun, so it can only be closed. If it never took place, close it at its start."));
    }
    if (status == ImpairmentStatus::Rejected || edited.status != ImpairmentStatus::Approved) {
        expectStatus(edited, ImpairmentStatus::Requested);
    }
    edited.outcome = needed(why, Tr::tr("Give the reason."));
    edited.status = status;
}

} // namespace lopa
