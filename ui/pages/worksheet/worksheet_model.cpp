#include "ui/pages/worksheet/worksheet_model.h"

#include "core/edits/find_replace.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "core/work/parallel.h"
#include "ui/looks/scenario_looks.h"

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

QSet<Id> receptorsOf(const Scenario& scenario)
{
    QSet<Id> ids;
    for (const Severity& each : scenario.severities) {
        ids << each.receptor;
    }
    for (const Target& each : scenario.targets) {
        ids << each.receptor;
    }
    return ids;
}

/// Whether the worksheet has the same rows and columns after an edit.
bool keepsShape(const Edit& edit)
{
    if (edit.table != Table::Scenarios) {
        return edit.table == Table::Safeguards || edit.table == Table::Initiators;
    }
    const auto* before = static_cast<const Scenario*>(edit.before.get());
    const auto* after = static_cast<const Scenario*>(edit.after.get());
    return before && after && before->node == after->node && receptorsOf(*before) == receptorsOf(*after) &&
           mostEnablers(*before) == mostEnablers(*after) &&
           std::ranges::equal(before->causes, after->causes, [](const Cause& a, const Cause& b) {
               return a.id == b.id && a.layers.size() == b.layers.size();
           });
}

} // namespace

WorksheetModel::WorksheetModel(Document& document, Focus& focus) : CauseGridModel(document, focus)
{
    connect(&document, &Document::changed, this, &WorksheetModel::follow);
}

void WorksheetModel::follow(const Update& update)
{
    m_words.clear();
    m_laidOut = m_laidOut && update.change && std::ranges::all_of(update.change->edits, keepsShape);
    const QSet<Id> candidates = update.change ? update.scenarios : m_filteredOut;
    for (const Id id : candidates) {
        ++m_recalculations[id];
        const auto* scenario = study().find<Scenario>(id);
        // A scenario that an edit makes match, such as one that now has a gap, must not stay out of sight.
        if (QString words; m_filteredOut.contains(id) && (!scenario || accepts(*scenario, words))) {
            m_filteredOut.remove(id);
            m_laidOut = false;
        }
        if (m_laidOut && scenario && !m_filteredOut.contains(id)) {
            QSet<Id>& unmet = m_groups[m_groupOfNode.value(m_grouped ? scenario->node : QString())].unmet;
            if (document().standings().of(id) == Standing::Met) {
                unmet.remove(id);
            } else {
                unmet.insert(id);
            }
        }
    }
}

bool WorksheetModel::accepts(const Scenario& scenario, QString& words) const
{
    if ((!m_filter.standings.isEmpty() &&
         !m_filter.standings.contains(document().standings().of(scenario.id))) ||
        (m_filter.level != Id::None &&
         std::ranges::count(scenario.severities, m_filter.level, &Severity::level) == 0) ||
        (!m_filter.safeguard.isEmpty() && !lists(study(), scenario, tagKey(m_filter.safeguard)))) {
        return false;
    }
    if (m_filter.text.isEmpty()) {
        return true;
    }
    if (words.isEmpty()) {
        words = scenarioWords(study(), scenario);
    }
    return containsWords(words, m_filter.text);
}

void WorksheetModel::offerRow(Id scenario)
{
    m_laidOut = false;
    CauseGridModel::offerRow(scenario);
}

void WorksheetModel::layOutAgain()
{
    m_laidOut = false;
    refresh();
}

void WorksheetModel::setFilter(const WorksheetFilter& filter)
{
    m_filter = filter;
    m_filteredOut.clear();
    const IdList ids = study().list(Table::Scenarios).ids();
    std::vector<char> accepted(ids.size());
    m_words.resize(ids.size());
    inParallel(ids.size(), [&](qsizetype i) {
        accepted[i] = static_cast<char>(accepts(study().get<Scenario>(ids[i]), m_words[i]));
    });
    for (qsizetype i = 0; i < ids.size(); ++i) {
        if (accepted[i] == 0) {
            m_filteredOut.insert(ids[i]);
        }
    }
    layOutAgain();
}

int WorksheetModel::shownScenarios() const
{
    return study().list(Table::Scenarios).size() - static_cast<int>(m_filteredOut.size());
}

void WorksheetModel::setGrouped(bool on)
{
    m_grouped = on;
    layOutAgain();
}

void WorksheetModel::toggleGroup(const GridRow& heading)
{
    if (const QString node = m_groups.value(heading.item).node; !m_closedNodes.remove(node)) {
        m_closedNodes.insert(node);
    }
    layOutAgain();
}

void WorksheetModel::uncover(Id scenario)
{
    const auto* wanted = study().find<Scenario>(scenario);
    const bool wasFiltered = m_filteredOut.remove(scenario);
    if ((wanted && m_closedNodes.remove(wanted->node)) || wasFiltered) {
        layOutAgain();
    }
}

CellLook WorksheetModel::rowTitle(const GridRow& row) const
{
    if (row.heading) {
        const Group group = m_groups.value(row.item);
        return {.text = joinFilled(
                    {group.node.isEmpty() ? Tr::tr("No node") : group.node,
                     counted(group.scenarios, Tr::tr("%1 scenario"), Tr::tr("%1 scenarios")),
                     group.unmet.isEmpty() ? QString() : Tr::tr("%1 not met").arg(group.unmet.size())},
                    "  ·  "),
                .mark = m_closedNodes.contains(group.node) ? Mark::Shut : Mark::Open,
                .bold = true};
    }
    const auto* scenario = study().find<Scenario>(row.address.top);
    if (!scenario) {
        return {};
    }
    CellLook look = verdictLook(document().situation(), *scenario);
    // The Result column, which has the remarks, may be out of view.
    const bool qualified = document().standings().of(scenario->id) == Standing::Met &&
                           !statementOf(document().situation(), *scenario).why.isEmpty();
    look.detail = qualified ? Tr::tr("%1, with remarks").arg(look.text) : look.text;
    look.text = scenario->number;
    return look;
}

