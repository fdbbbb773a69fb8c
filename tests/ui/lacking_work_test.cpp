#include "core/change/trust.h"
#include "core/study/operations.h"
#include "core/study/proceedings.h"
#include "core/text/dates.h"
#include "db/io/file_io.h"
#include "db/store/backups.h"
#include "db/store/connection.h"
#include "db/study_files/shipped.h"
#include "db/study_files/study_files.h"
#include "tests/support/on_a_share.h"
#include "tests/support/sheets.h"
#include "ui/page/list_view.h"
#include "ui/paper/pdf_file.h"
#include "ui/report/permit.h"
#include "ui/report/report.h"
#include "ui/shell/workspace.h"

#include <QThread>

#include <future>

namespace lopa::test {
namespace {

void logFailure(Document& document)
{
    document.edit("Log a test", [](Draft& draft) {
        LoggedTest test;
        test.safeguard = named<Safeguard>(draft.study(), "PSV-203").id;
        test.date = siteNow().date();
        test.result = TestResult::Fail;
        draft.insert(test);
    });
}

} // namespace

/// The study has had the notes "One" and "Two", and a copy from between them has been put back.
class RolledBack : public OnAShare {
protected:
    void SetUp() override
    {
        OnAShare::SetUp();
        note("One");
        older = readBytes(path);
        note("Two");
        document().backUp();
        reopen();
        ASSERT_FALSE(warned());
        putBack();
    }

    void reopen()
    {
        start();
        window->open(path);
        settle();
    }
    void putBack()
    {
        start();
        write(path, older);
        reopen();
    }
    void workOn(int sessions)
    {
        for (int i = 0; i < sessions; ++i) {
            document().edit("Rename",
                            [&](Draft& draft) { draft.edit<Scenario>(scenario("1.1").id).node += "x"; });
            document().backUp();
        }
    }
    bool warned() { return labels().contains("This file lacks work"); }

