#pragma once

#include "tests/support/studies.h"
#include "ui/grid/grid_view.h"
#include "ui/shell/main_window.h"

#include <QTemporaryDir>

namespace lopa::test {

/// Drives the real window with key and mouse events. Any modal question that a test has not expected fails
/// it.
class WindowTest : public testing::Test {
protected:
    void SetUp() override;
    void TearDown() override;

    /// A new window, on the welcome page.
    void start();
    void open(const Study& study, bool readOnly = false);
    void openExample();

    /// Key names, separated by spaces: "Ctrl+N Tab Tab".
    void press(const QString& keys);
    void type(const QString& text);
    /// Types, then presses.
    void enter(const QString& text, const QString& keys = "Return");
    void click(QWidget& widget, QPoint at = {});
    void clickButton(const QString& text);
    void clickCell(GridView& view, int row, const QString& columnKey);
    /// The line of a property sheet that has this label.
    void clickLine(const QString& sheet, const QString& label);
    void clickTab(const QString& title);
    /// Through the command palette.
    void command(const QString& words);
    /// Puts the cursor on a cause of a scenario, in the Worksheet.
    void goToCell(const QString& number, int cause, const QString& columnKey);

    /// The visible widget with this accessible name.
    QWidget& control(const QString& name);
    /// Steps a combo box to the item that starts so.
    void choose(const QString& box, const QString& item);
    /// The visible grid with this accessible name.
    GridView& grid(const QString& name = "Worksheet");
    /// All that a grid says, row by row.
    QString textOf(const QString& name);
    QString cellText(const QString& number, const QString& columnKey, int cause = 0);
    /// What the labels in view say.
    QString labels();
    /// Until no work is running in the background.
    void finishJobs();
    /// Replaces the text of the visible field with this accessible name.
    void fill(const QString& field, const QString& text);
    QString statusLine();
    CellEditor* editor();

    Document& document() { return *window->document(); }
    const Study& study() { return document().study(); }
    const Scenario& scenario(const QString& number) { return named<Scenario>(study(), number); }
    const ScenarioResult& result(const QString& number)
    {
        return document().results().of(scenario(number).id);
    }
    Study stored() const;

    QTemporaryDir folder;
    QString path = folder.filePath("Tank farm ü.lopa");
    std::unique_ptr<MainWindow> window;
    /// The answer to the next file dialog, and to the next question.
    QString nextFile;
    std::optional<bool> nextAnswer;
    QString lastQuestion;
};

void settle();

} // namespace lopa::test
