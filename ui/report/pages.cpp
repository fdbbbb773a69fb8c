#include "ui/report/pages.h"

#include "core/text/tr.h"
#include "ui/style/theme.h"
#include "ui/style/wrap.h"

#include <QPagedPaintDevice>
#include <QPainter>

namespace lopa {
namespace {

constexpr int typeSize = 84;
constexpr double leading = 1.32;
constexpr double lineHeight = typeSize * leading;
constexpr double paddingX = 40;
constexpr double paddingY = 22;
constexpr double markWidth = 100;
constexpr double hairline = 4;
constexpr double blockGap = 90;

QFont printFont()
{
    QFont font = baseFont();
    font.setPixelSize(typeSize);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Any letter spacing turns ligatures off, and "fi" as one glyph defeats a search.
    font.setLetterSpacing(QFont::AbsoluteSpacing, 0.02);
    return font;
}

double heightOf(int lines)
{
    return lines * lineHeight + 2 * paddingY;
}

} // namespace

Pages::Pages(QPagedPaintDevice& device, QString runningHead)
    : m_device(device), m_runningHead(std::move(runningHead)), m_font(printFont()),
      m_bold(scaledFont(m_font, 1, true)),
      m_body(QRectF(0, 0, device.width(), device.height()).adjusted(0, 2.4 * lineHeight, 0, -2 * lineHeight))
{
}

void Pages::startPainting(QPainter& painter)
{
    m_painter = &painter;
    m_total = std::exchange(m_page, 0);
}

void Pages::newPage(const QString& section)
{
    m_section = section;
    m_y = m_body.top();
    ++m_page;
    if (!m_painter) {
        return;
    }
    if (m_page > 1) {
        m_device.newPage();
    }
    const Colors& colors = Colors::print();
    const QFontMetricsF metrics(m_font);
    const QRectF head(0, 0, m_body.width(), lineHeight * 1.2);
    m_painter->setFont(m_font);
    m_painter->setPen(colors.muted);
    m_painter->drawText(head, Qt::AlignLeft,
                        metrics.elidedText(m_runningHead.simplified(), Qt::ElideRight, head.width() * 0.68));
    m_painter->drawText(head, Qt::AlignRight,
                        metrics.elidedText(section.simplified(), Qt::ElideRight, head.width() * 0.3));
    m_painter->fillRect(QRectF(0, head.bottom(), head.width(), hairline), colors.strongLine);
    const QRectF foot = head.translated(0, m_device.height() - head.height());
    m_painter->drawText(foot, Qt::AlignLeft, "LOPA Workbench " LOPA_VERSION);
    m_painter->drawText(foot, Qt::AlignRight, Tr::tr("Page %1 of %2").arg(m_page).arg(m_total));
}

void Pages::makeRoom(double height)
{
    if (m_y + height > m_body.bottom() && m_y > m_body.top()) {
        newPage(m_section);
    }
}

void Pages::setText(const QString& text, const QFont& font, Tone tone, double roomAfter)
{
    const double height = font.pixelSize() * leading;
    for (const QString& line : wrapLines(text, font, m_body.width())) {
        makeRoom(height + roomAfter);
        if (m_painter) {
            m_painter->setFont(font);
            m_painter->setPen(Colors::print().ink(tone));
            m_painter->drawText(QPointF(0, m_y + font.pixelSize()), line);
        }
        m_y += height;
    }
}

void Pages::title(const QString& text)
{
    setText(text, scaledFont(m_font, 1.65, true), Tone::Plain, 0);
    m_y += blockGap;
}

void Pages::heading(const QString& text)
{
    m_y += blockGap / 3;
    setText(text, scaledFont(m_font, 1.18, true), Tone::Accent, heightOf(1) + heightOf(4));
    m_y += blockGap / 3;
}

void Pages::paragraph(const QString& text, Tone tone)
{
    setText(text, m_font, tone, 0);
    m_y += text.isEmpty() ? 0 : blockGap;
}

/// By their shares, except that a narrow column grows to hold its longest word, at the widest one's expense.
QList<double> Pages::widthsFor(const QList<Column>& columns, const QList<Row>& rows)
{
    double shares = 0;
    for (const Column& column : columns) {
        shares += column.share;
    }
    QList<double> widths;
    for (const Column& column : columns) {
        widths << m_body.width() * column.share / shares;
    }
    const qsizetype widest = std::ranges::max_element(widths) - widths.begin();
    const double narrowest = m_body.width() / 6;
    for (const Row& row : rows) {
        for (qsizetype i = 0; i < row.size(); ++i) {
            if (i == widest || widths[i] >= narrowest) {
                continue;
            }
            double& longest = m_longestWords[{row[i].text, row[i].bold}];
            for (const QString& word : longest > 0 ? QStringList() : row[i].text.simplified().split(u' ')) {
                longest =
                    std::max(longest, QFontMetricsF(row[i].bold ? m_bold : m_font).horizontalAdvance(word));
            }
            const double wanted =
                longest + 2 * paddingX + hairline + (row[i].mark == Mark::None ? 0 : markWidth);
            const double growth =
                std::max(0.0, std::min(std::min(wanted, narrowest) - widths[i], widths[widest] - narrowest));
            widths[i] += growth;
            widths[widest] -= growth;
        }
    }
    return widths;
}

Pages::SetRow Pages::setRow(const Row& cells, const QList<double>& widths)
{
    SetRow row{cells};
    for (qsizetype i = 0; i < cells.size(); ++i) {
        const int width =
            static_cast<int>(widths[i] - 2 * paddingX - (cells[i].mark == Mark::None ? 0 : markWidth));
        QStringList& lines = m_wrapped[{cells[i].text, cells[i].bold ? -width : width}];
        if (lines.isEmpty()) {
            lines = wrapLines(cells[i].text, cells[i].bold ? m_bold : m_font, width);
        }
        row.lines << lines;
        row.height = std::max(row.height, static_cast<int>(lines.size()));
    }
    return row;
}

void Pages::paintRow(const SetRow& row, const QList<double>& widths, int from, int to)
{
    const double top = std::exchange(m_y, m_y + heightOf(to - from));
    if (!m_painter) {
        return;
    }
    const Colors& colors = Colors::print();
    double left = 0;
    for (qsizetype i = 0; i < row.cells.size(); left += widths[i++]) {
        const CellLook& cell = row.cells[i];
        const QFont& font = cell.bold ? m_bold : m_font;
        if (cell.fill != Tone::Plain) {
            m_painter->fillRect(QRectF(left, top, widths[i], m_y - top),
                                cell.fill == Tone::Muted ? colors.window : colors.fill(cell.fill));
        }
        if (from == 0) {
            paintMark(*m_painter, {left + paddingX, top + paddingY + 22, 64, 64}, cell.mark,
                      colors.ink(cell.tone));
        }
        m_painter->setFont(font);
        m_painter->setPen(colors.ink(cell.tone));
        for (int line = from; line < std::min<qsizetype>(to, row.lines[i].size()); ++line) {
            const QString& text = row.lines[i][line];
            const double x = cell.numeric
                                 ? left + widths[i] - paddingX - QFontMetricsF(font).horizontalAdvance(text)
                                 : left + paddingX + (cell.mark == Mark::None ? 0 : markWidth);
            m_painter->drawText(QPointF(x, top + paddingY + (line - from) * lineHeight + typeSize), text);
        }
    }
    m_painter->fillRect(QRectF(0, m_y - hairline, m_body.width(), hairline), colors.strongLine);
}

void Pages::table(const QList<Column>& columns, const QList<Row>& rows)
{
    Row titles;
    for (const Column& column : columns) {
        titles.append({.text = column.title, .fill = Tone::Muted, .bold = true, .numeric = column.numeric});
    }
    const QList<double> widths = widthsFor(columns, QList<Row>{titles} + rows);
    const SetRow head = setRow(titles, widths);
    const double headHeight = columns.front().title.isEmpty() ? 0 : heightOf(head.height);
    bool headed = false;
    for (Row cells : rows) {
        cells.resize(columns.size());
        for (qsizetype i = 0; i < cells.size(); ++i) {
            cells[i].numeric = columns[i].numeric;
        }
        const SetRow row = setRow(cells, widths);
        const bool fitsAPage = headHeight + heightOf(row.height) <= m_body.height();
        for (int from = 0; from < row.height;) {
            const int page = m_page;
            makeRoom((headed ? 0 : headHeight) + heightOf(fitsAPage ? row.height : 3));
            if (headHeight > 0 && (!headed || m_page != page)) {
                paintRow(head, widths, 0, head.height);
            }
            headed = true;
            const int room =
                std::max(1, static_cast<int>((m_body.bottom() - m_y - 2 * paddingY) / lineHeight));
            const int to = fitsAPage ? row.height : std::min(row.height, from + room);
            paintRow(row, widths, std::exchange(from, to), to);
        }
    }
    m_y += rows.isEmpty() ? 0 : blockGap;
}

void Pages::facts(const QList<std::pair<QString, QString>>& facts)
{
    QList<Row> rows;
    for (const auto& [label, value] : facts) {
        if (!value.isEmpty()) {
            rows.append({{.text = label, .tone = Tone::Muted}, {value}});
        }
    }
    table({{{}, 1}, {{}, 4}}, rows);
}

void Pages::figure(double heightInLines, const std::function<void(QPainter&, const QRectF&)>& paint)
{
    const double height = heightInLines * lineHeight;
    makeRoom(height);
    if (m_painter) {
        m_painter->setFont(scaledFont(m_font, 0.92));
        paint(*m_painter, {0, m_y, m_body.width(), height});
    }
    m_y += height + blockGap;
}

} // namespace lopa
