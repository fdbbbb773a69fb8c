#include "db/exchange/text_table.h"

#include "core/text/error.h"
#include "core/text/tr.h"

#include <QStringDecoder>

namespace lopa {
namespace {

QString decoded(const QByteArray& bytes)
{
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xD0\xCF\x11\xE0")) {
        throw Error(Tr::tr("This is a workbook. Save the sheet as CSV, or paste its cells."));
    }
    auto encoding = QStringConverter::encodingForData(bytes);
    if (const qsizetype zero = bytes.indexOf('\0'); !encoding && bytes.count('\0') > bytes.size() / 8) {
        encoding = zero % 2 == 1 ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
    }
    return QStringDecoder(
        encoding.value_or(bytes.isValidUtf8() ? QStringConverter::Utf8 : QStringConverter::Latin1))(bytes);
}

} // namespace

TextTable readTextTable(const QByteArray& bytes, const std::function<bool(const QStringList&)>& isHeading)
{
    const QString text = decoded(bytes).remove(QChar(0x1A));
    for (const QChar separator : {u',', u';', u'\t', u'|'}) {
        const TextRows rows = fromDelimited(text, separator);
        if (const auto heading = std::ranges::find_if(rows, isHeading); heading != rows.end()) {
            return {rows, heading - rows.begin()};
        }
    }
    return {};
}

} // namespace lopa
