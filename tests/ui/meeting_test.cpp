#include "core/study/follow_up.h"
#include "core/study/proceedings.h"
#include "core/text/tag_text.h"
#include "db/study_files/shipped.h"
#include "tests/support/window_test.h"
#include <QListWidget>
#include <QMenu>
#include <QTextBlock>
#include <QTextLayout>
#include <random>

namespace lopa::test {
namespace {

class InAMeeting : public WindowTest {
protected:
    void openAt(const QString& number, const QString& column, int cause = 0)
    {
        openExample();
        goToCell(number, cause, column);
    }
};

} // namespace

/// The sequence in docs/worksheet.md.
TEST_F(InAMeeting, ATankOverfillTakesThirtyKeysBeyondItsText)
{
    open(newStudy());
    press("Ctrl+2");
    const QList<std::pair<QString, QString>> steps{
        {"", "Ctrl+N"},
        {"T-1 overflows; pool fire", "Tab"},
        {"3", "Return"},
        {"Level control fails", "Tab"},
        {"0.1", "Return"},
        {"Wrong tank lined up", "Tab"},
        {"52 x 0.01", "Return"},
        {"Outlet pump stops", "Tab"},
        {"0.1", "Tab"},
        {"ignition 0.3, all causes", "Tab"},
        {"occupancy 0.5, all causes", "Tab Tab"},
        {"LAH-1 high level alarm: 0.1, all causes", "Tab"},
        {"LZHH-2 overfill trip: ?, all causes", "Tab"},
        {"BUND-1 [environment]: 0.01, all causes", "Tab"},
        {"SOP-4 dip check: x only a procedure, all causes", "Return"},
        {"", "Up Up Left Left Left"},
        {"x shares", "Down Return"},
        {"", "Ctrl+A Shift+F7 Ctrl+F7"}};
    qsizetype keys = 0;
    for (const auto& [text, then] : steps) {
        enter(text, then);
        keys += then.split(u' ').size();
    }
    EXPECT_LE(keys, 30);

    const Scenario& tank = scenario("1.1");
    ASSERT_EQ(tank.causes.size(), 3);
    EXPECT_EQ(tank.enablers.size(), 2);
    for (const Cause& cause : tank.causes) {
        ASSERT_EQ(cause.layers.size(), 4);
        EXPECT_EQ(cause.layers[1].auditable, true);
        EXPECT_EQ(cause.layers[3].justification, "only a procedure");
    }
    EXPECT_EQ(tank.causes[0].layers[0].justification, "Shares a component with the cause");
    EXPECT_EQ(tank.causes[0].layers[0].independent, false);
    EXPECT_EQ(named<Safeguard>(study(), "LZHH-2").pfd, 0.00411) << "1E-4 / ((0.1 + 0.052 + 0.01) x 0.15)";
    EXPECT_THAT(control("Result").accessibleDescription(), Says("LZHH-2 needs SIL 2 (RRF 243)"));
    press("Ctrl+3");
    clickTab("SIL schedule");
    EXPECT_THAT(textOf("SIL schedule"),
                testing::AllOf(Says("SIL 2 (RRF 243) | 1.1"), Says("Low"), Says("not verified")));
    EXPECT_TRUE(stored() == study());
}

TEST_F(InAMeeting, RandomWordsAndEscapeChangeNothing)
{
    openExample();
    std::mt19937 random(17); // NOLINT(bugprone-random-generator-seed,cert-msc*): the run must repeat
    const QStringList words{"Cannot",       "respond", "x", "c",   "y",        "u",      "?",
                            "0.01",         "SIL 2",   " ", "yes", "PSV-203:", "@IPL-6", "ignition",
                            ", all causes", "[safety]"};
    int typedIn = 0;
    const auto typeAllOver = [&](GridView& view) {
        for (int row = 0; row < std::min(view.grid().rowCount(), 9); ++row) {
            for (const int column : view.columnLayout().shown()) {
                if (view.grid().rows().at(row).heading) {
                    continue;
                }
                view.setFocus();
                view.goTo(row, column);
                for (unsigned i = 1 + random() % 3; i > 0; --i) {
                    type(words.at(random() % words.size()) + u' ');
                }
                typedIn += editor() ? 1 : 0;
                press("Esc");
                ASSERT_EQ(document().undo().activeStack()->count(), 0)
                    << view.accessibleName().toStdString() << ' ' << row << ' ' << column;
            }
        }
    };
    typeAllOver(grid());
    goToCell("3.1", 0, "layer 0");
    typeAllOver(grid("Details"));
    typeAllOver(grid("Record"));
    press("Ctrl+2");
    typeAllOver(grid("Causes and safeguards"));
    typeAllOver(grid("Scenario"));
    EXPECT_GT(typedIn, 150);
    EXPECT_TRUE(study() == exampleStudy() && stored() == study());
}

TEST_F(InAMeeting, WordsOnASafeguardAreOfferedAsTheReasonToExcludeIt)
{
    openAt("2.2", "layer 0");
    press("Ctrl+2");
    enter("Cannot respond in time");
    EXPECT_THAT(labels(), Says("neither a PFD nor a decision"));
    press("Esc");
    EXPECT_TRUE(study() == exampleStudy());
    enter("Cannot respond in time", "Return Return");
    EXPECT_EQ(scenario("2.2").causes[0].layers[0].status, LayerStatus::Excluded);
    EXPECT_EQ(scenario("2.2").causes[0].layers[0].justification, "Cannot respond in time");
}

TEST_F(InAMeeting, EnterPastTheLastCauseOffersARowThatIsNoCauseUntilItIsTypedIn)
{
    openAt("2.2", "cause");
    press("Tab Return");
    EXPECT_TRUE(study() == exampleStudy());
    press("Down");
    EXPECT_EQ(grid().currentRow()->address, causeAt(study(), "2.3"));
    EXPECT_FALSE(textOf("Worksheet").contains("A further cause"));
    goToCell("2.2", 0, "cause");
    press("Tab Return");
    enter("Drain left open", "Tab");
    enter("0.2");
    ASSERT_EQ(scenario("2.2").causes.size(), 2);
    EXPECT_EQ(scenario("2.2").causes[1].frequency, 0.2);
    EXPECT_TRUE(scenario("2.2").causes[1].layers.empty());
    EXPECT_TRUE(scenario("2.2").causes[0] == named<Scenario>(exampleStudy(), "2.2").causes[0]);
}

TEST_F(InAMeeting, ATagIsPartedFromItsWordsAndANearTwinIsAskedAbout)
{
    openAt("2.2", "layer 2");
    type("LAH-9 high level alarm: 0.01");
    EXPECT_THAT(labels(), Says("LAH-9 · high level alarm · new, Alarm · credited at 0.01"));
    press("Tab");
    enter("LAH-9: 0.01");
    EXPECT_THAT(labels(), Says("already listed"));
    press("Esc");
    goToCell("2.3", 0, "layer 2");
    enter("LHA-09: c");
    EXPECT_THAT(labels(), Says("The register has LAH-9"));
    press("Return");
    EXPECT_EQ(study().list(Table::Safeguards).size(), exampleStudy().list(Table::Safeguards).size() + 1);
    EXPECT_TRUE(scenario("2.3").causes[0].layers.back().credited());
    for (const char* other : {"LAH-19", "PAH-9", "LSHH-9"}) {
        EXPECT_FALSE(areNearTwins(other, "LAH-9")) << other;
    }
}

TEST_F(InAMeeting, OrdinaryWordsWorkAndRefusedTextDoesNotPileUp)
{
    openAt("2.4", "enabler 0");
    enter("occupancy 0.5", "Tab");
    enter("Probability of ignition: 0.3", "Tab");
    const auto& enablers = scenario("2.4").causes[0].enablers;
    ASSERT_EQ(enablers.size(), 2);
    EXPECT_EQ(enablers[0].kind, EnablerKind::Presence);
    EXPECT_EQ(enablers[1].kind, EnablerKind::Ignition);
    EXPECT_EQ(enablers[1].value, 0.3);
    goToCell("2.4", 0, "layer 3");
    enter("PZHH-909: SIL 2");
    EXPECT_EQ(named<Safeguard>(study(), "PZHH-909").pfd, 0.01);
    EXPECT_EQ(named<Safeguard>(study(), "PZHH-909").type, SafeguardType::Sif);
    goToCell("2.4", 0, "frequency");
    enter("-4");
    type("0.2");
    EXPECT_EQ(editor()->toPlainText(), "0.2");
}

TEST_F(InAMeeting, ASafeguardsReceptorsFollowIt)
{
    openAt("2.4", "layer 3");
    enter("DIKE-7 [environment]: 0.01");
    goToCell("2.2", 0, "layer 3");
    enter("DIKE-7: c");
    EXPECT_EQ(scenario("2.2").causes[0].layers.back().receptors,
              IdList{named<Receptor>(study(), "environment").id});
    EXPECT_THAT(result("2.2").gap, Near(50));
}

TEST_F(InAMeeting, APfdThatDiffersAsksWhereItHoldsAndTheTraySaysWhatWasInForce)
{
    openAt("2.3", "layer 0");
    press("F9");
    enter("0.1");
    EXPECT_THAT(control("Suggestions").property("currentRow").toInt(), 0);
    EXPECT_EQ(dynamic_cast<QListWidget&>(control("Suggestions")).item(0)->text(),
              "Everywhere: 2 scenarios would move");
    press("Down Return");
    EXPECT_THAT(textOf("What has been tried"), Says("0.01, as the safeguard | 0.1"));
    EXPECT_EQ(named<Safeguard>(study(), "PSV-203").pfd, 0.01);
    enter("0.2", "Return Return");
    EXPECT_EQ(named<Safeguard>(study(), "PSV-203").pfd, 0.2);
    EXPECT_THAT(textOf("Before and after"), testing::AllOf(Says("2.1"), Says("2.3")));
}

TEST_F(InAMeeting, TypingOnPastAQuestionKeepsTheSentence)
{
    openAt("2.2", "frequency");
    press("Ctrl+Shift+E");
    enter("Add a second trip");
    ASSERT_THAT(labels(), Says("Does it improve a SIF"));
    type("s");
    EXPECT_EQ(editor()->toPlainText(), "Add a second trips");
}

TEST_F(InAMeeting, ARowsHeadingIsNeverAPlainMetWhileALayerIsUnconfirmed)
{
    openAt("2.4", "frequency");
    const auto heading = [this] { return grid().grid().rowTitle(*grid().currentRow()).detail; };
    EXPECT_EQ(heading(), "Met");
    document().edit("Unconfirm", [this](Draft& draft) {
        draft.edit<Scenario>(scenario("2.4").id).causes.at(0).layers.at(0).auditable.reset();
    });
    EXPECT_EQ(heading(), "Met, with remarks");
}

TEST_F(InAMeeting, ARecommendationStandsByTheGapAndOutlivesADroppedWhatIf)
{
    openAt("2.2", "frequency");
    press("F9");
    enter("0.5", "Tab Ctrl+Shift+E");
    enter("Raise SIF-204 to SIL 2");
    enter("Instrument engineer");
    press("Ctrl+Shift+P");
    enter("Is the drain locked?");
    press("Shift+F9");
    EXPECT_THAT(result("2.2").gap, Near(50));
    const Study kept = stored();
    EXPECT_EQ(named<Recommendation>(kept, "R5").improves, named<Safeguard>(kept, "SIF-204").id);
    EXPECT_EQ(recordAt<ParkedItem>(kept, -1).text, "Is the drain locked?");
    EXPECT_THAT(textOf("Worksheet"),
                Says("R5 Raise SIF-204 to SIL 2\nInstrument engineer · Improves SIF-204"));
    for (const char* page : {"Ctrl+2", "F11"}) {
        press(page);
        EXPECT_THAT(control("Result").accessibleDescription(),
                    Says("R5 Raise SIF-204 to SIL 2 · Instrument engineer"));
    }
}

TEST_F(InAMeeting, UndoGoesToWhatItChanged)
{
    openAt("3.1", "frequency", 2);
    enter("0.3");
    goToCell("1.1", 0, "cause");
    press("Ctrl+5 Ctrl+Z");
    EXPECT_EQ(grid().currentRow()->address, causeAt(study(), "3.1", 2));
    EXPECT_TRUE(grid().viewport()->rect().intersects(grid().visualRect(grid().currentIndex())));
}

TEST_F(InAMeeting, DecisionsActOnTheWholeSelectionAndGoOnAllCauses)
{
    openAt("3.1", "layer 0");
    const auto count = [this](LayerStatus status) {
        return std::ranges::count(scenario("3.1").causes, status,
                                  [](const Cause& cause) { return cause.layers[0].status; });
    };
    press("Shift+Down Shift+Down F8");
    enter("Out for a year");
    EXPECT_EQ(count(LayerStatus::Excluded), 4);
    press("F7");
    EXPECT_EQ(count(LayerStatus::Credited), 3);
    press("Shift+F7");
    EXPECT_EQ(scenario("3.1").causes[1].layers[0].independent, false) << "a No was overwritten";
    EXPECT_EQ(scenario("3.1").causes[2].layers[0].auditable, true);
    goToCell("3.1", 2, "layer 0");
    press("Ctrl+Shift+A");
    for (const Cause& cause : scenario("3.1").causes) {
        EXPECT_TRUE(cause.layerOf(named<Safeguard>(study(), "INT-304").id)->credited());
    }
    EXPECT_FALSE(
        scenario("3.1").causes[0].layerOf(named<Safeguard>(study(), "INT-304").id)->independent.has_value());
}

TEST_F(InAMeeting, PresentingShowsTheWholeConsequenceAndEachTarget)
{
    openAt("3.1", "scenario consequence");
    const QString consequence =
        QString("The reactor bursts and the cloud drifts over the road. ").repeated(5).trimmed();
    enter(consequence, "Tab F11");
    EXPECT_THAT(
        control("Result").accessibleDescription(),
        testing::AllOf(Says(consequence), Says("Safety 2"), Says("against 1.0E-5"), Says("Financial 3")));
    EXPECT_ANY_THROW(grid("Details"));
}

TEST_F(InAMeeting, TheConsequenceAndTheResultStayInViewOnASmallScreenAndALargeOne)
{
    openExample();
    for (const QSize size : {QSize(1366, 728), QSize(1920, 1040)}) {
        window->resize(size);
        settle();
        for (const char* cursor : {"cause", "layer 0", "layer 3", "sil"}) {
            goToCell("1.1", 0, cursor);
            GridView& view = grid();
            for (const QString& key :
                 QStringList{"scenario consequence", "mitigated", "tolerable", "gap", cursor}) {
                const QModelIndex index = view.currentIndex().siblingAtColumn(view.grid().columnOf(key));
                const QRect cell = view.visualRect(index);
                EXPECT_TRUE(view.viewport()->rect().contains(cell))
                    << size.width() << ' ' << key.toStdString();
                EXPECT_EQ(view.indexAt(cell.topLeft()), index);
                EXPECT_EQ(view.indexAt(cell.topRight()), index);
            }
        }
        EXPECT_LT(grid().columnWidth(grid().grid().columnOf("layer 4")), 3 * grid().cells().em());
        if (size.width() == 1366) {
            EXPECT_ANY_THROW(grid("Details"));
        }
    }
    clickButton("Panes");
    EXPECT_ANY_THROW(grid("Details"));
}

TEST_F(InAMeeting, SpellingIsMarkedAsOneTypesAndTagsAreLeftAlone)
{
    openAt("2.2", "cause");
    type("Levle of LSHH-103 and the bund, vapour or vapor, SIF");
    const auto marks = [this] {
        return editor()->QPlainTextEdit::document()->firstBlock().layout()->formats();
    };
    ASSERT_TRUE(QTest::qWaitFor([&] { return !marks().isEmpty(); }, 60000));
    ASSERT_EQ(marks().size(), 1);
    EXPECT_EQ(marks().front().length, 5);
    QContextMenuEvent event(QContextMenuEvent::Mouse, {12, 10}, editor()->mapToGlobal(QPoint(12, 10)));
    QApplication::sendEvent(editor()->viewport(), &event);
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    ASSERT_NE(menu, nullptr);
    menu->actions().front()->trigger();
    menu->close();
    EXPECT_THAT(editor()->toPlainText(), Says("Level of"));
}

TEST_F(InAMeeting, ASimilarScenarioGivesItsStructureButNotItsConfirmations)
{
    openAt("3.4", "cause");
    press("Ctrl+Shift+B");
    enter("gas cloud", "Down Return");
    const Scenario& made = scenario("3.5");
    ASSERT_EQ(made.causes.size(), scenario("2.1").causes.size());
    EXPECT_EQ(made.causes[0].layers.size(), scenario("2.1").causes[0].layers.size());
    for (const Layer& layer : made.causes[0].layers) {
        EXPECT_FALSE(layer.independent.has_value() || layer.specific.has_value());
    }
    EXPECT_EQ(document().standings().of(made.id), Standing::Incomplete);
}

TEST_F(InAMeeting, ARequirementThatRestsOnADoubtedLayerSaysSoInTheSchedule)
{
    open(newStudy());
    press("Ctrl+2 Ctrl+N");
    enter("T-7 overflows", "Tab");
    enter("3");
    enter("LIC-7 fails", "Tab");
    enter("0.1", "Tab Tab");
    enter("LIC-7 level control: 0.01", "Tab");
    enter("LZHH-777 ?", "Tab");
    ASSERT_TRUE(named<Safeguard>(study(), "LZHH-777").toBeDetermined);
    press("Ctrl+F7");
    EXPECT_THAT(statusLine(), Says("Without the layers in doubt it needs SIL 3 (RRF 1000)"));
    press("Ctrl+3");
    clickTab("SIL schedule");
    EXPECT_THAT(textOf("SIL schedule"),
                testing::AllOf(Says("SIL 1 (RRF 10), On paper: in 1.1"), Says("SIL 3 (RRF 1000)")));
}

TEST_F(InAMeeting, ASlipOfShiftUndoesNoExclusionAndAQuestionMarkAsksBeforeItClearsAPfd)
{
    openAt("3.1", "layer 0");
    const auto excluded = [this] {
        return std::ranges::count(scenario("3.1").causes | std::views::transform(&Cause::layers) |
                                      std::views::join,
                                  LayerStatus::Excluded, &Layer::status);
    };
    const auto before = excluded();
    press("Ctrl+2 Ctrl+A F7 Shift+F7");
    EXPECT_EQ(excluded(), before);
    press("Ctrl+1");
    goToCell("2.2", 0, "layer 0");
    enter("SIF-204: ?", "Return Esc");
    EXPECT_EQ(named<Safeguard>(study(), "SIF-204").pfd, 0.1);
}

TEST_F(InAMeeting, AnUpgradeThatNamesNoTagIsAskedAboutAndTakesItsSilFromItsWords)
{
    openAt("2.2", "frequency");
    press("Ctrl+Shift+E");
    enter("Upgrade the trip to SIL 2", "Return Return Return");
    const auto& made = named<Recommendation>(study(), "R5");
    EXPECT_EQ(made.improves, named<Safeguard>(study(), "SIF-204").id);
    EXPECT_EQ(made.pfd, 0.01);
    EXPECT_EQ(grid().currentRow()->address, causeAt(study(), "2.2")) << "a blank answer has moved the cursor";
}

} // namespace lopa::test
