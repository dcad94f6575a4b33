#include "app/cli/headless_application.h"

#include <QGuiApplication>

#include <iostream>

namespace gantry::cli {
namespace {

/// Qt looks for a Wayland socket even when it draws offscreen, and warns where there is no desktop session.
void printUnlessAboutSession(QtMsgType /*type*/, const QMessageLogContext& /*context*/, const QString& text) {
    if (!text.startsWith("QStandardPaths:")) {
        std::cerr << qPrintable(text) << '\n';
    }
}

} // namespace

HeadlessApplication::HeadlessApplication() {
    if (QCoreApplication::instance() == nullptr) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qunsetenv("QT_QPA_PLATFORMTHEME"); // A desktop's theme may need its display.
        const QtMessageHandler usual = qInstallMessageHandler(printUnlessAboutSession);
        application_ = std::make_unique<QGuiApplication>(count_, arguments_.data());
        qInstallMessageHandler(usual);
    }
}

HeadlessApplication::~HeadlessApplication() = default;

} // namespace gantry::cli
