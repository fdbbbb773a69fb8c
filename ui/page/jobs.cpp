#include "ui/page/jobs.h"

#include "core/text/tr.h"
#include "core/work/memory.h"
#include "ui/style/widgets.h"

#include <QLabel>
#include <QLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QThread>

namespace lopa {

struct JobBar::Run {
    Progress progress;
    std::unique_ptr<QThread> thread;
    std::function<void()> done;
    std::optional<QString> failure;
    bool cancelled = false;
    std::function<void()> next; ///< starts the work that takes its place
};

JobBar::JobBar() : m_title(plainLabel()), m_bar(new QProgressBar)
{
    m_bar->setTextVisible(false);
    m_bar->setAccessibleName(Tr::tr("Progress"));
    QPushButton* cancel = button(Tr::tr("Stop"));
    connect(cancel, &QPushButton::clicked, this, [this] {
        if (m_run) {
            m_run->next = nullptr;
            m_run->progress.cancel();
        }
    });
    column(this, 6)->addWidget(rowOf({{m_title, 0}, {m_bar, 1}, {cancel, 0}}));
    // It shows only from the first tick, so that quick work does not make the page jump.
    connect(&m_tick, &QTimer::timeout, this, [this] {
        m_bar->setValue(qRound(100 * m_run->progress.share()));
        show();
    });
    hide();
}

JobBar::~JobBar()
{
    stop();
}

void JobBar::start(const QString& title, Work work, std::function<void()> done)
{
    stop();
    m_run = std::make_shared<Run>();
    m_run->done = std::move(done);
    m_run->thread.reset(QThread::create([run = m_run.get(), work = std::move(work)] {
        try {
            work(run->progress);
        } catch (const Cancelled&) {
            run->cancelled = true;
        } catch (const std::exception& error) {
            run->failure = QString::fromUtf8(error.what());
        }
        // stop() may see this thread end before it has handed over its memory.
        giveBackOwnMemory();
    }));
    connect(m_run->thread.get(), &QThread::finished, this, [this, run = std::weak_ptr(m_run)] {
        if (!run.expired()) {
            finish();
        }
    });
    m_title->setText(title);
    m_tick.start(std::chrono::milliseconds(150));
    setGivingBackMemory(true);
    m_run->thread->start();
}

void JobBar::startNext(const QString& title, Work work, std::function<void()> done)
{
    if (!m_run) {
        start(title, std::move(work), std::move(done));
        return;
    }
    m_run->progress.cancel();
    m_run->next = [this, title, work = std::move(work), done = std::move(done)] { start(title, work, done); };
}

void JobBar::stop()
{
    if (m_run) {
        m_run->progress.cancel();
        m_run->thread->wait();
        setGivingBackMemory(false);
    }
    m_run.reset();
    m_tick.stop();
    hide();
}

void JobBar::finish()
{
    const std::shared_ptr<Run> run = m_run;
    stop();
    if (run->next) {
        run->next();
    } else if (run->cancelled) {
        Q_EMIT cancelled();
    } else if (run->failure) {
        Q_EMIT failed(*run->failure);
    } else {
        run->done();
    }
}

} // namespace lopa
