#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QStandardPaths>

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Gantry");
    QApplication::setApplicationName("Gantry");
    QApplication::setApplicationVersion(GANTRY_VERSION);
    // The one style that follows a light or a dark palette on every platform.
    QApplication::setStyle("Fusion");

    QCommandLineParser arguments;
    arguments.setApplicationDescription(QApplication::translate("main", "A desktop scheduler for job shops."));
    arguments.addHelpOption();
    arguments.addVersionOption();
    arguments.addPositionalArgument("FILE", QApplication::translate("main", "The plan to open."), "[FILE]");
    arguments.process(application);

    gantry::MainWindow window(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/autosave");
    window.show();
    if (!arguments.positionalArguments().empty()) {
        window.openFile(arguments.positionalArguments().constFirst());
    }
    window.offerRecovery();
    return QApplication::exec();
}
