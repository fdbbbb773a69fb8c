#include "core/text/delimited.h"

#include <QRegularExpression>

namespace lopa {
namespace {

/// Apostrophes in front count too, so that adding and removing one is reversible.
bool needsGuard(const QString& cell)
{
    static const QRegularExpression formula(R"(^'*\s*[=+\-@])");
    static const QRegularExpression negativeNumber(R"(^-\d+(\.\d+)?(E-?\d+)?$)");
    return cell.contains(formula) && !cell.contains(negativeNumber);
}

/// The place of the quote that closes the cell opened at `start`, or -1 if its quotes are only text.
qsizetype closingQuote(const QString& text, qsizetype start, QChar separator)
{
    for (qsizetype i = text.indexOf(u'"', start + 1); i >= 0; i = text.indexOf(u'"', i + 2)) {
        const QChar next = i + 1 < text.size() ? text[i + 1] : separator;
        if (next != u'"') {
            return next == separator || next == u'\n' ? i : -1;
        }
    }
    return -1;
}

/// A quote that stands alone in its cell. It opens a cell instead if one ends on the same line, as in ", and
/// so on", or if a line's end follows it and the next quote does not stand alone.
bool isDittoMark(const QString& text, qsizetype start, QChar separator)
{
    const auto parts = [&](qsizetype i) { return i < 0 || text[i] == separator || text[i] == u'\n'; };
    if (!parts(start + 1)) {
        return false;
    }
    const qsizetype next = closingQuote(text, start, separator);
    if (next < 0 || (parts(next - 1) && next > start + 1)) {
        return true;
    }
    return text[start + 1] == separator && QStringView(text).sliced(start, next - start).contains(u'\n');
}

} // namespace

QString toDelimited(const TextRows& rows, QChar separator)
{
    QString text;
    for (QStringList row : rows) {
        for (QString& cell : row) {
            if (needsGuard(cell)) {
                cell.prepend(u'\'');
            }
            if (cell.contains(separator) || cell.contains(u'"') || cell.contains(u'\n') ||
                cell.contains(u'\r')) {
                cell = u'"' + QString(cell).replace(u'"', "\"\"") + u'"';
            }
        }
        text += row.join(separator) + u'\n';
    }
    return text;
}

TextRows fromDelimited(const QString& text, QChar separator)
{
    TextRows rows;
    forEachDelimited(text, separator, [&rows](int row, int /*column*/, QString cell, qsizetype /*position*/) {
        rows.resize(row + 1);
        rows.back() << std::move(cell);
    });
    return rows;
}

void forEachDelimited(const QString& text, QChar separator,
                      const std::function<void(int row, int column, QString cell, qsizetype position)>& visit)
{
    QString all = QString(text).replace("\r\n", "\n").replace(u'\r', u'\n');
    if (!all.isEmpty() && !all.endsWith(u'\n')) {
        all += u'\n';
    }
    int row = 0;
    int column = 0;
    for (qsizetype start = 0; start < all.size();) {
        const qsizetype quote = all.at(start) == u'"' && !isDittoMark(all, start, separator)
                                    ? closingQuote(all, start, separator)
                                    : -1;
        qsizetype end = std::max(start, quote);
        while (all.at(end) != separator && all.at(end) != u'\n') {
            ++end;
        }
        QString cell = quote < 0 ? all.mid(start, end - start)
                                 : all.mid(start + 1, quote - start - 1).replace("\"\"", "\"");
        if (cell.startsWith(u'\'') && needsGuard(cell.mid(1))) {
            cell.remove(0, 1);
        }
        visit(row, column++, std::move(cell), end);
        if (all.at(end) == u'\n') {
            ++row;
            column = 0;
        }
        start = end + 1;
    }
}

QByteArray csvBytes(const TextRows& rows)
{
    return QString(QChar::ByteOrderMark + toDelimited(rows, u',')).toUtf8();
}

} // namespace lopa
