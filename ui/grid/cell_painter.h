#pragma once

#include "ui/grid/cell.h"

#include <QCache>
#include <QFont>
#include <QHash>
#include <QImage>
#include <QPixmap>
#include <QStaticText>

namespace lopa {

/// Measures and paints cells. Text is always plain, and wraps.
class CellPainter {
public:
    explicit CellPainter(const QFont& font = {});

    const QFont& font() const { return m_font; }
    /// The unit in which widths are given, so that they follow the zoom.
    int em() const { return m_em; }
    int padding() const { return m_em / 3 + 1; }
    int lineHeight() const;

    /// The width at which nothing wraps.
    int naturalWidth(const CellLook& look) const;
    int height(const CellLook& look, int width) const;
    /// The contents, without the background. What does not fit ends in an ellipsis.
    void paint(QPainter& painter, const QRect& rect, const CellLook& look, const Colors& colors) const;
    QRect markRect(const QRect& rect) const;

    /// The same over a background. A cell that was painted lately is copied, since an edit changes few.
    void paintFilled(QPainter& painter, const QRect& rect, const CellLook& look, const QColor& background,
                     const Colors& colors) const;

private:
    /// All that a cell's pixels depend on.
    struct Appearance {
        CellLook look;
        QSize size;
        QRgb background = 0;
        const Colors* colors = nullptr;
        int pixelRatio = 1;

        bool operator==(const Appearance&) const = default;
        friend size_t qHash(const Appearance& cell, size_t seed)
        {
            return qHashMulti(seed, cell.look.text, cell.look.detail, cell.size, cell.background);
        }
    };

    enum class Face : std::uint8_t { Plain, Bold, Detail };

    const QFont& fontOf(Face face) const;
    int spacingOf(Face face) const;
    int indentOf(const CellLook& look) const;
    const QStringList& wrapped(const QString& text, Face face, int width) const;
    QString elided(const QString& text, Face face, int width) const;
    const QStaticText& shaped(const QString& line, Face face) const;
    void paintStamp(QPainter& painter, const QRect& rect, Mark mark, const QColor& ink) const;
    int paintLines(QPainter& painter, const QRect& room, const QString& text, Face face, bool alignRight,
                   int mostLines) const;

    QFont m_font;
    QFont m_bold;
    QFont m_detail;
    int m_em;
    int m_spacing;
    int m_detailSpacing;
    mutable QHash<std::pair<QString, int>, QStringList> m_lines;
    mutable QHash<std::pair<QString, int>, QString> m_elided;
    mutable QHash<std::pair<QString, int>, QStaticText> m_shaped;
    mutable QHash<std::pair<QRgb, int>, QPixmap> m_stamps;
    /// Shared, since a QCache cannot be copied.
    std::shared_ptr<QCache<Appearance, QImage>> m_painted;
};

} // namespace lopa
