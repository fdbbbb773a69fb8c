#include "core/edits/scenario_edits.h"
#include "core/study/proceedings.h"
#include "core/text/dates.h"
#include "core/work/parallel.h"
#include "db/io/file_io.h"
#include "db/store/migrations.h"
#include "db/store/snapshot.h"
#include "db/store/store.h"
#include "db/store/study_lock.h"
#include "db/study_files/shipped.h"
#include "db/study_files/storage.h"
#include "db/study_files/study_files.h"
#include "tests/support/random_edits.h"
#include "tests/support/sheets.h"
#include "tests/support/studies.h"

#include <QTemporaryDir>

namespace lopa::test {
namespace {

class StoreTest : public testing::Test {
protected:
    StoreTest() { writeStudyFile(path, file); }

    void commit(Store& store, const Change& change)
    {
        const Study before = file.study;
        change.applyTo(file.study);
        file.history.append({siteNow(), "Scribe", change.name, differencesOf(change, before, file.study)});
        store.commit(change, file.study, file.history.back());
    }
    Change newScenarioAfter(const QString& number) const
    {
        Draft draft(file.study);
        addScenario(draft, named<Scenario>(file.study, number).id);
        return std::move(draft).finish("New scenario");
    }
    void tamper(const QStringList& statements) const
    {
        Connection connection(path, Connection::Access::Write);
        connection.run("PRAGMA foreign_keys = OFF");
        for (const QString& statement : statements) {
            connection.run(statement);
        }
    }
    QString refusal() const
    {
        return refusalOf([this] { readDatabase(path); });
    }

