#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <future>
#include <mutex>
#include <optional>

namespace lopa {

/// Makes the pieces of something long on another core, a few ahead of whoever takes them.
template <class Piece>
class ReadAhead {
public:
    /// `make` is called until it gives nothing or throws, or this is destroyed.
    explicit ReadAhead(std::function<std::optional<Piece>()> make)
        : m_make(std::move(make)), m_maker(std::async(std::launch::async, [this] { makeAll(); }))
    {
    }
    ~ReadAhead() { close(); }
    ReadAhead(const ReadAhead&) = delete;
    ReadAhead(ReadAhead&&) = delete;
    ReadAhead& operator=(const ReadAhead&) = delete;
    ReadAhead& operator=(ReadAhead&&) = delete;

    /// Nothing after the last. What `make` threw is thrown here, after the pieces before it.
    std::optional<Piece> take()
    {
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock, [this] { return m_closed || !m_ready.empty(); });
        if (m_ready.empty()) {
            lock.unlock();
            if (m_maker.valid()) {
                m_maker.get();
            }
            return std::nullopt;
        }
        std::optional<Piece> piece = std::move(m_ready.front());
        m_ready.pop_front();
        m_changed.notify_all();
        return piece;
    }

private:
    void close()
    {
        const std::scoped_lock lock(m_mutex);
        m_closed = true;
        m_changed.notify_all();
    }

    void makeAll()
    {
        try {
            for (auto piece = m_make(); piece && hand(std::move(*piece));) {
                piece = m_make();
            }
        } catch (...) {
            close();
            throw;
        }
        close();
    }

    /// False if no more are wanted.
    bool hand(Piece piece)
    {
        constexpr size_t mostReady = 4;
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock, [this] { return m_closed || m_ready.size() < mostReady; });
        m_ready.push_back(std::move(piece));
        m_changed.notify_all();
        return !m_closed;
    }

    std::function<std::optional<Piece>()> m_make;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::deque<Piece> m_ready;
    bool m_closed = false;
    std::future<void> m_maker; ///< last, so that it is waited for before the others go
};

} // namespace lopa
