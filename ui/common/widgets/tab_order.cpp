#include "ui/common/widgets/tab_order.h"

#include <QLayout>
#include <QScrollArea>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace gantry {
namespace {

void addLaidOut(const QLayout& layout, QWidgetList& parts) {
    for (int position = 0; position < layout.count(); ++position) {
        QLayoutItem* item = layout.itemAt(position);
        if (item->widget() != nullptr) {
            parts.push_back(item->widget());
        } else if (item->layout() != nullptr) {
            addLaidOut(*item->layout(), parts);
        }
    }
}

QWidgetList partsOf(const QWidget& holder) {
    QWidgetList parts;
    if (const auto* tabs = qobject_cast<const QTabWidget*>(&holder)) {
        parts = {tabs->tabBar(), tabs->cornerWidget()};
        for (int tab = 0; tab < tabs->count(); ++tab) {
            parts.push_back(tabs->widget(tab));
        }
    } else if (const auto* splitter = qobject_cast<const QSplitter*>(&holder)) {
        for (int pane = 0; pane < splitter->count(); ++pane) {
            parts.push_back(splitter->widget(pane));
        }
    } else if (const auto* area = qobject_cast<const QScrollArea*>(&holder)) {
        parts = {area->widget()};
    } else if (holder.layout() != nullptr) {
        addLaidOut(*holder.layout(), parts);
    }
    parts.removeAll(nullptr);
    return parts;
}

void chainAfter(QWidget*& last, QWidget& part) {
    if (part.focusPolicy() != Qt::NoFocus && (part.focusProxy() == nullptr || partsOf(part).empty())) {
        if (last != nullptr) {
            QWidget::setTabOrder(last, &part);
        }
        last = &part;
    }
    for (QWidget* inner : partsOf(part)) {
        chainAfter(last, *inner);
    }
}

} // namespace

void orderTabsByLayout(QWidget& root) {
    QWidget* last = nullptr;
    chainAfter(last, root);
}

} // namespace gantry
