#include "core/reliability/most.h"
#include "core/risk/requirement.h"
#include "core/risk/working.h"
#include "core/sif/sif_design.h"
#include "core/sif/sil.h"
#include "tests/support/studies.h"

namespace lopa::test {
namespace {

/// One scenario, "1", with a safety target of 1E-4 unless `scenario` says otherwise.
Study oneScenario(const QString& causes, const QString& rules = {},
                  const QString& scenario = "'targets': {'safety': 1e-4}")
{
    return studyOf(QString(R"('rules': {%1}, 'initiators': [{'tag': 'P', 'frequency': 0.2}, {'tag': 'BLANK'}],
        'safeguards': [{'tag': 'A', 'pfd': 0.1, 'type': 'alarm', 'test_interval_years': 1}, {'tag': 'S', 'pfd': 0.05, 'type': 'sif'},
                       {'tag': 'R', 'pfd': 0.01, 'type': 'relief', 'test_interval_years': 4}, {'tag': 'NONE', 'test_interval_years': 1},
                       {'tag': 'D', 'pfd': 0.001, 'design': [{'pfd': 0.02}]}],
        'scenarios': [{'number': '1', %2, 'causes': [%3]}])")
                       .arg(rules, scenario, causes));
}

QString cause(const QString& members, const QStringList& credited = {})
{
    QStringList layers;
    for (const QString& tag : credited) {
        layers << QString("{'tag': '%1', 'status': 'credited'}").arg(tag);
    }
    return QString("{%1, 'layers': [%2]}").arg(members, layers.join(", "));
}

Requirement requirement(const Study& study, const QString& tag)
{
    return requirementOf(study, Results(study), named<Safeguard>(study, tag).id);
}

} // namespace

TEST(Risk, OnlyCreditedLayersCount)
{
    const Study study = oneScenario("{'frequency': 0.5, 'layers': [{'tag': 'A', 'status': 'excluded'}, "
                                    "{'tag': 'S'}, {'tag': 'R', 'status': 'credited'}]}");
    EXPECT_THAT(resultOf(study, "1").gap, Near(50));
    EXPECT_EQ(resultOf(study, "1").requiredSil, 1);
}

TEST(Risk, ALayersPfdWinsButNeverBeatsTheDesign)
{
    const auto gapWith = [](const QString& layer) {
        return resultOf(oneScenario("{'frequency': 1e-4, 'layers': [{'status': 'credited', " + layer + "}]}"),
                        "1")
            .gap;
    };
    EXPECT_THAT(gapWith("'tag': 'R', 'pfd': 0.3"), Near(0.3));
    EXPECT_THAT(gapWith("'tag': 'NONE'"), Near(1));
    EXPECT_THAT(gapWith("'tag': 'D'"), Near(0.02));
    EXPECT_THAT(gapWith("'tag': 'D', 'pfd': 0.005"), Near(0.02));
    EXPECT_THAT(gapWith("'tag': 'D', 'pfd': 0.1"), Near(0.1));
}

TEST(Risk, AFrequencyIsStatedElseFromOpportunitiesElseTheInitiators)
{
    const QString rest = "'opportunities_per_year': 52, 'error_probability': 0.01, 'initiator': 'P'";
    const Study study = oneScenario("{'frequency': 3, " + rest + "}, {" + rest + "}, {'initiator': 'P'}");
    EXPECT_THAT(resultOf(study, "1").receptors[0].causes,
                testing::ElementsAre(Near(3), Near(0.52), Near(0.2)));
}

TEST(Risk, ABlankIsNeverAPass)
{
    const QString rare = "{'frequency': 1e-9}";
    for (const Study& study :
         {oneScenario(""), oneScenario(rare, {}, "'notes': 'no severity'"), oneScenario(rare + ", {}"),
          oneScenario("{'initiator': 'BLANK'}"),
          oneScenario("{'opportunities_per_year': 1e-9, 'initiator': 'P'}"),
          oneScenario("{'frequency': 1e-9, 'enablers': [{'kind': 'ignition', 'receptors': ['financial']}]}"),
          oneScenario("{'frequency': 1e-300, 'enablers': [{'kind': 'other', 'value': 1e-300}]}"),
          studyOf("'receptors': [{'id': 'r', 'levels': [{'id': 'a'}]}], 'scenarios': [{'number': '1', "
                  "'severity': {'r': 'a'}, 'causes': [" +
                  rare + "]}]")}) {
        const ScenarioResult result = resultOf(study, "1");
        EXPECT_EQ(result.status, Status::Incomplete);
        EXPECT_EQ(result.gap, std::nullopt);
        EXPECT_FALSE(whatIsMissing(study, named<Scenario>(study, "1"), result).isEmpty());
    }
}

TEST(Risk, CausesAreSummedOrJudgedEachAlone)
{
    const QString causes = "{'frequency': 6e-5}, {'frequency': 7e-5}";
    EXPECT_THAT(resultOf(oneScenario(causes), "1").gap, Near(1.3));
    EXPECT_THAT(resultOf(oneScenario(causes, "'cause_summation': 'each'"), "1").gap, Near(0.7));
}

TEST(Risk, TheWorstReceptorGovernsAndATargetWinsOverALevel)
{
    const Study study = oneScenario(
        "{'frequency': 0.1, 'layers': [{'tag': 'R', 'status': 'credited', 'receptors': ['environment']}]}",
        {},
        "'severity': {'financial': '3', 'safety': '6', 'environment': '2'}, 'targets': {'safety': 1e-3},"
        "'enablers': [{'kind': 'ignition', 'value': 0.5, 'receptors': ['safety']}]");
    const ScenarioResult result = resultOf(study, "1");
    EXPECT_THAT(result.receptors[0].gap, Near(50));
    EXPECT_THAT(result.receptors[1].gap, Near(100));
    EXPECT_THAT(result.receptors[2].gap, Near(100));
    EXPECT_EQ(result.governing, 1) << "the first listed, on a tie";
}

TEST(Risk, BandEdgesAllowForRounding)
{
    const double hundred = 0.1 * 0.1 * 0.1 / 1e-5;
    EXPECT_EQ(requiredSil(hundred, SilAtBoundary::Higher), 2);
    EXPECT_EQ(requiredSil(hundred, SilAtBoundary::Lower), 1);
    EXPECT_EQ(requiredSil(9.99, SilAtBoundary::Higher), 0);
    EXPECT_EQ(requiredSil(1e5, SilAtBoundary::Higher), beyondSil4);
    EXPECT_EQ(achievedSil(0.1 * 0.1), 1);
    EXPECT_EQ(achievedSil(0.0099), 2);
    EXPECT_EQ(achievedSil(1e-7), 4);
    EXPECT_EQ(resultOf(oneScenario(cause("'frequency': 0.1", {"A", "R"})), "1").status, Status::Met);
    EXPECT_EQ(resultOf(oneScenario(cause("'frequency': 0.1000001", {"A", "R"})), "1").status, Status::Gap);
}

TEST(Risk, TheHighDemandCapAppliesOnlyWhereItMay)
{
    const auto frequency = [](const QString& tag, const QString& rules) {
        return resultOf(oneScenario(cause("'frequency': 100", {tag}), rules), "1").receptors[0].frequency;
    };
    const QString on = "'high_demand_cap': true";
    EXPECT_THAT(frequency("R", {}), Near(1));
    EXPECT_THAT(frequency("R", on), Near(0.02)) << "a four-year interval counts as one";
    EXPECT_THAT(frequency("A", on), Near(10));
    EXPECT_THAT(frequency("S", on), Near(5));
    EXPECT_THAT(frequency("NONE", on), Near(100));
}

TEST(Risk, RecommendationsNeverCountTowardTheStatus)
{
    const Study study = studyOf(
        R"('scenarios': [{'number': '1', 'targets': {'safety': 1e-3}, 'causes': [{'frequency': 0.1}, {'frequency': 0.001}]}],
        'recommendations': [{'number': 'a', 'scenarios': ['1'], 'pfd': 0.1}, {'number': 'b', 'scenarios': ['1'], 'pfd': 0.01, 'causes': ['1#1'], 'status': 'accepted'},
                            {'number': 'c', 'scenarios': ['1'], 'pfd': 0.1, 'status': 'rejected'}, {'number': 'd', 'scenarios': ['1'], 'pfd': 0.1, 'receptors': ['financial']}])");
    EXPECT_EQ(resultOf(study, "1").status, Status::Gap);
    EXPECT_THAT(resultOf(study, "1").gapAfterRecommendations, Near(0.2));
}

TEST(Risk, ShowsItsWorking)
{
    const Study study = oneScenario(cause("'frequency': 0.5, 'enablers': [{'kind': 'ignition', 'value': "
                                          "0.2}, {'kind': 'multiplier', 'value': 2}]",
                                          {"S", "R"}));
    const auto& scenario = named<Scenario>(study, "1");
    const ReceptorResult result = resultOf(study, "1").receptors[0];
    EXPECT_EQ(arithmeticOf({study, scenario, scenario.causes[0], result.receptor}),
              "5.0E-1 × 2 (Multiplier) × 5.0E-2 (S) × 1.0E-2 (R) × 0.2 (Ignition) = 1.0E-4 /yr");
    const Breakdown breakdown = breakdownOf(study, scenario, result);
    EXPECT_THAT(breakdown.unmitigated, Near(0.2));
    EXPECT_THAT(breakdown.intermediate, Near(2e-3));
    EXPECT_THAT(breakdown.requiredRrf, Near(2000));
    EXPECT_THAT(breakdown.achievedRrf, Near(2000));
}

TEST(RequiredPfd, LeavesRoomForTheCausesThatItDoesNotProtect)
{
    const QString guarded = cause("'frequency': 0.1", {"S"});
    EXPECT_THAT(requirement(oneScenario(guarded + ", {'frequency': 6e-5}"), "S").pfd, Near(4e-4));
    EXPECT_EQ(requirement(oneScenario(guarded + ", {'frequency': 6e-5}"), "S").sil, 3);
    EXPECT_EQ(requirement(oneScenario(guarded + ", {'frequency': 1e-4}"), "S").canClose, false);
    EXPECT_THAT(
        requirement(oneScenario(guarded + ", {'frequency': 1e-4}", "'cause_summation': 'each'"), "S").pfd,
        Near(1e-3));
    EXPECT_EQ(requirement(oneScenario(cause("'frequency': 1e-5", {"S"})), "S").pfd, 1);
    EXPECT_EQ(requirement(oneScenario(guarded + ", {}"), "S"), Requirement{.leftOut = 1})
        << "an incomplete scenario asks nothing";
}

TEST(RequiredPfd, IsSolvedUnderTheHighDemandCap)
{
    // Dividing the capped frequency by the present PFD would give 2.5E-4.
    EXPECT_THAT(
        requirement(oneScenario(cause("'frequency': 100", {"S", "R"}), "'high_demand_cap': true"), "S").pfd,
        Near(1e-4));
}

TEST(RequiredPfd, DemandsFromOneInitiatorCountOnce)
{
    const Study study =
        oneScenario(QStringList{cause("'initiator': 'P'", {"A", "R"}), cause("'initiator': 'P'", {"R"}),
                                cause("'frequency': 1, 'enablers': [{'kind': 'condition', 'value': 0.5}, "
                                      "{'kind': 'ignition', 'value': 0.1}]",
                                      {"R", "A"})}
                        .join(", "));
    EXPECT_THAT(requirement(study, "R").demandPerYear, Near(0.2 + 0.5));
}

TEST(Design, FollowsTheStandardsEquations)
{
    const Study study =
        studyOf(R"('safeguards': [{'tag': 'ONE', 'test_interval_years': 1, 'design': [{'lambda_du': 5e-7}]},
        {'tag': 'PAIR', 'test_interval_years': 1, 'design': [{'vote': '1oo2', 'lambda_du': 1e-6, 'beta': 0.1}]},
        {'tag': 'UNFINISHED', 'test_interval_years': 1, 'design': [{'vote': '1oo2', 'lambda_du': 1e-6}]}])");
    EXPECT_THAT(designPfd(named<Safeguard>(study, "ONE"), 1), Near(5e-7 * 8760 / 2));
    EXPECT_THAT(maxIntervalYears(named<Safeguard>(study, "ONE"), 0.01), Near(0.02 / (5e-7 * 8760)));
    EXPECT_THAT(designPfd(named<Safeguard>(study, "PAIR"), 1),
                Near(std::pow(0.9e-6 * 8760, 2) / 3 + 1e-7 * 8760 / 2));
    EXPECT_EQ(designPfd(named<Safeguard>(study, "UNFINISHED"), 1), std::nullopt);
}

