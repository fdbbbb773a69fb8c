#pragma once

#include <QtGlobal>

#include <array>
#include <bit>
#include <optional>

namespace lopa {

/// `work(number)`, which must depend on nothing else. Each thread remembers some recent answers: a study has
/// few different figures, and writes each of them thousands of times.
template <auto work>
auto memoised(double number)
{
    constexpr unsigned placeBits = 10;
    constexpr quint64 scatter = 0x9E37'79B9'7F4A'7C15;
    using Answer = decltype(work(number));
    thread_local std::array<std::optional<std::pair<quint64, Answer>>, 1U << placeBits> answers;
    const auto key = std::bit_cast<quint64>(number);
    auto& known = answers.at(key * scatter >> (64 - placeBits));
    if (!known || known->first != key) {
        known = {key, work(number)};
    }
    return known->second;
}

} // namespace lopa
