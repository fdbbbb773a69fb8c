#include "core/bypass/verdict.h"

#include "core/reliability/most.h"
#include "core/risk/exposure.h"
#include "core/schedule/same_tag_equipment.h"
#include "core/schedule/schedule.h"
#include "core/schema/choices.h"
#include "core/sif/tolerance.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

constexpr double secondsPerDay = 86400;
constexpr double longestDays = 1e6;

double daysBetween(const QDateTime& from, const QDateTime& to)
{
    return static_cast<double>(from.secsTo(to)) / secondsPerDay;
}

/// Down to the minute, so that an end typed as it is shown is allowed.
QDateTime afterDays(const QDateTime& start, double days)
{
    return start.addSecs(
        static_cast<qint64>(std::min(days, longestDays) * secondsPerDay / 60 * (1 + relativeTolerance)) * 60);
}

class Judge {
public:
    Judge(const Situation& situation, const Impairment& request)
        : m_situation(situation), m_study(situation.study), m_request(request),
          m_equipment(*m_study.equipment(request.equipment()))
    {
        for (const Id id : std::as_const(m_scenarios)) {
            for (const Id other : equipmentOf(m_study.get<Scenario>(id))) {
                m_shared[m_twins.of(other)] << m_study.get<Scenario>(id).number;
            }
        }
        m_shared.remove(m_own);
        for (const Impairment& other : m_study.all<Impairment>()) {
            if (other.counts() && other.id != request.id) {
                m_others << &other;
            }
        }
    }

    Judgement run() &&
    {
        if (m_request.isBypass()) {
            m_outOfService << m_twins.rolesOf(m_own);
            joinBypasses();
            checkMost();
            countBypasses();
        } else {
            checkMdt();
            countDeferrals();
        }
        checkOverlaps();
        checkScenarios();
        std::ranges::stable_sort(m_judgement.reasons, {}, &Reason::ground);
        if (m_request.isBypass() && m_judgement.latest <= m_request.start) {
            m_judgement.latest = {};
        }
        return std::move(m_judgement);
    }

private:
    /// Each ground is given once, with a sentence for each time that it applies.
    void object(Ground ground, const QString& message)
    {
        QList<Reason>& reasons = m_judgement.reasons;
        if (const auto given = std::ranges::find(reasons, ground, &Reason::ground); given != reasons.end()) {
            given->message += u' ' + message;
        } else {
            reasons.append({ground, message});
        }
        m_judgement.verdict =
            std::max(m_judgement.verdict,
                     ground == Ground::Simultaneous ? Verdict::Refused : Verdict::NeedsAssessment);
    }

    /// An invalid time is before any other, so it leaves no end allowed.
    void mustEndBy(const QDateTime& time)
    {
        if (m_request.isBypass()) {
            m_judgement.latest = time.isValid() && m_judgement.latest.isValid()
                                     ? std::min(m_judgement.latest, time)
                                     : QDateTime();
        }
    }

    Id subjectOf(const Impairment& impairment) const { return m_twins.of(impairment.equipment()); }
    bool isSafeguard(Id equipment) const { return m_study.find<Safeguard>(equipment) != nullptr; }
    QString tagOf(const Impairment& other) const { return m_study.equipment(other.equipment())->tag; }

    /// Two bypasses end to end are one long one, or MOST could be got round by asking twice.
    void joinBypasses()
    {
        for (bool grown = true; grown;) {
            const Span before = m_out;
            for (const Impairment* other : std::as_const(m_others)) {
                const Span span = spanOf(*other, m_situation.now);
                if (!other->isBypass() || subjectOf(*other) != m_own ||
                    !span.overlaps({m_out.from.addSecs(-1), m_out.to.addSecs(1)})) {
                    continue;
                }
                if (!span.from.isValid() || (!span.to.isValid() && !other->end.isValid())) {
                    m_unbounded = other;
                } else {
                    m_out = {std::min(m_out.from, span.from), std::max(m_out.to, span.to)};
                }
            }
            grown = m_out.from != before.from || m_out.to != before.to;
        }
    }

