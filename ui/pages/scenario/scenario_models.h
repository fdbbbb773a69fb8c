#pragma once

#include "ui/cause_grid/cause_grid_model.h"

namespace lopa {

/// One row: the focused scenario's number, place, consequence and severities.
class HeadModel : public CauseGridModel {
public:
    using CauseGridModel::CauseGridModel;

    bool followsFocus() const override { return true; }
    std::optional<GridRow> appendRow(Draft& /*draft*/, const GridRow* /*last*/,
                                     bool /*continues*/) const override
    {
        return std::nullopt;
    }

protected:
    void build() override;
};

/// The focused scenario's causes against its safeguards.
class MatrixModel : public CauseGridModel {
public:
    using CauseGridModel::CauseGridModel;

    bool followsFocus() const override { return true; }

protected:
    void build() override;
    const ReceptorResult* shownReceptor(const Scenario& scenario) const override;
};

} // namespace lopa
