#pragma once

#include "ui/plan/sheet_view.h"

#include <QLabel>
#include <QLineEdit>

class QBoxLayout;

namespace gantry {

struct SheetWords {
    const char* name; ///< Of the view, as an object.
    QString title;
    QString invitation; ///< In the empty row.
    QString emptyHint;  ///< While there is no table.
    QString note;       ///< Under the title.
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
    /// In front of the other buttons.
    void addButton(QAction* action);
    /// Puts the cursor on the cell that a problem lies in. False if this table has none.
    bool reveal(const Place& place);
    /// Puts the cursor where an edit was made. False if that was in another table.
    bool reveal(const EditSpot& spot);

private:
    SheetPane(Document& document, const SheetWords& words);
    QLayout* createHeader(const QList<QAction*>& commands);
    void followMaster(DetailSource source);
    void goToSheetRow(int row, int column);
    void showRefusal(const QString& cause);
    void startAfresh();

    SheetWords words_;
    SheetView* view_;
    QLabel* title_;
    QLineEdit* filter_;
    QLabel* refusal_;
    QBoxLayout* header_ = nullptr;
    QAction* moreColumns_ = nullptr;
    SheetPane* master_ = nullptr;
    int masterRow_ = -1;
};

} // namespace gantry
