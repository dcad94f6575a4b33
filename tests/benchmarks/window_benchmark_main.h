#pragma once

#include "tests/ui/support/test_window.h"

#include <QApplication>
#include <QFileInfo>
#include <QTemporaryDir>

#include <cstdio>

namespace gantry {

/// The main() of a benchmark that takes one plan. It neither reads nor changes the user's settings.
inline int measurePlanOfArguments(int& argc, char** argv, void (*measure)(const QString& plan)) {
    const QApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    if (arguments.size() != 2) {
        std::fprintf(stderr, "Usage: %s PLAN\n", qPrintable(QFileInfo(arguments.value(0)).fileName()));
        return 2;
    }
    const QTemporaryDir settings;
    test::isolateFromUser(settings);
    QApplication::setStyle("Fusion");
    measure(arguments.at(1));
    return 0;
}

} // namespace gantry
