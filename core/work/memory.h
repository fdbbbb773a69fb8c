#pragma once

namespace lopa {

/// An allocator that keeps freed memory for reuse sets this at start-up. Between true and false it hands such
/// memory back to the system, which long work asks for since it needs far more than the window ever will.
inline void (*setGivingBackMemory)(bool on) = [](bool) {};
/// What the calling thread has freed.
inline void (*giveBackOwnMemory)() = [] {};

} // namespace lopa
