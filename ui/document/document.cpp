#include "ui/document/document.h"

#include "engine/io/plan_formats.h"
#include "engine/io/runs/packing_memo.h"
#include "engine/io/zones.h"
#include "ui/common/text/text.h"
#include "ui/document/example_names.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QTimeZone>

namespace gantry {
namespace {

bool hasPlanSuffix(const QString& path) {
    return QFileInfo(path).suffix().compare(planSuffix(), Qt::CaseInsensitive) == 0;
}

} // namespace

Document::Document(QObject* parent) : QObject(parent), memo_(std::make_shared<PackingMemo>()) {
    checker_.setMaxThreadCount(1);
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::changed);
    connect(&undoStack_, &QUndoStack::indexChanged, this, &Document::contentChanged);
    connect(this, &Document::changed, this, &Document::contentChanged);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, &Document::noticeFileChange);
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, &Document::noticeFileChange);
}

Document::~Document() {
    // A stack that is destroyed clears itself, and would tell views that are half gone.
    undoStack_.disconnect();
    checker_.clear();
}

std::function<Loaded<PlanAndRuns>()> Document::reader(const QString& path) const {
    return [path, memo = memo_] { return loadPlanAndRuns(path, memo.get()); };
}

std::function<QByteArray()> Document::writer() const {
    return [saved = content(), memo = memo_] { return writePlanAndRuns(saved, memo.get()); };
}

Diagnostics Document::open(const QString& path, Loaded<PlanAndRuns> loaded) {
    if (!loaded.value) {
        return std::move(loaded.diagnostics);
    }
    if (path.startsWith(':')) {
        loaded.value->plan = std::make_shared<const Plan>(withTranslatedNames(*loaded.value->plan));
    }
    replace(std::move(*loaded.value), path, loaded.diagnostics);
    return {};
}

void Document::create() {
    const std::string zone = QTimeZone::systemTimeZoneId().toStdString();
    const Plan plan{.unit = Unit::Minute,
                    .start = QDate::currentDate().toString(Qt::ISODate).toStdString() + "T06:00",
                    .zone = findZone(zone) ? zone : std::string()};
    replace({std::make_shared<const Plan>(plan)}, {});
}

void Document::adopt(Plan plan, const QString& origin, const QDateTime& madeAt) {
    adopt(PlanAndRuns{std::make_shared<const Plan>(std::move(plan))}, origin, madeAt);
}

void Document::adopt(PlanAndRuns content, const QString& origin, const QDateTime& madeAt) {
    replace(std::move(content), origin);
    adopted_ = true;
    undoStack_.resetClean();
    if (stamp_.first > madeAt) {
        stamp_ = {};
        noticeFileChange();
    }
}

Diagnostics Document::reload(Loaded<PlanAndRuns> loaded) {
    if (!loaded.value) {
        return std::move(loaded.diagnostics);
    }
    const auto& [plan, runs] = *loaded.value;
    setPath(path_);
    std::unique_ptr<QUndoCommand> merge = keeper_ != nullptr ? keeper_->mergeRuns(runs) : nullptr;
    if (merge || *plan != *plan_) {
        edit(tr("Reload"), plan, nullptr, std::move(merge));
    }
    keeper_ != nullptr && keeper_->differsFrom(runs) ? undoStack_.resetClean() : undoStack_.setClean();
    readerWarnings_ = std::move(loaded.diagnostics);
    finishChecking();
    publish({snapshot_.plan, snapshot_.problem, planDiagnostics_});
    emit changed();
    return {};
}

Diagnostics Document::saveAs(const QString& path) {
    if (!hasPlanSuffix(path)) {
        return fileError(message("the name of a plan file must end in .%1", planSuffix().toStdString()));
    }
    Diagnostics failure = writeFile(path, writer()());
    if (hasErrors(failure)) {
        return failure;
    }
    setPath(path);
    undoStack_.setClean();
    emit changed();
    return {};
}

void Document::close() {
    replace({}, {});
}

void Document::markRunsChanged() {
    undoStack_.resetClean();
    emit contentChanged();
}

void Document::setRunWarnings(Diagnostics warnings) {
    if (!warnings.empty() || !runWarnings_.empty()) {
        runWarnings_ = std::move(warnings);
        publish({snapshot_.plan, snapshot_.problem, planDiagnostics_});
    }
}

PlanAndRuns Document::content() const {
    return {plan_, keeper_ != nullptr ? keeper_->savedRuns() : SavedRuns()};
}

void Document::finishChecking() {
    if (snapshot_.plan != plan_) {
        check();
    }
}

bool Document::isExample() const {
    return path_.startsWith(':');
}

bool Document::canSaveInPlace() const {
    return !isExample() && hasPlanSuffix(path_);
}

bool Document::canReload() const {
    return canSaveInPlace() || (!adopted_ && !path_.isEmpty() && !isExample());
}

bool Document::isChangedOnDisk() const {
    return canSaveInPlace() && QFileInfo::exists(path_) && stampOnDisk() != stamp_;
}

QString Document::title() const {
    if (isOpen() && !plan_->name.empty()) {
        return toText(plan_->name);
    }
    return path_.isEmpty() ? tr("New plan") : QFileInfo(path_).fileName();
}

QString Document::suggestedName() const {
    static const QRegularExpression notInFileNames(R"([<>:"/\\|?*])");
    return path_.isEmpty() ? title().replace(notInFileNames, "-") : QFileInfo(path_).completeBaseName();
}

void Document::replace(PlanAndRuns content, const QString& path, const Diagnostics& readerWarnings) {
    plan_ = std::move(content.plan);
    snapshot_ = {};
    readerWarnings_ = readerWarnings;
    runWarnings_.clear();
    adopted_ = false;
    setPath(path);
    undoStack_.clear();
    emit changed();
    check();
    if (keeper_ != nullptr) {
        keeper_->replaceRuns(std::move(content.runs));
    }
    emit replaced();
}

void Document::setPath(const QString& path) {
    path_ = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    stamp_ = stampOnDisk();
    announcedStamp_ = {};
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.empty()) {
        watcher_.removePaths(watched);
    }
    if (canSaveInPlace()) {
        // The folder too, because a file that is replaced drops out of the watch.
        watcher_.addPaths({path_, QFileInfo(path_).path()});
    }
}

void Document::noticeFileChange() {
    if (isChangedOnDisk() && announcedStamp_ != stampOnDisk()) {
        announcedStamp_ = stampOnDisk();
        emit changedOnDisk();
    }
}

Document::FileStamp Document::stampOnDisk() const {
    const QFileInfo file(path_);
    return {file.lastModified(), file.size()};
}

QString planSuffix() {
    return planFormats().front().suffixes.front();
}

} // namespace gantry
