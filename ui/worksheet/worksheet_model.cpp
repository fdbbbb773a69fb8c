#include "ui/worksheet/worksheet_model.h"

#include "core/edits/find_replace.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/sheet/sheet_looks.h"

namespace lopa {
namespace {

bool lists(const Study& study, const Scenario& scenario, const QString& key)
{
    return std::ranges::any_of(scenario.causes, [&](const Cause& cause) {
        return std::ranges::any_of(cause.layers, [&](const Layer& layer) {
            return tagKey(study.get<Safeguard>(layer.safeguard).tag).contains(key);
        });
    });
}

} // namespace

bool WorksheetFilter::accepts(const Document& document, const Scenario& scenario) const
{
    return (!status || document.results().of(scenario.id).status == status) &&
           (level == Id::None ||
            std::ranges::find(scenario.severities, level, &Severity::level) != scenario.severities.end()) &&
           (safeguard.isEmpty() || lists(document.study(), scenario, tagKey(safeguard))) &&
           (text.isEmpty() || containsWords(scenarioWords(document.study(), scenario), text));
}

WorksheetModel::WorksheetModel(Document& document, Focus& focus) : SheetModel(document, focus)
{
    // A scenario that an edit makes match, such as one that now has a gap, must not stay out of sight.
    connect(&document, &Document::changed, this, [this](const Update& update) {
        const QSet<Id> candidates = update.change ? update.scenarios : m_filteredOut;
        for (const Id id : candidates) {
            if (const auto* scenario = study().find<Scenario>(id);
                m_filteredOut.contains(id) && (!scenario || m_filter.accepts(this->document(), *scenario))) {
                m_filteredOut.remove(id);
            }
        }
    });
}

void WorksheetModel::setFilter(const WorksheetFilter& filter)
{
    m_filter = filter;
    m_filteredOut.clear();
    for (const Scenario& scenario : study().all<Scenario>()) {
        if (!filter.accepts(document(), scenario)) {
            m_filteredOut.insert(scenario.id);
        }
    }
    refresh();
}

int WorksheetModel::shownScenarios() const
{
    return study().list(Table::Scenarios).size() - static_cast<int>(m_filteredOut.size());
}

void WorksheetModel::setGrouped(bool on)
{
    m_grouped = on;
    refresh();
}

void WorksheetModel::toggleGroup(const GridRow& heading)
{
    if (const QString node = m_nodes.value(heading.item); !m_closedNodes.remove(node)) {
        m_closedNodes.insert(node);
    }
    refresh();
}

void WorksheetModel::uncover(Id scenario)
{
    const auto* wanted = study().find<Scenario>(scenario);
    const bool wasFiltered = m_filteredOut.remove(scenario);
    if ((wanted && m_closedNodes.remove(wanted->node)) || wasFiltered) {
        refresh();
    }
}

CellLook WorksheetModel::rowTitle(const GridRow& row) const
{
    if (row.heading) {
        return m_headings.value(row.item);
    }
    const auto* scenario = study().find<Scenario>(row.address.top);
    if (!scenario) {
        return {};
    }
    CellLook look = verdictLook(document(), *scenario);
    look.detail = joinFilled({std::exchange(look.text, scenario->number), look.detail}, "\n");
    return look;
}

void WorksheetModel::addGroups(const QList<const Scenario*>& scenarios)
{
    QHash<QString, QList<const Scenario*>> byNode;
    m_nodes.clear();
    m_headings.clear();
    for (const Scenario* scenario : scenarios) {
        QList<const Scenario*>& members = byNode[m_grouped ? scenario->node : QString()];
        if (members.isEmpty()) {
            m_nodes << (m_grouped ? scenario->node : QString());
        }
        members << scenario;
    }
    const bool headed = m_nodes != QStringList{QString()};
    for (const QString& node : std::as_const(m_nodes)) {
        const QList<const Scenario*>& members = byNode[node];
        const bool closed = headed && m_closedNodes.contains(node);
        const auto unmet = std::ranges::count_if(members, [this](const Scenario* each) {
            return document().results().of(each->id).status != Status::Met;
        });
        if (headed) {
            addRow({.item = static_cast<int>(m_headings.size()), .heading = true});
        }
        m_headings.append(
            {.text = joinFilled({node.isEmpty() ? Tr::tr("No node") : node,
                                 counted(members.size(), Tr::tr("%1 scenario"), Tr::tr("%1 scenarios")),
                                 unmet > 0 ? Tr::tr("%1 not met").arg(unmet) : QString()},
                                "  ·  "),
             .mark = closed ? Mark::Shut : Mark::Open,
             .bold = true});
        for (qsizetype i = 0; !closed && i < members.size(); ++i) {
            addRows(*members[i]);
        }
    }
}

void WorksheetModel::addColumns(int enablers, int layers)
{
    using Kind = Part::Kind;
    const Schema& scenario = schemaOf<Scenario>();
    addField(scenario, "number", 5).hidden = true;
    for (const char* key : {"node", "deviation"}) {
        addField(scenario, key, 9).hidden = true;
    }
    addField(scenario, "consequence", 16);
    addSeverities();
    addCauseColumns(enablers, 14);
    for (int slot = 0; slot <= layers; ++slot) {
        addColumn({Kind::Layer, slot}, QString("layer %1").arg(slot), {Tr::tr("Safeguard %1").arg(slot + 1)},
                  slot < layers ? 9.5 : 7.5);
    }
    const auto addResult = [this](Kind kind, const QString& key, const QString& title, double width) {
        addColumn({kind}, key, {.text = title, .numeric = kind < Kind::Verdict}, width);
    };
    addResult(Kind::CauseResult, "cause result", Tr::tr("Cause /yr"), 6);
    addResult(Kind::Mitigated, "mitigated", Tr::tr("Total /yr"), 6);
    addResult(Kind::Tolerable, "tolerable", Tr::tr("Target /yr"), 6.8);
    addResult(Kind::Gap, "gap", Tr::tr("Gap"), 4.6);
    addResult(Kind::Verdict, "status", Tr::tr("Status"), 8.4);
    addResult(Kind::Sil, "sil", Tr::tr("Required"), 6.4);
    for (const char* key : {"type", "components", "available_minutes", "justification"}) {
        addField(schemaOf<Cause>(), key, 10).hidden = true;
    }
    for (const char* key : {"event", "operating_mode", "hazop_reference", "notes", "state"}) {
        addField(scenario, key, 10).hidden = true;
    }
}

void WorksheetModel::build()
{
    QList<const Scenario*> shown;
    int enablers = 0;
    size_t layers = 0;
    for (const Scenario& scenario : study().all<Scenario>()) {
        enablers = std::max(enablers, mostEnablers(scenario));
        for (const Cause& cause : scenario.causes) {
            layers = std::max(layers, cause.layers.size());
        }
        if (!m_filteredOut.contains(scenario.id)) {
            shown << &scenario;
        }
    }
    addGroups(shown);
    addColumns(enablers, static_cast<int>(layers));
}

} // namespace lopa
