#include "db/store/checksum.h"

#include "core/study/library_entry.h"
#include "core/text/utf8.h"

#include <QVarLengthArray>
#include <bit>
#include <xxhash.h>

namespace lopa {
namespace {

/// Gathers values, and hashes them at once.
class Summed {
public:
    void put(quint64 word)
    {
        m_bytes.append(std::bit_cast<std::array<char, sizeof word>>(word).data(), sizeof word);
    }
    void put(std::monostate /*blank*/) {}
    void put(NotApplicable /*none*/) { put(QString("NA")); }
    void put(bool flag) { m_bytes.append(flag ? '1' : '0'); }
    void put(Id id) { put(static_cast<quint64>(id)); }
    /// Adding zero makes −0 into 0, as SQLite does.
    void put(double number) { put(std::bit_cast<quint64>(number + 0.0)); }
    void put(QDate date) { put(static_cast<quint64>(date.toJulianDay())); }
    void put(std::string_view key) { m_bytes.append(key.data(), static_cast<qsizetype>(key.size())); }

    void put(const QDateTime& time)
    {
        put(time.date());
        put(static_cast<quint64>(time.time().msecsSinceStartOfDay() / 1000));
    }

    void put(const QString& text)
    {
        const QString mended = text.isValidUtf16() ? QString() : wellFormed(text);
        const QString& stored = mended.isNull() ? text : mended;
        put(static_cast<quint64>(stored.size()));
        m_bytes.append(reinterpret_cast<const char*>(stored.constData()), 2 * stored.size());
    }

    template <class T>
    void put(const QList<T>& items)
    {
        put(static_cast<quint64>(items.size()));
        for (const T& each : items) {
            put(each);
        }
    }

    quint64 checksum() const { return XXH3_64bits(m_bytes.data(), m_bytes.size()); }

private:
    QVarLengthArray<char, 512> m_bytes;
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
    // The reader may set this one itself.
    static const Field* const derived = &fieldOf<&LibraryEntry::edited>();
    if (isBlank(value) || &field == derived) {
        return 0;
    }
    Summed summed;
    summed.put(record);
    summed.put(field.key);
    std::visit(
        [&]<class T>(const T& each) {
            if constexpr (std::is_same_v<T, ChoiceIndex>) {
                summed.put(field.choices->at(each.index).key);
            } else {
                summed.put(each);
            }
        },
        value);
    return summed.checksum();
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
