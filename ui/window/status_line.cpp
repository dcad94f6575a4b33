#include "ui/window/status_line.h"

#include "ui/common/widgets/widgets.h"

#include <QProgressBar>

namespace gantry {

StatusLine::StatusLine(QWidget* window)
    : QStatusBar(window), state_(plainLabel({}, QPalette::PlaceholderText)), progress_(new QProgressBar),
      longMessage_(plainLabel()) {
    progress_->setRange(0, 1000);
    progress_->setTextVisible(false);
    progress_->setFixedSize(180, fontMetrics().height() * 2 / 3);
    progress_->setAccessibleName(tr("Progress of the run"));
    state_->setContentsMargins(0, 0, 8, 0);
    addPermanentWidget(state_);
    addPermanentWidget(progress_);

    longMessage_->setParent(window);
    longMessage_->setObjectName("longMessage");
    longMessage_->setWordWrap(true);
    longMessage_->setMargin(5);
    longMessage_->setFrameShape(QFrame::StyledPanel);
    longMessage_->setAutoFillBackground(true);
    longMessage_->setAttribute(Qt::WA_TransparentForMouseEvents);
    longMessage_->hide();
    connect(this, &QStatusBar::messageChanged, this, &StatusLine::placeLongMessage);
}

void StatusLine::report(const QString& message) {
    constexpr int kLeastMilliseconds = 5000;
    constexpr int kMillisecondsPerCharacter = 100;
    showMessage(message, kLeastMilliseconds + kMillisecondsPerCharacter * static_cast<int>(message.size()));
}

void StatusLine::showState(const QString& state, std::optional<double> fractionDone) {
    state_->setText(state);
    progress_->setVisible(fractionDone.has_value());
    progress_->setValue(qRound(fractionDone.value_or(0) * progress_->maximum()));
    placeLongMessage();
}

void StatusLine::resizeEvent(QResizeEvent* event) {
    QStatusBar::resizeEvent(event);
    placeLongMessage();
}

void StatusLine::moveEvent(QMoveEvent* /*event*/) {
    placeLongMessage();
}

void StatusLine::placeLongMessage() {
    constexpr int kGripAndMargins = 48;
    const QString message = currentMessage();
    const int room =
        width() - state_->sizeHint().width() - (progress_->isHidden() ? 0 : progress_->width()) - kGripAndMargins;
    longMessage_->setVisible(!message.isEmpty() &&
                             (message.contains('\n') || fontMetrics().horizontalAdvance(message) > room));
    if (!longMessage_->isHidden()) {
        longMessage_->setText(message);
        const int needed = std::max(height(), longMessage_->heightForWidth(width()));
        longMessage_->setGeometry(x(), geometry().bottom() + 1 - needed, width(), needed);
        longMessage_->raise();
    }
}

} // namespace gantry
