#pragma once

#include "ui/plan/sheet_view.h"

#include <QLabel>
#include <QLineEdit>

namespace gantry {

struct SheetWords {
    const char* name; ///< Of the view, as an object.
    QString title;
    QString invitation; ///< In the empty row.
    QString emptyHint;  ///< While there is no table.
};

/// A sheet under its title and buttons, with a line that says why an entry was refused.
class SheetPane : public QWidget {
    Q_OBJECT

public:
    using DetailSource = Sheet (*)(const SharedPlan&, int masterRow);

    /// For one of the plan's own tables.
    SheetPane(Document& document, const SheetWords& words, SheetSource source);
    /// For a table that belongs to the current row of `master`. Its title has a place for that row's id.
    SheetPane(Document& document, const SheetWords& words, SheetPane& master, DetailSource source);

    [[nodiscard]] SheetView& view() const { return *view_; }
    void setTitle(const QString& title);
    /// Puts the cursor on the cell that a problem lies in. False if this table has none.
    bool reveal(const Place& place);

private:
    SheetPane(Document& document, const SheetWords& words);
    void followMaster(const SheetView& master, DetailSource source);
    void showRefusal(const QString& cause);
    void startAfresh();

    SheetWords words_;
    SheetView* view_;
    QLabel* title_;
    QLineEdit* filter_;
    QLabel* refusal_;
    int masterRow_ = -1;
};

/// A label for what is wrong. It is hidden while it has nothing to say.
QLabel* alarmLabel();
void showAlarm(QLabel& label, const QString& text);

} // namespace gantry
