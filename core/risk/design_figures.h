#pragma once

#include "core/study/study.h"

namespace lopa {

/// What each safeguard's design gives, worked out once: every path through a SIF asks for it. Any other
/// record, such as an altered copy, is worked out afresh, so the answers are never out of date.
class DesignFigures {
public:
    DesignFigures() = default;
    explicit DesignFigures(const Study& study);

    static const DesignFigures& none();

    /// For a safeguard that has been edited, added or removed.
    void update(const Study& study, Id safeguard);

    /// As designPfd, at its own interval.
    std::optional<double> pfdOf(const Safeguard& safeguard) const;
    bool isUnfinished(const Safeguard& safeguard) const
    {
        return !safeguard.design.empty() && !pfdOf(safeguard);
    }
    /// As designFloor.
    double floorOf(const Safeguard& safeguard) const;

    bool operator==(const DesignFigures&) const = default;

private:
    struct Figures {
        RecordPtr record; ///< held, so that no other can take its address
        std::optional<double> pfd;
        double floor = 0;

        bool operator==(const Figures& other) const { return pfd == other.pfd && floor == other.floor; }
    };

    /// With no record, if it has no design or is gone.
    static Figures figuresOf(const Study& study, Id safeguard);
    void keep(Id safeguard, Figures figures);
    const Figures* known(const Safeguard& safeguard) const;

    IdMap<Figures> m_figures;
};

} // namespace lopa
