#include "ui/common/widgets/waiting.h"

#include "ui/common/text/text.h"
#include "ui/common/widgets/widgets.h"

#include <QProgressBar>
#include <QProgressDialog>
#include <QThreadPool>
#include <QTimer>

#include <future>

namespace gantry {
namespace {

bool showUntilReady(QWidget* parent, const QString& activity, Cancelling cancelling, const std::future<void>& outcome) {
    using namespace std::chrono_literals;
    QProgressDialog dialog({}, cancelling == Cancelling::Possible ? Text::tr("Cancel") : QString(), 0, 0, parent);
    dialog.setObjectName("waiting");
    dialog.setWindowTitle(Text::tr("Gantry"));
    dialog.setLabel(plainLabel(activity));
    dialog.findChild<QProgressBar*>()->setAccessibleName(activity);
    dialog.setMinimumWidth(24 * dialog.fontMetrics().height());
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, &dialog, [&] {
        if (outcome.wait_for(0s) == std::future_status::ready) {
            dialog.accept();
        }
    });
    watch.start(20ms);
    return dialog.exec() == QDialog::Accepted;
}

} // namespace

bool waitFor(QWidget* parent, const QString& activity, std::function<void()> work, Cancelling cancelling,
             std::chrono::milliseconds patience) {
    const auto task = std::make_shared<std::packaged_task<void()>>(std::move(work));
    std::future<void> outcome = task->get_future();
    QThreadPool::globalInstance()->start([task] { (*task)(); });
    // Esc closes even a dialog that has no Cancel.
    while (outcome.wait_for(patience) != std::future_status::ready) {
        if (!showUntilReady(parent, activity, cancelling, outcome) && cancelling == Cancelling::Possible) {
            return false;
        }
    }
    outcome.get();
    return true;
}

} // namespace gantry
