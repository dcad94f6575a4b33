#pragma once

#include "engine/io/import/import.h"
#include "engine/io/workbook/cell_address.h"

#include <QObject>

#include <functional>
#include <memory>

class QWidget;

namespace gantry {

/// One file on its way in: its cells, the mapping as the planner has it so far, and the plan that they give. The work
/// is done on another thread, behind a dialog if it takes long; a change that is cancelled there is not made.
class ImportSession : public QObject {
    Q_OBJECT

public:
    /// `openPlan` may be null. There is nothing to ask the session until read() has succeeded.
    ImportSession(QString path, const Plan* openPlan);

    /// Starts from the mapping remembered for such a file, or else from a guess. Later calls drop the corrections, and
    /// keep what was chosen if the headers are the same. Tells the user if the file cannot be read.
    bool read();
    /// The parent of the dialogs that the session shows.
    void setWindow(QWidget* window) { window_ = window; }

    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] const tables::Workbook& book() const { return *state_.book; }
    [[nodiscard]] const tables::Mapping& mapping() const { return state_.mapping; }
    [[nodiscard]] const tables::Import& result() const { return state_.outcome->result; }
    /// The resulting plan as sheets.
    [[nodiscard]] const tables::Workbook& preview() const { return state_.outcome->preview; }
    /// What is wrong with the resulting plan. It does not stand in the way, since the plan's tables can mend it.
    [[nodiscard]] const Diagnostics& problemsOfPlan() const { return state_.outcome->problemsOfPlan; }
    [[nodiscard]] bool updatesPlan() const { return openPlan_ != nullptr; }
    [[nodiscard]] bool wasRemembered() const { return state_.remembered; }
    [[nodiscard]] bool hasCorrections() const { return state_.corrected; }
    [[nodiscard]] bool isOwnWorkbook() const { return state_.isOwnWorkbook(); }

    void setRole(int sheet, tables::Role role);
    void setHeaderRow(int sheet, int row);
    void setField(int sheet, int column, tables::Field field);
    void setUnit(int sheet, int column, tables::TimeUnit unit);
    void answer(tables::Topic topic, const std::string& answer);
    /// For this import only; the file stays as it is.
    void correct(const tables::CellAddress& cell, const QString& text);
    /// Drops all that the planner has chosen, now or earlier.
    void guessAgain();

signals:
    /// The sheets, a sheet's role or its header row are other than before. changed() follows.
    void layoutChanged();
    void changed();

private:
    struct Outcome {
        tables::Import result;
        tables::Workbook preview;
        Diagnostics problemsOfPlan;
    };

    /// Cheap to copy, so that the other thread can have its own.
    struct State {
        std::shared_ptr<const tables::Workbook> book;
        tables::Mapping mapping;
        bool remembered = false;
        bool corrected = false;
        Diagnostics unreadable;
        std::shared_ptr<const Outcome> outcome;

        [[nodiscard]] bool isOwnWorkbook() const { return mapping.has(tables::Role::Plan); }
        void read(const QString& path);
        void readInChosenEncoding(const QString& path);
        void workOut(const QString& path, const Plan* openPlan);
    };

    enum class Layout { Stays, Changes };

    bool change(Layout layout, std::function<void(State&)> edit);

    QString path_;
    std::shared_ptr<const Plan> openPlan_;
    QWidget* window_ = nullptr;
    State state_;
};

} // namespace gantry
