#pragma once

#include "ui/grid/cell_painter.h"
#include "ui/page/page.h"

namespace lopa {

/// The focused scenario's result, large enough for the back of the room: each receptor's frequency against
/// its target, and the verdict. A click on a receptor shows it in the charts.
class ResultStrip : public QWidget {
public:
    explicit ResultStrip(Context& context);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {0, sizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    struct Chip {
        CellLook look;
        Id receptor = Id::None;
        bool large = false;
        QRect rect;
    };

    /// From right to left.
    QList<Chip> chips() const;
    Chip verdictChip(const Situation& situation, const QString& prefix) const;

    Context& m_context;
    QList<Chip> m_painted;
    // Kept, with the text that they have shaped.
    CellPainter m_small;
    CellPainter m_large;
};

} // namespace lopa