std::optional<size_t> WorksheetModel::editionOf(const GridRow& row) const
{
    const auto* scenario = study().find<Scenario>(row.address.top);
    if (!scenario) {
        return std::nullopt;
    }
    return qHashMulti(0, m_layouts, m_recalculations.value(scenario->id),
                      scenario->id == focus().spot().scenario && document().editable());
}

void WorksheetModel::addGroups(const QList<const Scenario*>& scenarios)
{
    std::vector<QList<const Scenario*>> members;
    m_groups.clear();
    m_groupOfNode.clear();
    for (const Scenario* scenario : scenarios) {
        const QString node = m_grouped ? scenario->node : QString();
        const qsizetype group = m_groupOfNode.value(node, m_groups.size());
        if (group == m_groups.size()) {
            m_groupOfNode.insert(node, group);
            m_groups.append({node});
            members.emplace_back();
        }
        members[group] << scenario;
        ++m_groups[group].scenarios;
        if (document().standings().of(scenario->id) != Standing::Met) {
            m_groups[group].unmet.insert(scenario->id);
        }
    }
    const bool headed = m_groups.size() != 1 || !m_groups.front().node.isEmpty();
    for (int group = 0; group < m_groups.size(); ++group) {
        if (headed) {
            addRow({.item = group, .heading = true});
        }
        if (!headed || !m_closedNodes.contains(m_groups[group].node)) {
            for (const Scenario* scenario : std::as_const(members[group])) {
                addRows(*scenario);
            }
        }
    }
}

void WorksheetModel::addColumns(const QList<const Scenario*>& scenarios)
{
    using Kind = Part::Kind;
    int enablers = 0;
    int layers = 0;
    QSet<Id> receptors;
    for (const Scenario* each : scenarios) {
        enablers = std::max(enablers, mostEnablers(*each));
        for (const Cause& cause : each->causes) {
            layers = std::max(layers, static_cast<int>(cause.layers.size()));
        }
        if (receptors.size() < study().list(Table::Receptors).size()) {
            for (const Severity& severity : each->severities) {
                receptors << severity.receptor;
            }
            for (const Target& target : each->targets) {
                receptors << target.receptor;
            }
        }
    }

    const Schema& scenario = schemaOf<Scenario>();
    addField(scenario, &Scenario::number, 5).hidden = true;
    for (const RecordMember member : RecordMembers{&Scenario::node, &Scenario::deviation}) {
        addField(scenario, member, 9).hidden = true;
    }
    addField(scenario, &Scenario::consequence, 16).pin = Pin::Left;
    addSeverities(receptors.isEmpty() ? std::nullopt : std::optional(receptors));
    addCauseColumns(enablers, 14);
    for (int slot = 0; slot < layers; ++slot) {
        addColumn({Kind::Layer, slot}, QString("layer %1").arg(slot), {Tr::tr("Safeguard %1").arg(slot + 1)},
                  9.5);
    }
    addSpareColumn({Kind::Layer, layers}, QString("layer %1").arg(layers),
                   Tr::tr("Safeguard %1").arg(layers + 1), layers > 0);
    const auto addFigure = [this](Kind kind, const QString& key, const QString& title, double width) {
        addColumn({kind}, key, {.text = title, .numeric = true}, width).pin =
            kind == Kind::CauseResult ? Pin::None : Pin::Right;
    };
    addFigure(Kind::CauseResult, "cause result", Tr::tr("Cause /yr"), 5.6);
    addColumn({Kind::Verdict}, "status", {Tr::tr("Status")}, 11.5);
    addColumn({Kind::Sil}, "sil", {Tr::tr("Required")}, 13);
    addColumn({Kind::Recommendations}, "recommendations", {Tr::tr("Actions")}, 16).hidden =
        study().list(Table::Recommendations).size() == 0;
    addFigure(Kind::Mitigated, "mitigated", Tr::tr("Total /yr"), 5.4);
    addFigure(Kind::Tolerable, "tolerable", Tr::tr("Target /yr"), 7.2);
    addFigure(Kind::Gap, "gap", Tr::tr("Gap"), 4.6);
    for (const RecordMember member :
         RecordMembers{&Cause::type, &Cause::components, &Cause::availableMinutes, &Cause::justification}) {
        addField(schemaOf<Cause>(), member, 10).hidden = true;
    }
    for (const RecordMember member :
         RecordMembers{&Scenario::event, &Scenario::hazard, &Scenario::topEvent, &Scenario::mode,
                       &Scenario::hazopReference, &Scenario::notes, &Scenario::state}) {
        addField(scenario, member, 10).hidden = true;
    }
}

void WorksheetModel::build()
{
    QList<const Scenario*> shown;
    for (const Scenario& scenario : study().all<Scenario>()) {
        if (!m_filteredOut.contains(scenario.id)) {
            shown << &scenario;
        }
    }
    addGroups(shown);
    addColumns(shown);
    m_laidOut = true;
    ++m_layouts;
}

} // namespace lopa
