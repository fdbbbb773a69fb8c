#include "core/bypass/inquiry.h"

#include "core/reliability/most.h"
#include "core/risk/exposure.h"
#include "core/risk/status.h"
#include "core/sif/tolerance.h"
#include "core/text/quantity.h"
#include <map>
#include <numeric>
#include <set>

namespace lopa {
namespace {

/// A scenario's gap as its layers go out and come back. Times are in days from the start of the request.
class GapOverTime {
public:
    GapOverTime(const Inquiry& q, const Scenario& scenario)
        : m_inquiry(q), m_scenario(scenario),
          m_window(windowYears(q.study.rules().mostWindow, q.equipment) * daysPerYear),
          m_outages{{&q.request}}
    {
        const IdList equipment = equipmentOf(scenario);
        for (const Impairment* other : q.others) {
            if (other->isBypass() && equipment.contains(q.subjectOf(*other))) {
                // What is past its end and still open has no end.
                const Span span = spanOf(*other, q.situation.now);
                m_outages.push_back(
                    {other, span.from.isValid() ? daysBetween(q.request.start, span.from) : -HUGE_VAL,
                     span.to.isValid() ? daysBetween(q.request.start, span.to) : HUGE_VAL});
            }
        }
    }

    /// Over the worst of the windows that hold a request of this length.
    double worstAverage(double days)
    {
        m_outages.front().to = days;
        const auto [earliest, latest] = std::minmax({days - m_window, 0.0});
        // The average is straight between the points at which an edge of the window passes an edge of an
        // outage.
        std::set<double> starts{earliest, latest};
        for (const Outage& each : m_outages) {
            for (const double start : {each.from, each.to, each.from - m_window, each.to - m_window}) {
                starts.insert(std::clamp(start, earliest, latest));
            }
        }
        double worst = 0;
        for (const double start : starts) {
            worst = std::max(worst, averageFrom(start));
        }
        return worst;
    }

private:
    struct Outage {
        const Impairment* bypass = nullptr;
        double from = 0;
        double to = 0;
    };

    double averageFrom(double start)
    {
        std::set<double> edges{start + m_window};
        for (const Outage& each : m_outages) {
            edges.insert({std::clamp(each.from, start, start + m_window),
                          std::clamp(each.to, start, start + m_window)});
        }
        std::map<Id, double> averages;
        double from = start;
        for (const double to : edges) {
            for (const ReceptorResult& each : resultAt(std::midpoint(from, to)).receptors) {
                averages[each.receptor] +=
                    to > from ? each.gap.value_or(HUGE_VAL) * (to - from) / m_window : 0;
            }
            from = to;
        }
        return std::ranges::max(averages | std::views::values);
    }

    const ScenarioResult& resultAt(double time)
    {
        std::vector<const Impairment*> inForce;
        for (const Outage& each : m_outages) {
            if (each.from <= time && time < each.to) {
                inForce.push_back(each.bypass);
            }
        }
        const auto [place, isNew] = m_results.try_emplace(inForce);
        if (isNew) {
            Losses losses;
            for (const Impairment* bypass : inForce) {
                m_inquiry.lose(losses, *bypass);
            }
            place->second = assessWithout(m_inquiry.study, m_scenario, losses);
        }
        return place->second;
    }

    const Inquiry& m_inquiry;
    const Scenario& m_scenario;
    double m_window;
    std::vector<Outage> m_outages; ///< the request's first
    std::map<std::vector<const Impairment*>, ScenarioResult> m_results;
};

} // namespace

std::optional<double> weighBypass(Inquiry& q, const Scenario& scenario, Affected& affected)
{
    const ScenarioResult& usual = q.situation.results.of(scenario.id);
    affected.gapDuring = assessWithout(q.study, scenario, q.losses).gap;
    Losses own;
    q.lose(own, q.request);
    affected.gapYearAverage = averageGap(usual, assessWithout(q.study, scenario, own),
                                         daysBetween(q.request.start, q.request.end) / daysPerYear);
    if (!usual.gap) {
        return std::nullopt;
    }
    GapOverTime gaps(q, scenario);
    const double average = gaps.worstAverage(daysBetween(q.request.start, q.request.end));
    affected.gapAverageAll = average;
    if (usual.status != Status::Met) {
        return std::nullopt;
    }
    if (q.judgement.latest.isValid()) {
        constexpr double minutesPerDay = 1440;
        const qint64 minutes =
            longestAllowed(q.request.start.secsTo(q.judgement.latest) / 60, [&gaps](qint64 length) {
                return atMost(gaps.worstAverage(static_cast<double>(length) / minutesPerDay),
                              upperLimitFactor);
            });
        q.mustEndBy(q.request.start.addSecs(minutes * 60));
    }
    return atMost(average, upperLimitFactor) ? std::nullopt : std::optional(average);
}

} // namespace lopa
