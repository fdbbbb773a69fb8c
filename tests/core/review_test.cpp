#include "core/analysis/comparison.h"
#include "core/analysis/exclusions.h"
#include "core/analysis/importance.h"
#include "core/edits/recommendation_edits.h"
#include "core/edits/record_edits.h"
#include "core/edits/removal.h"
#include "core/edits/scenario_edits.h"
#include "core/edits/side_effects.h"
#include "core/risk/totals.h"
#include "db/study_files/shipped.h"
#include "tests/support/random_edits.h"
#include "tests/support/studies.h"

namespace lopa::test {
namespace {

Study site()
{
    return studyOf(R"('rules': {'cause_summation': 'each'},
        'receptors': [{'id': 's', 'levels': [{'id': 'many', 'tolerable': 1e-4, 'fatalities': 10}, {'id': 'one', 'tolerable': 1e-3, 'broadly_acceptable': 1e-5, 'fatalities': 1}]}],
        'scenarios': [{'number': 'a', 'node': 'N1', 'severity': {'s': 'one'}, 'exposed': ['Crew', 'crew'], 'causes': [{'frequency': 2e-4}, {'frequency': 3e-4}]},
                      {'number': 'b', 'node': 'N2', 'severity': {'s': 'one'}, 'exposed': ['Crew'], 'causes': [{'frequency': 1e-5}]},
                      {'number': 'c', 'node': 'N1', 'severity': {'s': 'many'}, 'causes': [{'frequency': 2e-4}]},
                      {'number': 'd', 'node': 'N1', 'severity': {'s': 'one'}, 'exposed': ['Crew'], 'causes': [{}]}])");
}

/// The scenarios that an edit sends back to draft.
QString demotedBy(const std::function<void(Draft&, const Study&)>& work)
{
    const Study before = exampleStudy();
    const Study after = edited(before, [&](Draft& draft) {
        work(draft, before);
        addSideEffects(draft, before, Results(before), "Engineer", {2027, 1, 1});
    });
    QStringList numbers;
    for (const Scenario& scenario : before.all<Scenario>()) {
        if (scenario.state != after.get<Scenario>(scenario.id).state) {
            numbers << scenario.number;
        }
    }
    return numbers.join(u' ');
}

} // namespace

TEST(Totals, AlwaysSumCausesAndCountWhatTheyLeaveOut)
{
    const Study study = site();
    const Totals totals = totalsOf(study, Results(study));
    EXPECT_THAT(totals.byLevel[1].frequency, Near(5.1e-4));
    EXPECT_EQ(totals.byLevel[1].leftOut, 1);
    EXPECT_THAT(totals.societal[0].frequency, Near(7.1e-4));
    EXPECT_THAT(totals.societal[1].frequency, Near(2e-4));
    ASSERT_EQ(totals.individual.size(), 1);
    EXPECT_THAT(totals.individual[0].frequency, Near(7.1e-4))
        << "the scenario that names no group counts too";
    EXPECT_EQ(totals.fatalWithNoGroup, 1);
    EXPECT_THAT(totalsBy(study, Results(study), &Scenario::node)[1].frequency, Near(5e-4));
}

TEST(Totals, RegionsAndDecades)
{
    const Study study = site();
    const auto region = [&study](const QString& number) {
        return regionOf(study, named<Scenario>(study, number), resultOf(study, number));
    };
    EXPECT_EQ(region("a"), Region::Alarp);
    EXPECT_EQ(region("b"), Region::BroadlyAcceptable);
    EXPECT_EQ(region("c"), Region::Unacceptable);
    EXPECT_EQ(region("d"), std::nullopt);
    EXPECT_EQ(decadeOf(3.17e-3), -2);
    EXPECT_EQ(decadeOf(3.16e-2), -2);
    EXPECT_EQ(decadeOf(3.17e-2), -1);
    const RiskMatrix matrix = riskMatrix(study, Results(study), named<Receptor>(study, "s").id, true);
    EXPECT_EQ(matrix.cells.at({named<Receptor>(study, "s").levels[1].id, -3}),
              IdList{named<Scenario>(study, "a").id});
    EXPECT_EQ(matrix.leftOut, 1);
}

TEST(Review, ImportanceAndBenefit)
{
    const Study study = exampleStudy();
    const Results results(study);
    const QList<Importance> ranked = rankedByImportance(study, results);
    EXPECT_EQ(study.get<Safeguard>(ranked.at(0).safeguard).tag, "RD-303") << "its scenario has a gap already";
    const Importance first =
        *std::ranges::find(ranked, named<Safeguard>(study, "PSV-203").id, &Importance::safeguard);

    ASSERT_EQ(first.lost.size(), 2);
    EXPECT_THAT(first.lost[1].second, Near(100));
    const Benefit benefit = benefitOf(study, results, named<Recommendation>(study, "R2"));
    EXPECT_THAT(benefit.gapAfter, Near(0.5));
    EXPECT_THAT(benefit.perCost, Near(49.5 / 45000));
    EXPECT_THAT(gapIfCredited(study, exclusionsOf(study).front()), Near(3));
}

TEST(Review, ACompletedRecommendationGivesTheGapThatItPromised)
{
    const Study before = exampleStudy();
    const Study after = edited(before, [&](Draft& draft) {
        completeAsSafeguard(draft, named<Recommendation>(before, "R3").id,
                            {"SIF-306", "Batch sets solid", SafeguardType::Sif, 1, {true, true, true}});
    });
    EXPECT_THAT(resultOf(after, "3.1").gap, Near(*resultOf(before, "3.1").gapAfterRecommendations));
    EXPECT_EQ(resultOf(after, "3.1").gapAfterRecommendations, resultOf(after, "3.1").gap);
    EXPECT_EQ(named<Scenario>(after, "3.5").consequence, "Batch sets solid");
    EXPECT_THAT(refusalOf([&] {
                    edited(after, [&](Draft& draft) {
                        completeAsSafeguard(draft, named<Recommendation>(after, "R3").id, {"SIF-307"});
                    });
                }),
                Says("has become SIF-306 already"));
}

TEST(Review, WhatAScenarioRestsOnReturnsItToDraft)
{
    EXPECT_EQ(demotedBy([](Draft& draft, const Study& study) {
                  enterFrequency(draft, causeAt(study, "1.3"), "0.2");
              }),
              "1.3");
    EXPECT_EQ(demotedBy([](Draft& draft, const Study& study) {
                  draft.edit<Safeguard>(named<Safeguard>(study, "PSV-203").id).pfd = 0.1;
              }),
              "2.1 2.3");
    EXPECT_EQ(demotedBy([](Draft& draft, const Study& study) {
                  draft.edit<Initiator>(named<Initiator>(study, "P-310").id).frequency = 1;
              }),
              "3.1 3.2");
    EXPECT_EQ(demotedBy([](Draft& draft, const Study& study) {
                  draft.edit<Receptor>(named<Receptor>(study, "safety").id).levels[1].tolerable = 1e-6;
              }),
              "2.1 3.1");
    EXPECT_EQ(demotedBy([](Draft& draft, const Study& study) {
                  draft.edit<Safeguard>(named<Safeguard>(study, "PSV-203").id).lastTested = {2027, 1, 1};
                  draft.edit<Scenario>(named<Scenario>(study, "2.1").id).number = "9";
              }),
              "");
}

TEST(Comparison, FollowsRecordsAcrossIdsRenumberingAndRenaming)
{
    const Study before = exampleStudy();
    const Study after = withPlainIds(edited(before, [&](Draft& draft) {
        removeRecords(draft, {Address::of(named<Scenario>(before, "2.3"))});
        renumberScenarios(draft);
        draft.edit<Safeguard>(named<Safeguard>(before, "CKV-206").id).tag = "NRV-1";
        enterFrequency(draft, causeAt(before, "2.2"), "0.01");
    }));
    const StudyComparison comparison = compareStudies(before, after);
    QStringList lines;
    for (const Difference& each : comparison.differences) {
        lines << each.field + u' ' + each.before.left(11) + u'>' + each.after;
    }
    EXPECT_EQ(lines, (QStringList{"Tag CKV-206>NRV-1", "Stated frequency /yr 0.1>0.01", "Number 2.4>2.3",
                                  " Number: 2.3>"}));
    EXPECT_EQ(movedScenarios(AssessedStudy::of(comparison.before, {}, {}).situation(),
                             AssessedStudy::of(after, {}, {}).situation())
                  .size(),
              2);
}

TEST(Comparison, TellsApartScenariosWithOneConsequence)
{
    const QString scenario = "{'number': '%1', 'consequence': 'Fire', 'causes': [{'frequency': %2}]}";
    const auto differences = compareStudies(studyOf("'scenarios': [" + scenario.arg("1", "1e-5") + ", " +
                                                    scenario.arg("2", "0.1") + "]"),
                                            studyOf("'scenarios': [" + scenario.arg("1", "0.1") + "]"))
                                 .differences;
    ASSERT_EQ(differences.size(), 2);
    EXPECT_EQ(differences[0].field, "Number");
}

TEST(Comparison, FindsEverySeededEditAndNothingElse)
{
    RandomEditor editor(11);
    Study study = exampleStudy();
    for (int i = 0; i < 250; ++i) {
        const Study before = study;
        editor.next(study).applyTo(study);
        ASSERT_TRUE(compareStudies(study, withPlainIds(study)).differences.empty()) << i;
        ASSERT_EQ(compareStudies(before, withPlainIds(study)).differences.empty(),
                  withPlainIds(before) == withPlainIds(study))
            << i;
    }
}

} // namespace lopa::test
