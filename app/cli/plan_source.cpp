#include "app/cli/plan_source.h"

#include "app/cli/console.h"
#include "app/cli/spreadsheet_import.h"
#include "engine/io/import/import.h"
#include "engine/io/plan_formats.h"
#include "engine/io/write_guard.h"
#include "engine/io/zones.h"

#include <QFileInfo>

namespace gantry::cli {
namespace {

std::optional<Plan> readSource(const PlanSource& source) {
    const QString path = QString::fromStdString(source.path);
    const std::optional<QByteArray> content = told(readFile(path), source.path);
    if (!content) {
        return std::nullopt;
    }
    if (holdsTables(*content, QFileInfo(path).suffix().toLower())) {
        if (source.into.empty()) {
            return importSpreadsheet(source, *content, nullptr);
        }
        const std::optional<Plan> base = readSource({source.into});
        return base ? importSpreadsheet(source, *content, &*base) : std::nullopt;
    }
    if (source.hasSpreadsheetFlags()) {
        tellError(message("this is not a .csv, .tsv or .xlsx file, so the flags for spreadsheets do not apply"),
                  source.path);
        return std::nullopt;
    }
    return told(readNamedPlan(*content, path), source.path);
}

} // namespace

std::optional<SheetChoice> SheetChoice::parse(const QString& text) {
    const QStringList value = text.section('=', -1).split(':');
    const auto kind = std::ranges::find(tables::allRoles(), value[0].toStdString(), &tables::RoleInfo::key);
    const int row = value.value(1).toInt();
    if (!text.contains('=') || kind == tables::allRoles().end() || (value.size() > 1 && row < 1)) {
        return std::nullopt;
    }
    return SheetChoice{text.section('=', 0, -2), kind->role, row > 0 ? std::optional(row - 1) : std::nullopt};
}

std::optional<ColumnChoice> ColumnChoice::parse(const QString& text) {
    const QString name = text.section('=', 0, -2);
    const QStringList value = text.section('=', -1).split(':');
    const auto field = std::ranges::find(tables::allFields(), value[0].toStdString(), &tables::FieldInfo::key);
    const tables::TimeUnit unit = tables::timeUnitOf(value.value(1));
    if (name.isEmpty() || field == tables::allFields().end() ||
        (value.size() > 1 && unit == tables::TimeUnit::Unstated)) {
        return std::nullopt;
    }
    const qsizetype mark = name.indexOf('!');
    return ColumnChoice{mark < 0 ? QString() : name.left(mark), name.mid(mark + 1), {field->field, unit}};
}

bool PlanSource::hasSpreadsheetFlags() const {
    return !with.empty() || !into.empty() || headerRow || !sheets.empty() || !columns.empty() || !answers.empty();
}

std::optional<OpenPlan> openPlan(const PlanSource& source) {
    std::optional<Plan> plan = readSource(source);
    if (!plan) {
        return std::nullopt;
    }
    const Compiled compiled = compilePlan(*plan);
    if (!tell(compiled.diagnostics, source.path)) {
        return std::nullopt;
    }
    return OpenPlan{std::move(*plan), compiled.problem};
}

bool mayWrite(const std::string& path, const PlanSource& plan) {
    const QFileInfo output(QString::fromStdString(path));
    const auto isFile = [&](const std::string& input) { return output == QFileInfo(QString::fromStdString(input)); };
    const auto refuse = [&](const Message& cause) { return tell(fileError(cause), path); };
    if (path.empty()) {
        return true;
    }
    if (output.isDir()) {
        return refuse(message("this is a folder, not a file"));
    }
    if (output.exists() && (isFile(plan.path) || isFile(plan.into) || std::ranges::any_of(plan.with, isFile))) {
        return refuse(message("the result would overwrite the plan"));
    }
    if (!tell(checkReplaceable(output.filePath()), path)) {
        return false;
    }
    return (output.exists() ? output : QFileInfo(output.absolutePath())).isWritable() ||
           refuse(message("it cannot be written: it is read-only, or its folder is read-only or missing"));
}

} // namespace gantry::cli
