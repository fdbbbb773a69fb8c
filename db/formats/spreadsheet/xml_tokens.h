#pragma once

#include <QString>

#include <memory>
#include <optional>
#include <vector>

namespace lopa {

/// The tags and text in one piece of an XML file. Names have no prefixes.
struct XmlTokens {
    /// An element's start is followed by the name and the value of each attribute.
    enum class Type : std::uint8_t { Start, AttributeName, AttributeValue, Text, End };
    struct Token {
        Type type = Type::Text;
        int from = 0;
        int length = 0;
    };

    std::vector<Token> list;
    QString characters;
    std::optional<quint64> faultyLine; ///< where the file stops being valid, after these tokens

    QStringView textOf(size_t token) const
    {
        return QStringView(characters).sliced(list[token].from, list[token].length);
    }
};

/// Expat, which is several times as quick as Qt's reader.
class XmlTokenizer {
public:
    XmlTokenizer();

    /// An empty piece ends the file.
    XmlTokens read(const QByteArray& piece);
    /// At the end, or at a fault.
    bool finished() const { return m_finished; }

private:
    std::shared_ptr<void> m_parser;
    bool m_finished = false;
};

} // namespace lopa
