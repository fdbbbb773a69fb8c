#pragma once

#include "core/change/draft.h"

#include <random>

namespace lopa::test {

/// Makes seeded edits of every kind, to every table, through the functions that the window uses.
class RandomEditor {
public:
    explicit RandomEditor(unsigned seed) : m_random(seed) {}

    /// A change that is valid and does something.
    Change next(const Study& study);

private:
    int below(qsizetype count)
    {
        return static_cast<int>(m_random() % static_cast<unsigned>(std::max<qsizetype>(count, 1)));
    }
    template <class T>
    T oneOf(const QList<T>& items)
    {
        return items.value(below(items.size()));
    }

    Address anyRecord(const Study& study, const Schema* kind = nullptr);
    QString anyName(const Study& study, const Schema& kind);
    QString textFor(const Study& study, const Field& field);
    void editStructure(Draft& draft);
    void editScenario(Draft& draft);

    std::mt19937 m_random;
};

} // namespace lopa::test
