#pragma once

#include "core/work/progress.h"
#include "db/files/zip_archive.h"

#include <QXmlStreamReader>

namespace lopa {

/// One XML part of a workbook, parsed as it is unpacked. Every failure throws Error.
class XmlPart {
public:
    XmlPart(const ZipReader& archive, const QString& name, Progress& progress);

    int depth() const { return m_depth; }
    /// Moves to the next element at any depth within the one at `depth`. False at that one's end.
    bool nextWithin(int depth);
    /// Without any prefix.
    QStringView name() const { return m_xml.name(); }
    QXmlStreamAttributes attributes() const { return m_xml.attributes(); }
    /// By its name without any prefix.
    QString attribute(QStringView name) const;
    /// The text of this element, up to its end.
    QString text();
    void skip();

private:
    QXmlStreamReader::TokenType advance();

    QString m_name;
    ZipReader::Part m_part;
    Progress& m_progress;
    QXmlStreamReader m_xml;
    int m_depth = 0;
};

} // namespace lopa
