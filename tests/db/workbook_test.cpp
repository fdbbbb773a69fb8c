#include "db/formats/test_records/test_records.h"
#include "db/io/file_io.h"
#include "db/io/zip_archive.h"
#include "db/study_files/shipped.h"
#include "db/study_files/study_files.h"
#include "tests/support/random_edits.h"
#include "tests/support/sheets.h"

#include "core/text/delimited.h"
#include "db/import/mapping/headings.h"
#include <QTemporaryDir>

namespace lopa::test {
namespace {

Sheet sheetOf(const QByteArray& bytes)
{
    return readWorkbook(bytes, worksheetLikeness).sheets.front();
}

QString refusalOfFile(const QByteArray& bytes, const QString& name = "sheet.xlsx")
{
    return refusalOf([&] { readImportSource(name, bytes); });
}

/// By receptor, since a sheet that is imported gets the shipped ones in their own order.
void expectSameResults(const Study& before, const Study& after)
{
    const Results ours(before);
    const Results theirs(after);
    ASSERT_EQ(after.list(Table::Scenarios).size(), before.list(Table::Scenarios).size());
    for (int i = 0; i < before.list(Table::Scenarios).size(); ++i) {
        const ScenarioResult& a = ours.of(before.list(Table::Scenarios).ids()[i]);
        const ScenarioResult& b = theirs.of(after.list(Table::Scenarios).ids()[i]);
        ASSERT_EQ(a.status, b.status) << "scenario " << i;
        ASSERT_EQ(a.requiredSil, b.requiredSil) << "scenario " << i;
        if (a.gap) {
            ASSERT_THAT(b.gap, Near(*a.gap)) << "scenario " << i;
            ASSERT_THAT(b.gapAfterRecommendations, Near(*a.gapAfterRecommendations)) << "scenario " << i;
            ASSERT_EQ(a.receptors.size(), b.receptors.size());
        }
    }
}

} // namespace

TEST(Xlsx, ReadsEveryKindOfCell)
{
    const QString cells =
        "<dimension ref='A1:XFD1048576'/><sheetData><row><c t='s'><v>0</v></c><c "
        "t='inlineStr'><is><t>in</t></is></c><c t='str'><f>A1</f><v>made</v></c>"
        "<c t='e'><v>#DIV/0!</v></c><c><f>1+1</f></c><c s='1'><v>44000</v></c><c s='2'><v>1.1</v></c><c "
        "s='3'><f>B9</f><v>0.00123</v></c></row>"
        "<row r='3'><c r='B3'><v>7</v></c></row><row r='4'><c r='A4' t='b'><v>1</v></c></row><row "
        "r='1048576'><c r='XFD1048576' s='1'/></row></sheetData>"
        "<mergeCells><mergeCell ref='B3:C1048576'/></mergeCells>";
    const Sheet sheet = sheetOf(workbookOf(
        cells, "<si><r><t>ri</t></r><r><t>ch_x000A_</t></r><rPh><t>no</t></rPh><r><t>x</t></r></si>"));
    QStringList texts;
    for (const Cell& cell : sheet.rows.at(0).cells) {
        texts << cell.text;
    }
    EXPECT_EQ(texts, (QStringList{"rich\nx", "in", "made", "#DIV/0!", "(formula)", "2020-06-18", "1.10",
                                  "1.2E-03"}));
    EXPECT_EQ(sheet.rows[0].cells.back().number, 0.00123);
    ASSERT_EQ(sheet.rows.size(), 3);
    EXPECT_TRUE(sheet.rows[2].at(2)->fromAbove && sheet.rows[2].at(2)->number == 7);
    EXPECT_EQ(sheetOf(workbookOf(cells, "<si/>", "<workbookPr date1904='1'/>")).rows[0].textAt(5),
              "2024-06-19");
}

TEST(Xlsx, ARaisedFigureIsAnExponent)
{
    const QByteArray book = workbookOf(
        "<sheetData><row><c t='s'><v>0</v></c></row></sheetData>",
        "<si><r><t>10</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>-4</t></r><r><t>/1</t></r></si>");
    EXPECT_EQ(sheetOf(book).rows.at(0).textAt(0), "10⁻⁴/1");
}

TEST(Xlsx, WhatIsStruckThroughGivesNoCredit)
{
    const auto struckAt = [](qsizetype place, const QString& strike = "s='4'><is>") {
        const QStringList texts{"Consequence", "TMEL", "Cause", "IEF", "Ignition", "IPL",   "PFD",
                                "Fire",        "1e-4", "Leak",  "0.1", "0.5",      "LAH-2", "0.1"};
        QString cells;
        for (qsizetype i = 0; i < texts.size(); ++i) {
            cells += QString("%1<c t='inlineStr' %2<t>%3</t></is></c>")
                         .arg(i == 7 ? "</row><row>" : "", i == 7 + place ? strike : "><is>", texts[i]);
        }
        return importOf(workbookOf("<sheetData><row>" + cells + "</row></sheetData>"), {}, "sheet.xlsx");
    };
    EXPECT_THAT(struckAt(9).gaps(), gapsAre({50}));
    const std::array gaps{50, -1, 50, -1, -1, 500, 500};
    for (size_t place = 0; place < gaps.size(); ++place) {
        const Import read = struckAt(static_cast<qsizetype>(place));
        EXPECT_THAT(read.gaps(), gapsAre({static_cast<double>(gaps.at(place))})) << place;
        EXPECT_THAT(read.said(), Says("struck through")) << place;
    }
    EXPECT_THAT(struckAt(5, "><is><r><rPr><strike/></rPr><t>Old </t></r>").gaps(), gapsAre({500}));
}

TEST(Xlsx, AFormulaWithNoValueADateAndAnErrorAreNoNumbers)
{
    QString rows = "<row>";
    for (const char* heading : {"Consequence", "TMEL", "Cause", "IEF"}) {
        rows += QString("<c t='inlineStr'><is><t>%1</t></is></c>").arg(heading);
    }
    int number = 0;
    for (const char* frequency : {"<c><f>1/10</f><v/></c>", "<c s='1'><v>44471</v></c>",
                                  "<c t='e'><v>#REF!</v></c>", "<c><f>1/10</f><v>0.1</v></c>"}) {
        rows += QString("</row><row><c t='str'><v>Fire %1</v></c><c><v>1</v></c><c t='str'><v>Leak</v></c>%2")
                    .arg(++number)
                    .arg(frequency);
    }
    const Import read = importOf(workbookOf("<sheetData>" + rows + "</row></sheetData>"));
    EXPECT_THAT(read.gaps(), gapsAre({-1, -1, -1, 0.1}));
    for (const char* words :
         {"LOPA!D2: It is a formula with no saved value", "LOPA!D3: The spreadsheet has made a date",
          "LOPA!D4: It holds the error #REF!"}) {
        EXPECT_THAT(read.said(), Says(words));
    }
    EXPECT_EQ(readTestRecords(
                  workbookOf("<sheetData><row><c t='str'><v>Age</v></c><c t='str'><v>Tested</v></c><c "
                             "t='str'><v>Failed</v></c></row>"
                             "<row><c><v>1.125</v></c><c><v>9</v></c><c><v>1</v></c></row></sheetData>"))
                  .records.at(0)
                  .ageYears,
              1.125);
}

TEST(Sheets, RefuseOtherFormatsAndEachLimitByName)
{
    EXPECT_THAT(refusalOfFile("\xD0\xCF\x11\xE0 old"), Says("save it as .xlsx"));
    EXPECT_THAT(refusalOfFile(zipped({{"mimetype", "ods"}})), Says("save it as .xlsx"));
    EXPECT_THAT(refusalOfFile(zipped({{"_rels/.rels",
                                       R"(<r><l Type="x/officeDocument" Target="xl/workbook.bin"/></r>)"}}),
                              "sheet.xlsb"),
                Says("save it as .xlsx"));
    EXPECT_THAT(refusalOfFile(workbookOf("<sheetData/>").left(300)), Says("damaged"));
    EXPECT_THAT(refusalOfFile(workbookOf("<sheetData><row>")), Says("not valid XML"));
    EXPECT_THAT(refusalOfFile(workbookOf(QString("<a>").repeated(101))), Says("100 deep"));
    EXPECT_THAT(refusalOfFile(workbookOf({}, "<si><t>" + QString(32768, u'x') + "</t></si>")),
                Says("32,767"));
    EXPECT_THAT(
        refusalOfFile(workbookOf("<sheetData>" + QString("<row><c><v>1</v></c></row>").repeated(1'000'001) +
                                 "</sheetData>")),
        Says("1,000,000 rows"));
    QByteArray bomb = zipped({{"a", "b"}});
    bomb.replace(bomb.lastIndexOf("PK\x01\x02") + 24, 4, "\x01\x01\x01\x7F");
    EXPECT_THAT(refusalOfFile(bomb), Says("1 GB"));
    EXPECT_THAT(refusalOfFile(QByteArray("1\n").repeated(1'000'001)), Says("1,000,000 rows"));
    EXPECT_THAT(refusalOfFile(QByteArray("1,").repeated(1001)), Says("1,000 columns"));
    EXPECT_EQ(refusalOfFile(QByteArray(",").repeated(20000) + "1"), "");
    EXPECT_THAT(refusalOfFile(QByteArray(32768, 'x')), Says("32,767"));
    EXPECT_THAT(refusalOfFile(QByteArray("[").repeated(101), "deep.opha"), Says("100 deep"));
}

TEST(Export, BothFormatsImportAgainWithTheSameResultsAfterSeededEdits)
{
    const QTemporaryDir folder;
    for (unsigned seed = 1; seed <= 12; ++seed) {
        Study study = edited(exampleStudy(), [seed](Draft& draft) {
            auto& rules = draft.edit<Rules>(draft.study().rules().id);
            rules.highDemandCap = seed % 2 == 0;
            rules.causeSummation = seed % 3 == 0 ? CauseSummation::Each : CauseSummation::Sum;
        });
        RandomEditor editor(seed);
        for (int round = 0; round < 4; ++round) {
            for (const char* name : {"study.csv", "study.xlsx"}) {
                SCOPED_TRACE(testing::Message() << name << ", seed " << seed << ", round " << round);
                writeStudyFile(folder.filePath(name), {study});
                const Import again = importOf(readBytes(folder.filePath(name)));
                ASSERT_NO_FATAL_FAILURE(expectSameResults(study, again.study)) << again.said().toStdString();
                ASSERT_EQ(again.imported.differences.size(), 0) << again.said().toStdString();
            }
            for (int i = 0; i < 25; ++i) {
                editor.next(study).applyTo(study);
            }
        }
    }
}

TEST(Export, AUsersTextStaysText)
{
    const QTemporaryDir folder;
    const Study study =
        studyOf("'scenarios': [{'number': '+1', 'consequence': '=HYPERLINK(1)', 'node': '@x _x0041_', "
                "'notes': '<r><t>x</t></r>', 'causes': [{'description': '-2+3'}]}]");
    for (const char* name : {"study.csv", "study.xlsx"}) {
        writeStudyFile(folder.filePath(name), {study});
        const Import again = importOf(readBytes(folder.filePath(name)));
        EXPECT_EQ(again.scenario().number, "+1");
        EXPECT_EQ(again.scenario().consequence, "=HYPERLINK(1)");
        EXPECT_EQ(again.scenario().node, "@x _x0041_");
        EXPECT_EQ(again.scenario().notes, "<r><t>x</t></r>");
        EXPECT_EQ(again.scenario().causes[0].description, "-2+3");
    }
    EXPECT_THAT(QString::fromUtf8(readBytes(folder.filePath("study.csv"))), Says(",'=HYPERLINK(1),"));
    const ZipReader archive(readBytes(folder.filePath("study.xlsx")));
    const QString sheet = ZipReader::Part(archive, "xl/worksheets/sheet1.xml").next();
    EXPECT_FALSE(sheet.contains("HYPERLINK"));
    for (const char* words : {"<f>IF(AND(COUNT(", "state=\"frozen\"", "orientation=\"landscape\""}) {
        EXPECT_THAT(sheet, Says(words));
    }
    EXPECT_EQ(readWorkbook(readBytes(folder.filePath("study.xlsx")), worksheetLikeness).sheets.size(), 6);
}

TEST(Export, SumsGoByAKeyAndSortedRowsImportWithTheSameResults)
{
    const QTemporaryDir folder;
    writeStudyFile(folder.filePath("study.xlsx"), {exampleStudy()});
    const ZipReader archive(readBytes(folder.filePath("study.xlsx")));
    const QString sheet = ZipReader::Part(archive, "xl/worksheets/sheet1.xml").next();
    static const QRegularExpression formula(R"re(<c r="[A-Z]+(\d+)"[^>]*><f>([^<]*))re");
    static const QRegularExpression quoted(R"("[^"]*")");
    static const QRegularExpression reference(R"(\b[A-Z]{1,2}(\d+)\b)");
    int references = 0;
    for (const QRegularExpressionMatch& each : formula.globalMatch(sheet)) {
        for (const QRegularExpressionMatch& cell : reference.globalMatch(each.captured(2).remove(quoted))) {
            EXPECT_EQ(cell.captured(1), each.captured(1))
                << "it looks at another row: " << each.captured(2).toStdString();
            ++references;
        }
    }
    EXPECT_GT(references, 100);

    writeStudyFile(folder.filePath("study.csv"), {exampleStudy()});
    TextRows rows = fromDelimited(QString::fromUtf8(readBytes(folder.filePath("study.csv"))), u',');
    std::ranges::stable_sort(
        rows.begin() + 1, rows.end(), {},
        [column = rows.front().indexOf("Cause")](const QStringList& row) { return row[column]; });
    const Import again = importOf(csvBytes(rows));
    const Study example = exampleStudy();
    for (const Scenario& each : example.all<Scenario>()) {
        EXPECT_NEAR(resultOf(again.study, each.number).gap.value_or(-1),
                    resultOf(example, each.number).gap.value_or(-1), 1e-9)
            << each.number.toStdString();
    }
}

TEST(Export, OddTextSpoilsNothingAndItSaysThatItIsADraft)
{
    const QTemporaryDir folder;
    const Study study = studyOf(
        R"('study': {'title': 'O&G Terminal \u0007&[Picture] &&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&'}, 'safeguards': [{'tag': 'V\u0001', 'pfd': 0.01}],
        'scenarios': [{'number': '1', 'consequence': 'Fire\u000b\uffff', 'targets': {'safety': 0.001}, 'causes': [{'frequency': 0.1, 'layers': [{'tag': 'V\u0001', 'status': 'credited', 'independent': false}]}]}])");
    writeStudyFile(folder.filePath("study.xlsx"), {study});
    const QByteArray bytes = readBytes(folder.filePath("study.xlsx"));
    EXPECT_EQ(readWorkbook(bytes, worksheetLikeness).sheets.back().name, "DRAFT");
    EXPECT_THAT(QString(ZipReader::Part(ZipReader(bytes), "xl/worksheets/sheet1.xml").next()),
                Says("DRAFT. Draft of"));
    EXPECT_EQ(importOf(bytes).guesses(), QStringList{"exported-standing"}) << "it was met only on paper";
}

} // namespace lopa::test
