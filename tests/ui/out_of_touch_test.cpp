#include "core/text/dates.h"
#include "db/io/file_io.h"
#include "db/study_files/study_files.h"
#include "tests/support/on_a_share.h"
#include "tests/support/sheets.h"

namespace lopa::test {

TEST_F(OnAShare, NoVerdictRestsOnWhatANewerFileHasReplacedOrOnARevision)
{
    document().issueRevision("B", "Review", "Manager");
    StudyFile newer = document().file();
    newer.history.append({siteNow(), "Operations", "Log a test", {}});
    writeStudyFile(folder.filePath("newer.lopa"), newer);
    write(path, readBytes(folder.filePath("newer.lopa")));
    document().checkFile();
    press("Ctrl+B");
    clickTab("Ask");
    fill("Tag", "PSV-203");
    fill("Until, or for", "2 h");
    EXPECT_THAT(textOf("Verdict"), Says("may have records that this window has not"));
    window->dialogs().askAboutUnsaved = [](const QString& /*question*/) { return Unsaved::Lose; };
    clickButton("Open it as it is now");
    settle();
    EXPECT_EQ(document().file().history.back().action, "Log a test");
    EXPECT_NO_THROW(document().expectSoundFile());
    EXPECT_THAT(refusalOf([this] { Document(path, true, "B").expectSoundFile(); }), Says("issued revision"));
}

TEST_F(OnAShare, AReaderThatLosesTheFileGivesNoVerdictUntilItIsBackAndMarksItsReport)
{
    start();
    window->open(path, true);
    ASSERT_TRUE(QDir().rename(share, share + ".away"));
    document().checkFile();
    settle();
    EXPECT_THAT(labels(), Says("as it last was"));
    EXPECT_THAT(refusalOf([this] { document().expectSoundFile(); }), Says("cannot be read"));
    nextFile = folder.filePath("report.pdf");
    press("Ctrl+P");
    finishJobs();
    EXPECT_THAT(textOfPdf(folder.filePath("report.pdf")), Says("lost touch with the study"));

    ASSERT_TRUE(QDir().rename(share + ".away", share));
    document().checkFile();
    EXPECT_NO_THROW(document().expectSoundFile());
    EXPECT_EQ(doubtsAbout(document().file()), QStringList());
}

} // namespace lopa::test
