#pragma once

#include "ui/compare/comparison_tables.h"

namespace gantry {

/// A table of a comparison, in which what is better or worse stands out.
class JudgedTableView : public TableView {
    Q_OBJECT

public:
    JudgedTableView(const QString& name, const QString& emptyHint, QWidget* parent = nullptr);

    /// Lets the user sort it by any column.
    void makeSortable();
    void setJudged(JudgedTable judged);
    /// What all rows need.
    [[nodiscard]] int wholeHeight() const;

signals:
    /// By Enter or a double click on a row that is about an operation.
    void operationChosen(int run, gantry::OperationId id);

private:
    void showRows();

    JudgedTable unsorted_;
    JudgedTable judged_;
};

} // namespace gantry
