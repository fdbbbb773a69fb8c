#pragma once

#include "core/work/progress.h"
#include "core/work/read_ahead.h"
#include "db/formats/spreadsheet/xml_tokens.h"
#include "db/io/zip_archive.h"

namespace lopa {

/// One XML part of a workbook or a document, parsed as it is unpacked. Every failure throws Error.
class XmlPart {
public:
    XmlPart(const ZipReader& archive, const QString& name, Progress& progress);

    int depth() const { return m_depth; }
    /// Moves to the next element at any depth within the one at `depth`. False at that one's end.
    /// Any text on the way is added to `passed`.
    bool nextWithin(int depth, QString* passed = nullptr);
    /// Without any prefix.
    QStringView name() const { return m_tokens.textOf(m_next - 1); }
    /// By its name without any prefix. The view lasts until the next move.
    QStringView viewOf(QStringView name) const;
    QString attribute(QStringView name) const { return viewOf(name).toString(); }
    /// The text of this element, up to its end.
    QString text();
    void skip();

private:
    XmlTokens::Type advance();
    XmlTokens nextPiece();
    void takeTokens();

    QString m_name;
    ZipReader::Part m_part;
    Progress& m_progress;
    XmlTokenizer m_tokenizer;
    XmlTokens m_tokens;
    size_t m_next = 0;
    int m_depth = 0;
    ReadAhead<XmlTokens> m_ahead; ///< alone in using the part and the tokenizer
};

} // namespace lopa
