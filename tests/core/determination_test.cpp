#include "core/edits/determination_edits.h"
#include "core/edits/minutes.h"
#include "core/edits/recommendation_edits.h"
#include "core/edits/removal.h"
#include "core/edits/review_edits.h"
#include "core/edits/scenario_edits.h"
#include "core/risk/determination.h"
#include "core/risk/requirement.h"
#include "core/study/follow_up.h"
#include "core/study/proceedings.h"
#include "core/study/review.h"
#include "tests/support/moments.h"

namespace lopa::test {
namespace {

/// It needs an RRF of 200 from S.
Study vessel(const QString& ofSif, const QString& more = {})
{
    return studyOf(QString("'safeguards': [{'tag': 'S', 'type': 'sif', %1}], 'scenarios': [{'number': '1', "
                           "'targets': {'safety': 1e-5}, 'causes': [{'frequency': 0.002, 'layers': [{'tag': "
                           "'S', 'status': 'credited'}]}]}] %2")
                       .arg(ofSif, more));
}

QString headlineOf(const Study& study)
{
    return needsText(needsOf(study, Results(study), named<Scenario>(study, "1")));
}

} // namespace

TEST(Determination, TheHeadlineIsTheSifsOwnRequirement)
{
    EXPECT_EQ(headlineOf(vessel("'pfd': 0.1")), "S needs SIL 2 (RRF 200); it has RRF 10");
    EXPECT_EQ(headlineOf(vessel("'to_be_determined': true, 'pfd': 1e-3")),
              "S needs SIL 2 (RRF 200); it is to be determined");
    const Study unprotected = edited(vessel("'pfd': 0.1"), [](Draft& draft) {
        draft.editNested<Cause>(addCause(draft, named<Scenario>(draft.study(), "1").id)).frequency = 1e-4;
    });
    EXPECT_EQ(headlineOf(unprotected),
              "S cannot close the gap; it does not protect every cause. One more layer needs SIL 1 (RRF 30)");
}

TEST(Determination, CountsAsOneWithNoErrorUntilItsRequirementIsAdopted)
{
    const Moment open{vessel("'to_be_determined': true")};
    EXPECT_THAT(resultOf(open.study, "1").gap, Near(200));
    EXPECT_EQ(open.findings.openCount(Gravity::Error), 0);
    const Id sif = named<Safeguard>(open.study, "S").id;
    const Moment adopted = open.after([&](Draft& draft) { adoptRequiredPfd(draft, open.results, sif); });
    EXPECT_THAT(resultOf(adopted.study, "1").gap, Near(1));
    EXPECT_EQ(std::ranges::count(adopted.findings.of(sif), Rule::SifUnverified, &Finding::rule), 1);
    EXPECT_THAT(refusalOf([&] {
                    adopted.after([&](Draft& draft) { adoptRequiredPfd(draft, adopted.results, sif); });
                }),
                Says("has its PFD already"));
    EXPECT_EQ(adoptablePfd(1 / 150.0), 0.00666);
    EXPECT_EQ(adoptablePfd(0.1 * 0.1 * 0.1), 0.001);
    EXPECT_EQ(adoptablePfd(0.0099999), 0.00999);
}

TEST(Determination, AnImprovementReplacesAPfdAndAddsNoLayer)
{
    const auto with = [](const QString& recommendations) {
        return vessel("'pfd': 0.1", ", 'recommendations': [" + recommendations + u']');
    };
    const QString upgrade = "{'number': '%1', 'scenarios': ['1'], 'improves': 'S', 'pfd': %2}";
    const Study study = with(upgrade.arg("R", "0.01"));
    EXPECT_THAT(resultOf(study, "1").gapAfterRecommendations, Near(2));
    EXPECT_THAT(resultOf(with(upgrade.arg("R", "0.5")), "1").gapAfterRecommendations, Near(20));
    EXPECT_THAT(resultOf(with(upgrade.arg("R", "0.01") + u',' + upgrade.arg("Q", "0.02")), "1")
                    .gapAfterRecommendations,
                Near(2));
    const Id id = named<Recommendation>(study, "R").id;
    EXPECT_THAT(
        resultOf(edited(study, [&](Draft& draft) { completeImprovement(draft, id, "Second valve fitted"); }),
                 "1")
            .gap,
        Near(2));
    const Study without = edited(
        study, [&](Draft& draft) { removeRecords(draft, {Address::of(named<Safeguard>(study, "S"))}); });
    EXPECT_THAT(resultOf(without, "1").gapAfterRecommendations, Near(200))
        << "it must not turn into a new layer";
}

TEST(Minutes, OutliveAWhatIfThoughTheirScenarioDoesNot)
{
    const Study stored =
        vessel("'pfd': 0.1", ", 'recommendations': [{'number': 'R1', 'scenarios': ['1'], 'pfd': 0.1}]");
    const Study tried = edited(stored, [&](Draft& draft) {
        auto& old = draft.edit<Recommendation>(named<Recommendation>(stored, "R1").id);
        old.owner = "Fitter";
        old.pfd = 1e-4;
        const Id added = addScenario(draft).top;
        recommend(draft, added, "Look at the drain");
        Comment comment;
        comment.scenario = added;
        comment.text = "Is this real?";
        draft.insert(comment);
    });
    const Study kept = edited(stored, [&](Draft& draft) { keepMinutes(draft, tried); });
    EXPECT_EQ(kept.list(Table::Scenarios).size(), 1);
    EXPECT_EQ(named<Recommendation>(kept, "R1").owner, "Fitter");
    EXPECT_EQ(named<Recommendation>(kept, "R1").pfd, 0.1);
    EXPECT_EQ(named<Recommendation>(kept, "R2").text, "Look at the drain");
    EXPECT_THAT(recordAt<ParkedItem>(kept, 0).text, Says("Is this real?"));
}

} // namespace lopa::test
