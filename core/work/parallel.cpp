#include "core/work/parallel.h"

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>

namespace lopa {

void inParallel(qsizetype count, const std::function<void(qsizetype)>& work, qsizetype batch)
{
    std::atomic<qsizetype> next = 0;
    using Failure = std::pair<qsizetype, std::exception_ptr>;
    const auto takeBatches = [&]() -> Failure {
        for (qsizetype from = next.fetch_add(batch); from < count; from = next.fetch_add(batch)) {
            try {
                for (qsizetype i = from; i < std::min(from + batch, count); ++i) {
                    work(i);
                }
            } catch (...) {
                next = count;
                return {from, std::current_exception()};
            }
        }
        return {count, nullptr};
    };
    static const qsizetype cores = std::thread::hardware_concurrency();
    std::vector<std::future<Failure>> helpers;
    for (qsizetype i = 1; i < std::min(cores, count / batch); ++i) {
        helpers.push_back(std::async(std::launch::async, takeBatches));
    }
    Failure first = takeBatches();
    for (std::future<Failure>& helper : helpers) {
        first = std::ranges::min(first, helper.get(), {}, &Failure::first);
    }
    if (first.second) {
        std::rethrow_exception(first.second);
    }
}

} // namespace lopa
