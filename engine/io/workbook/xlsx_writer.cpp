#include "engine/io/text/plain_numbers.h"
#include "engine/io/workbook/number_format.h"
#include "engine/io/workbook/workbook.h"

#include <QTemporaryDir>
#include <xlsxwriter.h>

namespace gantry::tables {
namespace {

class SheetWriter {
public:
    explicit SheetWriter(lxw_workbook* file)
        : file_(file), header_(workbook_add_format(file)), text_(workbook_add_format(file)),
          date_(workbook_add_format(file)) {
        format_set_bold(header_);
        format_set_bg_color(header_, 0xE4EAF2);
        format_set_num_format(text_, "@");
        format_set_num_format(date_, "yyyy-mm-dd hh:mm");
    }

    Diagnostics write(const Sheet& sheet) {
        lxw_worksheet* page = workbook_add_worksheet(file_, sheet.name.toUtf8().constData());
        if (page == nullptr) {
            return fileError(message("the sheet %1 cannot be written", sheet.name.toStdString()));
        }
        worksheet_freeze_panes(page, 1, 0);
        worksheet_repeat_rows(page, 0, 0);
        worksheet_set_landscape(page);
        worksheet_fit_to_pages(page, 1, 0);
        if (sheet.filterable) {
            worksheet_autofilter(page, 0, 0, sheet.rowCount() - 1, sheet.columnCount() - 1);
        }
        for (int column = 0; column < sheet.columnCount(); ++column) {
            const bool holdsText = std::ranges::count(sheet.textColumns, column) > 0;
            worksheet_set_column(page, column, column, widthOf(sheet, column), holdsText ? text_ : nullptr);
        }
        for (int row = 0; row < sheet.rowCount(); ++row) {
            for (int column = 0; column < std::ssize(sheet.rows[row]); ++column) {
                if (const lxw_error error = writeCell(page, row, column, sheet.at(row, column))) {
                    return {{{.words = message("sheet %1, row %2", sheet.name.toStdString(), row + 1)},
                             message("it does not fit a workbook: %1", lxw_strerror(error))}};
                }
            }
        }
        return {};
    }

private:
    static double widthOf(const Sheet& sheet, int column) {
        qsizetype longest = 10;
        for (int row = 0; row < sheet.rowCount(); ++row) {
            longest = std::max(longest, sheet.at(row, column).text.size());
        }
        return static_cast<double>(std::min<qsizetype>(longest, 40) + 3);
    }

    lxw_error writeCell(lxw_worksheet* page, int row, int column, const Cell& cell) const {
        if (cell.empty()) {
            return LXW_NO_ERROR;
        }
        if (cell.kind == Cell::Kind::Number) {
            return worksheet_write_number(page, row, column, cell.number, nullptr);
        }
        if (cell.kind == Cell::Kind::Date) {
            return worksheet_write_number(page, row, column, dayNumberOf(cell), date_);
        }
        return worksheet_write_string(page, row, column, cell.text.toUtf8().constData(), row == 0 ? header_ : nullptr);
    }

    lxw_workbook* file_;
    lxw_format* header_;
    lxw_format* text_;
    lxw_format* date_;
};

} // namespace

Loaded<QByteArray> writeXlsx(const Workbook& book) {
    const PlainNumbers plainNumbers;
    // The library writes only to a file, and not atomically.
    const QTemporaryDir scratch;
    const QString path = scratch.isValid() ? scratch.filePath("plan.xlsx") : QString();
    lxw_workbook* file = scratch.isValid() ? workbook_new(path.toUtf8().constData()) : nullptr;
    if (file == nullptr) {
        return {{}, fileError(message("no temporary folder can be made: %1", scratch.errorString().toStdString()))};
    }
    SheetWriter writer(file);
    Diagnostics failure;
    for (auto sheet = book.sheets.begin(); sheet != book.sheets.end() && failure.empty(); ++sheet) {
        failure = writer.write(*sheet);
    }
    if (const lxw_error error = workbook_close(file); error != LXW_NO_ERROR && failure.empty()) {
        failure = fileError(message("it cannot be written: %1", lxw_strerror(error)));
    }
    return failure.empty() ? readFile(path) : Loaded<QByteArray>{{}, failure};
}

} // namespace gantry::tables
