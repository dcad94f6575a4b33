#pragma once

#include "ui/report/period_field.h"
#include "ui/report/report_options.h"

#include <QCheckBox>
#include <QListWidget>

namespace gantry {

/// The choices of what to print and how. It begins with those that were remembered.
class PrintForm : public QWidget {
    Q_OBJECT

public:
    PrintForm(const ScheduledPlan& shown, std::optional<Span> inView, QWidget* parent = nullptr);

    /// `given` with the form's choices in it.
    [[nodiscard]] ReportOptions appliedTo(ReportOptions given) const;
    /// What must be changed before there is anything to print; empty if nothing.
    [[nodiscard]] QString obstacle() const;

    void remember() const;

signals:
    void changed();

private:
    void addParts(QFormLayout& form);
    void addListsBy(QFormLayout& form);
    void addPaper(QFormLayout& form);
    void addMachines(QFormLayout& form);
    void offerTimesPerPage();
    void checkAllMachines(Qt::CheckState state);
    [[nodiscard]] std::vector<MachineId> checkedMachines() const;
    /// Tells plans apart, well enough to know whether remembered dates and machines are theirs.
    [[nodiscard]] QString planKey() const;
    void recall();

    ScheduledPlan shown_;
    QCheckBox* summary_;
    QCheckBox* chart_;
    QCheckBox* dispatchLists_;
    QComboBox* listsBy_;
    QComboBox* timePerPage_;
    QComboBox* paper_;
    QComboBox* orientation_;
    QComboBox* colour_;
    QListWidget* machines_;
    PeriodField* period_ = nullptr;
};

} // namespace gantry
