#include "ui/shell/window_menus.h"

#include "core/text/tr.h"
#include "db/io/author.h"
#include "ui/cause_grid/scenario_actions.h"
#include "ui/shell/command_palette.h"
#include "ui/shell/edit_commands.h"
#include "ui/shell/file_commands.h"
#include "ui/shell/main_window.h"
#include "ui/shell/manual.h"
#include "ui/shell/shortcut_help.h"
#include "ui/shell/welcome_page.h"
#include "ui/shell/workspace.h"
#include "ui/style/theme.h"
#include "ui/style/widgets.h"

#include "ui/pages/review/comments_panel.h"
#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QMenuBar>

namespace lopa {
namespace {

void fillMenu(QMenu* menu, const QList<QList<QAction*>>& groups)
{
    for (const QList<QAction*>& group : groups) {
        for (QAction* action : group + QList<QAction*>{nullptr}) {
            if (action) {
                menu->addAction(action);
            } else {
                menu->addSeparator();
            }
        }
    }
}

} // namespace

QAction* WindowMenus::addCommand(const Command& command, std::function<void()> work)
{
    QAction* action = m_window.addAction(command.text, command.shortcut, &m_window,
                                         [this, work = std::move(work)] { m_window.guarded(work); });
    action->setIconVisibleInMenu(false);
    if (command.icon) {
        action->setIcon(icon(command.icon));
    }
    return action;
}

WindowMenus::WindowMenus(MainWindow& window) : m_window(window)
{
    const auto opening = [this](const std::function<QString()>& path) {
        return [this, path] {
            if (const QString chosen = path(); !chosen.isEmpty()) {
                m_window.open(chosen);
            }
        };
    };
    m_startCommands = {
        addCommand({Tr::tr("New study…"), Qt::CTRL | Qt::SHIFT | Qt::Key_N, "add"},
                   opening([this] { return createStudy(m_window.dialogs()); })),
        addCommand({Tr::tr("Open a study…"), QKeySequence::Open, "open"},
                   opening([this] { return chooseStudy(m_window.dialogs()); })),
        addCommand({Tr::tr("Import a spreadsheet or HAZOP…"), Qt::CTRL | Qt::SHIFT | Qt::Key_I, "import"},
                   opening([this] { return chooseImport(m_window.dialogs()); })),
        addCommand({Tr::tr("Open a copy of the example"), {}, "worksheet"}, opening(copyExample))};
    m_importCells = addCommand({Tr::tr("Import copied cells…")}, [this] {
        m_window.showImport(
            Tr::tr("Copied cells"),
            [bytes = QString("sep=\t\n" + QGuiApplication::clipboard()->text()).toUtf8()] { return bytes; });
    });
    m_saveAs = addCommand({Tr::tr("Save as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S},
                          [this] { saveElsewhere(*m_window.document(), m_window.dialogs()); });
    m_studyCommands = {
        m_saveAs,
        addCommand({Tr::tr("Export as an Excel workbook…")},
                   [this] {
                       exportStudy(m_window.workspace()->context(), ".xlsx",
                                   Tr::tr("Excel workbook (*.xlsx)"));
                   }),
        addCommand({Tr::tr("Export as CSV…")},
                   [this] { exportStudy(m_window.workspace()->context(), ".csv", Tr::tr("CSV (*.csv)")); }),
        addCommand(
            {Tr::tr("Export as JSON…")},
            [this] { exportStudy(m_window.workspace()->context(), ".json", Tr::tr("JSON (*.json)")); }),
        addCommand({Tr::tr("Export this table…")},
                   [this] { exportFocusedGrid(m_window, m_window.dialogs()); }),
        addCommand({Tr::tr("Take in a reviewer's comments…")},
                   [this] { takeInReviewersFile(m_window.workspace()->context()); }),
        addCommand({Tr::tr("Merge another copy…")}, [this] { m_window.workspace()->showMerge(); }),
        addCommand({Tr::tr("Close study"), Qt::CTRL | Qt::Key_W}, [this] { m_window.closeStudy(); })};
    // Hands press it from habit, and it does finish the edit in progress.
    addCommand({Tr::tr("Save"), QKeySequence::Save}, [this] {
        if (m_window.document() && m_window.document()->storage().state() != Storage::State::Writing) {
            saveElsewhere(*m_window.document(), m_window.dialogs());
        } else if (m_window.document() && !m_window.document()->inWhatIf()) {
            m_window.document()->tell(
                Tr::tr("Every edit is saved as you make it, in %1")
                    .arg(QDir::toNativeSeparators(m_window.document()->storage().path())));
        }
    });
    m_lastCommands = {
        addCommand({Tr::tr("Restore a backup…")}, [this] { m_window.showBackups(); }),
        addCommand({Tr::tr("Your name…")},
                   [this] {
                       if (const QString name = m_window.dialogs().askText(
                               Tr::tr("The name that the history records with your changes:"), authorName());
                           !name.isEmpty()) {
                           setAuthorName(name);
                       }
                   }),
        m_window.addAction(Tr::tr("Quit"), Qt::CTRL | Qt::Key_Q, &m_window, &QWidget::close)};
    m_helpCommands = {addCommand({Tr::tr("Manual"), Qt::Key_F1}, [this] { showManual(m_window); }),
                      addCommand({Tr::tr("Command palette"), Qt::CTRL | Qt::Key_K},
                                 [this] {
                                     new CommandPalette(m_window, m_window.workspace()
                                                                      ? &m_window.workspace()->context()
                                                                      : nullptr);
                                 }),
                      addCommand({Tr::tr("Keyboard shortcuts"), Qt::CTRL | Qt::Key_Slash}, [this] {
                          if (m_window.workspace()) {
                              m_window.workspace()->makeAllPages();
                          }
                          showShortcutHelp(m_window);
                      })};
}

void WindowMenus::rebuild()
{
    for (QAction* action : std::as_const(m_studyCommands)) {
        action->setEnabled(m_window.document() != nullptr);
    }
    for (QAction* title : m_window.menuBar()->actions()) {
        title->menu()->deleteLater();
    }
    m_window.menuBar()->clear();
    QMenu* file = m_window.menuBar()->addMenu(Tr::tr("&File"));
    file->addActions(m_startCommands);
    file->insertAction(m_startCommands.back(), m_importCells);
    QMenu* recent = file->addMenu(Tr::tr("Recent"));
    for (const QString& path : recentStudies()) {
        recent->addAction(QDir::toNativeSeparators(path).replace(u'&', "&&"), &m_window,
                          [this, path] { m_window.guarded([&] { m_window.open(path); }); });
    }
    recent->setEnabled(!recent->isEmpty());
    fillMenu(file, {{},
                    m_window.workspace() ? m_window.workspace()->reportActions() : QList<QAction*>(),
                    m_studyCommands,
                    m_lastCommands});
    if (m_window.workspace()) {
        const ScenarioActions& actions = m_window.workspace()->scenarioActions();
        fillMenu(m_window.menuBar()->addMenu(Tr::tr("&Edit")),
                 {editCommands(*m_window.workspace(), m_window.workspace()->context()),
                  m_window.workspace()->findActions()});
        fillMenu(m_window.menuBar()->addMenu(Tr::tr("&Scenario")),
                 {actions.structure, m_window.workspace()->noteActions()});
        fillMenu(m_window.menuBar()->addMenu(Tr::tr("&Layer")), {actions.decisions});
    }
    QMenu* view = m_window.menuBar()->addMenu(Tr::tr("&View"));
    if (m_window.workspace()) {
        fillMenu(view, {m_window.workspace()->pageActions(), m_window.workspace()->meetingActions()});
    }
    fillMenu(view, {m_window.appearance().actions()});
    fillMenu(m_window.menuBar()->addMenu(Tr::tr("&Help")), {m_helpCommands});
}

} // namespace lopa
