#include "engine/io/plan_formats.h"

#include "engine/io/export/export.h"
#include "engine/io/import/import.h"
#include "engine/io/json/json_outline.h"
#include "engine/io/plan/benchmark_file.h"
#include "engine/io/plan/plan_file.h"
#include "engine/io/text/text_encoding.h"

#include <QFileInfo>

namespace gantry {

std::span<const PlanFormat> planFormats() {
    static const std::vector<PlanFormat> formats{
        {QT_TRANSLATE_NOOP("Engine", "Gantry plans"),
         {"gantry"},
         [](const Plan& plan) {
             return Loaded<QByteArray>{writePlanFile(plan), {}};
         }},
        {QT_TRANSLATE_NOOP("Engine", "Excel workbooks"), {"xlsx"}, tables::writePlanWorkbook},
        {QT_TRANSLATE_NOOP("Engine", "CSV tables"), {"csv"}, tables::writePlanCsv},
        {QT_TRANSLATE_NOOP("Engine", "Tab-separated tables"), {"tsv"}},
        {QT_TRANSLATE_NOOP("Engine", "Flexible job shop benchmarks"), {"fjs"}, writeFjs},
        {QT_TRANSLATE_NOOP("Engine", "Job shop benchmarks"), {"jsp", "txt"}},
    };
    return formats;
}

bool holdsTables(const QByteArray& content, const QString& suffix) {
    if (tables::isBinaryWorkbook(content)) {
        return true;
    }
    const QByteArray text = toUtf8(content.left(1 << 16));
    if (beginsAsJson(text) || suffix == "gantry") {
        return false;
    }
    return suffix == "csv" || suffix == "tsv" || suffix == "xlsx" ||
           (!looksLikeBenchmark(text) && tables::hasKnownHeaders(content));
}

Loaded<Plan> readPlan(const QByteArray& content, const QString& suffix) {
    if (holdsTables(content, suffix)) {
        return tables::readTables(content);
    }
    const QByteArray text = toUtf8(content);
    if (QByteArrayView(text).trimmed().isEmpty()) {
        return {{}, fileError(message("the file is empty"))};
    }
    if (!beginsAsJson(text) && looksLikeBenchmark(text)) {
        return readBenchmark(text, suffix);
    }
    if (beginsAsJson(text) || suffix == "gantry") {
        return readPlanFile(text);
    }
    return {{},
            fileError(message("this is neither a Gantry plan nor a benchmark file, nor a table with known headers"))};
}

Loaded<Plan> loadPlan(const QString& path) {
    Loaded<QByteArray> content = readFile(path);
    if (!content.value) {
        return {{}, std::move(content.diagnostics)};
    }
    return readNamedPlan(*content.value, path);
}

Loaded<Plan> readNamedPlan(const QByteArray& content, const QString& path) {
    const QFileInfo file(path);
    Loaded<Plan> plan = readPlan(content, file.suffix().toLower());
    if (plan.value && plan.value->name.empty() && !QStringList{"gantry", "xlsx"}.contains(file.suffix().toLower())) {
        plan.value->name = file.completeBaseName().toStdString();
    }
    return plan;
}

Diagnostics savePlan(const Plan& plan, const QString& path) {
    std::vector<std::string> writable;
    for (const PlanFormat& format : planFormats()) {
        if (format.write == nullptr) {
            continue;
        }
        if (format.suffixes.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive)) {
            const Loaded<QByteArray> content = format.write(plan);
            const Diagnostics failure = content.value ? writeFile(path, *content.value) : Diagnostics();
            return failure.empty() ? content.diagnostics : failure;
        }
        writable.push_back("." + format.suffixes.front().toStdString());
    }
    return fileError(message("a plan's file name must end in one of %1", listText(writable)));
}

} // namespace gantry
