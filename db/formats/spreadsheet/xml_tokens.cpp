#include "db/formats/spreadsheet/xml_tokens.h"

#include <QStringDecoder>
#include <expat.h>

namespace lopa {
namespace {

using Type = XmlTokens::Type;

struct Collector {
    XML_Parser parser = nullptr;
    XmlTokens tokens;
    QStringDecoder decoder{QStringDecoder::Utf8,
                           QStringDecoder::Flag::Stateless | QStringDecoder::Flag::ConvertInitialBom};
    int used = 0;

    static Collector& of(void* data) { return *static_cast<Collector*>(data); }

    void add(Type type, std::string_view text)
    {
        if (const qsizetype needed = used + std::ssize(text) + 1; needed > tokens.characters.size()) {
            tokens.characters.resize(2 * needed);
        }
        QChar* start = tokens.characters.data() + used;
        // Most tokens are a few ASCII letters, for which the decoder is a slow way round.
        const bool ascii =
            std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x80; });
        const QChar* end =
            ascii ? std::ranges::transform(text, start, [](char c) { return QChar::fromLatin1(c); }).out
                  : decoder.appendToBuffer(start, text);
        const int length = static_cast<int>(end - start);
        tokens.list.push_back({type, used, length});
        used += length;
    }

    void addName(Type type, std::string_view name) { add(type, name.substr(name.find(':') + 1)); }
};

} // namespace

XmlTokenizer::XmlTokenizer() : m_parser(XML_ParserCreate(nullptr), XML_ParserFree)
{
    auto* parser = static_cast<XML_Parser>(m_parser.get());
    XML_SetElementHandler(
        parser,
        [](void* data, const char* name, const char** attributes) {
            Collector::of(data).addName(Type::Start, name);
            for (; *attributes; attributes += 2) {
                if (!std::string_view(attributes[0]).starts_with("xmlns")) {
                    Collector::of(data).addName(Type::AttributeName, attributes[0]);
                    Collector::of(data).add(Type::AttributeValue, attributes[1]);
                }
            }
        },
        [](void* data, const char* /*name*/) { Collector::of(data).add(Type::End, {}); });
    XML_SetCharacterDataHandler(parser, [](void* data, const char* text, int length) {
        Collector::of(data).add(Type::Text, {text, static_cast<size_t>(length)});
    });
    // No spreadsheet writes a DTD, and its entities can swell without limit.
    XML_SetStartDoctypeDeclHandler(parser, [](void* data, const char*, const char*, const char*, int) {
        XML_StopParser(Collector::of(data).parser, XML_FALSE);
    });
}

XmlTokens XmlTokenizer::read(const QByteArray& piece)
{
    Collector collector{static_cast<XML_Parser>(m_parser.get())};
    collector.tokens.characters.resize(piece.size());
    collector.tokens.list.reserve(piece.size() / 4);
    XML_SetUserData(collector.parser, &collector);
    if (XML_Parse(collector.parser, piece.constData(), static_cast<int>(piece.size()),
                  piece.isEmpty() ? XML_TRUE : XML_FALSE) != XML_STATUS_OK) {
        collector.tokens.faultyLine = XML_GetCurrentLineNumber(collector.parser);
    }
    m_finished = piece.isEmpty() || collector.tokens.faultyLine;
    return std::move(collector.tokens);
}

} // namespace lopa
