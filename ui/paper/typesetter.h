#pragma once

#include <QFont>
#include <QHash>
#include <QRawFont>
#include <QStringList>

#include <QVarLengthArray>
#include <array>

class QPainter;
#include <deque>
#include <memory>
#include <mutex>

namespace lopa {

/// Lengths on paper are in units of which an inch has this many.
inline constexpr int paperResolution = 720;

enum class Face : std::uint8_t { Body, Bold, Small, Heading, Sheet, Chapter, Cover };

int sizeOf(Face face);
double lineHeightOf(Face face);
bool isBold(Face face);
QFont fontOf(Face face);

inline constexpr size_t faceCount = static_cast<size_t>(Face::Cover) + 1;

/// Shaping is most of the cost of a long report, so each word is shaped once, for all its threads.
class WordShapes {
public:
    struct Word {
        QString text;
        double width = 0;
        bool plain = false; ///< a glyph of the face's own font for each letter, from left to right
        QList<quint32> glyphs;
        QList<double> offsets;
    };

    /// Null if it has not been added. A word stays where it is.
    const Word* find(Face face, QStringView text);
    const Word& add(Face face, Word word);

private:
    std::mutex m_mutex;
    std::deque<Word> m_words;
    std::array<QHash<QStringView, const Word*>, faceCount> m_known;
};

/// Measures, wraps and draws plain text. Qt's fonts belong to one thread, and so does this.
class Typesetter {
public:
    explicit Typesetter(std::shared_ptr<WordShapes> shapes = std::make_shared<WordShapes>())
        : m_shapes(std::move(shapes))
    {
    }

    const std::shared_ptr<WordShapes>& shapes() const { return m_shapes; }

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
    using Word = WordShapes::Word;
    struct Case {
        Face face = Face::Body;
        QFont font;
        QRawFont raw;
        double space = 0;
        quint32 spaceGlyph = 0;
        QHash<QStringView, const Word*> words; ///< met lately, and found without a lock
    };

    Case& caseOf(Face face);
    const Word& shaped(Case& type, QStringView text);
    bool wrapPlain(Case& type, QStringView paragraph, double room, QStringList& lines);

    std::shared_ptr<WordShapes> m_shapes;
    std::array<Case, faceCount> m_cases;
};

} // namespace lopa
