// The runs on their way to and from the document's file.
#include "ui/common/text/text.h"
#include "ui/runs/run_steps.h"

#include <QRegularExpression>

namespace gantry {
namespace {

/// The 12 of "Run 12"; 0 for any other name.
int numberInName(const QString& name) {
    static const QRegularExpression digits("[0-9]{1,6}");
    const int number = digits.match(name).captured().toInt();
    return name == RunList::tr("Run %1").arg(number) ? number : 0;
}

bool hasSameWork(const RunRecord& run, const SavedRun& saved) {
    const auto whole = [](const SharedSchedule& schedule) -> const Schedule& { return *schedule; };
    return std::ranges::equal(run.result.schedules, saved.result.schedules, {}, whole, whole) &&
           *run.input.plan == *saved.plan;
}

bool hasSameEntries(const SavedRuns& one, const SavedRuns& other) {
    return std::ranges::equal(one.unfit, other.unfit, {}, &UnfitRun::entry, &UnfitRun::entry);
}

} // namespace

SavedRuns RunList::savedRuns() const {
    SavedRuns saved = unfit_;
    saved.current = currentRow();
    for (const auto& run : runs_) {
        saved.runs.push_back({run->name.toStdString(), run->made, run->input.plan, run->input.problem, run->result,
                              run->chosen, run->byHand, run->startedFrom.toStdString(), run->extra});
    }
    return saved;
}

RunRecord RunList::recordOf(SavedRun saved) {
    const PlanSnapshot& open = document_.snapshot();
    RunRecord run{.name = toText(saved.name),
                  .input = {saved.plan, saved.plan == open.plan ? open.problem : saved.problem},
                  .result = std::move(saved.result),
                  .chosen = saved.chosen,
                  .id = ++lastId_,
                  .byHand = saved.byHand,
                  .startedFrom = toText(saved.startedFrom),
                  .made = saved.made,
                  .extra = std::move(saved.extra)};
    lastMade_ = lastMade_.isValid() ? std::max(lastMade_, run.made) : run.made;
    lastNumber_ = std::max(lastNumber_, numberInName(run.name));
    return run;
}

void RunList::replaceRuns(SavedRuns saved) {
    optimiser_.abandon();
    beginResetModel();
    runs_.clear();
    lastNumber_ = 0;
    lastMade_ = {};
    // The oldest first, so that ids, and the colours that follow them, run as they did when the runs were made.
    for (; !saved.runs.empty(); saved.runs.pop_back()) {
        runs_.insert(runs_.begin(), std::make_unique<RunRecord>(recordOf(std::move(saved.runs.back()))));
    }
    for (const UnfitRun& run : saved.unfit) {
        lastNumber_ = std::max(lastNumber_, numberInName(run.entry["name"].toString()));
    }
    currentId_ = runs_.empty() ? 0 : at(saved.current).id;
    endResetModel();
    swapUnfit(saved);
    emit currentChanged();
    emit progressed();
}

const RunRecord* RunList::counterpartOf(const SavedRun& saved) const {
    // A run that was saved while it went on has only got better since. One made by hand may have got worse.
    const auto found = std::ranges::find_if(
        runs_, [&](const auto& run) { return run->made == saved.made && (!run->byHand || hasSameWork(*run, saved)); });
    return found == runs_.end() ? nullptr : found->get();
}

std::unique_ptr<QUndoCommand> RunList::mergeRuns(const SavedRuns& saved) {
    Rearrangement::Change change;
    for (int position = 0; position < std::ssize(saved.runs); ++position) {
        const RunRecord* run = counterpartOf(saved.runs[position]);
        if (run == nullptr) {
            RunRecord& added = change.coming.emplace_back(recordOf(saved.runs[position]));
            added.name = freeName(added.name);
            run = &added;
        }
        if (position == saved.current && !isRunning() && run->id != currentId_) {
            change.current = run->id;
        }
    }
    // Runs that another program's edit has cut off from their plan are still whole here.
    SavedRuns unfit = saved;
    unfit.runs.clear();
    std::erase_if(unfit.unfit, [this](const UnfitRun& run) {
        return std::ranges::find(runs_, run.made, &RunRecord::made) != runs_.end();
    });
    if (!hasSameEntries(unfit, unfit_)) {
        change.unfit = std::move(unfit);
    }
    if (change.coming.empty() && change.current == 0 && !change.unfit) {
        return nullptr;
    }
    return std::make_unique<Rearrangement>(*this, std::move(change));
}

bool RunList::differsFrom(const SavedRuns& saved) const {
    const auto same = [](const auto& run, const SavedRun& other) {
        return run->made == other.made && run->name == toText(other.name) && run->chosen == other.chosen &&
               run->result.ending == other.result.ending && hasSameWork(*run, other);
    };
    return !std::ranges::equal(runs_, saved.runs, same) || !hasSameEntries(unfit_, saved);
}

void RunList::swapUnfit(SavedRuns& other) {
    std::swap(unfit_, other);
    document_.setRunWarnings(unfitWarnings());
    emit unfitChanged();
}

Diagnostics RunList::unfitWarnings() const {
    Diagnostics warnings;
    for (const UnfitRun& run : unfit_.unfit) {
        warnings.push_back(run.warning);
    }
    return warnings;
}

} // namespace gantry
