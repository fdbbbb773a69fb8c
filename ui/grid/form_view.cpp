#include "ui/grid/form_view.h"

#include "core/text/tr.h"
#include "ui/document/follow.h"
#include "ui/grid/field_cells.h"

#include <QScrollBar>

namespace lopa {
namespace {

class PropertyModel : public GridModel {
public:
    PropertyModel(Document& document, std::function<void(Properties&)> describe)
        : GridModel(document), m_describe(std::move(describe))
    {
    }

    CellLook look(const GridRow& row, int /*column*/) const override { return m_lines.value(row.item).value; }
    CellLook rowTitle(const GridRow& row) const override { return m_lines.value(row.item).title; }
    std::optional<CellEntry> entry(const Study& /*study*/, const GridRow& row, int /*column*/) const override
    {
        return m_lines.value(row.item).entry;
    }

protected:
    GridLayout layOut() override
    {
        Properties properties(document());
        m_describe(properties);
        m_lines = properties.lines();
        GridLayout layout{
            .columns = {{.key = "value", .title = {Tr::tr("Value")}, .widthEm = 4, .stretch = true}}};
        for (int i = 0; i < m_lines.size(); ++i) {
            layout.rows.append({.address = m_lines[i].address, .item = i, .heading = m_lines[i].heading});
        }
        return layout;
    }

private:
    std::function<void(Properties&)> m_describe;
    QList<Properties::Line> m_lines;
};

} // namespace

void Properties::heading(const QString& text)
{
    m_lines.append({.title = {.text = text.simplified(), .bold = true}, .heading = true});
}

void Properties::fact(const QString& label, const CellLook& value)
{
    if (value.text.isEmpty()) {
        return;
    }
    m_lines.append({.title = {.text = label, .tone = Tone::Muted}, .value = value});
    if (value.fill == Tone::Plain) {
        last().value.fill = Tone::Muted;
    }
}

void Properties::field(const Address& address, const Field& described, const Record& record)
{
    CellLook value = fieldLook(m_document.study(), described, record);
    value.numeric = false;
    if (described.target && !value.tip.isEmpty()) {
        value.detail = value.tip;
    }
    m_lines.append({address,
                    {.text = described.label, .tone = Tone::Muted, .tip = described.help},
                    value,
                    fieldEntry(m_document, m_document.study(), address, described)});
}

void Properties::fields(const Address& address, RecordMembers members)
{
    if (const Found found = locate(m_document.study(), address)) {
        for (const RecordMember member : members) {
            field(address, found.schema->field(member), *found.record);
        }
    }
}

void Properties::allFields(const Address& address)
{
    if (const Found found = locate(m_document.study(), address)) {
        for (const Field& each : found.schema->fields) {
            if (!each.internal) {
                field(address, each, *found.record);
            }
        }
    }
}

FormView::FormView(Document& document, Focus* focus, const QString& name,
                   std::function<void(Properties&)> describe)
    : GridView(new PropertyModel(document, std::move(describe)), name)
{
    horizontalHeader()->hide();
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setRowTitleWidth(13);
    setEditOnClick(true);
    follow(*this, document, focus, [this] {
        const auto subject = [this] {
            const auto found = std::ranges::find(grid().rows(), false, &GridRow::heading);
            return found == grid().rows().end() ? Address() : found->address;
        };
        const Address before = subject();
        grid().refresh();
        if (subject() != before && !editor()) {
            selectionModel()->clear();
            verticalScrollBar()->setValue(0);
        }
    });
}

void FormView::takeKeyboard()
{
    goTo(grid().rows().value(0).heading ? 1 : 0, 0);
    setFocus();
}

} // namespace lopa
