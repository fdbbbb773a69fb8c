#include "core/study/library_entry.h"
#include "db/study_files/shipped.h"
#include "tests/support/window_test.h"

#include "core/study/proceedings.h"
#include <qcustomplot.h>

namespace lopa::test {
namespace {

class Journey : public WindowTest {
protected:
    /// The PFD that the visible chart marks at the present interval.
    double chartedPfd()
    {
        for (const QCustomPlot* plot : window->findChildren<QCustomPlot*>()) {
            if (plot->isVisible()) {
                return plot->graph(plot->graphCount() - 1)->dataMainValue(0);
            }
        }
        return 0;
    }
};

} // namespace

TEST_F(Journey, FromAnEmptyStudyToItsReport)
{
    nextFile = path;
    clickButton("New study…");
    const Study blank = study();

    clickButton("Scenario");
    enter("V-1 ruptures", "Tab");
    enter("3", "Tab");
    enter("4", "Tab Tab");
    enter("control loop", "Down Tab Tab");
    EXPECT_EQ(cellText("1.1", "cause"), "BPCS control loop fails");
    EXPECT_EQ(cellText("1.1", "gap"), "1000");
    EXPECT_EQ(cellText("1.1", "sil"), "One more layer needs SIL 3 (RRF 1000)");
    enter("ignition 0.5: open plant", "Tab Tab");
    enter("PSV-1", "Down Return");
    EXPECT_EQ(cellText("1.1", "gap"), "500") << "undecided gives no credit";
    clickButton("Credit");
    EXPECT_EQ(cellText("1.1", "mitigated"), "5.0E-4");
    EXPECT_EQ(named<Safeguard>(study(), "PSV-1").mdtDays.value, 180);
    press("Tab");
    enter("PAH-2");
    clickButton("Exclude");
    enter("The operator has two minutes");

    clickButton("Scenario");
    enter("V-2 ruptures", "Tab");
    enter("4", "Tab Tab Tab");
    enter("Outlet shut", "Tab");
    enter("1 in 10 years", "Tab Tab Tab");
    enter("psv1: credited");
    EXPECT_EQ(cellText("1.2", "status"), "Met");
    EXPECT_THAT(chartedPfd(), Near(0.01));

    clickLine("Record", "PFD");
    press("Ctrl+A");
    enter("0,1");
    EXPECT_EQ(cellText("1.1", "gap"), "50");
    EXPECT_EQ(cellText("1.2", "status"), "Gap");
    EXPECT_EQ(cellText("1.2", "sil"), "One more layer needs SIL 1 (RRF 10)");
    EXPECT_THAT(chartedPfd(), Near(0.1));

    command("Study");
    clickTab("Risk criteria");
    clickCell(grid("Severity levels"), 2, "tolerable");
    enter("1E-5");
    clickTab("Rules");
    clickLine("Rules", "SIL for an RRF on a band edge");
    enter("lower");
    press("Ctrl+1");
    EXPECT_EQ(cellText("1.1", "gap"), "500");
    EXPECT_EQ(cellText("1.2", "sil"), "One more layer needs RRF 10, under SIL 1");

    const Study finished = study();
    const int steps = document().undo().activeStack()->count();
    press(QString("Ctrl+Z ").repeated(steps));
    EXPECT_TRUE(study() == blank && stored() == blank);
    press(QString("Ctrl+Y ").repeated(steps));

    press("Ctrl+Q");
    EXPECT_FALSE(window->isVisible());
    start();
    clickButton("Tank farm ü.lopa");
    EXPECT_TRUE(study() == finished);
    EXPECT_EQ(document().file().history.size(), 3 * steps);

    const QString pdf = nextFile = folder.filePath("report.pdf");
    press("Ctrl+P");
    finishJobs();
    EXPECT_THAT(textOfPdf(pdf), testing::AllOf(Says("V-2 ruptures"), Says("The operator has two minutes"),
                                               Says("SIL 2 (RRF 500)")));
}

TEST_F(Journey, AScenarioByKeyboardAlone)
{
    open(blankStudy());
    press("Ctrl+2 Ctrl+N");
    enter("Tank overflows", "Tab");
    enter("3", "Tab Tab Tab");
    enter("Level control fails", "Tab");
    enter("0.1", "Tab");
    enter("ignition 0.1: classified area", "Tab Tab");
    enter("LAH-102");
    enter("x shares", "Down Return Tab");
    enter("PSV-103", "Down Return");
    enter("y", "Return Ctrl+Return");
    enter("Wrong tank lined up", "Tab");
    enter("52 x 0.01", "Tab End Left");
    enter("SIF-104: 0.05");

    const auto& causes = scenario("1.1").causes;
    ASSERT_EQ(causes.size(), 2);
    ASSERT_EQ(causes[0].layers.size(), 2);
    EXPECT_EQ(causes[0].layers[0].status, LayerStatus::Excluded);
    EXPECT_EQ(causes[0].layers[0].justification, "Shares a component with the cause");
    EXPECT_EQ(causes[0].layers[1].auditable, true);
    EXPECT_EQ(named<Safeguard>(study(), "PSV-103").library, named<LibraryEntry>(study(), "IPL-6").id);
    EXPECT_THAT(result("1.1").gap, Near((0.1 * 0.1 * 0.01 + 0.52 * 0.05) / 1e-4));
    EXPECT_TRUE(stored() == study());
}

TEST_F(Journey, TheExampleOpensAsACopy)
{
    clickButton("Open a copy of the example");
    EXPECT_NE(study().about().identity, "");
    EXPECT_TRUE(edited(study(), [this](Draft& draft) {
                    draft.edit<About>(study().about().id).identity.clear();
                }) == exampleStudy());
    EXPECT_TRUE(document().editable());
    press("Ctrl+8");
    clickTab("Compare");
    EXPECT_THAT(textOf("What changed"), Says("scenario 3.4"));
}

} // namespace lopa::test
