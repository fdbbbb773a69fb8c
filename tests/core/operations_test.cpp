#include "core/bypass/request_edits.h"
#include "core/bypass/requests.h"
#include "core/bypass/test_log.h"
#include "core/schedule/due_dates.h"
#include "core/schedule/schedule.h"
#include "core/study/reliability_data.h"
#include "core/text/dates.h"
#include "tests/support/moments.h"
#include "tests/support/studies.h"

namespace lopa::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

Moment requested(const Moment& before, const char* length)
{
    Impairment request = before.bypassOf("A", "2027-03-01T08:00", length);
    request.reason = "Seat leaks";
    request.measures = "Operator at the vent";
    return before.after([&](Draft& draft) { fileRequest(draft, request, "Operator"); });
}

} // namespace

TEST(Bypass, IsWithinLimitsUpToItsMostAndWeighsEachScenario)
{
    const Moment now{plant()};
    const Judgement judgement = now.bypass("A", "2027-03-01T08:00", "8 days");
    EXPECT_EQ(judgement.verdict, Verdict::WithinLimits);
    EXPECT_EQ(judgement.latest, at("2027-03-09T08:00"));
    ASSERT_EQ(judgement.scenarios.size(), 1);
    EXPECT_THAT(judgement.scenarios[0].gapDuring, Near(10.0));
    EXPECT_THAT(judgement.scenarios[0].gapYearAverage, Near((10 * 8 + 0.1 * 357) / 365));
    EXPECT_EQ(judgement.scenarios[0].remaining, "B");
    EXPECT_THAT(grounds(now.bypass("A", "2027-03-01T08:00", "192.01")), ElementsAre("over-most"));
    EXPECT_THAT(grounds(now.bypass("C")), ElementsAre("no-most"));
    EXPECT_THAT(grounds(now.bypass("D")), ElementsAre("not-assessed"));
    EXPECT_THAT(grounds(now.bypass("P")), ElementsAre("no-most"));
}

TEST(Bypass, SaysWhereItsLimitCameFrom)
{
    const auto limit = [](const QString& more, const QString& ofA) {
        return Moment{plant(more, ofA)}.bypass("A").limit;
    };
    EXPECT_EQ(limit({}, {}).source, LimitSource::Formula);
    EXPECT_EQ(limit({}, "'most_days': 5").source, LimitSource::Site);
    EXPECT_EQ(limit({}, "'most_days': 8, 'library': 'IPL-6'").source, LimitSource::Library);
    const Limit capped = limit("'rules': {'most_cap_hours': {'relief': 24}}", "'most_days': 5");
    EXPECT_EQ(capped.source, LimitSource::CodeCap);
    EXPECT_EQ(capped.days, 1);
    EXPECT_EQ(Moment{plant({}, "'mdt_basis': 'A fit'")}.defer("A", "2028-04-01").limit.source,
              LimitSource::Fit);
}

TEST(Bypass, IsRefusedOnlyWhileAnotherLayerOfItsScenarioIsOut)
{
    const auto beside = [](const char* tag, const char* start, const char* end, const char* status) {
        return Moment{plant(recorded("bypass", tag, start, end, status))}.bypass("A");
    };
    EXPECT_EQ(beside("B", "2027-03-01T09:59", "2027-03-02", "approved").verdict, Verdict::Refused);
    EXPECT_EQ(beside("B", "2027-03-01T10:00", "2027-03-02", "approved").verdict, Verdict::WithinLimits);
    EXPECT_EQ(beside("B", "2027-03-01T10:00", "2027-03-02", "approved").latest, at("2027-03-01T10:00"));
    EXPECT_EQ(beside("B", "2027-03-01", "2027-03-02", "requested").verdict, Verdict::WithinLimits);
    EXPECT_EQ(beside("C", "2027-03-01", "2027-03-02", "approved").verdict, Verdict::WithinLimits);
    EXPECT_EQ(beside("D", "2027-03-01", "2027-03-02", "approved").verdict, Verdict::WithinLimits);
    EXPECT_EQ(beside("B", "2027-01-01", "2027-01-02", "closed").verdict, Verdict::WithinLimits);
    // Past its end and not closed, it has no end.
    EXPECT_THAT(grounds(beside("B", "2027-01-01", "2027-01-02", "approved")),
                ElementsAre("simultaneous", "open-error"));
    EXPECT_FALSE(beside("B", "2027-01-01", "2027-01-02", "approved").latest.isValid());
}