    void checkMost()
    {
        const Limit& limit = m_judgement.limit = mostOf(m_study, m_situation.results, m_equipment.id);
        if (!limit.days) {
            object(Ground::NoMost, Tr::tr("%1 has no MOST. %2.").arg(m_equipment.tag, limit.basis));
            return;
        }
        if (m_unbounded) {
            object(Ground::OverMost, Tr::tr("This adjoins a bypass of %1 whose length is not known (%2).")
                                         .arg(m_equipment.tag, periodText(*m_unbounded)));
            return;
        }
        m_judgement.latest = afterDays(m_out.from, *limit.days);
        if (!atMost(daysBetween(m_out.from, m_out.to), *limit.days)) {
            const bool joined = m_out.from != m_request.start || m_out.to != m_request.end;
            object(Ground::OverMost,
                   (joined ? Tr::tr("With the bypass that this one adjoins, %1 would be out for %2, which is "
                                    "longer than its MOST of %3.")
                           : Tr::tr("%1 would be out for %2, which is longer than its MOST of %3."))
                       .arg(m_equipment.tag, lengthText(m_out.from, m_out.to), daysText(*limit.days)));
        }
    }

    void countBypasses()
    {
        const Rules& rules = m_study.rules();
        const double years = windowYears(rules.countWindow.value_or(rules.mostWindow), m_equipment);
        const QString window = quantityText(years, Quantity::Years);
        QStringList own;
        for (const Impairment* other : std::as_const(m_others)) {
            if (!other->isBypass() ||
                (other->start.isValid() &&
                 atLeast(std::abs(daysBetween(other->start, m_request.start)), years * daysPerYear))) {
                continue;
            }
            const QString date =
                other->start.isValid() ? other->start.date().toString(Qt::ISODate) : Tr::tr("no date");
            if (subjectOf(*other) == m_own) {
                own << date;
            } else if (rules.oneBypassPerScenario && isSafeguard(subjectOf(*other)) &&
                       m_shared.contains(subjectOf(*other))) {
                object(Ground::ScenarioCount,
                       Tr::tr("%1, also in scenario %2, has a bypass (%3) less than %4 from this one, and "
                              "the site allows one per scenario.")
                           .arg(tagOf(*other), firstFew(m_shared[subjectOf(*other)]), date, window));
            }
        }
        if (own.size() >= rules.bypassesPerWindow) {
            object(Ground::Count,
                   Tr::tr("%1 already has %2 less than %3 from this one%4, and the site allows %5 in all.")
                       .arg(m_equipment.tag, counted(own.size(), Tr::tr("%1 bypass"), Tr::tr("%1 bypasses")),
                            window, own.isEmpty() ? QString() : " (" + firstFew(own) + u')',
                            QString::number(rules.bypassesPerWindow)));
        }
    }

    void checkMdt()
    {
        const Limit& limit = m_judgement.limit = mdtOf(m_study, m_equipment.id);
        const QDate due = m_judgement.due = dueDate(m_equipment);
        if (!limit.days) {
            object(Ground::NoMdt, Tr::tr("%1 has no MDT. %2.").arg(m_equipment.tag, limit.basis));
        }
        if (!due.isValid()) {
            object(Ground::NoDueDate,
                   (m_equipment.testIntervalYears ? Tr::tr("%1 has no last test, so no test is due.")
                                                  : Tr::tr("%1 has no test interval, so no test is due."))
                       .arg(m_equipment.tag));
        }
        if (m_equipment.lastTested > m_situation.now.date()) {
            object(Ground::NoDueDate,
                   Tr::tr("The last test of %1 is dated %2, which is still to come.")
                       .arg(m_equipment.tag, m_equipment.lastTested.toString(Qt::ISODate)));
        }
        if (!limit.days || !due.isValid()) {
            return;
        }
        m_judgement.latest = midnightOf(afterDays(midnightOf(due), *limit.days).date());
        if (m_request.end.date() > m_judgement.latest.date()) {
            object(
                Ground::OverMdt,
                Tr::tr("The test of %1 would be %2 late, which is more than its MDT of %3.")
                    .arg(m_equipment.tag, lengthText(midnightOf(due), m_request.end), daysText(*limit.days)));
        }
    }

