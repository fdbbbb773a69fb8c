#include "core/study/follow_up.h"
#include "core/study/hazop.h"
#include "core/study/operations.h"
#include "db/io/file_io.h"
#include "db/study_files/shipped.h"
#include "tests/support/window_test.h"
#include "ui/charts/chart.h"
#include "ui/report/report.h"

#include <QSvgRenderer>

namespace lopa::test {

class Deciding : public WindowTest {};

TEST_F(Deciding, ABowTieLeadsToItsBarriersAndExports)
{
    Study example = exampleStudy();
    example = edited(example, [&](Draft& draft) {
        draft.edit<Scenario>(named<Scenario>(example, "1.1").id).hazard = "<b>Toluene</b> & \x01";
    });
    open(example);
    press("Ctrl+2 Ctrl+Shift+T");
    EXPECT_THROW(control("Causes and safeguards"), std::runtime_error);
    auto& chart = dynamic_cast<PaintedChart&>(control("Bow-tie"));
    EXPECT_THAT(chart.accessibleDescription(),
                testing::AllOf(Says("1.1 T-101"), Says("Gap 7.5"), Says("1.2 Overflow")));
    for (const char* name : {"a.svg", "a.png", "a.pdf"}) {
        nextFile = folder.filePath(name);
        chart.exportAction()->trigger();
    }
    EXPECT_TRUE(QSvgRenderer(folder.filePath("a.svg")).isValid());
    EXPECT_THAT(QString(readBytes(folder.filePath("a.svg"))), Says("&lt;b&gt;Toluene"));
    EXPECT_GT(QImage(folder.filePath("a.png")).width(), 2000);
    EXPECT_THAT(textOfPdf(folder.filePath("a.pdf")), Says("SIF-103"));
    QPoint bund;
    for (int i = 0; i < 100 * 100 && !chart.tipAt(bund).startsWith("BUND-1"); ++i) {
        bund = {chart.width() * (i % 100) / 100, chart.height() * (i / 100) / 100};
    }
    click(chart, bund);
    const GridView& causes = grid("Causes and safeguards");
    EXPECT_EQ(causes.grid().columns().at(causes.currentIndex().column()).title.text, "BUND-1");
    clickButton("Top event…");
    press("Ctrl+A");
    enter("Spill");
    EXPECT_EQ(scenario("1.1").topEvent, "Spill");
    EXPECT_EQ(scenario("1.2").topEvent, "Spill");
    choose("Extent of the bow-tie", "This scenario");
    EXPECT_FALSE(chart.accessibleDescription().contains("1.2 Overflow"));
}

TEST_F(Deciding, APlanIsForcedAndTriedButNeverKept)
{
    openExample();
    press("Ctrl+6");
    clickTab("Cheapest plan");
    finishJobs();
    EXPECT_THAT(labels(),
                testing::AllOf(Says("R1, R2 would close 2 of 3 gaps"), Says("No set closes the gap of 3.1")));
    clickCell(grid("Plan"), 1, "No.");
    clickButton("Force out");
    finishJobs();
    EXPECT_THAT(labels(), Says("R1 would close 1 of 3 gaps"));
    EXPECT_EQ(named<Recommendation>(stored(), "R2").inPlan, false);
    const Study before = study();
    clickButton("Try it as a what-if");
    EXPECT_THAT(result("1.1").gap, Near(0.75));
    press("Ctrl+F9");
    EXPECT_THAT(statusLine(), Says("cannot be kept"));
    EXPECT_TRUE(document().inWhatIf());
    EXPECT_THAT(refusalOf([this] {
                    document().edit("Fail", [this](Draft& draft) {
                        draft.edit<PlantEvent>(recordAt<PlantEvent>(study(), 2).id).failed = true;
                    });
                }),
                Says("would be lost"));
    press("Shift+F9");
    finishJobs();
    EXPECT_TRUE(study() == before);
    EXPECT_TRUE(stored() == before);
}

TEST_F(Deciding, AVerdictShowsItsWorkingAndIsQuoted)
{
    openExample();
    press("Ctrl+6");
    clickTab("Is it worth doing?");
    EXPECT_THAT(textOf("Cost against benefit"), Says("needs the value of preventing a death"));
    clickCell(grid("Recommendations"), 3, "number");
    EXPECT_THAT(textOf("Cost against benefit"), Says("3.72 times its benefit"));
    clickButton("Quote in the ALARP statement");
    EXPECT_THAT(scenario("1.3").alarpStatement, Says("grossly disproportionate"));
    clickLine("Costs and losses", "Disproportion factor");
    press("Ctrl+A");
    enter("10");
    EXPECT_THAT(textOf("Recommendations"), Says("Reasonable, yet rejected"));
}

TEST_F(Deciding, TheLogFailsASafeguardAndRaisesAFrequency)
{
    openExample();
    press("Ctrl+3");
    clickTab("Experience");
    clickButton("Add");
    enter("pvv 104");
    enter("Demand that it failed");
    press("Ctrl+A");
    enter("2999-01-01");
    EXPECT_EQ(study().list(Table::Events).size(), 6);
    press("Ctrl+A");
    enter("2026-10-01");
    enter("Iced up");
    EXPECT_EQ(document().standings().of(scenario("1.3").id), Standing::Impaired);
    write(nextFile = folder.filePath("log.csv"), "date,tag,kind\n2024-01-01,XV-9,occurred\n" +
                                                     QByteArray("2024-01-01,LIC-101,occurred\n").repeated(5));
    nextAnswer = true;
    clickButton("Import…");
    EXPECT_THAT(lastQuestion, Says("XV-9"));
    EXPECT_THAT(statusLine(), Says("5 events added"));
    EXPECT_EQ(document().standings().of(scenario("1.2").id), Standing::Doubtful);
    clickCell(grid("Experience"), 0, "Tag");
    clickButton("Adopt the frequency");
    EXPECT_GT(named<Initiator>(stored(), "LIC-101").frequency, 0.2);
    EXPECT_FALSE(textOf("Experience").contains("Worse than assumed"));
}

TEST_F(Deciding, AHazopRowIsScreenedAndTakenToLopa)
{
    open(blankStudy());
    press("Ctrl+7");
    clickTab("Screening");
    clickTab("The table");
    clickButton("Start from the example risk graph");
    clickCell(grid("Paths"), 3, "class W3");
    press("Delete");
    EXPECT_THAT(labels(), Says("no SIL for CB FB PA W3"));
    enter("3");
    clickTab("HAZOP rows");
    clickButton("Add");
    clickCell(grid("Screening"), 0, "screening");
    enter("w3 cb fb pa");
    EXPECT_EQ(recordAt<HazopRow>(study(), 0).screening, "CB FB PA W3");
    EXPECT_THAT(textOf("Screening"), testing::AllOf(Says("Needs LOPA: SIL 3"), Says("Not taken to LOPA")));
    EXPECT_EQ(document().findings().openCount(Gravity::Warning), 1);
    clickButton("Take to LOPA");
    EXPECT_THAT(recordAt<Scenario>(stored(), 0).selectionReason, Says("CB FB PA W3"));
    EXPECT_EQ(document().standings().counts().of(Standing::Incomplete), 1);
}

TEST(DecisionsReport, HasEachPartThatTheStudyUsesAndNoOther)
{
    const QTemporaryDir folder;
    const QStringList parts{"Is each worth doing?", "The cheapest way to close the gaps", "Bow-ties",
                            "What the plant has seen", "Screening"};
    writeReport(folder.filePath("a.pdf"), {{exampleStudy()}, {}});
    writeReport(folder.filePath("b.pdf"), {{studyOf("'scenarios': [{'number': '1'}]")}, {}});
    const QString used = textOfPdf(folder.filePath("a.pdf"));
    const QString unused = textOfPdf(folder.filePath("b.pdf"));
    for (const QString& part : parts) {
        EXPECT_THAT(used, Says(part));
        EXPECT_FALSE(unused.contains(part)) << part.toStdString();
    }
    EXPECT_THAT(used, Says("Without enablers"));
}

} // namespace lopa::test
