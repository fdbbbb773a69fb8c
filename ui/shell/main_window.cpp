#include "ui/shell/main_window.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/io/file_io.h"
#include "ui/page/jobs.h"
#include "ui/pages/history/backups_page.h"
#include "ui/pages/import/import_page.h"
#include "ui/shell/banners.h"
#include "ui/shell/file_commands.h"
#include "ui/shell/status_line.h"
#include "ui/shell/welcome_page.h"
#include "ui/shell/workspace.h"
#include "ui/style/widgets.h"

#include <QCloseEvent>
#include <QDir>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>

namespace lopa {

MainWindow::MainWindow()
    : m_dialogs(Dialogs::real(this)), m_appearance(*this), m_stack(new QStackedWidget),
      m_status(new StatusLine), m_menus(*this)
{
    auto* welcome = new WelcomePage(m_menus.startCommands());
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

void MainWindow::open(const QString& path, bool readOnly, const QString& revision)
{
    if (isForImport(path)) {
        showImport(path, [path] { return readBytes(path); });
        return;
    }
    const auto isOpen = [&] { return m_document && isSameFile(path, m_document->storage().path()); };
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

void MainWindow::reopen(bool takeOver)
{
    const QString path = m_document->storage().path();
    if (takeOver) {
        if (!mayTakeOver(*m_document, m_dialogs) || !mayCloseStudy()) {
            return;
        }
        m_document->breakLock();
    }
    open(path);
}

void MainWindow::closeStudy()
{
    if (mayCloseStudy()) {
        showDocument(nullptr);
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
        layout->addWidget(storageBanner(*m_document, m_menus.saveAs(),
                                        [this](bool takeOver) { guarded([&] { reopen(takeOver); }); }));
        const auto compare = [this](const QString& backup) { m_workspace->showComparison(backup); };
        layout->addWidget(digestBanner(*m_document, m_dialogs, compare));
        layout->addWidget(lostWorkBanner(*m_document, m_dialogs,
                                         [this](const QString& backup) { m_workspace->showMerge(backup); }));
        layout->addWidget(m_workspace, 1);
        holder->setFocusProxy(m_workspace);
        m_stack->setCurrentIndex(m_stack->addWidget(holder));
        m_appearance.setMirrorMaker([this] { return m_workspace->makeMirror(); });
        connect(&m_appearance, &Appearance::presentingChanged, m_workspace, &Workspace::setPresenting);
        connect(m_document.get(), &Document::stateChanged, this, &MainWindow::showTitle);
    }

    showTitle();
    m_menus.rebuild();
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
        m_document->endWhatIf(false);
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
