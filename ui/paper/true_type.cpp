#include "ui/paper/true_type.h"

#include <QRegularExpression>
#include <QSet>
#include <QtEndian>
#include <bit>

namespace lopa {
namespace {

// Places and flags are those of the OpenType specification.

/// Zero beyond the end, so that a damaged font cannot be read past.
template <class T>
T numberAt(QByteArrayView bytes, qsizetype place)
{
    return place + qsizetype{sizeof(T)} <= bytes.size() ? qFromBigEndian<T>(bytes.data() + place) : T();
}

template <class T>
QByteArray bigEndian(T number)
{
    QByteArray bytes(sizeof(T), '\0');
    qToBigEndian(number, bytes.data());
    return bytes;
}

/// An accented letter is made of other glyphs.
QList<quint32> componentsOf(QByteArrayView outline)
{
    constexpr unsigned wordArguments = 0x01;
    constexpr unsigned oneScale = 0x08;
    constexpr unsigned more = 0x20;
    constexpr unsigned twoScales = 0x40;
    constexpr unsigned fourScales = 0x80;
    QList<quint32> parts;
    unsigned flags = numberAt<qint16>(outline, 0) < 0 ? more : 0;
    for (qsizetype place = 10; (flags & more) != 0;) {
        flags = numberAt<quint16>(outline, place);
        parts << numberAt<quint16>(outline, place + 2);
        const auto bytesFor = [flags](unsigned flag, int bytes) { return (flags & flag) == 0 ? 0 : bytes; };
        place += 6 + bytesFor(wordArguments, 2) + bytesFor(oneScale, 2) + bytesFor(twoScales, 4) +
                 bytesFor(fourScales, 8);
    }
    return parts;
}

QByteArray fontFileOf(const QMap<QByteArray, QByteArray>& tables)
{
    constexpr unsigned entryBytes = 16;
    const auto count = static_cast<quint16>(tables.size());
    const unsigned range = std::bit_floor(count) * entryBytes;
    QByteArray directory = bigEndian<quint32>(0x10000) + bigEndian(count) + bigEndian<quint16>(range) +
                           bigEndian<quint16>(std::bit_width(count) - 1) +
                           bigEndian<quint16>(count * entryBytes - range);
    const qsizetype start = directory.size() + qsizetype{count} * entryBytes;
    QByteArray data;
    for (auto each = tables.begin(); each != tables.end(); ++each) {
        const QByteArray padded = each.value() + QByteArray((4 - each->size() % 4) % 4, '\0');
        quint32 sum = 0;
        for (qsizetype place = 0; place < padded.size(); place += 4) {
            sum += numberAt<quint32>(padded, place);
        }
        directory += each.key() + bigEndian(sum) + bigEndian<quint32>(start + data.size()) +
                     bigEndian<quint32>(each->size());
        data += padded;
    }
    return directory + data;
}

} // namespace

std::optional<TrueType> TrueType::of(const QRawFont& font)
{
    constexpr unsigned notToBeEmbeddedOrCut = 0x0302;
    TrueType made;
    for (const char* tag : {"cvt ", "fpgm", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "prep"}) {
        if (const QByteArray table = font.fontTable(tag); !table.isEmpty()) {
            made.m_tables.insert(tag, table);
        }
    }
    const auto has = [&made](const char* tag) { return made.m_tables.contains(tag); };
    if (!std::ranges::all_of(std::array{"glyf", "head", "hhea", "hmtx", "loca", "maxp"}, has) ||
        made.m_tables["head"].size() < 54 || !font.fontTable("fvar").isEmpty() ||
        (numberAt<quint16>(font.fontTable("OS/2"), 8) & notToBeEmbeddedOrCut) != 0) {
        return std::nullopt;
    }
    static const QRegularExpression others("[^A-Za-z0-9-]");
    made.m_name = QString(font.familyName() + u'-' + font.styleName()).remove(others).toLatin1();
    made.m_advances.resize(std::max<quint16>(1, numberAt<quint16>(made.m_tables["hhea"], 34)));
    for (qsizetype i = 0; i < std::ssize(made.m_advances); ++i) {
        made.m_advances[i] = made.thousandths(numberAt<quint16>(made.m_tables["hmtx"], 4 * i));
    }
    return made;
}

int TrueType::thousandths(int units) const
{
    return qRound(1000.0 * units / std::max<int>(1, numberAt<quint16>(m_tables["head"], 18)));
}

quint32 TrueType::glyphCount() const
{
    return numberAt<quint16>(m_tables["maxp"], 4);
}

int TrueType::advanceOf(quint32 glyph) const
{
    return m_advances[std::min<size_t>(glyph, m_advances.size() - 1)];
}

QByteArray TrueType::measures() const
{
    const auto at = [this](const char* table, qsizetype place) {
        return QByteArray::number(thousandths(numberAt<qint16>(m_tables[table], place)));
    };
    return "/FontBBox [" + at("head", 36) + ' ' + at("head", 38) + ' ' + at("head", 40) + ' ' +
           at("head", 42) + "] /Ascent " + at("hhea", 4) + " /CapHeight " + at("hhea", 4) + " /Descent " +
           at("hhea", 6);
}

QByteArrayView TrueType::outlineOf(quint32 glyph) const
{
    const QByteArray& places = *m_tables.constFind("loca");
    const QByteArray& outlines = *m_tables.constFind("glyf");
    const bool isLong = numberAt<qint16>(m_tables["head"], 50) != 0;
    const auto startOf = [&](qsizetype i) {
        return std::min(outlines.size(), isLong ? qsizetype{numberAt<quint32>(places, 4 * i)}
                                                : qsizetype{2} * numberAt<quint16>(places, 2 * i));
    };
    return QByteArrayView(outlines).sliced(startOf(glyph),
                                           std::max<qsizetype>(0, startOf(glyph + 1) - startOf(glyph)));
}

QByteArray TrueType::fileWith(QList<quint32> glyphs) const
{
    QSet<quint32> kept;
    for (glyphs << 0; !glyphs.isEmpty();) {
        if (const quint32 glyph = glyphs.takeLast(); !kept.contains(glyph)) {
            kept << glyph;
            glyphs += componentsOf(outlineOf(glyph));
        }
    }
    QByteArray places;
    QByteArray outlines;
    for (quint32 glyph = 0; glyph <= glyphCount(); ++glyph) {
        places += bigEndian<quint32>(outlines.size());
        if (kept.contains(glyph)) {
            outlines.append(outlineOf(glyph)).append((4 - outlineOf(glyph).size() % 4) % 4, '\0');
        }
    }
    QMap<QByteArray, QByteArray> tables = m_tables;
    tables["loca"] = places;
    tables["glyf"] = outlines;
    // No checksum of the whole, and long places.
    tables["head"].replace(8, 4, bigEndian<quint32>(0)).replace(50, 2, bigEndian<quint16>(1));
    return fontFileOf(tables);
}

} // namespace lopa
