#include "ui/looks/decision_looks.h"

#include "core/risk/determination.h"
#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/sif/sil.h"
#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/looks/scenario_looks.h"

namespace lopa {
namespace {

CellLook gapCell(std::optional<double> gap)
{
    return {.text = orDash(gap, ratioText), .numeric = true};
}

CellLook rateCell(std::optional<double> perYear)
{
    return {.text = perYear ? plainText(*perYear, 2) : orDash({}), .numeric = true};
}

} // namespace

Listing listingOf(const TableColumns& columns)
{
    constexpr double wide = 12;
    Listing list;
    for (const Composition::Column& column : columns) {
        list.addColumn(column.title, column.share, column.share >= wide, column.numeric);
    }
    return list;
}

TableColumns marginColumns()
{
    return {{Tr::tr("Scenario"), 17},
            {Tr::tr("Result"), 9.5},
            {Tr::tr("Gap"), 4.5, true},
            {Tr::tr("Without enablers"), 6, true},
            {Tr::tr("Without one layer"), 6, true},
            {Tr::tr("That layer"), 6.5}};
}

QList<CellLook> marginCells(const Situation& situation, const Scenario& scenario)
{
    const ScenarioResult& result = situation.results.of(scenario.id);
    const Margins margins = marginsOf(situation.study, scenario, result);
    const auto without = [](std::optional<double> gap) {
        CellLook look = gapCell(gap);
        look.bold = overTarget(gap);
        return look;
    };
    return {{.text = scenario.number, .detail = scenario.consequence, .bold = true},
            verdictLook(situation, scenario),
            gapCell(result.gap),
            without(margins.withoutEnablers),
            without(margins.withoutOne),
            {nameOf(situation.study, schemaOf<Safeguard>(), margins.restsOn)}};
}

TableColumns fragileColumns()
{
    return {{Tr::tr("Input"), 14},
            {Tr::tr("Now"), 7},
            {Tr::tr("Count"), 4.5, true},
            {Tr::tr("Scenarios that fail if it is 3.2 times worse"), 11, false, true}};
}

QList<CellLook> fragileCells(const Study& study, const FragileInput& input)
{
    return {{input.name},
            {input.value},
            {.text = QString::number(input.scenarios.size()), .numeric = true},
            {firstFew(namesOf(study, schemaOf<Scenario>(), input.scenarios), 12)}};
}

CellLook worthLook(const Recommendation& recommendation, const Worth& worth)
{
    CellLook look{
        .text = worth.headline(), .tone = Tone::Muted, .tip = joinFilled({worth.reason, worth.caution}, " ")};
    if (!worth.verdict) {
        return look;
    }
    look.bold = worth.verdict != WorthVerdict::Disproportionate;
    if (worth.verdict == WorthVerdict::Disproportionate) {
        return look.with(worth.caution.isEmpty() ? StatusMark() : markOf(Standing::Doubtful));
    }
    if (recommendation.status == RecommendationStatus::Rejected) {
        look.text = Tr::tr("%1, yet rejected").arg(look.text);
        look.fill = Tone::Bad;
    }
    return look.with(worth.verdict == WorthVerdict::Required ? markOf(Standing::Gap)
                                                             : StatusMark{Mark::Disc, Tone::Accent});
}

TableColumns planColumns()
{
    return {{Tr::tr("No."), 4},
            {Tr::tr("Recommendation"), 22},
            {Tr::tr("Whole cost"), 8.5, true},
            {Tr::tr("Helps to close"), 10, false, true}};
}

QList<CellLook> planCells(const Study& study, const Plan& plan, const Recommendation& recommendation)
{
    const auto cost = wholeCost(study.rules(), recommendation);
    return {
        {.text = recommendation.number, .bold = true},
        {recommendation.text, joinFilled({improvementText(study, recommendation),
                                          recommendation.inPlan == true ? Tr::tr("Forced in") : QString()},
                                         ". ")},
        {.text = cost ? moneyText(*cost, study.rules().currency) : Tr::tr("Not known"), .numeric = true},
        {firstFew(namesOf(study, schemaOf<Scenario>(), plan.serves.value(recommendation.id)), 12)}};
}

CellLook experienceLook(const Experience& experience)
{
    CellLook look{.text = experience.verdictText(), .tone = Tone::Muted};
    if (!experience.rate) {
        look.detail = experience.equipment->observedSince.isValid() ? Tr::tr("Not observed for a day yet")
                                                                    : Tr::tr("It needs “Observed since”");
        return look.with(markOf(Standing::Doubtful));
    }
    if (experience.isWorse()) {
        look.fill = Tone::Bad;
        return look.with(markOf(Standing::Gap));
    }
    if (experience.isBorneOut()) {
        return look.with({Mark::Disc, Tone::Accent});
    }
    return experience.assumed && !atMost(experience.rate->estimate(), *experience.assumed)
               ? look.with(markOf(Standing::Doubtful))
               : look;
}

TableColumns experienceColumns()
{
    return {{Tr::tr("Tag"), 7.5},
            {Tr::tr("Seen"), 9.5},
            {Tr::tr("Assumed /yr"), 5.8, true},
            {Tr::tr("Seen /yr"), 7.5, true},
            {Tr::tr("Updated /yr"), 5.6, true},
            {Tr::tr("Result"), 12}};
}

QList<CellLook> experienceCells(const Experience& experience, QDate today)
{
    const std::optional<EventRate>& rate = experience.rate;
    CellLook seen = rateCell({});
    if (rate) {
        seen = rateCell(rate->estimate());
        seen.detail = Tr::tr("%1 to %2").arg(plainText(rate->lower(), 2), plainText(rate->upper(), 2));
        seen.tip = Tr::tr("Each bound is at 95 %. The upper bound at 70 % is %1.")
                       .arg(plainText(rate->upper70(), 2));
    }
    CellLook result = experienceLook(experience);
    if (const auto offered = offeredFrequency(experience, today)) {
        result.detail = Tr::tr("The log supports %1").arg(plainText(offered->perYear));
        result.tip = offered->basis;
    }
    const QString since =
        rate ? Tr::tr("since %1").arg(experience.equipment->observedSince.toString(Qt::ISODate)) : QString();
    return {{.text = experience.equipment->tag, .detail = labelOf(experience.kind), .bold = true},
            {experience.recordText(),
             joinFilled({since, experience.uncounted > 0 ? Tr::tr("%1 not counted").arg(experience.uncounted)
                                                         : QString()},
                        "; ")},
            {.text = experience.assumed ? plainText(*experience.assumed, 3) : orDash({}), .numeric = true},
            seen,
            rateCell(experience.updated()),
            result};
}

CellLook screenedLook(const ScreeningTable& table, const HazopRow& row)
{
    const ScreeningTable::Outcome outcome = table.screen(row.screening);
    CellLook look{.text = outcome.sil ? labelOf(*outcome.sil) : outcome.problem,
                  .tone = outcome.sil ? Tone::Plain : Tone::Warning,
                  .bold = outcome.sil.has_value()};
    if (!outcome.whyLopa.isEmpty()) {
        look.detail = Tr::tr("Needs LOPA: %1").arg(outcome.whyLopa);
    }
    return look;
}

CellLook lopaSilLook(const Situation& situation, const ScreeningTable& table, const HazopRow& row)
{
    const ScreeningTable::Outcome outcome = table.screen(row.screening);
    const auto* scenario = situation.study.find<Scenario>(row.scenario);
    if (!scenario) {
        return outcome.whyLopa.isEmpty()
                   ? CellLook()
                   : CellLook{.text = Tr::tr("Not taken to LOPA"), .fill = Tone::Bad}.with(
                         markOf(Standing::Gap));
    }
    const ScenarioStanding standing = standingOf(situation, *scenario);
    const auto sil = silAskedFor(situation.study, situation.results, *scenario);
    if (!sil) {
        return statementLook(standing);
    }
    const QList<Need> needs = needsOf(situation.study, situation.results, *scenario);
    CellLook look{.text = silText(*sil), .detail = standing.text(), .bold = true, .tip = needsText(needs)};
    if (outcome.sil && silNumber(*outcome.sil) > *sil) {
        look.with(markOf(Standing::Doubtful)).detail = Tr::tr("Lower than screened. %1").arg(look.detail);
    }
    return look;
}

} // namespace lopa
