#include "core/study/prefetch.h"

namespace lopa {
namespace {

void fetch([[maybe_unused]] const void* start, [[maybe_unused]] size_t bytes)
{
#ifdef __GNUC__
    constexpr size_t line = 64;
    for (size_t done = 0; done < bytes; done += line) {
        __builtin_prefetch(static_cast<const char*>(start) + done);
    }
#endif
}

template <class T>
void fetch(const std::vector<T>& records)
{
    fetch(records.data(), records.size() * sizeof(T));
}

} // namespace

void prefetchScenarios(const Study& study, const IdList& ids, qsizetype place)
{
    const auto ahead = [&](qsizetype steps) { return study.find<Scenario>(ids.value(place + steps)); };
    // Each step reads what the one before it asked for, a scenario ago.
    if (const Scenario* third = ahead(3)) {
        fetch(third, sizeof(Scenario));
    }
    if (const Scenario* second = ahead(2)) {
        fetch(second->causes);
        fetch(second->enablers);
        fetch(second->severities);
    }
    if (const Scenario* next = ahead(1)) {
        for (const Cause& cause : next->causes) {
            fetch(cause.layers);
        }
    }
}

} // namespace lopa
