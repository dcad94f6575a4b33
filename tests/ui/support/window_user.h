#pragma once

#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/test_window.h"
#include "tests/ui/support/user.h"

namespace gantry::test {

/// The base of tests that work in the whole window, with keys that go wherever the focus is.
class WindowUser : public QObject {
protected:
    WindowUser() { isolateFromUser(folder); }

    static QWidget* keyboardOwner();
    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// With \t for Tab and \n for Enter.
    static void type(const QByteArray& keys);
    static void paste(const QString& text);

    [[nodiscard]] const Plan& plan() const { return *window->document().plan(); }
    [[nodiscard]] QTableView& table(const char* name) const { return child<QTableView>(*window, name); }
    /// The cells of one column, with commas between them.
    [[nodiscard]] QString column(const char* name, int position) const;
    /// The headings of a table, with commas between them.
    [[nodiscard]] QString titles(const char* name) const;
    [[nodiscard]] int columnOf(const char* name, const QString& title) const;
    /// Why an entry was refused.
    [[nodiscard]] QString alarm() const;

    /// Returns the path of its file.
    QString openPlan(const QByteArray& content = markupPlan());
    /// Without a window manager, nothing gives the focus back after a menu or a dialog.
    void activate() const;
    /// Quits, and starts again with the settings that are left.
    void restart();
    void showPage(const QString& words) const;
    /// Of the Plan page.
    void showTab(const QString& words) const;
    void clickCell(const char* name, int row, int position, Qt::KeyboardModifiers modifiers = {}) const;
    void typeAt(const char* name, int row, int position, const QByteArray& keys) const;
    void typeUnder(const char* name, int row, const QString& title, const QByteArray& keys) const;
    /// A button above that table.
    void clickInPane(const char* name, const QString& words) const;
    void fillIn(const char* name, const QString& text) const;
    /// Presses that button of the next question, whose text is then in `asked`.
    void answer(const QString& words);
    /// Clicks Optimise or Improve, and waits for a run of a second.
    void runBriefly(const QString& words = "Optimise") const;

    QTemporaryDir folder;
    std::unique_ptr<MainWindow> window;
    QString asked;
};

} // namespace gantry::test
