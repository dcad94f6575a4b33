#pragma once

#include "engine/io/tables/import.h"

#include <QObject>

namespace gantry {

/// One file on its way in: its cells, the mapping as the planner has it so far, and the plan that they give.
class ImportSession : public QObject {
    Q_OBJECT

public:
    /// Starts from the mapping remembered for such a file, or else from a guess. `openPlan` may be null.
    ImportSession(QString path, tables::Workbook book, const Plan* openPlan);

    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] const tables::Workbook& book() const { return book_; }
    [[nodiscard]] const tables::Mapping& mapping() const { return mapping_; }
    [[nodiscard]] const tables::Import& result() const { return result_; }
    [[nodiscard]] bool updatesPlan() const { return openPlan_ != nullptr; }
    [[nodiscard]] bool wasRemembered() const { return remembered_; }
    /// Whether Gantry wrote the workbook.
    [[nodiscard]] bool isOwnWorkbook() const { return mapping_.has(tables::Role::Plan); }

    void setRole(int sheet, tables::Role role);
    void setHeaderRow(int sheet, int row);
    void setField(int sheet, int column, tables::Field field);
    void setUnit(int sheet, int column, tables::TimeUnit unit);
    void answer(tables::Topic topic, const std::string& answer);
    /// Drops all that the planner has chosen, now or earlier.
    void guessAgain();

signals:
    /// The cells, a sheet's role or its header row are other than before. changed() follows.
    void layoutChanged();
    void changed();

private:
    void readInChosenEncoding();
    void importAgain();

    QString path_;
    tables::Workbook book_;
    const Plan* openPlan_;
    tables::Mapping mapping_;
    tables::Import result_;
    bool remembered_ = false;
};

} // namespace gantry
