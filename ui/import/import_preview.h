#pragma once

#include "ui/import/import_session.h"

#include <QTabWidget>

namespace gantry {

class TableView;

/// The plan that the import would give, table by table, and for an update what it would change.
class ImportPreview : public QTabWidget {
    Q_OBJECT

public:
    explicit ImportPreview(const ImportSession& session);

    /// "WO-1, operation 10, takes 30 min on Saw for 20 pieces", by which a wrong unit is easy to spot.
    static QString exampleOf(const Plan& plan);

private:
    void showResult();
    void showChanges();

    const ImportSession& session_;
    std::map<tables::Role, TableView*> views_;
    TableView* changes_ = nullptr;
};

} // namespace gantry
