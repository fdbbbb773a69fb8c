#include "core/edits/scenario_edits.h"
#include "core/risk/working.h"
#include "core/text/delimited.h"
#include "db/io/zip_archive.h"
#include "tests/support/sheets.h"
#include "tests/support/studies.h"
#include "tests/support/workbooks.h"
#include <random>

namespace lopa::test {
namespace {

constexpr int sheetsOfRows = 3;
/// Each has one scenario, which needs every one of its factors.
constexpr std::array cleanSheets{
    "No.,Consequence,TMEL,Cause,IEF (/yr),Ignition probability,IPL 1,IPL 1 PFD,IPL 2,IPL 2 "
    "PFD,Notes\n1,Fire,1e-4,Leak,0.1,0.5,PAH-1,0.1,PSV-2,0.01,Agreed\n,,,Slip,0.1,0.5,PAH-1,0.1,PSV-2,0.01,"
    "\n",
    "Scenario,Consequence,Target frequency,Initiating "
    "event,Frequency,IPL,PFD,Credited?,Independent?\n1,Fire,1e-4,Leak,0.1,PAH-1,0.1,Yes,Yes\n1,Fire,1e-4,"
    "Leak,0.1,PSV-2,0.01,Yes,Yes\n",
    "No.,Consequence,TMEL,Cause,Frequency,PAH-101,PSV-102\n1,Fire,1e-4,Leak,0.1,0.1,0.01\n",
    "Ref,Impact event,TMEL,Initiating cause,Initiation "
    "likelihood,Alarm,,Relief,\n,,,,,Description,PFD,Description,PFD\n1,Fire,1e-4,Leak,0.1,PAH-1,0.1,PSV-2,0."
    "01\n",
    "Consequence,Fire\nTMEL,1e-4\nInitiating cause,Leak,Slip\nFrequency "
    "(/yr),0.1,0.1\nOccupancy,0.5,0.5\nPAH-1,0.1,0.1\nPSV-2,0.01,0.01\n",
    "Scenario number,1\nDate,Description,Probability,Frequency (per year)\nConsequence,Fire\nRisk tolerance "
    "criteria,,,1e-4\nInitiating event,Leak,,0.2\nConditional modifiers\n,Ignition,0.5\n"
    "Independent protection layers\n,PAH-1,0.1\n,PSV-2,0.01\n"};

/// Every heading and cell does but for those that only name or describe. A tag's cell has the description
/// too, which is free text.
bool bearsOnAResult(const QString& text)
{
    static const QStringList names{"",
                                   "No.",
                                   "Ref",
                                   "1",
                                   "Scenario",
                                   "Scenario number",
                                   "Consequence",
                                   "Impact event",
                                   "Cause",
                                   "Initiating cause",
                                   "Initiating event",
                                   "Fire",
                                   "Leak",
                                   "Slip",
                                   "Notes",
                                   "Agreed",
                                   "Date",
                                   "Description",
                                   "Ignition",
                                   "PAH-1",
                                   "PSV-2"};
    return !names.contains(text);
}

QString madeUpWord(std::mt19937& random)
{
    QString word = "z";
    for (int i = 0; i < 3; ++i) {
        word += QStringView(u"aeiou").at(static_cast<qsizetype>(random() % 5));
        word += QStringView(u"bdgklmnprtv").at(static_cast<qsizetype>(random() % 11));
    }
    return word;
}

} // namespace

TEST(Understanding, ACleanSheetInEachLayoutIsMetWithNoDoubt)
{
    for (const char* sheet : cleanSheets) {
        const Import read = importOf(sheet);
        EXPECT_THAT(read.standings(), testing::AllOf(testing::SizeIs(testing::Ge(1)), testing::Each("met")))
            << sheet << read.said().toStdString();
        EXPECT_EQ(read.guesses(), QStringList()) << read.said().toStdString();
        EXPECT_EQ(read.imported.problems.size(), 0) << read.said().toStdString();
    }
}

/// Every clean sheet is met only just, so a figure that has lost its credit leaves a gap.
TEST(Understanding, NoScenarioIsPlainMetOnAFigureWithAWordOrAUnitThatIsNotUnderstood)
{
    std::mt19937 random(18); // NOLINT(bugprone-random-generator-seed,cert-msc*): the run must repeat
    int tried = 0;
    for (const char* sheet : cleanSheets) {
        const TextRows clean = fromDelimited(sheet, u',');
        for (qsizetype row = 0; row < clean.size(); ++row) {
            for (qsizetype column = 0; column < clean[row].size(); ++column) {
                for (const char* form : {"%2 %1", "%1 %2", "%1 (%2)", "%1 per %2", "%1/%2", "%1 [x%2]"}) {
                    if (!bearsOnAResult(clean[row][column])) {
                        continue;
                    }
                    TextRows changed = clean;
                    changed[row][column] = QString(form).arg(clean[row][column], madeUpWord(random));
                    const Import read = importOf(toDelimited(changed, u',').toUtf8());
                    ++tried;
                    EXPECT_FALSE(read.standings().contains("met"))
                        << changed[row][column].toStdString() << '\n'
                        << toDelimited(changed, u',').toStdString();
                }
            }
        }
    }
    EXPECT_GT(tried, 400);
}

TEST(Understanding, NoScenarioIsPlainMetBesideAColumnOfNumbersThatMapsToNothing)
{
    std::mt19937 random(19); // NOLINT(bugprone-random-generator-seed,cert-msc*): the run must repeat
    for (const char* sheet : cleanSheets | std::views::take(sheetsOfRows)) {
        const TextRows clean = fromDelimited(sheet, u',');
        for (qsizetype column = 0; column <= clean.front().size(); ++column) {
            for (const char* form : {"%1", "Number of %1", "%1 factor", "Total %1", "%1 ratio", "IPL %1",
                                     "Scenario %1", "%1 per year", "Risk %1", "%1 rate"}) {
                TextRows changed = clean;
                for (QStringList& row : changed) {
                    row.insert(column, &row == changed.data() ? QString(form).arg(madeUpWord(random))
                                                              : QString::number(2 + random() % 30));
                }
                EXPECT_FALSE(importOf(toDelimited(changed, u',').toUtf8()).standings().contains("met"))
                    << toDelimited(changed, u',').toStdString();
            }
        }
    }
}

TEST(Understanding, WhatIsNotUnderstoodGoesTheSafeWayUntilItIsConfirmed)
{
    const auto read = [](const QByteArray& headings, const QByteArray& cells,
                         const QSet<QString>& confirmed = {}) {
        return importOf("No.,Consequence,TMEL,Cause," + headings + "\n1,Fire,1e-3,Leak," + cells,
                        {.mapping = {.confirmed = confirmed}});
    };
    EXPECT_THAT(read("IEF (per batch),IPL,PFD", "0.1,PSV-1,0.01").gaps(), gapsAre({-1}));
    EXPECT_THAT(read("IEF (per batch),Batches per year,IPL,PFD", "0.1,50,PSV-1,0.01").gaps(), gapsAre({50}));
    EXPECT_THAT(read("IEF per 100 years,IPL,PFD", "10,PSV-1,0.01").gaps(), gapsAre({1}));
    EXPECT_THAT(read("IEF (monthly),IPL,PFD", "1/10,PSV-1,0.01").gaps(), gapsAre({12}));
    EXPECT_THAT(read("IEF,Envisaged safeguard,PFD", "0.1,PSV-1,0.01").gaps(), gapsAre({100}));
    EXPECT_EQ(
        read("IEF,Envisaged safeguard,PFD", "0.1,PSV-1,0.01", {"heading:envisaged-safeguard"}).standings(),
        QStringList{"met"});
    EXPECT_EQ(read("IEF,Number of tanks,IPL,PFD", "0.1,8,PSV-1,0.01").standings(), QStringList{"doubtful"});
    EXPECT_EQ(read("IEF,Number of tanks,IPL,PFD", "0.1,8,PSV-1,0.01", {"unread:number-of-tanks"}).standings(),
              QStringList{"met"});
    EXPECT_EQ(read("IEF,Number of tanks,IPL,PFD", "0.1,1,PSV-1,0.01").standings(), QStringList{"met"});
    EXPECT_EQ(read("HEP,IPL,PFD", "0.1,PSV-1,0.01").guesses(), QStringList{"no-count"});
    EXPECT_EQ(read("IEF (per month),IPL,PFD", "0.1/yr,PSV-1,0.01").guesses(), QStringList{"two-units"});
    EXPECT_EQ(read("IEF,IPL,PFD", "0.1,PSV-1 (awaiting delivery),0.01").guesses(), QStringList{"remark"});
    EXPECT_EQ(read("IEF,IPL,PFD,Independent?", "0.1,PSV-1,0.01,Partly").guesses(), QStringList{"answer"});
    EXPECT_EQ(read("IEF,IPL,PFD,State", "0.1,PSV-1,0.01,Ordered").guesses(), QStringList{"unread:state"});
    EXPECT_THAT(read("IEF,IPL,PFD,Credited", "0.1,PSV-1,0.01,Yes - once fitted").gaps(), gapsAre({100}));
    EXPECT_EQ(read("IEF,IPL,PFD", "0.1,PSV-1,0.01\n\nNote: all frequencies are per month").guesses(),
              QStringList{"unit-in-remark"});
    EXPECT_EQ(read("IEF,IPL,PFD", "0.1,PSV-1,0.1\n,,,,0.01,PAH-2,0.1").guesses(), QStringList{"unlike-rows"});
    EXPECT_EQ(read("IEF,IPL,PFD", "0.1,PSV-1,0.1\nIf the budget allows\n,,,,,PAH-2,0.1").guesses(),
              QStringList{"interrupted"});
    EXPECT_EQ(read("IEF,IPL,PFD", "0.1,PSV-1,0.01\n1,Blast,1e-3,Slip,0.1,PSV-2,0.01").standings(),
              QStringList(2, "doubtful"));
    EXPECT_EQ(read("IEF,IPL,PFD", "0.1,V-1 relief,0.01\n2,Blast,1e-3,Slip,0.1,V-1 low alarm,0.01").guesses(),
              QStringList{"one-safeguard"});
}

TEST(Understanding, ADoubtFollowsItsCauseToAnotherScenario)
{
    const Import read = importOf(
        "No.,Consequence,TMEL,Cause,IEF,Tanks served\n1,Fire,1e-1,Leak,0.01,8\n2,Blast,1e-1,Slip,0.01\n");
    ASSERT_EQ(read.standings(), (QStringList{"doubtful", "met"}));
    const Import moved{edited(read.study, [&read](Draft& draft) {
        moveCause(draft, causeAt(read.study, "1"), read.scenario(1).id);
    })};
    EXPECT_EQ(moved.standings().back(), "doubtful");
}

TEST(Understanding, EveryCellIsAccountedForAndAValueRemembersItsCell)
{
    const Import read =
        importOf(tabsOf({{"Cover", "Unit 4\nBy,The team"},
                         {"LOPA", "Tanks\nNo.,Consequence,TMEL,Cause,IEF,Ignition,IPL,PFD,MEL,Notes\n1,Fire,"
                                  "1e-3,Leak,0.1,0.5,PSV-1,0.01,5E-4,Agreed\n,,,Slip,soon,-\n,,,Total,0.1"}}),
                 {}, "plant.ods");
    const Ledger& cells = read.imported.ledger;
    EXPECT_EQ(cells.total(), 3 + 1 + 10 + 10 + 3 + 2);
    const QList<std::pair<Fate, int>> counts{{Fate::OtherSheet, 3}, {Fate::Title, 1},    {Fate::Heading, 10},
                                             {Fate::Read, 9},       {Fate::Compared, 1}, {Fate::Note, 1},
                                             {Fate::Reported, 1},   {Fate::Nothing, 1},  {Fate::Total, 2}};
    for (const auto& [fate, count] : counts) {
        EXPECT_EQ(cells.count(fate), count) << fateText(fate).toStdString();
    }
    const Cause& cause = read.scenario().causes.front();
    EXPECT_EQ(frequencySourceText(read.study, cause), "Imported from plant.ods, LOPA!E3: “0.1”");
    EXPECT_THAT(enablerSourceText(read.study, cause.enablers.at(0)), Says("LOPA!F3"));
    EXPECT_THAT(pfdSourceText(read.study, named<Safeguard>(read.study, "PSV-1"), cause.layers.data()),
                Says("LOPA!H3"));
    EXPECT_THAT(read.scenario().importedFrom, Says("LOPA!C3"));
}

TEST(Understanding, AResultThatMakesNoSenseIsAProblem)
{
    EXPECT_THAT(importOf("No.,TMEL,Cause,IEF\n1,1e-3,Leak,0.1").said(), Says("no consequence in words"));
    EXPECT_THAT(importOf("No.,Consequence,TMEL,Cause,IEF\nIPL 1,Fire,1e-3,Leak,0.1").said(),
                Says("named “IPL 1”"));
}

TEST(Understanding, HeadingsAreReadInSixLanguages)
{
    const QByteArray languages =
        R"(Szenario,Auswirkung,Zielhäufigkeit (1/a),Auslösendes Ereignis,Häufigkeit pro Monat,Zündwahrscheinlichkeit,Schutzebene 1,Ausfallwahrscheinlichkeit
Scénario,Événement redouté,Fréquence cible (/an),Événement initiateur,Fréquence par mois,Probabilité d'inflammation,Barrière 1,PFD
ESCENARIO,CONSECUENCIA,FRECUENCIA TOLERABLE,EVENTO INICIADOR,FRECUENCIA POR MES,PROBABILIDAD DE IGNICION,CAPA DE PROTECCION 1,PFD
Cenário,Consequência,Frequência tolerável (por ano),Causa,Frequência (1/mês),Probabilidade de ignição,Camada de proteção 1,PFD
场景编号,后果,可容许频率(次/年),初始事件,初始事件频率(每月),点火概率,独立保护层1,失效概率)";
    for (const QByteArray& headings : languages.split('\n')) {
        const Import read = importOf(headings + "\n1,Fire,1e-3,Leak,0.1,0.5,PSV-1,0.01\n");
        EXPECT_THAT(read.gaps(), gapsAre({6})) << read.said().toStdString();
        EXPECT_EQ(read.guesses(), QStringList()) << read.said().toStdString();
    }
}

