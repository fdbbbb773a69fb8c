#include "core/decisions/plan.h"

#include "core/decisions/cover_search.h"
#include "core/decisions/worth.h"
#include "core/risk/path.h"
#include "core/risk/status.h"
#include "core/schema/names.h"
#include "core/sif/tolerance.h"
#include "core/standing/standing.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

#include <cmath>

namespace lopa {
namespace {

double gapAfter(const Study& study, const Scenario& scenario, const ScenarioResult& result,
                const Proposals& proposals)
{
    double gap = 0;
    for (const ReceptorResult& each : result.receptors) {
        gap = std::max(gap, gapWith(study, scenario, each, proposals));
    }
    return gap;
}

/// A scenario with a gap, and the recommendations that act on it.
struct OpenGap {
    const Study& study;
    const Scenario& scenario;
    const ScenarioResult& result;
    Proposals forced;
    std::vector<std::pair<int, const Recommendation*>> free;

    Proposals with(const Chosen& chosen) const
    {
        Proposals all = forced;
        for (const auto& [item, recommendation] : free) {
            if (chosen[item]) {
                all << recommendation;
            }
        }
        return all;
    }

    double gap(const Chosen& chosen) const { return gapAfter(study, scenario, result, with(chosen)); }

    bool isLoweredBy(const Recommendation& recommendation) const
    {
        for (const ReceptorResult& each : result.receptors) {
            for (size_t i = 0; overTarget(each.gap) && i < scenario.causes.size(); ++i) {
                if (!atLeast(frequencyWith({study, scenario, scenario.causes[i], each.receptor},
                                           *each.causes[i], {&recommendation}),
                             *each.causes[i])) {
                    return true;
                }
            }
        }
        return false;
    }

    /// Each cause alone must come within the target, and factors multiply at best, so their logarithms must
    /// add up. Under the high-demand cap two upgrades can do more together than apart.
    std::vector<CoverRow> necessary() const
    {
        constexpr double slack = 1e-6;
        std::vector<CoverRow> rows;
        if (study.rules().highDemandCap &&
            std::ranges::any_of(free, [](const auto& each) { return each.second->improves != Id::None; })) {
            return rows;
        }
        for (const ReceptorResult& receptor : result.receptors) {
            for (size_t i = 0; i < scenario.causes.size(); ++i) {
                const Path path{study, scenario, scenario.causes[i], receptor.receptor};
                const double now = frequencyWith(path, *receptor.causes[i], forced);
                const double needed = std::log(now / *receptor.tolerable) - slack;
                CoverRow row;
                for (const auto& [item, recommendation] : free) {
                    const double gain =
                        needed > 0 ? std::log(now / frequencyWith(path, *receptor.causes[i],
                                                                  forced + Proposals{recommendation}))
                                   : 0;
                    if (gain > 0) {
                        row.emplace_back(item, std::clamp(gain / needed, 1e-3, 1.0));
                    }
                }
                if (!row.empty()) {
                    rows.push_back(std::move(row));
                }
            }
        }
        return rows;
    }

