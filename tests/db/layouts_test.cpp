#include "db/formats/spreadsheet/number_style.h"
#include "db/formats/test_records/test_records.h"
#include "db/io/file_io.h"
#include "tests/support/sheets.h"
#include "tests/support/studies.h"
#include "tests/support/workbooks.h"

namespace lopa::test {

TEST(Layouts, FormsStandOnTheirOwnSheetsOrOneUnderAnother)
{
    const Import sheets = importOf(readBytes(dataFile("fuzz/xlsx/summary-sheets.xlsx")));
    EXPECT_THAT(sheets.gaps(), gapsAre({25, 10}));
    EXPECT_EQ(sheets.guesses(), QStringList()) << sheets.said().toStdString();
    EXPECT_EQ(sheets.imported.problems.size() + sheets.imported.differences.size(), 0)
        << sheets.said().toStdString();
    EXPECT_EQ(sheets.scenario().number, "1a");
    EXPECT_EQ(sheets.scenario().causes.at(0).layers.at(1).status, LayerStatus::Excluded);
    EXPECT_THAT(sheets.scenario(1).causes.at(0).importedFrom, Says("1b!D6"));

    const QByteArray form = "Scenario: %1\nConsequence,Fire %1\nTMEL,1e-4\nInitiating event,Leak,0.1\nIPL "
                            "1,PSV-1,0.01\nProposed IPLs\n,SIF-9,0.01\n\n";
    const Import stacked = importOf((QString(form).arg(1) + QString(form).arg(2)).toUtf8());
    EXPECT_THAT(stacked.gaps(), gapsAre({10, 10})) << stacked.said().toStdString();
    EXPECT_EQ(stacked.scenario(1).number, "2");
    EXPECT_THAT(
        importOf("Consequence,Fire\nTMEL,1e-3\nCause 1,Leak,0.1\nIPL,PSV-1,0.01\nCause 2,Slip,0.01\n").gaps(),
        gapsAre({11}));
    EXPECT_EQ(
        importOf("Consequence,Fire\nTMEL,1e-3\nCause,Leak,0.1\nTanks served,8\nIPL,PSV-1,0.01\n").standings(),
        QStringList{"doubtful"});
}

TEST(Layouts, ATurnedSheetHasAColumnForEachCause)
{
    const Import read = importOf(readBytes(dataFile("fuzz/xlsx/turned.xlsx")));
    EXPECT_THAT(read.gaps(), gapsAre({65}));
    EXPECT_THAT(read.scenario().causes.at(2).importedFrom, Says("Sheet!D6"));
    EXPECT_THAT(importOf("Consequence,Fire\nTMEL,1e-3\nWhat starts it,Leak,Slip\nInitiating "
                         "frequency,0.1,0.2\nPSV-1,,0.1\n")
                    .gaps(),
                gapsAre({120}));
    const QByteArray top = "Consequence,Fire\nTMEL,1e-3\nCause,Leak,Slip\nFrequency,0.1,";
    EXPECT_THAT(importOf(top + "often\nPSV-1,0.01,0.01\n").gaps(), gapsAre({-1}));
    EXPECT_THAT(importOf(top + "0.1\nPSV-1,0.01,0.01\nProposed\nSIF-2,0.1,0.1\n").gaps(), gapsAre({2}));
}

TEST(Layouts, ASafeguardsColumnHoldsItsPfdOrATick)
{
    const auto gaps = [](const QByteArray& rest) {
        return importOf("No.,Consequence,TMEL,Cause,Frequency," + rest).gaps();
    };
    EXPECT_THAT(gaps("PAH-1 (0.1),PSV-2 (PFD 0.01)\n1,Fire,1e-4,Leak,0.1,x,x\n,,,Slip,0.1,,x\n"),
                gapsAre({11}));
    EXPECT_THAT(gaps("PAH-1,PSV-2\n,,,,PFD,0.1,0.01\n1,Fire,1e-4,Leak,0.1,✓,✓\n,,,Slip,0.1,no,✓\n"),
                gapsAre({11}));
    EXPECT_THAT(gaps("PAH-1,PSV-2\n1,Fire,1e-4,Leak,0.1,x,x\n"), gapsAre({1000}));
    EXPECT_THAT(gaps("PAH-1,PSV-2\n1,Fire,1e-4,Leak,0.1,1,2\n"), gapsAre({1}));
    EXPECT_THAT(gaps("T-101,PSV-2 set pressure\n1,Fire,1e-4,Leak,0.1,0.5,0.05\n"), gapsAre({1000}));
}

TEST(Layouts, EveryTabOfOneLayoutIsReadButNotAnOlderRevision)
{
    const QString headings = "No.,Consequence,TMEL,Cause,IEF,IPL,PFD\n";
    const QByteArray book = tabsOf({{"Tank", headings + "1,Fire,1e-3,Leak,0.1,PSV-1,0.01"},
                                    {"Team", "Name,Role\nA,B"},
                                    {"Drum", headings + "2,Fire,1e-3,Leak,0.1,PSV-2,0.1"},
                                    {"Tank (old)", headings + "1,Fire,1e-3,Leak,0.5,PSV-1,0.01"}});
    const Import read = importOf(book);
    EXPECT_THAT(read.gaps(), gapsAre({1, 10}));
    EXPECT_EQ(read.scenario(1).node, "Drum");
    EXPECT_THAT(read.said(), Says("Tank (old): It repeats the scenarios of Tank"));
    EXPECT_EQ(read.standings().front(), "doubtful");
    EXPECT_THAT(importOf(book, {.sheet = "Tank (old)"}).gaps(), gapsAre({5}));
}

TEST(Layouts, DittoMarksSwallowNoCauseAndAFigureMayStandInItsText)
{
    EXPECT_THAT(importOf("No.,Consequence,TMEL,Cause,IEF,IPL,PFD\n1,Fire,1e-3,Leak,0.1,PSV-1,0.01\n1,\",\","
                         "Slip,1,\",\"\n1,\",\",Trip,\",PSV-1,0.01\n")
                    .gaps(),
                gapsAre({21}));
    EXPECT_THAT(
        importOf(
            "Consequence,TMEL,Cause (frequency /yr),IPLs (PFD)\nFire,≤1e-4,Leak (0.1),Relief valve (0.01)\n")
            .gaps(),
        gapsAre({10}));
    EXPECT_THAT(
        importOf("Consequence,TMEL,Cause,IEF,IPL credits\nFire,1e-4,Leak,0.1,\"3 (alarm, relief valve)\"\n")
            .gaps(),
        gapsAre({1}));
    EXPECT_THAT(
        importOf("Consequence,TMEL,Cause,IEF,IPL,PFD\nFire,1e-4,Leak,0.1,PSV-1 (PFD 0.1),0.01\n").gaps(),
        gapsAre({100}));
}

TEST(Ods, ReadsMergesRepeatsUnitsAndStrikes)
{
    const auto cell = [](const QString& text, const QString& more = {}) {
        return "<table-cell " + more + "><p>" + text + "</p></table-cell>";
    };
    const auto read = [&cell](const QString& frequency, const QString& pfd) {
        return importOf(
            odsOf("<table name='A'><table-row>" + cell("Consequence") + cell("TMEL") + cell("Cause") +
                      cell("IEF") + cell("IPL") + cell("PFD") + "</table-row><table-row>" + cell("Fire") +
                      cell("10<span style-name='up'>-3</span>") +
                      "<table-cell><annotation><p>0.5</p></annotation><p>Big<s/>leak</p></table-cell>" +
                      frequency + cell("PSV-1") + pfd +
                      "<table-cell number-columns-repeated='16000'/></table-row><table-row "
                      "number-rows-repeated='1048000'><table-cell/></table-row></table>",
                  "<style name='up'><text-properties text-position='super 58%'/></style><style "
                  "name='x'><text-properties text-line-through-style='solid'/></style>"));
    };
    EXPECT_THAT(read(cell("0,1", "value='0.123'"), cell("1%", "value='0.01'")).gaps(), gapsAre({1.23}));
    EXPECT_EQ(read(cell("0.1"), {}).scenario().causes.at(0).description, "Big leak");
    EXPECT_THAT(read(cell("0.1 per month", "value='0.1'"), cell("0.01")).gaps(), gapsAre({12}));
    EXPECT_THAT(read(cell("0.1"), cell("0.01", "style-name='x'")).gaps(), gapsAre({100}));
    EXPECT_THAT(read(cell("#REF!", "formula='of:=A0' value='0'"), {}).said(), Says("the error #REF!"));
    EXPECT_THAT(importOf(readBytes(dataFile("fuzz/ods/by-kind.ods"))).gaps(), gapsAre({20, 0.1, 100}));
    const auto refusal = [&cell](const QString& row, const QString& each) {
        return refusalOf([&] {
            importOf(odsOf("<table><table-row " + row + ">" + cell("1", each) + "</table-row></table>"));
        });
    };
    EXPECT_THAT(refusal("number-rows-repeated='1000001'", {}), Says("1,000,000 rows"));
    EXPECT_THAT(refusal({}, "number-columns-repeated='1001'"), Says("1,000 columns"));
    EXPECT_THAT(refusal("number-rows-repeated='900000'", "number-columns-repeated='900'"),
                Says("20,000,000 cells"));
}

TEST(Docx, ReadsTablesUnderTheirHeadingsAsTheyNowStand)
{
    const auto cell = [](const QString& text, const QString& more = {}) {
        return "<tc><tcPr>" + more + "</tcPr><p><r><t>" + text + "</t></r></p></tc>";
    };
    const QString headings =
        "<tr>" + cell("Consequence") + cell("TMEL") + cell("Cause") + cell("IEF") + "</tr>";
    const QString first =
        "<tr>" + cell("Fire", "<vMerge val='restart'/>") + cell("1e-1") + cell("Leak") +
        "<tc><p><del><r><delText>0.001</delText></r></del><ins><r><t>0.01</t></r></ins></p></tc></tr>";
    const QString second = "<tr>" + cell({}, "<vMerge/>") + cell({}) + cell("Slip") + cell("0.02") + "</tr>";
    EXPECT_THAT(importOf(docxOf("<tbl>" + headings + first + second + "</tbl>")).gaps(), gapsAre({0.3}));
    const Import cut = importOf(docxOf("<tbl>" + headings + first + "</tbl><tbl><tr>" + cell("Fire") +
                                       cell("1e-1") + cell("Slip") + cell("5") + "</tr></tbl>"));
    EXPECT_EQ(cut.standings(), QStringList{"doubtful"});
    EXPECT_THAT(cut.said(), Says("Table 2: It may go on from the table before"));
    const Import report = importOf(readBytes(dataFile("fuzz/docx/report-tables.docx")));
    EXPECT_THAT(report.gaps(), gapsAre({200, 10}));
    EXPECT_EQ(report.scenario().node, "Node 1");
    EXPECT_THAT(refusalOf([] { importOf(docxOf("<p/>")); }), Says("no table"));
}

TEST(Sheets, AUnitInANumberFormatCountsAndABadChecksumIsRefused)
{
    EXPECT_EQ(NumberStyle(R"(0.0" per month")").cellOf(0.123, false).text, "0.123 per month");
    EXPECT_EQ(NumberStyle(R"(0.0\ \/\h)").cellOf(0.1, false).text, "0.1 /h");
    for (const char* plain : {"General", "0.00E+00", "#,##0.00_);[Red](#,##0.00)", "0%", "# ?/?", "@",
                              "[<0.01]0.0E+0;0", "# ?/100"}) {
        EXPECT_EQ(NumberStyle(plain).cellOf(0.5, false).kind, Cell::Kind::Number) << plain;
    }
    QByteArray book = workbookOf("<sheetData/>");
    for (const char* header : {"PK\x03\x04", "PK\x01\x02"}) {
        const qsizetype checksum = book.lastIndexOf(header) + (header[2] == 3 ? 14 : 16);
        book[checksum] = static_cast<char>(book[checksum] + 1);
    }
    EXPECT_THAT(refusalOf([&book] { importOf(book); }), Says("checksum"));
}

TEST(Sheets, KoreanAndRomanianCodePagesAreRecognised)
{
    const QByteArray headings = "Consequence,TMEL,Cause,IEF\n";
    const QByteArray korean = QByteArray::fromHex("c5cac5a920c6c4bfad20b9d720c8adc0e7") + ",1e-4," +
                              QByteArray::fromHex("bfeec0fcbff820bdc7bcf6") + ",0.1\n";
    EXPECT_EQ(importOf(headings + korean.repeated(3)).scenario().consequence, "탱크 파열 및 화재");
    const QByteArray romanian =
        "Suprapresiune \xEEn rezervor \xBAi pierderea etan\xBA"
        "eit\xE3\xFEii,1e-4,Defec\xFEiune a buclei de m\xE3sur\xE3 \xBAi reglare f\xE3r\xE3 alarm\xE3,0.1\n";
    EXPECT_EQ(importOf(headings + romanian.repeated(3)).scenario().consequence,
              "Suprapresiune în rezervor şi pierderea etanşeităţii");
}

TEST(TestRecords, ACountSaysHowManyTestsARowStandsFor)
{
    const RecordsFile counted = readTestRecords("age,result,count\n2,pass,60\n2,fail,3\n");
    EXPECT_EQ(counted.records.at(0).tested, 60);
    EXPECT_EQ(counted.records.at(1).failed, 3);
    EXPECT_EQ(readTestRecords("age,passed,failed\n2,60,3\n").records.at(0).tested, 63);
    EXPECT_THAT(refusalOf([] { readTestRecords("age,result,units\n2,pass,60\n2,fail,3\n"); }),
                Says("“units” may say how many"));
}

} // namespace lopa::test
