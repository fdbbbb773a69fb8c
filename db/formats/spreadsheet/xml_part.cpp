#include "db/formats/spreadsheet/xml_part.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/formats/spreadsheet/sheet.h"

namespace lopa {

XmlPart::XmlPart(const ZipReader& archive, const QString& name, Progress& progress)
    : m_name(name), m_part(archive, name), m_progress(progress),
      m_ahead([this]() -> std::optional<XmlTokens> {
          return m_tokenizer.finished() ? std::nullopt : std::optional(nextPiece());
      })
{
}

XmlTokens XmlPart::nextPiece()
{
    constexpr qint64 longestToken = 1 << 20;
    m_progress.step(m_part.position(), m_part.size());
    XmlTokens tokens;
    for (const qint64 start = m_part.position(); tokens.list.empty() && !m_tokenizer.finished();) {
        if (m_part.position() - start > longestToken) {
            refuseLongCell();
        }
        tokens = m_tokenizer.read(m_part.next());
    }
    return tokens;
}

void XmlPart::takeTokens()
{
    while (m_next == m_tokens.list.size()) {
        auto piece = m_ahead.take();
        if (!piece) {
            throw Error(Tr::tr("The file is damaged: %1 is not valid XML at line %2.")
                            .arg(m_name)
                            .arg(m_tokens.faultyLine.value_or(1)));
        }
        m_tokens = std::move(*piece);
        m_next = 0;
    }
}

XmlTokens::Type XmlPart::advance()
{
    constexpr int deepest = 100;
    takeTokens();
    const XmlTokens::Type token = m_tokens.list[m_next++].type;
    m_depth +=
        static_cast<int>(token == XmlTokens::Type::Start) - static_cast<int>(token == XmlTokens::Type::End);
    if (m_depth > deepest) {
        throw Error(Tr::tr("It is nested more than %1 deep, which is the limit.").arg(deepest));
    }
    return token;
}

bool XmlPart::nextWithin(int depth, QString* passed)
{
    while (true) {
        const auto token = advance();
        if (token == XmlTokens::Type::Start) {
            return true;
        }
        if (token == XmlTokens::Type::Text && passed &&
            passed->append(m_tokens.textOf(m_next - 1)).size() > mostCharacters) {
            refuseLongCell();
        }
        if (token == XmlTokens::Type::End && m_depth < std::max(depth, 1)) {
            // Damage shows only at the very end, in the checksum.
            while (m_depth == 0 && m_ahead.take()) {
            }
            return false;
        }
    }
}

QStringView XmlPart::viewOf(QStringView name) const
{
    for (size_t i = m_next;
         i < m_tokens.list.size() && m_tokens.list[i].type == XmlTokens::Type::AttributeName; i += 2) {
        if (m_tokens.textOf(i) == name) {
            return m_tokens.textOf(i + 1);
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
        if (advance() == XmlTokens::Type::Text) {
            whole += m_tokens.textOf(m_next - 1);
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
