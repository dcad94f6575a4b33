#pragma once

#include "ui/import/import_session.h"

#include <QListWidget>

namespace gantry {

/// The session's errors and then its warnings. It is hidden while there are none.
class ImportProblems : public QListWidget {
    Q_OBJECT

public:
    explicit ImportProblems(const ImportSession& session);

    /// The cell of the first error that has one.
    [[nodiscard]] std::optional<tables::CellAddress> firstFaultyCell() const;

signals:
    void cellChosen(const gantry::tables::CellAddress& cell);

private:
    void showProblems();
    void addProblem(const QString& words, const Diagnostic& problem);

    const ImportSession& session_;
    std::vector<std::optional<tables::CellAddress>> cells_; ///< One for each row.
};

} // namespace gantry
