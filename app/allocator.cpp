#include "core/work/memory.h"

#ifdef LOPA_MIMALLOC

#include <mimalloc.h>
#include <sys/mman.h>

#include <bit>
#include <cstdint>

namespace {

/// mimalloc has taken its first segment, of ordinary pages, before any code of ours runs.
void adviseFirstSegment()
{
    constexpr uintptr_t segmentBytes = uintptr_t{32} << 20U;
    void* probe = mi_malloc(1);
    madvise(std::bit_cast<void*>(std::bit_cast<uintptr_t>(probe) & ~(segmentBytes - 1)), segmentBytes,
            MADV_HUGEPAGE);
    mi_free(probe);
}

/// Page faults were a tenth of the time to open a large study, so its memory comes in huge pages. Only this
/// much of it does, since they are never given back and are slow for short-lived buffers.
bool reserveHugePages() noexcept
{
    constexpr size_t bytes = size_t{128} << 20U;
    adviseFirstSegment();
    // Otherwise each thread's first segment would not come from the reserve.
    mi_option_set(mi_option_eager_commit_delay, 0);
    mi_option_enable(mi_option_large_os_pages);
    const bool reserved = mi_reserve_os_memory(bytes, true, true) == 0;
    mi_option_disable(mi_option_large_os_pages);
    return reserved;
}

/// Qt takes 20 MB of scratch for each page of a PDF. Beyond a reserve, mimalloc would map and unmap that
/// every time, which made a whole site's report half as slow again. This reserve is not committed, so it can
/// be given back.
bool reserveOrdinaryPages() noexcept
{
    lopa::setGivingBackMemory = [](bool on) {
        static const long usualDelay = mi_option_get(mi_option_decommit_delay);
        if (!on) {
            mi_collect(true);
        }
        mi_option_set(mi_option_decommit_delay, on ? 0 : usualDelay);
    };
    return mi_reserve_os_memory(size_t{1} << 30U, false, false) == 0;
}

[[maybe_unused]] const bool hugePages = reserveHugePages();
[[maybe_unused]] const bool ordinaryPages = reserveOrdinaryPages();

} // namespace

#endif
