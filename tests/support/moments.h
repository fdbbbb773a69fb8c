#pragma once

#include "core/bypass/requests.h"
#include "core/bypass/verdict.h"
#include "core/schedule/schedule.h"
#include "core/text/dates.h"
#include "tests/support/studies.h"

namespace lopa::test {

// A small plant at one moment, for tests of its operations.

inline QDateTime at(const char* time)
{
    return parseSiteTime(time);
}

/// Scenario 1 is met with a gap of 0.1: A (0.01) and B (0.1) protect it from P. C protects scenario 2 alone,
/// and D nothing.
inline Study plant(const QString& more = {}, const QString& ofA = {}, const QString& target = "1e-3")
{
    return studyOf(
        QString(R"(
        'initiators': [{'tag': 'P', 'frequency': 0.1, 'test_interval_years': 1, 'last_tested': '2026-06-30', 'mdt_days': 30}],
        'safeguards': [{'tag': 'A', 'type': 'relief', 'pfd': 0.01, 'test_interval_years': 4, 'last_tested': '2024-03-01', 'mdt_days': 180 %2},
                       {'tag': 'B', 'pfd': 0.1}, {'tag': 'C', 'pfd': 0.1, 'most_days': 'NA'}, {'tag': 'D', 'pfd': 0.1}],
        'scenarios': [{'number': '1', 'targets': {'safety': %3}, 'causes': [{'initiator': 'P', 'layers': [
                          {'tag': 'A', %4}, {'tag': 'B', %4}, {'tag': 'D'}]}]},
                      {'number': '2', 'targets': {'safety': 1}, 'causes': [{'frequency': 1, 'layers': [{'tag': 'C', %4}]}]}] %1)")
            .arg(more.isEmpty() ? more : u',' + more, ofA.isEmpty() ? ofA : u',' + ofA, target,
                 "'status': 'credited', 'independent': true, 'effective': true, 'auditable': true"));
}

inline QString recorded(const QString& kind, const QString& tag, const QString& start, const QString& end,
                        const QString& status = "approved")
{
    return QString("'impairments': [{'kind': '%1', 'tag': '%2', 'start': '%3', 'end': '%4', 'status': '%5'}]")
        .arg(kind, tag, start, end, status);
}

struct Moment {
    Study study;
    QDateTime now = at("2027-02-11");
    Results results{study};
    Findings findings{study, results, {}, now};

    Situation situation() const { return {study, results, findings, now}; }
    Impairment bypassOf(const char* tag, const char* start, const char* length) const
    {
        return bypassRequest(study, equipmentByTag(study, tag), at(start), endAfter(at(start), length));
    }
    Judgement bypass(const char* tag, const char* start = "2027-03-01T08:00", const char* length = "2") const
    {
        return judge(situation(), bypassOf(tag, start, length));
    }
    Judgement defer(const char* tag, const char* until) const
    {
        return judge(situation(), deferralRequest(study, equipmentByTag(study, tag), parseDate(until)));
    }
    const Impairment& first() const { return study.all<Impairment>().front(); }
    Moment after(const std::function<void(Draft&)>& work, const char* time = nullptr) const
    {
        return {edited(study, work), time ? at(time) : now};
    }
};

inline std::vector<std::string> grounds(const Judgement& judgement)
{
    std::vector<std::string> keys;
    for (const Reason& reason : judgement.reasons) {
        keys.emplace_back(groundKey(reason.ground));
    }
    return keys;
}

} // namespace lopa::test
