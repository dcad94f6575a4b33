#include "ui/runs/runs_pane.h"

#include "ui/common/theme/icons.h"
#include "ui/common/widgets/labels.h"
#include "ui/common/widgets/notices.h"
#include "ui/common/widgets/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QPushButton>

namespace gantry {

RunsPane::RunsPane(RunList& runs, QWidget* parent)
    : QWidget(parent), runs_(runs), view_(new RunsView(runs)),
      rename_(addCommand(tr("Re&name Run"), "rename", Qt::Key_F2, tr("Rename the run"),
                         [this](RunId id) { view_->edit(runs_.index(runs_.rowOf(id))); })),
      repeat_(addCommand(tr("&Repeat Run"), "repeat", {}, tr("Repeat the run, with the same plan, settings and seed"),
                         [this](RunId id) { runs_.repeat(id); })),
      restore_(addCommand(tr("Restore Its &Plan"), "restore", {}, tr("Go back to the plan that the run solved"),
                          [this](RunId id) { runs_.restorePlan(id); })),
      delete_(addCommand(tr("&Delete Run"), "delete", QKeySequence::Delete, tr("Delete the run"),
                         [this](RunId id) { runs_.remove(id); })) {
    view_->setContextMenuPolicy(Qt::ActionsContextMenu);
    setFocusProxy(view_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(view_, 1);
    layout->addWidget(createUnfitNotice());
    layout->addLayout(createButtons());

    connect(&runs_, &RunList::currentChanged, this, &RunsPane::enableCommands);
    connect(&runs_, &RunList::progressed, this, &RunsPane::enableCommands);
    connect(&runs_, &RunList::dataChanged, this, &RunsPane::enableCommands);
    enableCommands();
}

QAction* RunsPane::addCommand(const QString& text, const char* icon, const QKeySequence& keys,
                              const QString& explanation, const std::function<void(RunId)>& act) {
    auto* action = new QAction(themedIcon(icon), text, this);
    action->setShortcut(keys);
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setToolTip(withKeys(explanation, keys));
    view_->addAction(action);
    connect(action, &QAction::triggered, this, [this, act] {
        // Whatever is being typed is entered as it loses the focus, and so comes before this step.
        view_->setFocus();
        if (const RunRecord* run = runs_.current()) {
            act(run->id);
        }
    });
    return action;
}

QLayout* RunsPane::createButtons() {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 3, 6, 3);
    row->setSpacing(2);
    for (QAction* action : view_->actions()) {
        if (action == delete_) {
            row->addStretch();
        }
        row->addWidget(flatButton(action));
    }
    return row;
}

QWidget* RunsPane::createUnfitNotice() {
    QLabel* words = plainLabel(tr("Some saved runs cannot be shown."));
    words->setObjectName("unfitRuns");
    words->setWordWrap(true);
    auto* why = new QPushButton(tr("Show Why"));
    auto* discard = new QPushButton(tr("Discard"));
    discard->setToolTip(tr("Leave these runs out of the file when it is saved"));
    auto* notice = new QWidget(this);
    auto* layout = new QVBoxLayout(notice);
    layout->setSpacing(4);
    for (QWidget* part : std::initializer_list<QWidget*>{words, why, discard}) {
        layout->addWidget(part);
    }
    connect(why, &QPushButton::clicked, this,
            [this, words] { showProblems(this, words->text(), runs_.unfitWarnings()); });
    connect(discard, &QPushButton::clicked, &runs_, &RunList::discardUnfit);
    const auto showIfNeeded = [this, notice] { notice->setVisible(!runs_.unfitWarnings().empty()); };
    showIfNeeded();
    connect(&runs_, &RunList::unfitChanged, notice, showIfNeeded);
    return notice;
}

void RunsPane::enableCommands() {
    const RunRecord* run = runs_.current();
    rename_->setEnabled(run != nullptr);
    repeat_->setEnabled(run != nullptr && !run->byHand && !runs_.isRunning());
    restore_->setEnabled(run != nullptr && runs_.isOutdated(*run));
    delete_->setEnabled(run != nullptr && !run->isRunning());
}

} // namespace gantry
