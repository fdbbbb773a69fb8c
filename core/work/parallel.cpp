#include "core/work/parallel.h"

#include <atomic>
#include <future>
#include <thread>

namespace lopa {

void inParallel(qsizetype count, const std::function<void(qsizetype)>& work)
{
    constexpr qsizetype batch = 64;
    std::atomic<qsizetype> next = 0;
    const auto takeBatches = [&] {
        for (qsizetype from = next.fetch_add(batch); from < count; from = next.fetch_add(batch)) {
            for (qsizetype i = from; i < std::min(from + batch, count); ++i) {
                work(i);
            }
        }
    };
    static const qsizetype cores = std::thread::hardware_concurrency();
    std::vector<std::future<void>> helpers;
    for (qsizetype i = 1; i < std::min(cores, count / batch); ++i) {
        helpers.push_back(std::async(std::launch::async, takeBatches));
    }
    takeBatches();
    for (std::future<void>& helper : helpers) {
        helper.get();
    }
}

} // namespace lopa
