#pragma once

#include "ui/grid/cell_painter.h"
#include "ui/grid/grid_model.h"

#include <QHeaderView>

namespace lopa {

/// Sizes a grid's columns, and remembers by key those that the user resizes, moves or hides.
class ColumnLayout : public QObject {
    Q_OBJECT

public:
    /// With no settings key the user cannot move or hide columns, and nothing is remembered.
    ColumnLayout(QHeaderView& header, const GridModel& model, QString settingsKey);

    /// Lets columns shrink a little rather than scroll.
    void setSqueezing(bool on) { m_squeezing = on; }
    void apply(const CellPainter& cells, int availableWidth);
    /// The columns in view, from left to right.
    QList<int> shown() const;
    /// The pinned columns at either end, unless they would take most of the view.
    struct Pinned {
        QHash<int, int> places; ///< in the view, by column
        int left = 0;           ///< where the columns that scroll begin
        int right = 0;          ///< and end
    };
    Pinned pinned() const;
    /// Where a column is in the view.
    int placeOf(int column) const
    {
        return pinned().places.value(column, m_header.sectionViewportPosition(column));
    }
    void setHidden(const QString& key, bool hidden);

Q_SIGNALS:
    void userChanged();

private:
    void applyOrder();
    void showMenu(const QPoint& position);
    void remember();

    QHeaderView& m_header;
    const GridModel& m_model;
    QString m_settingsKey;
    QVariantMap m_widthsEm;
    QVariantMap m_hidden;
    QStringList m_order;
    int m_em = 1;
    bool m_squeezing = false;
    bool m_applying = false;
};

} // namespace lopa
