#include "ui/charts/chart.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/io/file_io.h"
#include "ui/document/follow.h"
#include "ui/page/exporting.h"
#include "ui/paper/inline_svg.h"
#include "ui/style/theme.h"
#include "ui/style/widgets.h"

#include <QBuffer>
#include <QMouseEvent>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <QToolTip>

namespace lopa {
namespace {

constexpr QMargins chartMargins(10, 8, 10, 6);

} // namespace

Chart::Chart(Context& context, const QString& name)
    : m_export(makeAction(*this, context.document,
                          {Tr::tr("Export the chart “%1”…").arg(name), {}, "export", Tr::tr("Export chart…")},
                          [this, &context, name] {
                              // On paper it would pass for the plant as it is.
                              context.document.expectStoredState();
                              exportFile(context.document, context.dialogs, Tr::tr("Export the chart"),
                                         name + ".png",
                                         Tr::tr("Picture (*.png);;Drawing (*.svg);;PDF (*.pdf)"),
                                         [this](const QString& path) {
                                             QBuffer made;
                                             made.open(QIODevice::WriteOnly);
                                             write(made, path);
                                             aboutFile(path, [&] { writeBytes(path, made.data()); });
                                         });
                          }))
{
    setAccessibleName(name);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    follow(*this, context.document, &context.focus, [this] { refresh(); });
}

void Chart::write(QIODevice& file, const QString& path)
{
    const QSize size = exportSize ? exportSize() : QSize(800, 500);
    constexpr int dotsPerInch = 96;
    const int sharpness = size.height() > 3000 ? 1 : 3;
    if (path.endsWith(".svg", Qt::CaseInsensitive)) {
        QBuffer drawn;
        QSvgGenerator drawing;
        drawing.setOutputDevice(&drawn);
        drawing.setResolution(dotsPerInch);
        drawing.setSize(size);
        drawing.setViewBox(QRect({}, size));
        drawing.setTitle(accessibleName());
        drawing.setDescription(" ");
        print(drawing, size);
        file.write(withoutControls(QString::fromUtf8(drawn.data())).toUtf8());
        return;
    }
    if (path.endsWith(".pdf", Qt::CaseInsensitive)) {
        QPdfWriter pdf(&file);
        pdf.setResolution(dotsPerInch);
        pdf.setPageLayout({QPageSize(QSizeF(size) / dotsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch),
                           QPageLayout::Portrait,
                           {}});
        print(pdf, size);
        return;
    }
    QImage picture(size * sharpness, QImage::Format_RGB32);
    picture.setDevicePixelRatio(sharpness);
    print(picture, size);
    if (!picture.save(&file, "PNG")) {
        throw Error(Tr::tr("The picture could not be written."));
    }
}

bool Chart::event(QEvent* event)
{
    if (event->type() == QEvent::FontChange || event->type() == QEvent::StyleChange) {
        QMetaObject::invokeMethod(this, &Chart::refresh, Qt::QueuedConnection);
    }
    return QWidget::event(event);
}

void PaintedChart::paint(QPainter& painter, const QRect& whole, const Colors& colors) const
{
    painter.fillRect(whole, colors.surface);
    const QRect room = whole.marginsRemoved(chartMargins);
    painter.save();
    const QString instead = m_paint(painter, room, colors);
    painter.restore();
    painter.setPen(colors.muted);
    painter.drawText(room, Qt::AlignCenter | Qt::TextWordWrap, instead);
}

void PaintedChart::print(QPaintDevice& device, QSize size)
{
    QPainter painter(&device);
    painter.setFont(baseFont());
    paint(painter, {QPoint(), size}, Colors::print());
}

void PaintedChart::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setFont(scaledFont(font(), 0.92));
    paint(painter, rect(), colorsOf(*this));
    painter.setPen(colorsOf(*this).line);
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
}

bool PaintedChart::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip || !tipAt) {
        return Chart::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const QString tip = tipAt(help->pos());
    QToolTip::showText(help->globalPos(), tip.isEmpty() ? tip : plainTip(tip), this);
    return true;
}

void PaintedChart::mousePressEvent(QMouseEvent* event)
{
    if (clicked && event->button() == Qt::LeftButton) {
        clicked(event->position(), rect().marginsRemoved(chartMargins));
    }
}

} // namespace lopa
