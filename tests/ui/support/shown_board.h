#pragma once

#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/test_window.h"
#include "tests/ui/support/user.h"
#include "ui/board/details_pane.h"

namespace gantry::test {

/// For tests of the Schedule page, whose chart they give their own schedules.
class ShownBoard {
protected:
    void openMachineShop() {
        window_ = showTestWindow();
        click(*window_, "Machine shop");
        clickTab(child<QTabWidget>(*window_, "pages"), "Schedule");
        show(dispatched(examplePlan("shop-40"), "edd"));
    }

    GanttView& chart() { return child<GanttView>(*window_, "chart"); }
    QString details() { return child<DetailsPane>(*window_).toPlainText(); }

    void show(const ScheduledPlan& shown) {
        chart().setSchedule(shown);
        QCoreApplication::processEvents();
    }

    QTemporaryDir folder_;
    std::unique_ptr<MainWindow> window_;
};

} // namespace gantry::test
