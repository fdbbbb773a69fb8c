#include "core/text/error.h"
#include "core/work/memo.h"
#include "core/work/parallel.h"
#include "core/work/read_ahead.h"
#include "tests/support/studies.h"

namespace lopa::test {

TEST(InParallel, DoesEachOnceAndThrowsTheFirstFailure)
{
    std::vector<int> done(10000);
    inParallel(std::ssize(done), [&done](qsizetype i) { ++done[i]; });
    EXPECT_THAT(done, testing::Each(1));
    const auto failing = [](qsizetype i) {
        if (i >= 5053) {
            throw Error(QString::number(i));
        }
    };
    for (int round = 0; round < 50; ++round) {
        EXPECT_EQ(refusalOf([&] { inParallel(std::ssize(done), failing); }), "5053");
    }
}

TEST(InParallel, NestsAndServesSeveralThreadsAtOnce)
{
    const auto sumOfLoops = [] {
        std::atomic<qsizetype> sum = 0;
        inParallel(20, [&sum](qsizetype) { inParallel(1000, [&sum](qsizetype i) { sum += i; }); }, 1);
        return sum.load();
    };
    auto other = std::async(std::launch::async, sumOfLoops);
    EXPECT_EQ(sumOfLoops(), 20 * 499500);
    EXPECT_EQ(other.get(), 20 * 499500);
}

TEST(InParallel, GathersEachResultOnce)
{
    for (const qsizetype count : {0, 1, 128, 129, 10001}) {
        std::map<qsizetype, qsizetype> squares;
        gatherInParallel(
            count, [](qsizetype i) { return i * i; },
            [&](qsizetype i, qsizetype square) { squares[i] += square; });
        EXPECT_EQ(std::ssize(squares), count);
        EXPECT_TRUE(std::ranges::all_of(
            squares, [](const auto& each) { return each.second == each.first * each.first; }));
    }
}

TEST(Memoised, NeverGivesAnotherNumbersAnswer)
{
    constexpr auto negated = [](double number) { return -number; };
    for (int i = 0; i < 10000; ++i) {
        ASSERT_EQ(memoised<negated>(i % 3000 * 0.1), i % 3000 * -0.1);
    }
}

TEST(ReadAhead, GivesThePiecesInOrderAndThenTheFailure)
{
    ReadAhead<int> counting([next = 0]() mutable -> std::optional<int> {
        if (next == 100) {
            throw Error("No more.");
        }
        return next++;
    });
    for (int i = 0; i < 100; ++i) {
        ASSERT_EQ(counting.take(), i);
    }
    EXPECT_EQ(refusalOf([&] { counting.take(); }), "No more.");
    EXPECT_EQ(counting.take(), std::nullopt);
}

TEST(ReadAhead, StaysOnlyALittleAheadAndStopsWhenDropped)
{
    int made = 0;
    {
        ReadAhead<int> endless([&made] { return std::optional(++made); });
        EXPECT_EQ(endless.take(), 1);
    }
    EXPECT_LT(made, 10);
}

} // namespace lopa::test
