#pragma once

#include "ui/window/main_window.h"

#include <QTemporaryDir>

#include <memory>

namespace gantry::test {

/// Keeps settings in the folder, away from the user's own, and fixes the locale and the dialogs.
void isolateFromUser(const QTemporaryDir& folder);

/// An active window of 1366 × 768 with fresh settings, and every model in it under QAbstractItemModelTester.
std::unique_ptr<MainWindow> showTestWindow(const QString& autosaveFolder = {});

} // namespace gantry::test
