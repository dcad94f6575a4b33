#include "ui/common/theme/style.h"
#include "ui/window/language_menu.h"
#include "ui/window/window_keeper.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QStandardPaths>

#include <algorithm>
#include <array>
#include <iostream>
#include <optional>
#include <span>
#include <string_view>

namespace {

/// Whether nothing names a display or another platform. Qt would then abort, even for --help.
bool lacksDisplay([[maybe_unused]] std::span<char*> words) {
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
    const auto namesOne = [](std::string_view word) {
        return word.ends_with("-platform") || word.ends_with("-display");
    };
    return std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               qEnvironmentVariableIsEmpty) &&
           std::ranges::none_of(words, namesOne);
#else
    return false;
#endif
}

QString languageList() {
    return gantry::languageCodes().join(", ");
}

struct Arguments {
    QStringList files;
    std::optional<QString> language;
};

/// Ends the program after --help, --version or an unknown flag.
Arguments readArguments() {
    QCommandLineParser parser;
    parser.setApplicationDescription(QApplication::translate("main", "A desktop scheduler for job shops."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", QApplication::translate("main", "The plan to open."), "[FILE]");
    const QCommandLineOption language(
        "language", QApplication::translate("main", "The language for this start: one of %1.").arg(languageList()),
        "CODE");
    parser.addOption(language);
    parser.process(QApplication::arguments());
    return {parser.positionalArguments(),
            parser.isSet(language) ? std::optional(parser.value(language)) : std::nullopt};
}

int refuse(const QString& reason, int status) {
    std::cerr << qPrintable(reason) << '\n';
    return status;
}

} // namespace

int main(int argc, char** argv) {
    const bool displayIsMissing = lacksDisplay({argv, argv + argc});
    if (displayIsMissing) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    QApplication::setDesktopFileName("gantry");
    QApplication::setOrganizationName("Gantry");
    QApplication::setApplicationName("Gantry");
    QApplication::setApplicationVersion(GANTRY_VERSION);
    gantry::applyStyle();
    gantry::applyLanguage(gantry::languageOrSystems(gantry::rememberedLanguageCode()));

    const Arguments arguments = readArguments();
    if (arguments.language) {
        const gantry::Language* language = gantry::findLanguage(*arguments.language);
        if (language == nullptr) {
            return refuse(QApplication::translate("main", "--language must be one of %1.").arg(languageList()), 2);
        }
        gantry::applyLanguage(*language);
    }
    if (displayIsMissing) {
        return refuse(QApplication::translate("main", "There is no display for the window. gantry-cli needs none."), 1);
    }

    const gantry::WindowKeeper keeper(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                                      "/autosave");
    if (!arguments.files.empty()) {
        keeper.window().openFile(arguments.files.constFirst());
    }
    keeper.window().offerRecovery();
    return QApplication::exec();
}
