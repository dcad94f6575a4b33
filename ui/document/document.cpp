#include "ui/document/document.h"

#include "engine/io/plan_formats.h"
#include "engine/io/zones.h"
#include "ui/common/text.h"
#include "ui/document/plan_patch.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QTimeZone>

namespace gantry {
namespace {

PlanSnapshot snapshotOf(const SharedPlan& plan) {
    Compiled compiled = plan ? compilePlan(*plan) : Compiled();
    return {plan, std::move(compiled.problem), std::move(compiled.diagnostics)};
}

bool isQuickToCheck(const Plan& plan) {
    constexpr std::size_t kMostOperations = 1500;
    std::size_t operations = 0;
    for (const PlanJob& job : plan.jobs) {
        operations += job.operations.size();
    }
    return operations <= kMostOperations;
}

bool hasPlanSuffix(const QString& path) {
    return QFileInfo(path).suffix().compare(planSuffix(), Qt::CaseInsensitive) == 0;
}

} // namespace

class Document::EditCommand : public QUndoCommand {
public:
    EditCommand(Document& document, const QString& description, Plan edited)
        : QUndoCommand(description), document_(document), patch_(edited, *document.plan_),
          edited_(std::make_shared<const Plan>(std::move(edited))) {}

    void redo() override {
        document_.setPlan(edited_ ? std::exchange(edited_, nullptr) : patched(*document_.plan_, patch_));
    }
    void undo() override { document_.setPlan(patched(*document_.plan_, patch_)); }

private:
    Document& document_;
    PlanPatch patch_;
    SharedPlan edited_; ///< Only until the command is pushed, which saves making that plan again.
};

class Document::JointCommand : public QUndoCommand {
public:
    JointCommand(Document& document, const QString& description, PlanSnapshot edited,
                 std::unique_ptr<QUndoCommand> along)
        : QUndoCommand(description), document_(document), along_(std::move(along)) {
        if (edited.plan != document.plan_ && *edited.plan != *document.plan_) {
            patch_.emplace(*edited.plan, *document.plan_);
            edited_ = std::move(edited);
        }
    }

    void redo() override {
        changePlan();
        along_->redo();
    }

    void undo() override {
        changePlan();
        along_->undo();
    }

private:
    void changePlan() {
        if (edited_.plan) {
            document_.setCompiledPlan(std::exchange(edited_, {}));
        } else if (patch_) {
            document_.plan_ = patched(*document_.plan_, *patch_);
            emit document_.changed();
        }
        document_.finishChecking();
    }

    Document& document_;
    std::unique_ptr<QUndoCommand> along_;
    std::optional<PlanPatch> patch_;
    PlanSnapshot edited_; ///< Only until the command is pushed.
};

Document::Document(QObject* parent) : QObject(parent) {
    checker_.setMaxThreadCount(1);
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::changed);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, &Document::noticeFileChange);
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, &Document::noticeFileChange);
}

Document::~Document() {
    // A stack that is destroyed clears itself, and would tell views that are half gone.
    undoStack_.disconnect();
    checker_.clear();
}

Diagnostics Document::open(const QString& path) {
    Loaded<Plan> loaded = loadPlan(path);
    if (!loaded.value) {
        return std::move(loaded.diagnostics);
    }
    replace(std::make_shared<const Plan>(std::move(*loaded.value)), path, loaded.diagnostics);
    return {};
}

void Document::create() {
    const std::string zone = QTimeZone::systemTimeZoneId().toStdString();
    const Plan plan{.unit = Unit::Minute,
                    .start = QDate::currentDate().toString(Qt::ISODate).toStdString() + "T06:00",
                    .zone = findZone(zone) ? zone : std::string()};
    replace(std::make_shared<const Plan>(plan), {});
}

void Document::adopt(Plan plan, const QString& origin, const QDateTime& madeAt) {
    replace(std::make_shared<const Plan>(std::move(plan)), origin);
    adopted_ = true;
    undoStack_.resetClean();
    if (stamp_.first > madeAt) {
        stamp_ = {};
        noticeFileChange();
    }
}

Diagnostics Document::reload() {
    Loaded<Plan> loaded = loadPlan(path_);
    if (!loaded.value) {
        return std::move(loaded.diagnostics);
    }
    setPath(path_);
    edit(tr("Reload"), std::move(*loaded.value));
    undoStack_.setClean();
    check(loaded.diagnostics);
    emit changed();
    return {};
}

Diagnostics Document::saveAs(const QString& path) {
    if (!hasPlanSuffix(path)) {
        return fileError(message("the name of a plan file must end in .%1", planSuffix().toStdString()));
    }
    Diagnostics failure = savePlan(*plan_, path);
    if (hasErrors(failure)) {
        return failure;
    }
    setPath(path);
    undoStack_.setClean();
    emit changed();
    return {};
}

void Document::close() {
    replace(nullptr, {});
}

void Document::edit(const QString& description, Plan edited) {
    if (edited != *plan_) {
        undoStack_.push(new EditCommand(*this, description, std::move(edited)));
    }
}

void Document::edit(const QString& description, SharedPlan plan, std::shared_ptr<const Problem> problem,
                    std::unique_ptr<QUndoCommand> along) {
    undoStack_.push(new JointCommand(*this, description, {std::move(plan), std::move(problem)}, std::move(along)));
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

void Document::replace(SharedPlan plan, const QString& path, const Diagnostics& readerWarnings) {
    plan_ = std::move(plan);
    snapshot_ = {};
    adopted_ = false;
    setPath(path);
    undoStack_.clear();
    emit changed();
    check(readerWarnings);
    emit replaced();
}

void Document::setPlan(SharedPlan plan) {
    plan_ = std::move(plan);
    emit changed();
    if (isQuickToCheck(*plan_)) {
        check();
    } else {
        checkInBackground();
    }
}

void Document::setCompiledPlan(PlanSnapshot compiled) {
    // The warnings of the last plan stand in until this one's are known.
    if (!hasErrors(snapshot_.diagnostics)) {
        compiled.diagnostics = std::move(snapshot_.diagnostics);
    }
    snapshot_ = std::move(compiled);
    plan_ = snapshot_.plan;
    emit changed();
    emit checked();
    checkInBackground();
}

void Document::check(const Diagnostics& readerWarnings) {
    snapshot_ = snapshotOf(plan_);
    snapshot_.diagnostics.insert(snapshot_.diagnostics.end(), readerWarnings.begin(), readerWarnings.end());
    emit checked();
}

void Document::checkInBackground() {
    checker_.clear();
    checker_.start([this, plan = plan_] {
        QMetaObject::invokeMethod(this, [this, fresh = snapshotOf(plan)]() mutable {
            if (fresh.plan != plan_) {
                return;
            }
            if (snapshot_.plan != plan_) {
                snapshot_ = std::move(fresh);
                emit checked();
            } else if (!fresh.diagnostics.empty() || !snapshot_.diagnostics.empty()) {
                snapshot_.diagnostics = std::move(fresh.diagnostics);
                emit checked();
            }
        });
    });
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
