#include "db/store/record_filler.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/store/checksum.h"
#include "db/store/columns.h"

namespace lopa {

RecordFiller::RecordFiller(const Schema& schema)
{
    m_columns.reserve(schema.fields.size());
    for (const Field& field : schema.fields) {
        if (!field.isList()) {
            m_columns.push_back({&field});
        }
    }
}

void RecordFiller::fill(Record& record, const Snapshot::Row& row)
{
    record.id = idFromSql(row[0]);
    m_read.ids.push_back(record.id);
    auto next = row.begin() + 2;
    for (Column& column : m_columns) {
        const Field& field = *column.field;
        try {
            if (const Stored& stored = *next++; stored.type != Stored::Type::Null) {
                field.set(record, column.valueOf(stored));
                m_read.digest += checksumOf(record.id, field, field.get(record));
            } else if (!field.mayBeBlank) {
                throw Error(Tr::tr("It cannot be blank."));
            }
        } catch (const Error& error) {
            throw error.at(
                Tr::tr("id %1, column %2").arg(static_cast<qint64>(record.id)).arg(columnOf(field)));
        }
    }
}

RowsRead RecordFiller::finish()
{
    if (!std::ranges::is_sorted(m_read.ids)) {
        std::ranges::sort(m_read.ids);
    }
    return std::move(m_read);
}

Value RecordFiller::Column::valueOf(const Stored& stored)
{
    if (stored.text.isEmpty()) {
        return fromSql(*field, stored);
    }
    const std::string_view text(stored.text.data(), stored.text.size());
    for (const auto& [known, value] : recent) {
        if (known == text) {
            return value;
        }
    }
    auto& [known, value] = recent.at(next++ % recent.size());
    value = fromSql(*field, stored);
    known = text;
    return value;
}

} // namespace lopa
