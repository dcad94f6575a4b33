#pragma once

#include <QAbstractButton>
#include <QComboBox>
#include <QMainWindow>
#include <QTabWidget>
#include <QTableView>

#include <functional>

// What a user does and sees, through real mouse and key events. Things are found by the words on them, and a test
// that asks for something that is not there ends at once.
namespace gantry::test {

template <typename Widget>
Widget& child(const QWidget& parent, const QString& name = {}) {
    auto* found = parent.findChild<Widget*>(name);
    if (found == nullptr) {
        qFatal("There is no %s named \"%s\".", Widget::staticMetaObject.className(), qPrintable(name));
    }
    return *found;
}

QAbstractButton& button(const QWidget& parent, const QString& words);
void click(const QWidget& parent, const QString& words);
void clickTab(const QTabWidget& tabs, const QString& words);
void clickRow(const QAbstractItemView& view, int row);
/// Such as {"File", "Export", "Chart as PDF"}.
void chooseFromMenu(const QMainWindow& window, const QStringList& path);
void chooseItem(QComboBox& box, const QString& words);
void typeInto(QWidget& field, const QString& text);

/// Deals with the next modal dialog, once it is open. Call this before the click that opens it.
void whenDialogOpens(const std::function<void(QWidget&)>& answer);
void whenAskedForFile(const QString& path);

/// Rows on lines, with " | " between cells.
QString textOf(const QTableView& table);
/// What a label that reads markup would show.
QString rendered(const QString& html);

} // namespace gantry::test
