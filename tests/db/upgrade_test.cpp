#include "core/study/library_entry.h"
#include "db/io/file_io.h"
#include "db/store/connection.h"
#include "db/study_files/shipped.h"
#include "db/study_files/storage.h"
#include "db/study_files/study_files.h"
#include "tests/support/sheets.h"
#include "tests/support/studies.h"
#include <QTemporaryDir>

namespace lopa::test {

TEST(Format2, ComesToAnOlderStudyOnlyWithItsFirstEditAndAfterABackup)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("study.lopa");
    const QByteArray frozen = readBytes(dataFile("format1/study.lopa"));
    write(path, frozen);
    QStringList warnings;
    Storage storage(path, false);
    const StudyFile file = storage.read(warnings);
    EXPECT_TRUE(readBytes(path) == frozen);
    EXPECT_FALSE(QFile::exists(path + ".v1.bak"));
    for (const Scenario& scenario : file.study.all<Scenario>()) {
        for (const Cause& cause : scenario.causes) {
            for (const Layer& layer : cause.layers) {
                EXPECT_NE(layer.operatorTrained, false) << "an empty box has become a No";
            }
        }
    }

    Draft draft(file.study);
    draft.edit<Safeguard>(recordAt<Safeguard>(file.study, 0).id).verification = "SV-9";
    const Study after = draft.study();
    storage.commit(std::move(draft).finish("Edit"), after,
                   {QDateTime::currentDateTimeUtc(), "Scribe", "Edit"});
    EXPECT_EQ(storage.reason(), "");
    EXPECT_TRUE(readBytes(path + ".v1.bak") == frozen);
    EXPECT_EQ(Connection(path, Connection::Access::Read).single("PRAGMA user_version").toInt(), 2);
    EXPECT_TRUE(readStudyFile(path, warnings).study == after);
}

TEST(Format2, FindsTheLibraryEntriesThatAnOlderStudyHasChanged)
{
    const Study shipped = blankStudy();
    Study study = edited(shipped, [&](Draft& draft) {
        draft.edit<LibraryEntry>(named<LibraryEntry>(shipped, "IPL-6").id).value = 1e-4;
    });
    markEditedEntries(study);
    EXPECT_TRUE(named<LibraryEntry>(study, "IPL-6").edited);
    EXPECT_EQ(std::ranges::count(study.all<LibraryEntry>(), true, &LibraryEntry::edited), 1);
}

} // namespace lopa::test