    QTemporaryDir folder;
    QString path = folder.filePath("Anlage süd 工厂?.lopa");
    StudyFile file{exampleStudy(), {}};
};

} // namespace

TEST_F(StoreTest, HoldsExactlyTheStudyAfterSeededEditsAndUndos)
{
    for (unsigned seed = 1; seed <= 4; ++seed) {
        RandomEditor editor(seed);
        Store store(path);
        for (int i = 0; i < 100; ++i) {
            const Change change = editor.next(file.study);
            commit(store, change);
            if (i % 4 == 0) {
                commit(store, change.reversed());
            }
            if (i % 5 == 0) {
                ASSERT_TRUE(readDatabase(path, Reading::StudyOnly).study == file.study)
                    << "seed " << seed << ", step " << i;
            }
        }
        const QString copy = folder.filePath("copy.lopa");
        writeStudyFile(copy, file);
        for (const StudyFile& read : {readDatabase(path), readDatabase(copy)}) {
            ASSERT_TRUE(read.study == file.study);
            ASSERT_TRUE(read.history == file.history);
            ASSERT_FALSE(read.changedOutside);
            ASSERT_EQ(read.study.nextId(), file.study.nextId());
        }
    }
}

TEST_F(StoreTest, KeepsTheOrderThroughManyInsertionsInOnePlace)
{
    Store store(path);
    for (int i = 0; i < 70; ++i) {
        commit(store, newScenarioAfter("1.1"));
    }
    EXPECT_TRUE(readDatabase(path).study == file.study);
}

TEST_F(StoreTest, ReadsALongTableWholeAndInOrderWhateverItsIds)
{
    file.study = edited(file.study, [](Draft& draft) {
        for (int i = 0; i < 3000; ++i) {
            Scenario made;
            made.number = QString("N%1").arg(i);
            made.causes.resize(3);
            auto& stored = draft.edit<Scenario>(draft.insert(made).id);
            std::ranges::rotate(stored.causes, stored.causes.begin() + i % 3);
        }
    });
    writeStudyFile(path, file);
    EXPECT_TRUE(readDatabase(path).study == file.study);

    // Cores read different ranges of ids, and these causes lie in another than their siblings.
    Store store(path);
    Draft draft(file.study);
    for (const Id id : file.study.list(Table::Scenarios).ids()) {
        auto& causes = draft.edit<Scenario>(id).causes;
        causes.insert(causes.begin() + std::ssize(causes) / 2, Cause{{draft.newId()}, "Added later"});
    }
    commit(store, std::move(draft).finish("More causes"));
    ASSERT_EQ(Snapshot(path).isShared(), coreCount() > 1);
    const StudyFile read = readDatabase(path);
    EXPECT_TRUE(read.study == file.study);
    EXPECT_FALSE(read.changedOutside);

    // Only the order of the positions counts, and then that of the ids.
    tamper({"UPDATE cause SET position = position * 2.5 - 3", "UPDATE severity SET position = 0"});
    EXPECT_TRUE(readDatabase(path).study == file.study);
    EXPECT_FALSE(readDatabase(path).changedOutside);

    tamper({"UPDATE cause SET frequency = 'often' WHERE id = (SELECT id FROM cause ORDER BY id LIMIT 1 "
            "OFFSET 4000)"});
    EXPECT_THAT(refusal(), Says("often"));
}

TEST_F(StoreTest, AllCoresReadOneFileThoughAnotherTakesItsPlace)
{
    tamper({"CREATE TABLE filler (id INTEGER PRIMARY KEY, word TEXT)",
            "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 100000) "
            "INSERT INTO filler SELECT i, 'old' FROM n"});
    const QString other = folder.filePath("other.lopa");
    ASSERT_TRUE(QFile::copy(path, other));
    Connection(other, Connection::Access::Write).run("UPDATE filler SET word = 'new'");
    Snapshot snapshot(path);
    if (!QFile::remove(path) || !QFile::rename(other, path)) {
        GTEST_SKIP() << "This system does not let an open file be replaced.";
    }
    const auto parts = snapshot.partsOf("filler");
    ASSERT_GT(parts.size(), 1);
    ASSERT_EQ(snapshot.isShared(), coreCount() > 1);
    std::atomic<int> old = 0;
    const auto count = [&old](const Snapshot::Row& row) { old += row[0].text == "old" ? 1 : 0; };
    inParallel(
        std::ssize(parts), [&](qsizetype i) { snapshot.scan("word", "filler", "1", parts[i], count); }, 1);
    EXPECT_EQ(old, 100000);
}

TEST_F(StoreTest, IsARelationalFileThatLookingDoesNotChange)
{
    const QByteArray before = readBytes(path);
    readDatabase(path);
    const Store store(path);
    Connection connection(path, Connection::Access::Read);
    EXPECT_EQ(connection.single("PRAGMA application_id"), applicationId);
    EXPECT_EQ(connection.single("PRAGMA journal_mode"), "delete");
    EXPECT_FALSE(connection.single("PRAGMA foreign_key_check").isValid());
    EXPECT_EQ(connection.single("SELECT count(*) FROM layer JOIN safeguard ON safeguard.id = safeguard_id "
                                "WHERE tag = 'LAH-102' AND status = 'excluded'"),
              2);
    EXPECT_EQ(connection.single("SELECT mdt_days FROM library_entry WHERE code = 'IPL-6'"), 180);
    EXPECT_TRUE(readBytes(path) == before);
}

TEST_F(StoreTest, RefusesDamagedForeignAndNewerFiles)
{
    const QByteArray whole = readBytes(path);
    const auto refusalAfter = [&](const QStringList& statements) {
        write(path, whole);
        tamper(statements);
        return refusal();
    };
    EXPECT_THAT(refusalAfter({"UPDATE safeguard SET pfd = 0"}), Says("column pfd"));
    EXPECT_THAT(refusalAfter({"UPDATE cause SET frequency = 'often'"}), Says("often"));
    EXPECT_THAT(refusalAfter({"DELETE FROM safeguard WHERE tag = 'SIF-103'"}), Says("not in the study"));
    EXPECT_THAT(refusalAfter({"DELETE FROM scenario WHERE number = '2.4'"}), Says("not in the study"));
    EXPECT_THAT(refusalAfter({"ALTER TABLE layer RENAME TO x", "CREATE VIEW layer AS SELECT * FROM x"}),
                Says("table layer"));
    EXPECT_THAT(refusalAfter({"PRAGMA user_version = 99"}), Says("newer release"));
    EXPECT_THAT(refusalAfter({"PRAGMA application_id = 7"}), Says("not a LOPA"));
    for (const qsizetype cut : {whole.size() / 2, qsizetype{1}}) {
        write(path, whole.chopped(cut));
        EXPECT_THAT(refusal(), Says("damaged"));
    }
    write(path, "A letter, not a study, and long enough to be taken for a header.");
    EXPECT_THAT(refusal(), Says("not a LOPA"));
}

TEST_F(StoreTest, RefusesATableThatDamageHasShortened)
{
    const QByteArray older = readBytes(dataFile("format1/study.lopa"));
    write(path, older);
    QByteArray shortened = older;
    {
        Connection connection(path, Connection::Access::Read);
        --shortened[(connection.single("SELECT rootpage FROM sqlite_master WHERE name = 'layer'").toInt() -
                     1) *
                        connection.single("PRAGMA page_size").toInt() +
                    4];
    }
    write(path, shortened);
    EXPECT_THAT(refusal(), Says("damaged")) << "an upgrade must not hide it";

    write(path, older);
    upgradeFile(path);
    const QByteArray sound = readBytes(path);
    QStringList tables;
    Connection(path, Connection::Access::Read)
        .forEachRow("SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT IN ('counter', "
                    "'history_change', 'safeguard_receptors', 'waived_severity', 'import_doubt', 'channel', "
                    "'element', 'clause', 'plant_event', 'screening_class', 'screening_path')",
                    [&tables](const QSqlQuery& row) { tables << row.value(0).toString(); });
    ASSERT_GT(tables.size(), 40);
    for (const QString& table : std::as_const(tables)) {
        write(path, sound);
        qsizetype cellCount = 0;
        {
            Connection connection(path, Connection::Access::Read);
            const int page =
                connection.single("SELECT rootpage FROM sqlite_master WHERE name = '" + table + u'\'')
                    .toInt();
            // The low byte of the number of rows, in the header of the table's one page.
            cellCount = qsizetype{page - 1} * connection.single("PRAGMA page_size").toInt() + 4;
        }
        QByteArray bytes = sound;
        ASSERT_GT(bytes[cellCount], 0) << table.toStdString();
        --bytes[cellCount];
        write(path, bytes);
        // The loss of a row that owns others is first noticed among those.
        const bool counted = QStringList{"enabler", "layer_receptors", "cause_components"}.contains(table);
        const QString said = refusal();
        if (QStringList{"study", "rules", "report"}.contains(table)) {
            EXPECT_THAT(said, Says("table " + table + ": It must have exactly one row"));
        } else if (counted || !said.contains("belongs to a record that is not in the study")) {
            EXPECT_THAT(said, Says("table " + table + ": The file is damaged"));
        }
    }
}

TEST_F(StoreTest, KeepsATextThatStartsLikeAByteOrderMark)
{
    for (const char16_t first : {u'\uFEFF', u'\uFFFE'}) {
        const QString title = QChar(first) + QString("abc");
        const Study study = studyOf(QString("'study': {'title': '\\u%1abc'}").arg(int{first}, 4, 16));
        EXPECT_EQ(study.about().title, title);
        writeDatabase(path, {study});
        EXPECT_EQ(readDatabase(path, Reading::StudyOnly).study.about().title, title);
    }
}

TEST_F(StoreTest, AFilesTriggersDoNotRun)
{
    tamper({"CREATE TRIGGER t AFTER INSERT ON scenario BEGIN UPDATE safeguard SET pfd = 1e-9; END"});
    Store store(path);
    commit(store, newScenarioAfter("1.1"));
    EXPECT_TRUE(readDatabase(path).study == file.study);
}

TEST_F(StoreTest, NeverWritesOverAnotherProgramsFile)
{
    Storage storage(path, false);
    writeDatabase(path, {blankStudy(), {}});
    const QByteArray theirs = readBytes(path);
    const Change change = newScenarioAfter("1.1");
    change.applyTo(file.study);
    storage.commit(change, file.study, {siteNow(), "Scribe", change.name});
    EXPECT_THAT(storage.reason(), Says("replaced"));
    EXPECT_TRUE(readBytes(path) == theirs);
}

TEST_F(StoreTest, HasOneWriter)
{
    const StudyLock first(path);
    EXPECT_TRUE(first.held());
    EXPECT_THAT(StudyLock(path).refusal(), Says(QSysInfo::machineHostName()));
    EXPECT_THAT(refusalOf([&] { writeStudyFile(path, file); }), Says("open for editing"));
}

TEST_F(StoreTest, IsReadAsItWasBeforeAnInterruptedWrite)
{
    const QString crashed = folder.filePath("crashed.lopa");
    Connection connection(path, Connection::Access::Write);
    connection.run("PRAGMA cache_size = 1");
    connection.transaction([&] {
        connection.run("UPDATE library_entry SET note = hex(zeroblob(4000))");
        for (const QString suffix : {"", "-journal"}) {
            write(crashed + suffix, readBytes(path + suffix));
        }
    });
    const QByteArray before = readBytes(crashed);
    EXPECT_TRUE(readDatabase(crashed).study == file.study);
    EXPECT_TRUE(readBytes(crashed) == before);
}

TEST_F(StoreTest, AMigrationRunsWholeOrNotAtAllAfterABackup)
{
    const QByteArray before = readBytes(path);
    const QString addColumn = "ALTER TABLE study ADD COLUMN site TEXT;\n";
    EXPECT_NE(refusalOf([&] { upgradeFile(path, migrations() + Migrations{addColumn + "NONSENSE;\n"}); }),
              "");
    EXPECT_TRUE(readDatabase(path).study == file.study);
    upgradeFile(path, migrations() + Migrations{addColumn});
    EXPECT_EQ(Connection(path, Connection::Access::Read).single("PRAGMA user_version").toInt(),
              migrations().size() + 1);
    EXPECT_TRUE(readBytes(path + QString(".v%1.bak").arg(migrations().size())) == before);
}

} // namespace lopa::test
