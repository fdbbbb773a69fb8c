#include "db/formats/spreadsheet/decoding.h"

#include "core/text/error.h"
#include "core/text/tr.h"

#include <QStringDecoder>
#include <QTextCodec>

#include <memory>
#include <uchardet.h>

namespace lopa {
namespace {

constexpr qsizetype sampleSize = 1 << 18;

QByteArray guessCodePage(const QByteArray& bytes)
{
    // Only the lines that hold something other than ASCII say anything about it.
    const auto isHigh = [](char c) { return static_cast<unsigned char>(c) >= 0x80; };
    const qsizetype first = std::ranges::find_if(bytes, isHigh) - bytes.begin();
    const QByteArray sample = bytes.mid(std::max<qsizetype>(0, first - 100), sampleSize);
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.data(), sample.size());
    uchardet_data_end(detector.get());
    const QByteArray guess = QByteArray(uchardet_get_charset(detector.get())).toLower();
    // Spreadsheets save Windows code pages, which hold the like ISO sets or stand in for them.
    static const QHash<QByteArray, QByteArray> windows{
        {"iso-8859-2", "windows-1250"},  {"iso-8859-16", "windows-1250"}, {"windows-1250", "windows-1250"},
        {"iso-8859-9", "windows-1254"},  {"iso-8859-3", "windows-1254"},  {"iso-8859-13", "windows-1257"},
        {"windows-1257", "windows-1257"}};
    // Other alphabets come in runs. A few scattered signs and accents are far more likely Western.
    const bool runs = !std::ranges::search_n(sample, 4, true, {}, isHigh).empty();
    constexpr qsizetype enoughToTell = 8;
    if (windows.contains(guess) && std::ranges::count_if(sample, isHigh) >= enoughToTell) {
        return windows[guess];
    }
    if (runs && (guess == "uhc" || guess == "euc-kr")) {
        return "windows-949";
    }
    if (guess == "mac-cyrillic" || guess == "iso-8859-7") {
        return !runs ? "windows-1252" : (guess == "mac-cyrillic" ? "windows-1251" : "windows-1253");
    }
    return runs && !guess.startsWith("iso-8859-1") && !guess.startsWith("utf") &&
                   QTextCodec::codecForName(guess)
               ? guess
               : "windows-1252";
}

} // namespace

DecodedText decodeText(const QByteArray& bytes, const QString& encoding)
{
    if (!encoding.isEmpty()) {
        const QTextCodec* codec = QTextCodec::codecForName(encoding.toLatin1());
        if (!codec) {
            throw Error(Tr::tr("“%1” is not an encoding, such as utf-8 or windows-1250.").arg(encoding));
        }
        return {codec->toUnicode(bytes)};
    }
    auto marked = QStringConverter::encodingForData(bytes);
    if (const QByteArray start = bytes.left(sampleSize); !marked && start.count('\0') > start.size() / 8) {
        marked = start.indexOf('\0') % 2 == 1 ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
    }
    if (marked || bytes.isValidUtf8()) {
        return {QStringDecoder(marked.value_or(QStringConverter::Utf8))(bytes)};
    }
    const QByteArray guess = guessCodePage(bytes);
    const QTextCodec* codec = QTextCodec::codecForName(guess);
    return {codec ? codec->toUnicode(bytes) : QString::fromLatin1(bytes), QString::fromLatin1(guess)};
}

} // namespace lopa
