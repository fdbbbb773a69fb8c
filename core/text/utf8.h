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

} // namespace lopa
