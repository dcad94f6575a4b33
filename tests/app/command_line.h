#pragma once

#include "engine/io/files.h"
#include "tests/support/fixtures.h"

#include <QFileInfo>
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

    CommandLine() {
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "XDG_RUNTIME_DIR"}) {
            environment_.remove(name);
        }
        environment_.insert("XDG_CONFIG_HOME", folder_.filePath("config"));
    }

    static QString cliPath() { return qEnvironmentVariable("GANTRY_CLI"); }
    static QString programFolder() { return QFileInfo(cliPath()).absolutePath(); }

    void start(QProcess& process, const QStringList& arguments, const QString& program = cliPath()) const {
        process.setProcessEnvironment(environment_);
        process.setWorkingDirectory(folder_.path());
        process.start(program, arguments);
    }

    static Outcome finish(QProcess& process) {
        const bool ended = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
        return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
    }

    [[nodiscard]] Outcome run(const QString& program, const QStringList& arguments) const {
        QProcess process;
        start(process, arguments, program);
        return finish(process);
    }

    [[nodiscard]] Outcome cli(const QStringList& arguments) const { return run(cliPath(), arguments); }
    [[nodiscard]] Outcome shell(const QString& script) const { return run("sh", {"-ec", script}); }

    [[nodiscard]] QByteArray written(const QString& name) const { return contentOf(folder_.filePath(name)); }
    [[nodiscard]] QJsonObject json(const QString& name) const {
        return QJsonDocument::fromJson(written(name)).object();
    }
    static QString example(const QString& name) { return sourcePath("resources/examples/" + name + ".gantry"); }

    QTemporaryDir folder_;
    QProcessEnvironment environment_ = QProcessEnvironment::systemEnvironment();
};

} // namespace gantry::testing
