#pragma once

#include "core/standing/standing.h"
#include "ui/style/colors.h"

class QPainter;

namespace lopa {

/// A shape that says what a colour says, for those who cannot tell the colours apart and for print.
enum class Mark : std::uint8_t {
    None,
    Tick,
    Cross,
    Ring,
    Disc,
    Triangle,
    Diamond,
    Box,
    TickedBox,
    CrossedBox,
    Open,
    Shut
};

struct StatusMark {
    Mark mark = Mark::None;
    Tone tone = Tone::Plain;

    bool operator==(const StatusMark&) const = default;
};

StatusMark markOf(Standing standing);
StatusMark markOf(LayerStatus status);

/// Drawn rather than typed, so that it is the same in every font.
void paintMark(QPainter& painter, const QRectF& square, Mark mark, const QColor& ink);

/// The same as a character and a space, where nothing can be drawn. Empty for a mark that has none.
QString signOf(Mark mark);

} // namespace lopa
