#include "app/text_table.h"

#include <QStringEncoder>

#include <numeric>

namespace lopa {
namespace {

/// A quick test that neither simplifying nor `printable` would change a cell.
bool isTidy(QStringView text)
{
    char16_t last = u' ';
    for (const char16_t c : std::u16string_view(text.utf16(), text.size())) {
        if (c < u' ' || (c == u' ' && last == u' ') ||
            (c >= u'\x7F' && (c <= u'\xA0' || QChar::isSpace(c)))) {
            return false;
        }
        last = c;
    }
    return last != u' ' || text.isEmpty();
}

} // namespace

QString printable(QString text)
{
    for (QChar& c : text) {
        if ((c < u' ' && c != u'\n') || (c >= u'\x7F' && c < u'\xA0')) {
            c = u' ';
        }
    }
    return text;
}

TableRow::TableRow(const QStringList& texts)
{
    QStringEncoder encoder(QStringEncoder::Utf8, QStringEncoder::Flag::Stateless);
    const qsizetype units = std::transform_reduce(texts.begin(), texts.end(), qsizetype{0}, std::plus(),
                                                  std::mem_fn(&QString::size));
    QVarLengthArray<char, 1024> all(encoder.requiredSpace(units));
    char* end = all.data();
    const auto add = [&](QStringView cell) {
        const char* start = std::exchange(end, cell.isEmpty() ? end : encoder.appendToBuffer(end, cell));
        cells.append({static_cast<int>(end - start), static_cast<int>(cell.size())});
    };
    for (const QString& each : texts) {
        if (isTidy(each)) {
            add(each);
        } else {
            add(printable(each.simplified()));
        }
    }
    text = QByteArray(all.data(), end - all.data());
}

QByteArray tableBytes(const std::vector<TableRow>& rows, const QList<int>& numeric)
{
    constexpr int between = 2;
    std::vector<int> widths(rows.front().cells.size());
    qsizetype mostBytes = 0;
    for (const TableRow& row : rows) {
        for (qsizetype i = 0; i < row.cells.size(); ++i) {
            widths.at(i) = std::max(widths.at(i), row.cells[i].width);
            mostBytes += row.cells[i].bytes - row.cells[i].width;
        }
    }
    mostBytes +=
        std::ssize(rows) * std::reduce(widths.begin(), widths.end(), between * std::ssize(widths) + 1);
    QByteArray bytes(mostBytes, Qt::Uninitialized);
    char* end = bytes.data();
    for (const TableRow& row : rows) {
        const char* text = row.text.constData();
        qsizetype spaces = 0;
        for (int i = 0; i < row.cells.size(); ++i) {
            const TableRow::Cell cell = row.cells[i];
            const qsizetype spare = widths[i] - cell.width;
            const qsizetype before = numeric.contains(i) ? spare : 0;
            spaces += before;
            if (cell.bytes > 0) {
                end = std::copy_n(text, cell.bytes, std::fill_n(end, std::exchange(spaces, 0), ' '));
                text += cell.bytes;
            }
            spaces += between + spare - before;
        }
        *end++ = '\n';
    }
    bytes.truncate(end - bytes.constData());
    return bytes;
}

} // namespace lopa
