#pragma once

#include <QString>

namespace lopa {

struct DecodedText {
    QString text;
    QString guessedEncoding; ///< empty unless it is a code page, which no file states
};

/// UTF-8 or UTF-16 with or without a mark, or else a Windows code page. Throws Error.
DecodedText decodeText(const QByteArray& bytes, const QString& encoding = {});

} // namespace lopa
