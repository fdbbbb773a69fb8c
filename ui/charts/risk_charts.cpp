#include "ui/charts/risk_charts.h"

#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "ui/charts/plot_chart.h"
#include "ui/style/marks.h"
#include "ui/style/theme.h"

#include <qcustomplot.h>

namespace lopa {
namespace {

QString drawFn(const Document& document, QCustomPlot& plot, const Colors& colors, const QFont& font)
{
    QList<Total> points = totalsOf(document.study(), document.results()).societal;
    points.removeIf([](const Total& point) { return point.scenarios.isEmpty(); });
    if (points.isEmpty()) {
        return Tr::tr("No complete scenario has a level with fatalities. Levels are on the Study page.");
    }
    const QCPRange deaths(std::min(1.0, points.front().fatalities) * 0.8,
                          std::max(100.0, points.back().fatalities * 3));
    QCPRange frequencies(points.back().frequency / 40, points.front().frequency * 3);
    if (fnLimit(document.study().rules(), 1)) {
        QCPGraph* line = plot.addGraph();
        line->setName(Tr::tr("Criterion"));
        line->setPen({colors.bad, 1.6, Qt::DashLine});
        for (const double n : {deaths.lower, deaths.upper}) {
            line->addData(n, *fnLimit(document.study().rules(), n));
            frequencies.expand(*fnLimit(document.study().rules(), n) * 1.5);
        }
    }
    QCPGraph* curve = plot.addGraph();
    curve->setName(points.front().leftOut > 0 ? Tr::tr("This study, at least") : Tr::tr("This study"));
    curve->setPen({colors.accent, 2.2});
    curve->addData(deaths.lower, points.front().frequency);
    // A step down just past each N, which the graph needs as a key of its own.
    for (qsizetype i = 0; i < points.size(); ++i) {
        curve->addData(points[i].fatalities, points[i].frequency);
        curve->addData(points[i].fatalities * 1.0001,
                       i + 1 < points.size() ? points[i + 1].frequency : frequencies.lower);
    }
    useDecades(*plot.xAxis);
    useDecades(*plot.yAxis);
    plot.xAxis->setRange(deaths);
    plot.yAxis->setRange(frequencies);
    plot.xAxis->setLabel(Tr::tr("Deaths, N"));
    plot.yAxis->setLabel(Tr::tr("Frequency of N or more, per year"));
    plot.legend->setVisible(true);
    plot.legend->setFont(font);
    plot.legend->setTextColor(colors.text);
    plot.legend->setBrush(colors.surface);
    plot.legend->setBorderPen({colors.line});
    return {};
}

/// For those who cannot see the colours.
Mark shapeOf(Tone tone)
{
    if (tone == Tone::Warning) {
        return Mark::Diamond;
    }
    return tone == Tone::Bad ? Mark::Triangle : Mark::None;
}

} // namespace

Chart* fnChart(Context& context)
{
    return new PlotChart(context, Tr::tr("F–N curve"), std::bind_front(drawFn, std::cref(context.document)));
}

MatrixPicture::MatrixPicture(const Situation& situation, const Receptor& receptor, bool mitigated)
    : m_situation(situation), m_receptor(receptor), m_mitigated(mitigated),
      m_matrix(riskMatrix(situation.study, situation.results, receptor.id, mitigated))
{
    constexpr int rarestShown = -10;
    constexpr int likeliestShown = 3;
    for (const Level& level : receptor.levels) {
        m_rows << level.id;
    }
    // The end columns take all that lies beyond them.
    for (const auto& [cell, scenarios] : std::exchange(m_matrix.cells, {})) {
        const int decade = std::clamp(cell.second, rarestShown, likeliestShown);
        m_matrix.cells[{cell.first, decade}] += scenarios;
        m_first = std::min(m_first, decade);
        m_last = std::max(m_last, decade);
        if (!m_rows.contains(cell.first)) {
            m_rows << cell.first;
        }
    }
}

QRectF MatrixPicture::rectOf(qsizetype row, int decade, const QRectF& room) const
{
    const QRectF grid = room.adjusted(room.width() * 0.24, room.height() * 0.07, 0, -room.height() * 0.13);
    const QSizeF size(grid.width() / (m_last - m_first + 1),
                      grid.height() / std::max<qsizetype>(1, m_rows.size()));
    return {grid.topLeft() + QPointF((decade - m_first) * size.width(), row * size.height()), size};
}

/// A cell is red if a scenario in it has a gap here or is impaired, and green only if all of them are met.
Tone MatrixPicture::toneOf(const Cell& cell) const
{
    const Level* level = findById(m_receptor.levels, cell.first);
    if (const auto found = m_matrix.cells.find(cell); found != m_matrix.cells.end()) {
        const auto over = [this](Id id) {
            const ReceptorResult& result = *m_situation.results.of(id).of(m_receptor.id);
            const auto ratio =
                m_mitigated
                    ? result.gap
                    : breakdownOf(m_situation.study, m_situation.study.get<Scenario>(id), result).requiredRrf;
            return !ratio || !atMost(*ratio, 1);
        };
        Tone worst = Tone::Good;
        for (const Id id : found->second) {
            const Standing standing = classify(m_situation, m_situation.study.get<Scenario>(id));
            if (over(id) || standing == Standing::Impaired) {
                return Tone::Bad;
            }
            worst = standing == Standing::Met ? worst : Tone::Warning;
        }
        if (worst != Tone::Good) {
            return worst;
        }
    }
    if (!level || !level->tolerable) {
        return Tone::Muted;
    }
    if (cell.second > decadeOf(*level->tolerable)) {
        return Tone::Bad;
    }
    return level->broadlyAcceptable && cell.second > decadeOf(*level->broadlyAcceptable) ? Tone::Warning
                                                                                         : Tone::Good;
}

void MatrixPicture::paint(QPainter& painter, const QRectF& room, const Colors& colors,
                          std::optional<Cell> chosen) const
{
    const QFont font = painter.font();
    const double line = painter.fontMetrics().height();
    const auto label = [&](const QRectF& box, int flags, const QString& text, const QColor& ink,
                           double scale = 1) {
        painter.setFont(scaledFont(font, scale, scale > 1));
        painter.setPen(ink);
        painter.drawText(box, flags, text);
    };
    label(room, Qt::AlignLeft | Qt::AlignTop,
          (m_mitigated ? Tr::tr("%1, mitigated") : Tr::tr("%1, unmitigated")).arg(m_receptor.title()),
          colors.muted);
    label(room, Qt::AlignRight | Qt::AlignTop,
          m_matrix.leftOut > 0 ? Tr::tr("%1 incomplete left out").arg(m_matrix.leftOut) : QString(),
          colors.warning);
    label(room, Qt::AlignRight | Qt::AlignBottom, Tr::tr("Frequency per year"), colors.muted);
    for (qsizetype row = 0; row < m_rows.size(); ++row) {
        const Level* level = findById(m_receptor.levels, m_rows[row]);
        QRectF title = rectOf(row, m_first, room);
        title = {QPointF(room.left(), title.top()), title.bottomLeft() - QPointF(line / 3, 0)};
        label(title, Qt::AlignVCenter | Qt::TextWordWrap,
              level ? level->key + ": " + level->meaning : Tr::tr("Own target"), colors.text);
        for (int decade = m_first; decade <= m_last; ++decade) {
            const Cell cell(m_rows[row], decade);
            const QRectF box = rectOf(row, decade, room).marginsRemoved(QMarginsF(1, 1, 1, 1) * (line / 18));
            const Tone tone = toneOf(cell);
            painter.fillRect(box, colors.fill(tone));
            if (const auto found = m_matrix.cells.find(cell); found != m_matrix.cells.end()) {
                label(box, Qt::AlignCenter, QString::number(found->second.size()),
                      tone == Tone::Muted ? colors.text : colors.ink(tone), 1.4);
                paintMark(painter, {box.topLeft() + QPointF(line / 4, line / 4), QSizeF(line / 2, line / 2)},
                          shapeOf(tone), colors.ink(tone));
            }
            if (cell == chosen) {
                painter.setPen(QPen(colors.accent, 2));
                painter.drawRect(box);
            }
        }
        // The edge of the tolerable decade, for those who cannot see the colours.
        if (const int edge = level && level->tolerable ? decadeOf(*level->tolerable) : m_last;
            edge >= m_first && edge < m_last) {
            const QRectF box = rectOf(row, edge, room);
            painter.fillRect(QRectF(box.right() - line / 14, box.top(), line / 7, box.height()), colors.text);
        }
    }
    for (int decade = m_first; decade <= m_last; ++decade) {
        label(rectOf(m_rows.size(), decade, room), Qt::AlignHCenter | Qt::AlignTop,
              decade == 0 ? QString("1") : QString("1E%1").arg(decade), colors.muted);
    }
}

std::optional<MatrixPicture::Cell> MatrixPicture::cellAt(QPointF point, const QRectF& room) const
{
    for (const auto& [cell, scenarios] : m_matrix.cells) {
        if (rectOf(m_rows.indexOf(cell.first), cell.second, room).contains(point)) {
            return cell;
        }
    }
    return std::nullopt;
}

} // namespace lopa
