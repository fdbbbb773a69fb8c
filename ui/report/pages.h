#pragma once

#include "ui/grid/cell.h"

#include <QFont>
#include <QRectF>

class QPagedPaintDevice;

namespace lopa {

/// Sets blocks of plain text on pages, and owns the page breaks. Without a painter it only counts pages.
class Pages {
public:
    /// Lengths are in the device's units, and the device has this many to the inch.
    static constexpr int resolution = 720;

    struct Column {
        QString title;
        double share = 1;
        bool numeric = false;
    };
    using Row = QList<CellLook>;

    Pages(QPagedPaintDevice& device, QString runningHead);

    /// Starts again from the first page, this time painting.
    void startPainting(QPainter& painter);
    int count() const { return m_page; }

    /// `section` stands in the running head of this page and those that follow.
    void newPage(const QString& section);
    void title(const QString& text);
    void heading(const QString& text);
    void paragraph(const QString& text, Tone tone = Tone::Plain);
    /// The headings repeat on each page. A row is split only if it is taller than a page.
    void table(const QList<Column>& columns, const QList<Row>& rows);
    /// Labels beside their values, leaving out those with none.
    void facts(const QList<std::pair<QString, QString>>& facts);
    void figure(double heightInLines, const std::function<void(QPainter&, const QRectF&)>& paint);

private:
    struct SetRow {
        Row cells;
        QList<QStringList> lines;
        int height = 1; ///< in lines
    };

    void makeRoom(double height);
    void setText(const QString& text, const QFont& font, Tone tone, double roomAfter);
    QList<double> widthsFor(const QList<Column>& columns, const QList<Row>& rows);
    SetRow setRow(const Row& cells, const QList<double>& widths);
    void paintRow(const SetRow& row, const QList<double>& widths, int from, int to);

    QPagedPaintDevice& m_device;
    QPainter* m_painter = nullptr;
    QString m_runningHead;
    QString m_section;
    QFont m_font;
    QFont m_bold;
    QRectF m_body;
    double m_y = 0;
    int m_page = 0;
    int m_total = 0;
    QHash<std::pair<QString, bool>, double> m_longestWords;
    QHash<std::pair<QString, int>, QStringList> m_wrapped;
};

} // namespace lopa
