#include "ui/document/document.h"

#include "engine/io/plan_formats.h"
#include "engine/io/zones.h"
#include "ui/common/text.h"

#include <QFileInfo>

namespace gantry {
namespace {

PlanSnapshot snapshotOf(Plan plan, Diagnostics readerWarnings) {
    Compiled compiled = compilePlan(plan);
    compiled.diagnostics.insert(compiled.diagnostics.end(), readerWarnings.begin(), readerWarnings.end());
    return {std::make_shared<const Plan>(std::move(plan)), std::move(compiled.problem),
            std::move(compiled.diagnostics)};
}

bool hasPlanSuffix(const QString& path) {
    return QFileInfo(path).suffix().compare(planSuffix(), Qt::CaseInsensitive) == 0;
}

} // namespace

Diagnostics Document::open(const QString& path) {
    Diagnostics failure = load(path);
    if (failure.empty()) {
        emit replaced();
    }
    return failure;
}

Diagnostics Document::reload() {
    return load(path_);
}

Diagnostics Document::load(const QString& path) {
    Loaded<Plan> loaded = loadPlan(path);
    if (!loaded.value) {
        return std::move(loaded.diagnostics);
    }
    PlanSnapshot fresh = snapshotOf(std::move(*loaded.value), std::move(loaded.diagnostics));
    if (isOpen() && *fresh.plan == *snapshot_.plan) {
        // Runs tell by the plan's address whether it has changed since they were made.
        fresh.plan = snapshot_.plan;
    }
    snapshot_ = std::move(fresh);
    path_ = QFileInfo(path).absoluteFilePath();
    emit changed();
    return {};
}

Diagnostics Document::saveAs(const QString& path) {
    if (!hasPlanSuffix(path)) {
        return fileError(message("the name of a plan file must end in .%1", planSuffix().toStdString()));
    }
    Diagnostics failure = savePlan(*snapshot_.plan, path);
    if (hasErrors(failure)) {
        return failure;
    }
    path_ = QFileInfo(path).absoluteFilePath();
    emit changed();
    return {};
}

void Document::close() {
    snapshot_ = {};
    path_.clear();
    emit changed();
    emit replaced();
}

bool Document::isExample() const {
    return path_.startsWith(':');
}

bool Document::canSaveInPlace() const {
    return !isExample() && hasPlanSuffix(path_);
}

QString Document::title() const {
    return isOpen() && !snapshot_.plan->name.empty() ? toText(snapshot_.plan->name) : QFileInfo(path_).fileName();
}

QString planSuffix() {
    return planFormats().front().suffixes.front();
}

} // namespace gantry
