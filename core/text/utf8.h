#pragma once

#include <QByteArrayView>
#include <QString>

namespace lopa {

/// Every character. QString::fromUtf8 would take a leading U+FEFF for a byte-order mark, and drop it.
inline QString wholeUtf8(QByteArrayView bytes)
{
    return bytes.startsWith("\xEF\xBB\xBF") ? QString::fromUtf8(" " + bytes.toByteArray()).mid(1)
                                            : QString::fromUtf8(bytes);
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