    void countDeferrals()
    {
        const int intervals = m_study.rules().intervalsPerDeferral;
        for (const Impairment* other : std::as_const(m_others)) {
            if (other->isBypass() || subjectOf(*other) != m_own || !m_judgement.due.isValid() ||
                intervals == 0) {
                continue;
            }
            if (!other->start.isValid() ||
                afterInterval(other->start.date(), intervals * *m_equipment.testIntervalYears) >
                    m_judgement.due) {
                object(Ground::Count,
                       Tr::tr("%1 already has a deferral (%2) less than %3 from this due date.")
                           .arg(m_equipment.tag, periodText(*other),
                                counted(intervals, Tr::tr("%1 interval"), Tr::tr("%1 intervals"))));
            }
        }
    }

    void checkOverlaps()
    {
        const Span own = m_request.isBypass()
                             ? Span{m_request.start, m_request.end}
                             : Span{m_judgement.due.isValid() ? midnightOf(m_judgement.due) : m_situation.now,
                                    midnightOf(m_request.end.date().addDays(1))};
        for (const Impairment* other : std::as_const(m_others)) {
            if (!m_shared.contains(subjectOf(*other)) || (!m_request.isBypass() && !other->isBypass())) {
                continue;
            }
            const Span span = spanOf(*other, m_situation.now);
            if (span.overlaps({own.from, {}})) {
                mustEndBy(span.from);
            }
            if (!span.overlaps(own)) {
                continue;
            }
            if (other->isBypass()) {
                m_outOfService << m_twins.rolesOf(other->equipment());
            }
            const bool twoLayersOut = m_request.isBypass() && other->isBypass() && isSafeguard(m_own) &&
                                      isSafeguard(subjectOf(*other));
            const QString period = isOverrun(*other, m_situation.now)
                                       ? Tr::tr("%1, and not yet closed").arg(periodText(*other))
                                       : periodText(*other);
            object(
                twoLayersOut ? Ground::Simultaneous : Ground::OtherImpairment,
                (other->isBypass()
                     ? Tr::tr("%1 is bypassed at the same time (%2), and both are in scenario %3.")
                     : Tr::tr(
                           "The test of %1 is deferred at the same time (%2), and both are in scenario %3."))
                    .arg(tagOf(*other), period, firstFew(m_shared[subjectOf(*other)])));
        }
    }

    /// Returns the gap averaged over MOST's window, if the scenario is met now and that is too large.
    std::optional<double> weighBypass(const Scenario& scenario, Affected& affected)
    {
        const ScenarioResult& usual = m_situation.results.of(scenario.id);
        const ScenarioResult during = assessWithout(m_study, scenario, {m_own});
        const double days = daysBetween(m_request.start, m_request.end);
        const double windowDays = windowYears(m_study.rules().mostWindow, m_equipment) * daysPerYear;
        affected.gapDuring = during.gap;
        affected.gapYearAverage = averageGap(usual, during, days / daysPerYear);
        if (usual.status != Status::Met) {
            return std::nullopt;
        }
        for (const ReceptorResult& each : usual.receptors) {
            if (const double out = during.of(each.receptor)->gap.value_or(HUGE_VAL);
                !atMost(out, upperLimitFactor)) {
                mustEndBy(
                    afterDays(m_out.from, windowDays * (upperLimitFactor - *each.gap) / (out - *each.gap)));
            }
        }
        const double average =
            averageGap(usual, during, daysBetween(m_out.from, m_out.to) / windowDays).value_or(HUGE_VAL);
        return atMost(average, upperLimitFactor) ? std::nullopt : std::optional(average);
    }

    QStringList openErrors() const
    {
        FindingList found;
        for (const Id id : m_scenarios) {
            found += m_situation.findings.bearingOn(m_study.get<Scenario>(id));
        }
        // A layer that remains is no sounder for its fault having been found in another scenario.
        m_situation.findings.forEach(m_study, [&](const Finding& finding) {
            if (m_shared.contains(finding.safeguard)) {
                found << finding;
            }
        });
        QStringList errors;
        for (const Finding& finding : std::as_const(found)) {
            if (finding.open() && finding.gravity() == Gravity::Error) {
                errors << Tr::tr("%1 (%2)").arg(keyOf(finding.rule), placeOf(m_study, finding));
            }
        }
        errors.removeDuplicates();
        return errors;
    }

