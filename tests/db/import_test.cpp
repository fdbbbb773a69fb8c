#include "core/study/proceedings.h"
#include "core/text/delimited.h"
#include "db/io/file_io.h"
#include "tests/support/sheets.h"

#include <QStringEncoder>

namespace lopa::test {
namespace {

constexpr auto wideHeadings = "No.,Consequence,TMEL,Cause,IEF,IPL 1,IPL 1 PFD,IPL 2,IPL 2 PFD\n";
constexpr auto longHeadings = "No.,Consequence,TMEL,Cause,IEF,Ignition,IPL,PFD\n";

Import wide(const char* rows)
{
    return importOf(QByteArray(wideHeadings) + rows);
}

Import tall(const char* rows)
{
    return importOf(QByteArray(longHeadings) + rows);
}

std::vector<LayerStatus> statuses(const Cause& cause)
{
    std::vector<LayerStatus> all;
    std::ranges::transform(cause.layers, std::back_inserter(all), &Layer::status);
    return all;
}

} // namespace

TEST(Import, EachSampleGivesTheSameStudyInEveryEncodingSeparatorCaseAndSpelling)
{
    for (const char* name :
         {"wide.csv", "long.csv", "credits.csv", "wide-german-excel.csv", "by-kind.xlsx"}) {
        const QByteArray bytes = readBytes(dataFile("worksheets/") + name);
        const Import plain = importOf(bytes);
        EXPECT_THAT(plain.gaps(), gapsAre({20, 0.1, 100})) << name;
        EXPECT_EQ(plain.imported.problems.size() + plain.imported.differences.size(), 0)
            << plain.said().toStdString();
        EXPECT_EQ(plain.study.list(Table::Safeguards).size(), 5) << name;
        TextRows rows;
        const ImportSource source = readImportSource(name, bytes);
        for (const SheetRow& row : source.workbook.sheets.front().rows) {
            rows.emplace_back(plain.imported.mapping.columns.size());
            for (const Cell& cell : row.cells) {
                rows.back()[cell.column] = cell.fromAbove || cell.fromLeft ? QString() : cell.text;
            }
        }
        for (const QChar separator : {u',', u';', u'\t'}) {
            for (const QString spelling : {"0.1", "0,1", "1E-1", ".1", "1/10", "1×10⁻¹"}) {
                TextRows spelt = rows;
                for (QStringList& row : spelt) {
                    std::ranges::replace(row, "0.1", spelling);
                }
                const QString text = toDelimited(spelt, separator);
                for (const QByteArray& saved :
                     {text.toUpper().toUtf8(),
                      QString(QChar::ByteOrderMark + text.toLower().replace("\n", "\r\n")).toUtf8(),
                      QByteArray(
                          QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(text)),
                      QByteArray(QStringEncoder(QStringEncoder::Utf16BE)(text)),
                      QString(QString("sep=%1\r").arg(separator) + QString(text).replace(u'\n', u'\r'))
                          .toUtf8()}) {

                    const Import again = importOf(saved);
                    ASSERT_THAT(again.gaps(), gapsAre({20, 0.1, 100}))
                        << text.toStdString() << again.said().toStdString();
                }
            }
        }
    }
}

TEST(Import, GuessesAndNamesACodePage)
{
    const Import western = importOf(QByteArray(wideHeadings) + "1,\xDC"
                                                               "berf\xFCllung \x96 Brand,1\xD7"
                                                               "10^-4,Ausfall,0.1\n");
    EXPECT_EQ(western.scenario().consequence, "Überfüllung – Brand");
    EXPECT_THAT(western.said(), Says("windows-1252"));
    EXPECT_EQ(importOf(QByteArray(wideHeadings) +
                       "1,\xCF\xE5\xF0\xE5\xEF\xEE\xEB\xED\xE5\xED\xE8\xE5 "
                       "\xF0\xE5\xE7\xE5\xF0\xE2\xF3\xE0\xF0\xE0 \xE8 \xEF\xEE\xE6\xE0\xF0,1e-4,x,0.1\n")
                  .scenario()
                  .consequence,
              "Переполнение резервуара и пожар");
}

TEST(Import, NoUnreadableCellBecomesANumber)
{
    for (const char* pfd : {"0", "2", "-0.1", "see note", ">0.1", "#REF!", "10-2"}) {
        const Import read =
            wide(QByteArray("1,Fire,1e-4,Leak,0.1,PSV-1,") + pfd + "\n2,Fire 2,1e-4,Leak,0.1,PSV-1,0.01\n");
        EXPECT_THAT(read.gaps(), gapsAre({1000, 10})) << pfd;
        EXPECT_EQ(read.scenario().causes[0].layers[0].status, LayerStatus::Undecided);
        EXPECT_THAT(read.said(), Says("G2: "));
        EXPECT_THAT(read.scenario().notes, Says("G2: "));
    }
    EXPECT_THAT(wide("1,Fire,1e-4,Leak,0.1,PSV-1,\n2,Fire 2,1e-4,Leak,0.1,PSV-1,0.01\n").gaps(),
                gapsAre({1000, 10}));
    EXPECT_THAT(wide("1,Fire,low,Leak,0.1\n1,Fire,1e-4,Other,0.1\n2,Blast,,Leak,0.1\n").gaps(),
                gapsAre({-1, -1}));
    EXPECT_THAT(tall("1,Fire,1e-4,Leak,0.1,high\n2,Blast,1e-4,Leak,0.1,0.5\n").gaps(), gapsAre({-1, 500}));
    EXPECT_THAT(wide("1,Fire,1e-4,Leak,0.1 to 1,PSV-1,<0.01\n").gaps(), gapsAre({100}));
    EXPECT_THAT(wide("1,Fire,1,Leak,\"1,000\"\n").gaps(), gapsAre({-1}));
    EXPECT_THAT(wide("1,Fire,0.1,Leak,\"1,000\"\n").gaps(), gapsAre({10000}));
    EXPECT_THAT(wide("1,Fire,\"0,1\",Leak,\"1,000\"\n").gaps(), gapsAre({10}));
    EXPECT_THAT(importOf("Consequence,TMEL,Cause,IEF,IPL,PFD\nFire,1e-4,Leak, large,0.1,PSV-1,0.01\n").gaps(),
                gapsAre({-1}));
}

TEST(Import, RowsMakeCausesAndDisagreementTakesTheWorse)
{
    const Import read = tall("1,Fire,1e-4,Leak,0.1,0.1,A-1,0.1\n,,,,,,B-1,0.1\n,,1e-5,Leak,0.2,0.5,A-1,0.2\n,"
                             ",,Overfill,1,,A-1,0.01\n");
    EXPECT_THAT(read.gaps(), gapsAre({(0.2 * 0.5 * 0.2 * 0.1 + 0.01) / 1e-5}));
    EXPECT_EQ(read.imported.problems.size(), 4);
    EXPECT_EQ(named<Safeguard>(read.study, "A-1").pfd, 0.2);
    // Two rows that read alike never pool their layers, nor do two consequences of one cause.
    EXPECT_THAT(wide("1,Fire,1e-2,Leak,1,A-1,0.1\n1,Fire,1e-2,Leak,1,B-1,0.1\n").gaps(), gapsAre({20}));
    EXPECT_THAT(tall("1,Fire,1e-2,Leak,1,,A-1,0.1\n1,Blast,1e-2,Leak,1,,B-1,0.1\n").gaps(),
                gapsAre({10, 10}));
    EXPECT_THAT(wide("1,Fire,1e-2,Leak,1,A-1,0.1,B-1,0.1\n,,,,,C-1,0.1\n1.2,,,Other,\n").gaps(),
                gapsAre({-1}));
    EXPECT_THAT(wide("1,Fire,1e-2,Leak,1,A-1,0.1,B-1,0.1\n,,,,,C-1,0.1\n").gaps(), gapsAre({0.1}));
}

TEST(Import, SeveralSafeguardsInACellNeverShareAFigureTwice)
{
    using enum LayerStatus;
    EXPECT_THAT(wide("1,Fire,1e-2,Leak,1,\"1. LAH-1 alarm\n2. PSV-2, PSV-3 relief\",\"0.1\n0.01\"\n").gaps(),
                gapsAre({0.1}));
    const Import one = wide("1,Fire,1e-2,Leak,1,LAH-1 alarm; PSV-2 relief,0.1\n");
    EXPECT_THAT(statuses(one.scenario().causes[0]), testing::ElementsAre(Credited, Undecided));
    EXPECT_THAT(
        statuses(wide("1,Fire,1e-2,Leak,1,LAH-1 alarm; the operator stops it,0.1\n").scenario().causes[0]),
        testing::ElementsAre(Credited));
    EXPECT_THAT(wide("1,Fire,1e-2,Leak,1,A-1; B-1; C-1,0.1; 0.1\n").gaps(), gapsAre({100}));
    EXPECT_THAT(wide("1,Fire,1e-2,Leak,1,Relief valve on V-201,0.1,High level trip on V-201,0.1\n").gaps(),
                gapsAre({1}));
    EXPECT_THAT(wide("1,Fire,1e-2,Leak,1,SIF-1 trip,0.1,sif 1,1\n").gaps(), gapsAre({10}));
    EXPECT_THAT(
        importOf("Consequence,TMEL,Cause,IEF,IPLs\nFire,1e-2,Leak,1,LAH-1 (PFD 0.1); PSV-2: 1E-2\n").gaps(),
        gapsAre({0.1}));
}

TEST(Import, CreditsAreJudgedTogetherOrAsked)
{
    const auto with = [](const char* figures, std::optional<CreditStyle> style = {}) {
        return importOf(
            QByteArray("Consequence,TMEL,Cause,IEF,IPL 1 credits,IPL 2 credits\nFire,1e-3,Leak,1,") + figures,
            {.credits = style});
    };
    EXPECT_THAT(with("1,1.5").gaps(), gapsAre({std::sqrt(10.0)}));
    EXPECT_THAT(with("0.1,0.01").gaps(), gapsAre({1}));
    for (const char* unclear : {"1,1", "0.1,1", "10,100"}) {
        EXPECT_THAT(with(unclear).gaps(), gapsAre({1000}));
        EXPECT_THAT(with(unclear).said(), Says("credits are ambiguous"));
    }
    EXPECT_THAT(with("1,1", CreditStyle::Log).gaps(), gapsAre({10}));
    EXPECT_THAT(with("10,100", CreditStyle::Rrf).gaps(), gapsAre({1}));
    EXPECT_THAT(
        importOf("Consequence,TMEL,Cause,IEF,IPL,RRF,Required RRF\nFire,1e-3,Leak,1,SIF-1,100,10\n").gaps(),
        gapsAre({10}));
}

TEST(Import, ASeverityMeansNothingUntilATargetOrTheUserSays)
{
    const QByteArray sheet = "Consequence,Severity,Cause,IEF,IPL,PFD\nFire,2,Leak,1,A-1,0.1\n";
    EXPECT_THAT(importOf(sheet).gaps(), gapsAre({-1}));
    EXPECT_THAT(importOf(sheet).said(), Says("what severity “2” means"));
    EXPECT_THAT(importOf(sheet, {.severities = {.sameAsStudy = true}}).gaps(), gapsAre({1e4}));
    EXPECT_THAT(importOf(sheet, {.severities = {{{"2", "5"}}}}).gaps(), gapsAre({10}));
    EXPECT_THAT(importOf(sheet, {.severities = {{{"2", "1e-3"}}}}).gaps(), gapsAre({100}));
    EXPECT_THAT(importOf(sheet, {.severities = {{{"2", "9"}}}}).gaps(), gapsAre({-1}));
    EXPECT_THAT(
        importOf("Consequence,Severity,TMEL,Cause,IEF\nFire,5,1e-5,Leak,1\nBlast,5,,Leak,0.1\n").gaps(),
        gapsAre({1e5, 1e4}));
}

TEST(Import, ReceptorsComeFromACategoryOrFromHeadings)
{
    const Import rows =
        importOf("No.,Consequence,Category,TMEL,Cause,IEF,Occupancy,IPL 1,PFD,IPL "
                 "2,PFD\n1,Spill,S,1e-4,Leak,1,0.1,A-1,0.1\n,,E,1e-3,Leak,1,,A-1,0.1,Bund,0.01\n");
    EXPECT_THAT(resultOf(rows.study, "1").receptors[0].gap, Near(100.0));
    EXPECT_THAT(resultOf(rows.study, "1").receptors[1].gap, Near(1.0));
    const Import columns =
        importOf("No.,Consequence,TMEL (S),TMEL "
                 "(E),Cause,IEF,Occupancy\n1,Spill,1e-4,1e-4,Leak,1,0.1\n2,Fire,1e-1,bad,Leak,0.01\n");
    EXPECT_THAT(columns.gaps(), gapsAre({1e4, -1}));
}

TEST(Import, PassesOverTitlesTotalsAndFootnotesButNotInSilence)
{
    const Import read =
        importOf("Unit 4 LOPA\nDate:,2020-01-01\n\n,Ref,Hazardous event,Initiating event,,BPCS,,Pressure "
                 "relief,,Proposed SIF,,Alarm set point,Tolerable frequency,Analyst\n"
                 ",,,Description,Frequency,Description,PFD,Description,PFD,Description,PFD,,,\n"
                 "Node 1: tanks\n,1,Fire,Total loss of power,0.1,LIC-1,0.1,,1,New trip,0.01,0.5,1e-4,Process "
                 "engineer\n,,Total,,0.1\n"
                 ",Ref,Hazardous event,Initiating event,,BPCS,,Pressure relief,,Proposed SIF,,Alarm set "
                 "point,Tolerable frequency,Analyst\n"
                 ",2,Blast,Leak,1,,,,0.01,,,,1e-2\n\nNote: all figures per year\n,Signed,Manager\n");
    EXPECT_THAT(read.gaps(), gapsAre({100, 1}));
    EXPECT_EQ(read.study.about().title, "Unit 4 LOPA");
    EXPECT_EQ(read.scenario().node, "Node 1: tanks");
    EXPECT_THAT(read.scenario().notes, Says("Analyst: Process engineer"));
    EXPECT_THAT(resultOf(read.study, "1").gapAfterRecommendations, Near(1.0));
    EXPECT_EQ(named<Safeguard>(read.study, "LIC-1").type, SafeguardType::Bpcs);
    for (const char* words : {"row 8 is a total", "all figures per year", "Signed"}) {
        EXPECT_THAT(read.said(), Says(words));
    }
    EXPECT_THAT(
        wide("1,Fire,1,Leak,1\nNo.,Consequence,TMEL,Cause,IPL 1 PFD,IEF\n2,Blast,1,Leak,0.1,1\n").said(),
        Says("headings differ"));
}

TEST(Import, HeedsTheUnitsOfAHeadingAndTheUsersMapping)
{
    EXPECT_THAT(
        importOf("Consequence,TMEL,Cause,Frequency (per hour),Ignition (%)\nFire,1,Leak,1e-3,50\n").gaps(),
        gapsAre({4.38}));
    EXPECT_THAT(importOf("Consequence,TMEL,Cause,Frequency (once in years)\nFire,1,Leak,10\n").gaps(),
                gapsAre({0.1}));
    const QByteArray odd = "What,Goal,Why,How often (1/yr)\nFire,1e-2,Leak,0.1\n";
    EXPECT_THAT(importOf(odd).imported.refusal, Says("No headings"));
    EXPECT_THAT(importOf(odd, {.mapping = {{{"what", Role::Consequence},
                                            {"B", Role::Target},
                                            {"Why", Role::Cause},
                                            {"How often", Role::Frequency}}}})
                    .gaps(),
                gapsAre({10}));
    EXPECT_THAT(refusalOf([&] { importOf(odd, {.mapping = {{{"When", Role::Cause}}}}); }), Says("“When”"));
}

TEST(Import, ChecksTheSheetsOwnResultsAtTheirPrintedPrecision)
{
    const Import broken = importOf(readBytes(dataFile("worksheets/by-kind-broken-result.xlsx")));
    ASSERT_EQ(broken.imported.differences.size(), 1);
    EXPECT_THAT(broken.imported.differences[0].text(), Says("Sheet!M8: Scenario 2.1"));
    const auto differences = [](const char* results) {
        return importOf(QByteArray("Consequence,TMEL,Cause,IEF,MEL,RRF\nFire,1e-4,Leak,0.0123,") + results)
            .imported.differences.size();
    };
    EXPECT_EQ(differences("1.2E-2,123"), 0);
    EXPECT_EQ(differences("0.01,1.2E2"), 0);
    EXPECT_EQ(differences("1.20E-2,12"), 2);
}

TEST(Import, IntoAStudyItKeepsWhatIsThere)
{
    const Study before = studyOf("'safeguards': [{'tag': 'PSV-1', 'pfd': 0.001}], 'scenarios': [{'number': "
                                 "'1', 'consequence': 'Ours'}]");
    const Import read =
        importOf(QByteArray(wideHeadings) + "1,Fire,1e-4,Leak,0.1,psv_1,0.01\n", {}, "more.csv", &before);
    EXPECT_THAT(read.gaps(), gapsAre({-1, 10}));
    EXPECT_EQ(read.scenario(1).number, "1-2");
    EXPECT_THAT(read.said(), Says("keeps the sheet's PFD: PSV-1."));
    EXPECT_EQ(named<Safeguard>(read.study, "PSV-1").pfd, 0.001);
    EXPECT_EQ(read.study.list(Table::Safeguards).size(), 1);
}

TEST(Import, WhatIsNotProtectionGetsNoCredit)
{
    // Each has one true layer of 0.1, and so a gap of 100.
    const std::vector<std::pair<const char*, const char*>> sheets{
        {"IPL,PFD", "LAH-2,0.1\n,,,,,Total PFD for all IPLs,0.1"},
        {"IPL,PFD", "LAH-2,0.1\n,,,,,Proposed: new SIF,0.01"},
        {"IPL 1,IPL 1 PFD,SIF PFD requirement", "LAH-2,0.1,0.01"},
        {"IPL 1,IPL 1 PFD,IPL 1 beta factor", "LAH-2,0.1,0.1"},
        {"IPL,Typical PFD,Claimed PFD", "PSV-2,0.01,0.1"},
        {"IPL,PFD,RRF", "LAH-2,0.1,10"},
        {"IPL,PFD,Recommendation,Owner,PFD", "LAH-2,0.1,Add a trip,Operations,0.01"},
        {"IPL,PFD,Status", "LAH-2,0.1,Existing\n,,,,,SIF-3,0.01,Proposed"},
        {"IPL,PFD,Non-IPL safeguards,PFD", "LAH-2,0.1,Rounds,0.1"},
        {"Safeguard,IPL?,PFD", "LAH-2,X,0.1\n,,,,,Rounds,,0.1"},
        {"Safeguard,PFD,Qualifies as IPL?", "LAH-2,0.1,Yes\n,,,,,LAH-3,0.1,No - not independent"},
        {"Safeguard,PFD,Excluded?", "LAH-2,0.1,No\n,,,,,SIF-3,0.01,Yes"},
        {"IPL,PFD,Credited", "LAH-2,0.1,✓\n,,,,,SIF-3,0.01,✗"},
        {"IPL,PFD,Installed?", "LAH-2,0.1,Yes\n,,,,,SIF-3,0.01,No"},
        {"IPL,PFD,Existing/Proposed", "LAH-2,0.1,E\n,,,,,SIF-3,0.01,P"},
        {"IPL,PFD,Status", "LAH-2,0.1,In service\n,,,,,SIF-3,0.01,Out of service"},
        {"IPL,PFD,Comments", "LAH-2,0.1\n,,,,,SIF-3,0.01,No credit taken"},
        {"IPL,PFD", "LAH-2,0.1\n,,,,,SIF-3 (no credit taken),0.01"},
        {"Schutzebene,PFD,Geplante Schutzebene,PFD", "LAH-2,0.1,SIF-3,0.01"},
        {"BPCS,Alarm,Relief,IPL PFD", "0.1,1,1,0.1"},
        {"Safeguards,IPL,PFD", "LAH-2; rounds,LAH-2,0.1"},
        {"Safeguards in place,PFD", "LAH-2,0.1"},
        {"IPL,PFD,Fatality frequency (/yr)", "LAH-2,0.1,0.01"},
        {"Safeguards", "LAH-2 (PFD 0.1); PSV-3 set pressure (barg): 0.05"}};
    for (const auto& [headings, cells] : sheets) {
        const Import read = importOf(QByteArray("No.,Consequence,TMEL,Cause,IEF,") + headings +
                                     "\n1,Fire,1e-4,Leak,0.1," + cells);
        EXPECT_THAT(read.gaps(), gapsAre({100})) << headings << '\n' << read.said().toStdString();
    }
}

TEST(Import, AHeadingsUnitIsHeededAndAnExponentIsNoTarget)
{
    const auto gaps = [](const char* headings, const char* cells) {
        return importOf(QByteArray("Consequence,Cause,") + headings + "\nFire,Leak," + cells).gaps();
    };
    EXPECT_THAT(gaps("TMEL,IEF", "4,0.1"), gapsAre({-1}));
    EXPECT_THAT(gaps("TMEL (10^-x /yr),IEF", "4,0.1"), gapsAre({1000}));
    EXPECT_THAT(gaps("TMEL (log),IEF (log)", "-4,-1"), gapsAre({1000}));
    EXPECT_THAT(gaps("TMEL (-log),IEF (-log)", "4,1"), gapsAre({1000}));
    EXPECT_THAT(gaps("Zielhäufigkeit,Häufigkeit pro Stunde", "1e-4,1e-5"), gapsAre({876}));
    EXPECT_THAT(gaps("TMEL,IEF\n,,(1/yr),(1/h)", "1e-4,1e-5"), gapsAre({876}));
    EXPECT_THAT(gaps("TMEL,Opportunities per year,Error probability", "1e-4,50,0.01"), gapsAre({5000}));
    EXPECT_THAT(gaps("TMEL (x 1E-6 /yr),IEF", "100,0.1"), gapsAre({1000}));
    EXPECT_THAT(gaps("Target (1/x yrs),IEF", "10000,0.1"), gapsAre({1000}));
    EXPECT_THAT(gaps("TMEL,Frequency (h-1)", "1e-4,1e-5"), gapsAre({876}));
    EXPECT_THAT(gaps("TMEL,IEF,Unit", "1e-4,0.1,per month"), gapsAre({12000}));
    EXPECT_THAT(gaps("TMEL,IEF", "１E-４,０.１"), gapsAre({1000}));
}

TEST(Import, CausesThatStandApartDoNotPoolTheirLayers)
{
    EXPECT_THAT(
        tall("1,Fire,1e-4,Slip,0.1,,LAH-2,0.1\n,,,Leak,0.1,,LAH-3,0.1\n,,,Slip,0.1,,LAH-4,0.1\n").gaps(),
        gapsAre({300}));
}

TEST(Import, ARepeatedCauseIsANewOneWhereTheSheetGoesOnWithBlanks)
{
    const QByteArray twice = "1,Fire,1e-4,Slip,0.1,,LAH-2,0.1\n,,,Slip,0.1,,LAH-3,0.1\n";
    EXPECT_THAT(tall(twice).gaps(), gapsAre({10}));
    EXPECT_THAT(tall(twice).said(), Says("Adjoining rows that repeat a cause"));
    const Import apart = tall(twice + "2,Blast,1e-4,Leak,1,,A-1,0.1\n,,,,,,A-2,0.1\n,,,,,,A-3,0.1\n");
    EXPECT_THAT(apart.gaps(), gapsAre({200, 10}));
    EXPECT_THAT(apart.said(), Says("Each counts as a cause of its own"));
}

TEST(Import, AFigureForOneReceptorCountsOnceAndForNoOther)
{
    const auto gaps = [](const QByteArray& headings, const QByteArray& cells) {
        return importOf("Consequence,TMEL (S),TMEL (E),Cause,IEF," + headings +
                        "\nSpill,1e-3,1e-4,Hose,0.1," + cells)
            .gaps();
    };
    EXPECT_THAT(gaps("IPL,PFD (S),PFD (E)", "A-1,0.01,0.01"), gapsAre({10}));
    EXPECT_THAT(gaps("IPL,PFD (S),PFD (E)", "A-1,0.01,0.1"), gapsAre({100}));
    EXPECT_THAT(gaps("IPL,PFD (S),PFD (E)", "A-1,0.1,"), gapsAre({1000}));
    EXPECT_THAT(gaps("Modifier,Probability (S),Probability (E)", "Wind,0.1,0.5"), gapsAre({500}));
    EXPECT_THAT(gaps("IPL,PFD,Applies to", "A-1,0.1,Safety"), gapsAre({1000}));
    EXPECT_THAT(gaps("IPL,PFD,Applies to", "A-1,0.1,S/E"), gapsAre({100}));
    EXPECT_THAT(gaps("Modifier,Probability,Applies to", "Wind,0.1,Safety"), gapsAre({1000}));
}

TEST(Import, CausesThatReadAlikeAreToldApartByTheirEquipmentOrEnabler)
{
    EXPECT_THAT(importOf("No.,Consequence,TMEL,Equipment,Cause,IEF,IPL,PFD\n1,Fire,1e-4,P-1,Trip,0.1,A-1,0."
                         "1\n1,Fire,1e-4,P-1,Trip,0.1,A-2,0.1\n1,Fire,1e-4,P-2,Trip,0.1,A-3,0.1\n")
                    .gaps(),
                gapsAre({110}));
    EXPECT_THAT(importOf("No.,Consequence,TMEL,Cause,IEF,Enabling condition,EC "
                         "probability,IPL,PFD\n1,Fire,1e-4,Trip,0.1,Start-up,0.1,A-1,0.1\n1,Fire,1e-4,Trip,0."
                         "1,Running,0.9,A-1,0.1\n")
                    .gaps(),
                gapsAre({100}));
}

TEST(Import, ARepeatedFigureWithNoNameCountsOnce)
{
    const Import read = tall("1,Fire,1e-4,Leak,0.1,,,0.1\n1,Fire,1e-4,Leak,0.1,,,0.1\n");
    EXPECT_THAT(read.gaps(), gapsAre({100}));
    EXPECT_THAT(read.said(), Says("G3: It is the cause's second figure"));
}

TEST(Import, OneNumberInTwoNodesIsOneScenarioOnlyWithOneConsequence)
{
    const auto gaps = [](const QByteArray& second) {
        return importOf("No.,Node,Consequence,TMEL,Cause,IEF\n1,Tank,Fire,0.1,Slip,0.06\n1,Pump," + second +
                        ",0.1,Leak,0.06\n1,Pump," + second + ",0.1,Trip,0.01\n")
            .gaps();
    };
    EXPECT_THAT(gaps("Fire"), gapsAre({1.3}));
    EXPECT_THAT(gaps("Blast"), gapsAre({0.6, 0.7}));
}

TEST(Import, ACellMayHoldAModifierOnEachLine)
{
    const auto with = [](const QByteArray& names) {
        return importOf(
            "Consequence,TMEL,Cause,IEF,Conditional modifiers,Probability\nFire,1e-4,Leak,0.1,\"" + names +
            "\",\"0.1\n0.5\"\n");
    };
    const Import read = with("Ignition\nOccupancy");
    EXPECT_THAT(read.gaps(), gapsAre({50}));
    EXPECT_EQ(read.scenario().causes.at(0).enablers.at(0).kind, EnablerKind::Ignition);
    EXPECT_THAT(with("Ignition").gaps(), gapsAre({-1}));
}

TEST(Import, ChecksARunningFrequencyAndAGapInOrdersOfMagnitude)
{
    const auto running = [](const QByteArray& first) {
        return importOf("No.,Consequence,TMEL,Cause,IEF,IPL,PFD,MEL\n1,Fire,1e-4,Leak,0.1,A-1,0.1," + first +
                        "\n,,,,,A-2,0.1,1E-3\n,,,,,A-3,0.1,1E-4\n")
            .imported.differences;
    };
    EXPECT_EQ(running("1E-2").size(), 0);
    EXPECT_EQ(running("5E-2").size(), 1);
    const Import orders =
        importOf("Consequence,TMEL,Cause,IEF,LOPA "
                 "gap\nFire,1e-4,Leak,0.01,2\nSpill,1e-4,Leak,1e-5,-1\nBlast,1e-4,Leak,1,3\n");
    ASSERT_EQ(orders.imported.problems.size() + orders.imported.differences.size(), 1);
    EXPECT_THAT(orders.said(), Says("a gap of 3 orders of magnitude, but its own figures give 4"));
}

TEST(Import, ALongSheetIsNeverPartedWithinAScenario)
{
    QByteArray sheet = longHeadings;
    for (int i = 0; i < 1500; ++i) {
        sheet += QByteArray::number(i) + ",Fire " + QByteArray::number(i) +
                 ",1e-4,Leak,0.1,,A-1,0.1\n,,,,,,,0.1\n,,,,,,,0.1\n";
    }
    EXPECT_THAT(importOf(sheet).gaps(),
                testing::AllOf(testing::SizeIs(1500), testing::Each(testing::DoubleNear(10, 1e-9))));
}

} // namespace lopa::test
