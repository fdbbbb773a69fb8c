#include "db/io/file_io.h"
#include "db/study_files/shipped.h"
#include "db/study_files/study_files.h"
#include "tests/support/sheets.h"
#include "tests/support/window_test.h"
#include "ui/page/plain_table.h"

#include "tests/support/workbooks.h"
#include <QClipboard>
#include <QMimeData>

namespace lopa::test {
namespace {

class Importing : public WindowTest {
protected:
    void drop(const QByteArray& bytes, const QString& name = "sheet.csv")
    {
        write(folder.filePath(name), bytes);
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(folder.filePath(name))});
        QDragEnterEvent enter({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(window.get(), &enter);
        QDropEvent dropped({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(window.get(), &dropped);
        finishJobs();
    }
    PlainTable& table(const QString& name) { return dynamic_cast<PlainTable&>(control(name)); }
    void clickIn(const QString& name, int row, int column, int x = 40)
    {
        const QRect cell = table(name).visualRect(table(name).model()->index(row, column));
        click(*table(name).viewport(), {cell.left() + x, cell.center().y()});
    }
    void clickWhenReady(const QString& text)
    {
        finishJobs();
        clickButton(text);
        finishJobs();
    }
};

} // namespace

TEST_F(Importing, ADroppedSheetIsPreviewedCorrectedAndMadeAStudy)
{
    const QByteArray sheet = "Consequence,Goal,Cause,IEF,IPL,PFD\nFire,1e-3,Leak,see note,PSV-1,0.1\n";
    drop(sheet);
    EXPECT_THAT(table("Problems").model()->index(0, 1).data().toString(), Says("see note"));
    choose("Column B is", "Target");
    finishJobs();
    clickIn("Sheet", 2, 3);
    press("F2 Ctrl+A");
    enter("0.1");
    nextFile = path;
    clickWhenReady("Import");
    EXPECT_THAT(dynamic_cast<QPlainTextEdit&>(control("Summary")).toPlainText(),
                Says("1 scenario, 1 cause, 1 new safeguard"));
    clickButton("Go to the study");
    EXPECT_THAT(result("1.1").gap, Near(10.0));
    EXPECT_TRUE(stored() == study());
    EXPECT_THAT(textOf("Worksheet"), Says("Leak"));

    drop(sheet);
    EXPECT_EQ(dynamic_cast<QComboBox&>(control("Column B is")).currentText(), "Target frequency")
        << "the mapping is not remembered";
    EXPECT_THAT(labels(), Says("for an earlier sheet with these headings: B."));
    clickWhenReady("Forget my column choices");
    EXPECT_EQ(dynamic_cast<QComboBox&>(control("Column B is")).currentText(), "Notes");
    clickButton("Cancel");
    EXPECT_EQ(study().list(Table::Scenarios).size(), 1);
}

TEST_F(Importing, CopiedCellsAreAddedAsOneUndoStepOnceTheCreditsAreSettled)
{
    openExample();
    const Study before = study();
    QGuiApplication::clipboard()->setText(
        "No.\tConsequence\tTMEL\tCause\tIEF\tIPL\tCredits\n9\tFire\t1e-3\tLeak\t1\tNEW-1\t1\n");
    command("Import copied cells");
    clickWhenReady("Import");
    EXPECT_THAT(labels(), Says("Choose which"));
    EXPECT_TRUE(study() == before);
    choose("Credits", "Credits are orders");
    clickWhenReady("Import");
    clickButton("Go to the study");
    EXPECT_THAT(result("9").gap, Near(100.0));
    press("Ctrl+Z");
    EXPECT_TRUE(study() == before && stored() == before);
}

TEST_F(Importing, HazopRowsAreChosenByHand)
{
    open(blankStudy());
    drop("Node,Deviation,Cause,Consequence,Severity,Safeguards\nTank,High level,Valve "
         "sticks,Overflow,A,LAH-1\n,,Wrong tank,,,\n,Low level,Drain open,Spill,C,\n");
    clickIn("Rows for LOPA", 2, 0, 9);
    finishJobs();
    clickTab("Severities  1");
    clickIn("Severities", 0, 1);
    enter("3");
    clickWhenReady("Import");
    ASSERT_EQ(study().list(Table::Scenarios).size(), 1);
    EXPECT_EQ(scenario("1.1").causes.size(), 2);
    EXPECT_EQ(result("1.1").receptors.at(0).tolerable, 1e-4);
}

TEST_F(Importing, AFileThatCannotBeReadSaysWhyAndChangesNothing)
{
    openExample();
    drop("\xD0\xCF\x11\xE0", "old.xls");
    EXPECT_THAT(labels(), Says("save it as .xlsx"));
    clickButton("Import");
    EXPECT_TRUE(document().file().history.isEmpty());
}

TEST_F(Importing, TheStudyAndAnyTableAreExported)
{
    openExample();
    nextFile = folder.filePath("study.xlsx");
    command("Excel workbook");
    finishJobs();
    EXPECT_EQ(importOf(readBytes(folder.filePath("study.xlsx"))).gaps(), (Import{study()}.gaps()));
    press("Ctrl+3");
    nextFile = folder.filePath("table.csv");
    command("Export this table");
    EXPECT_THAT(QString::fromUtf8(readBytes(folder.filePath("table.csv"))),
                Says("PSV-203,\"Relief valve on V-201, to flare\""));
}

TEST_F(Importing, EachKindOfGuessIsConfirmedInOneStepInThePreviewOrLater)
{
    const QByteArray sheet =
        "No.,Consequence,TMEL,Cause,HEP,Tanks "
        "served,IPL,PFD\n1,Fire,1e-3,Leak,0.1,8,PSV-1,0.01\n2,Blast,1e-3,Slip,0.1,4,PSV-1,0.01\n";
    open(blankStudy());
    drop(sheet);
    ASSERT_EQ(table("Guesses").model()->rowCount(), 2);
    const QModelIndex tanks = table("Sheet").model()->index(2, 5);
    EXPECT_THAT(tanks.data(Qt::ToolTipRole).toString(), Says("counts for nothing"));
    clickIn("Guesses", 0, 0, 9);
    finishJobs();
    EXPECT_THAT(tanks.data(Qt::ToolTipRole).toString(), Says("kept as a note"));
    clickWhenReady("Import");
    clickButton("Go to the study");
    EXPECT_THAT(cellText("2", "status"), Says("Met on paper"));
    press("Ctrl+5");
    click(control("Search"));
    type("import-doubt");
    ASSERT_EQ(grid("Findings").grid().rowCount(), 1);
    clickCell(grid("Findings"), 0, "Finding");
    clickButton("Confirm the guess");
    press("Ctrl+1");
    EXPECT_EQ(cellText("1", "status"), "Met");
    EXPECT_EQ(cellText("2", "status"), "Met");
    EXPECT_TRUE(stored() == study());
}

TEST_F(Importing, AProblemOpensItsOwnSheetAndCellAndEscapeLeaves)
{
    openExample();
    const QString headings = "No.,Consequence,TMEL,Cause,IEF,IPL,PFD\n";
    drop(tabsOf({{"Tank", headings + "7,Fire,1e-3,Leak,0.1,A-1,0.1"},
                 {"Drum", headings + "8,Blast,1e-3,Slip,0.1,B-1,0.1\n8,Blast,1e-4,Trip,0.1,B-1,0.1"}}),
         "plant.ods");
    clickIn("Problems", 0, 1);
    press("Return");
    EXPECT_EQ(table("Sheet").currentIndex().data(), "1e-4");
    press("F2 Esc");
    EXPECT_NO_THROW(table("Sheet"));
    press("Esc");
    EXPECT_ANY_THROW(table("Sheet"));
    EXPECT_TRUE(study() == exampleStudy());
}

} // namespace lopa::test
