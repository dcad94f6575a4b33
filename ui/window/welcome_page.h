#pragma once

#include <QBoxLayout>
#include <QScrollArea>

namespace gantry {

/// What the window shows while no plan is open: examples, recent files and the way to any other file.
class WelcomePage : public QScrollArea {
    Q_OBJECT

public:
    explicit WelcomePage(QWidget* parent = nullptr);

signals:
    void fileChosen(const QString& path);
    void browseRequested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* createExamples();
    QLayout* createOwnPlans();
    QWidget* createFileCard(const QString& title, const QString& description, const QString& path);

    QVBoxLayout* recent_;
};

} // namespace gantry
