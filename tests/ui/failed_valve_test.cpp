#include "core/study/operations.h"
#include "core/text/dates.h"
#include "db/io/file_io.h"
#include "db/io/zip_archive.h"
#include "db/study_files/study_files.h"
#include "tests/support/window_test.h"
#include "ui/report/choices.h"
#include "ui/report/report.h"
#include "ui/style/theme.h"
#include <QProcess>

namespace lopa::test {
namespace {

class FailedValve : public WindowTest {
protected:
    static constexpr auto why = "gap 100 now: PSV-1 failed";

    void SetUp() override
    {
        WindowTest::SetUp();
        fixSiteNow({2027, 3, 1});
        open(studyOf(R"('rules': {'individual_limit': 1e-3},
            'safeguards': [{'tag': 'PSV-1', 'type': 'relief', 'pfd': 0.01}, {'tag': 'SIF-1', 'type': 'sif', 'pfd': 0.01}],
            'scenarios': [{'number': '1', 'node': 'Drum', 'consequence': 'Vessel ruptures', 'severity': {'safety': '3'},
                'causes': [{'frequency': 1, 'layers': [{'tag': 'SIF-1', 'status': 'credited'}, {'tag': 'PSV-1', 'status': 'credited'}]}]}])"));
    }

    void logFailure()
    {
        press("Ctrl+B");
        clickTab("Test log");
        fill("Tag", "PSV-1");
        choose("Result", "Fail");
        fill("As found", "Seized");
        fill("Corrective action", "Spare ordered");
        clickButton("Log the test");
        EXPECT_THAT(labels(), Says("Say whether it was put right"));
        choose("Put right on the spot?", "No");
        clickButton("Log the test");
    }

    static int greenPixels(QWidget& widget)
    {
        const QImage image = widget.grab().toImage();
        int count = 0;
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x) {
                count += image.pixel(x, y) == colorsOf(widget).good.rgb() ? 1 : 0;
            }
        }
        return count;
    }

    QString partOf(const QString& file, const QString& name) const
    {
        const ZipReader archive(readBytes(folder.filePath(file)));
        ZipReader::Part part(archive, name);
        QByteArray all;
        for (QByteArray piece = part.next(); !piece.isEmpty(); piece = part.next()) {
            all += piece;
        }
        return QString::fromUtf8(all);
    }

    QString printed(const QString& arguments) const
    {
        QProcess process;
        process.setWorkingDirectory(folder.path());
        process.start(LOPA_PROGRAM, QProcess::splitCommand(arguments + " --today 2027-03-01"));
        EXPECT_TRUE(process.waitForFinished());
        return QString::fromUtf8(process.readAllStandardOutput());
    }
};

} // namespace

