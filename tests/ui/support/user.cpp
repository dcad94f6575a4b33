#include "tests/ui/support/user.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QTabBar>
#include <QTest>
#include <QTextDocumentFragment>
#include <QTimer>

namespace gantry::test {
namespace {

QString spoken(QString label) {
    return label.remove('&').remove("…");
}

template <typename Menu>
QAction* clickEntry(Menu& menu, const QString& words) {
    for (QAction* action : menu.actions()) {
        if (spoken(action->text()) == words && action->isEnabled()) {
            QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(action).center());
            return action;
        }
    }
    qFatal("The menu has no enabled entry \"%s\".", qPrintable(words));
}

} // namespace

QAbstractButton& button(const QWidget& parent, const QString& words) {
    for (QAbstractButton* candidate : parent.findChildren<QAbstractButton*>()) {
        if (candidate->isVisible() &&
            (spoken(candidate->text()) == words || spoken(candidate->accessibleName()) == words)) {
            return *candidate;
        }
    }
    qFatal("There is no visible button \"%s\".", qPrintable(words));
}

void click(const QWidget& parent, const QString& words) {
    QTest::mouseClick(&button(parent, words), Qt::LeftButton);
}

void clickTab(const QTabWidget& tabs, const QString& words) {
    for (int tab = 0; tab < tabs.count(); ++tab) {
        if (tabs.tabText(tab) == words) {
            QTest::mouseClick(tabs.tabBar(), Qt::LeftButton, {}, tabs.tabBar()->tabRect(tab).center());
            return;
        }
    }
    qFatal("There is no tab \"%s\".", qPrintable(words));
}

void clickRow(const QAbstractItemView& view, int row) {
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(view.model()->index(row, 0)).center());
}

void chooseFromMenu(const QMainWindow& window, const QStringList& path) {
    const QAction* entry = clickEntry(*window.menuBar(), path.front());
    for (const QString& words : path.mid(1)) {
        QMenu* menu = entry->menu();
        if (!QTest::qWaitFor([menu] { return menu->isVisible(); })) {
            qFatal("The menu with \"%s\" did not open.", qPrintable(words));
        }
        entry = clickEntry(*menu, words);
    }
    QCoreApplication::processEvents();
}

void chooseItem(QComboBox& box, const QString& words) {
    const int item = box.findText(words);
    if (item < 0) {
        qFatal("The list has no item \"%s\".", qPrintable(words));
    }
    for (int steps = std::abs(item - box.currentIndex()); steps > 0; --steps) {
        QTest::keyClick(&box, item > box.currentIndex() ? Qt::Key_Down : Qt::Key_Up);
    }
}

void typeInto(QWidget& field, const QString& text) {
    QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(&field, text);
}

void whenDialogOpens(const std::function<void(QWidget&)>& answer) {
    QTimer::singleShot(10, QCoreApplication::instance(), [answer] {
        // On a slow machine, a dialog that only shows progress may come first.
        if (QWidget* dialog = QApplication::activeModalWidget();
            dialog != nullptr && dialog->objectName() != "waiting") {
            answer(*dialog);
        } else {
            whenDialogOpens(answer);
        }
    });
}

void whenAskedForFile(const QString& path) {
    whenDialogOpens([path](QWidget& dialog) {
        auto& name = child<QLineEdit>(dialog, "fileNameEdit");
        // Without the focus, the dialog would keep a folder selected that the start of the path names.
        dialog.activateWindow();
        name.setFocus();
        if (!QTest::qWaitFor([&] { return name.hasFocus(); })) {
            qFatal("The file dialog did not get the focus.");
        }
        typeInto(name, path);
        const bool saves = qobject_cast<QFileDialog*>(&dialog)->acceptMode() == QFileDialog::AcceptSave;
        click(dialog, saves ? "Save" : "Open");
        if (dialog.isVisible()) {
            qFatal("The file dialog did not take \"%s\".", qPrintable(name.text()));
        }
    });
}

QString textOf(const QTableView& table) {
    const QAbstractItemModel& model = *table.model();
    QStringList rows;
    for (int row = 0; row < model.rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < model.columnCount(); ++column) {
            cells.push_back(model.index(row, column).data().toString());
        }
        rows.push_back(cells.join(" | "));
    }
    return rows.join('\n');
}

QString rendered(const QString& html) {
    return QTextDocumentFragment::fromHtml(html).toPlainText();
}

} // namespace gantry::test
