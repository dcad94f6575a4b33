#include "ui/compare/comparison_tables.h"

#include "engine/model/lots.h"
#include "engine/model/plan_fields.h"
#include "ui/common/text/figures.h"
#include "ui/common/text/text.h"
#include "ui/common/widgets/row_sorting.h"

namespace gantry {
namespace {

/// Makes a table of a list of changes. Which run each belongs to is said only where there is a choice.
template <typename Change>
class ChangeTable {
public:
    ChangeTable(SharedComparison comparison, std::vector<Change> changes)
        : comparison_(std::move(comparison)),
          changes_(std::make_shared<const std::vector<Change>>(std::move(changes))) {
        made_.table.rowCount = static_cast<int>(changes_->size());
        if (comparison_->size() > 2) {
            add(Text::tr("Run"),
                [](const Change&, const ComparedRun&, const ComparedRun& other) { return other.label(); });
        }
    }

    /// `text` gets the change, the first run and the change's run.
    template <typename CellText>
    void add(const QString& title, CellText text) {
        made_.table.columns.push_back({title, [text, comparison = comparison_, changes = changes_](int row) -> QString {
                                           const Change& change = (*changes)[row];
                                           return text(change, comparison->front(), (*comparison)[change.run]);
                                       }});
    }

    /// The title of a column about a change's own run: `pattern` with its name, or `ofSeveral`.
    [[nodiscard]] QString titleForOther(const QString& pattern, const QString& ofSeveral) const {
        return comparison_->size() > 2 ? ofSeveral : pattern.arg(comparison_->back().label());
    }

    /// Sorts the column that was added last by a number in place of its text.
    template <typename Amount>
    void sortBy(Amount amount) {
        made_.amounts[static_cast<int>(made_.table.columns.size()) - 1] = [amount, comparison = comparison_,
                                                                           changes = changes_](int row) -> Time {
            const Change& change = (*changes)[row];
            return amount(change, comparison->front(), (*comparison)[change.run]);
        };
    }

