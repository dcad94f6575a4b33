#include "app/cli/headless_application.h"

#include <QGuiApplication>

namespace gantry::cli {

HeadlessApplication::HeadlessApplication() {
    if (QCoreApplication::instance() == nullptr) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        application_ = std::make_unique<QGuiApplication>(count_, arguments_.data());
    }
}

HeadlessApplication::~HeadlessApplication() = default;

} // namespace gantry::cli
