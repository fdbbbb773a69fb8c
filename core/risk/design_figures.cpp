#include "core/risk/design_figures.h"

#include "core/sif/sif_design.h"
#include "core/work/parallel.h"

namespace lopa {

DesignFigures::DesignFigures(const Study& study)
{
    const IdList& ids = study.list(Table::Safeguards).ids();
    gatherInParallel(
        ids.size(), [&](qsizetype i) { return figuresOf(study, ids[i]); },
        [&](qsizetype i, Figures figures) { keep(ids[i], std::move(figures)); });
}

const DesignFigures& DesignFigures::none()
{
    static const DesignFigures empty;
    return empty;
}

void DesignFigures::update(const Study& study, Id safeguard)
{
    keep(safeguard, figuresOf(study, safeguard));
}

DesignFigures::Figures DesignFigures::figuresOf(const Study& study, Id safeguard)
{
    const auto* found = study.find<Safeguard>(safeguard);
    if (!found || found->design.empty()) {
        return {};
    }
    return {study.list(Table::Safeguards).shared(safeguard), designPfd(*found, found->testIntervalYears),
            designFloor(*found)};
}

void DesignFigures::keep(Id safeguard, Figures figures)
{
    if (figures.record) {
        m_figures[safeguard] = std::move(figures);
    } else {
        m_figures.remove(safeguard);
    }
}

std::optional<double> DesignFigures::pfdOf(const Safeguard& safeguard) const
{
    const Figures* figures = known(safeguard);
    return figures ? figures->pfd : designPfd(safeguard, safeguard.testIntervalYears);
}

double DesignFigures::floorOf(const Safeguard& safeguard) const
{
    const Figures* figures = known(safeguard);
    return figures ? figures->floor : designFloor(safeguard);
}

const DesignFigures::Figures* DesignFigures::known(const Safeguard& safeguard) const
{
    const Figures* figures = m_figures.find(safeguard.id);
    return figures && figures->record.get() == &safeguard ? figures : nullptr;
}

} // namespace lopa