TEST(Design, NeitherABlankSubsystemNorAWorseTestGivesCredit)
{
    const Study study =
        studyOf(R"('safeguards': [{'tag': 'BLANK', 'pfd': 0.001, 'design': [{'pfd': 0.05}, {}]},
        {'tag': 'SHORT', 'design': [{'lambda_du': 1e-6, 'coverage': 0.1, 'lifetime_years': 1}]}])");
    EXPECT_EQ(creditedPfd(named<Safeguard>(study, "BLANK")).value, 0.05);
    EXPECT_THAT(designPfd(named<Safeguard>(study, "SHORT"), 10), Near(1e-6 * 87600 / 2));
}

TEST(Most, IsRoundedDownAndCapped)
{
    const Study study = studyOf(
        R"('rules': {'most_cap_hours': {'relief': 24}}, 'safeguards': [{'tag': 'A', 'pfd': 0.1}, {'tag': 'B', 'pfd': 0.001},
        {'tag': 'C', 'pfd': 0.01, 'type': 'relief'}, {'tag': 'D', 'pfd': 0.1, 'most_days': 'NA'}, {'tag': 'E', 'pfd': 0.1, 'most_days': 3}])");
    std::vector<std::optional<double>> days;
    for (const Safeguard& safeguard : study.all<Safeguard>()) {
        days.push_back(mostDays(study, Results(study), safeguard));
    }
    EXPECT_THAT(days, testing::ElementsAre(Near(80), Near(19.0 / 24), Near(1), std::nullopt, Near(3)));
}

} // namespace lopa::test
