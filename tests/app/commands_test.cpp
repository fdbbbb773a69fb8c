#include "tests/support/commands_test.h"
#include "db/formats/json/study_json.h"
#include "db/io/file_io.h"
#include "db/study_files/shipped.h"
#include "db/study_files/study_files.h"
#include "tests/support/studies.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace lopa::test {

TEST_F(Commands, CalcPrintsATableOrJsonAndExitsZeroDespiteGaps)
{
    ASSERT_EQ(run("calc plant.json"), 0);
    EXPECT_THAT(out, Says("SIF-204 needs SIL 2 (RRF 500)"));
    ASSERT_EQ(run("calc plant.json --format json --today 2027-01-01"), 0);
    EXPECT_EQ(err, "");
    const QJsonValue first = json()["scenarios"][0];
    EXPECT_EQ(first["governing"].toString(), "safety");
    EXPECT_THAT(first["receptors"]["safety"]["causes"][1].toDouble(), Near(2.5e-4));
    EXPECT_THAT(first["gap_after_recommendations"].toDouble(), Near(0.75));
    EXPECT_TRUE(json()["scenarios"][11]["gap"].isNull());
    EXPECT_THAT(json()["safeguards"][1]["required_pfd"].toDouble(), Near(1.0 / 150));
}

TEST_F(Commands, ConvertLosesNothingAndReplacesOnlyWhenForced)
{
    ASSERT_EQ(run("convert plant.json -o plant.lopa"), 0);
    ASSERT_EQ(run("convert plant.lopa -o again.json"), 0);
    EXPECT_TRUE(readBytes(folder.filePath("again.json")) == readBytes(folder.filePath("plant.json")));
    EXPECT_EQ(run("convert plant.json -o plant.lopa"), 2);
    EXPECT_THAT(err, Says("--force"));
    EXPECT_EQ(run("convert plant.json -o plant.lopa --force"), 0);
    EXPECT_EQ(run("convert plant.json -o plant.json --force"), 2);
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden),
              (QStringList{"again.json", "plant.json", "plant.lopa"}));
}

TEST_F(Commands, LibraryFindsByIdOrByWords)
{
    ASSERT_EQ(run("library ipl-1 --format json"), 0);
    EXPECT_EQ(json()["entries"][0]["id"].toString(), "IPL-1");
    ASSERT_EQ(run("library psv pilot"), 0);
    EXPECT_THAT(out,
                testing::AllOf(Says("IPL-8"), testing::Not(Says("IPL-6")), Says("permission and citation")));
}

TEST_F(Commands, CheckExitsOneOnlyForAnOpenError)
{
    EXPECT_EQ(run("check plant.json --format json"), 1);
    EXPECT_THAT(out, testing::AllOf(Says(R"("rule": "sif-short")"), Says(R"("waived": true)")));
    write(folder.filePath("warned.json"),
          jsonOf("'scenarios': [{'number': '1', 'targets': {'safety': 0.1}, 'causes': [{'frequency': 1}]}]"));
    EXPECT_EQ(run("check warned.json"), 0);
    EXPECT_THAT(out, Says("gap-no-action"));
    ASSERT_EQ(run("excluded plant.json --format json"), 0);
    EXPECT_THAT(json()["excluded"][0]["gap_if_credited"].toDouble(), Near(3));
}

TEST_F(Commands, RevisionsSurviveConversionAndAreCompared)
{
    const Study issued = exampleStudy();
    const Study now = edited(issued, [&](Draft& draft) {
        draft.edit<Safeguard>(named<Safeguard>(issued, "CKV-206").id).pfd = 0.5;
    });
    const Revision revision{
        "A", "First issue", "Plant manager", "Scribe", {{2021, 6, 1}, {9, 0}, Qt::UTC}, studyJson({issued})};
    writeStudyFile(folder.filePath("now.lopa"), {now, {}, {revision}});
    ASSERT_EQ(run("convert now.lopa -o now.json"), 0);
    ASSERT_EQ(run("convert now.json -o again.lopa"), 0);
    EXPECT_EQ(readDatabase(folder.filePath("again.lopa")).revisions, QList<Revision>{revision});

    EXPECT_EQ(run("diff plant.json again.lopa --new-revision A"), 0);
    EXPECT_EQ(run("diff now.json now.lopa --old-revision A --format json"), 1);
    EXPECT_EQ(json()["changes"].toArray().size(), 1);
    EXPECT_THAT(json()["scenarios"][0]["new"]["gap"].toDouble(), Near(5));
    run("check now.lopa --today 2026-06-02");
    EXPECT_THAT(out, Says("revalidation-due"));
    ASSERT_EQ(run("report now.lopa --revision A -o a.pdf"), 0);
    EXPECT_THAT(textOfPdf(folder.filePath("a.pdf")), testing::AllOf(Says("Revision A"), Says("8 met")));
    EXPECT_EQ(run("calc now.lopa --revision B"), 2);
    EXPECT_EQ(run("convert now.lopa --revision A -o issued.lopa"), 0);
    EXPECT_THAT(err, Says("no test, failure or bypass since"));
}

