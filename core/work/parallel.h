#pragma once

#include <QtGlobal>

#include <functional>

namespace lopa {

/// Calls `work` for each index below `count`, on all cores if there are many. It may only read what is
/// shared. Rethrows what `work` throws at the lowest index, as a plain loop would. A core takes `batch`
/// indexes at a time.
void inParallel(qsizetype count, const std::function<void(qsizetype)>& work, qsizetype batch = 64);

} // namespace lopa
