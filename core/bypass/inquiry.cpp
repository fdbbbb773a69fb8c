#include "core/bypass/inquiry.h"

#include "core/bypass/requests.h"
#include "core/sif/tolerance.h"
#include <ranges>

namespace lopa {
namespace {

constexpr double secondsPerDay = 86400;

} // namespace

Inquiry::Inquiry(const Situation& of, const Impairment& asked)
    : Neighbours(neighboursOf(of.study, of.results, of.plant(), asked.equipment())), situation(of),
      study(of.study), request(asked), equipment(*study.equipment(asked.equipment()))
{
    for (const Id unit : shared.keys() + IdList{own}) {
        others += plant.impairmentsOf(study, unit);
    }
    others.removeIf([this](const Impairment* other) { return !other->counts() || other->id == request.id; });
    std::ranges::sort(others, {}, &Impairment::id);
}

void Inquiry::object(Ground ground, const QString& message)
{
    QList<Reason>& reasons = judgement.reasons;
    if (const auto given = std::ranges::find(reasons, ground, &Reason::ground); given != reasons.end()) {
        given->message += u' ' + message;
    } else {
        reasons.append({ground, message});
    }
    judgement.verdict =
        std::max(judgement.verdict, ground == Ground::Simultaneous || ground == Ground::FailedLayer
                                        ? Verdict::Refused
                                        : Verdict::NeedsAssessment);
}

void Inquiry::mustEndBy(const QDateTime& time)
{
    if (request.isBypass()) {
        judgement.latest =
            time.isValid() && judgement.latest.isValid() ? std::min(judgement.latest, time) : QDateTime();
    }
}

void Inquiry::lose(Losses& into, const Impairment& bypass) const
{
    into.add(study, bypass);
    std::ranges::remove_copy(plant.rolesOf(bypass.equipment()), std::back_inserter(into.out),
                             bypass.equipment());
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

qint64 longestAllowed(qint64 most, const std::function<bool(qint64)>& isAllowed)
{
    if (most < 0 || isAllowed(most)) {
        return std::max<qint64>(most, -1);
    }
    const auto numbers = std::views::iota(qint64{0}, most);
    return *std::ranges::partition_point(numbers, std::cref(isAllowed)) - 1;
}

} // namespace lopa
