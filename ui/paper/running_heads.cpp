#include "ui/paper/running_heads.h"

#include "core/text/tr.h"

namespace lopa {

void RunningHeads::addTo(PaperPage& page, size_t index, const QRectF& body, Typesetter& type) const
{
    const Colors& colors = Colors::print();
    const double head = body.top() - 230;
    const double foot = body.bottom() + 290;
    // `along` is 0 for the left, a half for the middle and 1 for the right.
    const auto put = [&](const QString& text, double share, double along, double y, Face face,
                         const QColor& ink) {
        const QString fitted = type.elided(text, face, body.width() * share);
        page.texts.push_back(
            {fitted, {body.left() + along * (body.width() - type.width(fitted, face)), y}, face, ink});
    };
    if (index > 0 || !covered) {
        put(title, 0.44, 0, head, Face::Small, colors.muted);
        put(page.head, 0.44, 1, head, Face::Small, colors.muted);
        put(stamp, 1, 0.5, head, Face::Bold, colors.bad);
        page.fills.emplace_back(QRectF(body.left(), head + 50, body.width(), hairline), colors.strongLine);
    }
    page.fills.emplace_back(QRectF(body.left(), foot - 110, body.width(), hairline), colors.strongLine);
    put(edition, 0.3, 0, foot, Face::Small, colors.muted);
    put(confidentiality, 0.38, 0.5, foot, Face::Bold, colors.text);
    put(Tr::tr("Page %1 of %2").arg(index + 1).arg(pageCount), 0.3, 1, foot, Face::Small, colors.muted);
}

} // namespace lopa
