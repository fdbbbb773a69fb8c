#include "core/review/comments.h"
#include "core/study/proceedings.h"
#include "db/io/file_io.h"
#include "db/io/zip_archive.h"
#include "db/study_files/shipped.h"
#include "db/study_files/study_files.h"
#include "tests/support/window_test.h"
#include "ui/paper/pagination.h"
#include "ui/report/choices.h"
#include "ui/report/report.h"

namespace lopa::test {

class TwoRooms : public WindowTest {};

TEST_F(TwoRooms, MergeByTheirHistoriesInOneUndoStep)
{
    openExample();
    const QString other = folder.filePath("other.lopa");
    ASSERT_TRUE(QFile::copy(path, other));
    const auto setFrequencies = [](Document& copy, double first, const QString& second) {
        copy.edit("Frequencies", [&](Draft& draft) {
            draft.editNested<Cause>(causeAt(copy.study(), "2.4")).frequency = first;
            draft.editNested<Cause>(causeAt(copy.study(), second)).frequency = 7;
        });
    };
    {
        Document room(other);
        setFrequencies(room, 0.4, "1.2");
        room.issueRevision("A", "Their issue", "Plant manager");
    }
    setFrequencies(document(), 0.3, "2.1");
    const Study before = study();

    command("Merge another copy");
    nextFile = other;
    clickButton("Choose the other copy…");
    EXPECT_THAT(textOf("Clashes"), Says("frequency /yr | 0.3 | 0.4"));
    EXPECT_THAT(textOf("Gaps that would move"), Says("1.2"));
    EXPECT_TRUE(study() == before);
    clickButton("Merge");
    EXPECT_EQ(named<Scenario>(stored(), "1.2").causes[0].frequency, 7);
    EXPECT_EQ(named<Scenario>(stored(), "2.1").causes[0].frequency, 7);
    QStringList warnings;
    EXPECT_EQ(readStudyFile(path, warnings).history.size(), 4);
    EXPECT_EQ(readStudyFile(path, warnings).revisions.size(), 1);
    press("Ctrl+1");
    EXPECT_THAT(textOf("Worksheet"), Says("1 open comment"));
    press("Ctrl+Z");
    EXPECT_TRUE(stored() == before);
}

TEST_F(TwoRooms, AnObjectionIsShownBeforeIssueAndStatedInTheReport)
{
    openExample();
    write(
        nextFile = folder.filePath("c.json"),
        QString(
            R"({"format": "lopa-comments", "version": 1, "title": "%1", "comments": [{"key": "k", "scenario": "2.1", "text": "PSV-203 is undersized", "author": "Reviewer", "time": "2026-01-01T08:00"}]})")
            .arg(study().about().title)
            .toUtf8());
    command("Take in a reviewer's comments");
    EXPECT_THAT(statusLine(), Says("1 comment was taken in"));
    press("Ctrl+8");
    clickTab("Revisions");
    EXPECT_THAT(textOf("Open now"), Says("Comment | 2.1 | PSV-203 is undersized (Reviewer)"));
    fill("Name, such as A", "A");
    fill("Reason for issue", "First issue");
    fill("Approved by", "Plant manager");
    nextAnswer = false;
    clickButton("Issue revision");
    EXPECT_THAT(lastQuestion, Says("PSV-203 is undersized"));
    EXPECT_TRUE(document().file().revisions.isEmpty());
    nextAnswer = true;
    clickButton("Issue revision");

    ReportChoices choices = study().reportChoices();
    applyPreset(choices, Preset::Worksheets);
    QStringList warnings;
    writeReport(folder.filePath("a.pdf"), {readStudyFile(path, warnings), choices});
    EXPECT_THAT(textOfPdf(folder.filePath("a.pdf")).simplified(),
                testing::AllOf(Says("Open when revision A was issued"),
                               Says("Comment, 2.1: PSV-203 is undersized"), Says("Met; 1 open comment")));
}

TEST(Sheets, LeaveNoFewLinesAloneAndShareAPageOnlyWhole)
{
    const QRectF body = bodyOf(Paper::A4);
    for (int lines = 30; lines < 75; ++lines) {
        Composition paper;
        for (const int length : {3, 3, lines}) {
            paper.blocks.emplace_back(Composition::Title{"Sheet", "Sheet", true, false});
            paper.table({{}}, QList<Composition::Row>(length, Composition::Row{{"Row"}}));
            paper.picture("Chart", length > 3 ? 11 : 1, [](QPainter&, const QRectF&) {});
        }
        const Pagination pages = paginate(paper);
        const int start = pages.bookmarks[2].page;
        EXPECT_EQ(pages.bookmarks[1].page, 0);
        EXPECT_TRUE(start == 1 || pages.pages.size() == 1) << lines;
        const double used = pages.pages.back().unpacked().pictures.back().first.bottom() - body.top();
        EXPECT_TRUE(start + 1 == std::ssize(pages.pages) || used > 0.23 * body.height()) << lines;
        EXPECT_LE(used, body.height());
    }
}

TEST(Sheets, TheWorksheetLiesOnItsSideInPdfAndWord)
{
    const QTemporaryDir folder;
    ReportChoices choices;
    choices.landscape = true;
    choices.bowTies = false;
    writeReport(folder.filePath("a.pdf"), {{exampleStudy()}, choices});
    const QString info = outputOf("pdfinfo", {"-f", "1", "-l", "99", folder.filePath("a.pdf")}).simplified();
    EXPECT_THAT(info, testing::AllOf(Says("Page 1 rot: 0"), Says("rot: 90")));
    EXPECT_THAT(textOfPdf(folder.filePath("a.pdf")), Says("Credited layers"));
    writeReport(folder.filePath("a.docx"), {{exampleStudy()}, choices});
    const QByteArray bytes = readBytes(folder.filePath("a.docx"));
    const ZipReader word(bytes);
    ZipReader::Part part(word, "word/document.xml");
    QByteArray xml;
    for (QByteArray piece = part.next(); !piece.isEmpty(); piece = part.next()) {
        xml += piece;
    }
    EXPECT_EQ(std::pair(xml.count("w:orient=\"landscape"), xml.count("w:orient=\"portrait")),
              std::pair(qsizetype{1}, qsizetype{2}));
}

} // namespace lopa::test
