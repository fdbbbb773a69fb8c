#include "ui/paper/pdf_update.h"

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
    const auto match = QRegularExpression(key + R"(\s+(\d+))").match(text);
    if (!match.hasMatch()) {
        throw unexpected();
    }
    return match.captured(1).toLongLong();
}

const QRegularExpression& anyReference()
{
    static const QRegularExpression reference(R"(\b(\d+) 0 R\b)");
    return reference;
}

QString renumbered(const QString& text, const std::function<int(int)>& numberFor)
{
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : anyReference().globalMatch(text)) {
        result += QStringView(text).sliced(done, match.capturedStart() - done);
        result += pdfReference(numberFor(match.capturedView(1).toInt()));
        done = match.capturedEnd();
    }
    return result.append(QStringView(text).sliced(done));
}

} // namespace

QString pdfReference(int number)
{
    return QString::number(number) + " 0 R";
}

PdfUpdate::PdfUpdate(QByteArray pdf)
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
            m_numbers[m_offsets[number]] = number;
        }
    }
    m_numbers[table] = 0;
    m_tree = referent(root(), "/Pages");
    const QString kids = object(m_tree).section(u'[', 1).section(u']', 0, 0);
    for (const QRegularExpressionMatch& match : anyReference().globalMatch(kids)) {
        m_pages << match.captured(1).toInt();
    }
}

int PdfUpdate::root() const
{
    return static_cast<int>(numberAfter("/Root", m_trailer));
}

/// An object ends where the next begins, since a stream may hold anything.
QByteArray PdfUpdate::bodyOf(int number) const
{
    const qsizetype offset = m_offsets.value(number);
    const auto next = m_numbers.upper_bound(offset);
    const qsizetype start = m_pdf.indexOf("obj", offset) + 3;
    const qsizetype end = m_pdf.lastIndexOf("endobj", next == m_numbers.end() ? -1 : next->first);
    if (offset == 0 || end < start) {
        throw unexpected();
    }
    return m_pdf.mid(start, end - start).trimmed();
}

QString PdfUpdate::object(int number) const
{
    return QString::fromLatin1(bodyOf(number));
}

int PdfUpdate::referent(int number, const QString& key) const
{
    return static_cast<int>(numberAfter(key, object(number)));
}

int PdfUpdate::newObject()
{
    m_offsets << 0;
    return static_cast<int>(m_offsets.size()) - 1;
}

void PdfUpdate::append(int number, const QByteArray& body)
{
    m_offsets[number] = m_pdf.size();
    m_numbers[m_pdf.size()] = number;
    m_changed.insert(number);
    m_pdf += QByteArray::number(number) + " 0 obj\n" + body + "\nendobj\n";
}

void PdfUpdate::set(int number, const QString& body)
{
    append(number, body.toLatin1());
}

void PdfUpdate::join(const PdfUpdate& other)
{
    static const QRegularExpression fontName(R"((/BaseFont|/FontName)\s*/(?:[A-Z]{6}\+)?)");
    // Each part has its own subset of a font, and printers take one name for one subset.
    const QString subset = QString(R"(\1 /LOPAA%1+)").arg(QChar(u'A' + m_joined++ % 26));
    const int shift = static_cast<int>(m_offsets.size()) - 1;
    const auto numberFor = [&](int number) { return number == other.m_tree ? m_tree : number + shift; };
    const QList<int> ownOnly{0, other.m_tree, other.root(),
                             static_cast<int>(numberAfter("/Info", other.m_trailer))};
    m_offsets.resize(shift + other.m_offsets.size());
    for (const auto& [offset, number] : other.m_numbers) {
        if (ownOnly.contains(number)) {
            continue;
        }
        const QByteArray body = other.bodyOf(number);
        const qsizetype data = body.endsWith("endstream") ? body.indexOf("stream") : body.size();
        append(numberFor(number), renumbered(QString::fromLatin1(body.first(data)), numberFor)
                                          .replace(fontName, subset)
                                          .toLatin1() +
                                      body.sliced(data));
    }
    std::ranges::transform(other.m_pages, std::back_inserter(m_pages), numberFor);
    QStringList kids;
    std::ranges::transform(std::as_const(m_pages), std::back_inserter(kids), pdfReference);
    set(m_tree, QString("<< /Type /Pages /Kids [%1] /Count %2 >>").arg(kids.join(u'\n')).arg(kids.size()));
}

void PdfUpdate::nameIdeographs()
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

QByteArray PdfUpdate::finish() &&
{
    const qsizetype start = m_pdf.size();
    m_pdf += "xref\n0 1\n0000000000 65535 f \n";
    for (const int number : m_changed) {
        m_pdf += QByteArray::number(number) + " 1\n" +
                 QByteArray::number(m_offsets[number]).rightJustified(10, '0') + " 00000 n \n";
    }
    m_pdf += QString("trailer\n<< /Size %1 /Root %2 0 R /Info %3 0 R /Prev %4 >>\nstartxref\n%5\n%%EOF\n")
                 .arg(m_offsets.size())
                 .arg(root())
                 .arg(numberAfter("/Info", m_trailer))
                 .arg(numberAfter("startxref", m_trailer))
                 .arg(start)
                 .toLatin1();
    return std::move(m_pdf);
}

} // namespace lopa
