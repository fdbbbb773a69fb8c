#include "core/edits/equipment_effects.h"

#include "core/reliability/pfd_curve.h"
#include "core/schedule/due_dates.h"
#include "core/sif/sif_design.h"
#include "core/study/operations.h"
#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

/// An adopted MDT holds for the PFD and interval that it was worked out for.
void withdrawOutdatedMdts(Draft& draft, const Study& before)
{
    for (const Id id : draft.touched(Table::Safeguards)) {
        const auto* old = before.find<Safeguard>(id);
        const auto* now = draft.study().find<Safeguard>(id);
        if (!old || !now || now->mdtBasis.isEmpty() || now->mdtBasis != old->mdtBasis) {
            continue;
        }
        if (now->mdtDays != old->mdtDays) {
            draft.edit<Safeguard>(id).mdtBasis.clear();
        } else if (now->testIntervalYears > old->testIntervalYears || now->pfd < old->pfd) {
            draft.note(Tr::tr("The MDT of %1 was adopted for other figures, and is withdrawn. Adopt it again "
                              "under Test records.")
                           .arg(now->tag));
            draft.edit<Safeguard>(id).mdtDays = {};
            draft.edit<Safeguard>(id).mdtBasis.clear();
        }
    }
}

QList<QDate> lastTestsOf(const Study& study, Id id)
{
    QList<QDate> dates;
    if (const Equipment* equipment = study.equipment(id)) {
        dates << equipment->lastTested;
        for (const TestCycle& cycle : testCyclesOf(study, *equipment)) {
            dates << cycle.last;
        }
    }
    return dates;
}

void expectSoundDates(const Study& after, const Study& before, Id id, QDate today)
{
    const Equipment& now = *after.equipment(id);
    for (const QDate date : lastTestsOf(after, id)) {
        if (date > today && !lastTestsOf(before, id).contains(date)) {
            throw Error(Tr::tr("%1 is still to come, so it cannot be the last test of %2.")
                            .arg(date.toString(Qt::ISODate), now.tag));
        }
    }
    const Equipment* old = before.equipment(id);
    const QDate due = old ? dueDate(before, *old) : QDate();
    if (const QDate next = dueDate(after, now); due.isValid() && due < today && !next.isValid()) {
        throw Error(Tr::tr("The test of %1 was due on %2, which a blank would hide. Enter the right value, "
                           "or log the test.")
                        .arg(now.tag, due.toString(Qt::ISODate)));
    }
}

bool restatesPfd(const Safeguard& old, const Safeguard& now)
{
    return now.pfd != old.pfd ||
           (folded(now.justification) != folded(old.justification) &&
            !now.justification.trimmed().isEmpty()) ||
           !std::ranges::equal(now.design, old.design, {}, &Subsystem::pfd, &Subsystem::pfd);
}

/// A stated PFD is the team's number, so it is left alone, but it goes on holding only for its own interval.
void followInterval(Draft& draft, const Safeguard& old, bool mayHavePfd)
{
    const Safeguard now = draft.study().get<Safeguard>(old.id);
    std::optional<double> holdsFor = now.pfdIntervalYears;
    if (now.pfdIntervalYears == old.pfdIntervalYears && restatesPfd(old, now)) {
        holdsFor.reset();
    } else if (!holdsFor && mayHavePfd && !now.hasEquations() &&
               now.testIntervalYears != old.testIntervalYears) {
        holdsFor = old.testIntervalYears;
    }
    if (holdsFor == now.testIntervalYears) {
        holdsFor.reset();
    }
    if (holdsFor != now.pfdIntervalYears) {
        draft.edit<Safeguard>(old.id).pfdIntervalYears = holdsFor;
    }

    if (holdsFor && now.pfd && now.testIntervalYears > std::max(holdsFor, old.testIntervalYears)) {
        const auto& tracked = draft.study().get<Safeguard>(old.id);
        draft.note(Tr::tr("%1 is tested less often, which makes its PFD %2. Take that under its error, or "
                          "give a new basis for %3.")
                       .arg(now.tag,
                            statedScientific(std::min(
                                1.0, *now.pfd * worseningAt(tracked, {tracked, {}}, *now.testIntervalYears))),
                            statedScientific(*now.pfd)));
    }
}

