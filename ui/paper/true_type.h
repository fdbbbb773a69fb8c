#pragma once

#include <QMap>
#include <QRawFont>
#include <optional>

namespace lopa {

/// The tables of a TrueType font, from which a PDF's copy of it is made. Any thread may use it.
class TrueType {
public:
    /// Nothing for a font that is variable, has other outlines, or may not be embedded.
    static std::optional<TrueType> of(const QRawFont& font);

    const QByteArray& name() const { return m_name; }

    /// In thousandths of its size.
    int advanceOf(quint32 glyph) const;

    /// Its box, ascent and descent, as entries of a PDF's font descriptor.
    QByteArray measures() const;

    /// A font file in which every other glyph is empty, so that glyphs keep their numbers.
    QByteArray fileWith(QList<quint32> glyphs) const;

    bool operator==(const TrueType& other) const { return m_tables["head"] == other.m_tables["head"]; }

private:
    int thousandths(int units) const;
    quint32 glyphCount() const;
    QByteArrayView outlineOf(quint32 glyph) const;

    QMap<QByteArray, QByteArray> m_tables;
    QByteArray m_name;
    std::vector<int> m_advances;
};

} // namespace lopa
