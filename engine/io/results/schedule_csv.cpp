#include "engine/io/results/schedule_csv.h"

#include "engine/io/results/schedule_sheets.h"
#include "engine/io/text/csv_writer.h"

namespace gantry {

QByteArray writeScheduleCsv(const Plan& plan, const Problem& problem, const Schedule& schedule,
                            const Excerpt& excerpt) {
    using Kind = tables::Cell::Kind;
    tables::Sheet sheet = operationsSheet(plan, problem, schedule, excerpt);
    CsvWriter csv;
    for (tables::Row& row : sheet.rows) {
        for (tables::Cell& cell : row) {
            if (cell.kind == Kind::Number) {
                csv.number(cell.number);
            } else {
                // Spreadsheets know a date only without the T.
                csv.text((cell.kind == Kind::Date ? cell.text.replace('T', ' ') : cell.text).toStdString());
            }
        }
        csv.endRow();
    }
    return csv.finish();
}

} // namespace gantry
