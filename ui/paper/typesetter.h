#pragma once

#include <QFont>
#include <QHash>
#include <QRawFont>
#include <QStringList>

#include <QVarLengthArray>
#include <array>

class QPainter;

namespace lopa {

/// Lengths on paper are in units of which an inch has this many.
inline constexpr int paperResolution = 720;

enum class Face : std::uint8_t { Body, Bold, Small, Heading, Sheet, Chapter, Cover };

int sizeOf(Face face);
double lineHeightOf(Face face);
bool isBold(Face face);
QFont fontOf(Face face);

/// Measures, wraps and draws plain text. Shaping is most of the cost of a long report, so each word is shaped
/// once. Qt's fonts belong to one thread, and so does this.
class Typesetter {
public:
    double width(const QString& line, Face face);
    double widestWord(const QString& text, Face face);
    QStringList wrap(const QString& text, Face face, double room);
    QString elided(const QString& text, Face face, double room);
    /// A glyph of the face's own font for each letter, spaces too, with how far along the line it stands.
    struct PlainLine {
        QVarLengthArray<quint32, 256> glyphs;
        QVarLengthArray<double, 256> offsets;
        QVarLengthArray<char16_t, 256> letters;
    };

    /// False for a line that needs another font, or shaping.
    bool setPlain(const QString& text, Face face, PlainLine& line);

    /// So that a search of the PDF finds it, in any script.
    void draw(QPainter& painter, QPointF baseline, const QString& line, Face face);

private:
    struct Word {
        double width = 0;
        bool plain = false; ///< a glyph of the face's own font for each letter, from left to right
        QList<quint32> glyphs;
        QList<double> offsets;
    };
    struct Case {
        QFont font;
        QRawFont raw;
        double space = 0;
        quint32 spaceGlyph = 0;
        QHash<QString, Word> words;
    };

    Case& caseOf(Face face);
    /// The reference holds until the next call.
    static const Word& shaped(Case& type, QStringView text);
    static bool wrapPlain(Case& type, QStringView paragraph, double room, QStringList& lines);

    std::array<Case, static_cast<size_t>(Face::Cover) + 1> m_cases;
};

} // namespace lopa
