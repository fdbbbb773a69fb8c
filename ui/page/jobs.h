#pragma once

#include "core/work/progress.h"

#include <QTimer>
#include <QWidget>

#include <functional>
#include <memory>

class QLabel;
class QProgressBar;
class QThread;

namespace lopa {

/// Runs long work on another thread, one piece at a time, and shows its progress with a way to cancel it.
class JobBar : public QWidget {
    Q_OBJECT

public:
    using Work = std::function<void(Progress&)>;

    JobBar();
    /// Cancels, and waits.
    ~JobBar() override;
    Q_DISABLE_COPY_MOVE(JobBar)

    /// In place of any work that is running. `work` must touch nothing that the window can change; `done`
    /// runs on the window's thread if it succeeds.
    void start(const QString& title, Work work, std::function<void()> done);
    /// The same, but it does not hold up the window while the present work stops, so that must share nothing
    /// with it.
    void startNext(const QString& title, Work work, std::function<void()> done);
    /// Cancels, and waits, with no signal.
    void stop();
    bool busy() const { return m_run != nullptr; }

Q_SIGNALS:
    void failed(const QString& message);
    void cancelled();

private:
    struct Run;
    void finish();

    std::shared_ptr<Run> m_run;
    QLabel* m_title;
    QProgressBar* m_bar;
    QTimer m_tick;
};

} // namespace lopa
