#include "core/text/dates.h"
#include "db/store/connection.h"
#include "db/study_files/shipped.h"
#include "db/study_files/study_files.h"
#include "tests/support/commands_test.h"

namespace lopa::test {

TEST_F(Commands, BypassAndDeferAnswerAlikeInEveryTimeZone)
{
    // The clocks of the last two go forward during the bypass.
    for (const char* zone : {"UTC0", "CET-1CEST,M3.5.0,M10.5.0/3", "GMT0BST,M3.5.0/1,M10.5.0"}) {
        environment.insert("TZ", zone);
        ASSERT_EQ(run("bypass plant.json PSV-203 --start 2027-03-28T02:30 --hours 193 --today 2027-03-01 "
                      "--format json"),
                  1);
        EXPECT_EQ(json()["latest"].toString(), "2027-04-05T02:30");
        EXPECT_EQ(json()["reasons"][0]["rule"].toString(), "over-most");
    }
    EXPECT_EQ(run("defer plant.json PSV-203 --until 2028-01-01 --today 2027-03-01"), 1);
    EXPECT_THAT(out, Says("no last test"));
}

TEST_F(Commands, BypassAndDeferNameBadInput)
{
    for (const auto& [arguments, named] : QList<std::pair<QString, QString>>{
             {"bypass plant.json XV-9 --hours 2", "XV-9"},
             {"bypass plant.json PSV-203 --start 01/03/2027 --hours 2", "01/03/2027"},
             {"bypass plant.json PSV-203 --start 2027-03-02 --end 2027-03-01", "2027-03-01"},
             {"bypass plant.json PSV-203 --hours 0", "--hours"},
             {"bypass plant.json PSV-203", "--hours"},
             {"defer plant.json PSV-203 --until 1.6.2028", "1.6.2028"}}) {
        EXPECT_EQ(run(arguments), 2);
        EXPECT_THAT(err, Says(named));
    }
}

TEST_F(Commands, NoVerdictRestsOnAFileThatWasChangedOutside)
{
    const QString request = "bypass plant.lopa PSV-203 --hours 2 --today 2027-03-01";
    ASSERT_EQ(run("convert plant.json -o plant.lopa"), 0);
    EXPECT_NE(run(request), 2);
    Connection(folder.filePath("plant.lopa"), Connection::Access::Write)
        .run("UPDATE cause SET frequency = 1e-9");
    for (const QString& each : {request, QString("defer plant.lopa PSV-203 --until 2028-01-01")}) {
        EXPECT_EQ(run(each), 2);
        EXPECT_THAT(err, Says("accept it"));
        EXPECT_EQ(out, "");
    }
}

TEST_F(Commands, NoVerdictRestsOnAnOlderCopyUnlessItWasPutThereOnPurpose)
{
    const QString request = "bypass plant.lopa PSV-203 --hours 2 --today 2027-03-01";
    StudyFile file{exampleStudy()};
    writeStudyFile(folder.filePath("older.lopa"), file);
    file.history.append({siteNow(), "Operations", "Log a test", {}});
    writeStudyFile(folder.filePath("newer.lopa"), file);
    ASSERT_EQ(run("convert newer.lopa -o plant.lopa"), 0);
    ASSERT_EQ(run("convert older.lopa -o plant.lopa --force"), 0);
    EXPECT_NE(run(request), 2);
    EXPECT_EQ(err, "");

    // The second time backs up the newer one, and then something else replaces it.
    for (int round = 0; round < 2; ++round) {
        ASSERT_EQ(run("convert newer.lopa -o plant.lopa --force"), 0);
    }
    ASSERT_TRUE(QFile::remove(folder.filePath("plant.lopa")) &&
                QFile::copy(folder.filePath("older.lopa"), folder.filePath("plant.lopa")));
    EXPECT_EQ(run(request), 2);
    EXPECT_THAT(err, Says("get that work back"));
    EXPECT_EQ(run("calc plant.lopa"), 0);
    EXPECT_THAT(err, Says("lacks work"));

    for (const char* copying :
         {"convert plant.lopa -o copy.lopa", "convert plant.lopa -o copy.json",
          "convert copy.json -o again.lopa", "merge older.lopa older.lopa plant.lopa -o theirs.lopa",
          "merge older.lopa plant.lopa older.lopa -o ours.lopa"}) {
        ASSERT_EQ(run(copying), 0) << err.toStdString();
        EXPECT_EQ(run(QString(request).replace("plant.lopa", QString(copying).section(u' ', -1))), 2)
            << copying;
        EXPECT_THAT(err, Says("up to “Log a test” by Operations"));
    }
    ASSERT_EQ(run("calc copy.json --format json"), 0);
    EXPECT_THAT(json()["file_doubts"][0].toString(), Says("lacks work"));
    EXPECT_EQ(run("merge newer.lopa copy.lopa newer.lopa -o whole.lopa"), 2);
    EXPECT_THAT(err, Says("cannot be the base"));
    ASSERT_EQ(run("merge older.lopa copy.lopa newer.lopa -o whole.lopa"), 0);
    EXPECT_NE(run(QString(request).replace("plant.lopa", "whole.lopa")), 2);
    EXPECT_EQ(err, "");
}

TEST_F(Commands, MergingOrExportingDoesNotHideAChangeFromOutside)
{
    ASSERT_EQ(run("convert plant.json -o base.lopa"), 0);
    ASSERT_TRUE(QFile::copy(folder.filePath("base.lopa"), folder.filePath("changed.lopa")));
    Connection(folder.filePath("changed.lopa"), Connection::Access::Write)
        .run("UPDATE safeguard SET pfd = 0.001 WHERE tag = 'PSV-203'");
    for (const QString copies : {"changed.lopa base.lopa", "base.lopa changed.lopa"}) {
        ASSERT_EQ(run("merge base.lopa " + copies + " -o merged.lopa --force"), 0);
        EXPECT_EQ(run("bypass merged.lopa PSV-203 --hours 2 --today 2027-03-01"), 2);
        EXPECT_THAT(err, Says("changed outside the program"));
    }
    ASSERT_EQ(run("convert changed.lopa -o changed.json"), 0);
    ASSERT_EQ(run("convert changed.json -o back.lopa"), 0);
    for (const QString name : {"changed.json", "back.lopa"}) {
        EXPECT_EQ(run("bypass " + name + " PSV-203 --hours 2 --today 2027-03-01"), 2);
        EXPECT_THAT(err, Says("changed outside the program"));
    }
}

TEST_F(Commands, ReportTakesTheChoicesOfTheWindow)
{
    ASSERT_EQ(run("report plant.json -o r.pdf --preset worksheets --with findings --status not_met --paper "
                  "letter --confidentiality Secret"),
              0);
    const QString text = textOfPdf(folder.filePath("r.pdf"));
    EXPECT_THAT(text, Says("Secret"));
    EXPECT_THAT(text, Says("1 Findings"));
    EXPECT_FALSE(text.contains("Contents"));
    EXPECT_THAT(outputOf("pdfinfo", {folder.filePath("r.pdf")}), Says("letter"));
    EXPECT_EQ(run("report plant.json -o s.pdf --node Nowhere"), 2);
    EXPECT_THAT(err, Says("Nowhere"));
    EXPECT_EQ(run("report plant.json -o s.pdf --without index"), 2);
    EXPECT_THAT(err, Says("sources"));
}

TEST_F(Commands, OneChannelIsJudgedAndASpecificationWritten)
{
    const QString ask = "bypass plant.json SIF-202 --hours 4 --format json --subsystem ";
    run(ask + "\"pressure transmitters\" --as removed");
    EXPECT_THAT(json()["scenarios"][0]["remaining"].toString(), Says("SIF-202 with a channel out"));
    EXPECT_EQ(run(ask + "Nothing --as removed"), 2);
    EXPECT_THAT(err, Says("It has: Pressure transmitters, Logic solver, Inlet valve"));
    EXPECT_EQ(run(ask + "\"Inlet valve\" --as tripped"), 2);
    EXPECT_EQ(run(ask + "\"Inlet valve\""), 2);

    EXPECT_EQ(run("srs plant.json PSV-203 -o a.pdf"), 2);
    EXPECT_EQ(run("srs plant.json -o a.docx"), 0);
    EXPECT_EQ(run("srs plant.json SIF-202 -o a.pdf"), 0);
    EXPECT_THAT(textOfPdf(folder.filePath("a.pdf")),
                testing::AllOf(Says("72 barg"), testing::Not(Says("SIF-103"))));
}

TEST_F(Commands, TakeInALogAndAnswerAManagersQuestions)
{
    write(folder.filePath("log.csv"),
          "date,tag,kind\n2024-01-01,XV-9,occurred\n2024-01-01,LIC-101,occurred\n");
    EXPECT_EQ(run("events plant.json log.csv -o a.lopa"), 2);
    EXPECT_THAT(err, Says("XV-9"));
    ASSERT_EQ(run("events plant.json log.csv -o a.lopa --skip-unknown"), 0);
    ASSERT_EQ(run("events a.lopa log.csv -o b.lopa --skip-unknown --format json"), 0);
    EXPECT_EQ(json()["already_there"].toInt(), 1);
    ASSERT_EQ(run("evidence b.lopa --format json"), 0);
    EXPECT_EQ(json()["initiators"][0]["events"].toInt(), 2);
    ASSERT_EQ(run("evidence b.lopa --today 2020-01-01"), 0);
    EXPECT_THAT(err, Says("LIC-101 is dated 2024-01-01"));
    ASSERT_EQ(run("margins b.lopa --format json"), 0);
    EXPECT_EQ(json()["scenarios"][2]["rests_on"].toString(), "PVV-104");
    ASSERT_EQ(run("actions b.lopa --format json"), 0);
    EXPECT_EQ(json()["plan"]["cost"].toDouble(), 63000);
    EXPECT_EQ(json()["recommendations"][3]["verdict"].toString(), "disproportionate");
}

} // namespace lopa::test