TEST_F(Commands, FitProposesAnMdtOrSaysWhyNot)
{
    // With two ages the curve passes through both shares: hazards of ln(10/9) at 1 and ln(10/6) at 2.
    write(folder.filePath("tests.csv"), "age,tested,failed\n1,1000,100\n2,1000,400\n");
    ASSERT_EQ(run("fit tests.csv --pfd 12,5% --interval 1 --format json"), 0);
    EXPECT_NEAR(json()["shape"].toDouble(), std::log2(std::log(0.6) / std::log(0.9)), 1e-5);
    EXPECT_NEAR(json()["limit_age"].toDouble(), 2, 1e-5);
    EXPECT_THAT(json()["proposed_mdt"].toDouble(), testing::AllOf(testing::Gt(0.9), testing::Lt(1)));
    write(folder.filePath("tests.csv"), "age,tested,failed\n1,10,0\n2,10,0\n");
    EXPECT_EQ(run("fit tests.csv --pfd 0.1 --interval 1"), 2);
    EXPECT_THAT(err, Says("tests.csv: There are no failures"));
}

TEST_F(Commands, ReportNeedsNoDisplay)
{
    ASSERT_EQ(run("report plant.json -o plant.pdf"), 0);
    EXPECT_EQ(err, "");
    EXPECT_THAT(textOfPdf(folder.filePath("plant.pdf")), Says("Gas blows by into V-202"));
}

TEST_F(Commands, BadUsageOrInputExitsTwoAndSaysWhy)
{
    write(folder.filePath("bad.json"), jsonOf("'safeguards': [{'tag': 'V', 'pfd': 2}]"));
    const QList<std::pair<QString, QString>> cases{
        {"calc bad.json", "bad.json: safeguards[0] (V).pfd: 2 is out of range"},
        {"calc absent.lopa", "absent.lopa"},
        {"calc", "STUDY"},
        {"calc plant.json --format xml", "xml"},
        {"calc plant.json --today 1/2/27", "--today"},
        {"calk plant.json", "calk"},
        {"convert plant.json -o plant.txt", "must end in .lopa, .json"},
        {"report plant.json -o nowhere/a.pdf", "a.pdf"},
        {"", "no display"}};
    for (const auto& [arguments, words] : cases) {
        EXPECT_EQ(run(arguments), 2) << arguments.toStdString();
        EXPECT_THAT(err, Says(words));
    }
}

TEST_F(Commands, MergeExitsWithOneOnAClashAndWritesNothingForAnotherStudy)
{
    const auto copy = [this](const QString& name, double pfd) {
        const Study study = exampleStudy();
        writeStudyFile(folder.filePath(name), {edited(study, [&](Draft& draft) {
                           draft.edit<Safeguard>(named<Safeguard>(study, "PSV-203").id).pfd = pfd;
                       })});
    };
    copy("a.lopa", 0.02);
    copy("b.json", 0.03);
    EXPECT_EQ(run("merge plant.json plant.json b.json -o clean.json"), 0);
    EXPECT_EQ(run("merge plant.json a.lopa b.json -o out.lopa --format json"), 1);
    EXPECT_EQ(json()["clashes"][0]["theirs"].toString(), "0.03");
    EXPECT_EQ(run("merge plant.json a.lopa b.json -o b.json --force"), 2);
    write(folder.filePath("jetty.json"), jsonOf("'study': {'title': 'Jetty'}"));
    EXPECT_EQ(run("merge plant.json a.lopa jetty.json -o none.lopa"), 2);
    EXPECT_THAT(err, Says("jetty.json: It belongs to another study, “Jetty”"));
    EXPECT_FALSE(QFile::exists(folder.filePath("none.lopa")));
    EXPECT_EQ(run("action-sheet plant.json -o actions.xlsx"), 0);
    EXPECT_EQ(run("action-sheet plant.json actions.xlsx -o back.json"), 0);
    EXPECT_EQ(run("diff plant.json back.json"), 0);
}

TEST_F(Commands, ForceBacksUpTheStudyThatItReplaces)
{
    write(folder.filePath("blank.json"), jsonOf("'scenarios': []"));
    for (const QString name : {"kept.lopa", "kept.json"}) {
        ASSERT_EQ(run("convert plant.json -o " + name), 0);
        ASSERT_EQ(run("convert blank.json --force -o " + name), 0);
        ASSERT_EQ(run("backups --format json " + name), 0);
        ASSERT_EQ(run(QString(R"(diff plant.json "%1")").arg(json()["backups"][0]["path"].toString())), 0)
            << out.toStdString();
    }
}

} // namespace lopa::test
