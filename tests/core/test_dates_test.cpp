#include "core/bypass/test_log.h"
#include "core/edits/reliability_edits.h"
#include "core/reliability/pfd_curve.h"
#include "core/schedule/due_dates.h"
#include "tests/support/as_user.h"

namespace lopa::test {

TEST(Intervals, NeverLowerAStatedPfdAndALongerOneStandsAsAnErrorUntilItIsAnswered)
{
    const Moment start{plant()};
    const auto dragged = [](const Moment& from, double years) {
        const auto& valve = named<Safeguard>(from.study, "A");
        return asUser(
            from, [&](Draft& draft) { moveAlongCurve(draft, from.results, valve.id, {valve, {}}, years); });
    };
    const auto pfdIn = [](const Moment& moment) { return named<Safeguard>(moment.study, "A").pfd; };
    EXPECT_EQ(pfdIn(dragged(start, 3)), 0.01);
    EXPECT_EQ(pfdIn(dragged(dragged(start, 3), 4)), 0.01);
    EXPECT_THAT(pfdIn(dragged(dragged(start, 3), 8)), Near(0.02));
    EXPECT_EQ(wordsOn(dragged(start, 8)), "Met");

    const Moment longer = typedIntoA(start, &Safeguard::testIntervalYears, "8");
    EXPECT_EQ(wordsOn(longer), "Met on paper; A is tested less often than its PFD assumes");
    EXPECT_THAT(wordsOn(typedIntoA(longer, &Safeguard::testIntervalYears, "7")), Says("on paper"));
    EXPECT_THAT(wordsOn(typedIntoA(longer, &Safeguard::description, "Relief valve")), Says("on paper"));
    EXPECT_THAT(wordsOn(typedIntoA(start, &Safeguard::testIntervalYears, "")), Says("on paper"));
    EXPECT_EQ(wordsOn(typedIntoA(longer, &Safeguard::testIntervalYears, "4")), "Met");
    EXPECT_EQ(wordsOn(typedIntoA(longer, &Safeguard::justification, "Pop tests at 8 years")), "Met");
    const Moment mended = afterRemedy(longer, Rule::IntervalLengthened);
    EXPECT_THAT(pfdIn(mended), Near(0.02));
    EXPECT_EQ(wordsOn(mended), "Met");
}

TEST(LastTests, AreRefusedInTheFutureAndCannotBeClearedWhileOverdue)
{
    EXPECT_THAT(refusalOf([] { typedIntoA({plant()}, &Safeguard::lastTested, "2062-03-01"); }),
                Says("still to come"));
    EXPECT_THAT(refusalOf([] { typedIntoA({plant(), at("2028-04-01")}, &Safeguard::lastTested, ""); }),
                Says("a blank would hide"));
    EXPECT_THAT(refusalOf([] { typedIntoA({plant(), at("2028-04-01")}, &Safeguard::testIntervalYears, ""); }),
                Says("a blank would hide"));
    EXPECT_EQ(refusalOf([] { typedIntoA({plant()}, &Safeguard::lastTested, "2027-02-11"); }), "");
}

TEST(TestLog, MovesOnlyTheDatesThatItsKindAndItsSubsystemCover)
{
    const Moment start{plant({}, "'design': [{'name': 'Sensor', 'pfd': 0.001}, {'name': 'Valve', 'pfd': "
                                 "0.001, 'test_interval_years': 1}]")};
    const auto logged = [](const Moment& from, TestKind kind, const char* subsystem) {
        LoggedTest test;
        test.safeguard = named<Safeguard>(from.study, "A").id;
        test.date = from.now.date();
        test.kind = kind;
        test.subsystem = subsystem;
        return from.after([&](Draft& draft) { logTest(draft, test, from.now); });
    };
    const auto dueIn = [](const Moment& moment) {
        return dueDate(moment.study, named<Safeguard>(moment.study, "A"));
    };
    EXPECT_EQ(dueIn(start), QDate(2025, 3, 1));
    EXPECT_EQ(dueIn(logged(start, TestKind::Inspection, "")), QDate(2025, 3, 1));
    EXPECT_EQ(logged(start, TestKind::Audit, "").study.list(Table::Populations).size(), 0);
    EXPECT_EQ(dueIn(logged(start, TestKind::ProofTest, "Sensor")), QDate(2025, 3, 1));
    const Moment stroked = logged(start, TestKind::ProofTest, "Valve");
    EXPECT_EQ(dueIn(stroked), QDate(2028, 2, 11));
    const Moment later{stroked.study, at("2028-02-01")};
    EXPECT_EQ(dueIn(logged(later, TestKind::ProofTest, "Valve")), QDate(2028, 3, 1));
    EXPECT_EQ(dueIn(logged(later, TestKind::ProofTest, "")), QDate(2029, 2, 1));
    EXPECT_THAT(refusalOf([&] { logged(start, TestKind::ProofTest, "Logic"); }), Says("no subsystem"));
}

TEST(TestLog, RefusesAnOpenFailureThatAPassOnRecordWouldCancel)
{
    const Moment passed{plant("'test_log': [{'date': '2027-02-01', 'tag': 'A', 'result': 'pass'}]")};
    LoggedTest test;
    test.safeguard = named<Safeguard>(passed.study, "A").id;
    test.date = QDate(2027, 1, 11);
    test.result = TestResult::Fail;
    test.correctiveAction = "Spare ordered";
    const auto refusal = [&] {
        return refusalOf([&] { passed.after([&](Draft& draft) { logTest(draft, test, passed.now); }); });
    };
    EXPECT_THAT(refusal(), Says("Check the date"));
    test.restored = test.date;
    EXPECT_EQ(refusal(), "");
}

} // namespace lopa::test