    [[nodiscard]] const std::shared_ptr<const std::vector<Change>>& changes() const { return changes_; }
    JudgedTable& made() { return made_; }

private:
    SharedComparison comparison_;
    std::shared_ptr<const std::vector<Change>> changes_;
    JudgedTable made_;
};

Time completionIn(const ComparedRun& run, JobId job) {
    return job == kNone ? kNever : completionOf(run.problem(), *run.shown.schedule, job);
}

QString orderStatus(const ComparedRun& run, JobId job) {
    if (job == kNone) {
        return Text::tr("Not in the plan");
    }
    const Schedule& schedule = *run.shown.schedule;
    const Time delay = delayOf(run.problem(), schedule, job);
    const QString complete = momentLabel(run.timebase(), completionIn(run, job));
    return delay > 0 ? Text::tr("%1 (%2 late)").arg(complete, durationLabel(run.timebase(), delay)) : complete;
}

QString latenessWords(const LatenessChange& change, const ComparedRun& other) {
    if (change.isLate) {
        return change.before == kNone ? Text::tr("New, and late") : Text::tr("Became late");
    }
    if (change.after == kNone) {
        return Text::tr("Removed");
    }
    return other.problem().jobs[change.after].due ? Text::tr("Became on time") : Text::tr("No longer due");
}

QString dueText(const ComparedRun& run, JobId job) {
    const std::optional<Time> due = job == kNone ? std::nullopt : run.problem().jobs[job].due;
    return due ? momentLabel(run.timebase(), *due) : QString();
}

QString slotText(const ComparedRun& run, OperationId id) {
    const Slot& slot = run.shown.schedule->slotOf[id];
    return Text::tr("%1, %2").arg(machineLabel(*run.shown.plan, slot.machine), momentLabel(run.timebase(), slot.start));
}

QString moveWords(const OperationMove& move, const Timebase& timebase) {
    if (move.later == 0) {
        return move.otherMachine ? Text::tr("another machine") : Text::tr("not moved");
    }
    const QString shift = shiftText(timebase, move.later);
    return move.otherMachine ? Text::tr("%1, another machine").arg(shift) : shift;
}

QString changedDueText(const QString& before, const QString& after) {
    return before.isEmpty() || before == after ? after
           : after.isEmpty()                   ? before
                                               : Text::tr("%1 (was %2)").arg(after, before);
}

} // namespace

JudgedTable sortedTable(JudgedTable judged, int column, Qt::SortOrder direction) {
    const int count = judged.table.rowCount;
    const auto byText = [&](int row) { return naturalKey(judged.table.columns[column].text(row)); };
    const auto rows = std::make_shared<const std::vector<int>>(
        judged.amounts.contains(column) ? sortedByKey(count, direction, judged.amounts[column])
                                        : sortedByKey(count, direction, byText));
    const auto reorder = [rows](auto& ofRow) {
        if (ofRow) {
            ofRow = [rows, unsorted = ofRow](int row, auto... more) { return unsorted((*rows)[row], more...); };
        }
    };
    for (TableColumn& each : judged.table.columns) {
        reorder(each.text);
    }
    for (auto& [position, amount] : judged.amounts) {
        reorder(amount);
    }
    reorder(judged.verdict);
    reorder(judged.subject);
    return judged;
}

JudgedTable recipesTable(const SharedComparison& comparison) {
    const auto recipe = [comparison](int row) {
        QStringList parts;
        for (const Fact& fact : runRecipe((*comparison)[row].run)) {
            parts.push_back(Text::tr("%1: %2").arg(fact.label, fact.value));
        }
        return parts.join(";  ");
    };
    return {{static_cast<int>(comparison->size()),
             {{Text::tr("Run"), [comparison](int row) { return (*comparison)[row].run.name; }},
              {Text::tr("How it was made"), recipe}}}};
}

JudgedTable figuresTable(const SharedComparison& comparison) {
    const auto figures = std::make_shared<const std::vector<ComparedFigure>>(compareFigures(*comparison));
    Table table{static_cast<int>(figures->size()),
                {{Text::tr("Figure"), [figures](int row) { return (*figures)[row].title; }}}};
    for (std::size_t run = 0; run < comparison->size(); ++run) {
        table.columns.push_back({(*comparison)[run].label(),
                                 [figures, run](int row) { return (*figures)[row].values[run].text; }, Qt::AlignRight});
        if (run > 0) {
            table.columns.push_back(
                {Text::tr("Difference"), [figures, run](int row) { return (*figures)[row].values[run].difference; }});
        }
    }
    return {std::move(table), [figures](int row, int column) {
                return column % 2 == 1 ? (*figures)[row].values[column / 2].verdict : Verdict::Neither;
            }};
}

JudgedTable latenessTable(const SharedComparison& comparison) {
    using Change = const LatenessChange&;
    using In = const ComparedRun&;
    ChangeTable table(comparison, latenessChanges(*comparison));
    for (std::string PlanJob::*const text : {&PlanJob::id, &PlanJob::item, &PlanJob::customer}) {
        const auto hasAny = [text](In run) {
            return !std::ranges::all_of(run.shown.plan->jobs, &std::string::empty, text);
        };
        if (text == &PlanJob::id || std::ranges::any_of(*comparison, hasAny)) {
            table.add(Text::tr(descriptionOf(text).label), [text](Change change, In first, In other) {
                const PlanJob& job = change.after != kNone ? other.shown.plan->jobs[change.after]
                                                           : first.shown.plan->jobs[change.before];
                return toText(text == &PlanJob::id ? orderIdOf(job) : job.*text);
            });
        }
    }
    const auto judged = static_cast<int>(table.made().table.columns.size());
    table.add(Text::tr("Change"), [](Change change, In, In other) { return latenessWords(change, other); });
    table.add(Text::tr("Due"), [](Change change, In first, In other) {
        return changedDueText(dueText(first, change.before), dueText(other, change.after));
    });
    table.sortBy([](Change change, In first, In other) {
        return change.after != kNone ? other.problem().jobs[change.after].due.value_or(kNever)
                                     : first.problem().jobs[change.before].due.value_or(kNever);
    });
    table.add(Text::tr("Complete in %1").arg(comparison->front().label()),
              [](Change change, In first, In) { return orderStatus(first, change.before); });
    table.sortBy([](Change change, In first, In) { return completionIn(first, change.before); });
    table.add(table.titleForOther(Text::tr("Complete in %1"), Text::tr("Complete in this run")),
              [](Change change, In, In other) { return orderStatus(other, change.after); });
    table.sortBy([](Change change, In, In other) { return completionIn(other, change.after); });
    table.made().verdict = [judged, changes = table.changes()](int row, int column) {
        return column != judged ? Verdict::Neither : (*changes)[row].isLate ? Verdict::Worse : Verdict::Better;
    };
    table.made().subject = [comparison, changes = table.changes()](int row) {
        const LatenessChange& change = (*changes)[row];
        const int run = change.after == kNone ? 0 : change.run;
        return std::pair(run,
                         (*comparison)[run].problem().jobs[run == 0 ? change.before : change.after].operations.last());
    };
    return table.made();
}

JudgedTable movesTable(const SharedComparison& comparison) {
    using Change = const OperationMove&;
    using In = const ComparedRun&;
    ChangeTable table(comparison, movedOperations(*comparison));
    table.add(Text::tr("Operation"),
              [](Change move, In first, In) { return toText(first.problem().label(move.before)); });
    table.add(Text::tr("In %1").arg(comparison->front().label()),
              [](Change move, In first, In) { return slotText(first, move.before); });
    table.sortBy([](Change move, In first, In) { return first.shown.schedule->slotOf[move.before].start; });
    table.add(table.titleForOther(Text::tr("In %1"), Text::tr("In this run")),
              [](Change move, In, In other) { return slotText(other, move.after); });
    table.sortBy([](Change move, In, In other) { return other.shown.schedule->slotOf[move.after].start; });
    table.add(Text::tr("Change"), [](Change move, In first, In) { return moveWords(move, first.timebase()); });
    table.sortBy([](Change move, In, In) { return move.later; });
    table.made().subject = [moves = table.changes()](int row) {
        return std::pair((*moves)[row].run, (*moves)[row].after);
    };
    return table.made();
}

JudgedTable planDifferencesTable(const SharedComparison& comparison) {
    ChangeTable table(comparison, planDifferences(*comparison));
    const auto add = [&](const QString& title, QString PlanDifference::*part) {
        table.add(title, [part](const PlanDifference& difference, const ComparedRun&, const ComparedRun&) {
            return (difference.*part).isEmpty() ? Text::tr("–") : difference.*part;
        });
    };
    add(Text::tr("Where"), &PlanDifference::place);
    add(Text::tr("What"), &PlanDifference::what);
    add(Text::tr("In %1").arg(comparison->front().label()), &PlanDifference::before);
    add(table.titleForOther(Text::tr("In %1"), Text::tr("In this run")), &PlanDifference::after);
    return table.made();
}

QStringList keyFigureTexts(const std::vector<ComparedFigure>& figures, int run) {
    QStringList parts;
    for (const ComparedFigure& figure : figures) {
        if (const FigureValue& value = figure.values[run]; figure.isKey) {
            parts.push_back(value.verdict == Verdict::Neither
                                ? Text::tr("%1 %2").arg(figure.title, value.text)
                                : Text::tr("%1 %2 (%3)").arg(figure.title, value.text, value.difference));
        }
    }
    return parts;
}

QString operationLine(const Comparison& comparison, int run, OperationId id) {
    const ComparedRun& own = comparison[run];
    const QString line = Text::tr("%1: %2").arg(toText(own.problem().label(id)), slotText(own, id));
    const std::optional<OperationMove> move = run > 0 && own.shift ? moveOf(comparison, run, id) : std::nullopt;
    return move ? Text::tr("%1 (%2)").arg(line, moveWords(*move, own.timebase())) : line;
}

} // namespace gantry
