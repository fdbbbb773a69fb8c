#pragma once

#include "core/risk/requirement.h"
#include "core/sif/capability.h"

namespace lopa {

/// The three limits on the SIL of a SIF's design, beside what the study requires of it.
class Integrity {
public:
    enum class Aspect : std::uint8_t { Probability, Architecture, Capability };
    static constexpr std::array aspects{Aspect::Probability, Aspect::Architecture, Aspect::Capability};

    /// The safeguard must outlive it.
    Integrity(const Rules& rules, const Safeguard& sif, const Requirement& requirement);

    std::optional<double> pfd() const { return m_pfd; }
    std::optional<double> pfh() const { return m_pfh; }
    /// The probability's is by the PFH in high demand.
    SilLimit limit(Aspect aspect) const { return m_limits.at(static_cast<size_t>(aspect)); }
    /// The lowest of the three, as far as they are known. Nothing without a probability.
    std::optional<int> sil() const;
    /// Those that hold it at that SIL.
    QList<Aspect> limiting() const;
    /// Those that a blank leaves open.
    QList<Aspect> notAssessed() const;

    /// Whether what is known of it is less than is required.
    bool fallsShort(Aspect aspect) const;
    /// In high demand: it has no PFH, or too high a one.
    bool missesPfh() const;
    /// The subsystems that lack fault tolerance, or systematic capability, for the required SIL.
    QList<const Subsystem*> lacking(Aspect aspect) const;

    /// "PFD", "architecture".
    QString nameOf(Aspect aspect) const;
    QString namesOf(const QList<Aspect>& some) const;
    QString requiredText(Aspect aspect) const;
    QString achievedText(Aspect aspect) const;
    /// Which parts set it, and which blanks leave it open.
    QString reasonText(Aspect aspect) const;

private:
    SilLimit limitOf(const Subsystem& subsystem, Aspect aspect) const;

    const Safeguard* m_sif;
    Requirement m_requirement;
    ArchitectureRoute m_route;
    std::optional<double> m_pfd;
    std::optional<double> m_pfh;
    std::array<SilLimit, 3> m_limits;
};

} // namespace lopa