/// A fixed PFD goes on holding only for its own interval, and a figure that is entered anew is no longer
/// supposed.
void followSubsystems(Draft& draft, const Safeguard& old)
{
    Safeguard now = draft.study().get<Safeguard>(old.id);
    for (Subsystem& each : now.design) {
        const Subsystem* was = findById(old.design, each.id);
        if (!was) {
            continue;
        }
        each.supposed =
            each.supposed &&
            !(was->supposed && (each.beta != was->beta || each.partialCoverage != was->partialCoverage) &&
              each.vote == was->vote && each.partialIntervalYears == was->partialIntervalYears);
        const auto then = was->testIntervalYears ? was->testIntervalYears : old.testIntervalYears;
        const auto years = each.testIntervalYears ? each.testIntervalYears : now.testIntervalYears;
        if (each.pfd != was->pfd && each.pfdIntervalYears == was->pfdIntervalYears &&
            each.pfdIntervalYears < years) {
            each.pfdIntervalYears.reset();
        }
        // Where all are fixed and follow the safeguard's interval, the safeguard keeps that note itself.
        if (each.pfd && each.pfd == was->pfd && !each.pfdIntervalYears && then && years > then &&
            (now.hasEquations() || each.testIntervalYears)) {
            each.pfdIntervalYears = then;
            draft.note(Tr::tr("The fixed PFD of %1 rises with the longer interval. If it holds for that too, "
                              "say so under “PFD holds up to”.")
                           .arg(subsystemName(now, each)));
        }
    }
    if (!(now == draft.study().get<Safeguard>(old.id))) {
        draft.edit<Safeguard>(old.id) = now;
    }
}

/// The log and the bypasses name a subsystem by its name.
void followRenamedSubsystems(Draft& draft, const Safeguard& old)
{
    const Study study = draft.study();
    for (const Subsystem& was : old.design) {
        const Subsystem* now = findById(study.get<Safeguard>(old.id).design, was.id);
        if (!now || was.name.isEmpty() || now->name.isEmpty() || now->name == was.name) {
            continue;
        }
        for (const Impairment& bypass : study.all<Impairment>()) {
            if (bypass.safeguard == old.id && bypass.subsystem == was.name) {
                draft.edit<Impairment>(bypass.id).subsystem = now->name;
            }
        }
        for (const LoggedTest& test : study.all<LoggedTest>()) {
            if (test.safeguard == old.id && test.subsystem == was.name) {
                draft.edit<LoggedTest>(test.id).subsystem = now->name;
            }
        }
    }
}

} // namespace

void followEquipmentEdits(Draft& draft, const Study& before, const Results& results, QDate today)
{
    for (const Id id : draft.touched(Table::Safeguards) + draft.touched(Table::Initiators)) {
        if (draft.study().equipment(id)) {
            expectSoundDates(draft.study(), before, id, today);
        }
    }
    withdrawOutdatedMdts(draft, before);
    for (const Id id : draft.touched(Table::Safeguards)) {
        if (const auto* old = before.find<Safeguard>(id); old && draft.study().find<Safeguard>(id)) {
            if (const auto& now = draft.study().get<Safeguard>(id);
                old->toBeDetermined && now.toBeDetermined && now.pfd && now.pfd != old->pfd) {
                draft.edit<Safeguard>(id).toBeDetermined = false;
            }
            followInterval(draft, *old,
                           old->pfd || !old->design.empty() || !results.scenariosUsing(id).isEmpty());
            followSubsystems(draft, *old);
            followRenamedSubsystems(draft, *old);
        }
    }
}

} // namespace lopa
