#include "db/store/record_filler.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/store/columns.h"

#include <bit>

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
                m_read.digest += column.fill(record, stored);
            } else if (!field.mayBeBlank) {
                throw Error(Tr::tr("It cannot be blank."));
            }
        } catch (const Error& error) {
            throw error.at(
                Tr::tr("id %1, column %2").arg(static_cast<qint64>(record.id)).arg(columnOf(field)));
        }
    }
}

void RecordFiller::place(Id owner, int index)
{
    m_read.digest += checksumOfPlace(m_read.ids.back(), owner, index);
}

RowsRead RecordFiller::finish()
{
    return std::move(m_read);
}

quint64 RecordFiller::Column::fill(Record& record, const Stored& stored)
{
    const std::string_view text(stored.text.data(), stored.text.size());
    const auto bits = stored.type == Stored::Type::Real ? std::bit_cast<quint64>(stored.real)
                                                        : static_cast<quint64>(stored.integer);
    for (Known& known : recent) {
        if (known.bits == bits && known.type == stored.type && known.text == text) {
            field->set(record, known.value);
            return known.checksum.in(record.id);
        }
    }
    field->set(record, fromSql(*field, stored));
    Known& known = recent.at(next++ % recent.size());
    known.type = stored.type;
    known.bits = bits;
    if (!text.empty() || !known.text.empty()) {
        known.text = text;
    }
    // The digest is of what the record holds, which may be spelt otherwise.
    known.value = field->get(record);
    known.checksum.prepare(*field, known.value);
    return known.checksum.in(record.id);
}

} // namespace lopa