TEST(Understanding, AReservationOutsideASafeguardsOwnCellsIsAskedAbout)
{
    const QString top = "No.,Consequence,TMEL,Cause,IEF,IPL,PFD\n1,Fire,1e-3,Leak,0.1,";
    EXPECT_EQ(importOf((top + "PSV-1,0.01\n\nPSV-1 is on order").toUtf8()).guesses(),
              QStringList{"named-elsewhere"});
    EXPECT_EQ(importOf((top + "PSV-1,0.01\n\nPSV-10 is on order").toUtf8()).guesses(), QStringList());
    EXPECT_EQ(importOf(tabsOf({{"LOPA", top + "PSV-1,0.01"}, {"Overrides", "PSV 1,Gagged"}})).guesses(),
              QStringList{"named-elsewhere"});
    EXPECT_EQ(importOf((top + "PSV-1 (a),0.01").toUtf8()).guesses(), QStringList{"remark"});
    EXPECT_EQ(importOf((top + "PSV-1,0.1\n,,,,,Relief valve PSV 1 to flare,0.1").toUtf8()).guesses(),
              QStringList{"twice"});
    const QByteArray book = tabsOf({{"LOPA", top + "PSV-1,0.01\n2,Blast,1e-3,Slip,0.1,SIF-2,0.01"}});
    QString xml = ZipReader::Part(ZipReader(book), "content.xml").next();
    xml.replace("<table-cell><p>SIF-2", "<table-cell style-name='amber'><p>SIF-2")
        .replace("<spreadsheet>",
                 "<style name='amber'><cell background-color='#ffbf00'/></style><spreadsheet>");
    EXPECT_EQ(importOf(zipped({{"content.xml", xml.toUtf8()}})).standings(),
              (QStringList{"met", "doubtful"}));
}

