#pragma once

#include "ui/window/main_window.h"

#include <memory>

namespace gantry {

/// Owns the window. Widgets take their texts when they are made, so for another language it makes a new window, and
/// hands the open plan over.
class WindowKeeper : public QObject {
    Q_OBJECT

public:
    /// Shows the window, in the current language.
    explicit WindowKeeper(QString autosaveFolder = {});

    [[nodiscard]] MainWindow& window() const { return *window_; }

private:
    void showWindow();
    void chooseLanguage(const QString& code);

    QString autosaveFolder_;
    std::unique_ptr<MainWindow> window_;
};

} // namespace gantry
