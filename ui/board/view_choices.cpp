#include "ui/board/view_choices.h"

#include "ui/common/theme/icons.h"
#include "ui/common/widgets/widgets.h"

#include <QComboBox>
#include <QSettings>

namespace gantry {
namespace {

int checkedPosition(const QActionGroup& group) {
    return static_cast<int>(group.actions().indexOf(group.checkedAction()));
}

QComboBox* listFor(QActionGroup* group, const char* name, const QString& title) {
    auto* list = new QComboBox;
    list->setObjectName(name);
    list->setAccessibleName(title);
    list->setToolTip(title);
    for (const QAction* action : group->actions()) {
        list->addItem(action->iconText());
    }
    const auto follow = [=] { list->setCurrentIndex(checkedPosition(*group)); };
    follow();
    QObject::connect(group, &QActionGroup::triggered, list, follow);
    QObject::connect(list, &QComboBox::activated, group, [=](int item) { group->actions().at(item)->trigger(); });
    return list;
}

} // namespace

ViewChoices::ViewChoices(GanttView& chart, QWidget* owner)
    : QObject(owner), chart_(chart), rowsMenu_(new QMenu(tr("Ro&ws"), owner)),
      coloursMenu_(new QMenu(tr("&Colour"), owner)),
      rows_(
          addChoice(*rowsMenu_, "chart/rows", {{tr("By &Machine"), tr("Machines")}, {tr("By &Order"), tr("Orders")}})),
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
    return {listFor(rows_, "rows", tr("Rows")), listFor(colours_, "colours", tr("Colours")), flatButton(criticalPath_),
            flatButton(moves_)};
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
    chart_.setOptions({.rows = static_cast<RowKind>(checkedPosition(*rows_)),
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
}

} // namespace gantry
