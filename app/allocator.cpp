#ifdef LOPA_MIMALLOC

#include <mimalloc.h>

namespace {

/// Page faults were a tenth of the time to open a large study, so its memory comes in huge pages. Only this
/// much of it does, since they are never given back and are slow for short-lived buffers.
bool reserveHugePages() noexcept
{
    constexpr size_t bytes = size_t{320} << 20U;
    mi_option_enable(mi_option_large_os_pages);
    const bool reserved = mi_reserve_os_memory(bytes, true, true) == 0;
    mi_option_disable(mi_option_large_os_pages);
    return reserved;
}

[[maybe_unused]] const bool hugePages = reserveHugePages();

} // namespace

#endif
