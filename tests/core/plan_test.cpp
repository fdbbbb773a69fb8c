#include "core/decisions/plan.h"
#include "core/decisions/plan_trial.h"
#include "core/sif/tolerance.h"
#include "core/study/follow_up.h"
#include "core/text/dates.h"
#include "tests/support/studies.h"

#include <random>

namespace lopa::test {
namespace {

/// With upgrades, limits to causes and receptors, missing costs, and both rules for causes and for high
/// demand.
Study randomPlanStudy(unsigned seed)
{
    std::mt19937 random(seed);
    const auto below = [&random](qsizetype count) { return static_cast<int>(random() % count); };
    const auto oneOf = [&below](const QStringList& texts) { return texts[below(texts.size())]; };
    const int count = 1 + below(6);
    QStringList scenarios;
    for (int i = 0; i < count; ++i) {
        QStringList causes;
        for (int left = below(3); left >= 0; --left) {
            causes << QString("{'frequency': %1, 'layers': [{'tag': 'A', 'status': '%2'}, {'tag': 'B', "
                              "'status': 'credited'}]}")
                          .arg(oneOf({"0.01", "0.1", "0.3", "40"}),
                               oneOf({"credited", "credited", "excluded"}));
        }
        scenarios << QString(
                         "{'number': '%1', 'targets': {'safety': %2, 'environment': 0.01}, 'causes': [%3]}")
                         .arg(QString::number(i), oneOf({"1e-3", "1e-4"}), causes.join(u','));
    }
    QStringList recommendations;
    for (int i = 2 + below(9); i > 0; --i) {
        const int first = below(count);
        const int second = below(count);
        recommendations
            << QString("{'number': 'R%1', 'scenarios': ['%2'%3], 'pfd': %4%5%6%7}")
                   .arg(QString::number(i), QString::number(first),
                        first == second ? QString() : QString(", '%1'").arg(second),
                        oneOf({"0.5", "0.1", "0.1", "0.01"}),
                        below(8) == 0 ? QString()
                                      : QString(", 'cost': %1")
                                            .arg(below(3) == 0 ? 1e9 + below(9) * 1e3 : below(40) * 1e3),
                        oneOf({"", "", "", ", 'improves': 'A'", ", 'improves': 'B'",
                               ", 'receptors': ['safety']", QString(", 'causes': ['%1#1']").arg(first)}),
                        below(8) == 0 ? oneOf({", 'in_plan': true", ", 'in_plan': false"}) : QString());
    }
    return studyOf(QString("'rules': {'cause_summation': '%1', 'high_demand_cap': %2}, 'safeguards': "
                           "[{'tag': 'A', 'pfd': 0.2}, {'tag': 'B', 'pfd': 0.1, 'test_interval_years': 1}], "
                           "'scenarios': [%3], 'recommendations': [%4]")
                       .arg(oneOf({"sum", "each"}), oneOf({"true", "false"}), scenarios.join(u','),
                            recommendations.join(u',')));
}

IdList gapsLeftBy(const Study& study, const IdList& set)
{
    IdList left;
    for (const Scenario& scenario : study.all<Scenario>()) {
        IdList own = set;
        own.removeIf([&](Id id) { return !study.get<Recommendation>(id).scenarios.contains(scenario.id); });
        if (overTarget(assess(study, scenario, own).gapAfterRecommendations)) {
            left << scenario.id;
        }
    }
    return left;
}

/// How many have no cost, and what the others cost.
std::pair<int, double> priceOf(const Study& study, const IdList& set)
{
    std::pair<int, double> price;
    for (const Id id : set) {
        const auto cost = study.get<Recommendation>(id).cost;
        price = {price.first + (cost ? 0 : 1), price.second + cost.value_or(0)};
    }
    return price;
}

} // namespace

TEST(Plan, EqualsASearchOfEverySet)
{
    int withChoice = 0;
    for (unsigned seed = 1; seed <= 400; ++seed) {
        SCOPED_TRACE(seed);
        const Study study = randomPlanStudy(seed);
        const Plan plan = cheapestPlan(study, Results(study), Progress::unwatched(), std::chrono::hours(1));
        const IdList all = study.list(Table::Recommendations).ids();
        const auto isAllowed = [&](const IdList& set) {
            return std::ranges::all_of(study.all<Recommendation>(), [&set](const Recommendation& each) {
                return each.inPlan != !set.contains(each.id);
            });
        };
        IdList most = all;
        most.removeIf([&study](Id id) { return study.get<Recommendation>(id).inPlan == false; });
        const IdList unclosed = gapsLeftBy(study, most);
        std::optional<std::pair<int, double>> least;
        int sets = 0;
        for (unsigned mask = 0; mask < 1U << all.size(); ++mask) {
            IdList set;
            for (qsizetype i = 0; i < all.size(); ++i) {
                set += (mask >> i & 1U) == 1 ? IdList{all[i]} : IdList();
            }
            if (isAllowed(set) && gapsLeftBy(study, set) == unclosed) {
                least = std::min(least.value_or(priceOf(study, set)), priceOf(study, set));
                ++sets;
            }
        }
        withChoice += sets > 1 && !plan.recommendations.isEmpty() ? 1 : 0;
        EXPECT_TRUE(plan.proved);
        EXPECT_TRUE(isAllowed(plan.recommendations));
        EXPECT_EQ(plan.unclosed, unclosed);
        EXPECT_EQ(gapsLeftBy(study, plan.recommendations), unclosed);
        EXPECT_EQ(priceOf(study, plan.recommendations), least);
        EXPECT_EQ(plan.cost().has_value(), least->first == 0);
        const Study supposed =
            edited(study, [&plan](Draft& draft) { supposeDone(draft, plan.recommendations); });
        for (const Id id : gapsLeftBy(supposed, {})) {
            EXPECT_TRUE(unclosed.contains(id));
        }
    }
    EXPECT_GT(withChoice, 200);
}

TEST(Plan, WithNoTimeItStillClosesAllAndSaysThatItIsNotProved)
{
    const Study study = studyOf(
        R"('scenarios': [{'number': '1', 'targets': {'safety': 0.001}, 'causes': [{'frequency': 0.01}]}],
        'recommendations': [{'number': 'R1', 'scenarios': ['1'], 'pfd': 0.1, 'cost': 60}, {'number': 'R2', 'scenarios': ['1'], 'pfd': 0.1, 'cost': 50}])");
    const Plan plan = cheapestPlan(study, Results(study), Progress::unwatched(), {});
    EXPECT_FALSE(plan.proved);
    EXPECT_EQ(gapsLeftBy(study, plan.recommendations), IdList());
    EXPECT_THAT(planSummary(study, plan), Says("a cheaper set may exist"));
    Progress stopped;
    stopped.cancel();
    EXPECT_THROW(cheapestPlan(study, Results(study), stopped), Cancelled);
}

TEST(Plan, NamesWhatItLeavesOpen)
{
    const Study study = studyOf(
        R"('scenarios': [{'number': '1', 'targets': {'safety': 0.001}, 'causes': [{'frequency': 0.01}]},
          {'number': '2', 'targets': {'safety': 0.001}, 'causes': [{'frequency': 1}]}, {'number': '3'}],
        'recommendations': [{'number': 'R1', 'scenarios': ['1'], 'pfd': 0.1}, {'number': 'R2', 'scenarios': ['2'], 'pfd': 0.1, 'cost': 5},
          {'number': 'R3', 'scenarios': ['2']}, {'number': 'R4', 'scenarios': ['2'], 'pfd': 0.001, 'cost': 1, 'status': 'rejected'}])");
    const AssessedStudy assessed = AssessedStudy::of(study, {}, siteNow());
    const Plan plan = cheapestPlan(study, assessed.results);
    EXPECT_EQ(planSummary(study, plan), "R1 would close 1 of 2 gaps, at a cost that is not known.");
    EXPECT_THAT(planCaveats(assessed.situation(), plan),
                testing::ElementsAre(Says("gap of 2"), Says("stays open: R2"), Says("left out: 3"),
                                     Says("will do: R1"), Says("nothing: R3")));
}

} // namespace lopa::test
