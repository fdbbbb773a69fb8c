#include "db/sheets/xml_part.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/sheets/sheet.h"

namespace lopa {

XmlPart::XmlPart(const ZipReader& archive, const QString& name, Progress& progress)
    : m_name(name), m_part(archive, name), m_progress(progress)
{
    m_xml.setNamespaceProcessing(false);
}

QXmlStreamReader::TokenType XmlPart::advance()
{
    constexpr int deepest = 100;
    constexpr qint64 longestToken = 1 << 20;
    const qint64 start = m_part.position();
    QXmlStreamReader::TokenType token = m_xml.readNext();
    while (m_xml.error() == QXmlStreamReader::PrematureEndOfDocumentError) {
        const QByteArray more = m_part.next();
        if (more.isEmpty()) {
            break;
        }
        if (m_part.position() - start > longestToken) {
            refuseLongCell();
        }
        m_progress.step(m_part.position(), m_part.size());
        m_xml.addData(more);
        token = m_xml.readNext();
    }
    // No spreadsheet writes a DTD, and its entities can swell without limit.
    if (token == QXmlStreamReader::Invalid || token == QXmlStreamReader::DTD) {
        throw Error(Tr::tr("The workbook is damaged: %1 is not valid XML at line %2.")
                        .arg(m_name)
                        .arg(m_xml.lineNumber()));
    }
    m_depth += static_cast<int>(token == QXmlStreamReader::StartElement) -
               static_cast<int>(token == QXmlStreamReader::EndElement);
    if (m_depth > deepest) {
        throw Error(Tr::tr("It is nested more than %1 deep, which is the limit.").arg(deepest));
    }
    return token;
}

bool XmlPart::nextWithin(int depth)
{
    while (true) {
        const auto token = advance();
        if (token == QXmlStreamReader::StartElement) {
            return true;
        }
        if (token == QXmlStreamReader::EndElement && m_depth < std::max(depth, 1)) {
            return false;
        }
    }
}

QString XmlPart::attribute(QStringView name) const
{
    for (const QXmlStreamAttribute& each : attributes()) {
        if (each.name() == name) {
            return each.value().toString();
        }
    }
    return {};
}

QString XmlPart::text()
{
    // Escapes such as _x000D_ take seven characters for one.
    constexpr qsizetype longest = qsizetype{7} * mostCharacters;
    QString whole;
    for (const int depth = m_depth; m_depth >= depth;) {
        if (advance() == QXmlStreamReader::Characters) {
            whole += m_xml.text();
        }
        if (whole.size() > longest) {
            refuseLongCell();
        }
    }
    return whole;
}

void XmlPart::skip()
{
    for (const int depth = m_depth; m_depth >= depth;) {
        advance();
    }
}

} // namespace lopa
