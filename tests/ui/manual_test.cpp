#include "db/io/file_io.h"
#include "tests/support/window_test.h"

#include <QListWidget>
#include <QTextBrowser>

namespace lopa::test {

TEST_F(WindowTest, F1OpensTheManualWhoseEveryPageAndLinkIsThere)
{
    press("F1");
    auto& pages = dynamic_cast<QListWidget&>(control("Pages of the manual"));
    const auto& reader = dynamic_cast<QTextBrowser&>(control("Manual"));
    const QStringList files = QDir(":/docs").entryList({"*.md"});
    ASSERT_EQ(pages.count(), files.size());
    for (int i = 0; i < pages.count(); ++i) {
        pages.setCurrentRow(i);
        EXPECT_GT(reader.toPlainText().size(), 500) << pages.currentItem()->text().toStdString();
    }
    // Qt spoils the first heading of a table that comes straight after code.
    static const QRegularExpression spoilt(R"(\n    .*\n\n\|)");
    static const QRegularExpression link(R"(\]\((\w[\w/-]*\.(?:md|png))(?:#([\w-]+))?\))");
    for (const QString& file : files) {
        const QString text = QString::fromUtf8(readBytes(":/docs/" + file));
        EXPECT_FALSE(text.contains(spoilt)) << file.toStdString();
        for (const QRegularExpressionMatch& match : link.globalMatch(text)) {
            const QString target =
                QString::fromUtf8(readBytes(":/docs/" + match.captured(1))).toLower().replace(u' ', u'-');
            EXPECT_TRUE(match.captured(2).isEmpty() || target.contains("#-" + match.captured(2) + u'\n'))
                << file.toStdString() << match.captured().toStdString();
        }
    }
}

} // namespace lopa::test