TEST(Understanding, SafeguardsMayBeCountedByLetters)
{
    EXPECT_EQ(importOf("Consequence,TMEL,Cause,IEF,Safeguard A,PFD A,Safeguard B,PFD "
                       "B\nFire,1e-3,Leak,0.1,PAH-1,0.1,PSV-2,0.1")
                  .standings(),
              QStringList{"met"});
}

TEST(Understanding, NothingThatASheetSaysAgainstItselfIsPassedOver)
{
    const QString headings = "No.,Consequence,TMEL,Cause,Frequency,IPL 1,IPL 1 PFD";
    const QString row = "\n1,Fire,1e-3,Leak,0.1,LSHH-3 trip,0.01";
    const QString form = "Consequence,Fire\nTMEL,1e-3\nInitiating event,Leak,0.1\n%1IPL,LSHH-3,0.01\n%2";
    ASSERT_EQ(importOf((headings + row).toUtf8()).standings(), QStringList{"met"});
    ASSERT_EQ(importOf(form.arg("", "").toUtf8()).standings(), QStringList{"met"});
    const QString twoTargets = "Consequence,Fire\nTMEL,Fire,1e-3\n,Death,1e-4\nInitiating "
                               "event,Leak,0.1\nOccupancy,0.01\nIPL,Dike,0.1";
    QStringList sheets{
        headings + "\nProposed modifications" + row,
        headings + row + row,
        headings + row + QString(row).replace("1,Fire", "1 (cont.),Fire (cont.)"),
        form.arg(",Wrong line-up,1\n", ""),
        form.arg(",Wrong line-up\n", ""),
        form.arg("", ",(once it has been wired)"),
        twoTargets,
        "Consequence,Category,TMEL,Cause,IEF,Probability of fatality\nSpill,Environment,1e-2,Leak,0.1,0.1"};
    for (const auto& [heading, cell] : QList<std::pair<QString, QString>>{{"Cause 2,Frequency 2", "Slip,1"},
                                                                          {"Revised PFD", "1"},
                                                                          {"Achieved PFD", "0.05"},
                                                                          {"Actual frequency", "0.5"},
                                                                          {"Units", "per month"},
                                                                          {"Frequency basis", "per month"},
                                                                          {"Target met?", "No"},
                                                                          {"Mitigated frequency", "1E-2"}}) {
        sheets << headings + u',' + heading + row + u',' + cell;
    }
    for (const char* name :
         {"TBD", "No IPL identified", "Install high level trip", "Rec 12: LSHH-3", "LSHH-3 bypassed",
          "LSHH-3 is not wired", "SIF (to be added - see Actions)", "Ask the vendor"}) {
        sheets << headings + QString(row).replace("LSHH-3 trip", name);
    }
    for (const QString& sheet : std::as_const(sheets)) {
        EXPECT_FALSE(importOf(sheet.toUtf8()).standings().contains("met")) << sheet.toStdString();
    }
    EXPECT_EQ(importOf((headings + ",Total PFD,Target met?" + row + ",0.01,Yes").toUtf8()).standings(),
              QStringList{"met"});
    EXPECT_EQ(importOf(tabsOf({{"Proposed", headings + row}})).guesses(), QStringList{"proposed"});
    const Import commented = importOf(
        tabsOf({{"LOPA", headings + row + "</p><annotation><p>Removed in 2021</p></annotation><p>"}}));
    EXPECT_EQ(commented.guesses(), QStringList{"comment"});
    EXPECT_THAT(commented.scenario().notes, Says("LOPA!G2: Removed in 2021"));
    EXPECT_THAT(
        importOf((headings + ",Tanks" + row + ",8").toUtf8(), {.mapping = {{{"Tanks", Role::EnablerValue}}}})
            .gaps(),
        gapsAre({8}));
}

} // namespace lopa::test
