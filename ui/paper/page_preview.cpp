#include "ui/paper/page_preview.h"

#include "core/text/tr.h"
#include "ui/style/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace lopa {
namespace {

constexpr int margin = 16;
constexpr int widestPage = 960;

} // namespace

PagePreview::PagePreview()
{
    setAccessibleName(Tr::tr("Preview"));
    setFrameShape(NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
}

void PagePreview::setPages(std::shared_ptr<const Pagination> pages, const QString& instead)
{
    m_pages = std::move(pages);
    m_instead = instead;
    arrange();
}

double PagePreview::scale() const
{
    return std::clamp(viewport()->width() - 2 * margin, 100, widestPage) / m_pages->size.width();
}

int PagePreview::pitch() const
{
    return qRound(m_pages->size.height() * scale()) + margin;
}

QRect PagePreview::rectOf(int page) const
{
    const QSize size = (m_pages->size * scale()).toSize();
    return {QPoint((viewport()->width() - size.width()) / 2,
                   margin + page * pitch() - verticalScrollBar()->value()),
            size};
}

void PagePreview::arrange()
{
    m_painted.clear();
    verticalScrollBar()->setRange(
        0, m_pages ? margin + static_cast<int>(m_pages->pages.size()) * pitch() - viewport()->height() : 0);
    verticalScrollBar()->setPageStep(m_pages ? pitch() : 1);
    verticalScrollBar()->setSingleStep(3 * margin);
    viewport()->update();
}

void PagePreview::resizeEvent(QResizeEvent* /*event*/)
{
    arrange();
}

void PagePreview::paintEvent(QPaintEvent* /*event*/)
{
    constexpr qsizetype mostKept = 8;
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), colorsOf(*this).line);
    if (!m_pages) {
        painter.setPen(colorsOf(*this).muted);
        painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, m_instead);
        return;
    }
    if (m_painted.size() > mostKept) {
        m_painted.clear();
    }
    for (int page = verticalScrollBar()->value() / pitch();
         page < std::ssize(m_pages->pages) && rectOf(page).top() < viewport()->height(); ++page) {
        QPixmap& picture = m_painted[page];
        if (picture.isNull() || picture.devicePixelRatio() != devicePixelRatioF()) {
            // A landscape page is shown smaller, so that it is as wide as the others.
            const bool turned = m_pages->pages[page].landscape();
            const double shrink = turned ? m_pages->size.width() / m_pages->size.height() : 1;
            const QSizeF size = (turned ? m_pages->size.transposed() : m_pages->size) * scale() * shrink;
            picture = QPixmap(size.toSize() * devicePixelRatioF());
            picture.setDevicePixelRatio(devicePixelRatioF());
            picture.fill(Qt::white);
            QPainter paper(&picture);
            paper.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
            paper.scale(scale() * shrink, scale() * shrink);
            paintPage(paper, m_pages->pageAt(page, m_type), m_type);
        }
        painter.drawPixmap(rectOf(page).topLeft(), picture);
    }
}

void PagePreview::mousePressEvent(QMouseEvent* event)
{
    const int page = m_pages ? (verticalScrollBar()->value() + event->pos().y()) / pitch() : -1;
    if (page < 0 || page >= std::ssize(m_pages->pages)) {
        return;
    }
    const QPointF onPaper = (event->position() - rectOf(page).topLeft()) / scale();
    for (const PaperPage::Link& link : m_pages->pages[page].links()) {
        if (link.area.contains(onPaper)) {
            verticalScrollBar()->setValue(m_pages->bookmarks[link.bookmark].page * pitch());
        }
    }
}

} // namespace lopa
