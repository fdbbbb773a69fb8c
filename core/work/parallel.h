#pragma once

#include <QtGlobal>

#include <algorithm>
#include <functional>
#include <mutex>
#include <vector>

namespace lopa {

qsizetype coreCount();

/// Calls `work` for each index below `count`, on all cores if there are many. It may only read what is
/// shared. Rethrows what `work` throws at the lowest index, as a plain loop would. A core takes `batch`
/// indexes at a time.
void inParallel(qsizetype count, const std::function<void(qsizetype)>& work, qsizetype batch = 64);

/// The same for `make(index)`. Each result goes to `keep(index, result)`, which one thread at a time calls,
/// in no promised order. It may change what `make` does not read.
template <class Make, class Keep>
void gatherInParallel(qsizetype count, const Make& make, const Keep& keep)
{
    constexpr qsizetype batch = 128;
    std::mutex keeping;
    const auto work = [&](qsizetype number) {
        const qsizetype first = number * batch;
        const qsizetype size = std::min(batch, count - first);
        std::vector<decltype(make(first))> made;
        made.reserve(size);
        for (qsizetype i = 0; i < size; ++i) {
            made.push_back(make(first + i));
        }
        const std::scoped_lock lock(keeping);
        for (qsizetype i = 0; i < size; ++i) {
            keep(first + i, std::move(made[i]));
        }
    };
    inParallel((count + batch - 1) / batch, work, 1);
}

/// Whether going through so many records is worth another core.
constexpr bool areMany(qsizetype records)
{
    return records > 500;
}

/// Does two things that share nothing which either changes, `atOnce` or in turn. The caller mostly does the
/// first, so if one has a loop that the other's core could join, it goes there.
void together(bool atOnce, const std::function<void()>& one, const std::function<void()>& other);

} // namespace lopa
