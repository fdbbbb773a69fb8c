#include "core/work/parallel.h"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>

namespace lopa {
namespace {

/// One call of inParallel.
class Loop {
public:
    Loop(qsizetype count, const std::function<void(qsizetype)>& work, qsizetype batch)
        : m_count(count), m_batch(batch), m_work(work), m_failedAt(count)
    {
    }

    bool hasMore() const { return m_next < m_count; }

    void takeBatches()
    {
        for (qsizetype from = m_next.fetch_add(m_batch); from < m_count; from = m_next.fetch_add(m_batch)) {
            try {
                for (qsizetype i = from; i < std::min(from + m_batch, m_count); ++i) {
                    m_work(i);
                }
            } catch (...) {
                m_next = m_count;
                const std::scoped_lock lock(m_failing);
                if (from < m_failedAt) {
                    m_failedAt = from;
                    m_failure = std::current_exception();
                }
            }
        }
    }

    void rethrow() const
    {
        if (m_failure) {
            std::rethrow_exception(m_failure);
        }
    }

    int helpers = 0; ///< at work on it, under the Helpers' mutex

private:
    qsizetype m_count;
    qsizetype m_batch;
    const std::function<void(qsizetype)>& m_work;
    std::atomic<qsizetype> m_next = 0;
    std::mutex m_failing;
    qsizetype m_failedAt;
    std::exception_ptr m_failure;
};

/// A thread for each further core. They are kept, since a thread that ends must hand over all its memory.
/// The caller works too and never waits for one to come free, so loops may nest.
class Helpers {
public:
    Helpers()
    {
        for (qsizetype i = 1; i < coreCount(); ++i) {
            std::thread([this] { serve(); }).detach();
        }
    }

    void share(Loop& loop)
    {
        std::unique_lock lock(m_mutex);
        m_loops.push_back(&loop);
        lock.unlock();
        m_offered.notify_all();
        loop.takeBatches();
        lock.lock();
        std::erase(m_loops, &loop);
        m_left.wait(lock, [&loop] { return loop.helpers == 0; });
    }

private:
    [[noreturn]] void serve()
    {
        std::unique_lock lock(m_mutex);
        for (;;) {
            const auto open = std::ranges::find_if(m_loops, &Loop::hasMore);
            if (open == m_loops.end()) {
                m_offered.wait(lock);
                continue;
            }
            Loop& loop = **open;
            ++loop.helpers;
            lock.unlock();
            loop.takeBatches();
            lock.lock();
            --loop.helpers;
            m_left.notify_all();
        }
    }

    std::mutex m_mutex;
    std::condition_variable m_offered;
    std::condition_variable m_left;
    std::vector<Loop*> m_loops;
};

} // namespace

qsizetype coreCount()
{
    static const qsizetype cores = std::max(1U, std::thread::hardware_concurrency());
    return cores;
}

void inParallel(qsizetype count, const std::function<void(qsizetype)>& work, qsizetype batch)
{
    Loop loop(count, work, batch);
    if (count < 2 * batch) {
        loop.takeBatches();
    } else {
        // Never destroyed, since its threads outlive main.
        static Helpers& helpers = *new Helpers;
        helpers.share(loop);
    }
    loop.rethrow();
}

void together(bool atOnce, const std::function<void()>& one, const std::function<void()>& other)
{
    inParallel(2, [&](qsizetype i) { (i == 0 ? one : other)(); }, atOnce ? 1 : 2);
}

} // namespace lopa
