#include "db/study_files/shipped.h"
#include "tests/support/window_test.h"

#include "core/study/reliability_data.h"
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
    const auto design = [this]() -> const std::vector<Subsystem>& {
        return named<Safeguard>(study(), "SIF-204").design;
    };
    ASSERT_EQ(design().size(), 3);
    clickLine("Failure data", "Device");
    enter("example", "Down Return");
    EXPECT_EQ(design()[0].systematicCapability, 3);
    clickCell(grid("Subsystems"), 1, "name");
    clickLine("Failure data", "Fixed PFD");
    enter("1e-4");
    clickLine("Failure data", "Certified SIL");
    enter("3");

    clickCell(grid("Subsystems"), 2, "vote");
    enter("3oo2", "Tab");
    EXPECT_THAT(labels(), Says("not a vote"));
    press("Ctrl+A");
    enter("1oo1", "Tab");
    enter("2500 FIT", "Tab");
    clickLine("Failure data", "Diagnostic coverage");
    press("Ctrl+A");
    enter("60%");
    EXPECT_THAT(design()[2].lambdaDu, Near(1e-6));
    clickButton("Element");
    enter("Solenoid");
    EXPECT_THAT(textOf("Failure data"), Says("needs the λDU of Solenoid"));
    clickLine("Failure data", "λDU /h");
    enter("500 FIT");
    EXPECT_THAT(textOf("Limits on the SIL"), testing::AllOf(Says("SIL 2: 7.984E-3"), Says("Not assessed")));
    EXPECT_THAT(textOf("Required and achieved"),
                testing::AllOf(Says("Falls short of the requirement in PFD"), Says("Time in each SIL")));
    clickTab("Equations");
    EXPECT_THAT(textOf("Equations"), Says("1.0E-6 + 5.0E-7"));

    clickTab("What would do?");
    EXPECT_THAT(textOf("What would do?"), Says("Test SIF-204 every 2 months | 1.4E-3"));
    clickButton("Try it as a what-if");
    EXPECT_TRUE(document().inWhatIf());
    EXPECT_EQ(result("2.2").status, Status::Met);
    EXPECT_EQ(named<Safeguard>(stored(), "SIF-204").testIntervalYears, 1);
}

TEST_F(Verifying, AClickOnAnElementEditsItAndItsSubsystemsIntervalCanBeDragged)
{
    window->resize(1600, 960);
    command("SIF-202");
    clickTab("SIF design");
    QWidget& diagram = control("Block diagram");
    click(diagram, {diagram.width() * 9 / 10, diagram.height() / 2});
    EXPECT_THAT(textOf("Failure data"), Says("Name | XV-202"));
    clickCell(grid("Subsystems"), 2, "test_interval_years");
    enter("2", "Tab");
    QTest::mousePress(window->windowHandle(), Qt::LeftButton, {}, at(2));
    QTest::mouseMove(window->windowHandle(), at(3));
    QTest::mouseRelease(window->windowHandle(), Qt::LeftButton, {}, at(3));
    EXPECT_EQ(named<Safeguard>(study(), "SIF-202").design[2].testIntervalYears, 3);
    EXPECT_EQ(named<Safeguard>(study(), "SIF-202").testIntervalYears, 1);

    settle();
    plot().replot();
    QList<QRectF> boxes;
    for (const QCPItemText* item : plot().findChildren<QCPItemText*>()) {
        const QRectF box(item->topLeft->pixelPosition(), item->bottomRight->pixelPosition());
        if (item->visible()) {
            EXPECT_TRUE(std::ranges::none_of(boxes, [&box](const QRectF& other) {
                return other.intersects(box);
            })) << item->text().toStdString();
            boxes << box;
        }
    }
    EXPECT_GE(boxes.size(), 7);
}

TEST_F(Verifying, ASpecificationIsWrittenAndExported)
{
    command("SIF-202");
    clickTab("Specification");
    EXPECT_THAT(textOf("Specification"), testing::AllOf(Says("missing | States that are hazardous together"),
                                                        Says("Scenario 2.1 governs")));
    EXPECT_THAT(textOf("Cause and effect"), Says("Pressure transmitters (1oo2) | SIF-202"));
    clickLine("Specification", "Manual shutdown");
    enter("<b>HS-202</b> & the panel");
    nextFile = folder.filePath("srs.pdf");
    command("Export this SIF's specification");
    finishJobs();
    EXPECT_THAT(textOfPdf(nextFile = folder.filePath("srs.pdf")).simplified(),
                testing::AllOf(Says("<b>HS-202</b> & the panel"), Says("not complete"),
                               Says("Proof-test schedule"), Says("DRAFT")));
    nextFile.clear();
    EXPECT_EQ(named<Safeguard>(stored(), "SIF-202").specification.size(), 7);
}

TEST_F(Verifying, DevicesComeFromASpreadsheetAndOneChannelCanBeBypassed)
{
    press("Ctrl+9");
    clickTab("Devices");
    write(nextFile = folder.filePath("data.csv"), "Device,λDU (FIT),SC\nGate valve,900,2\n");
    clickButton("Import…");
    clickButton("Adopt");
    EXPECT_THAT(named<Device>(stored(), "Gate valve").lambdaDu, Near(9e-7));

    press("Ctrl+B");
    clickTab("Ask");
    fill("Tag", "SIF-202");
    fill("Until, or for", "4 h");
    choose("Only one channel of", "Pressure");
    EXPECT_THAT(textOf("Verdict"), Says("Pressure transmitters votes 1oo1"));
    choose("That channel is", "Forced");
    EXPECT_THAT(textOf("Verdict"), Says("trips the process"));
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
