#include "ui/import/import_problems.h"

#include "engine/io/wording.h"
#include "ui/common/theme/icons.h"

namespace gantry {

ImportProblems::ImportProblems(const ImportSession& session) : session_(session) {
    setObjectName("importProblems");
    setAccessibleName(tr("Problems"));
    setWordWrap(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setIconSize(QSize(1, 1) * fontMetrics().height());
    setFixedHeight((fontMetrics().height() + 3) * 5);
    const auto choose = [this](const QModelIndex& problem) {
        if (const std::optional<tables::CellAddress> cell = cells_[problem.row()]) {
            emit cellChosen(*cell);
        }
    };
    connect(this, &QListWidget::clicked, this, choose);
    connect(this, &QListWidget::activated, this, choose);
    connect(&session, &ImportSession::changed, this, [this] {
        showProblems();
        setVisible(count() > 0);
    });
    showProblems();
    if (count() == 0) {
        hide();
    }
}

std::optional<tables::CellAddress> ImportProblems::firstFaultyCell() const {
    for (const Diagnostic& found : session_.result().diagnostics) {
        if (const auto cell = tables::cellOf(found.place);
            cell && cell->column >= 0 && found.severity == Severity::Error) {
            return cell;
        }
    }
    return std::nullopt;
}

void ImportProblems::showProblems() {
    clear();
    cells_.clear();
    for (const Severity severity : {Severity::Error, Severity::Warning}) {
        for (const Diagnostic& found : session_.result().diagnostics) {
            if (found.severity == severity) {
                addProblem(describe(found, {}), found);
            }
        }
    }
    for (const Diagnostic& found : session_.problemsOfPlan()) {
        addProblem(tr("to mend after the import: %1").arg(describe(found, {})), {.severity = Severity::Warning});
    }
}

void ImportProblems::addProblem(const QString& words, const Diagnostic& problem) {
    addItem(new QListWidgetItem(themedIcon(problem.severity == Severity::Error ? "error" : "warning"), words));
    cells_.push_back(tables::cellOf(problem.place));
}

} // namespace gantry