TEST(Bypass, BesideOneOfItsOwnWithNoEndIsOverMost)
{
    const Moment endless{plant("'rules': {'bypasses_per_window': 2}, 'impairments': [{'kind': 'bypass', "
                               "'tag': 'A', 'start': '2027-03-01T07:00'}]")};
    EXPECT_THAT(grounds(endless.bypass("A")), ElementsAre("over-most", "over-average"));
    EXPECT_THAT(grounds(endless.bypass("A", "2027-02-20")), ElementsAre("over-average"));
}

TEST(Bypass, OfALoopThatIsAlsoAnInitiatorIsJudgedInBothRoles)
{
    const auto loop = [](const QString& target, const QString& impairments) {
        return Moment{studyOf(QString(R"(
            'initiators': [{'tag': 'L', 'frequency': 0.1}], 'safeguards': [{'tag': 'L', 'pfd': 0.1}, {'tag': 'B', 'pfd': 0.1}],
            'scenarios': [{'number': '1', 'targets': {'safety': 1}, 'causes': [{'frequency': 1, 'layers': [
                              {'tag': 'L', 'status': 'credited'}, {'tag': 'B', 'status': 'credited'}]}]},
                          {'number': '2', 'targets': {'safety': %1}, 'causes': [{'initiator': 'L'}]}],
            'impairments': [%2])")
                                  .arg(target, impairments))};
    };
    EXPECT_THAT(grounds(loop("1", "").bypass("L")), IsEmpty());
    EXPECT_THAT(grounds(loop("0.01", "").bypass("L")), ElementsAre("existing-gap"));
    const Moment out = loop("1", "{'kind': 'bypass', 'tag': 'L', 'initiator': 'L', 'start': "
                                 "'2027-03-01T07:00', 'end': '2027-03-01T12:00'}");
    EXPECT_THAT(grounds(out.bypass("B")), ElementsAre("simultaneous"));
    EXPECT_THAT(grounds(out.bypass("L", "2027-06-01")), ElementsAre("count"));
}

TEST(Bypass, OverlapsTheLastDayOfADeferralUntilTheTestIsDone)
{
    const Study study = plant(recorded("deferral", "A", "2027-02-01", "2027-03-01", "closed"));
    EXPECT_THAT(grounds(Moment{study}.bypass("B")), ElementsAre("other-impairment"));
    EXPECT_THAT(grounds(Moment{study, at("2027-03-01T07:00")}.bypass("B")), IsEmpty());
}

TEST(Bypass, IsCountedEitherWayWithinTheSitesWindow)
{
    const auto with = [](const QString& rules, const char* tag, const char* start) {
        return grounds(
            Moment{plant("'rules': {" + rules + "}, " + recorded("bypass", tag, start, start, "closed"))}
                .bypass("A"));
    };
    EXPECT_THAT(with({}, "A", "2026-03-01T08:01"), ElementsAre("count"));
    EXPECT_THAT(with({}, "A", "2026-03-01T08:00"), IsEmpty());
    EXPECT_THAT(with({}, "A", "2027-12-01"), ElementsAre("count"));
    EXPECT_THAT(with("'bypasses_per_window': 2", "A", "2027-01-01"), IsEmpty());
    EXPECT_THAT(with("'count_window': 'test_interval'", "A", "2024-01-01"), ElementsAre("count"));
    EXPECT_THAT(with({}, "B", "2027-01-01"), IsEmpty());
    EXPECT_THAT(with("'one_bypass_per_scenario': true", "B", "2027-01-01"), ElementsAre("scenario-count"));
}

TEST(Bypass, NeedsAssessmentIfTheLopaIsUnsoundOrAStatedMostHidesTheRisk)
{
    const Moment generous{plant({}, "'most_days': 60", "1e-4")};
    EXPECT_THAT(grounds(generous.bypass("A", "2027-03-01", "9 days")), ElementsAre("over-average"));
    const QDateTime latest = generous.bypass("A", "2027-03-01").latest;
    EXPECT_EQ(latest, at("2027-03-09T02:40"));
    EXPECT_THAT(
        grounds(judge(generous.situation(), bypassRequest(generous.study, equipmentByTag(generous.study, "A"),
                                                          at("2027-03-01"), latest))),
        IsEmpty());
    EXPECT_THAT(grounds(Moment{plant({}, {}, "1e-5")}.bypass("A")), ElementsAre("existing-gap"));
    EXPECT_THAT(grounds(Moment{plant({}, "'components': ['B']")}.bypass("B")), ElementsAre("open-error"));
    EXPECT_THAT(grounds(Moment{plant(recorded("deferral", "A", "2027-02-20", "2027-03-01"))}.bypass("B")),
                ElementsAre("other-impairment"));
}

