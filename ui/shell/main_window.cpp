#include "ui/shell/main_window.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/io/file_io.h"
#include "ui/document/author.h"
#include "ui/page/jobs.h"
#include "ui/pages/history/backups_page.h"
#include "ui/pages/import/import_page.h"
#include "ui/shell/command_palette.h"
#include "ui/shell/edit_commands.h"
#include "ui/shell/file_commands.h"
#include "ui/shell/manual.h"
#include "ui/shell/shortcut_help.h"
#include "ui/shell/status_line.h"
#include "ui/shell/welcome_page.h"
#include "ui/shell/workspace.h"
#include "ui/style/widgets.h"

#include <QClipboard>
#include <QCloseEvent>
#include <QDir>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>

namespace lopa {
namespace {

void fill(QMenu* menu, const QList<QList<QAction*>>& groups)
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

MainWindow::MainWindow()
    : m_dialogs(Dialogs::real(this)), m_appearance(*this), m_stack(new QStackedWidget),
      m_status(new StatusLine)
{
    addCommands();
    auto* welcome = new WelcomePage(m_startCommands);
    welcome->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(welcome, &WelcomePage::recentChosen, this,
            [this](const QString& path) { guarded([&] { open(path); }); });
    m_stack->addWidget(welcome);
    setCentralWidget(m_stack);
    setStatusBar(m_status);
    setAcceptDrops(true);
    setMinimumSize(720, 460);
    if (!restoreGeometry(QSettings().value("window").toByteArray())) {
        const QSize roomy(1600, 960);
        resize(roomy.boundedTo(screen()->availableSize() * 0.9));
        if (size() != roomy) {
            setWindowState(Qt::WindowMaximized);
        }
    }
    showDocument(nullptr);
}

MainWindow::~MainWindow()
{
    m_appearance.setMirrorMaker({});
    delete m_stack;
}

void MainWindow::guarded(const std::function<void()>& work)
{
    try {
        if (CellEditor::commitAll(*this)) {
            work();
        }
    } catch (const Error& error) {
        m_dialogs.complain(error.message());
    }
}

QAction* MainWindow::addCommand(const Command& command, std::function<void()> work)
{
    QAction* action =
        addAction(command.text, command.shortcut, this, [this, work = std::move(work)] { guarded(work); });
    action->setIconVisibleInMenu(false);
    if (command.icon) {
        action->setIcon(icon(command.icon));
    }
    return action;
}

void MainWindow::addCommands()
{
    const auto opening = [this](const std::function<QString()>& path) {
        return [this, path] {
            if (const QString chosen = path(); !chosen.isEmpty()) {
                open(chosen);
            }
        };
    };
    m_startCommands = {
        addCommand({Tr::tr("New study…"), Qt::CTRL | Qt::SHIFT | Qt::Key_N, "add"},
                   opening([this] { return createStudy(m_dialogs); })),
        addCommand({Tr::tr("Open a study…"), QKeySequence::Open, "open"},
                   opening([this] { return chooseStudy(m_dialogs); })),
        addCommand({Tr::tr("Import a spreadsheet or HAZOP…"), Qt::CTRL | Qt::SHIFT | Qt::Key_I, "import"},
                   opening([this] { return chooseImport(m_dialogs); })),
        addCommand({Tr::tr("Open a copy of the example"), {}, "worksheet"}, opening(copyExample))};
    m_importCells = addCommand({Tr::tr("Import copied cells…")}, [this] {
        showImport(
            Tr::tr("Copied cells"),
            [bytes = QString("sep=\t\n" + QGuiApplication::clipboard()->text()).toUtf8()] { return bytes; });
    });
    m_studyCommands = {
        addCommand({Tr::tr("Save as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S},
                   [this] { saveElsewhere(*m_document, m_dialogs); }),
        addCommand(
            {Tr::tr("Export as an Excel workbook…")},
            [this] { exportStudy(m_workspace->context(), ".xlsx", Tr::tr("Excel workbook (*.xlsx)")); }),
        addCommand({Tr::tr("Export as CSV…")},
                   [this] { exportStudy(m_workspace->context(), ".csv", Tr::tr("CSV (*.csv)")); }),
        addCommand({Tr::tr("Export as JSON…")},
                   [this] { exportStudy(m_workspace->context(), ".json", Tr::tr("JSON (*.json)")); }),
        addCommand({Tr::tr("Export this table…")}, [this] { exportFocusedGrid(*this, m_dialogs); }),
        addCommand({Tr::tr("Close study"), Qt::CTRL | Qt::Key_W}, [this] {
            if (mayCloseStudy()) {
                showDocument(nullptr);
            }
        })};
    // Hands press it from habit, and it does finish the edit in progress.
    addCommand({Tr::tr("Save"), QKeySequence::Save}, [this] {
        if (m_document && m_document->storage().state() != Storage::State::Writing) {
            saveElsewhere(*m_document, m_dialogs);
        } else if (m_document && !m_document->trying()) {
            m_document->tell(Tr::tr("Every edit is saved as you make it, in %1")
                                 .arg(QDir::toNativeSeparators(m_document->storage().path())));
        }
    });
    m_lastCommands = {
        addCommand({Tr::tr("Restore a backup…")}, [this] { showBackups(); }),
        addCommand({Tr::tr("Your name…")},
                   [this] {
                       if (const QString name = m_dialogs.askText(
                               Tr::tr("The name that the history records with your changes:"), authorName());
                           !name.isEmpty()) {
                           setAuthorName(name);
                       }
                   }),
        addAction(Tr::tr("Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close)};
    m_helpCommands = {
        addCommand({Tr::tr("Manual"), Qt::Key_F1}, [this] { showManual(*this); }),
        addCommand({Tr::tr("Command palette"), Qt::CTRL | Qt::Key_K},
                   [this] { new CommandPalette(*this, m_workspace ? &m_workspace->context() : nullptr); }),
        addCommand({Tr::tr("Keyboard shortcuts"), Qt::CTRL | Qt::Key_Slash}, [this] {
            if (m_workspace) {
                m_workspace->makeAllPages();
            }
            showShortcutSheet(*this);
        })};
}

void MainWindow::buildMenus()
{
    for (QAction* title : menuBar()->actions()) {
        title->menu()->deleteLater();
    }
    menuBar()->clear();
    QMenu* file = menuBar()->addMenu(Tr::tr("&File"));
    file->addActions(m_startCommands);
    file->insertAction(m_startCommands.back(), m_importCells);
    QMenu* recent = file->addMenu(Tr::tr("Recent"));
    for (const QString& path : recentStudies()) {
        recent->addAction(QDir::toNativeSeparators(path).replace(u'&', "&&"), this,
                          [this, path] { guarded([&] { open(path); }); });
    }
    recent->setEnabled(!recent->isEmpty());
    fill(file, {{},
                m_workspace ? m_workspace->reportActions() : QList<QAction*>(),
                m_studyCommands,
                m_lastCommands});
    if (m_workspace) {
        const ScenarioActions& actions = m_workspace->scenarioActions();
        fill(menuBar()->addMenu(Tr::tr("&Edit")),
             {editCommands(*m_workspace, m_workspace->context()), m_workspace->findActions()});
        fill(menuBar()->addMenu(Tr::tr("&Scenario")), {actions.structure, m_workspace->noteActions()});
        fill(menuBar()->addMenu(Tr::tr("&Layer")), {actions.decisions});
    }
    QMenu* view = menuBar()->addMenu(Tr::tr("&View"));
    if (m_workspace) {
        fill(view, {m_workspace->pageActions(), m_workspace->meetingActions()});
    }
    fill(view, {m_appearance.actions()});
    fill(menuBar()->addMenu(Tr::tr("&Help")), {m_helpCommands});
}

void MainWindow::open(const QString& path, bool readOnly, const QString& revision)
{
    if (isForImport(path)) {
        showImport(path, [path] { return readBytes(path); });
        return;
    }
    const auto isOpen = [&] {
        return m_document && QFileInfo(path) == QFileInfo(m_document->storage().path());
    };
    const auto isWritten = [&] {
        return isOpen() && m_document->storage().state() == Storage::State::Writing;
    };
    // Closing may save the work there.
    if (isWritten() || !mayCloseStudy() || isWritten()) {
        return;
    }
    if (isOpen()) {
        m_document->releaseLock();
    }
    showDocument(openDocument(path, readOnly, revision));
    m_document->backUp();
    if (!m_document->warnings().isEmpty()) {
        m_document->tell(m_document->warnings().join(u'\n'), true);
    }
}

void MainWindow::showImport(const QString& name, std::function<QByteArray()> read)
{
    auto* page = new ImportPage(m_document.get(), m_dialogs, name, std::move(read));
    connect(page, &ImportPage::closed, this, [this, page] {
        closeOverlay();
        if (const Id added = page->firstAdded(); m_workspace && m_document->study().find<Scenario>(added)) {
            m_workspace->pageActions().front()->trigger();
            m_workspace->context().reveal({Table::Scenarios, added, added});
        }
    });
    // The summary stays in front of the new study until it has been read.
    connect(page, &ImportPage::studyMade, this, [this, page](const QString& path) {
        m_overlay = nullptr;
        guarded([&] { open(path); });
        m_stack->setCurrentWidget(m_overlay = page);
        page->setFocus();
    });
    showOverlay(page);
}

void MainWindow::showBackups()
{
    auto* page = new BackupsPage(m_dialogs);
    connect(page, &BackupsPage::closed, this, &MainWindow::closeOverlay);
    connect(page, &BackupsPage::restored, this,
            [this](const QString& path) { guarded([&] { open(path); }); });
    showOverlay(page);
}

void MainWindow::showOverlay(QWidget* page)
{
    closeOverlay();
    page->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_stack->setCurrentIndex(m_stack->addWidget(m_overlay = page));
    page->setFocus();
}

void MainWindow::closeOverlay()
{
    if (QWidget* page = std::exchange(m_overlay, nullptr)) {
        m_stack->removeWidget(page);
        page->deleteLater();
        m_stack->setCurrentIndex(m_stack->count() - 1);
        m_stack->currentWidget()->setFocus();
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(event->mimeData()->urls().size() == 1 &&
                       event->mimeData()->urls().front().isLocalFile());
}

void MainWindow::dropEvent(QDropEvent* event)
{
    // Queued, so that a question does not hold up the program that the file was dragged from.
    QMetaObject::invokeMethod(
        this,
        [this, path = event->mimeData()->urls().value(0).toLocalFile()] { guarded([&] { open(path); }); },
        Qt::QueuedConnection);
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::openRevision(const QString& name)
{
    guarded([&] {
        auto other = std::make_unique<MainWindow>();
        other->open(m_document->storage().path(), true, name);
        other->setAttribute(Qt::WA_DeleteOnClose);
        other.release()->show();
    });
}

void MainWindow::showDocument(std::unique_ptr<Document> document)
{
    m_appearance.setMirrorMaker({});
    closeOverlay();
    delete (m_workspace ? m_workspace->parentWidget() : nullptr);
    m_workspace = nullptr;
    m_document = std::move(document);
    m_status->watch(m_document.get());
    if (m_document) {
        m_workspace = new Workspace(*m_document, m_dialogs);
        m_workspace->context().openRevision = [this](const QString& name) { openRevision(name); };
        auto* holder = new QWidget;
        QVBoxLayout* layout = column(holder);
        layout->setSpacing(0);
        layout->addWidget(storageBanner(*m_document, m_studyCommands.front(), [this] {
            guarded([this] { open(QString(m_document->storage().path())); });
        }));
        layout->addWidget(m_workspace, 1);
        holder->setFocusProxy(m_workspace);
        m_stack->setCurrentIndex(m_stack->addWidget(holder));
        m_appearance.setMirrorMaker([this] { return m_workspace->makeMirror(); });
        connect(&m_appearance, &Appearance::presentingChanged, m_workspace, &Workspace::setPresenting);
        connect(m_document.get(), &Document::stateChanged, this, &MainWindow::showTitle);
    }
    for (QAction* action : std::as_const(m_studyCommands)) {
        action->setEnabled(m_document != nullptr);
    }
    showTitle();
    buildMenus();
    m_stack->currentWidget()->setFocus();
}

void MainWindow::showTitle()
{
    const QString path = m_document ? m_document->storage().path() : QString();
    const bool frozen = m_document && m_document->file().frozen;
    setWindowTitle(
        joinFilled({QFileInfo(path).fileName(),
                    frozen ? Tr::tr("revision %1").arg(m_document->file().revisions.back().name) : QString(),
                    "LOPA Workbench"},
                   " – "));
    if (m_document) {
        rememberStudy(path);
    }
}

void MainWindow::keepWork()
{
    if (m_document) {
        CellEditor::commitAll(*this);
        m_document->backUp();
    }
}

bool MainWindow::mayCloseStudy()
{
    if (m_document && !CellEditor::commitAll(*this)) {
        m_document->tell(Tr::tr("Correct the cell first, or press Esc to leave it as it was."), true);
        return false;
    }
    if (m_workspace && m_workspace->context().jobs.busy() &&
        !m_dialogs.confirm(Tr::tr("An export has not finished. Close the study without it?"),
                           Tr::tr("Stop the export"))) {
        return false;
    }
    return !m_document || mayClose(*m_document, m_dialogs);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(mayCloseStudy());
    if (!event->isAccepted()) {
        return;
    }
    m_appearance.setMirrorMaker({});
    if (!isFullScreen()) {
        QSettings().setValue("window", saveGeometry());
    }
}

} // namespace lopa
