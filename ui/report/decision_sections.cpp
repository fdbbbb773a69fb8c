#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/charts/bow_tie_picture.h"
#include "ui/charts/experience_chart.h"
#include "ui/looks/decision_looks.h"
#include "ui/report/sections.h"

namespace lopa {
namespace {

template <class T>
std::vector<T> partOf(const std::vector<T>& all, size_t part, size_t parts)
{
    const size_t each = (all.size() + parts - 1) / parts;
    return {all.begin() + static_cast<std::ptrdiff_t>(std::min(all.size(), part * each)),
            all.begin() + static_cast<std::ptrdiff_t>(std::min(all.size(), (part + 1) * each))};
}

/// One that is too tall for a page is drawn in parts, rather than too small to read.
void addBowTie(Composition& report, const BowTie& whole)
{
    constexpr size_t mostThreats = 8;
    constexpr size_t mostConsequences = 5;
    constexpr double tallest = 31;
    const size_t left = (whole.threats.size() + mostThreats - 1) / mostThreats;
    const size_t right = (whole.consequences.size() + mostConsequences - 1) / mostConsequences;
    const size_t parts = std::max(left, right);
    for (size_t i = 0; i < parts; ++i) {
        BowTie part = whole;
        part.threats = left > 1 ? partOf(whole.threats, i, parts) : whole.threats;
        part.consequences = right > 1 ? partOf(whole.consequences, i, parts) : whole.consequences;
        const QString name = joinFilled({whole.node, whole.topEvent}, ": ");
        const QString title =
            parts > 1 ? Tr::tr("%1 (part %2 of %3)").arg(name, QString::number(i + 1), QString::number(parts))
                      : name;
        report.heading(title);
        report.picture(title, std::min(tallest, 1.1 * bowTieSize(part).height()),
                       [part](QPainter& painter, const QRectF& room) {
                           paintBowTie(painter, room, part, Colors::print());
                       });
    }
}

void addScreeningTable(Composition& report, const Study& study, const ScreeningTable& table)
{
    report.heading(Tr::tr("The table"));
    report.paragraph(study.rules().screeningSource);
    report.paragraph(table.faults().join(u' '), Tone::Warning);
    QList<Composition::Row> classes;
    for (const ScreeningClass& each : study.rules().screeningClasses) {
        classes.append(
            {{.text = each.code, .bold = true},
             {each.parameter},
             {joinFilled({each.meaning, each.needsLopa ? Tr::tr("Always needs LOPA") : QString()}, ". ")}});
    }
    report.table({{Tr::tr("Code"), 1}, {Tr::tr("Parameter"), 2.5}, {Tr::tr("Meaning"), 9}}, classes);
    TableColumns columns{{Tr::tr("Path"), 1}};
    for (const ScreeningClass* each : table.parameters().back().classes) {
        columns.append({each->code, 1});
    }
    QList<Composition::Row> paths;
    for (const QStringList& codes : table.rows()) {
        Composition::Row& row =
            paths.emplace_back(Composition::Row{{.text = codes.join(u' '), .bold = true}});
        for (const ScreeningClass* each : table.parameters().back().classes) {
            const auto sil = table.silAt(codes + QStringList{each->code});
            row.append({sil ? labelOf(*sil) : Tr::tr("Missing")});
        }
    }
    report.table(columns, paths);
}

void addPlan(Composition& report, const Reported& reported)
{
    const Study& study = reported.study;
    const Plan plan = cheapestPlan(study, reported.results);
    QList<Composition::Row> rows;
    for (const Id id : plan.recommendations) {
        rows << planCells(study, plan, study.get<Recommendation>(id));
    }
    report.heading(reported.isExtract() ? Tr::tr("The cheapest way to close the gaps of the whole study")
                                        : Tr::tr("The cheapest way to close the gaps"));
    report.paragraph(planSummary(study, plan));
    report.table(planColumns(), rows);
    report.paragraph(planCaveats(reported, plan).join(u' '));
}

} // namespace

void addWorthAndPlan(Composition& report, const Reported& reported)
{
    const Study& study = reported.study;
    if (std::ranges::none_of(study.all<Recommendation>(),
                             [](const Recommendation& each) { return each.cost || each.yearlyCost; })) {
        return;
    }
    QList<Composition::Row> rows;
    for (const Recommendation& each : study.all<Recommendation>()) {
        if (each.status == RecommendationStatus::Completed || !reported.takesIn(each)) {
            continue;
        }
        const Worth worth = worthOf(reported, each);
        const CellLook verdict = worthLook(each, worth);
        rows.append({{.text = each.number, .fill = Tone::Muted, .bold = true}, verdict, {verdict.tip}});
        for (const Figure& figure : worth.working) {
            rows.append({{figure.name}, {figure.value}, {figure.how}});
        }
    }
    if (!rows.isEmpty()) {
        report.heading(Tr::tr("Is each worth doing?"));
        report.paragraph(
            Tr::tr("Each is weighed alone, against the plant as it is. Benefit is the harm avoided to people "
                   "and the environment. Harm avoided to assets is a saving, which offsets the cost."));
        report.facts(factsOf(study, schemaOf<Rules>(), study.rules(),
                             {&Rules::currency, &Rules::valuePerFatality, &Rules::plantLifeYears,
                              &Rules::discountRate, &Rules::disproportionFactor}));
        report.table({{Tr::tr("Step"), 3.2}, {Tr::tr("Value"), 3.4}, {Tr::tr("Working"), 9}}, rows);
    }
    addPlan(report, reported);
}

void addBowTies(Composition& report, const Reported& reported)
{
    QList<IdList> groups = scenariosByTopEvent(reported.study);
    groups.removeIf([&reported](const IdList& group) {
        return std::ranges::none_of(group, [&reported](Id id) { return reported.inScope.contains(id); });
    });
    if (groups.isEmpty()) {
        return;
    }
    report.blocks.emplace_back(Composition::Turn{true});
    report.chapter(Tr::tr("Bow-ties"));
    for (const IdList& group : std::as_const(groups)) {
        addBowTie(report, bowTieOf(reported, group));
    }
    report.blocks.emplace_back(Composition::Turn{false});
}

void addMargins(Composition& report, const Reported& reported)
{
    const Study& study = reported.study;
    QList<Composition::Row> rows;
    for (const Id id : reported.scenarios) {
        if (reported.results.of(id).gap) {
            rows << marginCells(reported, study.get<Scenario>(id));
        }
    }
    report.chapter(Tr::tr("Margins"), false);
    report.paragraph(rows.isEmpty()
                         ? Tr::tr("No scenario is complete.")
                         : Tr::tr("Each gap is given again with every enabler below 1 taken as 1, and with "
                                  "the strongest layer gone. LOPA's figures are good to half a decade, so a "
                                  "scenario that is met by less than a factor of 3.2 is only just met. An "
                                  "incomplete scenario has no margins."));
    report.table(marginColumns(), rows);
    constexpr qsizetype mostInputs = 30;
    const QList<FragileInput> inputs = fragileInputs(study, reported.results, reported.scenarios);
    rows.clear();
    for (const FragileInput& each : inputs.mid(0, mostInputs)) {
        rows << fragileCells(study, each);
    }
    if (!rows.isEmpty()) {
        report.heading(inputs.size() > mostInputs
                           ? Tr::tr("The first %1 of %2 inputs on which the only just met scenarios rest")
                                 .arg(mostInputs)
                                 .arg(inputs.size())
                           : Tr::tr("The inputs on which the only just met scenarios rest"));
        report.table(fragileColumns(), rows);
    }
}

void addExperience(Composition& report, const Reported& reported)
{
    constexpr qsizetype mostInChart = 24;
    const Study& study = reported.study;
    QList<Experience> all = allExperience(study, reported.results, reported.plant(), reported.now.date());
    all.removeIf(
        [&reported](const Experience& each) { return !reported.inScope.contains(each.equipment->id); });
    if (all.isEmpty()) {
        return;
    }
    QList<Composition::Row> rows;
    for (const Experience& each : std::as_const(all)) {
        rows << experienceCells(each, reported.now.date());
    }
    report.chapter(Tr::tr("What the plant has seen"), false);
    report.paragraph(Tr::tr("Under each rate seen are its lower and upper bounds, each at 95 %. The study is "
                            "contradicted if even the lower bound is over what it assumes. “Updated” weighs "
                            "the figure first assumed with the record."));
    report.table(experienceColumns(), rows);
    all.removeIf([](const Experience& each) { return !each.rate; });
    for (qsizetype i = 0; i < all.size(); i += mostInChart) {
        const QList<Experience> some = all.mid(i, mostInChart);
        report.picture(Tr::tr("Seen against assumed"), 4 + 1.3 * static_cast<double>(some.size()),
                       [some, keep = reported.keep](QPainter& painter, const QRectF& room) {
                           paintExperience(painter, room, some, Colors::print());
                       });
    }
    rows.clear();
    for (const PlantEvent& each : study.all<PlantEvent>()) {
        if (reported.inScope.contains(each.equipment())) {
            const QString restored =
                each.restored.isValid()
                    ? Tr::tr("Failed; restored %1").arg(each.restored.toString(Qt::ISODate))
                    : Tr::tr("Failed; not restored");
            rows.append({{each.date.toString(Qt::ISODate)},
                         {.text = study.equipment(each.equipment())->tag, .bold = true},
                         {labelOf(each.kind), each.failed ? restored : QString()},
                         {each.description}});
        }
    }
    std::ranges::stable_sort(rows, {}, [](const Composition::Row& row) { return row.front().text; });
    if (!rows.isEmpty()) {
        report.heading(Tr::tr("The event log"));
        report.table(
            {{Tr::tr("Date"), 1.7}, {Tr::tr("Tag"), 1.8}, {Tr::tr("Kind"), 3}, {Tr::tr("What happened"), 8}},
            rows);
    }
}

void addScreening(Composition& report, const Reported& reported)
{
    const Study& study = reported.study;
    const ScreeningTable table(study.rules());
    QList<Composition::Row> rows;
    qsizetype unscreened = 0;
    for (const HazopRow& row : study.all<HazopRow>()) {
        if (reported.isExtract() && (row.scenario == Id::None || !reported.inScope.contains(row.scenario))) {
            continue;
        }
        if (row.screening.isEmpty()) {
            ++unscreened;
            continue;
        }
        rows.append({{row.reference},
                     {row.consequence, row.cause},
                     {row.screening, row.screeningBasis},
                     screenedLook(table, row),
                     lopaSilLook(reported, table, row),
                     {nameOf(study, schemaOf<Scenario>(), row.scenario)}});
    }
    if (rows.isEmpty()) {
        return;
    }
    report.chapter(Tr::tr("Screening"), false);
    report.paragraph(
        joinFilled({Tr::tr("A screening gives a HAZOP row a first SIL. It never sets a result."),
                    unscreened > 0 ? Tr::tr("Rows that are not screened: %1.").arg(unscreened) : QString()},
                   " "));
    report.table({{Tr::tr("Row"), 1.4},
                  {Tr::tr("Consequence and cause"), 5.5},
                  {Tr::tr("Path"), 3.4},
                  {Tr::tr("Screened"), 2.6},
                  {Tr::tr("By LOPA"), 2.8},
                  {Tr::tr("Scenario"), 1.6, false, true}},
                 rows);
    if (!table.isEmpty()) {
        addScreeningTable(report, study, table);
    }
}

} // namespace lopa
