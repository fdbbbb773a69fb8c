#include "ui/grid/completion.h"

#include "core/edits/library_picks.h"
#include "core/schema/names.h"
#include "core/schema/value_text.h"
#include "core/study/proceedings.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/study_files/shipped.h"

namespace lopa {
namespace {

constexpr qsizetype mostEarlier = 6;
constexpr qsizetype mostRecords = 30;

/// Collects texts that have the typed words, each once.
struct TextGatherer {
    const QString& typed;
    QString detail;
    Suggestions found;

    void consider(const QString& text)
    {
        if (!text.isEmpty() && text != typed && containsWords(text, typed) &&
            std::ranges::find(found, text, &Suggestion::text) == found.end()) {
            found.append({text, detail, text});
        }
    }
};

QString descriptionOf(Table table, const Record& record)
{
    switch (table) {
    case Table::Safeguards: {
        const auto& safeguard = static_cast<const Safeguard&>(record);
        return joinFilled(
            {safeguard.pfd ? statedScientific(*safeguard.pfd) : QString(), safeguard.description}, " · ");
    }
    case Table::Initiators: {
        const auto& initiator = static_cast<const Initiator&>(record);
        return joinFilled({Tr::tr("Initiator, %1 /yr").arg(orDash(initiator.frequency, statedScientific)),
                           initiator.description},
                          " · ");
    }
    case Table::Scenarios:
        return static_cast<const Scenario&>(record).consequence;
    case Table::Devices:
        return joinFilled(
            {static_cast<const Device&>(record).description, static_cast<const Device&>(record).source},
            " · ");
    case Table::Team:
        return static_cast<const Member&>(record).role;
    default:
        return {};
    }
}

/// Completes the last item of a list, keeping those before it.
Suggestions listSuggestions(const Study& study, Table table, const QString& typed)
{
    QStringList items = splitList(typed);
    const QString last = typed.endsWith(u',') || items.isEmpty() ? QString() : items.takeLast();
    Suggestions found = recordSuggestions(study, table, last);
    found.removeIf([&items](const Suggestion& each) { return items.contains(each.text); });
    for (Suggestion& each : found) {
        each.text = joinList(QStringList(items) << each.text);
    }
    return found;
}

} // namespace

Suggestions earlierText(const Study& study, Table table, const Field& field, const QString& typed)
{
    TextGatherer gatherer{typed};
    const RecordList& records = study.list(table);
    for (int i = records.size() - 1; i >= 0 && gatherer.found.size() < mostEarlier; --i) {
        forEachRecord(schemaOf(table), *records.at(i), [&](const Schema& schema, const Record& record) {
            if (std::ranges::any_of(schema.fields, [&field](const Field& each) { return &each == &field; })) {
                gatherer.consider(editText(study, field, field.get(record)));
            }
        });
    }
    return gatherer.found;
}

Suggestions recordSuggestions(const Study& study, Table table, const QString& typed)
{
    const QString key = tagKey(typed);
    Suggestions named;
    Suggestions described;
    for (const RecordPtr& record : study.list(table)) {
        const QString name = ownName(schemaOf(table), *record);
        if (tagKey(name).contains(key)) {
            named.append({name, descriptionOf(table, *record), name});
        } else if (described.size() < mostRecords && containsWords(descriptionOf(table, *record), typed)) {
            described.append({name, descriptionOf(table, *record), name});
        }
        if (named.size() >= mostRecords) {
            break;
        }
    }
    return named + described;
}

Suggestions librarySuggestions(const Study& study, bool layers, const QString& typed)
{
    Suggestions found;
    for (const LibraryEntry* entry : searchLibrary(study, typed)) {
        if ((entry->kind == EntryKind::Layer) == layers) {
            const QString warning = entry->kind == EntryKind::QraEvent ? Tr::tr("For QRA only") : QString();
            found.append({entry->key + ": " + entry->name,
                          joinFilled({warning, entrySummary(*entry), entry->conditions}, " · "), entry->key});
        }
    }
    return found;
}

Suggestions exclusionReasons(const Study& study, const QString& typed)
{
    TextGatherer gatherer{typed};
    for (const StockReason& reason : guidance().exclusionReasons) {
        gatherer.consider(reason.text);
    }
    const qsizetype most = gatherer.found.size() + mostEarlier;
    gatherer.detail = Tr::tr("Given earlier");
    for (const Scenario& scenario : study.all<Scenario>()) {
        for (const Cause& cause : scenario.causes) {
            for (const Layer& layer : cause.layers) {
                if (layer.status == LayerStatus::Excluded && gatherer.found.size() < most) {
                    gatherer.consider(layer.justification);
                }
            }
        }
    }
    return gatherer.found;
}

Suggestions fieldSuggestions(const Study& study, const Address& address, const Field& field,
                             const QString& typed)
{
    const Found found = locate(study, address);
    if (!found) {
        return {};
    }
    if (field.kind == FieldKind::Choice) {
        TextGatherer gatherer{typed};
        for (const Choice& choice : *field.choices) {
            gatherer.consider(choice.label);
        }
        return gatherer.found;
    }
    if (field.target) {
        const auto table = field.target().table;
        if (table == Table::Library) {
            return librarySuggestions(study, address.table == Table::Safeguards, typed);
        }
        if (!table) {
            return {};
        }
        return field.isList() ? listSuggestions(study, *table, typed)
                              : recordSuggestions(study, *table, typed);
    }
    if (&field == &fieldOf<&Layer::justification>() &&
        static_cast<const Layer*>(found.record)->status == LayerStatus::Excluded) {
        return exclusionReasons(study, typed);
    }
    const bool isText = field.kind == FieldKind::Text || field.kind == FieldKind::TextList;
    return isText && !field.required && !found.schema->single()
               ? earlierText(study, address.table, field, typed)
               : Suggestions();
}

} // namespace lopa
