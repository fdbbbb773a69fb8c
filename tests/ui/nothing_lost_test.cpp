#include "core/study/proceedings.h"
#include "core/text/dates.h"
#include "db/io/file_io.h"
#include "db/store/backups.h"
#include "db/store/connection.h"
#include "db/store/database_writer.h"
#include "db/study_files/shipped.h"
#include "db/study_files/study_files.h"
#include "tests/support/window_test.h"

#include <QProcess>
#include <QRandomGenerator>

#include <csignal>
#include <sys/resource.h>
#include <unistd.h>

namespace lopa::test {
namespace {

/// The real editor, in a process of its own.
class OtherProgram {
public:
    OtherProgram(const QString& path, int edits)
    {
        m_process.start(LOPA_TEST_EDITOR, {path, QString::number(edits)});
        while (!m_process.canReadLine() && m_process.waitForReadyRead(60000)) {
        }
        state = QString::fromUtf8(m_process.readLine()).trimmed();
    }
    ~OtherProgram() { kill(); }
    Q_DISABLE_COPY_MOVE(OtherProgram)

    void awaitSave()
    {
        while (!m_process.canReadLine() && m_process.waitForReadyRead(60000)) {
        }
    }
    /// Returns the last count that it showed as saved, or 0.
    int kill()
    {
        m_process.kill();
        m_process.waitForFinished();
        const QByteArray said = m_process.isOpen() ? m_process.readAll() : QByteArray();
        return said.left(said.lastIndexOf('\n')).split(' ').back().toInt();
    }

