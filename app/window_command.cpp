#include "app/commands.h"

#include "app/console.h"
#include "app/interruption.h"
#include "core/text/error.h"
#include "ui/shell/main_window.h"

#include <QApplication>

namespace lopa {

Exit runWindow(const Arguments& arguments)
{
    prepareApplication();
    QGuiApplication::setDesktopFileName("org.lopaworkbench.Lopa");
    MainWindow window;
    try {
        if (!arguments.study.isEmpty()) {
            window.open(arguments.study, arguments.readOnly, arguments.revision);
        }
    } catch (const Error& error) {
        // Someone who double-clicked the file has no terminal to read.
        warn(error.message());
        window.show();
        window.dialogs().complain(error.message());
    }
    window.show();
    if (arguments.present) {
        window.present();
    }
    onInterruption(window, [&window] { window.keepWork(); });
    QApplication::exec();
    return Exit::Done;
}

} // namespace lopa
