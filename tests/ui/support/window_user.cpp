#include "tests/ui/support/window_user.h"

#include "ui/plan/plan_page.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QTest>

namespace gantry::test {

QWidget* WindowUser::keyboardOwner() {
    QWidget* popup = QApplication::activePopupWidget();
    return popup != nullptr ? popup->focusWidget() : QApplication::focusWidget();
}

void WindowUser::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(keyboardOwner(), key, modifiers);
}

void WindowUser::type(const QByteArray& keys) {
    for (const char key : keys) {
        if (key == '\t' || key == '\n') {
            press(key == '\t' ? Qt::Key_Tab : Qt::Key_Return);
        } else {
            QTest::keyClick(keyboardOwner(), key);
        }
    }
}

void WindowUser::paste(const QString& text) {
    QGuiApplication::clipboard()->setText(text);
    press(Qt::Key_V, Qt::ControlModifier);
}

QString WindowUser::column(const char* name, int position) const {
    QStringList cells;
    for (int row = 0; row < table(name).model()->rowCount(); ++row) {
        cells.push_back(table(name).model()->index(row, position).data().toString());
    }
    return cells.join(',');
}

QString WindowUser::titles(const char* name) const {
    QStringList found;
    for (int position = 0; position < table(name).model()->columnCount(); ++position) {
        found.push_back(table(name).model()->headerData(position, Qt::Horizontal).toString().trimmed());
    }
    return found.join(',');
}

int WindowUser::columnOf(const char* name, const QString& title) const {
    return static_cast<int>(titles(name).split(',').indexOf(title));
}

QString WindowUser::alarm() const {
    QString shown;
    for (const QLabel* label : window->findChildren<QLabel*>("alarm")) {
        shown += label->isVisible() ? label->text() : QString();
    }
    return shown;
}

QString WindowUser::openPlan(const QByteArray& content) {
    QString path = folder.filePath("plan.gantry");
    createFile(path, content);
    window->openFile(path);
    QCoreApplication::processEvents();
    return path;
}

void WindowUser::activate() const {
    QCoreApplication::processEvents();
    window->activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(window.get()));
}

void WindowUser::restart() {
    activate();
    press(Qt::Key_Q, Qt::ControlModifier);
    QVERIFY(!window->isVisible());
    window.reset();
    window = std::make_unique<MainWindow>();
    window->showNormal();
    window->resize(1366, 768);
    activate();
}

void WindowUser::showPage(const QString& words) const {
    clickTab(child<QTabWidget>(*window, "pages"), words);
}

void WindowUser::showTab(const QString& words) const {
    clickTab(child<PlanPage>(*window), words);
}

void WindowUser::clickCell(const char* name, int row, int position, Qt::KeyboardModifiers modifiers) const {
    activate();
    const QRect cell = table(name).visualRect(table(name).model()->index(row, position));
    QTest::mouseClick(table(name).viewport(), Qt::LeftButton, modifiers, cell.center());
}

void WindowUser::typeAt(const char* name, int row, int position, const QByteArray& keys) const {
    clickCell(name, row, position);
    type(keys);
}

void WindowUser::typeUnder(const char* name, int row, const QString& title, const QByteArray& keys) const {
    table(name).scrollTo(table(name).model()->index(row, columnOf(name, title)));
    typeAt(name, row, columnOf(name, title), keys);
}

void WindowUser::clickInPane(const char* name, const QString& words) const {
    click(*table(name).parentWidget(), words);
}

void WindowUser::fillIn(const char* name, const QString& text) const {
    typeInto(child<QLineEdit>(*window, name), text);
    QTest::keyClick(&child<QLineEdit>(*window, name), Qt::Key_Return);
}

void WindowUser::answer(const QString& words) {
    whenDialogOpens([this, words](QWidget& dialog) {
        asked = rendered(qobject_cast<QMessageBox*>(&dialog)->text());
        click(dialog, words);
    });
}

void WindowUser::runBriefly(const QString& words) const {
    chooseItem(child<QComboBox>(*window, "duration"), "1 s");
    click(*window, words);
    QTRY_VERIFY_WITH_TIMEOUT(!window->runs().isRunning(), 60'000);
}

} // namespace gantry::test