    QString state;

private:
    QProcess m_process;
};

/// No file can grow past this size meanwhile, as on a disk that is full.
class FullDisk {
public:
    explicit FullDisk(qint64 bytes)
    {
        getrlimit(RLIMIT_FSIZE, &m_usual);
        const rlimit full{static_cast<rlim_t>(bytes), m_usual.rlim_max};
        EXPECT_NE(std::signal(SIGXFSZ, SIG_IGN), SIG_ERR);
        EXPECT_EQ(setrlimit(RLIMIT_FSIZE, &full), 0);
    }
    ~FullDisk() { setrlimit(RLIMIT_FSIZE, &m_usual); }
    Q_DISABLE_COPY_MOVE(FullDisk)

private:
    rlimit m_usual{};
};

/// Root may write anywhere, so it stops being root meanwhile.
class ReadOnlyFolder {
public:
    explicit ReadOnlyFolder(QString path)
        : m_path(std::move(path)), m_usual(QFile::permissions(m_path)), m_user(geteuid())
    {
        constexpr uid_t nobody = 65534;
        QFile::setPermissions(m_path,
                              QFile::ReadOwner | QFile::ExeOwner | QFile::ReadOther | QFile::ExeOther);
        EXPECT_EQ(seteuid(m_user == 0 ? nobody : m_user), 0);
    }
    ~ReadOnlyFolder()
    {
        EXPECT_EQ(seteuid(m_user), 0);
        QFile::setPermissions(m_path, m_usual);
    }
    Q_DISABLE_COPY_MOVE(ReadOnlyFolder)

private:
    QString m_path;
    QFile::Permissions m_usual;
    uid_t m_user;
};

class NothingLost : public WindowTest {
protected:
    void SetUp() override
    {
        WindowTest::SetUp();
        path = folder.filePath("Résumé 工厂 один.lopa");
    }
    void note(const QString& text)
    {
        document().edit("Note", [&](Draft& draft) { draft.edit<Scenario>(scenario("1.1").id).notes = text; });
        settle();
    }
    /// `trouble` starts, and lasts as long as what it returns.
    void expectWorkKept(const std::function<std::shared_ptr<void>()>& trouble)
    {
        openExample();
        note("Before");
        int told = 0;
        QObject::connect(&document(), &Document::stateChanged, window.get(), [&told] { ++told; });
        {
            const auto lasting = trouble();
            note(QString("First ").repeated(20000));
            note("Second");
            document().checkFile();
            // Or it would carry on by itself when the trouble ends.
            document().releaseLock();
        }
        EXPECT_GE(told, 1);
        EXPECT_THAT(labels(), Says("not being saved"));
        const QTemporaryDir elsewhere;
        nextFile = path = elsewhere.filePath("rescued.lopa");
        clickButton("Save in another place…");
        note("Third");
        EXPECT_TRUE(stored() == study());
        EXPECT_EQ(document().file().history.size(), 4);
        window.reset();
    }
};

} // namespace

TEST_F(NothingLost, WhenKilledAtRandomMomentsDuringEdits)
{
    writeStudyFile(path, {exampleStudy()});
    QRandomGenerator random(1);
    int journals = 0;
    int count = 0;
    const int rounds = std::max(200, qEnvironmentVariableIntValue("LOPA_KILL_ROUNDS"));
    for (int round = 0; round < rounds; ++round) {
        OtherProgram editor(path, 1'000'000);
        ASSERT_EQ(editor.state, "writing") << "round " << round;
        if (round % 4 != 0) {
            editor.awaitSave();
        }
        QThread::usleep(random.bounded(12000));
        const int shown = std::max(editor.kill(), count);
        journals += QFile::exists(path + "-journal") ? 1 : 0;
        QStringList warnings;
        const StudyFile file = readStudyFile(path, warnings);
        count = file.study.about().purpose.toInt();
        ASSERT_THAT(count, testing::AnyOf(shown, shown + 1)) << "round " << round;
        ASSERT_EQ(file.history.size(), count);
        ASSERT_FALSE(file.changedOutside) << "round " << round;
        ASSERT_EQ(file.study.all<Safeguard>().front().justification.toInt(), count);
        // A fresh file now and then keeps its history, and so each round, short.
        if (round % 200 == 199) {
            writeStudyFile(path, {exampleStudy()});
            count = 0;
        }
    }
    EXPECT_GT(journals, 0) << "no kill fell inside a transaction";
    RecordProperty("inside_a_transaction", journals);
}

TEST_F(NothingLost, WithTwoProgramsOnOneStudy)
{
    writeStudyFile(path, {exampleStudy()});
    OtherProgram writer(path, 1);
    writer.awaitSave();
    window->open(path);
    settle();
    EXPECT_THAT(labels(), Says("open for editing by"));
    EXPECT_EQ(study().about().purpose, "1");
    writer.kill();
    OtherProgram next(path, 1);
    next.awaitSave();
    document().checkFile();
    EXPECT_EQ(study().about().purpose, "2");
    next.kill();
    start();
    window->open(path);
    EXPECT_TRUE(document().editable());
    EXPECT_EQ(OtherProgram(path, 0).state, "reading");
}

TEST_F(NothingLost, AReaderCanTakeOverOnceTheWriterHasClosed)
{
    writeStudyFile(path, {exampleStudy()});
    auto writer = std::make_unique<Document>(path);
    window->open(path);
    document().checkFile();
    settle();
    EXPECT_THAT(labels(), Says("open for editing by"));
    writer.reset();
    document().checkFile();
    settle();
    clickButton("Edit it here");
    EXPECT_EQ(document().storage().state(), Storage::State::Writing);
}

TEST_F(NothingLost, WhenClosingWithWorkThatIsNotSaved)
{
    openExample();
    QFile::remove(path);
    note("Kept");
    Unsaved answer = Unsaved::Stay;
    window->dialogs().askAboutUnsaved = [&answer](const QString& /*question*/) { return answer; };
    EXPECT_FALSE(window->close());
    answer = Unsaved::SaveElsewhere;
    nextFile = folder.filePath("no such folder/rescued.lopa");
    EXPECT_FALSE(window->close());
    nextFile = path = folder.filePath("rescued.lopa");
    EXPECT_TRUE(window->close());
    EXPECT_EQ(named<Scenario>(stored(), "1.1").notes, "Kept");
}

TEST_F(NothingLost, UnsavedWorkIsBackedUpFromMemory)
{
    const auto backedUp = [this] {
        return named<Scenario>(readDatabase(listBackups(path).front().path, Reading::StudyOnly).study, "1.1")
            .notes;
    };
    openExample();
    note("Saved");
    QFile::remove(path);
    document().checkFile();
    settle();
    EXPECT_EQ(backedUp(), "Saved");
    note("Not saved");
    window->dialogs().askAboutUnsaved = [](const QString& /*question*/) { return Unsaved::Lose; };
    EXPECT_TRUE(window->close());
    EXPECT_EQ(backedUp(), "Not saved");
    start();
    EXPECT_THAT(refusalOf([this] { window->open(path); }), Says("Restore a backup"));
}

TEST_F(NothingLost, AReaderCanTakeOverOnceTheWriterHasCrashed)
{
    writeStudyFile(path, {exampleStudy()});
    OtherProgram writer(path, 0);
    window->open(path);
    document().checkFile();
    EXPECT_FALSE(document().storage().vacated());
    writer.kill();
    document().checkFile();
    EXPECT_TRUE(document().storage().vacated());
}

TEST_F(NothingLost, WhenAReaderKeepsTheFileBusy)
{
    openExample();
    {
        Connection reader(path, Connection::Access::Read);
        reader.transaction([&] {
            reader.single("SELECT count(*) FROM scenario");
            note("Waiting");
            EXPECT_THAT(labels(), Says("keeping the file busy"));
            EXPECT_EQ(OtherProgram(path, 0).state, "reading");
            document().issueRevision("B", "Review", "Plant manager");
            EXPECT_THAT(statusLine(), Says("not saved yet"));
        });
    }
    document().saveAgain();
    EXPECT_EQ(document().storage().state(), Storage::State::Writing);
    EXPECT_EQ(named<Scenario>(stored(), "1.1").notes, "Waiting");
    EXPECT_EQ(readDatabase(path).revisions.size(), 1);
}

TEST_F(NothingLost, WhenSavedOverAnotherProgramsChange)
{
    openExample();
    Connection(path, Connection::Access::Write).run("UPDATE study SET purpose = 'Theirs'");
    note("Ours");
    EXPECT_THAT(refusalOf([this] { document().saveAgain(); }), Says("changed or replaced"));
    window->dialogs().askAboutUnsaved = [](const QString& /*question*/) { return Unsaved::SaveElsewhere; };
    nextFile = path;
    window->open(path);
    EXPECT_EQ(document().storage().state(), Storage::State::Writing);
    EXPECT_EQ(named<Scenario>(stored(), "1.1").notes, "Ours");
    EXPECT_TRUE(std::ranges::any_of(listBackups(path), [](const Backup& backup) {
        return readDatabase(backup.path).study.about().purpose == "Theirs";
    }));
}

TEST_F(NothingLost, WorkThatWaitsIsSavedWhenTheStudyIsOpenedAgain)
{
    openExample();
    {
        const FullDisk full(0);
        note("Waiting");
        ASSERT_EQ(document().storage().state(), Storage::State::Failed);
    }
    window->open(path);
    document().saveAgain();
    EXPECT_EQ(named<Scenario>(stored(), "1.1").notes, "Waiting");
}

TEST_F(NothingLost, AWriteProtectedStudyIsNotReplaced)
{
    writeStudyFile(path, {exampleStudy()});
    QFile::setPermissions(path, QFile::ReadOwner | QFile::ReadOther);
    EXPECT_THAT(refusalOf([this] { writeDatabase(path, {blankStudy()}); }), Says("write-protected"));
}

TEST_F(NothingLost, WhatIsBeingTypedIsKeptWhenTheSystemEndsTheProgram)
{
    openExample();
    goToCell("1.1", 0, "cause");
    type("Half a thought");
    window->keepWork();
    EXPECT_EQ(named<Scenario>(stored(), "1.1").causes.front().description, "Half a thought");
}

TEST_F(NothingLost, WhenTheDiskIsFull)
{
    const QString first = path;
    expectWorkKept([this] { return std::make_shared<FullDisk>(QFileInfo(path).size()); });
    path = first;
    EXPECT_EQ(named<Scenario>(stored(), "1.1").notes, "Before");
}

TEST_F(NothingLost, WhenAnExportDoesNotFitTheDisk)
{
    const StudyFile file{exampleStudy()};
    for (const QString suffix : {"json", "csv", "xlsx", "lopa"}) {
        const QString out = folder.filePath("out." + suffix);
        writeStudyFile(out, file);
        const QByteArray before = readBytes(out);
        for (const qsizetype room : {qsizetype{0}, before.size() / 2, before.size() - 100}) {
            const FullDisk full(room);
            EXPECT_THAT(refusalOf([&] { writeStudyFile(out, file); }), Says("out." + suffix));
            EXPECT_TRUE(readBytes(out) == before) << suffix.toStdString() << ' ' << room;
        }
    }
}

TEST_F(NothingLost, ABackupThatDoesNotFitTheDiskIsNotListed)
{
    writeStudyFile(path, {exampleStudy()});
    const qint64 size = QFileInfo(path).size();
    for (const qint64 room : {size / 2, size - 100}) {
        const FullDisk full(room);
        EXPECT_THAT(refusalOf([this] { backUp(path, siteNow()); }), Says("No backup could be made"));
        EXPECT_TRUE(listBackups(path).isEmpty()) << room;
    }
}

TEST_F(NothingLost, WhenTheFolderBecomesReadOnly)
{
    expectWorkKept([this] { return std::make_shared<ReadOnlyFolder>(folder.path()); });
}

TEST_F(NothingLost, WhenTheFileIsDeleted)
{
    expectWorkKept([this] { return std::make_shared<bool>(QFile::remove(path)); });
}

TEST_F(NothingLost, WhenTheFileIsReplaced)
{
    const QString first = path;
    expectWorkKept([this] {
        writeStudyFile(folder.filePath("other.lopa"), {blankStudy()});
        return std::make_shared<bool>(QFile::remove(path) &&
                                      QFile::rename(folder.filePath("other.lopa"), path));
    });
    path = first;
    EXPECT_EQ(stored().list(Table::Scenarios).size(), 0);
}

TEST_F(NothingLost, ABackupOutlivesTheStudysFolderAndIsRestored)
{
    openExample();
    note("Worth keeping");
    const Study kept = study();
    press("Ctrl+W");
    const QList<Backup> backups = listBackups(path);
    ASSERT_EQ(backups.size(), 2) << "one as it was opened, and one as it was closed";
    EXPECT_FALSE(backups.front().path.startsWith(folder.path()));
    window->open(path);
    press("Ctrl+W");
    EXPECT_EQ(listBackups(path).size(), 2) << "nothing changed";
    ASSERT_TRUE(QFile::remove(path));
    command("Restore a backup");
    const QPointer<QWidget> shown = &control("Backups");
    press("Esc");
    EXPECT_TRUE(!shown || !shown->isVisible());
    command("Restore a backup");
    auto& table = dynamic_cast<QTableView&>(control("Backups"));
    const QList<Backup> all = listBackups();
    table.selectRow(
        static_cast<int>(std::ranges::find(all, backups.front().path, &Backup::path) - all.begin()));
    nextFile = folder.filePath("restored.lopa");
    clickButton("Restore as a new file…");
    EXPECT_TRUE(study() == kept);
    EXPECT_TRUE(document().editable());
}

TEST_F(NothingLost, BackupsThinOutToTheLastTenAndOneADay)
{
    for (int i = 0; i < 200; ++i) {
        write(path, QByteArray::number(i));
        backUp(path, midnightOf({2027, 1, 1}).addSecs(qint64{6} * 3600 * i));
    }
    const QList<Backup> backups = listBackups(path);
    ASSERT_EQ(backups.size(), 10 + 27);
    EXPECT_EQ(readBytes(backups.front().path), "199");
    EXPECT_EQ(readBytes(backups.back().path), "83");
}

} // namespace lopa::test
