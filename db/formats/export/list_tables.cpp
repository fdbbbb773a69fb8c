#include "db/formats/export/list_tables.h"

#include "core/analysis/exclusions.h"
#include "core/analysis/importance.h"
#include "core/bypass/limits.h"
#include "core/checks/waivers.h"
#include "core/risk/requirement.h"
#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/study/follow_up.h"
#include "core/study/review.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {

WorksheetTable safeguardTable(const Situation& situation)
{
    const Study& study = situation.study;
    const Results& results = situation.results;

    WorksheetTable table{{{Tr::tr("Tag")},
                          {Tr::tr("Description"), WorksheetTable::Kind::Prose},
                          {Tr::tr("Type")},
                          {Tr::tr("PFD"), WorksheetTable::Kind::Factor},
                          {Tr::tr("Required PFD"), WorksheetTable::Kind::Result},
                          {Tr::tr("Test interval, years")},
                          {Tr::tr("Last tested")},
                          {Tr::tr("MOST, days")},
                          {Tr::tr("MDT, days")},
                          {Tr::tr("Basis of the PFD"), WorksheetTable::Kind::Prose},
                          {Tr::tr("Credited in")},
                          {Tr::tr("Condition")},
                          {Tr::tr("Incomplete scenarios left out of the required PFD")}}};
    for (const Safeguard& each : study.all<Safeguard>()) {
        const Requirement required = requirementOf(study, results, each.id);
        table.rows.push_back(
            {{each.tag},
             {each.description},
             {labelOf(each.type)},
             {{}, creditedPfd(each).value},
             {required.pfd ? QString() : requirementText(study, each, required), required.pfd},
             {{}, each.testIntervalYears},
             {each.lastTested.toString(Qt::ISODate)},
             {{}, mostOf(study, results, each.id).days},
             {{}, each.mdtDays.value},
             {joinFilled({nameOf(study, schemaOf<LibraryEntry>(), each.library), each.justification}, ". ")},
             {firstFew(creditedIn(study, results, each.id), 500)},
             {conditionText(situation.plant().conditionOf(each.id))},
             {{}, required.leftOut > 0 ? std::optional<double>(required.leftOut) : std::nullopt}});
    }
    return table;
}

WorksheetTable exclusionTable(const Study& study, const Results& results)
{
    WorksheetTable table{{{Tr::tr("Safeguard")},
                          {Tr::tr("Scenario")},
                          {Tr::tr("Cause"), WorksheetTable::Kind::Prose},
                          {Tr::tr("Fails")},
                          {Tr::tr("Justification"), WorksheetTable::Kind::Prose},
                          {Tr::tr("By")},
                          {Tr::tr("Date")},
                          {Tr::tr("Gap"), WorksheetTable::Kind::Result},
                          {Tr::tr("Gap if credited"), WorksheetTable::Kind::Result}}};
    for (const Exclusion& each : exclusionsOf(study)) {
        table.rows.push_back({{each.safeguard->tag},
                              {each.scenario->number},
                              {each.cause->description},
                              {failedCriteriaText(*each.layer)},
                              {justificationText(*each.layer)},
                              {each.layer->excludedBy},
                              {each.layer->excludedOn.toString(Qt::ISODate)},
                              {{}, results.of(each.scenario->id).gap},
                              {{}, gapIfCredited(study, each)}});
    }
    return table;
}

WorksheetTable recommendationTable(const Study& study, const Results& results)
{
    WorksheetTable table{{{Tr::tr("Number")},
                          {Tr::tr("Recommendation"), WorksheetTable::Kind::Prose},
                          {Tr::tr("Scenarios")},
                          {Tr::tr("PFD"), WorksheetTable::Kind::Factor},
                          {Tr::tr("Gap before"), WorksheetTable::Kind::Result},
                          {Tr::tr("Gap after"), WorksheetTable::Kind::Result},
                          {Tr::tr("Status")},
                          {Tr::tr("Owner")},
                          {Tr::tr("Due")},
                          {Tr::tr("Priority")},
                          {Tr::tr("Cost")},
                          {Tr::tr("Resolution"), WorksheetTable::Kind::Prose},
                          {Tr::tr("Improves")}}};
    for (const Recommendation& each : study.all<Recommendation>()) {
        const Benefit benefit = benefitOf(study, results, each);
        table.rows.push_back({{each.number},
                              {each.text},
                              {firstFew(namesOf(study, schemaOf<Scenario>(), each.scenarios), 500)},
                              {{}, each.pfd},
                              {{}, benefit.gapBefore},
                              {{}, benefit.gapAfter},
                              {labelOf(each.status)},
                              {each.owner},
                              {each.due.toString(Qt::ISODate)},
                              {each.priority},
                              {{}, each.cost},
                              {each.resolution},
                              {nameOf(study, schemaOf<Safeguard>(), each.improves)}});
    }
    return table;
}

WorksheetTable findingTable(const Situation& situation)
{
    const Study& study = situation.study;
    WorksheetTable table{{{Tr::tr("Level")},
                          {Tr::tr("Where")},
                          {Tr::tr("Rule")},
                          {Tr::tr("Finding"), WorksheetTable::Kind::Prose},
                          {Tr::tr("Waiver"), WorksheetTable::Kind::Prose}}};
    for (const Finding& each : situation.findings.all(study)) {
        const auto* waiver = study.find<Waiver>(each.waiver);
        table.rows.push_back({{labelOf(each.gravity())},
                              {placeOf(study, each)},
                              {keyOf(each.rule)},
                              {each.message},
                              {waiver ? waiverText(*waiver) : QString()}});
    }
    return table;
}

} // namespace lopa