    void checkScenarios()
    {
        QStringList overAverage;
        QStringList unmet;
        for (const Id id : std::as_const(m_scenarios)) {
            const auto& scenario = m_study.get<Scenario>(id);
            const ScenarioResult& result = m_situation.results.of(id);
            Affected& affected = m_judgement.scenarios.emplace_back(
                Affected{.scenario = id,
                         .gap = result.gap,
                         .remaining = remainingLayersText(m_study, scenario, m_outOfService)});
            if (const auto average = m_request.isBypass() && isSafeguard(m_own)
                                         ? weighBypass(scenario, affected)
                                         : std::nullopt) {
                overAverage << QString("%1 (%2)").arg(scenario.number, plainText(*average, 3));
            }
            if (result.status != Status::Met) {
                unmet << QString("%1 (%2)").arg(scenario.number, verdictText(result).toLower());
            }
        }
        const auto objectTo = [this](const QStringList& found, Ground ground, const QString& message) {
            if (!found.isEmpty()) {
                object(ground, message.arg(firstFew(found)));
            }
        };
        objectTo(overAverage, Ground::OverAverage,
                 Tr::tr("Averaged over MOST's window, the gap would be over 3.2 in scenario %1."));
        objectTo(unmet, Ground::ExistingGap,
                 Tr::tr("Even with every layer in service, the target is not met in scenario %1."));
        objectTo(openErrors(), Ground::OpenError,
                 Tr::tr("The limits assume a sound LOPA, but these errors are open: %1."));
        if (m_scenarios.isEmpty()) {
            object(Ground::NotAssessed, Tr::tr("No scenario credits %1 or names it as an initiator, so the "
                                               "study cannot say what it is for.")
                                            .arg(m_equipment.tag));
        }
    }

    const Situation& m_situation;
    const Study& m_study;
    const Impairment& m_request;
    const Equipment& m_equipment;
    Twins m_twins{m_study};
    Id m_own = m_twins.of(m_equipment.id);
    IdList m_scenarios =
        inStudyOrder(m_study, Table::Scenarios,
                     scenariosRelyingOnAny(m_study, m_situation.results, m_twins.rolesOf(m_own)));
    QHash<Id, QStringList> m_shared; ///< the other equipment of those scenarios, with their numbers
    QList<const Impairment*> m_others;
    IdList m_outOfService;
    Span m_out{m_request.start, m_request.end};
    const Impairment* m_unbounded = nullptr; ///< an adjoining bypass that lacks a start or an end
    Judgement m_judgement;
};

Impairment requestOf(const Study& study, ImpairmentKind kind, Id equipment, const QDateTime& start,
                     const QDateTime& end)
{
    Impairment request;
    request.setEquipment(equipment, study.find<Initiator>(equipment) != nullptr);
    request.kind = kind;
    request.status = ImpairmentStatus::Requested;
    request.start = start;
    request.end = end;
    return request;
}

} // namespace

Impairment bypassRequest(const Study& study, Id equipment, const QDateTime& start, const QDateTime& end)
{
    if (end <= start) {
        throw Error(
            Tr::tr("The end, %1, is not after the start, %2.").arg(momentText(end), momentText(start)));
    }
    return requestOf(study, ImpairmentKind::Bypass, equipment, start, end);
}

Impairment deferralRequest(const Study& study, Id equipment, QDate until)
{
    const QDate due = dueDate(*study.equipment(equipment));
    if (due.isValid() && until < due) {
        throw Error(Tr::tr("%1 is before the due date, %2, so there is nothing to defer.")
                        .arg(until.toString(Qt::ISODate), due.toString(Qt::ISODate)));
    }
    return requestOf(study, ImpairmentKind::Deferral, equipment,
                     due.isValid() ? midnightOf(due) : QDateTime(), midnightOf(until));
}

QDateTime endAfter(const QDateTime& start, const QString& length)
{
    const auto hours = parseNumber(length, Quantity::Hours).value;
    if (!hours || *hours == 0 || *hours > longestDays * hoursPerDay) {
        throw Error(
            Tr::tr("“%1” is not a length of time over 0, such as 48 h or 3 days.").arg(shortened(length)));
    }
    return start.addSecs(static_cast<qint64>(std::ceil(*hours * 3600 * (1 - relativeTolerance))));
}

Judgement judge(const Situation& situation, const Impairment& request)
{
    if (!request.end.isValid() || (request.isBypass() && !request.start.isValid())) {
        throw Error(Tr::tr("It cannot be judged without its dates."));
    }
    return Judge(situation, request).run();
}

} // namespace lopa