TEST_F(FailedValve, ShowsOnEverySurface)
{
    press("Ctrl+B");
    clickTab("Ask");
    fill("Tag", "SIF-1");
    fill("From", "2027-03-05 08:00");
    fill("Until, or for", "2 h");
    fill("Reason", "Transmitter swap");
    fill("Measures", "Operator at the valve");
    clickButton("Request");
    clickButton("Approve…");
    enter("MOC-1");
    enter("Plant manager");
    document().issueRevision("A", "First issue", "Plant manager");
    press("Ctrl+2");
    const int greenBefore = greenPixels(*window);
    ASSERT_GT(greenBefore, 200);

    logFailure();
    EXPECT_THAT(statusLine(), Says("counts as failed"));
    clickTab("Now and next");
    EXPECT_THAT(textOf("Out now"), testing::AllOf(Says("Failed on 2027-03-01: Seized"),
                                                  Says("Met by design | 1 | 100 | SIF-1")));
    clickTab("Limits");
    EXPECT_THAT(textOf("Limits"), Says("Refused, another layer has failed"));
    clickTab("Requests");
    nextFile = folder.filePath("permit.pdf");
    clickButton("Permit…");
    EXPECT_THAT(textOfPdf(folder.filePath("permit.pdf")),
                testing::AllOf(Says("Not valid"), Says("PSV-1 has failed"), Says("Safety 3")));

    press("Ctrl+1");
    EXPECT_THAT(cellText("1", "status"), Says("Met by design"));
    EXPECT_THAT(textOf("Worksheet"), testing::AllOf(Says(why), Says("Failed"), Says("1 not met")));
    document().tell({});
    EXPECT_THAT(labels(), Says("0 met · 1 impaired"));
    press("Ctrl+Shift+L");
    choose("Filter by status", "Met");
    EXPECT_FALSE(textOf("Worksheet").contains("Vessel ruptures"));
    choose("Filter by status", "Met by design");
    EXPECT_THAT(textOf("Worksheet"), Says("Vessel ruptures"));

    press("Ctrl+2");
    EXPECT_THAT(control("Result").accessibleDescription(), Says(why));
    EXPECT_EQ(greenPixels(control("Result")) + greenPixels(control("Waterfall")), 0);
    press("Ctrl+T");
    EXPECT_EQ(greenPixels(control("Event tree")), 0);
    press("F9");
    document().edit("Try",
                    [this](Draft& draft) { draft.editNested<Cause>(causeAt(study(), "1")).frequency = 0.5; });
    settle();
    EXPECT_THAT(textOf("Before and after"), testing::AllOf(Says(why), Says("gap 50 now")));
    press("Shift+F9 Shift+F11");
    const QWidgetList widgets = QApplication::allWidgets();
    EXPECT_TRUE(std::ranges::any_of(widgets, [this](const QWidget* each) {
        return each->window() != window.get() && each->accessibleDescription().contains(why);
    }));
    window->activateWindow();
    press("Shift+F11");

    press("Ctrl+7");
    EXPECT_THAT(textOf("Largest gaps"), Says(why));
    EXPECT_EQ(greenPixels(control("Risk matrix")), 0);
    clickTab("Totals");
    EXPECT_THAT(textOf("Totals"), Says("Within by design"));
    clickTab("ALARP");
    EXPECT_THAT(textOf("ALARP"), Says(why));
    press("Ctrl+8");
    clickTab("Compare");
    EXPECT_THAT(textOf("Gaps that moved"), Says(why));

    for (const char* name : {"sheet.csv", "sheet.xlsx", "now.json"}) {
        writeStudyFile(folder.filePath(name), document().file());
    }
    for (const char* name : {"report.pdf", "report.docx"}) {
        writeReport(folder.filePath(name), {document().file(), {}});
    }
    const QString whole = QString("Met by design; ") + why;
    EXPECT_THAT(QString::fromUtf8(readBytes(folder.filePath("sheet.csv"))), Says(whole));
    EXPECT_THAT(partOf("sheet.xlsx", "xl/worksheets/sheet1.xml"),
                testing::AllOf(Says("<v>" + whole), testing::Not(Says("1E-9,\"Met\""))));
    EXPECT_THAT(textOfPdf(folder.filePath("report.pdf")),
                testing::AllOf(Says(whole), Says("0 met, 1 impaired"), Says("Failed now")));
    EXPECT_THAT(partOf("report.docx", "word/document.xml"), Says(whole));
    EXPECT_THAT(chosenScenarios(document().situation(), {.status = ReportedScenarios::Met}),
                testing::IsEmpty());

    writeStudyFile(folder.filePath("then.json"), revisionOf(document().file(), "A"));
    EXPECT_THAT(printed("calc now.json"), testing::AllOf(Says(whole), Says("0 met, 1 impaired")));
    EXPECT_THAT(printed("calc now.json --format json"),
                testing::AllOf(Says(R"("standing": "impaired")"), Says(R"("condition": "failed")")));
    EXPECT_THAT(printed("check now.json"), Says("failed-unrepaired"));
    EXPECT_THAT(printed("diff then.json now.json"), Says(why));
    EXPECT_THAT(printed("bypass now.json SIF-1 --hours 1"), Says("Refused"));
}

TEST_F(FailedValve, IsMetAgainOnceItIsMarkedRestored)
{
    logFailure();
    clickButton("Mark restored…");
    enter("2027-02-28");
    EXPECT_THAT(labels(), Says("before its test"));
    press("Ctrl+A");
    enter("2027-03-01");
    EXPECT_THAT(statusLine(), Says("Now met: 1."));
    press("Ctrl+Z");
    press("Ctrl+5");
    clickButton("Mark PSV-1 restored…");
    press("Return");
    EXPECT_EQ(document().standings().of(scenario("1").id), Standing::Met);
    EXPECT_TRUE(stored() == study());
}

} // namespace lopa::test
