#include "core/study/operations.h"
#include "core/text/dates.h"
#include "tests/support/window_test.h"

namespace lopa::test {
namespace {

class Bypasses : public WindowTest {
protected:
    void SetUp() override
    {
        WindowTest::SetUp();
        fixSiteNow({2027, 3, 1});
        open(studyOf(
            R"('safeguards': [{'tag': 'PSV-1', 'pfd': 0.01, 'test_interval_years': 1, 'last_tested': '2026-03-20', 'mdt_days': 60}, {'tag': 'SIF-1', 'pfd': 0.1}],
            'scenarios': [{'number': '1', 'consequence': 'Vessel ruptures', 'targets': {'safety': 1e-3}, 'causes': [{'frequency': 0.1,
                'layers': [{'tag': 'SIF-1', 'status': 'credited'}, {'tag': 'PSV-1', 'status': 'credited'}]}]}])"));
        press("Ctrl+B");
    }
    void ask(const QString& tag, const QString& length)
    {
        clickTab("Ask");
        fill("Tag", tag);
        fill("Until, or for", length);
        fill("Reason", "Seat leaks");
    }
    void goTo(QDate day)
    {
        fixSiteNow(day);
        document().checkClock();
        settle();
    }
    const Impairment& impairment(int index)
    {
        return study().get<Impairment>(study().list(Table::Impairments).ids().at(index));
    }
};

} // namespace

TEST_F(Bypasses, ALoopThatIsOutShowsInTheScenariosOfBothItsRoles)
{
    path = folder.filePath("loops.lopa");
    open(studyOf(R"(
        'initiators': [{'tag': 'L', 'frequency': 0.1}, {'tag': 'M', 'frequency': 0.1}],
        'safeguards': [{'tag': 'L', 'pfd': 0.1}, {'tag': 'M', 'pfd': 0.1}],
        'scenarios': [{'number': '1', 'consequence': 'Relies on M', 'causes': [{'frequency': 1, 'layers': [{'tag': 'M', 'status': 'credited'}]}]},
                      {'number': '2', 'consequence': 'Starts from L', 'causes': [{'initiator': 'L'}]}],
        'impairments': [{'kind': 'bypass', 'tag': 'L', 'start': '2027-02-28T07:00', 'end': '2027-03-01T12:00'},
                        {'kind': 'bypass', 'tag': 'M', 'initiator': 'M', 'start': '2027-02-28T07:00', 'end': '2027-03-01T12:00'}])"));
    press("Ctrl+1");
    EXPECT_THAT(textOf("Worksheet"), Says("L bypassed"));
    EXPECT_THAT(textOf("Worksheet"), Says("M bypassed"));
    press("Ctrl+B");
    clickTab("Now and next");
    EXPECT_THAT(textOf("Out now"), Says("Relies on M"));
    EXPECT_THAT(textOf("Out now"), Says("Starts from L"));
}

TEST_F(Bypasses, GoesFromRequestToClosureAndAnOverlappingOneIsRefused)
{
    ask("psv 1", "9 days");
    EXPECT_THAT(textOf("Verdict"), Says("longer than its MOST of 8 days"));
    fill("Until, or for", "48 h");
    EXPECT_THAT(textOf("Verdict"), Says("Within limits"));
    EXPECT_THAT(textOf("Verdict"), Says("2027-03-09 00:00"));
    EXPECT_THAT(textOf("Affected scenarios"), Says("0.1 | 10 | 0.15 | 0.15 | SIF-1"));
    fill("Measures", "Operator at the vent");
    clickButton("Request");
    clickButton("Approve…");
    enter("MOC-12");
    type("Plant");
    press("Ctrl+1");
    ASSERT_EQ(impairment(0).status, ImpairmentStatus::Requested) << "leaving half a name approves nothing";
    enter(" manager");
    ASSERT_EQ(impairment(0).status, ImpairmentStatus::Approved);

    nextFile = folder.filePath("permit.pdf");
    clickButton("Permit…");
    for (const char* words :
         {"Bypass permit P-1: PSV-1", "Within limits", "By the formula", "Vessel ruptures",
          "Operator at the vent", "MOC-12", "Plant manager", "Study: Draft of", "Page 1 of 1"}) {
        EXPECT_THAT(textOfPdf(folder.filePath("permit.pdf")), Says(words));
    }
    clickTab("Now and next");
    EXPECT_THAT(textOf("Out now"), Says("0.1 | 10 | SIF-1"));
    press("Ctrl+1");
    EXPECT_THAT(textOf("Worksheet"), Says("PSV-1 bypassed"));
    EXPECT_EQ(result("1").status, Status::Met);

    press("Ctrl+B");
    ask("SIF-1", "1 h");
    EXPECT_THAT(textOf("Verdict"), Says("Refused"));
    clickButton("Request");
    clickButton("Approve…");
    EXPECT_THAT(statusLine(), Says("cannot be approved"));
    clickButton("Reject…");
    enter("Wait for PSV-1");
    EXPECT_EQ(impairment(1).status, ImpairmentStatus::Rejected);

    goTo({2027, 3, 2});
    clickCell(grid("Bypasses and deferrals"), 0, "Tag");
    clickButton("Extend…");
    enter("12 h");
    press("Return");
    enter("Shift manager");
    EXPECT_EQ(impairment(0).end, parseSiteTime("2027-03-03T12:00"));
    clickButton("Close…");
    press("Return");
    enter("Instrument technician");
    enter("yes");
    EXPECT_EQ(impairment(0).restoredBy, "Instrument technician");

    EXPECT_EQ(impairment(0).status, ImpairmentStatus::Closed);
    EXPECT_FALSE(impairment(0).breach);
    EXPECT_TRUE(stored() == study());
    EXPECT_EQ(document().file().history.back().differences.front().record, "impairment Bypass PSV-1");
    press("Ctrl+1");
    EXPECT_FALSE(textOf("Worksheet").contains("bypassed"));
}

TEST_F(Bypasses, BadInputIsNamed)
{
    ask("PSV-9", "2 h");
    EXPECT_THAT(textOf("Verdict"), Says("PSV-9"));
    ask("PSV-1", "03/04/2027");
    EXPECT_THAT(textOf("Verdict"), Says("03/04/2027"));
    fill("Until, or for", "2027-02-01 08:00");
    clickButton("Request");
    EXPECT_THAT(labels(), Says("2027-02-01 08:00, is not after the start"));
    EXPECT_EQ(study().list(Table::Impairments).size(), 0);
}

TEST_F(Bypasses, TheClockRaisesFindingsAndALoggedTestClearsOne)
{
    ask("SIF-1", "1 day");
    clickButton("It already happened");
    EXPECT_TRUE(impairment(0).breach);
    clickTab("Now and next");
    EXPECT_THAT(textOf("Overdue, or soon"), Says("in 19 days"));
    EXPECT_EQ(document().findings().openCount(Gravity::Error), 1);
    goTo({2027, 3, 21});
    EXPECT_THAT(textOf("Overdue, or soon"), Says("1 day overdue"));
    EXPECT_EQ(document().findings().openCount(Gravity::Error), 3);

    clickTab("Test log");
    fill("Tag", "PSV-1");
    choose("Result", "Pass");
    clickButton("Log the test");
    EXPECT_EQ(document().findings().openCount(Gravity::Error), 2);
    clickTab("Limits");
    EXPECT_THAT(textOf("Limits"), Says("8 days, formula | 60 days, site | 2028-03-21"));
    nextFile = folder.filePath("limits.pdf");
    clickButton("For the control room…");
    EXPECT_THAT(textOfPdf(folder.filePath("limits.pdf")), Says("80 days"));
}

} // namespace lopa::test
