#pragma once

class QTableView;

namespace gantry {

/// Makes a table look and act as a list of rows, of which one is selected at a time.
void showAsRows(QTableView& table);

} // namespace gantry