TEST(Deferral, RunsFromTheDueDateToItsMdt)
{
    const Moment now{plant()};
    EXPECT_THAT(grounds(now.defer("A", "2028-08-28")), IsEmpty());
    EXPECT_THAT(grounds(now.defer("A", "2028-08-29")), ElementsAre("over-mdt"));
    EXPECT_EQ(now.defer("P", "2027-07-01").latest, at("2027-07-30"));
    EXPECT_THAT(grounds(now.defer("B", "2028-01-01")), ElementsAre("no-mdt", "no-due-date"));
    EXPECT_THAT(refusalOf([&] { now.defer("A", "2028-02-29"); }), Says("2028-03-01"));
    EXPECT_THAT(
        grounds(Moment{plant(recorded("bypass", "B", "2028-03-10", "2028-03-11"))}.defer("A", "2028-04-01")),
        ElementsAre("other-impairment"));
    const QString lastTime = recorded("deferral", "A", "2024-02-01", "2024-03-01", "closed");
    EXPECT_THAT(grounds(Moment{plant(lastTime)}.defer("A", "2028-04-01")), IsEmpty());
    EXPECT_THAT(grounds(Moment{plant(lastTime + ", 'rules': {'intervals_per_deferral': 2}")}.defer(
                    "A", "2028-04-01")),
                ElementsAre("count"));
    EXPECT_EQ(afterInterval({2027, 1, 31}, 1.0 / 12), QDate(2027, 2, 28));
    EXPECT_EQ(afterInterval({2027, 1, 1}, 0.1), QDate(2027, 2, 6));
}

TEST(Impairments, ApprovalJudgesAfreshAndAsksForWhatTheVerdictNeeds)
{
    const auto approval = [](const Moment& now, const Approval& given) {
        return refusalOf([&] {
            now.after([&](Draft& draft) {
                approve(draft, now.situation(), now.study.list(Table::Impairments).ids().front(), given);
            });
        });
    };
    const Moment brief = requested({plant()}, "2");
    EXPECT_EQ(approval(brief, {"Manager", "MOC-1"}), "");
    EXPECT_THAT(approval(brief, {" ", "MOC-1"}), Says("approver"));
    EXPECT_THAT(approval(requested({plant()}, "9 days"), {"Manager", "MOC-1"}), Says("risk assessment"));
    EXPECT_EQ(approval(requested({plant()}, "9 days"), {"Manager", "MOC-1", "RA-7"}), "");
    const Moment overtaken =
        brief.after([&](Draft& draft) { draft.insert(brief.bypassOf("B", "2027-03-01", "24")); })
            .after([](Draft& draft) {
                draft.edit<Impairment>(draft.study().list(Table::Impairments).ids().back()).status =
                    ImpairmentStatus::Approved;
            });
    EXPECT_THAT(approval(overtaken, {"Manager", "MOC-1", "RA-7"}), Says("cannot be approved"));
    EXPECT_THAT(approval({brief.study, at("2027-04-01")}, {"Manager", "MOC-1"}), Says("has passed"));
}

TEST(Impairments, AnExtensionIsJudgedWholeAndAnOverrunIsABreach)
{
    const Moment asked = requested({plant()}, "7 days");
    const Id id = asked.first().id;
    const Moment out = asked.after(
        [&](Draft& draft) { approve(draft, asked.situation(), id, {"Manager", "MOC-1"}); }, "2027-03-07");
    EXPECT_THAT(refusalOf([&] {
                    out.after([&](Draft& draft) {
                        extend(draft, out.situation(), id, at("2027-03-10"), {"Manager", "MOC-1"});
                    });
                }),
                Says("risk assessment"));
    EXPECT_EQ(out.after([&](Draft& draft) {
                     extend(draft, out.situation(), id, at("2027-03-09"), {"Manager", "MOC-1"});
                 })
                  .first()
                  .end,
              at("2027-03-09"));
    EXPECT_FALSE(out.after([&](Draft& draft) {
                        closeImpairment(draft, id, at("2027-03-06"), out.now, {"Fitter", true});
                    })
                     .first()
                     .breach);
    EXPECT_TRUE(out.after([&](Draft& draft) {
                       closeImpairment(draft, id, at("2027-03-09"), at("2027-03-09"), {"Fitter", true});
                   })
                    .first()
                    .breach);
    EXPECT_THAT(refusalOf([&] {
                    out.after([&](Draft& draft) { closeImpairment(draft, id, at("2027-03-08"), out.now); });
                }),
                Says("still to come"));
}

