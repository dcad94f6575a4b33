#pragma once

#include "ui/window/actions.h"

#include <QBoxLayout>
#include <QScrollArea>

namespace gantry {

/// What the window shows while no plan is open: examples, recent files and the ways to a plan of one's own.
class WelcomePage : public QScrollArea {
    Q_OBJECT

public:
    explicit WelcomePage(const Actions& actions, QWidget* parent = nullptr);

signals:
    void fileChosen(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* createExamples();
    QLayout* createOwnPlans(const Actions& actions);
    QWidget* createFileCard(const QString& title, const QString& description, const QString& path);

    QVBoxLayout* recent_;
};

} // namespace gantry
