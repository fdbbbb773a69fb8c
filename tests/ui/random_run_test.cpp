#include "db/study_files/study_files.h"
#include "tests/support/window_test.h"
#include "ui/shell/command_palette.h"

#include <QCheckBox>
#include <QRandomGenerator>

namespace lopa::test {
namespace {

class RandomRun : public WindowTest, public testing::WithParamInterface<unsigned> {
protected:
    template <class T>
    T oneOf(const QList<T>& items)
    {
        return items.value(random.bounded(static_cast<int>(std::max<qsizetype>(items.size(), 1))));
    }

    void giveCommand()
    {
        QList<QAction*> commands = availableCommands(*window);
        commands.removeIf([](const QAction* each) {
            return each->text().contains(QRegularExpression(
                "Quit|Close study|rojector|Present|example|manual|shortcuts|Print|revision"));
        });
        if (QAction* action = oneOf(commands)) {
            action->trigger();
        }
    }

    void clickSomewhere()
    {
        QList<QWidget*> widgets = window->findChildren<QWidget*>();
        widgets.removeIf([this](QWidget* each) {
            const auto* area = qobject_cast<QAbstractScrollArea*>(each->parentWidget());
            const bool wanted = (area && area->viewport() == each) || qobject_cast<QTabBar*>(each) ||
                                qobject_cast<QPushButton*>(each) || qobject_cast<QCheckBox*>(each) ||
                                qobject_cast<QLineEdit*>(each);
            return !wanted || !each->isVisible() || each->window() != window.get() || each->size().isEmpty();
        });
        if (QWidget* widget = oneOf(widgets)) {
            click(*widget,
                  {random.bounded(widget->width()), random.bounded(std::min(widget->height(), 250))});
        }
    }

    QRandomGenerator random{GetParam()};
};

} // namespace

TEST_P(RandomRun, LeavesTheFileTheResultsAndUndoInStep)
{
    openExample();
    const Study first = study();
    const auto nothing = [](const auto&...) { return QString(); };
    window->dialogs() = {nothing,
                         nothing,
                         [this](const QString&, const QString&) { return random.bounded(2) == 0; },
                         nothing,
                         [](const QString&) {},
                         [](QPrinter&) { return false; },
                         [](const QString&) { return Unsaved::Stay; }};
    for (int step = 0; step < 600; ++step) {
        const int kind = random.bounded(10);
        if (kind < 2) {
            giveCommand();
        } else if (kind < 5) {
            clickSomewhere();
        } else if (kind < 8) {
            press(oneOf<QString>({"Tab",    "Down",   "Up",     "Right",      "Left",   "Return", "F2",
                                  "Esc",    "Delete", "Space",  "Shift+Down", "Ctrl+Z", "Ctrl+Y", "Ctrl+C",
                                  "Ctrl+V", "Ctrl+D", "PgDown", "Ctrl+1",     "Ctrl+2", "Ctrl+B"}));
        } else {
            enter(oneOf<QString>({"0.1", "3", "PSV-203", "NEW-1: 0.01", "ignition 0.5", "excluded: slow",
                                  "2027-03-01", "2 days", "<b>&%1", "1,000"}),
                  oneOf<QString>({"Return", "Tab"}));
        }
        if (QWidget* popup = QApplication::activePopupWidget()) {
            popup->close();
        }
        settle();
        ASSERT_TRUE(document().results() == Results(study())) << "step " << step;
    }
    finishJobs();
    press("Esc Esc");
    document().endWhatIf(false);
    EXPECT_TRUE(stored() == study());
    EXPECT_GT(document().file().history.size(), 5) << "the run edited next to nothing";
    document().undo().activeStack()->setIndex(0);
    EXPECT_TRUE(study() == first && stored() == first);
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomRun, testing::Values(1U, 2U, 3U, 4U));

} // namespace lopa::test
