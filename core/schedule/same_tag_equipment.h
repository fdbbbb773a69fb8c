#pragma once

#include "core/study/study.h"

namespace lopa {

/// An initiator and a safeguard with one tag are one piece of equipment, such as a control loop.
class SameTagEquipment {
public:
    explicit SameTagEquipment(const Study& study);

    /// One id for both: the safeguard's.
    Id of(Id equipment) const { return m_safeguards.value(equipment, equipment); }
    /// Both ids, or the one.
    IdList rolesOf(Id equipment) const { return m_safeguards.keys(of(equipment)) << of(equipment); }

private:
    QHash<Id, Id> m_safeguards; ///< by initiator
};

} // namespace lopa
