#include "ui/paper/paper_page.h"

#include "core/text/utf8.h"

#include <QPainter>
#include <cstring>

namespace lopa {
namespace {

// Whole units are finer than any printer.
using Coordinate = qint16;

struct PackedBox {
    Coordinate left = 0;
    Coordinate top = 0;
    Coordinate right = 0;
    Coordinate bottom = 0;

    static Coordinate rounded(double value)
    {
        return static_cast<Coordinate>(std::clamp<long>(std::lround(value), -30000, 30000));
    }
    static PackedBox of(const QRectF& box)
    {
        return {rounded(box.left()), rounded(box.top()), rounded(box.right()), rounded(box.bottom())};
    }
    QRectF rect() const { return {QPointF(left, top), QPointF(right, bottom)}; }
};

template <class... Parts>
void pack(QByteArray& bytes, const Parts&... parts)
{
    (bytes.append(reinterpret_cast<const char*>(&parts), sizeof parts), ...);
}

template <class Part>
Part unpack(const char*& next)
{
    Part part{};
    std::memcpy(&part, std::exchange(next, next + sizeof part), sizeof part);
    return part;
}

} // namespace

PackedPage::PackedPage(PaperPage page)
{
    pack(m_bytes, page.fills.size(), page.marks.size(), page.texts.size());
    for (const auto& [area, color] : page.fills) {
        pack(m_bytes, PackedBox::of(area), color.rgba());
    }
    for (const auto& [area, mark] : page.marks) {
        pack(m_bytes, PackedBox::of(area), mark);
    }
    for (const PaperPage::Text& each : page.texts) {
        const QByteArray text = each.text.toUtf8();
        pack(m_bytes, PackedBox::rounded(each.baseline.x()), PackedBox::rounded(each.baseline.y()), each.face,
             each.ink.rgba(), static_cast<quint32>(text.size()));
        m_bytes += text;
    }
    m_bytes.squeeze();
    m_rest = {.pictures = std::move(page.pictures),
              .links = std::move(page.links),
              .head = std::move(page.head),
              .landscape = page.landscape};
}

PaperPage PackedPage::unpacked() const
{
    PaperPage page = m_rest;
    const char* next = m_bytes.constData();
    page.fills.resize(unpack<size_t>(next));
    page.marks.resize(unpack<size_t>(next));
    page.texts.resize(unpack<size_t>(next));
    for (auto& [area, color] : page.fills) {
        area = unpack<PackedBox>(next).rect();
        color = QColor::fromRgba(unpack<QRgb>(next));
    }
    for (auto& [area, mark] : page.marks) {
        area = unpack<PackedBox>(next).rect();
        mark = unpack<StatusMark>(next);
    }
    for (PaperPage::Text& each : page.texts) {
        each.baseline.setX(unpack<Coordinate>(next));
        each.baseline.setY(unpack<Coordinate>(next));
        each.face = unpack<Face>(next);
        each.ink = QColor::fromRgba(unpack<QRgb>(next));
        const auto length = static_cast<qsizetype>(unpack<quint32>(next));
        each.text = wholeUtf8({std::exchange(next, next + length), length});
    }
    return page;
}

void paintMarks(QPainter& painter, const PaperPage& page)
{
    for (const auto& [area, signal] : page.marks) {
        paintMark(painter, area, signal.mark, Colors::print().ink(signal.tone));
    }
}

void paintPicture(QPainter& painter, const QRectF& area, const Composition::Paint& paint)
{
    painter.save();
    painter.setFont(fontOf(Face::Small));
    paint(painter, area);
    painter.restore();
}

void paintPage(QPainter& painter, const PaperPage& page, Typesetter& type)
{
    for (const auto& [area, color] : page.fills) {
        painter.fillRect(area, color);
    }
    paintMarks(painter, page);
    for (const PaperPage::Text& each : page.texts) {
        painter.setPen(each.ink);
        type.draw(painter, each.baseline, each.text, each.face);
    }
    for (const auto& [area, paint] : page.pictures) {
        paintPicture(painter, area, paint);
    }
}

} // namespace lopa
