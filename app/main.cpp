#include "app/commands.h"
#include "app/console.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/io/platform.h"

#include <QApplication>
#include <clocale>

using namespace lopa;

namespace {

/// As it was typed, so that a command which a message suggests does work.
QString& programName()
{
    static QString name;
    return name;
}

Error noDisplay()
{
    return Error(Tr::tr("There is no display, so the window cannot open. The commands need none: try “%1 "
                        "library psv”, or “%1 --help”.")
                     .arg(programName()));
}

bool displayIsNamed()
{
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

/// Qt aborts when it cannot reach the display that is named.
void explainFatal(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message)
{
    if (type != QtFatalMsg) {
        // Servers have no runtime folder, and nothing here uses one.
        if (!message.contains("XDG_RUNTIME_DIR")) {
            warn(message);
        }
        return;
    }
    warn(noDisplay().message());
    std::_Exit(static_cast<int>(Exit::BadInput));
}

Exit run(int argc, char** argv)
{
    QCoreApplication::setOrganizationName("LOPA Workbench");
    QCoreApplication::setApplicationName("LOPA Workbench");
    std::unique_ptr<QCoreApplication> application = std::make_unique<QCoreApplication>(argc, argv);
    programName() = QCoreApplication::arguments().value(0);
    const std::optional<Arguments> arguments = parseArguments(QCoreApplication::arguments().mid(1));
    if (!arguments) {
        return Exit::Done;
    }

    // Only the window and the report need more than QtCore, and the report only for its fonts.
    int programOnly = 1;
    if (arguments->run == runWindow && !displayIsNamed()) {
        throw noDisplay();
    }
    const bool setsPages = arguments->run == runReport || arguments->run == runSpecification;
    if (arguments->run == runWindow || setsPages) {
        application.reset();
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
        if (setsPages) {
            qputenv("QT_QPA_PLATFORM", "offscreen");
            qunsetenv("QT_QPA_PLATFORMTHEME");
        }
#endif
        const QtMessageHandler usual = qInstallMessageHandler(explainFatal);
        application = std::make_unique<QApplication>(programOnly, argv);
        qInstallMessageHandler(usual);
    }
    // Qt has just adopted the user's locale, in which C libraries would write 0,1 into a file's XML.
    std::ignore =
        std::setlocale(LC_NUMERIC, "C"); // NOLINT(concurrency-mt-unsafe): there is no other thread yet
    return arguments->run(*arguments);
}

} // namespace

int main(int argc, char** argv)
{
    const Utf8Console console;
    try {
        return static_cast<int>(run(argc, argv));
    } catch (const std::exception& error) {
        warn(QString::fromUtf8(error.what()));
        return static_cast<int>(Exit::BadInput);
    }
}
