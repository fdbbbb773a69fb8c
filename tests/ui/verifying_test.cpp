#include "db/study_files/shipped.h"
#include "tests/support/window_test.h"

#include <QTest>
#include <qcustomplot.h>

namespace lopa::test {
namespace {

class Verifying : public WindowTest {
protected:
    void SetUp() override
    {
        WindowTest::SetUp();
        openExample();
    }
    QCustomPlot& plot() { return *control("PFD against test interval").findChild<QCustomPlot*>(); }
    QPoint at(double years)
    {
        return plot().mapTo(window.get(),
                            QPoint(qRound(plot().xAxis->coordToPixel(years)), plot().height() / 2));
    }
    QString plotText()
    {
        settle();
        QStringList texts;
        for (const QCPItemText* item : plot().findChildren<QCPItemText*>()) {
            texts << item->text();
        }
        return texts.join(" | ");
    }
};

} // namespace

TEST_F(Verifying, ADesignIsEnteredAndVerified)
{
    command("SIF-204");
    clickTab("SIF design");
    EXPECT_THAT(textOf("Required and achieved"), Says("2.0E-3, SIL 2 (RRF 500), Scenario 2.2 governs"));
    clickButton("Add");
    enter("Valves", "Tab");
    enter("final", "Tab");
    enter("3oo2", "Tab");
    EXPECT_THAT(labels(), Says("not a vote"));
    press("Ctrl+A");
    enter("1oo2", "Tab");
    enter("30000 FIT", "Tab Tab");
    EXPECT_THAT(textOf("Subsystem"), Says("needs β"));
    enter("10%", "Tab");
    clickLine("Subsystem", "Diagnostic coverage");
    press("Ctrl+A");
    enter("60%");

    const Subsystem& valves = named<Safeguard>(study(), "SIF-204").design.at(0);
    EXPECT_THAT(valves.lambdaDu, Near(1.2e-5));
    EXPECT_THAT(valves.lambdaDd, Near(1.8e-5));
    EXPECT_THAT(textOf("Required and achieved"),
                testing::AllOf(Says("Falls short"), Says("Limited by | Valves"), Says("With Valves as 1oo3"),
                               Says("Longest interval")));
    EXPECT_THAT(textOf("Subsystem"), Says("Common-cause part | 5.256E-3"));

    clickLine("Subsystem", "Device");
    enter("example", "Down Return");
    EXPECT_THAT(textOf("Required and achieved"), Says("part of a SIF, Not known until it has all its parts"));
    EXPECT_EQ(result("2.2").status, Status::Gap) << "the claim of 0.1 still stands";
    clickLine("Required and achieved", "Claimed PFD");
    press("Ctrl+A Backspace Return");
    EXPECT_EQ(result("2.2").status, Status::Met);
}

TEST_F(Verifying, DraggingPreviewsTheGapsAndReleasingIsOneEdit)
{
    goToCell("2.4", 0, "layer 0");
    QTest::mouseMove(window->windowHandle(), at(2));
    EXPECT_THAT(plotText(), Says("At 2 years: 5.0E-2"));
    QTest::mousePress(window->windowHandle(), Qt::LeftButton, {}, at(4));
    QTest::mouseMove(window->windowHandle(), at(6));
    QTest::mouseMove(window->windowHandle(), at(8));
    EXPECT_THAT(plotText(), Says("Every 8 years: PFD 2.0E-1\n2.4: gap 1 → 2, no longer met"));
    EXPECT_TRUE(study() == exampleStudy());
    QTest::mouseRelease(window->windowHandle(), Qt::LeftButton, {}, at(8));
    EXPECT_THAT(result("2.4").gap, Near(2));
    EXPECT_EQ(named<Safeguard>(stored(), "CKV-206").testIntervalYears, 8);
    press("Ctrl+Z");
    EXPECT_TRUE(study() == exampleStudy());
}

TEST_F(Verifying, RecordsAreImportedFittedAndAdopted)
{
    press("Ctrl+3");
    clickTab("Test records");
    clickCell(grid("Populations"), 0, "name");
    press("Ins");
    enter("Discs", "Tab Tab");
    enter("RD-303", "Tab");
    write(nextFile = folder.filePath("discs.csv"),
          "Age (months),tested,failed\n24,900,2\n48,900,9\n72,900,25\n96,900,50\n");
    clickButton("Import…");
    EXPECT_THAT(textOf("Fit"), Says("Proposed MDT"));
    clickButton("Adopt MDT");
    const Safeguard adopted = named<Safeguard>(stored(), "RD-303");
    // The share reaches 0.032 a little after six years, and the disc is tested every three.
    EXPECT_THAT(*adopted.mdtDays.value, testing::AllOf(testing::Gt(2.5 * 365), testing::Lt(3.4 * 365)));
    EXPECT_THAT(adopted.mdtBasis, Says("“Discs” (3600 tests, 86 failed)"));

    clickCell(grid("Test records"), 0, "failed");
    enter("901");
    EXPECT_THAT(labels(), Says("More failed"));
    press("Esc");
    command("RD-303");
    clickLine("Safeguard details", "Test interval");
    press("Ctrl+A");
    enter("5");
    EXPECT_THAT(statusLine(), testing::AllOf(Says("withdrawn"), Says("makes its PFD 1.67E-2")));
    EXPECT_EQ(named<Safeguard>(study(), "RD-303").mdtDays, Allowance());
}

} // namespace lopa::test
