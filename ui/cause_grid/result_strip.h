#pragma once

#include "ui/grid/cell_painter.h"
#include "ui/page/page.h"

namespace lopa {

/// The focused scenario's result, large enough for the back of the room: the verdict, what its SIFs need,
/// each receptor against its target, and the recommendations. A click on a receptor shows it in the charts.
class ResultStrip : public QWidget {
public:
    enum class Extent : std::uint8_t {
        OneLine, ///< of a fixed height, so that a grid below stays still; what has no room is left out
        AllResults,
        Whole, ///< and the whole consequence
    };

    ResultStrip(Context& context, Extent extent);

    void setExtent(Extent extent);

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    struct Piece {
        CellLook look;
        Id receptor = Id::None;
        bool large = false;
        bool boxed = true;
        QRect rect;
    };

    /// From right to left.
    QList<Piece> chips(const Scenario& scenario) const;
    Piece title(const Scenario& scenario, int room) const;
    void layOut();
    const CellPainter& painterOf(const Piece& piece) const { return piece.large ? m_large : m_small; }

    Context& m_context;
    Extent m_extent;
    QList<Piece> m_pieces;
    // Kept, with the text that they have shaped.
    CellPainter m_small;
    CellPainter m_large;
};

} // namespace lopa
