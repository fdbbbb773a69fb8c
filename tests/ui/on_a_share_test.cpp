#include "core/study/operations.h"
#include "core/study/proceedings.h"
#include "core/text/dates.h"
#include "db/formats/json/revisions.h"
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
#include "tests/support/random_edits.h"
#include "tests/support/sheets.h"
#include "tests/support/window_test.h"
#include "ui/report/report.h"

#include <QLineEdit>
#include <QPlainTextEdit>
#include <sqlite3.h>

namespace lopa::test {
namespace {

class OnAShare : public WindowTest {
protected:
    void SetUp() override
    {
        WindowTest::SetUp();
        ASSERT_TRUE(QDir().mkdir(share));
        path = share + "/plant.lopa";
        openExample();
    }

    void note(const QString& text)
    {
        document().edit("Note", [&](Draft& draft) { draft.edit<Scenario>(scenario("1.1").id).notes = text; });
        settle();
    }

    Storage::State state() { return document().storage().state(); }

    void expectAllStored()
    {
        const StudyFile file = readDatabase(path);
        EXPECT_TRUE(file.study == study());
        EXPECT_TRUE(file.history == document().file().history);
        EXPECT_TRUE(file.revisions == document().file().revisions);
        EXPECT_FALSE(file.changedOutside);
    }

    static void setAge(const QString& file, int seconds)
    {
        QFile touched(file);
        ASSERT_TRUE(
            touched.open(QIODevice::ReadWrite) &&
            touched.setFileTime(QDateTime::currentDateTime().addSecs(-seconds), QFile::FileModificationTime));
    }

    QString share = folder.filePath("share");
};

} // namespace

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
}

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
    const QString backup = document().backupAhead().value().path;
    clickButton("Get that work back…");
    clickButton("Merge");
    EXPECT_EQ(scenario("1.1").notes, "Two");
    EXPECT_FALSE(warned());
    EXPECT_NO_THROW(document().expectSoundFile());
    workOn(12);
    EXPECT_TRUE(QFile::exists(backup)) << "the merge can be undone";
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
