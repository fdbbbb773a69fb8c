#pragma once

#include "db/study_files/shipped.h"
#include "db/study_files/study_files.h"
#include "tests/support/studies.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace lopa::test {

/// Runs the real program, with no display.
class Commands : public testing::Test {
protected:
    Commands() { writeStudyFile(folder.filePath("plant.json"), {exampleStudy(), {}}); }

    int run(const QString& arguments)
    {
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
            environment.remove(name);
        }
        QProcess process;
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(folder.path());
        process.start(LOPA_PROGRAM, QProcess::splitCommand(arguments));
        EXPECT_TRUE(process.waitForFinished(120000));
        out = QString::fromUtf8(process.readAllStandardOutput());
        err = QString::fromUtf8(process.readAllStandardError());
        return process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
    }
    QJsonDocument json() const { return QJsonDocument::fromJson(out.toUtf8()); }

    QTemporaryDir folder;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    QString out;
    QString err;
};

} // namespace lopa::test
