// The steps on a document's undo stack.
#include "ui/document/document.h"
#include "ui/document/plan_patch.h"

namespace gantry {

class Document::EditCommand : public QUndoCommand {
public:
    EditCommand(Document& document, const QString& description, Plan edited, EditSpot spot)
        : QUndoCommand(description), document_(document), spot_(std::move(spot)), patch_(edited, *document.plan_),
          edited_(std::make_shared<const Plan>(std::move(edited))) {}

    void redo() override {
        document_.setPlan(edited_ ? std::exchange(edited_, nullptr) : patched(*document_.plan_, patch_));
    }
    void undo() override { document_.setPlan(patched(*document_.plan_, patch_)); }

    [[nodiscard]] const EditSpot& spot() const { return spot_; }

private:
    Document& document_;
    EditSpot spot_;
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
        if (along_) {
            along_->redo();
        }
    }

    void undo() override {
        changePlan();
        if (along_) {
            along_->undo();
        }
    }

private:
    void changePlan() {
        if (patch_) {
            document_.setCompiledPlan(edited_.plan ? std::exchange(edited_, {})
                                                   : PlanSnapshot{patched(*document_.plan_, *patch_)});
        }
        document_.finishChecking();
    }

    Document& document_;
    std::unique_ptr<QUndoCommand> along_;
    std::optional<PlanPatch> patch_;
    PlanSnapshot edited_; ///< Only until the command is pushed.
};

void Document::edit(const QString& description, Plan edited, const EditSpot& spot) {
    if (edited != *plan_) {
        undoStack_.push(new EditCommand(*this, description, std::move(edited), spot));
    }
}

EditSpot Document::spotOfStep(int step) const {
    const auto* command = dynamic_cast<const EditCommand*>(undoStack_.command(step));
    return command != nullptr ? command->spot() : EditSpot();
}

void Document::edit(const QString& description, SharedPlan plan, std::shared_ptr<const Problem> problem,
                    std::unique_ptr<QUndoCommand> along) {
    undoStack_.push(new JointCommand(*this, description, {std::move(plan), std::move(problem)}, std::move(along)));
}

} // namespace gantry
