#include "core/checks/waivers.h"
#include "core/schema/choices.h"
#include "core/schema/value_text.h"
#include "core/sif/channels.h"
#include "core/study/library_entry.h"
#include "core/study/proceedings.h"
#include "core/study/reliability_data.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/study_files/shipped.h"
#include "ui/report/sections.h"

namespace lopa {
namespace {

void addCriteria(Composition& report, const Study& study)
{
    QList<Composition::Row> rows;
    for (const Receptor& receptor : study.all<Receptor>()) {
        rows.append(Composition::Row{{.text = receptor.title(), .fill = Tone::Muted, .bold = true}});
        for (const Level& level : receptor.levels) {
            rows.append({{level.key},
                         {level.meaning},
                         {orDash(level.tolerable, statedScientific)},
                         {orDash(level.broadlyAcceptable, statedScientific)},
                         {orDash(level.totalTolerable, statedScientific)}});
        }
    }
    report.heading(Tr::tr("Risk criteria, per year"));
    report.table({{Tr::tr("Level"), 1},
                  {Tr::tr("Meaning"), 6},
                  {Tr::tr("Tolerable"), 1.6, true},
                  {Tr::tr("Broadly acceptable"), 2.6, true},
                  {Tr::tr("Limit on the total"), 2.4, true}},
                 rows);
}

void addRules(Composition& report, const Study& study)
{
    const Rules& rules = study.rules();
    QList<Composition::Row> rows;
    for (const Field& field : schemaOf<Rules>().fields) {
        if (const Value value = field.get(rules); !isBlank(value)) {
            rows.append({{field.label, field.help}, {displayText(study, field, value)}});
        }
    }
    for (const MostCap& cap : rules.mostCaps) {
        rows.append(
            {{Tr::tr("Cap on MOST: %1").arg(labelOf(cap.type))}, {quantityText(cap.hours, Quantity::Hours)}});
    }
    report.heading(Tr::tr("Rules"));
    report.table({{Tr::tr("Rule"), 1}, {Tr::tr("In this study"), 1}}, rows);
    rows.clear();
    for (const Id id : switchedOff(rules)) {
        const RuleOff& each = *findById(rules.off, id);
        rows.append({{keyOf(each.rule), infoOf(each.rule).reason},
                     {each.reason.isEmpty() ? Tr::tr("No reason given") : each.reason}});
    }
    report.heading(Tr::tr("Checks switched off"));
    report.paragraph(rows.isEmpty() ? Tr::tr("None: all %1 checks were run.").arg(ruleTable().size())
                                    : QString());
    report.table({{Tr::tr("Check"), 1}, {Tr::tr("Why it is off"), 1}}, rows);
}

IdList citedEntries(const Reported& reported)
{
    QSet<Id> cited;
    for (const Id id : reported.inScope) {
        if (const Equipment* equipment = reported.study.equipment(id)) {
            cited << equipment->library;
        } else if (const auto* scenario = reported.study.find<Scenario>(id)) {
            for (const Cause& cause : scenario->causes) {
                cited << cause.library;
            }
        }
    }
    return inStudyOrder(reported.study, Table::Library, cited.values());
}

} // namespace

Composition::Facts factsOf(const Study& study, const Schema& schema, const Record& record,
                           RecordMembers members)
{
    Composition::Facts facts;
    for (const RecordMember member : members) {
        const Field& field = schema.field(member);
        if (const Value value = field.get(record); !isBlank(value)) {
            facts.append({field.label, displayText(study, field, value)});
        }
    }
    return facts;
}

void addRecords(Composition& report, const Study& study, const QString& heading, Table table,
                const IdList& ids, std::initializer_list<std::pair<RecordMember, double>> columns)
{
    if (ids.isEmpty()) {
        return;
    }
    QList<Composition::Column> titles;
    QList<Composition::Row> rows(ids.size());
    for (const auto& [member, share] : columns) {
        const Field& field = schemaOf(table).field(member);
        titles.append(
            {field.label, share, field.kind == FieldKind::Number || field.kind == FieldKind::Allowance});
        for (qsizetype i = 0; i < ids.size(); ++i) {
            rows[i].append({displayText(study, field, field.get(study.existing(table, ids[i])))});
        }
    }
    report.heading(heading);
    report.table(titles, rows);
}

void addBasis(Composition& report, const Reported& reported)
{
    const Study& study = reported.study;
    report.chapter(Tr::tr("Basis of the study"));
    const size_t before = report.blocks.size();
    for (const auto& [label, text] : factsOf(study, schemaOf<About>(), study.about(),
                                             {&About::purpose, &About::scope, &About::objectives,
                                              &About::process, &About::description, &About::assumptions})) {
        report.heading(label);
        report.paragraph(text);
    }
    const auto addAll = [&](Table table, const QString& heading,
                            std::initializer_list<std::pair<RecordMember, double>> columns) {
        addRecords(report, study, heading, table, study.list(table).ids(), columns);
    };
    addAll(
        Table::Team, Tr::tr("Team"),
        {{&Member::name, 3}, {&Member::role, 3}, {&Member::organisation, 3}, {&Member::qualifications, 4}});
    addAll(Table::Meetings, Tr::tr("Meetings and attendance"),
           {{&Meeting::date, 1.6}, {&Meeting::place, 2}, {&Meeting::topics, 4}, {&Meeting::attendance, 5}});
    addAll(Table::References, Tr::tr("Reference documents"),
           {{&Reference::number, 2},
            {&Reference::title, 5},
            {&Reference::revision, 1.4},
            {&Reference::location, 3}});
    report.paragraph(report.blocks.size() == before
                         ? Tr::tr("The study does not record its purpose, scope, team or references.")
                         : QString());
}

void addMethod(Composition& report, const Reported& reported)
{
    const Rules& rules = reported.study.rules();
    report.chapter(Tr::tr("Method and criteria"), false);
    report.paragraph(
        Tr::tr("A scenario is one consequence and the causes that lead to it. For each cause and each "
               "receptor, the cause's frequency is multiplied by its enablers and by the "
               "probability of failure on demand (PFD) of each credited layer. A layer is to be credited "
               "only if it is independent, effective and auditable. Excluded and "
               "undecided safeguards count for nothing, and so do recommendations.") +
        u' ' +
        (rules.causeSummation == CauseSummation::Sum
             ? Tr::tr("A scenario's frequency is the sum over its causes.")
             : Tr::tr("Each cause is judged alone: a scenario's frequency is that of its largest.")) +
        (rules.highDemandCap ? u' ' + Tr::tr("A tested layer counts at most two demands per test interval, "
                                             "taken as a year at most.")
                             : QString()));
    report.paragraph(
        Tr::tr("The gap is that frequency divided by the tolerable one, and the receptor with the largest "
               "gap governs. A gap from 10 to 100 needs SIL 1, and each further decade one "
               "level more.") +
        u' ' +
        (rules.silAtBoundary == SilAtBoundary::Higher
             ? Tr::tr("A gap exactly on an edge takes the higher SIL.")
             : Tr::tr("A gap exactly on an edge takes the lower SIL.")) +
        u' ' +
        Tr::tr("A missing value is never taken as zero: it leaves its scenario incomplete. Nothing is "
               "rounded before it is printed."));
    if (std::ranges::any_of(reported.study.all<Safeguard>(),
                            [](const Safeguard& each) { return !each.design.empty(); })) {
        report.paragraph(Tr::tr("The PFD of a safety instrumented function (SIF) with a design is the sum "
                                "over its subsystems, by the equations of IEC 61508-6 annex B; for unlike "
                                "channels, by this program's own extension of them. A claim that is better "
                                "than the design is credited at the design's PFD. Its SIL is the lowest that "
                                "its PFD or PFH, its architecture and its systematic capability allow."));
    }
    report.paragraph(
        Tr::tr("The maximum out-of-service time (MOST) is as stated, or else how long a layer may be "
               "bypassed before its average PFD reaches 3.2 times its own. The maximum deferral time "
               "(MDT) is how far a test may slip. Both follow W. Bridges et al., Process Improvement "
               "Institute, 21st Global Congress on Process Safety, 2025."));
    report.paragraph(Tr::tr("Calculated with LOPA Workbench %1, which is not certified against any standard.")
                         .arg(LOPA_VERSION),
                     Tone::Muted);
    addRules(report, reported.study);
    addCriteria(report, reported.study);
}

void addSources(Composition& report, const Reported& reported)
{
    const Study& study = reported.study;
    const IdList cited = citedEntries(reported);
    QSet<Id> devices;
    for (const Safeguard& safeguard : study.all<Safeguard>()) {
        for (const Subsystem& subsystem : safeguard.design) {
            for (const Element* element : elementsOf(subsystem)) {
                devices << (reported.inScope.contains(safeguard.id) ? element->device : Id::None);
            }
        }
    }
    report.chapter(Tr::tr("Data sources"), false);
    report.paragraph(
        Tr::tr("Each figure's own source stands beside it on its scenario's sheet.") +
        (cited.isEmpty() ? u' ' + Tr::tr("None was taken from the reference library.") : QString()));
    addRecords(report, study, Tr::tr("Library entries used"), Table::Library, cited,
               {{&LibraryEntry::key, 1.3},
                {&LibraryEntry::name, 4},
                {&LibraryEntry::conditions, 4.5},
                {&LibraryEntry::value, 1.6},
                {&LibraryEntry::source, 2}});
    QStringList edited;
    for (const Id id : cited) {
        if (const auto& entry = study.get<LibraryEntry>(id); entry.edited) {
            edited << entry.key;
        }
    }
    report.paragraph(edited.isEmpty() ? QString()
                                      : Tr::tr("The site has changed these entries, so their figures are its "
                                               "own and not their source's: %1.")
                                            .arg(edited.join(", ")),
                     Tone::Warning);
    report.paragraph(cited.isEmpty() ? QString() : guidance().libraryNotice);
    addRecords(report, study, Tr::tr("Device data"), Table::Devices,
               inStudyOrder(study, Table::Devices, devices.values()),
               {{&Device::name, 3},
                {&Device::lambdaDu, 1.5},
                {&Device::lambdaDd, 1.5},
                {&Device::lambdaS, 1.5},
                {&Device::source, 6}});
}

} // namespace lopa
