#pragma once

#include "engine/io/runs/saved_runs.h"
#include "engine/model/diagnostic.h"
#include "engine/model/plan.h"
#include "engine/model/problem.h"

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QThreadPool>
#include <QUndoStack>

#include <functional>
#include <memory>

namespace gantry {

/// One state of a plan, with what compiling it gave. It is never changed, so runs and views can keep it.
struct PlanSnapshot {
    SharedPlan plan;
    std::shared_ptr<const Problem> problem; ///< Null while the plan has errors.
    Diagnostics diagnostics;
};

/// Where in the plan's tables an edit was made, for undo and redo to show.
struct EditSpot {
    QString table;  ///< Or the name of a field outside the tables. Empty for an edit that was made elsewhere.
    int owner = -1; ///< The row of the master table that the table belongs to.
    int row = 0;
    QString column; ///< Its title, since columns come and go.
};

/// Holds the runs that are saved with a document's plan.
class RunKeeper {
public:
    virtual ~RunKeeper() = default;

    /// Cheap, since it shares their plans and schedules.
    [[nodiscard]] virtual SavedRuns savedRuns() const = 0;
    virtual void replaceRuns(SavedRuns saved) = 0;
    /// The step that brings in what the file has and the keeper lacks, and takes nothing away. Null if there is none.
    [[nodiscard]] virtual std::unique_ptr<QUndoCommand> mergeRuns(const SavedRuns& saved) = 0;
    /// Whether saving would add to these runs, or change them.
    [[nodiscard]] virtual bool differsFrom(const SavedRuns& saved) const = 0;
};

/// The open plan, its history and its file. The plan changes only by one value replacing another.
/// Functions that return diagnostics return what went wrong, and then have changed nothing.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    /// A plan that can be read is opened even if it breaks rules; its snapshot lists them.
    [[nodiscard]] Diagnostics open(const QString& path) { return open(path, reader(path)()); }
    [[nodiscard]] Diagnostics open(const QString& path, Loaded<PlanAndRuns> loaded);
    /// Opens an empty plan in minutes, which starts this morning in the computer's zone.
    void create();
    /// Opens a plan that is saved nowhere yet. It was made from the file `origin`, as that was at `madeAt`.
    void adopt(Plan plan, const QString& origin, const QDateTime& madeAt);
    void adopt(PlanAndRuns content, const QString& origin, const QDateTime& madeAt);
    /// One step on the undo stack, so that it loses no edits. Runs that the file lacks are kept.
    [[nodiscard]] Diagnostics reload() { return reload(reader(path_)()); }
    [[nodiscard]] Diagnostics reload(Loaded<PlanAndRuns> loaded);
    /// Only in Gantry's own format, since the others would lose part of the plan.
    [[nodiscard]] Diagnostics saveAs(const QString& path);
    void close();
    /// The slow part of opening or reloading, as work for any thread.
    [[nodiscard]] std::function<Loaded<PlanAndRuns>()> reader(const QString& path) const;
    /// The slow part of saving, likewise. It gives the content of the file, and saveAs() reuses the runs that it
    /// packed.
    [[nodiscard]] std::function<QByteArray()> writer() const;

    /// Makes `edited` the plan, as one step on the undo stack. Does nothing if it equals the plan.
    void edit(const QString& description, Plan edited, const EditSpot& spot = {});
    /// One step that makes `plan` the plan, if it is another, and does `along` too. `problem` is compiled from `plan`.
    /// In both directions `along` comes second, and finds snapshot() up to date. Both it and `problem` may be null.
    void edit(const QString& description, SharedPlan plan, std::shared_ptr<const Problem> problem,
              std::unique_ptr<QUndoCommand> along);
    [[nodiscard]] QUndoStack& undoStack() { return undoStack_; }
    /// Of the step at that position on the undo stack.
    [[nodiscard]] EditSpot spotOfStep(int step) const;
    [[nodiscard]] bool isModified() const { return isOpen() && !undoStack_.isClean(); }

    /// Null for none. A document without a keeper drops the runs of the files that it opens.
    void setRunKeeper(RunKeeper* keeper) { keeper_ = keeper; }
    /// For a change that is not on the undo stack. The document stays modified until it is saved.
    void markRunsChanged();
    /// They are listed with the plan's diagnostics.
    void setRunWarnings(Diagnostics warnings);
    /// What saving would write.
    [[nodiscard]] PlanAndRuns content() const;

    [[nodiscard]] bool isOpen() const { return plan_ != nullptr; }
    [[nodiscard]] const SharedPlan& plan() const { return plan_; }
    /// The state that was checked last. A large plan is checked on another thread, so this may lag behind plan().
    [[nodiscard]] const PlanSnapshot& snapshot() const { return snapshot_; }
    /// Brings snapshot() up to date at once.
    void finishChecking();

    /// Empty for a plan that was made from nothing and not saved yet.
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] bool isExample() const;
    /// False for bundled examples and for files in other formats, which are never overwritten.
    [[nodiscard]] bool canSaveInPlace() const;
    /// False too for a plan that was imported, since that takes the planner's answers.
    [[nodiscard]] bool canReload() const;
    /// Whether another program has written the file since it was opened or saved.
    [[nodiscard]] bool isChangedOnDisk() const;
    /// The plan's name, or else its file's.
    [[nodiscard]] QString title() const;
    /// For files that are made from it, without a suffix.
    [[nodiscard]] QString suggestedName() const;

signals:
    /// Another plan, or none, has taken the place of the last one. changed() and checked() come first.
    void replaced();
    /// Of the plan, its path, or whether it is modified.
    void changed();
    void checked();
    /// There is something new to save, although the plan may be the same.
    void contentChanged();
    void changedOnDisk();

private:
    class EditCommand;
    class JointCommand;
    /// When a file was written, and its size.
    using FileStamp = std::pair<QDateTime, qint64>;

    void replace(PlanAndRuns content, const QString& path, const Diagnostics& readerWarnings = {});
    void setPlan(SharedPlan plan);
    void setCompiledPlan(PlanSnapshot compiled);
    void check();
    void publish(PlanSnapshot compiled);
    void checkInBackground();
    void setPath(const QString& path);
    void noticeFileChange();
    [[nodiscard]] FileStamp stampOnDisk() const;

    SharedPlan plan_;
    PlanSnapshot snapshot_;
    Diagnostics planDiagnostics_; ///< Those of the snapshot that compiling gave.
    Diagnostics readerWarnings_;  ///< Until the plan is edited.
    Diagnostics runWarnings_;
    RunKeeper* keeper_ = nullptr;
    std::shared_ptr<PackingMemo> memo_;
    QUndoStack undoStack_;
    QString path_;
    bool adopted_ = false;
    FileStamp stamp_;
    FileStamp announcedStamp_;
    QFileSystemWatcher watcher_;
    QThreadPool checker_;
};

/// That of Gantry's own format, without the dot.
QString planSuffix();

} // namespace gantry
