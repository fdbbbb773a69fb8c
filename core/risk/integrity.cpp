#include "core/risk/integrity.h"

#include "core/sif/sif_design.h"
#include "core/sif/sil.h"
#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {

Integrity::Integrity(const Rules& rules, const Safeguard& sif, const Requirement& requirement)
    : m_sif(&sif), m_requirement(requirement), m_route(rules.architectureRoute),
      m_pfd(designPfd(sif, sif.testIntervalYears)), m_pfh(designPfh(sif))
{
    m_limits.fill({.assessed = !sif.design.empty()});
    if (const auto figure = requirement.highDemand() ? m_pfh : m_pfd) {
        m_limits[0].atMost = requirement.highDemand() ? pfhSil(*figure) : achievedSil(*figure);
    } else {
        m_limits[0].assessed = false;
    }
    for (const Subsystem& each : sif.design) {
        m_limits[1].lowerTo(limitOf(each, Aspect::Architecture));
        m_limits[2].lowerTo(limitOf(each, Aspect::Capability));
    }
}

SilLimit Integrity::limitOf(const Subsystem& subsystem, Aspect aspect) const
{
    return aspect == Aspect::Architecture ? architectureOf(subsystem, m_route, m_requirement.highDemand())
                                          : capabilityOf(subsystem);
}

std::optional<int> Integrity::sil() const
{
    return limit(Aspect::Probability).assessed
               ? std::optional(std::ranges::min(m_limits, {}, &SilLimit::atMost).atMost)
               : std::nullopt;
}

QList<Integrity::Aspect> Integrity::limiting() const
{
    QList<Aspect> found(aspects.begin(), aspects.end());
    found.removeIf(
        [this](Aspect each) { return limit(each).atMost != sil() || (!limit(each).assessed && sil() == 4); });
    return found;
}

QList<Integrity::Aspect> Integrity::notAssessed() const
{
    QList<Aspect> found(aspects.begin(), aspects.end());
    found.removeIf([this](Aspect each) { return limit(each).assessed; });
    return found;
}

bool Integrity::missesPfh() const
{
    const auto required = m_requirement.pfh();
    // One that no scenario needs may do without.
    return required && (m_pfh ? !atMost(*m_pfh, *required) : *m_requirement.pfd < 1);
}

bool Integrity::fallsShort(Aspect aspect) const
{
    if (aspect != Aspect::Probability) {
        return !lacking(aspect).isEmpty();
    }
    return m_pfd && m_requirement.canClose.has_value() &&
           (!m_requirement.isMetBy(*m_pfd) || (m_pfh && missesPfh()));
}

QList<const Subsystem*> Integrity::lacking(Aspect aspect) const
{
    const int required = std::min(m_requirement.sil.value_or(0), 4);
    QList<const Subsystem*> found;
    for (const Subsystem& each : m_sif->design) {
        if (aspect == Aspect::Architecture
                ? lacksFaultTolerance(each, m_route, m_requirement.highDemand(), required)
                : capabilityOf(each).atMost < required) {
            found << &each;
        }
    }
    return found;
}

QString Integrity::nameOf(Aspect aspect) const
{
    if (aspect == Aspect::Probability) {
        return m_requirement.highDemand() ? Tr::tr("PFH") : Tr::tr("PFD");
    }
    return aspect == Aspect::Architecture ? Tr::tr("architecture") : Tr::tr("systematic capability");
}

QString Integrity::namesOf(const QList<Aspect>& some) const
{
    QStringList names;
    for (const Aspect each : some) {
        names << nameOf(each);
    }
    return names.size() == 2 ? Tr::tr("%1 and %2").arg(names[0], names[1]) : names.join(", ");
}

QString Integrity::requiredText(Aspect aspect) const
{
    if (!m_requirement.pfd) {
        return orDash({});
    }
    if (aspect != Aspect::Probability) {
        return silText(*m_requirement.sil);
    }
    const QString pfd = statedScientific(adoptablePfd(*m_requirement.pfd));
    return m_requirement.pfh()
               ? Tr::tr("%1 /h, PFD %2").arg(statedScientific(adoptablePfd(*m_requirement.pfh())), pfd)
               : pfd;
}

QString Integrity::achievedText(Aspect aspect) const
{
    const SilLimit found = limit(aspect);
    if (aspect != Aspect::Probability) {
        if (found.assessed) {
            return silText(found.atMost);
        }
        return found.atMost == 4 ? Tr::tr("Not assessed")
                                 : Tr::tr("Not assessed; at best %1").arg(silText(found.atMost));
    }
    if (!found.assessed) {
        return m_pfd ? Tr::tr("Not verified") : Tr::tr("Not assessed");
    }
    return m_requirement.highDemand()
               ? Tr::tr("%1: %2 /h, PFD %3")
                     .arg(silText(found.atMost), statedScientific(*m_pfh), statedScientific(*m_pfd))
               : Tr::tr("%1: %2").arg(silText(found.atMost), statedScientific(*m_pfd));
}

QString Integrity::reasonText(Aspect aspect) const
{
    if (aspect == Aspect::Probability) {
        if (!limit(aspect).assessed) {
            return m_pfd || m_sif->design.empty() ? whyNoPfh(*m_sif) : Tr::tr("its design is unfinished");
        }
        const auto largest = std::ranges::max_element(m_sif->design, {}, [this](const Subsystem& each) {
            const SubsystemResult result = *evaluate(each, m_sif->testIntervalYears);
            return m_requirement.highDemand() ? *result.pfh : result.pfd;
        });
        return Tr::tr("most from %1").arg(subsystemName(*m_sif, *largest));
    }
    QStringList lowest;
    QStringList blank;
    for (const Subsystem& each : m_sif->design) {
        const SilLimit own = limitOf(each, aspect);
        if (own.atMost == limit(aspect).atMost && own.atMost < 4) {
            lowest << subsystemName(*m_sif, each);
        }
        if (!own.assessed) {
            blank << subsystemName(*m_sif, each);
        }
    }
    const QString lacks = aspect == Aspect::Architecture ? Tr::tr("λS or the device type is blank in %1")
                                                         : Tr::tr("blank in %1");
    return joinFilled({lowest.isEmpty() ? QString() : Tr::tr("set by %1").arg(lowest.join(", ")),
                       blank.isEmpty() ? QString() : lacks.arg(blank.join(", "))},
                      "; ");
}

} // namespace lopa