    CoverDemand demand() const
    {
        CoverDemand made{.isSatisfied = [this](const Chosen& chosen) { return !overTarget(gap(chosen)); },
                         .necessary = necessary()};
        for (const auto& each : free) {
            made.items.push_back(each.first);
        }
        return made;
    }
};

/// On a scale at which the solver's tolerances do not matter. One with no cost is dearer than all the others.
std::vector<double> searchCosts(const Rules& rules, const Proposals& candidates)
{
    constexpr double dearest = 1e4;
    double largest = 0;
    for (const Recommendation* each : candidates) {
        largest = std::max(largest, wholeCost(rules, *each).value_or(0));
    }
    std::vector<double> costs;
    for (const Recommendation* each : candidates) {
        const auto cost = wholeCost(rules, *each);
        costs.push_back(cost ? dearest * (largest > 0 ? *cost / largest : 0)
                             : dearest * static_cast<double>(candidates.size()));
    }
    return costs;
}

std::vector<OpenGap> openGaps(const Study& study, const Results& results, const Proposals& candidates)
{
    QHash<Id, int> items;
    for (int i = 0; i < candidates.size(); ++i) {
        items.insert(candidates[i]->id, i);
    }
    std::vector<OpenGap> gaps;
    for (const Scenario& scenario : study.all<Scenario>()) {
        if (results.of(scenario.id).status != Status::Gap) {
            continue;
        }
        OpenGap& gap = gaps.emplace_back(OpenGap{study, scenario, results.of(scenario.id)});
        for (const Id id : results.recommendationsFor(scenario.id)) {
            if (const int item = items.value(id, -1); item >= 0 && candidates[item]->inPlan == true) {
                gap.forced << candidates[item];
            } else if (item >= 0) {
                gap.free.emplace_back(item, candidates[item]);
            }
        }
    }
    return gaps;
}

/// What closes the gap or, if it stays open, what else would narrow it.
void noteOutcome(Plan& plan, const OpenGap& gap, const Chosen& chosen)
{
    const double after = plan.gapsAfter[gap.scenario.id] = gap.gap(chosen);
    if (overTarget(after)) {
        for (const auto& [item, recommendation] : gap.free) {
            if (!chosen[item] && !plan.partial.contains(recommendation->id) &&
                gap.isLoweredBy(*recommendation)) {
                plan.partial << recommendation->id;
            }
        }
        return;
    }
    for (const Recommendation* taken : gap.with(chosen)) {
        if (taken->pfd) {
            plan.serves[taken->id] << gap.scenario.id;
        }
    }
}

} // namespace

std::optional<double> Plan::cost() const
{
    if (std::ranges::any_of(recommendations, [this](Id id) { return uncosted.contains(id); })) {
        return std::nullopt;
    }
    return knownCost;
}

Plan cheapestPlan(const Study& study, const Results& results, Progress& progress,
                  std::chrono::milliseconds time)
{
    const QDeadlineTimer deadline(time);
    Plan plan;
    Proposals candidates;
    for (const Recommendation& each : study.all<Recommendation>()) {
        if (!each.stillToCome() || each.inPlan == false) {
            continue;
        }
        if (!each.pfd) {
            plan.withoutPfd << each.id;
        }
        if (each.pfd || each.inPlan == true) {
            candidates << &each;
            plan.uncosted += wholeCost(study.rules(), each) ? IdList() : IdList{each.id};
        }
    }
    const std::vector<OpenGap> gaps = openGaps(study, results, candidates);
    const Chosen all(candidates.size(), true);
    const Chosen none(candidates.size());
    std::vector<CoverDemand> demands;
    for (const OpenGap& each : gaps) {
        const bool closable = !overTarget(each.gap(all));
        (closable ? plan.closed : plan.unclosed) << each.scenario.id;
        if (closable && overTarget(each.gap(none))) {
            demands.push_back(each.demand());
        }
    }
    const Cover cover = cheapestCover(searchCosts(study.rules(), candidates), demands, deadline, progress);
    plan.proved = cover.proved;
    for (qsizetype i = 0; i < candidates.size(); ++i) {
        if (cover.chosen[i] || candidates[i]->inPlan == true) {
            plan.recommendations << candidates[i]->id;
            plan.knownCost += wholeCost(study.rules(), *candidates[i]).value_or(0);
        }
    }
    for (const OpenGap& each : gaps) {
        noteOutcome(plan, each, cover.chosen);
    }
    return plan;
}

QString planSummary(const Study& study, const Plan& plan)
{
    const qsizetype gaps = plan.closed.size() + plan.unclosed.size();
    if (plan.recommendations.isEmpty()) {
        return gaps == 0 ? Tr::tr("No complete scenario has a gap, so there is nothing to plan.")
                         : Tr::tr("No set of the open recommendations closes a gap.");
    }
    const QString money = moneyText(plan.knownCost, study.rules().currency);
    QString proof = Tr::tr("It is the best found in the time, and a cheaper set may exist.");
    if (plan.proved) {
        const bool forced = std::ranges::any_of(study.all<Recommendation>(), [](const Recommendation& each) {
            return each.stillToCome() && each.inPlan;
        });
        proof = plan.uncosted.isEmpty() ? Tr::tr("It is proved the cheapest")
                                        : Tr::tr("It is proved the cheapest by the costs given");
        proof += forced ? Tr::tr(", with what is forced in or out.") : QString(u'.');
    }
    const bool anyCost = plan.cost() || plan.knownCost > 0;
    return Tr::tr("%1 would close %2 of %3, %4. %5")
        .arg(firstFew(namesOf(study, schemaOf<Recommendation>(), plan.recommendations)),
             QString::number(plan.closed.size()), counted(gaps, Tr::tr("%1 gap"), Tr::tr("%1 gaps")),
             anyCost ? (plan.cost() ? Tr::tr("for %1") : Tr::tr("for more than %1")).arg(money)
                     : Tr::tr("at a cost that is not known"),
             anyCost ? proof : QString())
        .trimmed();
}

QStringList planCaveats(const Situation& situation, const Plan& plan)
{
    const Study& study = situation.study;
    const QSet<Id> closed(plan.closed.begin(), plan.closed.end());
    IdList incomplete;
    IdList unsure;
    for (const Scenario& scenario : study.all<Scenario>()) {
        const Standing standing = classify(situation, scenario);
        // That a SIF falls short is the gap itself.
        const auto remains = [](const Finding& each) {
            return each.isOpenError() && each.rule != Rule::SifShort;
        };
        if (standing == Standing::Incomplete) {
            incomplete << scenario.id;
        } else if (standing == Standing::Doubtful || standing == Standing::Impaired ||
                   (closed.contains(scenario.id) &&
                    (std::ranges::any_of(situation.findings.bearingOn(scenario), remains) ||
                     !atMost(resultNow(situation, scenario).gap.value_or(0),
                             *situation.results.of(scenario.id).gap)))) {
            unsure << scenario.id;
        }
    }
    IdList forcedOut;
    for (const Recommendation& each : study.all<Recommendation>()) {
        forcedOut += each.stillToCome() && each.inPlan == false ? IdList{each.id} : IdList();
    }
    QStringList caveats;
    const auto add = [&](const QString& sentence, const Schema& schema, const IdList& ids) {
        if (!ids.isEmpty()) {
            caveats << sentence.arg(firstFew(namesOf(study, schema, ids), 12));
        }
    };
    add(Tr::tr("No set closes the gap of %1."), schemaOf<Scenario>(), plan.unclosed);
    add(Tr::tr("Not in the plan, but still a step toward a gap that stays open: %1."),
        schemaOf<Recommendation>(), inStudyOrder(study, Table::Recommendations, plan.partial));
    add(Tr::tr("Met only on paper or by design, even after it: %1."), schemaOf<Scenario>(), unsure);
    add(Tr::tr("Incomplete, and so left out: %1."), schemaOf<Scenario>(), incomplete);
    add(Tr::tr("With no cost yet, and so taken only where nothing else will do: %1."),
        schemaOf<Recommendation>(), plan.uncosted);
    add(Tr::tr("With no PFD, and so closing nothing: %1."), schemaOf<Recommendation>(), plan.withoutPfd);
    add(Tr::tr("Forced out: %1."), schemaOf<Recommendation>(), forcedOut);
    constexpr double bestUsualPfd = 1e-3;
    IdList bold = plan.recommendations;
    bold.removeIf(
        [&study](Id id) { return atLeast(study.get<Recommendation>(id).pfd.value_or(1), bestUsualPfd); });
    add(Tr::tr("These claim a PFD under 1E-3, which few layers reach: %1."), schemaOf<Recommendation>(),
        bold);
    if (std::ranges::count(situation.findings.of(Id::None), Rule::TotalRisk, &Finding::rule) > 0) {
        caveats << Tr::tr("A total is over its limit, which the plan does not aim at.");
    }
    return caveats;
}

} // namespace lopa
