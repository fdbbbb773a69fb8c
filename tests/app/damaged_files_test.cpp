#include "db/io/file_io.h"
#include "db/store/connection.h"
#include "tests/support/commands_test.h"

#include <QRandomGenerator>

namespace lopa::test {

TEST_F(Commands, ACutCorruptForeignOrNewerFileIsRefusedAndLeftAsItIs)
{
    const QString path = folder.filePath("план 1.lopa");
    const auto after = [&](const QStringList& statements) {
        writeStudyFile(path, {exampleStudy()});
        {
            Connection connection(path, Connection::Access::Write);
            std::ranges::for_each(statements, [&connection](const QString& sql) { connection.run(sql); });
        }
        return readBytes(path);
    };
    const QByteArray sound = after({});
    const QList<std::pair<QByteArray, QString>> files{
        {sound.left(sound.size() / 2), "damaged"},
        {sound.left(sound.size() - 7), "cut short"},
        {QByteArray(sound).replace(4096, sound.size() - 4096, QByteArray(sound.size() - 4096, 'x')),
         "damaged"},
        {"A letter, and no study at all. It is long enough to fill the place where a database has its "
         "header, and then some more.",
         "not a LOPA Workbench study"},
        {{}, "not a LOPA Workbench study"},
        {after({"PRAGMA application_id = 7"}), "not a LOPA Workbench study"},
        {after({"PRAGMA user_version = 99"}), "newer release"},
        {after({"UPDATE safeguard SET pfd = 0"}), "out of range"},
        {after({"ALTER TABLE layer RENAME TO kept", "CREATE VIEW layer AS SELECT * FROM kept"}),
         "table layer"}};
    for (const auto& [bytes, words] : files) {
        write(path, bytes);
        EXPECT_EQ(run("calc \"план 1.lopa\""), 2) << words.toStdString();
        EXPECT_THAT(err, Says(words));
        EXPECT_THAT(err, Says("план 1.lopa"));
        EXPECT_TRUE(readBytes(path) == bytes);
    }
}

TEST_F(Commands, NoDamageToAFileCrashesItsReader)
{
    const QString path = folder.filePath("plant.lopa");
    writeStudyFile(path, {exampleStudy()});
    const QByteArray sound = readBytes(path);
    QRandomGenerator random(1);
    int refused = 0;
    for (int i = 0; i < 100; ++i) {
        QByteArray bytes = sound;
        for (int spots = 0; spots < 40; ++spots) {
            bytes[random.bounded(static_cast<int>(bytes.size()))] = static_cast<char>(random.bounded(256));
        }
        write(path, bytes);
        QStringList warnings;
        refused += refusalOf([&] { readStudyFile(path, warnings); }).isEmpty() ? 0 : 1;
        ASSERT_TRUE(readBytes(path) == bytes);
    }
    EXPECT_GT(refused, 50);
}

} // namespace lopa::test
