#pragma once

#include "ui/charts/bow_tie_picture.h"
#include "ui/charts/chart.h"

class QComboBox;

namespace lopa {

/// The bow-tie of the scenario in focus, or of its whole top event.
class BowTieView : public QWidget {
public:
    explicit BowTieView(Context& context);

    /// Checked while it is to have the whole page.
    QAction* fillAction() const { return m_fill; }

    /// Shows what the scribe's shows, with no controls.
    void mirror(const BowTieView& scribe);

    /// Told when a click asks to edit the hazard or the top event.
    std::function<void(const Field&)> editField;

    /// Those that it shows.
    IdList scenarios() const;

private:
    void catchUp();
    const BowTiePart* partAt(QPointF point) const;
    void open(QPointF point);

    Context& m_context;
    BowTie m_bowTie;
    QList<BowTiePart> m_parts;
    PaintedChart* m_chart;
    QComboBox* m_extent;
    QAction* m_fill;
    QWidget* m_bar = nullptr;
};

} // namespace lopa
