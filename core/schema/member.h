#pragma once

#include <cstdint>
#include <cstring>
#include <initializer_list>
#include <typeinfo>

namespace lopa {

/// Names a member of a record, such as &Cause::frequency, whatever its type. A mistyped one does not compile.
class RecordMember {
public:
    RecordMember() = default;
    template <class R, class T>
    RecordMember(T R::* member) : m_owner(&typeid(R))
    {
        static_assert(sizeof(member) <= sizeof(m_place));
        std::memcpy(&m_place, static_cast<const void*>(&member), sizeof(member));
    }

    bool operator==(const RecordMember& other) const
    {
        return m_place == other.m_place && *m_owner == *other.m_owner;
    }

private:
    const std::type_info* m_owner = &typeid(void);
    std::uint64_t m_place = 0;
};

template <class M>
struct MemberOf;
template <class R, class T>
struct MemberOf<T R::*> {
    using Owner = R;
    using Type = T;
};

using RecordMembers = std::initializer_list<RecordMember>;

} // namespace lopa
