#include "ui/paper/pdf_text.h"

#include "ui/paper/pdf_part.h"

#include <charconv>

namespace lopa {
namespace {

QByteArray streamObject(const QByteArray& data, const QByteArray& entries = {})
{
    constexpr int quickly = 3;
    // qCompress puts the length in front of zlib's stream.
    const QByteArray packed = qCompress(data, quickly).sliced(4);
    return "<< /Filter /FlateDecode /Length " + QByteArray::number(packed.size()) + entries +
           " >>\nstream\n" + packed + "\nendstream";
}

std::array<char, 4> hexOf(quint32 code)
{
    constexpr std::string_view digits = "0123456789ABCDEF";
    return {digits[code >> 12U & 15U], digits[code >> 8U & 15U], digits[code >> 4U & 15U],
            digits[code & 15U]};
}

QByteArray hexString(quint32 code)
{
    return '<' + QByteArray(hexOf(code).data(), 4) + '>';
}

class PageContents {
public:
    template <class... Numbers>
    void put(std::string_view operation, Numbers... numbers)
    {
        (putNumber(static_cast<int>(std::lround(numbers))), ...);
        bytes += operation;
    }

    void setInk(const QColor& ink)
    {
        if (std::exchange(m_ink, ink) != ink) {
            for (const float part : {ink.redF(), ink.greenF(), ink.blueF()}) {
                bytes += QByteArray::number(part, 'f', 3).toStdString() + ' ';
            }
            put("rg\n");
        }
    }

    void putLine(const PaperPage::Text& text, const Typesetter::PlainLine& line, const PdfFaces& faces,
                 UsedGlyphs& used)
    {
        const size_t face = isBold(text.face) ? 1 : 0;
        const int size = sizeOf(text.face);
        setInk(text.ink);
        if (std::exchange(m_face, text.face) != text.face) {
            bytes += pdfFaceName(face).toStdString() + ' ';
            put("Tf\n", size);
        }
        put("Tm [<", 1, 0, 0, -1, text.baseline.x(), text.baseline.y());
        // The reader moves on by each glyph's own width, so only kerning needs saying.
        constexpr int unseen = 6;
        int pen = 0;
        for (qsizetype i = 0; i < line.glyphs.size(); ++i) {
            if (const int wanted = qRound(line.offsets[i] * 1000 / size); std::abs(pen - wanted) > unseen) {
                put(">");
                put("<", pen - wanted);
                pen = wanted;
            }
            bytes.append(hexOf(line.glyphs[i]).data(), 4);
            pen += faces.at(face).advanceOf(line.glyphs[i]);
            used.add(face, line.glyphs[i], line.letters[i]);
        }
        put(">] TJ\n");
    }

    std::string bytes;

private:
    void putNumber(int number)
    {
        std::array<char, 16> digits{};
        bytes.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr)
            .push_back(' ');
    }

    QColor m_ink;
    std::optional<Face> m_face;
};

} // namespace

std::optional<PdfFaces> pdfFaces()
{
    const auto regular = TrueType::of(QRawFont::fromFont(fontOf(Face::Body)));
    const auto bold = TrueType::of(QRawFont::fromFont(fontOf(Face::Bold)));
    // With no bold face of its own, a font is made bold as it is painted.
    if (!regular || !bold || *regular == *bold) {
        return std::nullopt;
    }
    return PdfFaces{*regular, *bold};
}

void UsedGlyphs::add(size_t face, quint32 glyph, char16_t letter)
{
    std::vector<char16_t>& own = letters.at(face);
    own.resize(std::max<size_t>(own.size(), glyph + 1));
    // Where two letters share a glyph, the lower is the plainer, as a space is beside one that does not
    // break.
    own[glyph] = own[glyph] == 0 ? letter : std::min(own[glyph], letter);
}

void UsedGlyphs::add(const UsedGlyphs& others)
{
    for (size_t face = 0; face < letters.size(); ++face) {
        for (quint32 glyph = 0; glyph < others.letters.at(face).size(); ++glyph) {
            if (const char16_t letter = others.letters.at(face)[glyph]; letter != 0) {
                add(face, glyph, letter);
            }
        }
    }
}

QByteArray takePlainContents(PaperPage& page, const Pagination& whole, const PdfFaces& faces,
                             Typesetter& type, UsedGlyphs& used)
{
    static_assert(paperResolution == 720, "a unit is written as a tenth of a point");
    PageContents contents;
    contents.put("q .1 0 0 -.1 ");
    contents.put("cm\n", 0, whole.paper.sizePoints().height());
    if (page.landscape) {
        contents.put("cm\n", 0, -1, 1, 0, 0, whole.size.height());
    }
    for (const auto& [area, color] : std::exchange(page.fills, {})) {
        contents.setInk(color);
        contents.put("re f\n", area.left(), area.top(), area.width(), area.height());
    }
    contents.put("BT\n");
    Typesetter::PlainLine line;
    std::erase_if(page.texts, [&](const PaperPage::Text& each) {
        const bool plain = type.setPlain(each.text, each.face, line);
        if (plain && !line.glyphs.isEmpty()) {
            contents.putLine(each, line, faces, used);
        }
        return plain;
    });
    contents.put("ET Q\n");
    return streamObject(QByteArray::fromStdString(contents.bytes));
}

QByteArray pdfFaceName(size_t face)
{
    return "/Plain" + QByteArray::number(face);
}

QByteArray pdfFontObject(const TrueType& font, const std::vector<char16_t>& letters,
                         const std::function<int(const QByteArray&)>& add)
{
    QList<quint32> glyphs;
    QByteArray widths;
    QByteArray meanings;
    for (quint32 glyph = 0; glyph < letters.size(); ++glyph) {
        if (letters[glyph] != 0) {
            glyphs << glyph;
            widths += QByteArray::number(glyph) + " [" + QByteArray::number(font.advanceOf(glyph)) + "]\n";
            meanings +=
                "1 beginbfchar " + hexString(glyph) + ' ' + hexString(letters[glyph]) + " endbfchar\n";
        }
    }
    const auto refer = [&add](const QByteArray& object) { return pdfReference(add(object)).toLatin1(); };
    const QByteArray name = "/PLAINT+" + font.name();
    const QByteArray file = font.fileWith(glyphs);
    const QByteArray descriptor =
        refer("<< /Type /FontDescriptor /FontName " + name + " /Flags 4 /ItalicAngle 0 /StemV 80 " +
              font.measures() + " /FontFile2 " +
              refer(streamObject(file, " /Length1 " + QByteArray::number(file.size()))) + " >>");
    const QByteArray glyphFont = refer("<< /Type /Font /Subtype /CIDFontType2 /BaseFont " + name +
                                       " /CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) "
                                       "/Supplement 0 >> /CIDToGIDMap /Identity /FontDescriptor " +
                                       descriptor + " /W [" + widths + "] >>");
    const QByteArray toUnicode = refer(
        streamObject("/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n/CIDSystemInfo << "
                     "/Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n/CMapName /Adobe-Identity-UCS "
                     "def /CMapType 2 def\n1 begincodespacerange <0000> <FFFF> endcodespacerange\n" +
                     meanings + "endcmap CMapName currentdict /CMap defineresource pop end end\n"));
    return "<< /Type /Font /Subtype /Type0 /Encoding /Identity-H /BaseFont " + name + " /DescendantFonts [" +
           glyphFont + "] /ToUnicode " + toUnicode + " >>";
}

} // namespace lopa
