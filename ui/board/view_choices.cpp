#include "ui/board/view_choices.h"

#include "ui/common/theme/icons.h"
#include "ui/common/widgets/widgets.h"

#include <QComboBox>
#include <QSettings>

namespace gantry {
namespace {

constexpr auto kRowsKey = "chart/rows";

int checkedPosition(const QActionGroup& group) {
    return static_cast<int>(group.actions().indexOf(group.checkedAction()));
}

QComboBox* listFor(const GanttView& chart, QActionGroup* group, const char* name, const QString& title) {
    auto* list = new QComboBox;
    list->setObjectName(name);
    list->setAccessibleName(title);
    list->setToolTip(title);
    list->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    // Only the last alternatives are ever hidden.
    const auto follow = [=] {
        const QList<QAction*> actions = group->actions();
        const auto offered = std::ranges::count_if(actions, &QAction::isVisible);
        while (list->count() < offered) {
            list->addItem(actions[list->count()]->iconText());
        }
        while (list->count() > offered) {
            list->removeItem(list->count() - 1);
        }
        list->setCurrentIndex(checkedPosition(*group));
    };
    follow();
    QObject::connect(group, &QActionGroup::triggered, list, follow);
    QObject::connect(&chart, &GanttView::sceneChanged, list, follow);
    QObject::connect(list, &QComboBox::activated, group, [=](int item) { group->actions().at(item)->trigger(); });
    return list;
}

} // namespace

ViewChoices::ViewChoices(GanttView& chart, QWidget* owner)
    : QObject(owner), chart_(chart), rowsMenu_(new QMenu(tr("Ro&ws"), owner)),
      coloursMenu_(new QMenu(tr("&Colour"), owner)),
      rows_(addChoice(*rowsMenu_, kRowsKey,
                      {{tr("By &Machine"), tr("Machines")},
                       {tr("By &Order"), tr("Orders")},
                       {tr("By &Person and Tool"), tr("People and tools")},
                       {tr("Machines &and People"), tr("Machines and people")}})),
      colours_(addChoice(*coloursMenu_, "chart/colours",
                         {{tr("By &Order"), tr("Colour by order")},
                          {tr("By &Family"), tr("Colour by family")},
                          {tr("By &Lateness"), tr("Colour by lateness")},
                          {tr("By &Slack"), tr("Colour by slack")}})),
      criticalPath_(addToggle(tr("Critical &Path"), "chart/criticalPath", false)),
      moves_(addToggle(tr("What &Moved"), "chart/moves", true)),
      legend_(addToggle(tr("&Legend"), "chart/legend", true)) {
    criticalPath_->setIcon(themedIcon("critical-path"));
    criticalPath_->setToolTip(tr("Critical path: the operations that decide when the schedule ends"));
    moves_->setIcon(themedIcon("moved"));
    moves_->setToolTip(tr("What moved since the schedule that this one was made from"));
    connect(&chart_, &GanttView::sceneChanged, this, &ViewChoices::enableActions);
    apply();
    enableActions();
}

QList<QAction*> ViewChoices::actions() const {
    return {rowsMenu_->menuAction(), coloursMenu_->menuAction(), criticalPath_, moves_, legend_};
}

QList<QWidget*> ViewChoices::createControls() const {
    return {listFor(chart_, rows_, "rows", tr("Rows")), listFor(chart_, colours_, "colours", tr("Colours")),
            flatButton(criticalPath_), flatButton(moves_)};
}

QActionGroup* ViewChoices::addChoice(QMenu& menu, const char* key, const QList<Alternative>& alternatives) {
    auto* group = new QActionGroup(this);
    for (const Alternative& alternative : alternatives) {
        QAction* action = group->addAction(alternative.inMenu);
        action->setIconText(alternative.inList);
        action->setCheckable(true);
    }
    group->actions().value(QSettings().value(key).toInt(), group->actions().constFirst())->setChecked(true);
    menu.addActions(group->actions());
    connect(group, &QActionGroup::triggered, this, [this, group, key] {
        QSettings().setValue(key, checkedPosition(*group));
        apply();
    });
    return group;
}

QAction* ViewChoices::addToggle(const QString& text, const char* key, bool usual) {
    auto* action = new QAction(text, this);
    action->setCheckable(true);
    action->setChecked(QSettings().value(key, usual).toBool());
    // A menu would show the icon in place of the tick.
    action->setIconVisibleInMenu(false);
    connect(action, &QAction::toggled, this, [this, key](bool checked) {
        QSettings().setValue(key, checked);
        apply();
    });
    return action;
}

void ViewChoices::apply() {
    // The choice of people's rows outlasts a plan that has none, in which the tick is at the machines.
    const int rows = QSettings().value(kRowsKey).toInt();
    chart_.setOptions(
        {.rows = rows >= 0 && rows < rows_->actions().size() ? static_cast<RowKind>(rows) : RowKind::Machines,
         .colouring = static_cast<Colouring>(checkedPosition(*colours_)),
         .criticalPath = criticalPath_->isChecked(),
         .moves = moves_->isChecked(),
         .legend = legend_->isChecked()});
}

void ViewChoices::enableActions() {
    const GanttScene* scene = chart_.scene();
    for (QAction* action : actions()) {
        action->setEnabled(scene != nullptr && (action != moves_ || scene->shown().earlier));
    }
    for (const RowKind rows : {RowKind::Resources, RowKind::MachinesAndResources}) {
        rows_->actions()
            .at(static_cast<int>(rows))
            ->setVisible(scene != nullptr && scene->problem().resourceCount() > 0);
    }
    if (scene != nullptr) {
        rows_->actions().at(static_cast<int>(scene->options().rows))->setChecked(true);
    }
}

} // namespace gantry
