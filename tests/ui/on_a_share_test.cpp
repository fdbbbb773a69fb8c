#include "core/study/operations.h"
#include "core/text/dates.h"
#include "db/io/author.h"
#include "db/io/file_io.h"
#include "db/store/backups.h"
#include "db/store/connection.h"
#include "db/store/database_reader.h"
#include "db/store/database_writer.h"
#include "db/store/journal.h"
#include "db/store/study_lock.h"
#include "db/study_files/shipped.h"
#include "db/study_files/study_files.h"
#include "tests/support/on_a_share.h"
#include "tests/support/random_edits.h"
#include "tests/support/sheets.h"

#include <QLineEdit>
#include <QPlainTextEdit>
#include <sqlite3.h>

namespace lopa::test {

TEST_F(OnAShare, AFileThatIsTouchedOrPutBackAsItWasGoesOnBeingSaved)
{
    note("One");
    setAge(path, -90);
    note("Two");
    const QByteArray same = readBytes(path);
    write(path + ".sync", same);
    ASSERT_TRUE(QFile::remove(path) && QFile::rename(path + ".sync", path));
    note("Three");
    EXPECT_EQ(state(), Storage::State::Writing);
    expectAllStored();
}

TEST_F(OnAShare, ACopyWithAsManyEditsOfItsOwnIsNotWrittenTo)
{
    const QString other = folder.filePath("other.lopa");
    ASSERT_TRUE(QFile::copy(path, other));
    note("Ours");
    {
        Document theirs(other);
        theirs.edit("Note", [&](Draft& draft) { draft.edit<Scenario>(scenario("1.1").id).notes = "Them"; });
    }
    const QByteArray theirs = readBytes(other);
    ASSERT_EQ(theirs.left(100), readBytes(path).left(100));
    const QDateTime time = QFileInfo(path).lastModified();
    write(path, theirs);
    // Even with the same time, which only the check within the transaction can see through.
    QFile replaced(path);
    ASSERT_TRUE(replaced.open(QIODevice::ReadWrite) &&
                replaced.setFileTime(time, QFile::FileModificationTime));
    replaced.close();
    note("More");
    EXPECT_EQ(state(), Storage::State::Failed);
    EXPECT_TRUE(readBytes(path) == theirs);
}

TEST_F(OnAShare, WorkDoneWhileTheFolderIsAwayIsSavedWhenItIsBack)
{
    ASSERT_TRUE(QDir().rename(share, share + " away"));
    RandomEditor editor(3);
    for (int i = 0; i < 40; ++i) {
        document().apply(editor.next(study()));
        if (i % 5 == 0) {
            document().undo().undo();
        }
    }
    document().issueRevision("B", "While away", "Plant manager");
    settle();
    EXPECT_THAT(labels(), Says("Saving goes on when it is back"));
    ASSERT_TRUE(QDir().rename(share + " away", share));
    EXPECT_TRUE(QTest::qWaitFor([this] { return state() == Storage::State::Writing; }, 60000));
    EXPECT_FALSE(labels().contains("not being saved"));
    expectAllStored();
}

TEST_F(OnAShare, ALockThatCouldNotBeRemovedDoesNotRefuseItsOwnProgram)
{
    ASSERT_TRUE(QDir().rename(share, share + " away"));
    start();
    ASSERT_TRUE(QDir().rename(share + " away", share));
    ASSERT_TRUE(QFile::exists(path + ".lock"));
    window->open(path);
    EXPECT_EQ(state(), Storage::State::Writing);
}

TEST_F(OnAShare, AnotherComputersLockIsNamedAndTakenOver)
{
    start();
    write(path + ".lock", "4242\nlopa\nCONTROL-2\nm\nb\nShift supervisor\n2026-01-05 07:30\nt/1\n");
    window->open(path);
    settle();
    EXPECT_THAT(labels(), Says("by Shift supervisor on CONTROL-2, since 2026-01-05 07:30"));
    nextAnswer = false;
    clickButton("Take it over…");
    EXPECT_EQ(state(), Storage::State::ReadOnly);
    nextAnswer = true;
    clickButton("Take it over…");
    note("Mine now");
    expectAllStored();
    EXPECT_THAT(StudyLock(path).refusal(), Says(authorName()));
}

TEST_F(OnAShare, AnEmptyLockClearsItselfOnceItIsOld)
{
    start();
    write(path + ".lock", {});
    EXPECT_FALSE(StudyLock(path).held());
    setAge(path + ".lock", 60);
    EXPECT_TRUE(StudyLock(path).held());
}

TEST_F(OnAShare, AHolderThatIsTakenOverStopsWritingAndLosesNothing)
{
    const auto takeOver = [this] {
        Document(path).breakLock();
        return std::make_unique<Document>(path);
    };
    note("Saved");
    auto taker = takeOver();
    ASSERT_TRUE(taker->editable());
    document().checkFile();
    EXPECT_EQ(state(), Storage::State::ReadOnly);
    EXPECT_FALSE(document().undo().canUndo());
    taker.reset();
    document().checkFile();
    settle();
    clickButton("Edit it here");

    taker = takeOver();
    const QByteArray before = readBytes(path);
    note("Typed before it knew");
    EXPECT_EQ(state(), Storage::State::Failed);
    EXPECT_TRUE(readBytes(path) == before);
    EXPECT_EQ(named<Scenario>(readDatabase(listBackups(path).front().path).study, "1.1").notes,
              "Typed before it knew");
    start();
    EXPECT_FALSE(StudyLock(path).held()) << "closing it removed the new holder's lock";
}

TEST_F(OnAShare, HalfAnEditIsNeverBackedUpOrLeftBehindEvenThroughALink)
{
    const Study whole = study();
    start();
    // A cache of one page makes SQLite write to the file before the commit, and a copy of that is a crash.
    const QString crashed = folder.filePath("crashed.lopa");
    const QString link = folder.filePath("link.lopa");
    {
        Connection writer(path, Connection::Access::Write);
        writer.single("PRAGMA cache_size = 1");
        writer.transaction([&] {
            writer.run("UPDATE cause SET frequency = 1e-9");
            writer.run("UPDATE library_entry SET note = printf('%.4000c', 'x')");
            ASSERT_TRUE(copyWithJournal(path, crashed));
        });
    }
    ASSERT_TRUE(readBytes(crashed).contains("xxxxxxxx"));
    std::error_code noLinks;
    std::filesystem::create_symlink(QFileInfo(crashed).filesystemFilePath(),
                                    QFileInfo(link).filesystemFilePath(), noLinks);
    const QString used = noLinks ? crashed : link;
    EXPECT_TRUE(readDatabase(used).study == whole);
    writeStudyFile(used, {blankStudy()});
    const Backup kept = listBackups(crashed).value(0);
    EXPECT_FALSE(QFile::exists(journalOf(kept.path)) || QFile::exists(journalOf(crashed)));
    EXPECT_TRUE(readDatabase(kept.path).study == whole);
    EXPECT_EQ(readDatabase(crashed).study.list(Table::Scenarios).size(), 0);
}

TEST_F(OnAShare, AReplacementThatFailsLeavesTheOldJournal)
{
    // Nothing can be renamed over a folder that has something in it.
    const QString blocked = folder.filePath("blocked.lopa");
    ASSERT_TRUE(QDir().mkpath(blocked + "/inside"));
    write(blocked + "-journal", "the old half");
    EXPECT_THAT(refusalOf([&] { writeDatabase(blocked, {blankStudy()}); }), Says("cannot be written"));
    EXPECT_EQ(readBytes(blocked + "-journal"), "the old half");
    EXPECT_EQ(QDir(folder.path()).entryList({".lopa-*"}, QDir::Files | QDir::Hidden), QStringList());
}

TEST_F(OnAShare, BackupsFollowAStudyThatIsMovedButNotOneThatIsCopied)
{
    note("Before the move");
    press("Ctrl+W");
    ASSERT_EQ(listBackups(path).size(), 2);
    const QString moved = folder.filePath("Renamed.lopa");
    ASSERT_TRUE(QFile::copy(path, moved));
    EXPECT_EQ(listBackups(moved).size(), 0);
    ASSERT_TRUE(QFile::remove(path));
    EXPECT_EQ(listBackups(moved).size(), 2);

    // A file of the first format has no id until it is edited.
    const QString older = folder.filePath("older.lopa");
    write(older, readBytes(dataFile("format1/study.lopa")));
    backUp(older, siteNow());
    ASSERT_TRUE(QFile::rename(older, path));
    const qsizetype others = 2;
    window->open(path);
    note("Upgraded");
    press("Ctrl+W");
    ASSERT_TRUE(QFile::rename(path, folder.filePath("last.lopa")));
    EXPECT_GE(listBackups(folder.filePath("last.lopa")).size(), others + 3);
    EXPECT_THAT(listBackups(folder.filePath("last.lopa")),
                testing::Contains(testing::Field(&Backup::study, Says("older.lopa"))));
}

TEST_F(OnAShare, ARequestThatIsBeingFilledInOutlivesTheProgram)
{
    const auto ask = [this] {
        press("Ctrl+B");
        clickTab("Ask");
    };
    const auto restart = [&] {
        start();
        window->open(path);
        settle();
        ask();
    };
    ask();
    fill("Reason", "Transmitter swap");
    fill("Until, or for", "2 h");
    fill("Tag", "SIF-202");
    press("Escape");
    choose("Only one channel of", "Pressure");
    restart();
    EXPECT_EQ(dynamic_cast<QPlainTextEdit&>(control("Reason")).toPlainText(), "Transmitter swap");
    EXPECT_THAT(labels(), Says("not in the study yet"));
    clickButton("Request");
    EXPECT_EQ(recordAt<Impairment>(stored(), -1).subsystem, "Pressure transmitters");
    restart();
    EXPECT_EQ(dynamic_cast<QLineEdit&>(control("Tag")).text(), "");
}

TEST_F(OnAShare, ACommitWaitsForTheDiskAndItsErrorsArePlain)
{
    Connection connection(path, Connection::Access::Write);
    connection.transaction([] {});
    constexpr int extra = 3;
    EXPECT_EQ(connection.single("PRAGMA synchronous").toInt(), extra);
    EXPECT_THAT(databaseFailure(SQLITE_READONLY_DBMOVED, "moved").message(), Says("cannot be written"));
    EXPECT_THAT(databaseFailure(SQLITE_CORRUPT_INDEX, "index").message(), Says("damaged"));
}

} // namespace lopa::test
