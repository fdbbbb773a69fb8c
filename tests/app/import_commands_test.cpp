#include "db/io/file_io.h"
#include "db/io/zip_archive.h"
#include "tests/support/commands_test.h"
#include "tests/support/sheets.h"
#include <QRegularExpression>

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

TEST_F(Commands, AGuessIsNamedByItsKeyAndConfirmedByIt)
{
    write(folder.filePath("a.csv"), "Consequence,TMEL,Cause,IEF,Number of tanks\nFire,0.1,Leak,0.01,8\n");
    EXPECT_EQ(run("check a.csv"), 1);
    EXPECT_THAT(err, Says("--confirm unread:number-of-tanks"));
    EXPECT_EQ(run("check a.csv --confirm unread:number-of-tanks"), 0);
}

TEST_F(Commands, AWorkbookIsTheSameInAGermanLocale)
{
    ASSERT_EQ(QProcess::execute("localedef", {"-i", "de_DE", "-f", "UTF-8", folder.filePath("de_DE.UTF-8")}),
              0);
    environment.insert("LOCPATH", folder.path());
    environment.insert("LC_ALL", "de_DE.UTF-8");
    ASSERT_EQ(run("convert plant.json -o plant.xlsx"), 0);
    const QString sheet =
        ZipReader::Part(ZipReader(readBytes(folder.filePath("plant.xlsx"))), "xl/worksheets/sheet1.xml")
            .next();
    EXPECT_THAT(sheet, Says("<v>0.1</v>"));
    EXPECT_FALSE(sheet.contains(QRegularExpression(R"((<v>|=")\d+,\d)")));
}

} // namespace lopa::test
