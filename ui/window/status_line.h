#pragma once

#include <QStatusBar>

#include <optional>

class QLabel;
class QProgressBar;

namespace gantry {

/// Messages at the left, and the state of the latest run at the right. A message that does not fit is wrapped over
/// the bottom of the window, so that nothing shifts under the pointer.
class StatusLine : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusLine(QWidget* window);

    /// Shows the message for long enough to read it.
    void report(const QString& message);
    /// The bar is shown only with a fraction.
    void showState(const QString& state, std::optional<double> fractionDone);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void moveEvent(QMoveEvent* event) override;

private:
    void placeLongMessage();

    QLabel* state_;
    QProgressBar* progress_;
    QLabel* longMessage_;
};

} // namespace gantry
