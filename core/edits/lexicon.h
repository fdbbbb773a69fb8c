#pragma once

#include "core/study/equipment.h"
#include "core/study/guidance.h"
#include <functional>

namespace lopa {

/// The field's ordinary words, which ship with the program. With none, only the program's own are understood.
struct Lexicon {
    std::function<std::optional<EnablerKind>(const QString& words)> enablerKind = [](const QString&) {
        return std::nullopt;
    };
    std::function<std::optional<SafeguardType>(const QString& words)> safeguardType = [](const QString&) {
        return std::nullopt;
    };
    QList<StockReason> exclusionReasons;
};

} // namespace lopa
