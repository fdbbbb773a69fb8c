#include "ui/grid/field_cells.h"

#include "core/edits/record_edits.h"
#include "core/schema/value_text.h"
#include "core/study/library_entry.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/grid/completion.h"

namespace lopa {
namespace {

bool isNumeric(const Field& field)
{
    return field.kind == FieldKind::Number || field.kind == FieldKind::Allowance;
}

QString toggledText(const Field& field, const Value& value)
{
    if (value == Value(true)) {
        return Tr::tr("No");
    }
    return value == Value(false) && field.mayBeBlank ? QString() : Tr::tr("Yes");
}

QString formHint(const Field& field)
{
    switch (field.kind) {
    case FieldKind::Date:
        return Tr::tr("Year-month-day, such as 2027-03-01.");
    case FieldKind::Time:
        return Tr::tr("Site time, such as 2027-03-01 08:00.");
    case FieldKind::RefList:
        return field.blankMeansAll ? Tr::tr("Separated by commas; blank means all.") : QString();
    default:
        return {};
    }
}

} // namespace

CellLook fieldLook(const Study& study, const Field& field, const Record& record)
{
    const Value value = field.get(record);
    CellLook look{.text = displayText(study, field, value), .numeric = isNumeric(field)};
    if (field.kind == FieldKind::Flag) {
        if (value == Value(true)) {
            look.with({Mark::TickedBox, Tone::Accent});
        } else {
            look.with(
                {value == Value(false) && field.mayBeBlank ? Mark::CrossedBox : Mark::Box, Tone::Muted});
        }
        if (isBlank(value)) {
            look.text = Tr::tr("Not answered");
        }
    } else if (field.target && &field.target() == &schemaOf<LibraryEntry>() && !isBlank(value)) {
        look.tip = study.get<LibraryEntry>(std::get<Id>(value)).name;
    } else if (look.text.size() > 200) {
        look.tip = look.text;
    }
    return look;
}

std::optional<CellEntry> fieldEntry(const Document& document, const Study& study, const Address& address,
                                    const Field& field)
{
    const Found found = locate(study, address);
    if (!found) {
        return std::nullopt;
    }
    const Value value = field.get(*found.record);
    CellEntry entry{.name = Tr::tr("Edit %1").arg(field.label),
                    .text = editText(study, field, value),
                    .hint = joinFilled({field.help, formHint(field)}, " "),
                    .multiline = field.prose,
                    .listsAll = field.kind == FieldKind::Choice || field.target != nullptr};
    if (field.kind == FieldKind::Flag) {
        entry.toggled = toggledText(field, value);
    }
    entry.suggest = [&document, &field, address](const QString& typed) {
        return fieldSuggestions(document.study(), address, field, typed);
    };
    entry.enter = [&field, address](Draft& draft, const QString& text) {
        enterField(draft, address, field, text);
    };
    return entry;
}

GridColumn fieldColumn(const Field& field)
{
    const double width = field.isList() ? 12 : 8;
    return {.key = field.name(),
            .title = {.text = field.label, .numeric = isNumeric(field), .tip = field.help},
            .widthEm = field.prose ? 16 : width,
            .stretch = field.prose,
            .pastedFirst = field.target && &field.target() == &schemaOf<LibraryEntry>()};
}

} // namespace lopa
