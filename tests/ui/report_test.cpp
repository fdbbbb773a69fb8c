#include "core/study/proceedings.h"
#include "core/text/dates.h"
#include "db/formats/json/study_json.h"
#include "db/formats/spreadsheet/xml_part.h"
#include "db/io/file_io.h"
#include "db/io/zip_archive.h"
#include "db/study_files/shipped.h"
#include "tests/support/window_test.h"
#include "ui/charts/canvas.h"
#include "ui/page/jobs.h"
#include "ui/paper/pagination.h"
#include "ui/paper/pdf_file.h"
#include "ui/report/choices.h"
#include "ui/report/report.h"

#include <QPainter>
#include <QPrinter>
#include <QProcess>
#include <future>

namespace lopa::test {
namespace {

class Report : public testing::Test {
protected:
    QString textOf(const StudyFile& file, Preset preset = Preset::Full)
    {
        ReportChoices choices = file.study.reportChoices();
        applyPreset(choices, preset);
        writeReport(path, {file, choices});
        return textOfPdf(path);
    }
    QStringList pages() const
    {
        return outputOf("pdftotext", {"-raw", path, "-"}).split(u'\f', Qt::SkipEmptyParts);
    }

    QTemporaryDir folder;
    QString path = folder.filePath("report.pdf");
};

QStringList numberedWords(int count)
{
    QStringList words;
    for (int i = 0; i < count; ++i) {
        words << QString("w%1x").arg(i);
    }
    return words;
}

Study manyScenarios(int count)
{
    QStringList scenarios;
    for (int i = 0; i < count; ++i) {
        scenarios << QString("{'number': '%1', 'severity': {'safety': '3'}, 'causes': [{'frequency': 0.1}]}")
                         .arg(i);
    }
    return studyOf("'scenarios': [" + scenarios.join(u',') + u']');
}

} // namespace

TEST_F(Report, HasEverySectionWithItsFigures)
{
    const Study study = exampleStudy();
    const QString text = textOf({study});
    for (const char* words :
         {"Approvals", "No revision has been issued", "8 met, 3 with a gap, 1 incomplete",
          "SIF-204 needs SIL 2 (RRF 500)", "The largest gaps", "F–N curve", "Gap after",
          "Meetings and attendance", "Checks switched off", "Not sized for gas blow-by, only for fire",
          "Cause 1 has no frequency", "Achieved by its design", "Safety-critical list", "180 days",
          "Waived by", "take no responsibility"}) {
        EXPECT_THAT(text, Says(words));
    }
    const QStringList all = pages();
    for (int i = 0; i < all.size(); ++i) {
        EXPECT_THAT(all[i], Says(QString("Page %1 of %2").arg(i + 1).arg(all.size())));
        EXPECT_THAT(all[i], Says("DRAFT"));
    }
    EXPECT_EQ(outputOf("pdfimages", {"-list", path}).count(u'\n'), 2) << "the charts are not all vectors";
    EXPECT_FALSE(textOf({study}, Preset::Summary).contains("Source or justification"));
    EXPECT_FALSE(textOf({study}, Preset::Worksheets).contains("Summary"));
}

TEST_F(Report, TheContentsNameAndLinkTheRightPages)
{
    const Study study = exampleStudy();
    textOf({study});
    const QStringList all = pages();
    const QString linked = outputOf("pdftohtml", {"-xml", "-stdout", "-i", "-f", "2", "-l", "2", path});
    const Pagination set = paginate(composeReport({{study}, {}}, Progress::unwatched()));
    ASSERT_GT(set.bookmarks.size(), study.list(Table::Scenarios).size());
    for (const Bookmark& each : set.bookmarks) {
        const QString page = QString::number(each.page + 1);
        EXPECT_THAT(all.at(each.page).simplified(), Says(each.text.left(25)));
        EXPECT_THAT(linked, Says(QString("#%1\">").arg(page)));
        EXPECT_THAT(linked, Says(QString("<item page=\"%1\">").arg(page)));
        EXPECT_TRUE(linked.contains(QRegularExpression(QString(">%1(</a>)?</text>").arg(page))))
            << page.toStdString();
    }
}

TEST_F(Report, ALongOneIsWholeWhereItsPartsJoin)
{
    constexpr int count = 500;
    const Study study = manyScenarios(count);
    textOf({study});
    const QStringList all = pages();
    ASSERT_GT(all.size(), 120) << "too short to be written in parts";
    for (int i = 0; i < all.size(); ++i) {
        EXPECT_THAT(all[i], Says(QString("Page %1 of %2").arg(i + 1).arg(all.size())));
    }
    QProcess reader;
    reader.start("pdftohtml", {"-xml", "-stdout", "-i", path});
    ASSERT_TRUE(reader.waitForFinished());
    EXPECT_EQ(reader.readAllStandardError(), "");
    const QString linked = reader.readAllStandardOutput();
    const int last = paginate(composeReport({{study}, {}}, Progress::unwatched())).bookmarks.back().page + 1;
    EXPECT_THAT(linked, Says(QString("#%1\">").arg(last)));
    EXPECT_THAT(linked, Says(QString("<item page=\"%1\">").arg(last)));
}

TEST_F(Report, LosesNoWordOfARowTallerThanAPageAndReadsNoMarkup)
{
    QStringList words = numberedWords(2500);
    const QString text = textOf(
        {studyOf("'scenarios': [{'number': '1', 'consequence': '<b>Bold</b> &amp; %2 (endobj)', 'notes': '" +
                 words.join(u' ') + "'}]")});
    EXPECT_THAT(text, Says("<b>Bold</b> &amp; %2 (endobj)"));
    words.removeIf([&text](const QString& word) { return text.count(word) == 1; });
    EXPECT_EQ(words, QStringList());
}

TEST_F(Report, TwelveCausesRunOnUnderRepeatedHeadingsWithNoRowSplit)
{
    QStringList causes;
    for (int i = 1; i <= 12; ++i) {
        causes
            << QString(
                   "{'description': 'Upset %1', 'frequency': %1e-2, 'layers': [{'tag': 'A', 'status': "
                   "'credited'}, {'tag': 'B', 'status': 'excluded', 'justification': 'Start%1x %2 End%1x'}]}")
                   .arg(i)
                   .arg(numberedWords(50).join(u' '));
    }
    const QString text =
        textOf({studyOf("'safeguards': [{'tag': 'A', 'pfd': 0.01}, {'tag': 'B'}], 'scenarios': [{'number': "
                        "'1', 'targets': {'safety': 1e-4}, 'causes': [" +
                        causes.join(u',') + "]}]")},
               Preset::Worksheets);
    EXPECT_THAT(text, Says("7.8E-3 1.0E-4 78"));
    EXPECT_THAT(text, Says("Cause 12: Upset 12 1.2E-1 /yr"));
    const QStringList withCauses = pages().filter("Upset");
    EXPECT_GT(withCauses.size(), 1);
    for (int i = 1; i <= 12; ++i) {
        const QString page = pages().filter(QString("Start%1x").arg(i)).value(0);
        EXPECT_THAT(page, Says(QString("End%1x").arg(i)));
        EXPECT_THAT(page, Says("Source or justification"));
    }
}

TEST_F(Report, TextIsSearchableInOtherScripts)
{
    const QStringList words{"Überfüllung", "переполнение", "υπερχείλιση", "גלישה",
                            "انفجار",      "विस्फोट",       "ระเบิด",       "office"};
    textOf({studyOf("'scenarios': [{'number': '1', 'notes': '" + words.join("\\n") + "'}]")},
           Preset::Worksheets);
    const QString text = outputOf("pdftotext", {path, "-"});
    for (const QString& word : words) {
        EXPECT_THAT(text, Says(word));
    }
}

TEST_F(Report, IsADraftUnlessTheStudyIsAsItWasIssued)
{
    const Study study = exampleStudy();
    const QList<Revision> revisions{
        {"B", "For use", "Plant manager", "Facilitator", parseSiteTime("2026-05-04"), studyJson({study})}};
    const Study marked = edited(study, [&](Draft& draft) {
        draft.edit<ReportChoices>(study.reportChoices().id).confidentiality = "Secret";
    });
    const QString issued = textOf({marked, {}, revisions}, Preset::Summary);
    EXPECT_THAT(issued, Says("Revision B, issued 2026-05-04"));
    EXPECT_FALSE(issued.contains("DRAFT"));
    const Study changed = edited(study, [&](Draft& draft) {
        draft.edit<Safeguard>(named<Safeguard>(study, "PSV-203").id).pfd = 0.001;
    });
    EXPECT_THAT(textOf({changed, {}, revisions}, Preset::Summary), Says("DRAFT"));
}

TEST_F(Report, ForWordItHasTheSameTextInValidParts)
{
    const Study study = edited(exampleStudy(), [](Draft& draft) {
        draft.edit<About>(draft.study().about().id).title = "<w:p> & %1 \x01";
    });
    writeReport(folder.filePath("report.docx"), {{study}, {}});
    const ZipReader archive(readBytes(folder.filePath("report.docx")));
    QString text;
    for (const char* part :
         {"[Content_Types].xml", "_rels/.rels", "word/_rels/document.xml.rels", "word/styles.xml",
          "word/settings.xml", "word/header.xml", "word/footer.xml", "word/document.xml"}) {
        for (XmlPart xml(archive, part, Progress::unwatched()); xml.nextWithin(0);) {
            text += xml.name() == u"t" ? xml.text() : QString();
        }
    }
    for (const char* words : {"<w:p> & %1", "8 met, 3 with a gap, 1 incomplete",
                              "Not sized for gas blow-by, only for fire", "take no responsibility"}) {
        EXPECT_THAT(text, Says(words));
    }
    EXPECT_TRUE(archive.has("word/media/1.png"));
}

TEST_F(WindowTest, TheReportsChoicesArePreviewedRememberedAndPrinted)
{
    openExample();
    press("Ctrl+.");
    choose("Preset", "Bare worksheets");
    fill("With the words", "blow-by");
    fill("Mark on every page", "Restricted");
    finishJobs();
    const QString count = QRegularExpression(R"((\d+) pages?)").match(labels()).captured(1);
    window->dialogs().setUpPrinter = [this](QPrinter& printer) {
        printer.setOutputFileName(folder.filePath("printed.pdf"));
        return true;
    };
    clickButton("Print…");
    finishJobs();
    EXPECT_THAT(textOfPdf(folder.filePath("printed.pdf")), Says("Restricted Page 1 of " + count));
    EXPECT_EQ(stored().reportChoices().filter, "blow-by");
    EXPECT_EQ(stored().reportChoices().confidentiality, "Restricted");
    EXPECT_FALSE(stored().reportChoices().summary);
}

TEST_F(WindowTest, APreviewThatIsOvertakenIsNeverShownAndHoldsNothingUp)
{
    JobBar bar;
    std::promise<void> release;
    QStringList shown;
    bar.start("Old", [&release](Progress&) { release.get_future().wait(); }, [&shown] { shown << "old"; });
    for (const QString name : {"newer", "newest"}) {
        bar.startNext(name, [](Progress&) {}, [&shown, name] { shown << name; });
    }
    release.set_value();
    ASSERT_TRUE(QTest::qWaitFor([&bar] { return !bar.busy(); }, 60000));
    EXPECT_EQ(shown, QStringList{"newest"});
}

TEST_F(WindowTest, PrintingToAFileSparesTheStudy)
{
    openExample();
    press("Ctrl+.");
    window->dialogs().setUpPrinter = [this](QPrinter& printer) {
        printer.setOutputFileName(path);
        printer.setOutputFormat(QPrinter::PdfFormat);
        return true;
    };
    clickButton("Print…");
    finishJobs();
    EXPECT_THAT(statusLine(), Says("must end in .pdf"));
    EXPECT_TRUE(stored() == study());
}

TEST_F(WindowTest, APrinterGetsEveryPage)
{
    Composition paper;
    paper.paragraph(QString("Words to fill pages. ").repeated(1000) + "The end.");
    const Pagination pages = paginate(paper);
    ASSERT_GT(pages.pages.size(), 1U);
    QPrinter printer(QPrinter::HighResolution);
    printer.setOutputFileName(folder.filePath("printed.pdf"));
    printer.setFullPage(true);
    printPages(printer, pages, Progress::unwatched(), {});
    EXPECT_THAT(textOfPdf(printer.outputFileName()), Says("The end."));
}

TEST_F(WindowTest, AnExportLeavesTheWindowAliveAndStoppingItLeavesTheOldFile)
{
    open(manyScenarios(3000));
    const QString report = folder.filePath("out/report.pdf");
    QDir().mkpath(folder.filePath("out"));
    write(report, "the old report");
    nextFile = report;
    press("Ctrl+P Ctrl+N");
    EXPECT_EQ(study().list(Table::Scenarios).size(), 3001);
    for (QPushButton* stop : window->findChildren<QPushButton*>()) {
        if (stop->text() == "Stop") {
            stop->click();
        }
    }
    finishJobs();
    EXPECT_THAT(statusLine(), Says("Nothing was written"));
    EXPECT_EQ(readBytes(report), "the old report");
    EXPECT_EQ(QDir(folder.filePath("out")).entryList(QDir::Files | QDir::Hidden).size(), 1);
}

TEST_F(Report, ThePdfLooksAsThePreviewDoes)
{
    Composition paper;
    paper.chapter("Åäöñç Δ Ж AVATAR To 0123456789");
    paper.table({{"Tag"}, {"PFD", 1, true}},
                {{{.text = "PSV-1", .detail = "Ébauche", .fill = Tone::Bad, .bold = true}, {"1.0E-2"}}});
    // The first picture is written directly, and the others need Qt.
    for (const QString kind : {"plain", "turned", "محور"}) {
        paper.picture(kind, 8, [kind](QPainter& painter, const QRectF& room) {
            const Canvas canvas(painter, Colors::print());
            painter.fillRect(QRectF(room.topLeft(), room.size() / 4), Qt::black);
            canvas.rule({room.bottomLeft(), room.topRight()}, Qt::black, 3, Qt::DashLine);
            canvas.text(room, kind, Qt::black, Qt::AlignRight);
            canvas.text({room.center(), QSizeF(900, 300)}, "A label that is set smaller and then cut short",
                        Qt::black);
            painter.setPen(QPen(Qt::black, 12));
            painter.drawEllipse(room);
            paintMark(painter, {room.center() - QPointF(600, 0), QSizeF(300, 300)}, Mark::Triangle,
                      Qt::black);
            if (kind == "turned") {
                painter.translate(room.center());
                painter.rotate(-90);
                canvas.text({0, 0, 400, 200}, kind, Qt::black);
            }
        });
    }
    paper.blocks.emplace_back(Composition::Turn{true});
    paper.paragraph(numberedWords(300).join(u' '));
    const Pagination set = paginate(paper);
    writePdf(path, set);
    outputOf("pdftoppm", {"-r", "144", "-gray", "-png", path, path});
    Typesetter type;
    for (size_t i = 0; i < 2; ++i) {
        const QImage printed =
            QImage(path + QString("-%1.png").arg(i + 1)).convertToFormat(QImage::Format_RGB32);
        QImage previewed(printed.size(), QImage::Format_RGB32);
        previewed.fill(Qt::white);
        {
            QPainter painter(&previewed);
            painter.setRenderHint(QPainter::Antialiasing);
            painter.scale(0.2, 0.2);
            paintPage(painter, set.pageAt(i, type), type);
        }
        // A stroke may fall a pixel aside, but ink must be near ink.
        const auto strayInk = [](const QImage& one, const QImage& other) {
            std::pair<int, int> strayOfAll;
            for (int at = 0; at < one.width() * one.height(); ++at) {
                const QPoint point(at % one.width(), at / one.width());
                if (qGray(one.pixel(point)) > 110) {
                    continue;
                }
                bool close = false;
                for (int n = 0; n < 9; ++n) {
                    close = close || qGray(other.pixel(point + QPoint(n % 3 - 1, n / 3 - 1))) < 200;
                }
                strayOfAll = {strayOfAll.first + (close ? 0 : 1), strayOfAll.second + 1};
            }
            return strayOfAll;
        };
        for (const auto& [stray, all] : {strayInk(printed, previewed), strayInk(previewed, printed)}) {
            EXPECT_GT(all, 2000);
            EXPECT_LT(stray, all / 500) << "page " << i + 1;
        }
    }
}

} // namespace lopa::test
