#pragma once

#include <functional>

class QObject;

namespace lopa {

/// Runs `keepWork` when the system logs out or asks the program to end, for as long as `owner` lives. Nobody
/// may be there to answer a question.
void onInterruption(QObject& owner, const std::function<void()>& keepWork);

} // namespace lopa
