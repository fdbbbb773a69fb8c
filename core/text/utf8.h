#pragma once

#include <QByteArrayView>
#include <QString>
#include <QtEndian>

#include <algorithm>

namespace lopa {

/// Every character. QString::fromUtf8 would take a leading U+FEFF for a byte-order mark, and drop it.
inline QString wholeUtf8(QByteArrayView bytes)
{
    return bytes.startsWith("\xEF\xBB\xBF") ? QString::fromUtf8(" " + bytes.toByteArray()).mid(1)
                                            : QString::fromUtf8(bytes);
}

/// Four units at a time, since all of a study's text is asked.
inline bool hasSurrogates(QStringView text)
{
    constexpr quint64 each = 0x0001'0001'0001'0001;
    quint64 found = 0;
    for (; text.size() >= 4; text = text.sliced(4)) {
        // A surrogate becomes zero, from which taking one sets the top bit.
        const quint64 marks = (qFromUnaligned<quint64>(text.data()) & 0xF800 * each) ^ 0xD800 * each;
        found |= (marks - each) & ~marks & 0x8000 * each;
    }
    return found != 0 || std::ranges::any_of(text, [](QChar c) { return c.isSurrogate(); });
}

/// With U+FFFD for half of a surrogate pair, which no file can hold.
inline QString wellFormed(QString text)
{
    for (qsizetype i = text.isValidUtf16() ? text.size() : 0; i < text.size(); ++i) {
        if (text.at(i).isHighSurrogate() && i + 1 < text.size() && text.at(i + 1).isLowSurrogate()) {
            ++i;
        } else if (text.at(i).isSurrogate()) {
            text[i] = QChar::ReplacementCharacter;
        }
    }
    return text;
}

} // namespace lopa
