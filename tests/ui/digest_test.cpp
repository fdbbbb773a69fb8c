#include "db/formats/json/revisions.h"
#include "db/io/file_io.h"
#include "db/store/backups.h"
#include "db/store/connection.h"
#include "db/study_files/study_files.h"
#include "tests/support/on_a_share.h"
#include "tests/support/sheets.h"
#include "ui/report/report.h"

namespace lopa::test {

TEST_F(OnAShare, AChangeFromOutsideIsSaidUntilItIsAccepted)
{
    press("Ctrl+W");
    Connection(path, Connection::Access::Write).run("UPDATE safeguard SET pfd = 0.001 WHERE tag = 'SIF-204'");
    window->open(path);
    settle();
    EXPECT_THAT(labels(), Says("changed outside the program"));
    clickButton("Compare with the last backup");
    EXPECT_THAT(textOf("What changed"), Says("SIF-204"));
    note("An edit does not hide it");
    EXPECT_TRUE(readDatabase(path).changedOutside);
    EXPECT_THAT(refusalOf([this] { document().issueRevision("B", "Review", "Plant manager"); }),
                Says("accept it"));
    writeStudyFile(folder.filePath("copy.lopa"), document().file());
    EXPECT_TRUE(readDatabase(folder.filePath("copy.lopa")).changedOutside);
    EXPECT_THAT(refusalOf([this] { document().expectSoundFile(); }), Says("accept it"));
    writeStudyFile(folder.filePath("copy.json"), document().file());
    EXPECT_THAT(QString::fromUtf8(readBytes(folder.filePath("copy.json"))),
                Says("changed outside the program"));
    EXPECT_EQ(editionOf(document().file(), {}).text, "Changed outside the program");
    nextAnswer = true;
    clickButton("Accept it as it is…");
    EXPECT_FALSE(labels().contains("changed outside the program"));
    expectAllStored();

    window->open(folder.filePath("copy.json"));
    document().moveTo(folder.filePath("again.lopa"));
    ASSERT_TRUE(document().file().changedOutside);
    document().acceptOutsideChanges();
    writeStudyFile(folder.filePath("accepted.json"), document().file());
    EXPECT_FALSE(Document(folder.filePath("accepted.json")).file().changedOutside);
}

TEST_F(OnAShare, TheDigestSeesEveryKindOfChangeAndNoOddText)
{
    note(QString("half a pair ") + QChar(0xD83D) + " \uFEFF");
    document().issueRevision("B", "Review", "Plant manager");
    EXPECT_FALSE(readDatabase(path).changedOutside);
    const QByteArray sound = readBytes(path);
    start();
    for (const char* change :
         {"UPDATE cause SET frequency = frequency * 1.0000001 WHERE frequency = 0.2",
          "UPDATE layer SET status = 'credited' WHERE status = 'excluded'", "DELETE FROM layer_receptors",
          "UPDATE layer SET position = -position", "DELETE FROM plant_event WHERE kind = 'demand'",
          "UPDATE history SET author = 'Other'",
          "UPDATE revision SET snapshot = replace(snapshot, '0.05', '0.01')"}) {
        write(path, sound);
        Connection(path, Connection::Access::Write).run(change);
        EXPECT_TRUE(readDatabase(path).changedOutside) << change;
    }
}

TEST_F(OnAShare, ARevisionsDigestIsOnItsReportInAnyFormat)
{
    document().issueRevision("B", "Review", "Plant manager");
    const QString digest = document().file().revisions.back().digest();
    writeStudyFile(folder.filePath("a.json"), document().file());
    QStringList warnings;
    const StudyFile issued = revisionOf(readStudyFile(folder.filePath("a.json"), warnings), "B");
    writeReport(folder.filePath("a.pdf"), {issued, {}});
    EXPECT_THAT(textOfPdf(folder.filePath("a.pdf")), Says("Digest " + digest));
    note("Changed");
    document().issueRevision("C", "Review", "Plant manager");
    EXPECT_NE(document().file().revisions.back().digest(), digest);
}

} // namespace lopa::test
