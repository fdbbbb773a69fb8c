#pragma once

#include "core/work/progress.h"
#include "db/files/zip_archive.h"
#include "db/sheets/xml_tokens.h"

#include <future>

namespace lopa {

/// One XML part of a workbook, parsed as it is unpacked. Every failure throws Error.
class XmlPart {
public:
    XmlPart(const ZipReader& archive, const QString& name, Progress& progress);

    int depth() const { return m_depth; }
    /// Moves to the next element at any depth within the one at `depth`. False at that one's end.
    bool nextWithin(int depth);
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
    void readAhead();
    void takeTokens();

    QString m_name;
    ZipReader::Part m_part;
    Progress& m_progress;
    XmlTokenizer m_tokenizer;
    XmlTokens m_tokens;
    size_t m_next = 0;
    std::future<XmlTokens> m_ahead; ///< the next piece, parsed on another core
    int m_depth = 0;
};

} // namespace lopa
