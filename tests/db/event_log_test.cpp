#include "core/edits/side_effects.h"
#include "core/standing/standing.h"
#include "core/text/dates.h"
#include "db/formats/event_log/event_log.h"
#include "tests/support/studies.h"

namespace lopa::test {
namespace {

constexpr QDate logToday = QDate::fromJulianDay(2461407); // 2027-01-01

Study observedStudy()
{
    return studyOf(
        R"('initiators': [{'tag': 'LIC-1', 'frequency': 0.1, 'observed_since': '2017-01-03'}], 'safeguards': [{'tag': 'PSV-1', 'pfd': 0.01}, {'tag': 'LIC-1'}],
        'scenarios': [{'number': '1', 'targets': {'safety': 0.01}, 'causes': [{'initiator': 'LIC-1', 'layers': [{'tag': 'PSV-1', 'status': 'credited'}]}]}])");
}

Study withLog(const Study& study, const QByteArray& log, EventIntake* intake = nullptr)
{
    return edited(study, [&](Draft& draft) {
        const EventIntake taken = takeInEvents(draft, readEventLog(log).rows, false, logToday);
        if (intake) {
            *intake = taken;
        }
    });
}

} // namespace

TEST(EventRate, HasTheBoundsOfTheChiSquaredTables)
{
    // χ²(0.05; 6) = 1.635, χ²(0.95; 8) = 15.507 and χ²(0.7; 8) = 9.524.
    const EventRate rate{3, 10};
    EXPECT_NEAR(rate.lower(), 1.635 / 20, 1e-4);
    EXPECT_NEAR(rate.upper(), 15.507 / 20, 1e-4);
    EXPECT_NEAR(rate.upper70(), 9.524 / 20, 1e-4);
    EXPECT_THAT(rate.updated(0.1), Near(3.5 / 15));
    EXPECT_EQ((EventRate{0, 10}.lower()), 0);
}

TEST(EventLog, TakenInAgainItAddsOnlyWhatIsNew)
{
    const QByteArray log =
        "Date,Tag,Kind,Failed,Description\n2025-03-01,lic "
        "1,occurred,,Stuck\n2025-03-01,LIC-1,occurred,,Stuck\n2025-04-13,PSV-1,Demand,no,Lifted\n";
    EventIntake intake;
    Study study = withLog(observedStudy(), log, &intake);
    EXPECT_EQ(intake.added, 3);
    EXPECT_EQ(recordAt<PlantEvent>(study, 0).initiator, named<Initiator>(study, "LIC-1").id);
    study = edited(study, [&](Draft& draft) {
        draft.edit<PlantEvent>(recordAt<PlantEvent>(study, 2).id).description = "Reworded";
    });
    EXPECT_TRUE(withLog(study, log) == study);
    study = withLog(study,
                    "Trips\nType;Tag no.;Event date;Outcome;Remarks\ndemand;PSV "
                    "1;13/04/2025;Failed;lifted.\nspurious;PSV-1;02/05/2025;;\n",
                    &intake);
    EXPECT_EQ(std::tuple(intake.added, intake.known, intake.updated), std::tuple(1, 1, 1));
    EXPECT_EQ(recordAt<PlantEvent>(study, 3).date, QDate(2025, 5, 2));
    EXPECT_TRUE(recordAt<PlantEvent>(withLog(study, log), 2).failed) << "an older log took a failure back";
    const AssessedStudy assessed = AssessedStudy::of(study, {}, midnightOf(logToday));
    EXPECT_EQ(classify(assessed.situation(), named<Scenario>(study, "1")), Standing::Impaired);
}

TEST(EventLog, TellsTwoFailuresOfOneDayApartByTheirTimes)
{
    const QByteArray head = "date,tag,kind,failed,restored\n";
    const Study first = withLog(observedStudy(), head + "2026-03-01 08:00,PSV-1,demand,yes,2026-03-01");
    EXPECT_TRUE(withLog(first, head + "2026-03-01T8:00:00 AM,PSV-1,demand,yes,2026-03-01") == first);
    const Study both = withLog(first, head + "2026-03-01 18:00,PSV-1,demand,yes,");
    EXPECT_TRUE(Plant(both, midnightOf(logToday)).isOut(named<Safeguard>(both, "PSV-1").id));
}

TEST(EventLog, NamesWhatItRefuses)
{
    for (const auto& [rows, named] : QList<std::pair<QByteArray, QString>>{
             {"2027-01-02,LIC-1,occurred,", "row 2: 2027-01-02 is still to come"},
             {"2025-01-01,XV-9,demand,no", "XV-9"},
             {"2025-01-01,PSV-1,occurred,", "PSV-1 is not an initiator"},
             {"2025-01-01,PSV-1,,", "demand or a spurious trip"},
             {"2025-01-01,PSV-1,trip,", "“trip”"},
             {"2025-01-01,PSV-1,demand,partly", "“partly”"},
             {"03/04/2025,LIC-1,occurred,", "ambiguous"},
             {",LIC-1,occurred,", "needs a date"},
             {"2025-01-01,LIC-1,occurred,yes", "Only a demand"}}) {
        EXPECT_THAT(refusalOf([&rows = rows] { withLog(observedStudy(), "date,tag,kind,failed\n" + rows); }),
                    Says(named));
    }
    EXPECT_THAT(refusalOf([] { readEventLog("date,tag,kind,Did it work?\n2025-01-01,PSV-1,demand,no"); }),
                Says("which failed"));
    EXPECT_THAT(refusalOf([] { readEventLog("date,tag,count\n2025-01-01,LIC-1,4"); }),
                Says("row of its own"));
    EXPECT_THAT(
        refusalOf([] { readEventLog("date,tag,kind,result,notes\n2025-01-01,PSV-1,demand,,Did not lift"); }),
        Says("which failed: row 2"));
    EXPECT_THAT(readEventLog("date,tag,kind,failed\n2025-01-01,PSV-1,demand,").warnings,
                testing::ElementsAre(Says("taken as answered")));
    EXPECT_THAT(readEventLog("date,tag,Shift\n2025-01-01,LIC-1,B").warnings,
                testing::ElementsAre(Says("Shift")));
}

TEST(EventLog, AnAdoptedFrequencyKeepsItsPriorAndEndsTheError)
{
    const auto seen = [](const Study& study) {
        return experienceOf(study, Results(study), Plant(study, midnightOf(logToday)),
                            named<Initiator>(study, "LIC-1"), EventKind::Occurred, logToday);
    };
    const auto adopted = [&](const Study& study) {
        return edited(study, [&](Draft& draft) {
            adoptFrequency(draft, Results(study), named<Initiator>(study, "LIC-1").id,
                           offeredFrequency(seen(study), logToday).value());
            addSideEffects(draft, study, Results(study), {}, logToday);
        });
    };
    const auto withEvents = [](int count) {
        return withLog(observedStudy(), "date,tag,kind\n2016-01-01,LIC-1,occurred\n" +
                                            QByteArray("2025-01-01,LIC-1,occurred\n").repeated(count));
    };
    // Ten years, with 0.1 assumed. The event of 2016 is from before them.
    EXPECT_EQ(seen(withEvents(1)).uncounted, 1);
    EXPECT_FALSE(offeredFrequency(seen(withEvents(1)), logToday));
    const Study raised = adopted(withEvents(3));
    EXPECT_THAT(named<Initiator>(raised, "LIC-1").frequency, Near(0.24));
    EXPECT_THAT(named<Initiator>(raised, "LIC-1").justification, Says("3 in 10 years"));
    EXPECT_THAT(seen(raised).updated(), Near(3.5 / 15));
    EXPECT_FALSE(offeredFrequency(seen(raised), logToday));
    // Updated, 40 events would give 2.7 a year, though the record shows 3.0 or more.
    EXPECT_TRUE(seen(withEvents(40)).isWorse());
    EXPECT_THAT(named<Initiator>(adopted(withEvents(40)), "LIC-1").frequency, Near(4.0));
    EXPECT_FALSE(seen(adopted(withEvents(40))).isWorse());
    Study quiet = withEvents(0);
    quiet = edited(quiet, [&](Draft& draft) {
        draft.edit<Initiator>(named<Initiator>(quiet, "LIC-1").id).frequency = 1;
    });
    EXPECT_THAT(named<Initiator>(adopted(quiet), "LIC-1").frequency, Near(0.13));
}

} // namespace lopa::test
