#include "ui/cause_grid/cause_grid_model.h"

#include "core/edits/decisions.h"
#include "core/edits/scenario_edits.h"
#include "core/risk/determination.h"
#include "core/risk/working.h"
#include "core/sif/sil.h"
#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/cause_grid/cause_grid_entries.h"
#include "ui/grid/field_cells.h"
#include "ui/looks/finding_looks.h"
#include "ui/looks/scenario_looks.h"

namespace lopa {
namespace {

using Kind = Part::Kind;

constexpr double spareWidthEm = 2.2;

bool isOfScenario(Kind kind)
{
    return kind == Kind::ScenarioField || kind == Kind::Severity || kind == Kind::Mitigated ||
           kind == Kind::Tolerable || kind == Kind::Gap || kind == Kind::Verdict || kind == Kind::Sil ||
           kind == Kind::Recommendations;
}

const Enabler* enablerAt(const Scenario& scenario, const Cause* cause, int slot)
{
    const auto enablers = scenario.enablersOf(cause);
    return slot < std::ssize(enablers) ? enablers[slot] : nullptr;
}

const Layer* layerAt(const Cause* cause, const Part& part)
{
    if (cause && part.kind == Kind::Decision) {
        return cause->layerOf(part.id);
    }
    return cause && part.kind == Kind::Layer && part.slot < std::ssize(cause->layers)
               ? &cause->layers[part.slot]
               : nullptr;
}

CellLook promptIf(bool wanted, const QString& text)
{
    return wanted ? CellLook{.text = text, .prompt = true} : CellLook();
}

/// A cause that meets its layers in another order than the columns' shows each one's place.
CellLook placedDecisionLook(const Situation& situation, const Scenario& scenario, const Cause& cause,
                            const Layer& layer)
{
    CellLook look = decisionLook(situation, scenario, layer);
    look.mostDetailLines = 3;
    const IdList order = safeguardsOf(scenario);
    if (!std::ranges::is_sorted(cause.layers, {},
                                [&order](const Layer& each) { return order.indexOf(each.safeguard); })) {
        look.detail.prepend(Tr::tr("layer %1").arg(indexById(cause.layers, layer.id) + 1) +
                            (look.detail.isEmpty() ? "" : " · "));
    }
    return look;
}

} // namespace

int mostEnablers(const Scenario& scenario)
{
    size_t most = 0;
    for (const Cause& cause : scenario.causes) {
        most = std::max(most, cause.enablers.size());
    }
    return static_cast<int>(scenario.enablers.size() + most);
}

GridLayout CauseGridModel::layOut()
{
    build();
    m_parts = std::exchange(m_buildingParts, {});
    return std::exchange(m_building, {});
}

void CauseGridModel::offerRow(Id scenario)
{
    m_offered = scenario;
    m_causesWhenOffered = scenario == Id::None ? 0 : study().get<Scenario>(scenario).causes.size();
    refresh();
}

void CauseGridModel::addRows(const Scenario& scenario)
{
    if (m_offered == scenario.id && m_causesWhenOffered != scenario.causes.size()) {
        m_offered = Id::None;
    }
    const int count = static_cast<int>(scenario.causes.size());
    const int span = count + (m_offered == scenario.id ? 1 : 0);
    if (count == 0) {
        addRow({Address::of(scenario)});
        return;
    }
    for (int i = 0; i < span; ++i) {
        addRow({.address = Address::of(scenario).child(i < count ? scenario.causes[i].id : Id::None),
                .offset = i,
                .span = span});
    }
}

GridColumn& CauseGridModel::addColumn(const Part& part, const QString& key, const CellLook& title,
                                      double widthEm)
{
    m_buildingParts << part;
    return m_building.columns.emplace_back(
        GridColumn{.key = key, .title = title, .widthEm = widthEm, .merged = isOfScenario(part.kind)});
}

GridColumn& CauseGridModel::addField(const Schema& schema, RecordMember member, double widthEm)
{
    const Field& field = schema.field(member);
    const Part part{.kind = &schema == &schemaOf<Scenario>() ? Kind::ScenarioField : Kind::CauseField,
                    .field = &field};
    GridColumn& column =
        addColumn(part, schema.name + (u' ' + field.name()), fieldColumn(field).title, widthEm);
    column.stretch = field.prose;
    return column;
}

void CauseGridModel::addSeverities(const std::optional<QSet<Id>>& used)
{
    for (const Receptor& receptor : study().all<Receptor>()) {
        const bool empty = used && !used->contains(receptor.id);
        const QString title = receptor.title();
        addColumn({.kind = Kind::Severity, .id = receptor.id}, "severity " + receptor.key,
                  {.text = empty ? title.left(1) : title,
                   .tip = Tr::tr("%1: the severity level, and its tolerable frequency").arg(title)},
                  empty ? spareWidthEm : std::clamp(1.6 + 0.6 * static_cast<double>(title.size()), 5.0, 9.0));
    }
}

void CauseGridModel::addSpareColumn(const Part& part, const QString& key, const QString& title, bool narrow)
{
    Part spare = part;
    spare.narrow = narrow;
    addColumn(spare, key,
              {.text = narrow ? QString("+") : title, .tip = Tr::tr("Type here to add: %1").arg(title)},
              narrow ? spareWidthEm : 7.4);
}

void CauseGridModel::addCauseColumns(int enablers, double causeWidthEm)
{
    addColumn({Kind::Cause}, "cause", {Tr::tr("Cause")}, causeWidthEm).stretch = true;
    addColumn({Kind::Frequency}, "frequency", {.text = Tr::tr("Per year"), .numeric = true}, 6);
    for (int slot = 0; slot < enablers; ++slot) {
        addColumn({Kind::Enabler, slot}, QString("enabler %1").arg(slot),
                  {Tr::tr("Enabler %1").arg(slot + 1)}, 8.5);
    }
    addSpareColumn({Kind::Enabler, enablers}, QString("enabler %1").arg(enablers),
                   Tr::tr("Enabler %1").arg(enablers + 1), enablers > 0);
}

int CauseGridModel::firstColumn(Part::Kind kind) const
{
    for (int column = 0; column < columnCount(); ++column) {
        if (part(column).kind == kind) {
            return column;
        }
    }
    return -1;
}

const ReceptorResult* CauseGridModel::shownReceptor(const Scenario& scenario) const
{
    return document().results().of(scenario.id).leading();
}

Focus::Spot CauseGridModel::spotAt(const GridRow& row, int column) const
{
    const auto* scenario = study().find<Scenario>(row.address.top);
    if (!scenario) {
        return {};
    }
    const Cause* cause = findById(scenario->causes, row.address.id);
    const Part& shown = part(column);
    Focus::Spot spot{scenario->id, cause ? cause->id : Id::None, Id::None,
                     shown.kind == Kind::Decision ? shown.id : Id::None};
    if (const Layer* layer = layerAt(cause, shown)) {
        return {spot.scenario, spot.cause, layer->id, layer->safeguard};
    }
    if (const Enabler* enabler =
            shown.kind == Kind::Enabler ? enablerAt(*scenario, cause, shown.slot) : nullptr) {
        spot.item = enabler->id;
    }
    return spot;
}

CellLook CauseGridModel::scenarioLook(const Scenario& scenario, const Part& part) const
{
    if (part.kind == Kind::Severity) {
        return severityLook(study(), scenario, part.id);
    }
    if (part.kind == Kind::ScenarioField) {
        const CellLook look = fieldLook(study(), *part.field, scenario);
        return look.text.isEmpty()
                   ? promptIf(part.field == &fieldOf<&Scenario::consequence>(), Tr::tr("What happens?"))
                   : look;
    }
    const ScenarioResult& result = document().results().of(scenario.id);
    if (part.kind == Kind::Verdict) {
        CellLook look = verdictLook(document().situation(), scenario);
        if (overTarget(result.gap)) {
            look.text = standingText(Standing::Gap);
        }
        return look;
    }
    if (part.kind == Kind::Recommendations) {
        return recommendationsLook(document().situation(), scenario.id);
    }
    CellLook look{.text = orDash({}), .fill = Tone::Muted, .numeric = part.kind != Kind::Sil};
    if (!result.gap) {
        return look;
    }
    const ReceptorResult& governing = *result.leading();
    if (part.kind == Kind::Sil) {
        if (QList<Need> needs = needsOf(study(), document().results(), scenario); !needs.isEmpty()) {
            const Need first = needs.takeFirst();
            look.text = first.what;
            look.detail = joinFilled({first.has, needsText(needs)}, ". ");
        }
        return look;
    }
    const MainFigures figures = mainFiguresOf(study(), scenario, governing);
    const Figure& figure = part.kind == Kind::Gap
                               ? figures.gap
                               : (part.kind == Kind::Tolerable ? figures.tolerable : figures.mitigated);
    look.text = figure.value;
    look.tip = figure.how;
    if (part.kind == Kind::Tolerable) {
        look.detail = study().get<Receptor>(governing.receptor).title();
    }
    return look;
}

CellLook CauseGridModel::causeLook(const Scenario& scenario, const Cause& cause, const Part& part) const
{
    const Layer* layer = layerAt(&cause, part);
    // Only the scenario in hand invites more, or the cause grid would be covered in prompts.
    const bool inviting = scenario.id == m_focus.spot().scenario && document().editable();
    switch (part.kind) {
    case Kind::Cause:
        return cause.description.isEmpty() ? promptIf(true, Tr::tr("What starts it?"))
                                           : CellLook{cause.description};
    case Kind::CauseField:
        return fieldLook(study(), *part.field, cause);
    case Kind::Frequency:
        return frequencyLook(study(), cause);
    case Kind::Enabler:
        if (const Enabler* enabler = enablerAt(scenario, &cause, part.slot)) {
            return enablerLook(study(), scenario, *enabler);
        }
        return promptIf(inviting && part.slot == std::ssize(scenario.enablersOf(&cause)),
                        part.narrow ? "+" : Tr::tr("+ enabler"));
    case Kind::Layer:
        return layer ? layerLook(document().situation(), scenario, *layer)
                     : promptIf(inviting && part.slot == std::ssize(cause.layers),
                                part.narrow ? "+" : Tr::tr("+ safeguard"));
    case Kind::Decision:
        return layer ? placedDecisionLook(document().situation(), scenario, cause, *layer) : CellLook();
    case Kind::NewLayer:
        return promptIf(inviting, Tr::tr("+ safeguard"));
    default:
        return causeResultLook(study(), scenario, cause, shownReceptor(scenario));
    }
}

CellLook CauseGridModel::look(const GridRow& row, int column) const
{
    CellLook look = plainLook(row, column);
    const auto* scenario = study().find<Scenario>(row.address.top);
    // A scenario that is still being typed is not marked up.
    if (!scenario || !document().results().of(scenario->id).gap) {
        return look;
    }
    const Part& shown = part(column);
    const Focus::Spot spot = spotAt(row, column);
    Id subject = shown.kind == Kind::Cause ? spot.cause : spot.item;
    if (shown.field && shown.field == &fieldOf<&Scenario::consequence>()) {
        subject = scenario->id;
    }
    if (subject == Id::None) {
        return look;
    }
    const Layer* layer = layerAt(findById(scenario->causes, spot.cause), shown);
    const FindingList ofSafeguard =
        layer && layer->credited() ? document().findings().of(layer->safeguard) : FindingList();
    flagCell(look, document().findings().of(scenario->id) + ofSafeguard, [subject](const Finding& each) {
        return each.address.id == subject || each.scenario() == Id::None;
    });
    return look;
}

CellLook CauseGridModel::plainLook(const GridRow& row, int column) const
{
    const auto* scenario = study().find<Scenario>(row.address.top);
    if (!scenario) {
        return {};
    }
    if (isOfScenario(part(column).kind)) {
        return scenarioLook(*scenario, part(column));
    }
    if (const Cause* cause = findById(scenario->causes, row.address.id)) {
        return causeLook(*scenario, *cause, part(column));
    }
    if (isOffered(row) && part(column).kind != Kind::CauseResult) {
        return promptIf(part(column).kind == Kind::Cause, Tr::tr("A further cause?"));
    }
    return part(column).kind == Kind::CauseResult ? CellLook{.fill = Tone::Muted}
                                                  : causeLook(*scenario, {}, part(column));
}

std::optional<CellEntry> CauseGridModel::entry(const Study& study, const GridRow& row, int column) const
{
    const auto* scenario = study.find<Scenario>(row.address.top);
    const Part& shown = part(column);
    if (!scenario ||
        (shown.id != Id::None && !study.find<Receptor>(shown.id) && !study.find<Safeguard>(shown.id))) {
        return std::nullopt;
    }
    const Cause* cause = findById(scenario->causes, row.address.id);
    switch (shown.kind) {
    case Kind::ScenarioField:
        return fieldEntry(document(), study, Address::of(*scenario), *shown.field);
    case Kind::Severity:
        return severityEntry(document(), study, *scenario, shown.id);
    case Kind::Cause:
        return causeEntry(document(), row.address, cause);
    case Kind::CauseField:
        return cause ? fieldEntry(document(), study, row.address, *shown.field) : std::nullopt;
    case Kind::Frequency:
        return frequencyEntry(document(), study, row.address, cause);
    case Kind::Enabler:
        return enablerEntry(document(), study, row.address, enablerAt(*scenario, cause, shown.slot));
    case Kind::Decision:
        return decisionEntry(document(), study, row.address, shown.id);
    case Kind::Layer:
    case Kind::NewLayer:
        break;
    default:
        return std::nullopt;
    }
    const Layer* layer = layerAt(cause, shown);
    CellEntry adding = layerEntry(document(), study, row.address, layer);
    // A new layer comes last whichever blank cell it was typed in, and the cursor goes with it.
    if (!layer) {
        adding.then = [this, address = row.address] {
            const auto& causes = this->study().get<Scenario>(address.top).causes;
            const Cause* added = (address.id == address.top || address.id == Id::None) && !causes.empty()
                                     ? &causes.back()
                                     : findById(causes, address.id);
            if (added && !added->layers.empty()) {
                m_focus.moveTo(address.child(added->layers.back().id));
            }
        };
    }
    return adding;
}

std::optional<GridRow> CauseGridModel::appendRow(Draft& draft, const GridRow* last, bool continues) const
{
    if (continues && last) {
        return GridRow{.address = addCause(draft, last->address.top), .offset = 1};
    }
    return GridRow{addScenario(draft)};
}

} // namespace lopa
