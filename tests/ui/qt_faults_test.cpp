#include "db/io/file_io.h"
#include "db/study_files/shipped.h"
#include "tests/support/random_edits.h"
#include "tests/support/window_test.h"
#include "ui/style/widgets.h"

#include <QAbstractItemModelTester>
#include <QAccessible>
#include <QTest>
#include <qcustomplot.h>

namespace lopa::test {
namespace {

/// Faults that other Qt programs have shipped.
class QtFaults : public WindowTest {
protected:
    void SetUp() override
    {
        WindowTest::SetUp();
        openExample();
    }
    /// Shows every tab of every page in turn.
    void forEachView(const std::function<void()>& look)
    {
        for (const QChar key : QString("123456B789,")) {
            press(QString("Ctrl+") + key);
            look();
            for (QTabWidget* tabs : window->findChildren<QTabWidget*>()) {
                for (int i = tabs->count() - 1; tabs->isVisible() && i >= 0; --i) {
                    tabs->setCurrentIndex(i);
                    settle();
                    look();
                }
            }
        }
    }
};

} // namespace

TEST_F(QtFaults, ADecimalCommaIsKeptInAGermanLocale)
{
    const QLocale usual;
    QLocale::setDefault(QLocale(QLocale::German));
    window->setLocale(QLocale());
    goToCell("2.2", 0, "frequency");
    enter("0,01");
    enter("0.02");
    EXPECT_EQ(named<Scenario>(stored(), "2.2").causes[0].frequency, 0.01);
    EXPECT_EQ(cellText("2.3", "frequency"), "2.0E-2");
    QLocale::setDefault(usual);
}

TEST_F(QtFaults, TheWheelChangesNoValue)
{
    goToCell("2.2", 0, "frequency");
    int boxes = 0;
    forEachView([&] {
        for (QWidget* widget : window->findChildren<QWidget*>()) {
            if (!widget->isVisible() || qobject_cast<QTabBar*>(widget)) {
                continue;
            }
            const auto* box = qobject_cast<QComboBox*>(widget);
            const int chosen = box ? box->currentIndex() : 0;
            QWheelEvent wheel(QPointF(5, 5), widget->mapToGlobal(QPointF(5, 5)), {}, {0, -120}, {}, {},
                              Qt::NoScrollPhase, false);
            QCoreApplication::sendEvent(widget, &wheel);
            EXPECT_EQ(box ? box->currentIndex() : 0, chosen);
            boxes += box ? 1 : 0;
        }
    });
    EXPECT_GT(boxes, 0);
    EXPECT_TRUE(study() == exampleStudy());
}

TEST_F(QtFaults, TextInAnOpenEditorSurvivesPageSwitchExportAndClose)
{
    const auto leaveTyping = [this](const QString& text) {
        goToCell("2.2", 0, "cause");
        type(text);
    };
    leaveTyping("Before a page switch");
    press("Ctrl+3 Ctrl+1");
    EXPECT_EQ(cellText("2.2", "cause"), "Before a page switch");
    goToCell("2.3", 0, "cause");
    leaveTyping("Before an export");
    const QString pdf = nextFile = folder.filePath("a.pdf");
    press("Ctrl+P");
    finishJobs();
    EXPECT_THAT(textOfPdf(pdf), Says("Before an export"));
    goToCell("2.3", 0, "cause");
    leaveTyping("Before closing");
    window->close();
    EXPECT_EQ(named<Scenario>(stored(), "2.2").causes[0].description, "Before closing");
}

TEST_F(QtFaults, ADarkThemePrintsAsALightOneDoes)
{
    QList<QByteArray> pictures;
    for (const QString theme : {"light", "dark"}) {
        const QString pdf = nextFile = folder.filePath(theme + ".pdf");
        press("Ctrl+P");
        finishJobs();
        ASSERT_EQ(QProcess::execute("pdftoppm", {"-r", "40", "-f", "9", "-singlefile", "-gray", pdf,
                                                 folder.filePath(theme)}),
                  0);
        pictures << readBytes(folder.filePath(theme + ".pgm"));
        EXPECT_EQ(window->grab().toImage().pixelColor(5, 500).lightness() < 128, theme == "dark");
        command("Dark theme");
    }
    EXPECT_GT(
        std::ranges::count_if(pictures[1], [](char grey) { return static_cast<unsigned char>(grey) < 160; }),
        300);
    EXPECT_TRUE(pictures[0] == pictures[1]);
}

TEST_F(QtFaults, MergedCellsAreInStepAfterUndo)
{
    const QImage before = grid().viewport()->grab().toImage();
    const QList<GridRow> rows = grid().grid().rows();
    const QModelIndex cursor = grid().currentIndex();
    press("Ctrl+Return Ctrl+Return");
    EXPECT_EQ(grid().currentRow()->span, 4);
    press("Ctrl+Z Ctrl+Z");
    grid().goTo(cursor.row(), cursor.column());
    settle();
    EXPECT_EQ(grid().grid().rows(), rows);
    EXPECT_TRUE(grid().viewport()->grab().toImage() == before);
}

TEST_F(QtFaults, ChartsTakeTheScreensPixelRatio)
{
    goToCell("2.2", 0, "layer 0");
    const auto plots = window->findChildren<QCustomPlot*>();
    QCustomPlot* plot = *std::ranges::find_if(plots, &QWidget::isVisible);
    // As if the window had come from a screen with another scaling.
    plot->setBufferDevicePixelRatio(plot->devicePixelRatioF() / 1.5);
    plot->update();
    settle();
    EXPECT_EQ(plot->bufferDevicePixelRatio(), plot->devicePixelRatioF());
}

TEST_F(QtFaults, UsersTextIsNeverMarkupInATooltip)
{
    goToCell("2.2", 0, "layer 1");
    press("F8");
    enter("<img src=x> & <b>so</b>");
    QTextDocument tip;
    tip.setHtml(grid().currentIndex().data(Qt::ToolTipRole).toString());
    EXPECT_THAT(tip.toPlainText(), Says("<img src=x> & <b>so</b>"));
}

TEST_F(QtFaults, EveryModelPassesTheModelTesterThroughSeededEdits)
{
    // Pages and their models are made when first shown.
    forEachView([] {});
    for (GridModel* model : window->findChildren<GridModel*>()) {
        new QAbstractItemModelTester(model, QAbstractItemModelTester::FailureReportingMode::Fatal, model);
    }
    RandomEditor random(7);
    int edits = 0;
    forEachView([&] {
        for (int i = 0; i < 3; ++i, ++edits) {
            document().apply(random.next(study()));
            settle();
        }
    });
    press(QString("Ctrl+Z ").repeated(edits));
    EXPECT_TRUE(study() == exampleStudy() && stored() == study());
}

TEST_F(QtFaults, EveryControlHasANameAndFitsASmallScreen)
{
    window->resize(1280, 690);
    goToCell("3.1", 0, "layer 0");
    press("Ctrl+F");
    forEachView([this] {
        EXPECT_EQ(window->size(), QSize(1280, 690));
        for (QWidget* widget : window->findChildren<QWidget*>()) {
            if (!widget->isVisible() || widget->focusProxy() || (widget->focusPolicy() & Qt::TabFocus) == 0) {
                continue;
            }
            const QString name = QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name);
            EXPECT_NE(name, "") << widget->metaObject()->className();
            EXPECT_EQ(widget->visibleRegion().boundingRect().width(), widget->width()) << name.toStdString();
        }
    });
}

} // namespace lopa::test
