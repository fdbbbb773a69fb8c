#include "core/analysis/importance.h"
#include "core/edits/scenario_edits.h"
#include "core/reliability/pfd_curve.h"
#include "core/risk/working.h"
#include "core/standing/statements.h"
#include "tests/support/as_user.h"

namespace lopa::test {

TEST(Standing, MetSaysWhatIsUnsettled)
{
    const Moment start{plant()};
    const Id first = named<Scenario>(start.study, "1").id;
    EXPECT_EQ(wordsOn(start.after([first](Draft& draft) {
                  draft.edit<Scenario>(first).causes.front().layers.at(1).auditable.reset();
              })),
              "Met; not confirmed: B");
    EXPECT_EQ(wordsOn(start.after([&](Draft& draft) {
                  draft.edit<Scenario>(first).successOf = named<Scenario>(start.study, "2").id;
              })),
              "Met; fewer or rarer causes than 2");
}

TEST(Standing, IsTheFirstThatApplies)
{
    EXPECT_EQ(wordsOn({plant()}), "Met");
    EXPECT_EQ(wordsOn({plant(failureOf("A"))}), "Met by design; gap 10 now: A failed");
    EXPECT_EQ(wordsOn({plant(failureOf("A"), {}, "1e-5")}), "Gap 10; gap 1000 now: A failed");
    EXPECT_EQ(wordsOn({plant(failureOf("A"), {}, "1")}), "Met on paper; gap 0.01 now: A failed");
    EXPECT_EQ(wordsOn({plant(failureOf("P"))}), "Met on paper; P failed");
    EXPECT_EQ(wordsOn({plant(failureOf("D"))}), "Met");
    EXPECT_EQ(wordsOn({plant(recorded("bypass", "B", "2027-02-10", "2027-02-12"))}),
              "Met; gap 1 now: B bypassed");
    EXPECT_EQ(wordsOn({plant({}, "'components': ['B']")}), "Met on paper; B is not independent");
    EXPECT_EQ(
        wordsOn({plant("'rules': {'rules_off': [{'rule': 'shared-component'}]}", "'components': ['B']")}),
        "Met; 1 error switched off");
}

TEST(Standing, GivesTheGapWithoutTheLayersInDoubt)
{
    const Moment now{plant({}, "'components': ['B']", "2e-4")};
    const Scenario& scenario = named<Scenario>(now.study, "1");
    const ScenarioStanding standing = standingOf(now.situation(), scenario);
    EXPECT_EQ(standing.doubtedLayers, IdList{scenario.causes[0].layers[1].id});
    EXPECT_THAT(standing.gapWithoutDoubted, Near(5.0));
}

TEST(Standing, OfOneReceptorIsNeverMetWhileAnotherHasAGap)
{
    const Moment now{studyOf("'scenarios': [{'number': '1', 'targets': {'safety': 1, 'environment': 0.01}, "
                             "'causes': [{'frequency': 0.1}]}]")};
    const Scenario& scenario = named<Scenario>(now.study, "1");
    const auto& receptors = now.results.of(scenario.id).receptors;
    EXPECT_EQ(receptorStatement(now.situation(), scenario, receptors[0]).text(), "Within this target only");
    EXPECT_EQ(receptorStatement(now.situation(), scenario, receptors[1]).text(), "Gap");
}

TEST(Independence, TwoOperatorLayersNeedTwoResponders)
{
    const auto with = [](const char* second) {
        return wordsOn({studyOf(
            QString(
                R"('safeguards': [{'tag': 'A', 'type': 'alarm', 'pfd': 0.1, 'responder': 'Board operator'}, {'tag': 'B', 'type': 'alarm', 'pfd': 0.1}],
        'scenarios': [{'number': '1', 'targets': {'safety': 1}, 'causes': [{'frequency': 1, 'layers': [
            {'tag': 'A', 'status': 'credited'}, {'tag': 'B', 'status': 'credited', 'responder': '%1'}]}]}])")
                .arg(second))});
    };
    EXPECT_EQ(with("Field operator"), "Met; not confirmed: A, B");
    EXPECT_THAT(with("board  operator"), Says("same operator"));
}

TEST(Figures, SayWhatTheyLeaveOut)
{
    const Moment now{studyOf(
        R"('rules': {'individual_limit': 1}, 'safeguards': [{'tag': 'S', 'type': 'sif', 'test_interval_years': 1, 'design': [{'pfd': 1e-4}, {'pfd': 1e-4}, {'pfd': 1e-4}]}],
        'scenarios': [
        {'number': '1', 'severity': {'safety': '3'}, 'causes': [{'description': 'Trip', 'frequency': 0.01, 'layers': [{'tag': 'S', 'status': 'credited'}]}]},
        {'number': '2', 'success_of': '1', 'severity': {'safety': '5'}, 'causes': [{'description': 'Trip', 'frequency': 0.01, 'layers': [{'tag': 'S', 'status': 'credited'}]}]},
        {'number': '3', 'exposed': ['Fitters'], 'severity': {'safety': '3'}, 'causes': [{'layers': [{'tag': 'S', 'status': 'credited'}]}]}])")};
    const auto& sif = named<Safeguard>(now.study, "S");
    const Requirement requirement = requirementOf(now.study, now.results, sif.id);
    EXPECT_THAT(requirement.demandPerYear, Near(0.01));
    EXPECT_THAT(requirementText(now.study, sif, requirement), Says("at least SIL 2"));
    EXPECT_EQ(statementOf(now.situation(), sif, requirement)->standing, Standing::Incomplete);
    const Total fitters = totalsOf(now.study, now.results).individual.at(0);
    EXPECT_EQ(frequencyText(fitters), "at least 3.0E-6");
    EXPECT_EQ(statementOf(now.situation(), fitters)->text(), "Not known");
}

TEST(Figures, OfPartOfASifHaveNoSil)
{
    EXPECT_EQ(achievedText({}, named<Safeguard>(plant({}, "'design': [{'pfd': 0.002}]"), "A"), {}),
              "2.0E-3, part of a SIF");
}

TEST(Importance, RanksByTheGapThatALossAddsInMetAndUnmetScenariosAlike)
{
    const Moment now{plant({}, {}, "1e-6")};
    const QList<Importance> ranked = rankedByImportance(now.study, now.results);
    EXPECT_EQ(ranked.at(0).safeguard, named<Safeguard>(now.study, "A").id);
    EXPECT_THAT(ranked.at(0).addedGap, Near(9900.0));
    EXPECT_EQ(ranked.at(2).safeguard, named<Safeguard>(now.study, "C").id);
}

TEST(Standing, FollowsAFailureThroughComponentsAndTellsOfADeferral)
{
    EXPECT_EQ(wordsOn({plant(failureOf("D"), "'components': ['d']")}), "Met by design; gap 10 now: A failed");
    const Moment sharing = Moment{plant(failureOf("D"), "'components': ['SIS-1']")}.after([](Draft& draft) {
        draft.edit<Safeguard>(named<Safeguard>(draft.study(), "D").id).components = {"SIS 1"};
    });
    EXPECT_EQ(wordsOn(sharing), "Met; A shares SIS-1 with D, which has failed");
    EXPECT_THAT(sharing.bypass("B").cautions.join(u' '), Says("A shares SIS-1 with D"));
    const Study deferred = plant(recorded("deferral", "P", "2027-06-30", "2027-12-01"));
    EXPECT_EQ(wordsOn({deferred}), "Met");
    EXPECT_EQ(wordsOn({deferred, at("2027-07-01")}),
              "Met; the test of P is deferred past its MDT, to 2027-12-01");
}

} // namespace lopa::test
