#pragma once

#include "core/risk/totals.h"
#include "core/standing/situation.h"
#include "ui/charts/chart.h"

namespace lopa {

/// The frequency of N or more deaths, against the criterion line.
Chart* fnChart(Context& context);

/// Where the cells of one receptor's risk matrix lie, and how they are painted.
class MatrixPicture {
public:
    using Cell = std::pair<Id, int>;

    MatrixPicture(const Situation& situation, const Receptor& receptor, bool mitigated);

    const RiskMatrix& matrix() const { return m_matrix; }
    void paint(QPainter& painter, const QRectF& room, const Colors& colors, std::optional<Cell> chosen) const;
    std::optional<Cell> cellAt(QPointF point, const QRectF& room) const;

private:
    QRectF rectOf(qsizetype row, int decade, const QRectF& room) const;
    Tone toneOf(const Cell& cell) const;

    Situation m_situation;
    const Receptor& m_receptor;
    bool m_mitigated;
    RiskMatrix m_matrix;
    IdList m_rows;
    int m_first = -6;
    int m_last = 0;
};

} // namespace lopa
