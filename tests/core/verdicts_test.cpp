#include "core/bypass/permit_terms.h"
#include "core/bypass/request_edits.h"
#include "core/reliability/pfd_curve.h"
#include "core/schedule/due_dates.h"
#include "core/study/follow_up.h"
#include "tests/support/as_user.h"
#include "tests/support/one_scenario.h"

namespace lopa::test {

TEST(Verdicts, RefuseABypassBesideAFailedLayerAndSayWhenNoneRemains)
{
    const Judgement beside = Moment{plant(failureOf("A"))}.bypass("B");
    EXPECT_THAT(grounds(beside), testing::ElementsAre("failed-layer", "open-error"));
    EXPECT_EQ(beside.verdict, Verdict::Refused);
    EXPECT_THAT(beside.scenarios[0].gapDuring, Near(100.0));
    EXPECT_EQ(Moment{plant(failureOf("A"))}.bypass("A").verdict, Verdict::NeedsAssessment);
    EXPECT_THAT(Moment{plant()}.bypass("C").cautions.join(u' '), Says("no layer remains"));
    const Moment strict{plant("'rules': {'last_layer_needs_assessment': true}")};
    EXPECT_THAT(grounds(strict.bypass("C")), testing::Contains("last-layer"));
    EXPECT_THAT(grounds(strict.bypass("A")), testing::IsEmpty());
    const Moment untested = typedIntoA({plant()}, &Safeguard::lastTested, "");
    EXPECT_THAT(untested.bypass("B").cautions.join(u' '), Says("on which it relies: A."));
}

TEST(Verdicts, AverageTheWorstWindowOfAllBypasses)
{
    const auto with = [](const char* start, const char* end) {
        return Moment{plant(recorded("bypass", "A", start, end, "closed"), {}, "1e-4")}.bypass(
            "B", "2027-03-01", "30 days");
    };
    const Judgement close = with("2026-10-01", "2026-10-09");
    EXPECT_THAT(close.scenarios[0].gapYearAverage, Near(1 + 9 * 30 / 365.0));
    EXPECT_THAT(close.scenarios[0].gapAverageAll, Near(1 + (9 * 30 + 99 * 8) / 365.0));
    EXPECT_THAT(grounds(close), testing::ElementsAre("over-average"));
    EXPECT_EQ(close.latest, at("2027-03-02T05:20"));
    // Only its last two days share a year with the whole request.
    EXPECT_THAT(with("2026-03-25", "2026-04-02").scenarios[0].gapAverageAll,
                Near(1 + (9 * 30 + 99 * 2) / 365.0));
    EXPECT_THAT(with("2027-12-01", "2027-12-09").scenarios[0].gapAverageAll,
                Near(*close.scenarios[0].gapAverageAll));
}

TEST(Verdicts, HoldADeferralToWhatTheDesignCanDo)
{
    const Moment now{plant({}, "'design': [{'lambda_du': 5.5e-7}]", "1e-4")};
    EXPECT_THAT(grounds(now.defer("A", "2028-04-24")), testing::IsEmpty());
    EXPECT_THAT(grounds(now.defer("A", "2028-04-25")), testing::ElementsAre("over-requirement"));
    EXPECT_EQ(now.defer("A", "2028-03-02").latest, at("2028-04-24"));
}

TEST(Permits, NeedMeasuresASecondPersonAndARestorationAndEndWithTheirApproval)
{
    const Moment start{plant()};
    Impairment request = start.bypassOf("A", "2027-02-11", "2 days");
    request.reason = "Seat leaks";
    const Moment asked = start.after([&](Draft& draft) { fileRequest(draft, request, "Shift lead"); });
    const Id id = asked.first().id;
    const auto approved = [&](const Approval& given) {
        return asked.after([&](Draft& draft) { approve(draft, asked.situation(), id, given); });
    };
    EXPECT_THAT(refusalOf([&] { approved({"Manager", "MOC-1"}); }), Says("compensating measures"));
    EXPECT_THAT(refusalOf([&] { approved({"shift  lead", "MOC-1", {}, "Watch"}); }), Says("someone else"));
    const Moment out = approved({"Manager", "MOC-1", {}, "Watch"});
    const auto stampAt = [id](const Moment& moment) {
        const auto& bypass = moment.study.get<Impairment>(id);
        return permitFaultOf(moment.situation(), bypass, judge(moment.situation(), bypass)).stamp;
    };
    EXPECT_EQ(out.first().number, "P-1");
    EXPECT_EQ(stampAt(out), "");
    EXPECT_EQ(stampAt(typedIntoA(out, &Safeguard::testIntervalYears, "1")), "NOT VALID")
        << "it is overdue now";
    EXPECT_EQ(stampAt({out.study, at("2027-02-13T00:01")}), "NOT VALID");
    EXPECT_EQ(stampAt(out.after([&](Draft& draft) {
                  recordAsHappened(draft, out.situation(),
                                   fileRequest(draft, out.bypassOf("P", "2027-02-10", "3 days"), "Fitter"));
              })),
              "NOT VALID");
    EXPECT_THAT(
        refusalOf([&] { out.after([&](Draft& draft) { closeImpairment(draft, id, out.now, out.now); }); }),
        Says("who put it back"));
}

TEST(Verdicts, CautionOfWhatChangesNoLimit)
{
    EXPECT_THAT(Moment{plant()}.bypass("B", "2028-03-02").cautions.join(u' '),
                Says("the test of A falls due on 2028-03-01"));
    EXPECT_THAT(Moment{plant()}.bypass("B", "2028-03-01").cautions, testing::IsEmpty());
    EXPECT_THAT(Moment{plant("'test_log': [{'date': '2027-01-01', 'tag': 'A', 'result': 'fail', 'restored': "
                             "'2027-01-31'}]")}
                    .bypass("B")
                    .cautions.join(u' '),
                Says("A was failed for 30 days"));
    EXPECT_THAT(Moment{plant("'rules': {'rules_off': [{'rule': 'shared-component'}]}", "'components': ['B']")}
                    .bypass("B")
                    .cautions.join(u' '),
                Says("switched off"));
    const Moment disputed{plant("'comments': [{'scenario': '1', 'text': 'A clash'}]")};
    EXPECT_THAT(disputed.bypass("B").cautions.join(u' '), Says("open comments on 1"));
}

TEST(Verdicts, NameUntestedLayersEvenBeforeAStudyHasAnyDate)
{
    const Moment first{studyFrom({.more = "X"})};
    ASSERT_FALSE(first.findings.plant().keepsDates());
    EXPECT_THAT(first.bypass("V").cautions.join(u' '),
                Says("No test is on record for these layers, on which it relies: X"));
}

} // namespace lopa::test