    QByteArray older;
};

TEST_F(RolledBack, NothingRestsOnItUntilTheWorkIsMergedBack)
{
    EXPECT_THAT(refusalOf([this] { document().expectSoundFile(); }), Says("lacks work"));
    EXPECT_THAT(refusalOf([this] { document().issueRevision("B", "Review", "Manager"); }),
                Says("lacks work"));
    workOn(12);
    reopen();
    ASSERT_TRUE(warned());
    const QString backup = document().file().lacked.value(0).backup;
    clickButton("Get that work back…");
    clickButton("Merge");
    EXPECT_EQ(scenario("1.1").notes, "Two");
    EXPECT_FALSE(warned());
    EXPECT_NO_THROW(document().expectSoundFile());
    press("Ctrl+Z");
    EXPECT_EQ(scenario("1.1").notes, "Two") << "undoing it would lose the work with no word";
    workOn(12);
    EXPECT_TRUE(QFile::exists(backup));
}

TEST_F(RolledBack, GivesNoVerdictAndSaysSoOnPaper)
{
    press("Ctrl+B");
    clickTab("Ask");
    fill("Tag", "PSV-203");
    fill("Until, or for", "2 h");
    EXPECT_THAT(textOf("Verdict"), Says("lacks work"));
    const ReportSource source(document().file(), study().reportChoices());
    writeReport(folder.filePath("report.pdf"), source);
    writeSpecification(folder.filePath("specification.pdf"), source, {});
    writePdf(folder.filePath("limits.pdf"),
             paginate(limitsTableOf(document().situation(), document().file())));
    nextFile = folder.filePath("table.csv");
    exportGrid(grid("Affected scenarios"), window->dialogs());
    EXPECT_THAT(QString::fromUtf8(readBytes(folder.filePath("table.csv"))), Says("This file lacks work"));
    for (const char* name : {"report.pdf", "specification.pdf", "limits.pdf"}) {
        EXPECT_THAT(textOfPdf(folder.filePath(name)), Says("This file lacks work")) << name;
    }
    EXPECT_EQ(editionOf(document().file(), {}).text, "From a file that lacks work");

    nextAnswer = true;
    clickButton("It is not needed…");
    EXPECT_THAT(textOf("Verdict"), Says("Within limits"));
    EXPECT_FALSE(textOf("Verdict").contains("lacks work"));
    EXPECT_EQ(document().file().history.back().action, "Give up work that the file lacks");
    expectAllStored();
}

TEST_F(RolledBack, ACopySavedElsewhereLacksTheWorkUntilItIsMergedBack)
{
    document().moveTo(path = folder.filePath("copy.lopa"));
    EXPECT_TRUE(warned());
    expectAllStored();
    reopen();
    ASSERT_TRUE(warned());
    clickButton("Get that work back…");
    clickButton("Merge");
    EXPECT_EQ(scenario("1.1").notes, "Two");
    EXPECT_FALSE(warned());
    expectAllStored();
    reopen();
    EXPECT_FALSE(warned());
}

TEST_F(RolledBack, AfterAnEditItSaysSoOnAComputerWithNoBackup)
{
    EXPECT_TRUE(readBytes(path) == older) << "looking changes no byte";
    workOn(2);
    expectAllStored();
    EXPECT_EQ(std::ranges::count(document().file().history, QString(lackNoted), &HistoryEntry::action), 1);
    start();
    ASSERT_TRUE(QDir(backupFolder()).removeRecursively());
    window->open(path, true);
    settle();
    ASSERT_TRUE(warned());
    nextAnswer = true;
    clickButton("It is not needed…");
    EXPECT_THAT(statusLine(), Says("read-only"));

    reopen();
    clickButton("Get that work back…");
    EXPECT_THAT(statusLine(), Says("no backup with that work"));
    nextAnswer = true;
    clickButton("It is not needed…");
    EXPECT_FALSE(warned());
    reopen();
    EXPECT_FALSE(warned());
}

TEST_F(RolledBack, IsNoticedThoughACrashLeftHalfAnEditInIt)
{
    start();
    QByteArrayList crashed;
    {
        Connection connection(path, Connection::Access::Write);
        connection.run("PRAGMA cache_size = 1");
        connection.transaction([&] {
            connection.run("UPDATE library_entry SET note = hex(zeroblob(4000))");
            crashed = {readBytes(path), readBytes(path + "-journal")};
        });
    }
    write(path, crashed.front());
    write(path + "-journal", crashed.back());
    QStringList warnings;
    EXPECT_EQ(readStudyFile(path, warnings).lacked.size(), 1);
    EXPECT_TRUE(readBytes(path) == crashed.front());
}

TEST_F(RolledBack, IsNoticedWhileAnotherProgramIsInTheMiddleOfACommit)
{
    std::promise<void> locked;
    auto writer = std::async(std::launch::async, [&] {
        Connection connection(path, Connection::Access::Write);
        connection.run("BEGIN EXCLUSIVE");
        locked.set_value();
        QThread::msleep(300);
        connection.run("ROLLBACK");
    });
    locked.get_future().wait();
    EXPECT_EQ(backupsAheadOf(path).size(), 1);
    writer.get();
}

TEST_F(RolledBack, EachLossIsToldUntilItIsGivenUp)
{
    workOn(1);
    putBack();
    nextAnswer = false;
    clickButton("It is not needed…");
    for (int loss = 0; loss < 2; ++loss) {
        ASSERT_TRUE(warned()) << loss;
        nextAnswer = true;
        clickButton("It is not needed…");
    }
    EXPECT_FALSE(warned());
    reopen();
    EXPECT_FALSE(warned());
}

TEST_F(OnAShare, AnOlderCopyIsStillNoticedAfterItIsRenamedAndOpened)
{
    note("One");
    const QByteArray older = readBytes(path);
    note("Two");
    document().backUp();
    start();
    ASSERT_TRUE(QFile::remove(path));
    path = share + "/renamed.lopa";
    write(path, older);
    for (int opening = 0; opening < 2; ++opening) {
        start();
        window->open(path);
        settle();
        EXPECT_THAT(labels(), Says("This file lacks work")) << opening;
    }
}

TEST_F(OnAShare, AnOlderCopyOfFormat1IsNoticedButAnotherStudyInItsPlaceIsNot)
{
    const QByteArray older = readBytes(dataFile("format1/study.lopa"));
    start();
    write(path, older);
    window->open(path);
    EXPECT_EQ(backupsAheadOf(path).size(), 0);
    document().edit("Title", [](Draft& draft) { draft.edit<About>(draft.study().about().id).title = "New"; });
    document().backUp();
    start();
    write(path, older);
    EXPECT_EQ(backupsAheadOf(path).size(), 1);
    writeStudyFile(folder.filePath("another.lopa"), {exampleStudy()});
    write(path, readBytes(folder.filePath("another.lopa")));
    EXPECT_EQ(backupsAheadOf(path).size(), 0);
}

TEST_F(OnAShare, AReaderNoticesAnOlderCopyWithNoBackupToGoBy)
{
    note("One");
    const QByteArray older = readBytes(path);
    note("Two");
    const QByteArray newer = readBytes(path);
    start();
    ASSERT_TRUE(QDir(backupFolder()).removeRecursively());
    window->open(path, true);
    const auto warnsOf = [this](const QByteArray& bytes, int age) {
        write(path, bytes);
        setAge(path, age);
        document().checkFile();
        settle();
        return labels().contains("This file lacks work");
    };
    EXPECT_TRUE(warnsOf(older, 10));
    EXPECT_TRUE(warnsOf(older, 20)) << "nor is it forgotten at the next reading";
    EXPECT_FALSE(warnsOf(newer, 30));
}

TEST_F(OnAShare, AFileThatComesBackLacksWhatWasDoneInItsRescue)
{
    ASSERT_TRUE(QDir().rename(share, share + ".away"));
    note("Only in memory");
    EXPECT_THAT(doubtsAbout(document().file()).join(u' '), Says("lost touch"));
    document().backUp();
    document().moveTo(folder.filePath("rescue.lopa"));
    EXPECT_EQ(doubtsAbout(document().file()), QStringList());
    document().edit(
        "Later", [this](Draft& draft) { draft.edit<Scenario>(scenario("1.2").id).notes = "In the rescue"; });
    document().backUp();
    start();
    ASSERT_TRUE(QDir().rename(share + ".away", share));
    window->open(path);
    settle();
    for (int round = 0; round < 2 && labels().contains("This file lacks work"); ++round) {
        clickButton("Get that work back…");
        clickButton("Merge");
    }
    EXPECT_EQ(scenario("1.1").notes, "Only in memory");
    EXPECT_EQ(scenario("1.2").notes, "In the rescue");
    EXPECT_NO_THROW(document().expectSoundFile());
}

TEST_F(OnAShare, AnOlderCopyIsKnownToLackAFailureAsSoonAsThatIsLogged)
{
    const QByteArray older = readBytes(path);
    logFailure(document());
    settle();
    write(path, older);
    EXPECT_EQ(workLackedBy(path).size(), 1);
}

TEST_F(OnAShare, AMergeThatBringsARecordOfThePlantCannotBeUndone)
{
    const QString other = folder.filePath("other.lopa");
    ASSERT_TRUE(QFile::copy(path, other));
    {
        Document copy(other);
        logFailure(copy);
    }
    window->workspace()->showMerge(other);
    settle();
    EXPECT_THAT(labels(), Says("cannot be undone"));
    clickButton("Merge");
    press("Ctrl+Z");
    EXPECT_TRUE(document().plant().isOut(named<Safeguard>(study(), "PSV-203").id));
}

TEST_F(OnAShare, AMergeIsRefusedIfItsBackupFindsTheStudyTakenOver)
{
    logFailure(document());
    const Change change = document().lastChange();
    document().undo().undo();
    Document(path).breakLock();
    const Document taker(path);
    EXPECT_THAT(refusalOf([&] { document().merge(change, {}); }), Says("read-only"));
    EXPECT_TRUE(study() == taker.study());
}

TEST_F(OnAShare, WorkThatNeverReachedTheFileIsNoticedAndNothingIsApprovedMeanwhile)
{
    EXPECT_NO_THROW(document().expectSoundFile());
    ASSERT_TRUE(QDir().rename(share, share + ".away"));
    note("Only in memory");
    EXPECT_THAT(refusalOf([this] { document().expectSoundFile(); }), Says("not being saved"));
    document().backUp();
    start();
    ASSERT_TRUE(QDir().rename(share + ".away", share));
    window->open(path);
    settle();
    EXPECT_THAT(labels(), Says("This file lacks work"));
}

} // namespace lopa::test
