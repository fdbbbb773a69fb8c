#include "db/store/checksum.h"

#include "core/study/library_entry.h"
#include "core/text/utf8.h"

#include <bit>
#include <cstring>

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace lopa {
namespace {

/// Gathers values, and hashes them at once.
class Summed { // NOLINT(cppcoreguidelines-pro-type-member-init): m_short is written before it is read
public:
    void put(quint64 word) { append(&word, sizeof word); }
    void put(std::monostate /*blank*/) {}
    void put(NotApplicable /*none*/) { put(QString("NA")); }
    void put(bool flag) { append(flag ? "1" : "0", 1); }
    void put(Id id) { put(static_cast<quint64>(id)); }
    /// Adding zero makes −0 into 0, as SQLite does.
    void put(double number) { put(std::bit_cast<quint64>(number + 0.0)); }
    void put(QDate date) { put(static_cast<quint64>(date.toJulianDay())); }
    void put(std::string_view key) { append(key.data(), key.size()); }

    void put(const QDateTime& time)
    {
        put(time.date());
        put(static_cast<quint64>(time.time().msecsSinceStartOfDay() / 1000));
    }

    void put(const QString& text)
    {
        const auto putUnits = [this](QStringView units) {
            put(static_cast<quint64>(units.size()));
            append(units.isEmpty() ? u"" : units.utf16(), 2 * units.size());
        };
        if (hasSurrogates(text)) {
            putUnits(wellFormed(text));
        } else {
            putUnits(text);
        }
    }

    template <class T>
    void put(const QList<T>& items)
    {
        put(static_cast<quint64>(items.size()));
        for (const T& each : items) {
            put(each);
        }
    }

    /// A blank adds nothing.
    void put(Id record, const Field& field, const Value& value)
    {
        // The reader may set this one itself.
        static const Field* const derived = &fieldOf<&LibraryEntry::edited>();
        if (isBlank(value) || &field == derived) {
            return;
        }
        put(record);
        put(field.key);
        std::visit(
            [&]<class T>(const T& each) {
                if constexpr (std::is_same_v<T, ChoiceIndex>) {
                    put(field.choices->at(each.index).key);
                } else {
                    put(each);
                }
            },
            value);
    }

    std::string_view bytes() const { return {m_long.empty() ? m_short.data() : m_long.data(), m_used}; }
    quint64 checksum() const { return m_used == 0 ? 0 : XXH3_64bits(bytes().data(), m_used); }

private:
    /// Not a QVarLengthArray, whose append is not inlined: a site has a million values.
    Q_ALWAYS_INLINE void append(const void* bytes, size_t count)
    {
        if (m_used + count <= m_short.size()) {
            std::memcpy(m_short.data() + m_used, bytes, count);
        } else {
            appendLong(static_cast<const char*>(bytes), count);
        }
        m_used += count;
    }

    void appendLong(const char* bytes, size_t count)
    {
        if (m_long.empty()) {
            m_long.assign(m_short.data(), m_short.data() + m_used);
        }
        m_long.insert(m_long.end(), bytes, bytes + count);
    }

    std::array<char, 512> m_short;
    std::vector<char> m_long;
    size_t m_used = 0;
};

quint64 checksumOfContents(const Schema& schema, const Record& record)
{
    quint64 total = 0;
    for (const Field& field : schema.fields) {
        total += checksumOf(record.id, field, field.get(record));
    }
    for (const ChildList& list : schema.children) {
        for (int i = 0, count = list.size(record); i < count; ++i) {
            const Record& child = list.at(record, i);
            total += checksumOfPlace(child.id, record.id, i) + checksumOfContents(*list.schema, child);
        }
    }
    return total;
}

} // namespace

quint64 checksumOfPlace(Id record, Id owner, int index)
{
    Summed summed;
    summed.put(record);
    summed.put(owner);
    summed.put(static_cast<quint64>(index));
    return summed.checksum();
}

quint64 checksumOf(Id record, const Field& field, const Value& value)
{
    Summed summed;
    summed.put(record, field, value);
    return summed.checksum();
}

void FieldChecksum::prepare(const Field& field, const Value& value)
{
    Summed summed;
    summed.put(Id::None, field, value);
    m_bytes = summed.bytes();
}

quint64 FieldChecksum::in(Id record)
{
    if (m_bytes.empty()) {
        return 0;
    }
    std::memcpy(m_bytes.data(), &record, sizeof record);
    return XXH3_64bits(m_bytes.data(), m_bytes.size());
}

quint64 checksumOf(const Schema& schema, const Record& record)
{
    return checksumOfPlace(record.id) + checksumOfContents(schema, record);
}

quint64 checksumOf(const Study& study)
{
    quint64 total = 0;
    for (const Schema* schema : tableSchemas()) {
        for (const RecordPtr& record : study.list(*schema->table)) {
            total += checksumOf(*schema, *record);
        }
    }
    return total;
}

quint64 checksumOf(const History& history, const QList<Revision>& revisions)
{
    quint64 total = 0;
    for (const HistoryEntry& entry : history) {
        Summed summed;
        summed.put(entry.time);
        summed.put(QStringList{entry.author, entry.action});
        for (const Difference& each : entry.differences) {
            summed.put(QStringList{each.record, each.field, each.before, each.after});
        }
        total += summed.checksum();
    }
    for (const Revision& each : revisions) {
        Summed summed;
        summed.put(each.time);
        summed.put(QStringList{each.name, each.reason, each.approvers, each.author, each.leftOpen});
        summed.put(checksumOf(each.snapshot));
        total += summed.checksum();
    }
    return total;
}

quint64 checksumOf(const QByteArray& bytes)
{
    return XXH3_64bits(bytes.constData(), bytes.size());
}

} // namespace lopa
