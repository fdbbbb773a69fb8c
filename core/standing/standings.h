#pragma once

#include "core/standing/standing.h"

namespace lopa {

/// How many scenarios have each standing.
class StandingCounts {
public:
    int of(Standing standing) const { return m_counts.at(static_cast<size_t>(standing)); }
    void add(Standing standing, int count = 1) { m_counts.at(static_cast<size_t>(standing)) += count; }
    /// "12 met, 1 in doubt, 3 with a gap, 0 incomplete". The doubtful and the impaired show only if there are
    /// any.
    QString text(const QString& separator) const;

    bool operator==(const StandingCounts&) const = default;

private:
    std::array<int, allStandings.size()> m_counts{};
};

/// Every scenario's standing, kept in step with a study.
class Standings {
public:
    Standings() = default;
    explicit Standings(const Situation& situation);

    /// `scenarios` is what Findings::update returned. Returns those that have become met, with what they
    /// were.
    QHash<Id, Standing> update(const Situation& situation, const QSet<Id>& scenarios);

    Standing of(Id scenario) const { return m_standings.value(scenario); }
    const StandingCounts& counts() const { return m_counts; }

    bool operator==(const Standings&) const = default;

private:
    IdMap<Standing> m_standings;
    StandingCounts m_counts;
};

} // namespace lopa
