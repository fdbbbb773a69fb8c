#include "core/study/proceedings.h"
#include "db/study_files/shipped.h"
#include "tests/support/window_test.h"
#include "ui/grid/cell_painter.h"
#include "ui/style/theme.h"
#include "ui/style/widgets.h"

#include <QApplication>
#include <QClipboard>
#include <QScrollBar>
#include <QTest>

namespace lopa::test {
namespace {

class Grid : public WindowTest {
protected:
    void SetUp() override
    {
        WindowTest::SetUp();
        openExample();
    }
    /// The numbers of the scenarios in view, in order.
    QString shown()
    {
        QStringList numbers;
        for (const GridRow& row : grid().grid().rows()) {
            if (!row.heading && row.offset == 0) {
                numbers << study().get<Scenario>(row.address.top).number;
            }
        }
        return numbers.join(u' ');
    }
    QString cursorColumn() { return grid().grid().columns().at(grid().currentIndex().column()).key; }
    void expectOneStep(const QString& name)
    {
        EXPECT_EQ(document().undo().undoText(), name);
        EXPECT_TRUE(stored() == study());
        press("Ctrl+Z");
        EXPECT_TRUE(study() == exampleStudy());
    }
};

} // namespace

TEST_F(WindowTest, AFigureIsNarrowedAndNeverBrokenOverTwoLines)
{
    const CellPainter cells(baseFont());
    const int narrow = 3 * cells.em();
    const int oneLine = cells.height({"1"}, narrow);
    ASSERT_GT(cells.height({"120000"}, narrow), oneLine);
    const CellLook gap{.text = "120000", .numeric = true};
    EXPECT_EQ(cells.height(gap, narrow), oneLine);
    const auto painted = [&](const CellLook& look) {
        QImage image(narrow, oneLine, QImage::Format_RGB32);
        QPainter painter(&image);
        cells.paintFilled(painter, image.rect(), look, Qt::white, Colors::print());
        return image.copy();
    };
    EXPECT_NE(painted(gap), painted({.text = "120001", .numeric = true})) << "the last digit shows";
}

TEST_F(Grid, KeysWorkAsInASpreadsheet)
{
    goToCell("1.1", 0, "cause");
    enter("Replaced", "Tab");
    enter("0.3");
    EXPECT_EQ(cursorColumn(), "cause") << "Enter returns to where the Tabs began";
    press("F2");
    enter(" at night", "Alt+Return");
    enter("twice", "Return");
    EXPECT_EQ(cellText("1.1", "cause", 0), "Replaced");
    EXPECT_EQ(cellText("1.1", "cause", 1), "Transfer lined up to the full tank at night\ntwice");
    enter("Dropped", "Esc");
    EXPECT_EQ(cellText("1.2", "cause"), "Level control fails with the inlet open");
    enter("By arrow", "Right");
    EXPECT_EQ(cellText("1.2", "cause") + cursorColumn(), "By arrowfrequency");
}

TEST_F(Grid, RefusedTextStaysInItsEditorWithTheReason)
{
    goToCell("2.2", 0, "frequency");
    enter("-4");
    press("Tab Ctrl+3 Ctrl+Q");
    goToCell("2.3", 0, "cause");
    ASSERT_NE(editor(), nullptr);
    EXPECT_TRUE(window->isVisible());
    EXPECT_EQ(editor()->toPlainText(), "-4");
    EXPECT_THAT(labels(), Says("-4 is out of range"));
    EXPECT_TRUE(study() == exampleStudy());
    press("Ctrl+A");
    enter("4");
    EXPECT_EQ(scenario("2.2").causes[0].frequency, 4);
}

TEST_F(Grid, ARangeCopiesAndPastesAsNewScenarios)
{
    goToCell("1.1", 0, "scenario consequence");
    press("Shift+Down Shift+End Ctrl+C");
    EXPECT_THAT(QApplication::clipboard()->text(),
                Says("T-101 overflows; pool fire in the bund\t3\t3\t\tLevel control"));
    press("Ctrl+End Ctrl+N Ctrl+V");
    const Scenario& pasted = scenario("3.5");
    ASSERT_EQ(pasted.causes.size(), 2);
    EXPECT_EQ(pasted.enablers.size(), 1);
    EXPECT_EQ(result("3.5").receptors, result("1.1").receptors);
    press("Ctrl+Z");
    expectOneStep("New scenario");
}

TEST_F(Grid, APastedScenarioKeepsItsShape)
{
    goToCell("1.3", 0, "scenario consequence");
    QApplication::clipboard()->setText("Two causes\t3\t\t\tFirst\t0.1\n\t\t\t\tSecond\t0.2\n");
    press("Ctrl+V");
    EXPECT_EQ(cellText("1.3", "cause", 1), "Second");
    EXPECT_TRUE(scenario("1.4") == named<Scenario>(exampleStudy(), "1.4"));
    expectOneStep("Paste");
    goToCell("1.1", 0, "scenario consequence");
    QApplication::clipboard()->setText("One\t3\t\t\tFirst\nOther\t6\t\t\tSecond\n");
    press("Ctrl+V");
    EXPECT_THAT(statusLine(), Says("would land inside one"));
}

TEST_F(Grid, APasteWithOneBadCellChangesNothing)
{
    goToCell("2.2", 0, "cause");
    QApplication::clipboard()->setText("Fine\t0,2\r\nAlso fine\tsee note\r\n");
    press("Ctrl+V");
    EXPECT_THAT(statusLine(), testing::AllOf(Says("row 2"), Says("Per year"), Says("see note")));
    EXPECT_TRUE(study() == exampleStudy());
}

TEST_F(Grid, FillDownAndClearAreOneStepEach)
{
    goToCell("3.1", 0, "enabler 0");
    press("Shift+Down Shift+Down Ctrl+D");
    EXPECT_EQ(cellText("3.1", "enabler 0", 2), "Time at risk 0.4");
    expectOneStep("Fill down");
    goToCell("3.1", 3, "layer 0");
    press("Shift+Right Shift+Right Delete");
    EXPECT_EQ(cellText("3.1", "layer 0", 3), "RD-303");
    expectOneStep("Clear cells");
}

TEST_F(Grid, ScenariosAndCausesAreRearranged)
{
    goToCell("2.1", 0, "cause");
    press("Ctrl+Shift+D");
    EXPECT_THAT(shown(), Says("2.1 2.5 2.2"));
    command("Renumber");
    EXPECT_EQ(scenario("2.2").consequence, scenario("2.1").consequence);
    press("Ctrl+Z");
    expectOneStep("Duplicate scenario");

    goToCell("2.1", 0, "cause");
    press("Alt+Shift+Down");
    EXPECT_THAT(shown(), Says("2.2 2.1"));
    expectOneStep("Move scenario down");
    press("Alt+Down");
    EXPECT_EQ(cellText("2.1", "cause"), "Gas outlet is blocked by hydrates");
    expectOneStep("Move cause down");
    press("Ctrl+M");
    enter("2.3");
    EXPECT_EQ(cellText("2.3", "cause", 1), "Inlet pressure control fails open");
    expectOneStep("Move cause");
    goToCell("2.2", 0, "layer 0");
    press("Alt+Right");
    EXPECT_EQ(cellText("2.2", "layer 1") + cursorColumn(), "SIF-204layer 1");
    expectOneStep("Move layer later");
}

TEST_F(Grid, FiltersAndGroups)
{
    press("Ctrl+Shift+L");
    type("runaway");
    EXPECT_EQ(shown(), "3.1");
    click(control("Clear the filter"));
    click(control("By safeguard"));
    type("psv 203");
    EXPECT_EQ(shown(), "2.1 2.3");
    click(control("Clear the filter"));
    control("Filter by status").setFocus();
    type("g");
    EXPECT_EQ(shown(), "1.1 2.2 3.1");
    control("Filter by severity").setFocus();
    press("Down Down");
    EXPECT_EQ(shown(), "3.1");
    click(control("Clear the filter"));

    clickCell(grid(), 0, "cause");
    EXPECT_TRUE(shown().startsWith("2.1")) << "the first node is closed";
    press("Ctrl+G");
    EXPECT_FALSE(grid().grid().rows().front().heading);
    EXPECT_TRUE(shown().startsWith("1.1"));
}

TEST_F(Grid, ANodesHeadingFollowsItsResults)
{
    const auto heading = [this] { return grid().grid().rowTitle(grid().grid().rows().front()).text; };
    EXPECT_THAT(heading(), Says("1 not met"));
    goToCell("1.3", 0, "frequency");
    enter("100");
    EXPECT_THAT(heading(), Says("2 not met"));
    press("Ctrl+Z");
    EXPECT_THAT(heading(), Says("1 not met"));
}

TEST_F(Grid, ARowFollowsItsTextThroughAnEditAndItsUndo)
{
    goToCell("1.4", 0, "cause");
    const int row = grid().currentIndex().row();
    const int usual = grid().rowHeight(row);
    enter(QString("A long cause. ").repeated(15), "Tab");
    EXPECT_GT(grid().rowHeight(row), usual);
    press("Ctrl+Z");
    EXPECT_EQ(grid().rowHeight(row), usual);
}

TEST_F(Grid, TheSelectionFollowsTheCursorToAnEdge)
{
    for (const char* keys : {"Ctrl+Home", "Ctrl+End", "Ctrl+Up", "Ctrl+Down", "Ctrl+Left", "Ctrl+Right"}) {
        goToCell("1.3", 0, "layer 0");
        const QModelIndex from = grid().currentIndex();
        press(keys);
        EXPECT_NE(grid().currentIndex(), from) << keys;
        EXPECT_FALSE(grid().currentRow()->heading) << keys;
        EXPECT_EQ(grid().selectionModel()->selectedIndexes(), QModelIndexList{grid().currentIndex()}) << keys;
    }
    goToCell("1.3", 0, "frequency");
    const int row = grid().currentIndex().row();
    press("Ctrl+Shift+Down");
    EXPECT_EQ(grid().selectionModel()->selectedIndexes().size(), grid().grid().rowCount() - row);
}

TEST_F(Grid, TypingAfterAClickInTheDetailsReplacesTheValue)
{
    goToCell("2.4", 0, "layer 0");
    clickLine("Record", "Test interval");
    enter("2");
    EXPECT_EQ(named<Safeguard>(study(), "CKV-206").testIntervalYears, 2);
}

TEST_F(Grid, ThePaletteSaysWhenNothingMatches)
{
    press("Ctrl+K");
    EXPECT_THAT(labels(), testing::Not(Says("No command")));
    type("qqq");
    EXPECT_THAT(labels(), Says("No command"));
}

TEST_F(Grid, NoTwoCommandsOfTheWindowShareAKey)
{
    // The list of shortcuts makes every page.
    press("Ctrl+/");
    QHash<QKeySequence, QString> taken;
    for (const QAction* action : window->findChildren<QAction*>()) {
        for (const QKeySequence& key :
             action->shortcutContext() == Qt::WindowShortcut ? action->shortcuts() : QList<QKeySequence>()) {
            EXPECT_EQ(taken.value(key, action->text()), action->text()) << key.toString().toStdString();
            taken.insert(key, action->text());
        }
    }
    EXPECT_GT(taken.size(), 20);
}

TEST_F(Grid, CommandsActOnlyOnWhatIsInView)
{
    goToCell("1.1", 0, "layer 0");
    press("Ctrl+Shift+L");
    enter("runaway", "Ctrl+Del F7");
    EXPECT_TRUE(study() == exampleStudy());
    press("Ctrl+Shift+Del");
    EXPECT_THAT(statusLine(), Says("Deleted 3.1."));
    expectOneStep("Delete 1 scenario");
    goToCell("3.1", 0, "cause");
    press("F2 Home Ctrl+Del Return");
    EXPECT_EQ(cellText("3.1", "cause"), "water pump stops");
}

TEST_F(Grid, FindGoesToEachPlaceAndReplaceIsOneStep)
{
    press("Ctrl+F");
    enter("hydrates");
    EXPECT_EQ(grid().currentRow()->address, causeAt(study(), "2.1", 1));
    press("Ctrl+A");
    enter("T-101", "Tab");
    type("TK\\1");
    clickButton("Replace all");
    EXPECT_THAT(scenario("1.3").consequence, Says("TK\\1 is sucked in"));
    EXPECT_THAT(study().about().scope, Says("Tank TK\\1"));
    expectOneStep("Replace “T-101”");
}

TEST_F(Grid, ColumnsAreRememberedAndTheNumberStaysInView)
{
    const int cause = grid().grid().columnOf("cause");
    QHeaderView* header = grid().horizontalHeader();
    header->resizeSection(cause, 333);
    header->moveSection(header->visualIndex(cause), 0);
    grid().columnLayout().setHidden("severity financial", true);
    start();
    window->open(path);
    settle();
    EXPECT_NEAR(grid().columnWidth(cause), 333, 1);
    EXPECT_EQ(grid().columnLayout().shown().front(), cause);
    EXPECT_TRUE(grid().isColumnHidden(grid().grid().columnOf("severity financial")));
    goToCell("1.1", 0, "layer 3");
    EXPECT_GT(grid().horizontalScrollBar()->value(), 0);
    EXPECT_TRUE(grid().verticalHeader()->isVisible());
    EXPECT_EQ(grid().grid().headerData(1, Qt::Vertical, Qt::DisplayRole), "1.1");
}

} // namespace lopa::test
