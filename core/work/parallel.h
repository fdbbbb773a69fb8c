#pragma once

#include <QtGlobal>

#include <functional>

namespace lopa {

qsizetype coreCount();

/// Calls `work` for each index below `count`, on all cores if there are many. It may only read what is
/// shared. Rethrows what `work` throws at the lowest index, as a plain loop would. A core takes `batch`
/// indexes at a time.
void inParallel(qsizetype count, const std::function<void(qsizetype)>& work, qsizetype batch = 64);

/// Does two things that share nothing which either changes: at once, if they go through many `records`.
void together(qsizetype records, const std::function<void()>& one, const std::function<void()>& other);

} // namespace lopa
