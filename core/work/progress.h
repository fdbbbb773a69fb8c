#pragma once

#include <QtGlobal>

#include <atomic>
#include <exception>

namespace lopa {

/// Thrown through long work that the user has cancelled.
class Cancelled : public std::exception {};

/// Shared between long work and whoever watches it from another thread.
class Progress {
public:
    /// For work that nobody watches.
    static Progress& unwatched()
    {
        static Progress progress;
        return progress;
    }

    /// The steps that follow fill the bar up to this share of it.
    void nextStage(double upTo)
    {
        m_from = m_to.exchange(upTo);
        step(0, 1);
    }
    /// Throws Cancelled if that has been asked for.
    void step(qint64 done, qint64 total)
    {
        if (m_cancelled) {
            throw Cancelled();
        }
        m_share = m_from +
                  (m_to - m_from) * static_cast<double>(done) / static_cast<double>(qMax<qint64>(total, 1));
    }
    double share() const { return m_share; }
    void cancel() { m_cancelled = true; }
    bool cancelled() const { return m_cancelled; }

private:
    std::atomic<double> m_from = 0;
    std::atomic<double> m_to = 0;
    std::atomic<double> m_share = 0;
    std::atomic<bool> m_cancelled = false;
};

} // namespace lopa
