#pragma once

#include "ui/window/actions.h"

#include <QMainWindow>

namespace gantry {

class ManualWindow;

/// The Help menu at work, and F1 in every dialog of the window.
class HelpCommands : public QObject {
    Q_OBJECT

public:
    HelpCommands(const Actions& actions, QMainWindow& window);

signals:
    /// Through a link in the manual.
    void exampleChosen(const QString& path);

protected:
    bool eventFilter(QObject* receiver, QEvent* event) override;

private:
    void followDialogs();
    void showManual(const QString& link);
    void showAbout();

    QMainWindow& window_;
    ManualWindow* manual_ = nullptr;
};

} // namespace gantry
