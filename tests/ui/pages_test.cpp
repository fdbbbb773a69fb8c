#include "core/study/library_entry.h"
#include "core/study/proceedings.h"
#include "db/io/file_io.h"
#include "db/study_files/shipped.h"
#include "db/study_files/study_files.h"
#include "tests/support/window_test.h"

#include <QScrollBar>

namespace lopa::test {
namespace {

class PagesTest : public WindowTest {
protected:
    void SetUp() override
    {
        WindowTest::SetUp();
        openExample();
    }
};

} // namespace

TEST_F(PagesTest, ALetterAndEnterDecideOnTheScenarioPage)
{
    goToCell("1.1", 1, "layer 0");
    press("Ctrl+2");
    EXPECT_THAT(textOf("Details"),
                testing::AllOf(Says("Operator always present"), Says("no competing alarms")));
    enter("u");
    EXPECT_THAT(result("1.1").gap, Near(30));
    enter("c");
    EXPECT_THAT(result("1.1").gap, Near(7.5));
    press("Ctrl+R");
    enter("env");
    EXPECT_THAT(result("1.1").gap, Near(30));
    press("F8 Return");
    EXPECT_THAT(labels(), Says("needs a reason"));
    press("Esc Ctrl+E");
    EXPECT_TRUE(scenario("1.1").causes[1].layers[0].credited());
    EXPECT_THAT(textOf("Working"), testing::AllOf(Says("50 opportunities a year × 0.01"),
                                                  Says("SIL verification SV-103"), Says("3.0E-3 ÷ 1.0E-4")));
}

TEST_F(PagesTest, AWhatIfIsNotStoredUntilItIsKept)
{
    const QByteArray before = readBytes(path);
    goToCell("2.2", 0, "frequency");
    for (const bool keep : {false, true}) {
        press("F9");
        enter("0.001", "Tab Left");
        EXPECT_THAT(textOf("Before and after"),
                    testing::AllOf(Says("Gap 50"), Says("Met on paper, gap 0.5")));
        EXPECT_TRUE(readBytes(path) == before);
        press(keep ? "Ctrl+F9" : "Shift+F9");
        EXPECT_EQ(result("2.2").status, keep ? Status::Met : Status::Gap);
    }
    EXPECT_TRUE(stored() == study());
    press("Ctrl+Z");
    EXPECT_TRUE(stored() == exampleStudy());
}

TEST_F(PagesTest, PresentingShowsFourCausesAndSixSafeguardsAndStillEdits)
{
    goToCell("3.1", 0, "layer 3");
    enter("PSV-203: credited");
    press("F11");
    ASSERT_EQ(window->size(), QSize(1920, 1080));
    GridView& matrix = grid("Causes and safeguards");
    EXPECT_GE(matrix.cells().em(), 19);
    EXPECT_EQ(matrix.horizontalScrollBar()->maximum(), 0);
    EXPECT_EQ(matrix.verticalScrollBar()->maximum(), 0);
    press("PgDown Home");
    enter("Edited on the wall");
    EXPECT_EQ(scenario("3.2").causes[0].description, "Edited on the wall");
    press("Esc");
    EXPECT_FALSE(window->isFullScreen());
}

TEST_F(PagesTest, TheDetailsStayWithinReachOnASmallScreen)
{
    window->resize(1280, 690);
    goToCell("3.1", 0, "layer 0");
    press("Ctrl+2 F4");
    EXPECT_GE(grid("Details").height(), 5 * grid("Details").cells().lineHeight());
    press("F9 Ctrl+F");
    grid("Causes and safeguards").setFocus();
    press("F4");
    EXPECT_TRUE(grid("Details").hasFocus());
}

TEST_F(PagesTest, TheProjectorFollowsTheScribe)
{
    press("Shift+F11");
    window->activateWindow();
    goToCell("2.4", 0, "cause");
    enter("Seen by all", "Tab");
    const auto* projector = window->findChild<QWidget*>("projector");
    ASSERT_TRUE(projector && projector->isVisible());
    const auto views = projector->findChildren<GridView*>();
    EXPECT_TRUE(std::ranges::any_of(
        views, [](const GridView* view) { return view->grid().index(0, 0).data() == "Seen by all"; }));
}

TEST_F(PagesTest, TheRegisterRenamesMergesAndWarns)
{
    command("PSV-203");
    EXPECT_THAT(textOf("Where it is used"), testing::AllOf(Says("2.1"), Says("2.3")));
    enter("PSV 205");
    EXPECT_THAT(labels(), Says("duplicate"));
    press("Ctrl+A");
    enter("RV-1", "Tab Left");
    nextAnswer = false;
    clickButton("Delete");
    EXPECT_THAT(lastQuestion, Says("RV-1 is used in these scenarios, which will lose it: 2.1, 2.3."));
    clickButton("Merge");
    enter("PSV-205");
    press("Ctrl+1");
    EXPECT_EQ(cellText("2.3", "layer 0"), "PSV-205");
    press("Ctrl+Z");
    EXPECT_EQ(cellText("2.3", "layer 0"), "RV-1");
}

TEST_F(PagesTest, ACompanyLibraryIsReviewedBeforeItIsAdopted)
{
    command("Library");
    clickCell(grid("Library"),
              grid("Library").grid().rowOf(Address::of(named<LibraryEntry>(study(), "IPL-6"))), "value");
    enter("0.1");
    EXPECT_EQ(result("2.3").status, Status::Met) << "the library never changes a result unasked";
    const QString exported = nextFile = folder.filePath("company.json");
    clickButton("Export…");
    press("Ctrl+Z");

    nextFile = exported;
    clickButton("Import…");
    EXPECT_THAT(textOf("Values that would change"), Says("IPL-6: PFD or /yr | 0.01 | 0.1"));
    clickButton("Also the values picked from them");
    EXPECT_THAT(textOf("Results that would change"), Says("Gap 10"));
    EXPECT_TRUE(study() == exampleStudy());
    clickButton("Adopt");
    EXPECT_EQ(result("2.3").status, Status::Gap);
}

TEST_F(PagesTest, TheStudysRecordIsKept)
{
    goToCell("2.2", 0, "cause");
    press("Ctrl+Shift+P");
    enter("Is LV-203 fail-open?");
    command("Study");
    clickTab("Meetings");
    clickButton("Add");
    enter("2027-01-12", "Tab Tab Tab");
    enter("all");
    const Study kept = stored();
    EXPECT_EQ(recordAt<Meeting>(kept, 1).attendance.size(), 4);
    EXPECT_EQ(recordAt<ParkedItem>(kept, -1).scenario, scenario("2.2").id);
}

TEST_F(PagesTest, WorkOutlivesItsFile)
{
    QFile::remove(path);
    goToCell("2.2", 0, "cause");
    enter("Typed after the loss");
    EXPECT_THAT(labels(), Says("not being saved"));
    window->dialogs().askAboutUnsaved = [](const QString& /*question*/) { return Unsaved::Stay; };
    press("Ctrl+Q");
    EXPECT_TRUE(window->isVisible());
    path = nextFile = folder.filePath("rescued.lopa");
    clickButton("Save in another place…");
    EXPECT_THAT(labels(), testing::Not(Says("not being saved")));
    EXPECT_EQ(named<Scenario>(stored(), "2.2").causes[0].description, "Typed after the loss");
}

TEST_F(PagesTest, ASecondOpenerIsToldWhoHasItAndReadsAlong)
{
    Document second(path);
    EXPECT_FALSE(second.editable());
    EXPECT_THAT(second.storage().reason(), Says("open for editing by"));
    goToCell("2.2", 0, "frequency");
    enter("0.001");
    second.checkFile();
    EXPECT_TRUE(second.study() == study());
    EXPECT_TRUE(second.results() == document().results());
}

} // namespace lopa::test
