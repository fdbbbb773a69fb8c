#include "core/bypass/inquiry.h"

#include "core/bypass/requests.h"
#include "core/risk/exposure.h"
#include "core/sif/tolerance.h"

namespace lopa {
namespace {

constexpr double secondsPerDay = 86400;

} // namespace

Inquiry::Inquiry(const Situation& of, const Impairment& asked)
    : situation(of), study(of.study), request(asked), equipment(*study.equipment(asked.equipment())),
      scenarios(inStudyOrder(study, Table::Scenarios,
                             scenariosRelyingOnAny(study, of.results, sameTagged.rolesOf(own))))
{
    for (const Id id : std::as_const(scenarios)) {
        for (const Id other : equipmentOf(study.get<Scenario>(id))) {
            shared[sameTagged.of(other)] << study.get<Scenario>(id).number;
        }
    }
    shared.remove(own);
    for (const Impairment& other : study.all<Impairment>()) {
        if (other.counts() && other.id != request.id) {
            others << &other;
        }
    }
}

void Inquiry::object(Ground ground, const QString& message)
{
    QList<Reason>& reasons = judgement.reasons;
    if (const auto given = std::ranges::find(reasons, ground, &Reason::ground); given != reasons.end()) {
        given->message += u' ' + message;
    } else {
        reasons.append({ground, message});
    }
    judgement.verdict = std::max(
        judgement.verdict, ground == Ground::Simultaneous ? Verdict::Refused : Verdict::NeedsAssessment);
}

void Inquiry::mustEndBy(const QDateTime& time)
{
    if (request.isBypass()) {
        judgement.latest =
            time.isValid() && judgement.latest.isValid() ? std::min(judgement.latest, time) : QDateTime();
    }
}

double daysBetween(const QDateTime& from, const QDateTime& to)
{
    return static_cast<double>(from.secsTo(to)) / secondsPerDay;
}

QDateTime afterDays(const QDateTime& start, double days)
{
    return start.addSecs(
        static_cast<qint64>(std::min(days, longestDays) * secondsPerDay / 60 * (1 + relativeTolerance)) * 60);
}

} // namespace lopa
