#include "tests/ui/support/access_audit.h"

#include <QAbstractScrollArea>
#include <QAccessible>
#include <QLabel>
#include <QMenu>
#include <QMenuBar>
#include <QShortcut>
#include <QTabBar>
#include <QToolButton>

namespace gantry::test {
namespace {

struct KeyUse {
    QKeySequence keys;
    QString meaning;
    const QWidget* scope; ///< It works while the focus is in here.
    const QObject* owner;
};

QString nameOf(QWidget& part) {
    // On X11, Qt names a list by its current item, and leaves it to the label to say what it is.
    const QList<QLabel*> labels = part.window()->findChildren<QLabel*>();
    if (const auto label = std::ranges::find(labels, &part, &QLabel::buddy); label != labels.end()) {
        return (*label)->text();
    }
    return part.inherits("QComboBox") ? part.accessibleName()
                                      : QAccessible::queryAccessibleInterface(&part)->text(QAccessible::Name);
}

QString describe(QWidget& part) {
    const QWidget* holder = part.parentWidget();
    while (holder->parentWidget() != nullptr && !QByteArray(holder->metaObject()->className()).startsWith("gantry")) {
        holder = holder->parentWidget();
    }
    return QString("%1 “%2” in %3")
        .arg(part.metaObject()->className(), nameOf(part) + part.objectName(), holder->metaObject()->className());
}

QWidgetList tabStops(const QWidget& window) {
    QWidgetList stops;
    for (QWidget* part = window.nextInFocusChain(); part != &window; part = part->nextInFocusChain()) {
        if (part->window() == &window && part->isVisible() && (part->focusPolicy() & Qt::TabFocus) != 0 &&
            part->focusProxy() == nullptr) {
            stops.push_back(part);
        }
    }
    return stops;
}

/// Where it is in what scrolls does not say where it is in the window.
QRect placeOf(const QWidget& part) {
    for (const QWidget* outer = part.parentWidget(); outer != nullptr; outer = outer->parentWidget()) {
        if (qobject_cast<const QAbstractScrollArea*>(outer) != nullptr && part.visibleRegion().isEmpty()) {
            return {};
        }
    }
    return {part.mapTo(part.window(), QPoint()), part.size()};
}

/// Straight up, or straight to the left.
bool leadsBackwards(const QRect& from, const QRect& to) {
    const bool sameRow = to.top() < from.center().y() && from.center().y() < to.bottom();
    return from.isValid() && to.isValid() &&
           ((to.bottom() <= from.top() && to.left() <= from.left()) || (sameRow && to.right() <= from.left()));
}

/// They form a ring, whose longest way up is taken for the return to its beginning.
QWidgetList fromTheBeginning(QWidgetList stops) {
    const auto climbTo = [&](qsizetype stop) {
        const QRect from = placeOf(*stops[(stop + stops.size() - 1) % stops.size()]);
        const QRect to = placeOf(*stops[stop]);
        return from.isValid() && to.isValid() ? from.top() - to.top() : 0;
    };
    qsizetype first = 0;
    for (qsizetype stop = 1; stop < stops.size(); ++stop) {
        first = leadsBackwards(placeOf(*stops[stop - 1]), placeOf(*stops[stop])) && climbTo(stop) > climbTo(first)
                    ? stop
                    : first;
    }
    std::ranges::rotate(stops, stops.begin() + first);
    return stops;
}

void auditStops(const QWidget& window, QStringList& faults) {
    const QWidgetList stops = fromTheBeginning(tabStops(window));
    for (qsizetype position = 0; position < stops.size(); ++position) {
        QWidget& stop = *stops[position];
        // A row of tabs is read out by its tabs.
        if (nameOf(stop).isEmpty() && qobject_cast<QTabBar*>(&stop) == nullptr) {
            faults.push_back("no name: " + describe(stop));
        }
        if (position > 0 && !stop.parentWidget()->inherits("QDialogButtonBox") &&
            leadsBackwards(placeOf(*stops[position - 1]), placeOf(stop))) {
            faults.push_back("Tab leads back from " + describe(*stops[position - 1]) + " to " + describe(stop));
        }
    }
}

void auditIcons(const QWidget& window, QStringList& faults) {
    for (QAbstractButton* button : window.findChildren<QAbstractButton*>()) {
        const auto* tool = qobject_cast<QToolButton*>(button);
        const bool wordless =
            button->text().isEmpty() || (tool != nullptr && tool->toolButtonStyle() == Qt::ToolButtonIconOnly);
        if (button->isVisible() && !button->icon().isNull() && wordless && button->toolTip().isEmpty() &&
            !button->parentWidget()->inherits("QLineEdit")) {
            faults.push_back("no tooltip: " + describe(*button));
        }
    }
}

void addKeysOfActions(const QWidget& holder, const QWidget& window, std::vector<KeyUse>& uses) {
    for (const QAction* action : holder.actions()) {
        if (action->menu() != nullptr) {
            addKeysOfActions(*action->menu(), window, uses);
        }
        for (const QKeySequence& keys : action->isEnabled() ? action->shortcuts() : QList<QKeySequence>()) {
            uses.push_back(
                {keys, action->text(), action->shortcutContext() == Qt::WindowShortcut ? &window : &holder, action});
        }
    }
}

/// Each open menu is a scope of its own.
void addAccessKeys(const QWidget& menu, const QWidget& scope, std::vector<KeyUse>& uses) {
    for (const QAction* entry : menu.actions()) {
        uses.push_back({QKeySequence::mnemonic(entry->text()), entry->text(), &scope, entry});
        if (entry->menu() != nullptr) {
            addAccessKeys(*entry->menu(), *entry->menu(), uses);
        }
    }
}

std::vector<KeyUse> keysOf(const QWidget& window) {
    std::vector<KeyUse> uses;
    addKeysOfActions(window, window, uses);
    for (const QWidget* part : window.findChildren<QWidget*>()) {
        if (!part->isVisible() || part->window() != &window) {
            continue;
        }
        addKeysOfActions(*part, window, uses);
        const auto* label = qobject_cast<const QLabel*>(part);
        if (qobject_cast<const QMenuBar*>(part) != nullptr) {
            addAccessKeys(*part, window, uses);
        } else if (part->inherits("QAbstractButton") || (label != nullptr && label->buddy() != nullptr)) {
            const QString text = part->property("text").toString();
            uses.push_back({QKeySequence::mnemonic(text), text, &window, part});
        }
    }
    for (const QShortcut* shortcut : window.findChildren<QShortcut*>()) {
        if (const auto* holder = qobject_cast<QWidget*>(shortcut->parent());
            holder->isVisible() && holder->window() == &window) {
            uses.push_back({shortcut->key(), "a shortcut", shortcut->context() == Qt::WindowShortcut ? &window : holder,
                            shortcut});
        }
    }
    std::erase_if(uses, [](const KeyUse& use) { return use.keys.isEmpty(); });
    return uses;
}

void auditKeys(const QWidget& window, QStringList& faults) {
    const std::vector<KeyUse> uses = keysOf(window);
    for (auto one = uses.begin(); one != uses.end(); ++one) {
        for (auto other = one + 1; other != uses.end(); ++other) {
            if (one->keys == other->keys && one->owner != other->owner &&
                (one->scope->isAncestorOf(other->scope) || other->scope->isAncestorOf(one->scope))) {
                faults.push_back(one->keys.toString() + " is both " + one->meaning + " and " + other->meaning);
            }
        }
    }
}

} // namespace

QStringList accessFaults(const QWidget& window) {
    QStringList faults;
    auditStops(window, faults);
    auditIcons(window, faults);
    auditKeys(window, faults);
    faults.removeDuplicates();
    return faults;
}

} // namespace gantry::test
