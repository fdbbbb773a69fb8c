#include "core/checks/finding_groups.h"
#include "core/edits/enabler_edits.h"
#include "core/edits/layer_syntax.h"
#include "core/edits/recommendation_edits.h"
#include "core/risk/working.h"
#include "core/study/follow_up.h"
#include "core/study/library_entry.h"
#include "tests/support/as_user.h"

namespace lopa::test {

TEST(Remedies, MendTheirFindings)
{
    EXPECT_EQ(wordsOn(afterRemedy({plant(failureOf("A"))}, Rule::FailedUnrepaired)), "Met");
    const Moment excluded = afterRemedy({plant({}, "'components': ['B']", "2e-4")}, Rule::SharedComponent);
    EXPECT_EQ(wordsOn(excluded), "Gap 5");
    EXPECT_THAT(named<Scenario>(excluded.study, "1").causes[0].layers[1].justification,
                Says("B is not independent"));
    const auto with = [](const QString& safeguard, const QString& layer, const QString& scenario) {
        return Moment{
            studyOf(QString("'devices': [{'name': 'D', 'lambda_du': 1e-4}], 'safeguards': [{'tag': 'A', "
                            "'test_interval_years': 1, %1}], 'scenarios': [{'number': '1', %3, 'causes': "
                            "[{'frequency': 0.1, 'layers': [{'tag': 'A', 'status': 'credited' %2}]}]}]")
                        .arg(safeguard, layer, scenario))};
    };
    const QString target = "'targets': {'safety': 1e-3}";
    EXPECT_EQ(wordsOn(afterRemedy(with("'pfd': 0.1", ", 'pfd': 0.01", target), Rule::LayerBelowOwn)),
              "Gap 10");
    EXPECT_EQ(wordsOn(afterRemedy(with("'pfd': 0.01, 'type': 'bpcs'", "", target), Rule::BpcsPfd)), "Gap 10");
    EXPECT_EQ(wordsOn(afterRemedy(with("'pfd': 0.01", "", target + ", 'severity': {'safety': '3'}"),
                                  Rule::TargetLenient)),
              "Gap 10");
    EXPECT_EQ(wordsOn(afterRemedy(with("'design': [{'device': 'D', 'lambda_du': 1e-6}]", "", target),
                                  Rule::SourceChanged)),
              "Gap 44");
    EXPECT_EQ(wordsOn(afterRemedy(
                  with("'pfd': 0.1", "",
                       "'targets': {'environment': 1e-3}, 'enablers': [{'kind': 'ignition', 'value': 0.1}]"),
                  Rule::IgnitionEnvironment)),
              "Gap 10");
}

TEST(FindingGroups, JoinWhatOneClaimRaises)
{
    const Moment now{studyOf(R"('safeguards': [{'tag': 'A', 'type': 'bpcs', 'pfd': 1e-4}], 'scenarios': [
        {'number': '1', 'targets': {'safety': 1}, 'causes': [{'frequency': 1, 'layers': [{'tag': 'A', 'status': 'credited'}]}]},
        {'number': '2', 'targets': {'safety': 1}, 'causes': [{'frequency': 1, 'layers': [{'tag': 'A', 'status': 'credited'}]}]}])")};
    FindingList errors = now.findings.all(now.study);
    errors.removeIf([](const Finding& each) { return !each.isOpenError(); });
    ASSERT_EQ(errors.size(), 4);
    const QList<FindingGroup> groups = groupedByCause(errors);
    ASSERT_EQ(groups.size(), 1);
    EXPECT_EQ(placesOf(now.study, groups[0]), "1, 2");
    EXPECT_EQ(messagesOf(groups[0]).size(), 2);
}

TEST(Recommendations, BecomeALayerThatIsUndecidedUntilAllIsAnswered)
{
    const Moment start{
        plant("'recommendations': [{'number': 'R', 'scenarios': ['1'], 'pfd': 0.1}]", {}, "1e-5")};
    const auto as = [&start](const NewSafeguard& made) {
        return wordsOn(start.after([&](Draft& draft) {
            completeAsSafeguard(draft, named<Recommendation>(start.study, "R").id, made);
        }));
    };
    EXPECT_EQ(as({"N", {}, SafeguardType::Mechanical, 1, {true, true, true}}), "Met");
    EXPECT_EQ(as({"N", {}, {}, 1, {true, true, true}}), "Gap 10");
    EXPECT_EQ(as({"N", {}, SafeguardType::Mechanical, {}, {true, true, true}}), "Gap 10");
    EXPECT_EQ(as({"N", {}, SafeguardType::Mechanical, 1, {true, std::nullopt, true}}), "Gap 10");
}

TEST(NewRecords, StartWithTheReceptorsThatTheyShouldActOn)
{
    const Study study = studyOf(
        "'safeguards': [{'tag': 'BUND', 'pfd': 0.01, 'receptors': ['environment']}], 'scenarios': "
        "[{'number': '1', 'targets': {'safety': 1, 'environment': 1}, 'causes': [{'frequency': 1}]}]");
    const ScenarioResult result =
        resultOf(edited(study,
                        [&](Draft& draft) {
                            enterLayer(draft, causeAt(study, "1"), Id::None, "BUND: credited");
                            enterEnabler(draft, causeAt(study, "1"), Id::None, "ignition 0.1");
                        }),
                 "1");
    EXPECT_THAT(result.receptors[0].gap, Near(0.1));
    EXPECT_THAT(result.receptors[1].gap, Near(0.01));
}

TEST(Library, AnEditedEntryIsCitedAsTheSites)
{
    const Moment start{plant({}, "'library': 'IPL-6'")};
    const auto& entry = named<LibraryEntry>(start.study, "IPL-6");
    const Moment changed =
        asUser(start, [&](Draft& draft) { draft.edit<LibraryEntry>(entry.id).mdtDays = {900}; });
    EXPECT_FALSE(pfdSourceText(start.study, named<Safeguard>(start.study, "A"), nullptr).contains("site"));
    EXPECT_THAT(pfdSourceText(changed.study, named<Safeguard>(changed.study, "A"), nullptr),
                Says("the site's figures"));
}

} // namespace lopa::test
