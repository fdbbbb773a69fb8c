#include "core/schedule/same_tag_equipment.h"

#include "core/text/words.h"

namespace lopa {

SameTagEquipment::SameTagEquipment(const Study& study)
{
    QHash<QString, Id> initiators;
    for (const Initiator& initiator : study.all<Initiator>()) {
        initiators.insert(tagKey(initiator.tag), initiator.id);
    }
    if (initiators.isEmpty()) {
        return;
    }
    for (const Safeguard& safeguard : study.all<Safeguard>()) {
        if (const Id initiator = initiators.value(tagKey(safeguard.tag)); initiator != Id::None) {
            m_safeguards.insert(initiator, safeguard.id);
        }
    }
}

} // namespace lopa
