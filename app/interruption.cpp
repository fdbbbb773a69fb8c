#include "app/interruption.h"

#include <QGuiApplication>
#include <QTimer>

#include <atomic>
#include <csignal>

namespace lopa {
namespace {

std::atomic<bool> interrupted = false;

/// A second signal ends the program at once, in case it hangs.
extern "C" void noteInterruption(int number)
{
    interrupted = true;
    std::ignore = std::signal(number, SIG_DFL);
}

} // namespace

void onInterruption(QObject& owner, const std::function<void()>& keepWork)
{
    QObject::connect(qGuiApp, &QGuiApplication::commitDataRequest, &owner, keepWork);
    for (const int number : {SIGTERM, SIGINT}) {
        std::ignore = std::signal(number, noteInterruption);
    }
    // A handler may do nothing with Qt, so a timer looks for its flag.
    auto* watch = new QTimer(&owner);
    QObject::connect(watch, &QTimer::timeout, &owner, [keepWork] {
        if (interrupted) {
            keepWork();
            QCoreApplication::exit();
        }
    });
    watch->start(std::chrono::milliseconds(200));
}

} // namespace lopa
