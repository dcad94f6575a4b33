#pragma once

#include "engine/model/lots.h"
#include "ui/plan/sheet_pane.h"
#include "ui/replan/proposal.h"

namespace gantry {

/// Splitting and joining in the plan's table of orders. Like its other edits, they need no schedule and change none.
class LotTableCommands : public QObject {
    Q_OBJECT

public:
    LotTableCommands(Document& document, SheetPane& orders);

signals:
    /// Sentences for the status bar.
    void reported(const QString& report);

private:
    using Form = std::function<std::optional<Proposal>(const ScheduledPlan&, const Lots&)>;

    QAction* addCommand(const QString& text, const QString& buttonText, Form form);
    [[nodiscard]] Lots selectedJobs() const;
    void enableActions();
    void run(const Form& form);

    Document& document_;
    SheetView& view_;
    QAction* split_;
    QAction* join_;
};

} // namespace gantry
