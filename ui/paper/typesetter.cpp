#include "ui/paper/typesetter.h"

#include "ui/style/theme.h"
#include "ui/style/wrap.h"

#include <QGlyphRun>
#include <QPainter>
#include <QPainterPath>
#include <QTextLayout>

namespace lopa {
namespace {

QTextLine layOutLine(QTextLayout& layout)
{
    layout.beginLayout();
    const QTextLine line = layout.createLine();
    layout.endLayout();
    return line;
}

/// Scripts whose letters join, stack or change places.
bool isShapedScript(QChar c)
{
    return c.script() >= QChar::Script_Hebrew && c.script() != QChar::Script_Han &&
           c.script() != QChar::Script_Hangul && c.script() != QChar::Script_Hiragana &&
           c.script() != QChar::Script_Katakana;
}

/// Qt tells a PDF reader the letter of a glyph only if the font maps that letter straight to it, which joined
/// forms never are. So the shaped text is drawn as outlines, over the same letters unshaped and invisible.
void drawShaped(QPainter& painter, QPointF baseline, const QString& text, const QFont& font)
{
    QTextLayout layout(text, font);
    const QTextLine line = layOutLine(layout);
    QPainterPath outlines;
    outlines.setFillRule(Qt::WindingFill);
    for (const QGlyphRun& run : layout.glyphRuns()) {
        for (qsizetype i = 0; i < run.glyphIndexes().size(); ++i) {
            outlines.addPath(
                run.rawFont().pathForGlyph(run.glyphIndexes().at(i)).translated(run.positions().at(i)));
        }
    }
    painter.fillPath(outlines.translated(baseline.x(), baseline.y() - line.ascent()), painter.pen().color());

    static const QRegularExpression pieces(R"([\x{21}-\x{52F}]+|[^\x{20}-\x{52F}]+)");
    for (const QRegularExpressionMatch& piece : pieces.globalMatch(text)) {
        const QList<QGlyphRun> runs = layout.glyphRuns(static_cast<int>(piece.capturedStart()),
                                                       static_cast<int>(piece.capturedLength()));
        if (runs.isEmpty()) {
            continue;
        }
        const QRawFont raw = runs.front().rawFont();
        QList<quint32> glyphs = raw.glyphIndexesForString(piece.captured());
        if (piece.captured().isRightToLeft()) {
            std::ranges::reverse(glyphs);
        }
        QList<QPointF> positions{{}};
        for (const QPointF& advance : raw.advancesForGlyphIndexes(glyphs)) {
            positions << positions.back() + advance;
        }
        const double natural = positions.takeLast().x();
        QRectF box;
        for (const QGlyphRun& run : runs) {
            box |= run.boundingRect();
        }
        QGlyphRun unshaped;
        unshaped.setRawFont(raw);
        unshaped.setGlyphIndexes(glyphs);
        unshaped.setPositions(positions);
        painter.save();
        painter.setPen(QColor(0, 0, 0, 0));
        painter.translate(baseline.x() + box.left(), baseline.y());
        painter.scale(natural > 0 ? std::max(box.width(), 1.0) / natural : 1, 1);
        painter.drawGlyphRun({}, unshaped);
        painter.restore();
    }
}

WordShapes::Word shapeOf(QStringView text, const QFont& font, const QRawFont& raw)
{
    QTextLayout layout(text.toString(), font);
    WordShapes::Word word{layout.text(), layOutLine(layout).horizontalAdvance(), text.isEmpty()};
    const QList<QGlyphRun> runs = layout.glyphRuns();
    if (runs.size() == 1 && !text.isRightToLeft() &&
        runs.front().rawFont().familyName() == raw.familyName() &&
        runs.front().glyphIndexes() == raw.glyphIndexesForString(word.text) &&
        std::ranges::none_of(text, [](QChar c) { return c.isMark() || isShapedScript(c); })) {
        word.plain = true;
        word.glyphs = runs.front().glyphIndexes();
        word.offsets.reserve(word.glyphs.size());
        for (const QPointF& position : runs.front().positions()) {
            word.offsets << position.x();
        }
    }
    return word;
}

} // namespace

const WordShapes::Word* WordShapes::find(Face face, QStringView text)
{
    const std::scoped_lock lock(m_mutex);
    return m_known.at(static_cast<size_t>(face)).value(text);
}

const WordShapes::Word& WordShapes::add(Face face, Word word)
{
    const std::scoped_lock lock(m_mutex);
    const Word& kept = m_words.emplace_back(std::move(word));
    m_known.at(static_cast<size_t>(face)).insert(kept.text, &kept);
    return kept;
}

int sizeOf(Face face)
{
    static constexpr std::array sizes{84, 84, 74, 100, 124, 170, 290};
    return sizes.at(static_cast<size_t>(face));
}

double lineHeightOf(Face face)
{
    return std::round(sizeOf(face) * 1.3);
}

bool isBold(Face face)
{
    return face != Face::Body && face != Face::Small;
}

QFont fontOf(Face face)
{
    QFont font;
    font.setFamilies(baseFont().families());
    font.setPixelSize(sizeOf(face));
    font.setBold(isBold(face));
    font.setHintingPreference(QFont::PreferNoHinting);
    // Any letter spacing turns ligatures off, and "fi" as one glyph defeats a search.
    font.setLetterSpacing(QFont::AbsoluteSpacing, 0.02);
    return font;
}

Typesetter::Case& Typesetter::caseOf(Face face)
{
    Case& type = m_cases.at(static_cast<size_t>(face));
    if (type.space == 0) {
        type.face = face;
        type.font = fontOf(face);
        type.raw = QRawFont::fromFont(type.font);
        type.spaceGlyph = type.raw.glyphIndexesForString(" ").value(0);
        type.space = QFontMetricsF(type.font).horizontalAdvance(u' ');
    }
    return type;
}

const Typesetter::Word& Typesetter::shaped(Case& type, QStringView text)
{
    if (const Word* known = type.words.value(text)) {
        return *known;
    }
    const Word* word = m_shapes->find(type.face, text);
    if (!word) {
        word = &m_shapes->add(type.face, shapeOf(text, type.font, type.raw));
    }
    constexpr qsizetype mostWords = 4000;
    if (type.words.size() > mostWords) {
        type.words.clear();
    }
    type.words.insert(word->text, word);
    return *word;
}

double Typesetter::width(const QString& line, Face face)
{
    Case& type = caseOf(face);
    double total = -type.space;
    for (const QStringView word : line.tokenize(u' ')) {
        total += type.space + shaped(type, word).width;
    }
    return total;
}

double Typesetter::widestWord(const QString& text, Face face)
{
    Case& type = caseOf(face);
    double widest = 0;
    for (const QStringView line : text.tokenize(u'\n')) {
        for (const QStringView word : line.tokenize(u' ')) {
            widest = std::max(widest, shaped(type, word).width);
        }
    }
    return widest;
}

/// Breaks at spaces. False if a word is too wide for that.
bool Typesetter::wrapPlain(Case& type, QStringView paragraph, double room, QStringList& lines)
{
    const qsizetype before = lines.size();
    const QChar* start = paragraph.data();
    double used = -type.space;
    for (const QStringView word : paragraph.tokenize(u' ')) {
        const double wide = shaped(type, word).width;
        if (wide > room) {
            lines.resize(before);
            return false;
        }
        if (used + type.space + wide > room) {
            lines << QStringView(start, word.data()).trimmed().toString();
            start = word.data();
            used = -type.space;
        }
        used += type.space + wide;
    }
    lines << QStringView(start, paragraph.data() + paragraph.size()).trimmed().toString();
    return true;
}

QStringList Typesetter::wrap(const QString& text, Face face, double room)
{
    QStringList lines;
    if (text.isEmpty()) {
        return lines;
    }
    QString clean = text;
    if (std::ranges::any_of(text, [](QChar c) {
            return c < u' ' || c == QChar::LineSeparator || c == QChar::ParagraphSeparator;
        })) {
        static const QRegularExpression breaks(R"(\r\n?|[\x{B}\x{C}\x{2028}\x{2029}])");
        static const QRegularExpression controls(R"([\x{0}-\x{9}\x{E}-\x{1F}])");
        clean.replace(breaks, "\n").replace(controls, " ");
    }
    Case& type = caseOf(face);
    for (const QStringView paragraph : clean.tokenize(u'\n')) {
        if (!wrapPlain(type, paragraph, room, lines)) {
            lines += wrapLines(paragraph.toString(), type.font, room);
        }
    }
    return lines;
}

QString Typesetter::elided(const QString& text, Face face, double room)
{
    QString line = text.simplified();
    return width(line, face) <= room ? line : wrap(line, face, room - sizeOf(face)).front() + u'…';
}

bool Typesetter::setPlain(const QString& text, Face face, PlainLine& line)
{
    Case& type = caseOf(face);
    line.glyphs.clear();
    line.offsets.clear();
    line.letters.clear();
    double x = 0;
    for (const QStringView letters : text.tokenize(u' ')) {
        const Word& word = shaped(type, letters);
        if (!word.plain || word.glyphs.size() != letters.size()) {
            return false;
        }
        if (x > 0) {
            line.glyphs << type.spaceGlyph;
            line.offsets << x - type.space;
            line.letters << u' ';
        }
        for (qsizetype i = 0; i < word.glyphs.size(); ++i) {
            line.glyphs << word.glyphs[i];
            line.offsets << x + word.offsets[i];
            line.letters << letters[i].unicode();
        }
        x += word.width + type.space;
    }
    return true;
}

void Typesetter::draw(QPainter& painter, QPointF baseline, const QString& line, Face face)
{
    const Case& type = caseOf(face);
    PlainLine plain;
    if (!setPlain(line, face, plain)) {
        if (std::ranges::any_of(line, isShapedScript)) {
            drawShaped(painter, baseline, line, type.font);
        } else {
            painter.setFont(type.font);
            painter.drawText(baseline, line);
        }
        return;
    }
    QVarLengthArray<QPointF, 256> positions;
    for (const double x : plain.offsets) {
        positions << QPointF(std::round(x), 0);
    }
    QGlyphRun run;
    run.setRawFont(type.raw);
    run.setRawData(plain.glyphs.data(), positions.data(), static_cast<int>(positions.size()));
    painter.drawGlyphRun(baseline.toPoint(), run);
}

} // namespace lopa
