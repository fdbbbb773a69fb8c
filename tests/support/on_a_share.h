#pragma once

#include "db/store/database_reader.h"
#include "tests/support/window_test.h"

namespace lopa::test {

/// The example, open in a folder that can be taken away.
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

} // namespace lopa::test
