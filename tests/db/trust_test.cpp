#include "db/io/file_io.h"
#include "db/study_files/study_files.h"
#include "tests/support/studies.h"

#include <QTemporaryDir>

namespace lopa::test {
namespace {

StudyFile readWithHistory(const QStringList& entries)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("study.json");
    writeBytes(path,
               R"({"format": "lopa-study", "version": 1, "history": [)" + entries.join(u',').toUtf8() + "]}");
    QStringList warnings;
    return readStudyFile(path, warnings);
}

} // namespace

// Stored files hold these very words, so every later release must understand them.
TEST(FrozenWords, OfAHistoryThatTellsWhyItsFileIsNotTrusted)
{
    const QString edit = R"({"time": "2027-03-01T08:00:05", "author": "Operations", "action": "Log a test"})";
    const QString note =
        R"json({"time": "2027-03-02T09:00", "action": "Note that the file lacks work", "changes":
        [{"record": "the file", "field": "Lacked edit", "new": "“Log a test” by Operations at 2027-03-01 08:00:05 (2)"}]})json";
    const QString givenUp = QString(note).replace(R"("new")", R"("old")");
    EXPECT_EQ(readWithHistory({edit, note}).lacked.size(), 1) << "the second of two such edits";
    EXPECT_EQ(readWithHistory({edit, note, edit}).lacked.size(), 0);
    EXPECT_EQ(readWithHistory({note, givenUp}).lacked.size(), 0);

    const QString exported =
        R"({"time": "2027-03-02T09:00", "changes": [{"field": "File's digest", "old": "Did not match"}]})";
    const QString accepted = QString(exported).replace(R"("old")", R"("new": "Made afresh", "old")");
    EXPECT_TRUE(readWithHistory({accepted, exported, edit}).changedOutside);
    EXPECT_FALSE(readWithHistory({exported, accepted}).changedOutside);
}

} // namespace lopa::test
