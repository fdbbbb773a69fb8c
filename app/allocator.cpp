#include "core/work/memory.h"

#ifdef LOPA_MIMALLOC

#include <mimalloc.h>

namespace {

// Huge pages are not asked for. A virtual machine's host takes free ones back, and fetching them again made
// opening a large study a third slower.

/// Qt takes 20 MB of scratch for each page that it paints of a PDF. Beyond a reserve, mimalloc would map and
/// unmap that every time, which is slow. This reserve is not committed, so it can be given back.
bool reserveMemory() noexcept
{
    lopa::giveBackOwnMemory = [] { mi_collect(true); };
    lopa::setGivingBackMemory = [](bool on) {
        static const long usualDelay = mi_option_get(mi_option_decommit_delay);
        if (!on) {
            mi_collect(true);
        }
        mi_option_set(mi_option_decommit_delay, on ? 0 : usualDelay);
    };
    // Otherwise each thread's first segment would not come from the reserve.
    mi_option_set(mi_option_eager_commit_delay, 0);
    return mi_reserve_os_memory(size_t{1} << 30U, false, false) == 0;
}

[[maybe_unused]] const bool reserved = reserveMemory();

} // namespace

#endif
