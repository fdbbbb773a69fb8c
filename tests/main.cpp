#include "tests/support/studies.h"
#include "ui/style/theme.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

int main(int argc, char** argv)
{
    // No test touches the user's own settings, documents or screen.
    const QTemporaryDir home;
    for (const char* name : {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(name, home.path().toUtf8());
    }
    const QString screens = home.filePath("screens.json");
    lopa::test::write(screens, R"({"screens": [{"name": "main", "width": 1920, "height": 1080}]})");
    qputenv("QT_QPA_PLATFORM", "offscreen:configfile=" + screens.toUtf8());
    qputenv("QT_LOGGING_RULES", "default.warning=false");

    testing::InitGoogleMock(&argc, argv);
    const QApplication application(argc, argv);
    QCoreApplication::setOrganizationName("LOPA Workbench tests");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());
    lopa::prepareApplication();
    return RUN_ALL_TESTS();
}
