#include "ui/window/language_menu.h"
#include "ui/window/window_keeper.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QStandardPaths>

#include <iostream>

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Gantry");
    QApplication::setApplicationName("Gantry");
    QApplication::setApplicationVersion(GANTRY_VERSION);
    // The one style that follows a light or a dark palette on every platform.
    QApplication::setStyle("Fusion");
    gantry::applyLanguage(gantry::languageOrSystems(gantry::rememberedLanguageCode()));

    QCommandLineParser arguments;
    arguments.setApplicationDescription(QApplication::translate("main", "A desktop scheduler for job shops."));
    arguments.addHelpOption();
    arguments.addVersionOption();
    arguments.addPositionalArgument("FILE", QApplication::translate("main", "The plan to open."), "[FILE]");
    const QString codes = gantry::languageCodes().join(", ");
    const QCommandLineOption languageFlag(
        "language", QApplication::translate("main", "The language for this start: one of %1.").arg(codes), "CODE");
    arguments.addOption(languageFlag);
    arguments.process(application);
    if (arguments.isSet(languageFlag)) {
        const gantry::Language* language = gantry::findLanguage(arguments.value(languageFlag));
        if (language == nullptr) {
            std::cerr << qPrintable(QApplication::translate("main", "--language must be one of %1.").arg(codes))
                      << '\n';
            return 2;
        }
        gantry::applyLanguage(*language);
    }

    const gantry::WindowKeeper keeper(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                                      "/autosave");
    if (!arguments.positionalArguments().empty()) {
        keeper.window().openFile(arguments.positionalArguments().constFirst());
    }
    keeper.window().offerRecovery();
    return QApplication::exec();
}
