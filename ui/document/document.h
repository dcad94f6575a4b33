#pragma once

#include "engine/model/diagnostic.h"
#include "engine/model/plan.h"
#include "engine/model/problem.h"

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QThreadPool>
#include <QUndoStack>

#include <memory>

namespace gantry {

using SharedPlan = std::shared_ptr<const Plan>;

/// One state of a plan, with what compiling it gave. It is never changed, so runs and views can keep it.
struct PlanSnapshot {
    SharedPlan plan;
    std::shared_ptr<const Problem> problem; ///< Null while the plan has errors.
    Diagnostics diagnostics;
};

/// The open plan, its history and its file. The plan changes only by one value replacing another.
/// Functions that return diagnostics return what went wrong, and then have changed nothing.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    /// A plan that can be read is opened even if it breaks rules; its snapshot lists them.
    [[nodiscard]] Diagnostics open(const QString& path);
    /// Opens an empty plan in minutes, which starts this morning in the computer's zone.
    void create();
    /// Opens a plan that is saved nowhere yet. It was made from the file `origin`, as that was at `madeAt`.
    void adopt(Plan plan, const QString& origin, const QDateTime& madeAt);
    /// One step on the undo stack, so that it loses no edits.
    [[nodiscard]] Diagnostics reload();
    /// Only in Gantry's own format, since the others would lose part of the plan.
    [[nodiscard]] Diagnostics saveAs(const QString& path);
    void close();

    /// Makes `edited` the plan, as one step on the undo stack. Does nothing if it equals the plan.
    void edit(const QString& description, Plan edited);
    /// One step that makes `plan` the plan, if it is another, and does `along` too. `problem` is compiled from `plan`.
    /// In both directions `along` comes second, and finds snapshot() up to date.
    void edit(const QString& description, SharedPlan plan, std::shared_ptr<const Problem> problem,
              std::unique_ptr<QUndoCommand> along);
    [[nodiscard]] QUndoStack& undoStack() { return undoStack_; }
    [[nodiscard]] bool isModified() const { return isOpen() && !undoStack_.isClean(); }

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
    void changedOnDisk();

private:
    class EditCommand;
    class JointCommand;
    /// When a file was written, and its size.
    using FileStamp = std::pair<QDateTime, qint64>;

    void replace(SharedPlan plan, const QString& path, const Diagnostics& readerWarnings = {});
    void setPlan(SharedPlan plan);
    void setCompiledPlan(PlanSnapshot compiled);
    void check(const Diagnostics& readerWarnings = {});
    void checkInBackground();
    void setPath(const QString& path);
    void noticeFileChange();
    [[nodiscard]] FileStamp stampOnDisk() const;

    SharedPlan plan_;
    PlanSnapshot snapshot_;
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
