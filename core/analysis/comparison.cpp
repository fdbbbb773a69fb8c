#include "core/analysis/comparison.h"

#include "core/schema/names.h"
#include "core/schema/value_text.h"
#include "core/schema/walk.h"
#include "core/sif/tolerance.h"
#include "core/standing/standing.h"

namespace lopa {
namespace {

/// Tells apart scenarios that have one consequence, whatever their numbers.
QString outlineOf(const Scenario& scenario)
{
    QStringList parts{scenario.node, scenario.consequence};
    for (const Cause& cause : scenario.causes) {
        parts << cause.description << QString::number(cause.frequency.value_or(0), 'g', 17);
    }
    return parts.join(u'\n');
}

class Matcher {
public:
    Matcher(const Study& before, const Study& after) : m_before(before), m_after(after), m_spare(after)
    {
        for (const Schema* schema : tableSchemas()) {
            match(*schema, recordsIn(before.list(*schema->table)), recordsIn(after.list(*schema->table)));
        }
    }

    /// The old record's id in the new study, or one that the new study does not use.
    Id mapped(Id old)
    {
        if (!m_ids.contains(old)) {
            m_ids.insert(old, m_spare.newId());
        }
        return m_ids[old];
    }

private:
    enum class By : std::uint8_t { Contents, Causes, Both, Description, Name, Order };

    /// Nothing if the record cannot be matched in this way.
    std::optional<QString> keyOf(const Schema& schema, const Record& record, bool old, By by)
    {
        if (by == By::Contents) {
            return schema.naming == Naming::None
                       ? std::optional(contentsOf(old ? m_before : m_after, schema, record))
                       : std::nullopt;
        }
        if (by == By::Order) {
            return schema.naming == Naming::None ? std::optional<QString>("") : std::nullopt;
        }
        if (by == By::Causes) {
            return &schema == &schemaOf<Scenario>()
                       ? std::optional(outlineOf(static_cast<const Scenario&>(record)))
                       : std::nullopt;
        }
        const Study& study = old ? m_before : m_after;
        if (schema.isOnlyAList()) {
            return std::nullopt;
        }
        const Value first = schema.fields.front().get(record);
        const auto* target = std::get_if<Id>(&first);
        const QString name = target ? QString::number(static_cast<qint64>(old ? mapped(*target) : *target))
                                    : editText(study, schema.fields.front(), first);
        const auto prose = std::ranges::find_if(schema.fields, &Field::prose);
        const QString description =
            prose == schema.fields.end() || target ? QString() : editText(study, *prose, prose->get(record));
        if (by == By::Description) {
            return description.isEmpty() ? std::nullopt : std::optional(description);
        }
        return by == By::Name ? name : name + u'\n' + description;
    }

    void match(const Schema& schema, RecordRefs olds, RecordRefs news)
    {
        for (const By by : {By::Contents, By::Causes, By::Both, By::Description, By::Name, By::Order}) {
            QHash<QString, RecordRefs> waiting;
            for (const Record* record : std::as_const(news)) {
                if (const auto key = keyOf(schema, *record, false, by)) {
                    waiting[*key] << record;
                }
            }
            // A study compared with a copy of itself shares records, so each side has its own set.
            QSet<const Record*> pairedOld;
            QSet<const Record*> pairedNew;
            for (const Record* old : std::as_const(olds)) {
                const auto key = keyOf(schema, *old, true, by);
                if (!key || waiting.value(*key).isEmpty()) {
                    continue;
                }
                RecordRefs& alike = waiting[*key];
                const auto namesake =
                    schema.isOnlyAList()
                        ? alike.begin()
                        : std::ranges::find(alike, ownName(schema, *old),
                                            [&schema](const Record* each) { return ownName(schema, *each); });
                const Record* now = alike.takeAt(namesake == alike.end() ? 0 : namesake - alike.begin());
                pairedOld << old;
                pairedNew << now;
                m_ids.insert(old->id, now->id);
                for (const ChildList& list : schema.children) {
                    match(*list.schema, recordsIn(list, *old), recordsIn(list, *now));
                }
            }
            olds.removeIf([&](const Record* record) { return pairedOld.contains(record); });
            news.removeIf([&](const Record* record) { return pairedNew.contains(record); });
        }
    }

    const Study& m_before;
    const Study& m_after;
    Study m_spare;
    QHash<Id, Id> m_ids;
};

} // namespace

Study alignedWith(const Study& study, const Study& other)
{
    Matcher matcher(study, other);
    return withIds(study, [&matcher](Id id) { return matcher.mapped(id); });
}

StudyComparison compareStudies(const Study& before, const Study& after)
{
    const Study aligned = alignedWith(before, after);
    return {aligned, differencesOf(aligned, after)};
}

IdList movedScenarios(const Situation& before, const Situation& after)
{
    IdList moved;
    for (const Id id : after.study.list(Table::Scenarios).ids()) {
        const ScenarioResult& old = before.results.of(id);
        const ScenarioResult& now = after.results.of(id);
        const auto same = [](const ReceptorResult& a, const ReceptorResult& b) {
            return a.receptor == b.receptor &&
                   (a.gap && b.gap ? atMost(*a.gap, *b.gap) && atLeast(*a.gap, *b.gap) : a.gap == b.gap);
        };
        const auto* was = before.study.find<Scenario>(id);
        const auto& is = after.study.get<Scenario>(id);
        if (!was || classify(before, *was) != classify(after, is) ||
            !std::ranges::equal(old.receptors, now.receptors, same) ||
            !std::ranges::equal(resultNow(before, *was).receptors, resultNow(after, is).receptors, same)) {
            moved << id;
        }
    }
    for (const Id id : before.study.list(Table::Scenarios).ids()) {
        if (!after.study.find<Scenario>(id)) {
            moved << id;
        }
    }
    return moved;
}

} // namespace lopa
