#include "ui/grid/record_model.h"

#include "core/edits/record_edits.h"
#include "core/schema/value_text.h"
#include "core/text/words.h"
#include "ui/grid/field_cells.h"

namespace lopa {

RecordModel::RecordModel(Document& document, Table table, std::optional<RecordMember> children)
    : GridModel(document), m_table(table), m_list(children ? &schemaOf(table).childList(*children) : nullptr)
{
}

void RecordModel::setOwner(Id owner)
{
    m_owner = owner;
    refresh();
}

bool RecordModel::matches(const Record& record) const
{
    QStringList texts;
    for (const Field& field : schema().fields) {
        texts << editText(study(), field, field.get(record));
    }
    return containsWords(texts.join(u' '), m_filter);
}

void RecordModel::setFilter(const QString& words)
{
    m_filter = words.simplified();
    m_filteredOut.clear();
    for (const RecordPtr& record : study().list(m_table)) {
        if (!m_filter.isEmpty() && !m_list && !matches(*record)) {
            m_filteredOut.insert(record->id);
        }
    }
    refresh();
}

void RecordModel::rankBy(Score score)
{
    m_score = std::move(score);
    refresh();
}

GridColumn& RecordModel::addField(RecordMember member, double widthEm, Decorate decorate)
{
    const Field& field = schema().field(member);
    m_sources.append(Source{&field, {}, std::move(decorate)});
    GridColumn& column = m_columns.emplace_back(fieldColumn(field));
    if (widthEm > 0) {
        column.widthEm = widthEm;
    }
    return column;
}

void RecordModel::addOtherFields(bool hidden)
{
    for (const Field& field : schema().fields) {
        if (std::ranges::find(m_sources, &field, &Source::field) == m_sources.end()) {
            addField(field.member).hidden = hidden;
        }
    }
}

GridColumn& RecordModel::addDerived(const QString& title, double widthEm, Derive derive)
{
    m_sources.append({nullptr, std::move(derive)});
    return m_columns.emplace_back(
        GridColumn{.key = "derived " + title, .title = {title}, .widthEm = widthEm});
}

GridLayout RecordModel::layOut()
{
    GridLayout layout{.columns = m_columns};
    const RecordList& records = study().list(m_table);
    if (!m_list) {
        for (const Id id : records.ids()) {
            if (!m_filteredOut.contains(id)) {
                layout.rows.append(GridRow{{m_table, id, id}});
            }
        }
    } else if (const Record* owner = records.find(m_owner)) {
        for (int i = 0; i < m_list->size(*owner); ++i) {
            layout.rows.append(GridRow{{m_table, m_owner, m_list->at(*owner, i).id}});
        }
    }
    if (m_score) {
        std::ranges::stable_sort(layout.rows, std::greater(), [this](const GridRow& row) {
            return m_score(*locate(study(), row.address).record);
        });
    }
    return layout;
}

CellLook RecordModel::look(const GridRow& row, int column) const
{
    const Found found = locate(study(), row.address);
    if (!found) {
        return {};
    }
    const Source& source = m_sources.at(column);
    if (!source.field) {
        CellLook derived = source.derive(*found.record);
        if (derived.fill == Tone::Plain) {
            derived.fill = Tone::Muted;
        }
        return derived;
    }
    CellLook look = fieldLook(study(), *source.field, *found.record);
    if (source.decorate) {
        source.decorate(*found.record, look);
    }
    look.bold = source.field == &schema().fields.front() && schema().naming != Naming::None;
    return look;
}

std::optional<CellEntry> RecordModel::entry(const Study& study, const GridRow& row, int column) const
{
    const Field* field = m_sources.at(column).field;
    return field ? fieldEntry(document(), study, row.address, *field) : std::nullopt;
}

Address RecordModel::addRow(Draft& draft, Id after) const
{
    return m_list ? addChild(draft, {m_table, m_owner, m_owner}, *m_list, after)
                  : addRecord(draft, m_table, after);
}

std::optional<GridRow> RecordModel::appendRow(Draft& draft, const GridRow* last, bool /*continues*/) const
{
    if (!m_growing) {
        return std::nullopt;
    }
    return GridRow{addRow(draft, last ? last->address.id : Id::None)};
}

} // namespace lopa
