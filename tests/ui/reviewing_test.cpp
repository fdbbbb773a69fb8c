#include "core/analysis/exclusions.h"
#include "core/review/comments.h"
#include "core/study/follow_up.h"
#include "core/study/review.h"
#include "core/text/dates.h"
#include "db/io/author.h"
#include "db/io/file_io.h"
#include "db/study_files/shipped.h"
#include "db/study_files/study_files.h"
#include "tests/support/window_test.h"

#include <QApplication>
#include <QDir>

namespace lopa::test {
namespace {

class Reviewing : public WindowTest {
protected:
    Reviewing() { fixSiteNow({2027, 4, 15}); }
    ~Reviewing() override { fixSiteNow({}); }

    void SetUp() override
    {
        WindowTest::SetUp();
        setAuthorName("Safety engineer");
    }
    StatusMark flagOn(const QString& number, int cause, const QString& columnKey)
    {
        const GridModel& model = grid().grid();
        return model
            .look(model.rows().at(model.rowOf(causeAt(study(), number, cause))), model.columnOf(columnKey))
            .flag;
    }
};

} // namespace

TEST_F(Reviewing, FromAnExclusionToItsScenarioWithoutChangingAByte)
{
    writeStudyFile(path, {exampleStudy()});
    const QByteArray before = readBytes(path);
    window->open(path, true);
    press("Ctrl+4");
    EXPECT_THAT(labels(), Says("Read-only"));
    click(control("Search"));
    type("blow-by");
    EXPECT_THAT(
        textOf("Excluded safeguards"),
        Says(
            "Not effective | Not sized for gas blow-by, only for fire | Facilitator, 2026-09-16 | 50 | 0.5"));
    clickCell(grid("Excluded safeguards"), 0, "Justification");
    press("Return");
    EXPECT_EQ(grid().currentRow()->address, causeAt(study(), "2.2"));
    EXPECT_EQ(grid().currentIndex().data(), "PSV-205");

    enter("0.5", "Return F7 Delete Ctrl+N Ctrl+Shift+Del");
    EXPECT_EQ(editor(), nullptr);
    EXPECT_TRUE(study() == exampleStudy());
    window.reset();
    EXPECT_TRUE(readBytes(path) == before);
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
}

TEST_F(Reviewing, ExclusionsAreSignedGroupedAndExported)
{
    openExample();
    goToCell("2.4", 0, "layer 0");
    press("F8");
    enter("Not tested");
    goToCell("2.3", 0, "layer 0");
    press("F8");
    enter("=cmd()");
    press("Ctrl+4");
    EXPECT_THAT(textOf("Excluded safeguards"),
                Says("Not auditable | Not tested | Safety engineer, 2027-04-15 | 10 | 1"));
    choose("Which exclusions", "Credited elsewhere");
    choose("Grouping", "By safeguard");
    EXPECT_THAT(textOf("Excluded safeguards"),
                testing::AllOf(Says("TAH-301: High temperature alarm"), testing::Not(Says("CKV-206"))));
    const QString csv = nextFile = folder.filePath("excluded.csv");
    clickButton("Export…");
    EXPECT_THAT(QString::fromUtf8(readBytes(csv)), Says(",'=cmd(),"));
}

TEST_F(Reviewing, ATotalOverItsLimitOpensAmongTheTotals)
{
    openExample();
    press("Ctrl+5");
    fill("Search", "total-risk");
    clickCell(grid("Findings"), 0, "Finding");
    press("Return");
    EXPECT_THAT(textOf("Totals"), Says("The individual risk"));
}

TEST_F(Reviewing, AFindingIsMarkedListedWaivedAndLapses)
{
    openExample();
    goToCell("1.2", 0, "layer 0");
    press("F7");
    EXPECT_THAT(statusLine(), Says("Back to draft, to be reviewed again: 1.2."));
    press("Shift+F7");
    EXPECT_THAT(statusLine(), Says("The team answered that it is not independent"));
    document().edit("Answer", [&](Draft& draft) {
        Layer& layer = draft.edit<Scenario>(scenario("1.2").id).causes.front().layers.front();
        layer.independent = layer.effective = layer.auditable = true;
    });
    settle();
    EXPECT_EQ(flagOn("1.2", 0, "layer 0").tone, Tone::Bad);
    EXPECT_EQ(cellText("1.2", "status"), "Met on paper");
    EXPECT_EQ(flagOn("3.4", 0, "layer 0").mark, Mark::None) << "it is still being typed";

    goToCell("2.4", 0, "cause");
    press("Ctrl+5");
    click(control("Search"));
    type("shared-component");
    clickButton("Waive…");
    enter("A second transmitter is being fitted");
    choose("Which findings", "Waived");
    EXPECT_THAT(textOf("Findings"), Says("Waived by Safety engineer on 2027-04-15"));
    clickCell(grid("Findings"), 0, "Finding");
    press("Return");
    EXPECT_EQ(grid().currentIndex().data(), "LAH-102");
    EXPECT_EQ(cellText("1.2", "status"), "Met");
    enter("0.09", "Return Return");
    EXPECT_EQ(cellText("1.2", "status"), "Met on paper")
        << "the waiver has lapsed, and 0.09 is below the library's";
}

TEST_F(Reviewing, TheReportSaysWhichChecksAreOff)
{
    openExample();
    press("Ctrl+5");
    clickTab("Checks");
    clickLine("Checks", "sif-short");
    enter("off: SIFs are verified elsewhere");
    const QString pdf = nextFile = folder.filePath("a.pdf");
    press("Ctrl+P");
    finishJobs();
    EXPECT_THAT(textOfPdf(pdf),
                testing::AllOf(Says("Why it is off sif-short"), Says("SIFs are verified elsewhere"),
                               testing::Not(Says("this scenario requires")),
                               Says("Waived by Process engineer")));
}

TEST_F(Reviewing, CommentsTakeRepliesAndAreResolved)
{
    openExample();
    goToCell("2.1", 0, "cause");
    press("Ctrl+Shift+M");
    enter("Where is the hydrate record?");
    press("Ctrl+2");
    clickTab("Comments 1");
    clickButton("Reply");
    enter("In the shift log");
    clickButton("Resolve");
    const Study kept = stored();
    const Comment& comment = recordAt<Comment>(kept, -1);
    EXPECT_TRUE(comment.resolved);
    EXPECT_EQ(comment.replies.at(0).text + comment.author, "In the shift logSafety engineer");
    EXPECT_EQ(scenario("2.1").state, ScenarioState::Draft) << "the comment took back its approval";
}

TEST_F(Reviewing, ACommentFromAListIsOnTheScenarioOfItsRow)
{
    openExample();
    goToCell("1.1", 0, "cause");
    press("Ctrl+4");
    click(control("Search"));
    type("PSV-205");
    clickCell(grid("Excluded safeguards"), 0, "Safeguard");
    press("Ctrl+Shift+M");
    enter("Is it sized for this?");
    EXPECT_EQ(recordAt<Comment>(study(), -1).scenario, scenario("2.2").id);
}

TEST_F(Reviewing, AnExclusionShowsItsOwnOpenComment)
{
    openExample();
    const QList<Exclusion> all = exclusionsOf(study());
    document().edit("Comments", [&](Draft& draft) {
        takeInComments(draft,
                       {StudyName::of(study()),
                        {{"key", subjectOf(study(), all.front()), {{}, "Why so?", "Reviewer", siteNow()}}}});
    });
    press("Ctrl+4");
    EXPECT_EQ(textOf("Excluded safeguards").count("Open comment from Reviewer: Why so?"), 1);
}

TEST_F(Reviewing, ApprovingAScenarioWithAnOpenErrorSaysSo)
{
    openExample();
    const auto setState = [this](const QString& number, ScenarioState state) {
        document().edit("State",
                        [&](Draft& draft) { draft.edit<Scenario>(scenario(number).id).state = state; });
        settle();
    };
    setState("2.4", ScenarioState::Approved);
    EXPECT_THAT(statusLine(), testing::Not(Says("error still open")));
    setState("3.1", ScenarioState::Draft);
    setState("3.1", ScenarioState::Approved);
    EXPECT_THAT(statusLine(), Says("an error still open: 3.1"));
}

TEST_F(Reviewing, RecommendationsAreRankedRejectedAndCompleted)
{
    openExample();
    press("Ctrl+6");
    choose("Ranking", "By risk removed");
    GridView& list = grid("Recommendations");
    EXPECT_EQ(list.grid().index(0, 0).data(), "R2");
    EXPECT_THAT(textOf("Recommendations"), Says("2027-03-31, Overdue"));
    clickCell(list, 2, "status");
    enter("rejected");
    EXPECT_THAT(labels(), Says("needs a reason"));
    press("Esc");
    clickButton("Reject…");
    enter("The tank is being retired");
    EXPECT_EQ(named<Recommendation>(study(), "R1").status, RecommendationStatus::Rejected);

    clickCell(list, 0, "text");
    clickButton("Complete…");
    enter("PSV-207");
    enter("relief");
    enter("4");
    enter("yes");
    enter("yes");
    enter("yes");
    EXPECT_THAT(labels(), Says("spurious trip"));
    enter("no");
    EXPECT_THAT(result("2.2").gap, Near(0.5));
    press("Ctrl+Z");
    EXPECT_THAT(result("2.2").gap, Near(50));
}

TEST_F(Reviewing, ARevisionStaysFrozenAndIsCompared)
{
    openExample();
    press("Ctrl+8");
    clickTab("Revisions");
    click(control("Name, such as A"));
    enter("A", "Tab");
    enter("First issue", "Tab");
    type("Plant manager");
    nextAnswer = true;
    clickButton("Issue revision");
    press("Ctrl+1");
    goToCell("2.2", 0, "frequency");
    enter("0.001", "Return Ctrl+Z Ctrl+Y Ctrl+8");
    clickTab("Compare");
    EXPECT_THAT(textOf("What changed"), Says("Stated frequency /yr | 0.1 | 0.001"));
    EXPECT_THAT(textOf("Gaps that moved"), testing::AllOf(Says("Gap 50"), Says("Met on paper, gap 0.5")));
    clickTab("Changes");
    choose("Whose changes", "2.2");
    EXPECT_THAT(textOf("Changes"), testing::AllOf(Says("Safety engineer | Undo: Edit frequency"),
                                                  testing::Not(Says("Issue revision"))));

    clickTab("Revisions");
    clickButton("Open");
    const auto windows = QApplication::topLevelWidgets();
    const auto other = std::ranges::find_if(
        windows, [](const QWidget* each) { return each->windowTitle().contains("revision A"); });
    ASSERT_NE(other, windows.end());
    const std::unique_ptr<MainWindow> frozen(static_cast<MainWindow*>(*other));
    EXPECT_FALSE(frozen->document()->editable());
    EXPECT_TRUE(withPlainIds(frozen->document()->study()) == withPlainIds(exampleStudy()));
}

TEST_F(Reviewing, TheMatrixIsClickableAndChartsExport)
{
    openExample();
    press("Ctrl+7");
    EXPECT_EQ(grid("Largest gaps").grid().index(0, 0).data(), "2.2");
    QWidget& matrix = control("Risk matrix");
    // Level 3 is the third row of six, and 1E-3 the fourth decade of seven.
    click(matrix, {qRound(matrix.width() * 0.62), qRound(matrix.height() * 0.40)});
    EXPECT_THAT(textOf("Largest gaps"), testing::AllOf(Says("1.1"), testing::Not(Says("2.2"))));
    const QString png = nextFile = folder.filePath("matrix.png");
    clickButton("Export chart…");
    EXPECT_EQ(QImage(png).width(), 2400);
    clickTab("Societal and individual");
    const QString pdf = nextFile = folder.filePath("fn.pdf");
    clickButton("Export chart…");
    EXPECT_THAT(textOfPdf(pdf), Says("Deaths, N"));
}

} // namespace lopa::test
