#include "core/edits/find_replace.h"

#include <QRegularExpression>

namespace lopa {
namespace {

QRegularExpression patternOf(const Search& search)
{
    const QString literal = QRegularExpression::escape(search.text);
    QRegularExpression::PatternOptions options = QRegularExpression::UseUnicodePropertiesOption;
    options.setFlag(QRegularExpression::CaseInsensitiveOption, !search.matchCase);
    return QRegularExpression(search.wholeWords ? R"((?<!\w))" + literal + R"((?!\w))" : literal, options);
}

QStringList textsIn(const Value& value)
{
    if (const auto* one = std::get_if<QString>(&value)) {
        return {*one};
    }
    const auto* many = std::get_if<QStringList>(&value);
    return many ? *many : QStringList();
}

} // namespace

QList<Hit> findText(const Study& study, const Search& search)
{
    QList<Hit> hits;
    if (search.text.isEmpty()) {
        return hits;
    }
    const QRegularExpression pattern = patternOf(search);
    const QList<const Field*> leftAlone{&fieldOf<&Subsystem::vote>(), &fieldOf<&Layer::excludedBy>()};
    QList<const Schema*> tables(tableSchemas().begin(), tableSchemas().end());
    for (const Table table : {Table::Library, Table::Impairments, Table::TestLog, Table::Events,
                              Table::HazopRows, Table::Report, Table::Waivers, Table::Comments}) {
        tables.removeOne(&schemaOf(table));
    }
    tables.move(tables.indexOf(&schemaOf<Scenario>()), 0);
    for (const Schema* table : std::as_const(tables)) {
        for (const RecordPtr& top : study.list(*table->table)) {
            forEachRecord(*table, *top, [&](const Schema& schema, const Record& record) {
                for (const Field& field : schema.fields) {
                    const bool text = !field.internal &&
                                      (field.kind == FieldKind::Text || field.kind == FieldKind::TextList) &&
                                      !leftAlone.contains(&field);
                    if (text && !textsIn(field.get(record)).filter(pattern).isEmpty()) {
                        hits.append({{*table->table, top->id, record.id}, &field});
                    }
                }
            });
        }
    }
    return hits;
}

void replaceText(Draft& draft, const QList<Hit>& hits, const Search& search, const QString& replacement)
{
    const QRegularExpression pattern = patternOf(search);
    for (const Hit& hit : hits) {
        Record& record = draft.edit(hit.address);
        QStringList texts = textsIn(hit.field->get(record));
        // Split and join, since QString::replace would read "\1" in the replacement as a group.
        for (QString& text : texts) {
            text = text.split(pattern).join(replacement);
        }
        texts.removeAll(QString());
        hit.field->set(record, hit.field->isList() ? Value(texts) : Value(texts.value(0)));
    }
}

QString scenarioWords(const Study& study, const Scenario& scenario)
{
    QStringList words;
    forEachRecord(schemaOf<Scenario>(), scenario, [&](const Schema& schema, const Record& record) {
        if (&schema == &schemaOf<Layer>()) {
            const auto& layer = static_cast<const Layer&>(record);
            const auto& safeguard = study.get<Safeguard>(layer.safeguard);
            words << safeguard.tag << safeguard.description << layer.justification;
            return;
        }
        for (const Field& field : schema.fields) {
            if (const Value value = field.kind == FieldKind::Text ? field.get(record) : Value();
                !isBlank(value)) {
                words << std::get<QString>(value);
            }
        }
    });
    return words.join(u' ');
}

} // namespace lopa
