#include "tests/ui/support/test_window.h"

#include "ui/common/theme/style.h"

#include <QAbstractItemModelTester>
#include <QAbstractItemView>
#include <QApplication>
#include <QSettings>
#include <QTest>

#include <set>

namespace gantry::test {

void isolateFromUser(const QTemporaryDir& folder) {
    applyStyle();
    QLocale::setDefault(QLocale::c());
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QApplication::setOrganizationName("Gantry tests");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    // The native format too, because Qt's file dialog keeps its history there.
    for (const QSettings::Format format : {QSettings::IniFormat, QSettings::NativeFormat}) {
        QSettings::setPath(format, QSettings::UserScope, folder.filePath("settings"));
    }
}

std::unique_ptr<MainWindow> showTestWindow(const QString& autosaveFolder) {
    QSettings().clear();
    auto window = std::make_unique<MainWindow>(autosaveFolder);
    window->showNormal();
    window->resize(1366, 768);
    if (!QTest::qWaitForWindowActive(window.get())) {
        qFatal("The window did not become active.");
    }
    std::set<QAbstractItemModel*> models;
    for (const QAbstractItemView* view : window->centralWidget()->findChildren<QAbstractItemView*>()) {
        if (models.insert(view->model()).second) {
            new QAbstractItemModelTester(view->model(), view->model());
        }
    }
    return window;
}

} // namespace gantry::test
