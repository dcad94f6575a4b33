#pragma once

#include "engine/io/files.h"
#include "tests/support/fixtures.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace gantry::testing {

/// Runs the built gantry-cli in a folder of its own, without a display.
class CommandLine {
protected:
    struct Outcome {
        int status;
        QString out;
        QString err;
    };

    void start(QProcess& process, const QStringList& arguments) const {
        QProcessEnvironment withoutDisplay = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
            withoutDisplay.remove(name);
        }
        process.setProcessEnvironment(withoutDisplay);
        process.setWorkingDirectory(folder_.path());
        process.start(qEnvironmentVariable("GANTRY_CLI"), arguments);
    }

    static Outcome finish(QProcess& process) {
        const bool ended = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
        return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
    }

    [[nodiscard]] Outcome cli(const QStringList& arguments) const {
        QProcess process;
        start(process, arguments);
        return finish(process);
    }

    [[nodiscard]] QByteArray written(const QString& name) const { return contentOf(folder_.filePath(name)); }
    [[nodiscard]] QJsonObject json(const QString& name) const {
        return QJsonDocument::fromJson(written(name)).object();
    }
    static QString example(const QString& name) { return sourcePath("resources/examples/" + name + ".gantry"); }

    QTemporaryDir folder_;
};

} // namespace gantry::testing