TEST(Impairments, WhatHappenedIsRecordedWhateverTheVerdictAndStaysABreach)
{
    const Moment asked = requested(
        {plant(recorded("bypass", "B", "2027-03-01", "2027-03-05", "closed")), at("2027-03-02")}, "30 days");
    const Id id = asked.study.list(Table::Impairments).ids().back();
    const Moment out = asked.after([&](Draft& draft) { recordAsHappened(draft, asked.situation(), id); });
    EXPECT_EQ(stateText(out.study.get<Impairment>(id), out.now), "In force, breach");
    EXPECT_THAT(out.study.get<Impairment>(id).basis, Says("Refused"));
    EXPECT_THAT(refusalOf([&] {
                    out.after([&](Draft& draft) {
                        withdraw(draft, id, ImpairmentStatus::Cancelled, "Oops", out.now);
                    });
                }),
                Says("breach"));
    EXPECT_TRUE(
        out.after([&](Draft& draft) { closeImpairment(draft, id, out.now, out.now, {"Fitter", true}); })
            .study.get<Impairment>(id)
            .breach);
}

TEST(TestLog, MovesTheDueDateClosesTheDeferralAndFeedsTheFit)
{
    const Moment deferred{plant(recorded("deferral", "A", "2028-03-01", "2028-06-01")), at("2028-05-02")};
    LoggedTest test;
    test.safeguard = equipmentByTag(deferred.study, "A");
    test.date = QDate(2028, 5, 1);
    test.result = TestResult::Fail;
    const auto log = [&](Draft& draft) { logTest(draft, test, deferred.now); };
    EXPECT_THAT(refusalOf([&] { deferred.after(log); }), Says("corrective action"));
    test.correctiveAction = "Spring replaced";
    const Moment tested = deferred.after(log);
    EXPECT_EQ(dueDate(tested.study, named<Safeguard>(tested.study, "A")), QDate(2032, 5, 1));
    EXPECT_EQ(tested.first().status, ImpairmentStatus::Closed);
    EXPECT_FALSE(tested.first().breach);
    // The retest after the repair does not hide the failure.
    test.result = TestResult::Pass;
    const std::vector<TestRecord> records = named<Population>(tested.after(log).study, "A").records;
    ASSERT_EQ(records.size(), 1);
    EXPECT_EQ(records[0].since, QDate(2024, 3, 1));
    EXPECT_EQ(records[0].failed, 1);
    test.date = QDate(2020, 1, 1);
    EXPECT_EQ(named<Safeguard>(tested.after(log).study, "A").lastTested, QDate(2028, 5, 1));
}

TEST(Bypass, TwoEndToEndAreJudgedAsOne)
{
    const Moment now{
        plant("'rules': {'bypasses_per_window': 2}, " + recorded("bypass", "A", "2027-03-01", "2027-03-08"))};
    EXPECT_THAT(grounds(now.bypass("A", "2027-03-08", "1 day")), IsEmpty());
    EXPECT_THAT(grounds(now.bypass("A", "2027-03-08", "2 days")), ElementsAre("over-most"));
    EXPECT_THAT(grounds(now.bypass("A", "2027-03-09", "2 days")), IsEmpty());
    EXPECT_EQ(now.bypass("B", "2027-03-02").scenarios[0].remaining, "no layer");
}

TEST(Bypass, OnceBegunItCannotBeCancelledAndALateApprovalIsABreach)
{
    const Moment begun{plant(recorded("bypass", "A", "2027-03-01", "2027-03-08")), at("2027-03-20")};
    EXPECT_THAT(refusalOf([&] {
                    begun.after([&](Draft& draft) {
                        withdraw(draft, begun.first().id, ImpairmentStatus::Cancelled, "No need", begun.now);
                    });
                }),
                Says("only be closed"));
    const Moment late = requested({plant(), at("2027-03-02")}, "3 days");
    EXPECT_TRUE(late.after([&](Draft& draft) {
                        approve(draft, late.situation(), late.first().id, {"Manager", "MOC-1"});
                    })
                    .first()
                    .breach);
}

TEST(Deferral, OfALaterTestDoesNotCoverThisOneAndALastTestToComeIsNoBasis)
{
    const Moment now{plant(recorded("deferral", "P", "2028-06-30", "2028-07-15")), at("2027-09-01")};
    EXPECT_TRUE(testDueOf(now.study, now.findings.plant(), now.study.all<Initiator>().front())
                    .overdue(now.now.date()));
    EXPECT_THAT(grounds(Moment{plant(), at("2026-01-01")}.defer("P", "2027-07-10")),
                ElementsAre("no-due-date", "open-error"));
}

} // namespace lopa::test
