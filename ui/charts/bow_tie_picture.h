#pragma once

#include "core/decisions/bow_tie.h"
#include "ui/style/colors.h"

#include <QRectF>

class QPainter;

namespace lopa {

/// Where something was drawn.
struct BowTiePart {
    enum class Kind : std::uint8_t { Record, Hazard, TopEvent };

    QRectF box;
    Address address;
    QString tip;
    Kind kind = Kind::Record;
};

/// The room that it needs at full size, in lines of text.
QSizeF bowTieSize(const BowTie& bowTie);

/// It is scaled to the room.
QList<BowTiePart> paintBowTie(QPainter& painter, const QRectF& room, const BowTie& bowTie,
                              const Colors& colors);

} // namespace lopa
