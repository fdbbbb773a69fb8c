#include "tests/support/window_test.h"

#include "core/text/dates.h"
#include "db/study_files/shipped.h"
#include "db/study_files/study_files.h"
#include "ui/page/jobs.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QSettings>
#include <QStatusBar>
#include <QTabBar>
#include <QTest>

namespace lopa::test {

void settle()
{
    for (int round = 0; round < 3; ++round) {
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
}

void WindowTest::SetUp()
{
    QSettings().clear();
    start();
}

void WindowTest::TearDown()
{
    fixSiteNow({});
}

void WindowTest::finishJobs()
{
    do {
        QTest::qWait(5);
    } while (std::ranges::any_of(window->findChildren<JobBar*>(), &JobBar::busy));
    settle();
}

void WindowTest::fill(const QString& field, const QString& text)
{
    control(field).setFocus();
    press("Ctrl+A Delete");
    type(text);
    // A list of completions would take the next key.
    if (QWidget* popup = QApplication::activePopupWidget()) {
        popup->close();
    }
    settle();
}

void WindowTest::start()
{
    window.reset();
    window = std::make_unique<MainWindow>();
    const auto file = [this](const auto&...) {
        EXPECT_FALSE(nextFile.isEmpty()) << "an unexpected file dialog";
        return std::exchange(nextFile, {});
    };
    window->dialogs() = {file, file,
                         [this](const QString& question, const QString& /*yes*/) {
                             EXPECT_TRUE(nextAnswer.has_value()) << question.toStdString();
                             lastQuestion = question;
                             return std::exchange(nextAnswer, {}).value_or(false);
                         },
                         file, [](const QString& message) { ADD_FAILURE() << message.toStdString(); }};
    window->dialogs().askAboutUnsaved = [](const QString& question) {
        ADD_FAILURE() << question.toStdString();
        return Unsaved::Stay;
    };
    window->setWindowState({});
    window->resize(1600, 960);
    window->show();
    window->activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));
}

void WindowTest::open(const Study& study, bool readOnly)
{
    writeStudyFile(path, {study, {}});
    window->open(path, readOnly);
    settle();
}

void WindowTest::openExample()
{
    open(exampleStudy());
}

Study WindowTest::stored() const
{
    QStringList warnings;
    return readStudyFile(path, warnings).study;
}

void WindowTest::press(const QString& keys)
{
    for (const QString& name : keys.split(u' ', Qt::SkipEmptyParts)) {
        const QKeyCombination key = QKeySequence(name)[0];
        QTest::keyClick(window->windowHandle(), key.key(), key.keyboardModifiers());
        settle();
    }
}

void WindowTest::type(const QString& text)
{
    for (const QChar c : text) {
        QTest::sendKeyEvent(QTest::Click, window->windowHandle(), static_cast<Qt::Key>(c.toUpper().unicode()),
                            QString(c), Qt::NoModifier);
    }
    settle();
}

void WindowTest::enter(const QString& text, const QString& keys)
{
    type(text);
    press(keys);
}

void WindowTest::click(QWidget& widget, QPoint at)
{
    QTest::mouseClick(window->windowHandle(), Qt::LeftButton, {},
                      widget.mapTo(window.get(), at.isNull() ? widget.rect().center() : at));
    settle();
}

void WindowTest::clickButton(const QString& text)
{
    for (QAbstractButton* button : window->findChildren<QAbstractButton*>()) {
        if (button->isVisible() && button->text().trimmed() == text) {
            click(*button, {10, button->height() / 2});
            return;
        }
    }
    FAIL() << "no button " << text.toStdString();
}

void WindowTest::clickCell(GridView& view, int row, const QString& columnKey)
{
    const QModelIndex index = view.grid().index(row, view.grid().columnOf(columnKey));
    ASSERT_TRUE(index.isValid()) << columnKey.toStdString();
    view.scrollTo(index);
    settle();
    click(*view.viewport(), view.visualRect(index).center());
}

void WindowTest::clickLine(const QString& sheet, const QString& label)
{
    GridView& view = grid(sheet);
    for (int row = 0; row < view.grid().rowCount(); ++row) {
        if (view.grid().headerData(row, Qt::Vertical, Qt::DisplayRole) == label) {
            clickCell(view, row, "value");
            return;
        }
    }
    FAIL() << "no line " << label.toStdString();
}

void WindowTest::clickTab(const QString& title)
{
    for (QTabBar* bar : window->findChildren<QTabBar*>()) {
        for (int i = 0; bar->isVisible() && i < bar->count(); ++i) {
            if (bar->tabText(i) == title) {
                click(*bar, bar->tabRect(i).center());
                return;
            }
        }
    }
    FAIL() << "no tab " << title.toStdString();
}

void WindowTest::command(const QString& words)
{
    press("Ctrl+K");
    enter(words);
}

void WindowTest::goToCell(const QString& number, int cause, const QString& columnKey)
{
    clickCell(grid(), grid().grid().rowOf(causeAt(study(), number, cause)), columnKey);
}

QWidget& WindowTest::control(const QString& name)
{
    for (QWidget* widget : window->findChildren<QWidget*>()) {
        if (widget->isVisible() && widget->accessibleName() == name) {
            return *widget;
        }
    }
    throw std::runtime_error("no visible control " + name.toStdString());
}

void WindowTest::choose(const QString& box, const QString& item)
{
    auto& combo = dynamic_cast<QComboBox&>(control(box));
    combo.setFocus();
    press("Home");
    for (int i = 1; i < combo.count() && !combo.currentText().startsWith(item); ++i) {
        press("Down");
    }
    ASSERT_THAT(combo.currentText(), Says(item));
}

GridView& WindowTest::grid(const QString& name)
{
    for (GridView* view : window->findChildren<GridView*>()) {
        if (view->isVisible() && view->accessibleName() == name) {
            return *view;
        }
    }
    throw std::runtime_error("no visible grid " + name.toStdString());
}

QString WindowTest::textOf(const QString& name)
{
    const GridModel& model = grid(name).grid();
    QStringList cells;
    for (int row = 0; row < model.rowCount(); ++row) {
        cells << model.headerData(row, Qt::Vertical, Qt::AccessibleTextRole).toString();
        for (int column = 0; column < model.columnCount(); ++column) {
            cells << model.index(row, column).data(Qt::AccessibleTextRole).toString();
        }
    }
    return cells.join(" | ");
}

QString WindowTest::cellText(const QString& number, const QString& columnKey, int cause)
{
    const GridModel& model = grid().grid();
    return model.index(model.rowOf(causeAt(study(), number, cause)), model.columnOf(columnKey))
        .data()
        .toString();
}

QString WindowTest::labels()
{
    QStringList texts;
    for (const QLabel* label : window->findChildren<QLabel*>()) {
        if (label->isVisible()) {
            texts << label->text();
        }
    }
    return texts.join(" | ");
}

QString WindowTest::statusLine()
{
    return window->statusBar()->accessibleDescription();
}

CellEditor* WindowTest::editor()
{
    settle();
    return window->findChild<CellEditor*>();
}

} // namespace lopa::test
