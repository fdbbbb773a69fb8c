#include "ui/paper/inline_svg.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "ui/paper/pagination.h"
#include <QBuffer>
#include <QPainter>
#include <QRegularExpression>
#include <QSvgGenerator>
#include <QXmlStreamReader>

namespace lopa {
namespace {

QString generated(const Composition::Picture& picture, QSizeF size)
{
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(paperResolution);
    generator.setViewBox(QRectF({}, size));
    QPainter painter(&generator);
    painter.setFont(fontOf(Face::Small));
    picture.paint(painter, {{}, size});
    painter.end();
    return withoutControls(QString::fromUtf8(buffer.data()));
}

/// A shape's style, with what it inherits, as CSS; and its other attributes as they were.
std::pair<QString, QString> partsOf(const QXmlStreamAttributes& group, const QXmlStreamAttributes& own)
{
    QMap<QString, QString> style;
    QString geometry;
    for (const QXmlStreamAttribute& each : group + own) {
        const QString name = each.qualifiedName().toString();
        if (name.startsWith(u"fill") || name.startsWith(u"stroke") || name == u"font-weight") {
            style[name] = each.value().toString();
        } else if (name == u"font-size") {
            style[name] = each.value().toString() + "px";
        } else if (!name.startsWith(u"font") &&
                   !QStringList{"transform", "vector-effect", "xml:space"}.contains(name)) {
            geometry += QString(R"( %1="%2")").arg(name, webText(each.value().toString()));
        }
    }
    QString css;
    for (auto each = style.cbegin(); each != style.cend(); ++each) {
        css += each.key() + u':' + each.value() + u';';
    }
    return {css, geometry};
}

} // namespace

QString webText(QString text)
{
    return withoutControls(std::move(text)).toHtmlEscaped();
}

QString InlineSvg::classOf(const QString& style)
{
    QString& name = m_classes[style];
    if (name.isEmpty()) {
        name = "p" + QString::number(m_classes.size());
        m_rules += QString(".%1{%2}\n").arg(name, style);
    }
    return name;
}

QString InlineSvg::of(const Composition::Picture& picture)
{
    static const QRegularExpression fractions(R"(\.\d+(?!\d*e)| (?="))");
    static const QRegularExpression wholeNumber(R"re(="(-?\d+)")re");
    const QSizeF size(bodyOf(Paper::A4).width(), picture.heightInLines * lineHeightOf(Face::Body));
    QString svg = QString(R"(<svg viewBox="0 0 %1 %2" role="img" aria-label="%3">)")
                      .arg(QString::number(qRound(size.width())), QString::number(qRound(size.height())),
                           webText(picture.name));
    QXmlStreamReader reader(generated(picture, size));
    QXmlStreamAttributes group;
    while (!reader.atEnd()) {
        const QString name =
            reader.readNext() == QXmlStreamReader::StartElement ? reader.name().toString() : QString();
        if (name == u"g") {
            group = reader.attributes();
        }
        if (name.isEmpty() || QStringList{"svg", "g", "title", "desc", "defs"}.contains(name)) {
            continue;
        }
        const auto [style, geometry] = partsOf(group, reader.attributes());
        const QStringView transform = group.value("transform");
        // A unit is a tenth of a point, so fractions of it cannot be seen.
        svg +=
            QString("<%1 class=%2%3")
                .arg(name, classOf(style), QString(geometry).remove(fractions).replace(wholeNumber, "=\\1"));
        if (!transform.isEmpty() && transform != u"matrix(1,0,0,1,0,0)") {
            svg += QString(R"( transform="%1")").arg(transform);
        }
        svg +=
            name == u"text" ? QString(u'>' + webText(reader.readElementText()) + "</text>") : QString(" />");
    }
    if (reader.hasError()) {
        throw Error(Tr::tr("The chart “%1” could not be drawn.").arg(picture.name));
    }
    return svg + "</svg>";
}

QString withoutControls(QString text)
{
    return text.removeIf(
        [](QChar c) { return (c < u' ' && c != u'\n' && c != u'\t') || c.unicode() >= 0xFFFE; });
}

} // namespace lopa
