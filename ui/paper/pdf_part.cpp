#include "ui/paper/pdf_part.h"

#include "core/text/error.h"
#include "core/text/tr.h"

#include <QRegularExpression>

namespace lopa {
namespace {

Error unexpected()
{
    return Error(
        Tr::tr("The PDF could not be finished, since this version of Qt writes it in an unknown way."));
}

qint64 numberAfter(const QString& key, const QString& text)
{
    for (qsizetype at = text.indexOf(key); at >= 0; at = text.indexOf(key, at + 1)) {
        static const QRegularExpression number(R"(\s+(\d+))");
        const auto match = number.match(text, at + key.size(), QRegularExpression::NormalMatch,
                                        QRegularExpression::AnchorAtOffsetMatchOption);
        if (match.hasMatch()) {
            return match.capturedView(1).toLongLong();
        }
    }
    throw unexpected();
}

const QRegularExpression& anyReference()
{
    static const QRegularExpression reference(R"(\b(\d+) 0 R\b)");
    return reference;
}

} // namespace

QString pdfReference(int number)
{
    return QString::number(number) + " 0 R";
}

PdfPart::PdfPart(QByteArray pdf)
    : m_pdf(std::move(pdf)), m_trailer(QString::fromLatin1(m_pdf.mid(m_pdf.lastIndexOf("trailer"))))
{
    constexpr qsizetype entryLength = 20;
    const qsizetype table = numberAfter("startxref", m_trailer);
    const qsizetype first = m_pdf.indexOf("0000000000 65535 f", table);
    if (first < 0) {
        throw unexpected();
    }
    m_offsets.resize(numberAfter("/Size", m_trailer));
    for (int number = 1; number < m_offsets.size(); ++number) {
        if (const QByteArray entry = m_pdf.mid(first + number * entryLength, entryLength);
            entry.contains('n')) {
            m_offsets[number] = entry.left(10).toLongLong();
            m_starts.insert(m_offsets[number]);
        }
    }
    m_starts.insert(table);
    nameIdeographs();
    m_tree = referent(root(), "/Pages");
    const QString kids = QString::fromLatin1(object(m_tree)).section(u'[', 1).section(u']', 0, 0);
    for (const QRegularExpressionMatch& match : anyReference().globalMatch(kids)) {
        m_pages << match.captured(1).toInt();
    }
}

int PdfPart::root() const
{
    return static_cast<int>(numberAfter("/Root", m_trailer));
}

int PdfPart::info() const
{
    return static_cast<int>(numberAfter("/Info", m_trailer));
}

/// An object ends where the next begins, since a stream may hold anything.
QByteArray PdfPart::object(int number) const
{
    const qsizetype offset = m_offsets.value(number);
    if (offset == 0) {
        return {};
    }
    const auto next = m_starts.upper_bound(offset);
    const qsizetype start = m_pdf.indexOf("obj", offset) + 3;
    const qsizetype end = m_pdf.lastIndexOf("endobj", next == m_starts.end() ? -1 : *next);
    if (end < start) {
        throw unexpected();
    }
    return m_pdf.mid(start, end - start).trimmed();
}

int PdfPart::referent(int number, const QString& key) const
{
    return static_cast<int>(numberAfter(key, QString::fromLatin1(object(number))));
}

void PdfPart::nameIdeographs()
{
    static const QRegularExpression radical(R"((?<=[ \[])<(2[EF][0-9A-F]{2})>(?=\s*[\]<\n]))");
    for (qsizetype at = m_pdf.indexOf("beginbfrange"); at >= 0; at = m_pdf.indexOf("beginbfrange", at + 1)) {
        const QString ranges = QString::fromLatin1(m_pdf.mid(at, m_pdf.indexOf("endbfrange", at) - at));
        for (const QRegularExpressionMatch& match : radical.globalMatch(ranges)) {
            const QString ideograph = QString(QChar(match.captured(1).toInt(nullptr, 16)))
                                          .normalized(QString::NormalizationForm_KC);
            m_pdf.replace(at + match.capturedStart(1), 4,
                          QByteArray::number(ideograph.front().unicode(), 16).toUpper());
        }
    }
}

QByteArray withNumbers(const QByteArray& object, const std::function<int(int)>& numberFor)
{
    constexpr QByteArrayView mark(" 0 R");
    const qsizetype data = object.endsWith("endstream") ? object.indexOf("stream") : object.size();
    QByteArray result;
    qsizetype done = 0;
    for (qsizetype end = object.first(data).indexOf(mark); end >= 0;
         end = QByteArrayView(object).first(data).indexOf(mark, end + 1)) {
        qsizetype start = end;
        while (start > done && object[start - 1] >= '0' && object[start - 1] <= '9') {
            --start;
        }
        if (start < end) {
            result += object.sliced(done, start - done) +
                      QByteArray::number(numberFor(object.sliced(start, end - start).toInt()));
            done = end;
        }
    }
    return result + object.sliced(done);
}

QByteArray replacedIn(const QByteArray& object, const QRegularExpression& pattern, const QString& replacement)
{
    QString text = QString::fromLatin1(object);
    if (!text.contains(pattern)) {
        throw unexpected();
    }
    return text.replace(pattern, replacement).toLatin1();
}

} // namespace lopa
