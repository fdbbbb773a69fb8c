#include "tests/support/commands_test.h"
#include "tests/support/sheets.h"

namespace lopa::test {

TEST_F(Commands, EveryCommandTakesASheetAndEndsWithASummary)
{
    write(folder.filePath("odd.tsv"),
          "Consequence\tGoal\tCause\tIEF\tIPL\tCredits\nFire\t1e-3\tLeak\t1\tPSV-1\t1\n");
    const QString options = " --map Goal=target --credits log";
    ASSERT_EQ(run("calc odd.tsv --format json" + options), 0);
    EXPECT_THAT(json()["scenarios"][0]["gap"].toDouble(), Near(100.0));
    EXPECT_THAT(err, Says("Read: 1 row"));
    EXPECT_EQ(run("bypass odd.tsv PSV-1 --hours 2" + options), 1);
    EXPECT_EQ(run("report odd.tsv -o odd.pdf" + options), 0);
    ASSERT_EQ(run("convert odd.tsv --into plant.json -o both.lopa" + options), 0);
    ASSERT_EQ(run("calc both.lopa --format json"), 0);
    EXPECT_EQ(json()["scenarios"].toArray().size(), 13);
    ASSERT_EQ(run("calc odd.tsv --map Goal=severity"), 0);
    EXPECT_THAT(err, Says("--credits"));
    EXPECT_THAT(err, Says("--severity"));
    EXPECT_EQ(run("calc odd.tsv --map Goal=aim"), 2);
    EXPECT_THAT(err, Says("target"));
    EXPECT_EQ(run("calc \"" + dataFile("worksheets/by-kind.xlsx") + "\" --sheet Other"), 2);
    EXPECT_THAT(err, Says("has: Sheet"));
}

} // namespace lopa::test
