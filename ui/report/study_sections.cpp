#include "ui/report/sections.h"

#include "core/reliability/most.h"
#include "core/risk/requirement.h"
#include "core/risk/sil.h"
#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/schema/value_text.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/files/shipped.h"
#include "ui/review/finding_looks.h"
#include "ui/sheet/sheet_looks.h"

namespace lopa {
namespace {

Pages::Row summaryRow(const Study& study, const Scenario& scenario, const ScenarioResult& result,
                      int openErrors)
{
    CellLook status = verdictLook(study, scenario, result, openErrors);
    if (result.status == Status::Gap) {
        status.text = statusText(result.status);
    }
    const ReceptorResult unknown;
    const ReceptorResult& governing = result.gap ? *result.leading() : unknown;
    return {{.text = scenario.number, .bold = true},
            {scenario.consequence},
            {result.gap ? study.get<Receptor>(governing.receptor).title() : QString()},
            {orDash(governing.frequency)},
            {orDash(governing.tolerable, statedScientific)},
            {orDash(result.gap, ratioText)},
            status,
            {result.status == Status::Gap ? silWithRrf(*result.requiredSil, *result.gap) : QString()}};
}

void setCriteria(Pages& pages, const Study& study)
{
    QList<Pages::Row> rows;
    for (const Receptor& receptor : study.all<Receptor>()) {
        for (const Level& level : receptor.levels) {
            rows.append({{receptor.title()},
                         {level.key},
                         {level.meaning},
                         {orDash(level.tolerable, statedScientific)}});
        }
    }
    pages.heading(Tr::tr("Risk criteria"));
    pages.table({{Tr::tr("Receptor"), 2},
                 {Tr::tr("Level"), 1.4},
                 {Tr::tr("Meaning"), 6},
                 {Tr::tr("Tolerable /yr"), 1.8, true}},
                rows);
}

IdList citedEntries(const Study& study)
{
    QSet<Id> cited;
    for (const Safeguard& safeguard : study.all<Safeguard>()) {
        cited << safeguard.library;
    }
    for (const Initiator& initiator : study.all<Initiator>()) {
        cited << initiator.library;
    }
    for (const Scenario& scenario : study.all<Scenario>()) {
        for (const Cause& cause : scenario.causes) {
            cited << cause.library;
        }
    }
    return inStudyOrder(study, Table::Library, cited.values());
}

} // namespace

QList<std::pair<QString, QString>> factsOf(const Study& study, const Schema& schema, const Record& record,
                                           std::initializer_list<std::string_view> keys)
{
    QList<std::pair<QString, QString>> facts;
    for (const std::string_view key : keys) {
        facts.append(
            {schema.field(key).label, displayText(study, schema.field(key), schema.field(key).get(record))});
    }
    return facts;
}

void setRecords(Pages& pages, const Study& study, Table table, const IdList& ids,
                std::initializer_list<std::pair<std::string_view, double>> columns)
{
    QList<Pages::Column> titles;
    QList<Pages::Row> rows(ids.size());
    for (const auto& [key, share] : columns) {
        const Field& field = schemaOf(table).field(key);
        titles.append(
            {field.label, share, field.kind == FieldKind::Number || field.kind == FieldKind::Allowance});
        for (qsizetype i = 0; i < ids.size(); ++i) {
            rows[i].append({displayText(study, field, field.get(study.existing(table, ids[i])))});
        }
    }
    pages.table(titles, rows);
}

void setFindings(Pages& pages, const Study& study, FindingList findings)
{
    if (findings.isEmpty()) {
        return;
    }
    std::ranges::stable_sort(findings, {}, &Finding::gravity);
    QList<Pages::Row> rows;
    for (const Finding& finding : std::as_const(findings)) {
        const CellLook look = findingLook(study, finding);
        rows.append({{.text = finding.open() ? labelOf(finding.gravity()) : Tr::tr("Waived"),
                      .mark = look.mark,
                      .tone = look.tone},
                     {placeOf(study, finding)},
                     {joinFilled({look.text, look.detail}, "\n")}});
    }
    pages.heading(Tr::tr("Findings"));
    pages.table({{{}, 1.3}, {{}, 1.5}, {{}, 9}}, rows);
}

void setSummary(Pages& pages, const Reported& reported)
{
    const Study& study = reported.study;
    const Results& results = reported.results;
    pages.newPage(Tr::tr("Summary"));
    pages.paragraph(Tr::tr("Layer of Protection Analysis"), Tone::Muted);
    pages.title(study.about().title.isEmpty() ? Tr::tr("Untitled study") : study.about().title);
    pages.facts(factsOf(study, schemaOf<About>(), study.about(), {"facility", "process", "purpose"}));
    QList<Pages::Row> revisions;
    for (const Revision& each : reported.file.revisions) {
        revisions.append(
            {{each.name}, {each.time.date().toString(Qt::ISODate)}, {each.reason}, {each.approvers}});
    }
    pages.table({{Tr::tr("Revision"), 1.2},
                 {Tr::tr("Issued"), 1.5},
                 {Tr::tr("Reason"), 5},
                 {Tr::tr("Approved by"), 4}},
                revisions);
    pages.heading(Tr::tr("Summary"));
    pages.paragraph(
        Tr::tr("%1: %2 met, %3 with a gap, %4 incomplete. The gap is the mitigated frequency divided by the "
               "tolerable one, for the "
               "receptor that fares worst; 1 or less is met.")
            .arg(counted(study.list(Table::Scenarios).size(), Tr::tr("%1 scenario"), Tr::tr("%1 scenarios")))
            .arg(results.count(Status::Met))
            .arg(results.count(Status::Gap))
            .arg(results.count(Status::Incomplete)));
    QList<Pages::Row> rows;
    for (const Scenario& scenario : study.all<Scenario>()) {
        rows << summaryRow(study, scenario, results.of(scenario.id), reported.findings.openErrors(scenario));
    }
    pages.table({{Tr::tr("No."), 0.9},
                 {Tr::tr("Consequence"), 5.6},
                 {Tr::tr("Governing"), 2.2},
                 {Tr::tr("Mitigated /yr"), 1.85, true},
                 {Tr::tr("Tolerable /yr"), 1.85, true},
                 {Tr::tr("Gap"), 1, true},
                 {Tr::tr("Status"), 2.45},
                 {Tr::tr("Required"), 2.7}},
                rows);
    pages.paragraph(Tr::tr("Open findings: %1. Each scenario's are on its sheet.")
                        .arg(openCountsText(reported.findings)));
    setFindings(pages, study, reported.findings.of(Id::None));
    if (const IdList& ids = study.list(Table::Recommendations).ids(); !ids.isEmpty()) {
        pages.heading(Tr::tr("Recommendations"));
        setRecords(pages, study, Table::Recommendations, ids,
                   {{"number", 1.3},
                    {"text", 6},
                    {"scenarios", 1.6},
                    {"owner", 2.2},
                    {"due", 1.7},
                    {"status", 1.7}});
    }
}

void setBasis(Pages& pages, const Study& study)
{
    pages.newPage(Tr::tr("Basis"));
    pages.title(Tr::tr("Basis of the study"));
    pages.facts(factsOf(study, schemaOf<About>(), study.about(),
                        {"scope", "objectives", "process_description", "assumptions"}));
    const auto setList = [&](Table table, const QString& heading,
                             std::initializer_list<std::pair<std::string_view, double>> columns) {
        if (study.list(table).size() == 0) {
            return;
        }
        pages.heading(heading);
        setRecords(pages, study, table, study.list(table).ids(), columns);
    };
    setList(Table::Team, Tr::tr("Team"),
            {{"name", 3}, {"role", 3}, {"organisation", 3}, {"qualifications", 4}});
    setList(Table::Meetings, Tr::tr("Meetings"),
            {{"date", 1.6}, {"place", 2}, {"topics", 4}, {"attendance", 5}});
    setList(Table::References, Tr::tr("Drawings and references"),
            {{"number", 2}, {"title", 5}, {"revision", 1.4}, {"location", 3}});
    pages.heading(Tr::tr("Method"));
    pages.paragraph(Tr::tr("For each cause and receptor, the cause's frequency is multiplied by its enablers "
                           "and by the PFD of each credited layer. "
                           "Excluded and undecided safeguards, and recommendations, count for nothing."));
    pages.facts(factsOf(study, schemaOf<Rules>(), study.rules(),
                        {"cause_summation", "sil_at_boundary", "high_demand_cap", "most_window"}));
    QList<Pages::Row> off;
    for (const RuleOff& each : study.rules().off) {
        off.append({{keyOf(each.rule)}, {each.reason.isEmpty() ? Tr::tr("No reason given") : each.reason}});
    }
    pages.table({{Tr::tr("Check switched off"), 1}, {Tr::tr("Reason"), 3}}, off);
    setCriteria(pages, study);
}

void setSafeguards(Pages& pages, const Study& study, const Results& results)
{
    QList<Pages::Row> rows;
    for (const Safeguard& safeguard : study.all<Safeguard>()) {
        const auto interval = safeguard.testIntervalYears;
        rows.append({{.text = safeguard.tag, .bold = true},
                     {safeguard.description},
                     {orDash(creditedPfd(safeguard).value, statedScientific)},
                     {requirementText(study, safeguard, requirementOf(study, results, safeguard.id))},
                     {interval ? quantityText(*interval, Quantity::Years) : orDash({})},
                     {orDash(mostDays(study, results, safeguard), daysText)},
                     {orDash(safeguard.mdtDays.value, daysText)}});
    }
    const IdList cited = citedEntries(study);
    if (rows.isEmpty() && cited.isEmpty()) {
        return;
    }
    pages.newPage(Tr::tr("Safeguards and sources"));
    pages.title(Tr::tr("Safeguards and sources"));
    pages.table({{Tr::tr("Tag"), 2},
                 {Tr::tr("Description"), 5.4},
                 {Tr::tr("PFD"), 1.5, true},
                 {Tr::tr("Required PFD"), 3.9},
                 {Tr::tr("Interval"), 1.7, true},
                 {Tr::tr("MOST"), 1.55, true},
                 {Tr::tr("MDT"), 1.6, true}},
                rows);
    if (cited.isEmpty()) {
        return;
    }
    pages.heading(Tr::tr("Library entries used"));
    setRecords(pages, study, Table::Library, cited,
               {{"id", 1.3}, {"name", 4}, {"conditions", 4.5}, {"value", 1.6}, {"source", 2}});
    pages.paragraph(guidance().libraryNotice, Tone::Muted);
}

} // namespace lopa
