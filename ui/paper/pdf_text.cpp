#include "ui/paper/pdf_text.h"

#include "ui/paper/pdf_part.h"
#include "ui/paper/plain_picture.h"

namespace lopa {
namespace {

QByteArray streamObject(const QByteArray& data, const QByteArray& entries = {})
{
    constexpr int quickly = 2;
    // qCompress puts the length in front of zlib's stream.
    const QByteArray packed = qCompress(data, quickly).sliced(4);
    return "<< /Filter /FlateDecode /Length " + QByteArray::number(packed.size()) + entries +
           " >>\nstream\n" + packed + "\nendstream";
}

QByteArray hexString(quint32 code)
{
    return '<' + QByteArray(hexOf(code).data(), 4) + '>';
}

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
    PageContents contents(faces, type, used);
    contents.put("q .1 0 0 -.1 ");
    contents.put("cm\n", 0, whole.paper.sizePoints().height());
    if (page.landscape) {
        contents.put("cm\n", 0, -1, 1, 0, 0, whole.size.height());
    }
    for (const auto& [area, color] : std::exchange(page.fills, {})) {
        contents.putFill(area, color);
    }
    if (!page.marks.empty() &&
        putPlainPicture(contents, [&page](QPainter& painter) { paintMarks(painter, page); })) {
        page.marks.clear();
    }
    contents.put("BT\n");
    std::erase_if(page.texts, [&](const PaperPage::Text& each) { return contents.putLine(each); });
    contents.put("ET\n");
    std::erase_if(page.pictures, [&](const auto& each) {
        return putPlainPicture(contents,
                               [&](QPainter& painter) { paintPicture(painter, each.first, each.second); });
    });
    contents.put("Q\n");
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
