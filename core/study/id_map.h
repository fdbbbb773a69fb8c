#pragma once

#include "core/study/record.h"

#include <bit>

namespace lopa {

/// A value for each of some ids. Neighbouring ids lie side by side, where a hash table would scatter them:
/// going through a site is mostly waiting for memory. A copy that is edited copies one page of 64 ids.
template <class T>
class IdMap {
public:
    /// Null if there is none. Good until the map is changed.
    const T* find(Id id) const
    {
        const Page* page = pageWith(id);
        return page ? page->values.data() + page->before(id) : nullptr;
    }
    bool contains(Id id) const { return pageWith(id) != nullptr; }
    /// That of the lowest id. There must be one.
    const T& first() const { return m_pages.front().values.front(); }
    /// T() if there is none.
    const T& value(Id id) const
    {
        const T* found = find(id);
        return found ? *found : none();
    }

    /// Adds T() if there is none.
    T& operator[](Id id)
    {
        const qsizetype place = placeOf(id);
        if (place == m_pages.size() || m_pages.at(place).number != pageOf(id)) {
            m_pages.insert(place, {.number = pageOf(id)});
        }
        Page& page = m_pages[place];
        if ((page.present & bitOf(id)) == 0) {
            page.values.emplace(page.before(id));
            page.present |= bitOf(id);
        }
        return page.values[page.before(id)];
    }

    /// Removes it, and returns what `value` would have.
    T take(Id id)
    {
        if (!contains(id)) {
            return T();
        }
        const qsizetype place = placeOf(id);
        Page& page = m_pages[place];
        T taken = page.values.takeAt(page.before(id));
        page.present &= ~bitOf(id);
        if (page.present == 0) {
            m_pages.removeAt(place);
        }
        return taken;
    }
    void remove(Id id) { take(id); }

    bool operator==(const IdMap&) const = default;

private:
    struct Page {
        qint64 number = 0;
        quint64 present = 0; ///< a bit for each id
        QList<T> values;

        qsizetype before(Id id) const { return std::popcount(present & (bitOf(id) - 1)); }
        bool operator==(const Page&) const = default;
    };

    static constexpr quint64 idsPerPage = 64;

    static qint64 pageOf(Id id) { return static_cast<qint64>(static_cast<quint64>(id) / idsPerPage); }
    static quint64 bitOf(Id id) { return quint64{1} << static_cast<quint64>(id) % idsPerPage; }
    static const T& none()
    {
        static const T blank{};
        return blank;
    }

    const Page* pageWith(Id id) const
    {
        if (m_pages.isEmpty()) {
            return nullptr;
        }
        // Mostly no page is missing, and it is just so far from the first.
        auto place = static_cast<qsizetype>(pageOf(id) - m_pages.front().number);
        if (place < 0 || place >= m_pages.size() || m_pages[place].number != pageOf(id)) {
            place = std::min(placeOf(id), m_pages.size() - 1);
        }
        const Page& page = m_pages[place];
        return page.number == pageOf(id) && (page.present & bitOf(id)) != 0 ? &page : nullptr;
    }

    /// Of the id's page, or of where that would go.
    Q_NEVER_INLINE qsizetype placeOf(Id id) const
    {
        const qint64 number = pageOf(id);
        if (m_pages.isEmpty() || number <= m_pages.front().number) {
            return 0;
        }
        const qint64 last = m_pages.size() - 1;
        if (number > m_pages.back().number) {
            return m_pages.size();
        }
        // Counting from the two ends gives the same place, but for the pages that are missing.
        const Page* pages = m_pages.data();
        return std::ranges::lower_bound(pages + std::max<qint64>(0, last - (m_pages.back().number - number)),
                                        pages + std::min(last, number - m_pages.front().number), number, {},
                                        &Page::number) -
               pages;
    }

    QList<Page> m_pages; ///< in order, and none empty
};

} // namespace lopa
