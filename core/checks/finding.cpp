#include "core/checks/finding.h"

#include "core/text/tr.h"

namespace lopa {

QString tagOf(const Study& study, const Finding& finding)
{
    const Equipment* equipment =
        study.equipment(finding.safeguard == Id::None ? finding.initiator() : finding.safeguard);
    return equipment ? equipment->tag : QString();
}

QString placeOf(const Study& study, const Finding& finding)
{
    const auto* scenario = study.find<Scenario>(finding.scenario());
    if (!scenario) {
        const QString tag = tagOf(study, finding);
        return tag.isEmpty() ? Tr::tr("The study") : tag;
    }
    const Found found = locate(study, finding.address);
    const int cause = std::max(indexById(scenario->causes, finding.address.id),
                               found.owner ? indexById(scenario->causes, found.owner->id) : -1);
    return cause < 0 ? scenario->number
                     : Tr::tr("%1, cause %2").arg(scenario->number, QString::number(cause + 1));
}

QString briefOf(const Study& study, const Finding& finding)
{
    if (finding.rule == Rule::Incomplete && finding.safeguard == Id::None) {
        return Tr::tr("a scenario is incomplete");
    }
    return QString(infoOf(finding.rule).brief).replace("%1", tagOf(study, finding));
}

} // namespace lopa
