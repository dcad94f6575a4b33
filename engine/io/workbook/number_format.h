#pragma once

#include "engine/io/workbook/workbook.h"

namespace gantry::tables {

/// Excel stores dates, durations and ids such as 0010 as numbers. Only a cell's format tells them apart.
class NumberFormat {
public:
    NumberFormat() = default;
    /// From a code such as "yyyy-mm-dd" or "[h]:mm".
    explicit NumberFormat(const QString& code);
    static NumberFormat builtIn(int id);

    /// Workbooks from old Macs count their days from 1904.
    [[nodiscard]] Cell cellOf(double value, bool from1904) const;

private:
    bool showsDate_ = false;
    bool showsTime_ = false;
    int leastDigits_ = 0;
};

/// The number that Excel stores for a date cell.
double dayNumberOf(const Cell& date);

} // namespace gantry::tables
