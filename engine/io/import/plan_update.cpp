#include "engine/io/import/plan_update.h"

#include "engine/io/import/shop_reader.h"
#include "engine/io/wording.h"
#include "engine/model/plan_fields.h"

namespace gantry::tables {
namespace {

using ChangeKind = Change::Kind;

const char* aspectOf(const FieldDescription& description) {
    return description.aspect != nullptr ? description.aspect : infoOf(fieldOf(description)).title;
}

/// The operations' locks or progress, by their ids.
template <typename Part>
std::map<std::string, Part> givenIn(const PlanJob& job, std::optional<Part> PlanOperation::*part) {
    std::map<std::string, Part> given;
    for (const PlanOperation& step : job.operations) {
        if (step.*part) {
            given[step.id] = *(step.*part);
        }
    }
    return given;
}

bool haveSameRouting(const PlanOperation& one, const PlanOperation& other) {
    bool same = true;
    forEachField<PlanOperation>([&]<typename Value>(const PlanField<PlanOperation, Value>& field) {
        same = same && (OptionalRow<Value> || one.*field.member == other.*field.member);
    });
    return same;
}

std::vector<const char*> differences(const PlanJob& before, const PlanJob& after) {
    std::vector<const char*> aspects;
    forEachCell<PlanJob>({.first = {"quantity", "due", "release", "weight"}}, [&](const auto& field) {
        if (before.*field.member != after.*field.member) {
            aspects.push_back(aspectOf(field.description));
        }
    });
    if (!std::ranges::equal(before.operations, after.operations, haveSameRouting)) {
        aspects.push_back(descriptionOf(&PlanJob::operations).aspect);
    }
    forEachField<PlanOperation>([&]<typename Value>(const PlanField<PlanOperation, Value>& field) {
        if constexpr (OptionalRow<Value>) {
            if (givenIn(before, field.member) != givenIn(after, field.member)) {
                aspects.push_back(field.description.aspect);
            }
        }
    });
    return aspects;
}

class Updater {
public:
    Updater(const Plan& base, const Mapping& mapping, const Conventions& conventions)
        : base_(base), conventions_(conventions), update_{base} {
        for (const SheetMapping& sheet : mapping.sheets) {
            for (const Column& column : sheet.columns) {
                spoken_.emplace(sheet.role, column.field);
            }
        }
    }

    Update run(const Plan& read) {
        Plan& plan = update_.plan;
        updateOrders(read.jobs);
        addMissing(plan.machines, read.machines, QT_TRANSLATE_NOOP("Engine", "machine %1"));
        addMissing(plan.calendars, read.calendars, QT_TRANSLATE_NOOP("Engine", "calendar %1"));
        updateTimes(plan.transport, read.transport,
                    [](const PlanTransport& leg) { return message("transport from %1 to %2", leg.from, leg.to); });
        updateTimes(plan.changeovers, read.changeovers, [](const PlanChangeover& rule) {
            return message("changeover on %1 from %2 to %3", rule.machine, rule.from, rule.to);
        });
        if (plan.start.empty() && !read.start.empty()) {
            plan.start = read.start;
            plan.zone = read.zone;
            update_.changes.push_back({ChangeKind::Added, message("start %1", plan.start)});
        }
        return std::move(update_);
    }

private:
    [[nodiscard]] bool ofOperations(Field field) const { return spoken_.contains({Role::Operations, field}); }
    [[nodiscard]] bool ofOrders(Field field) const {
        return spoken_.contains({Role::Orders, field}) || ofOperations(field);
    }

    template <typename Value>
    static void keepUnless(bool spoken, Value& fresh, const Value& old) {
        if (!spoken) {
            fresh = old;
        }
    }

    /// Keeps the old value of each field for which the file has no column.
    template <PlanRow Row, typename IsSpoken>
    static void keepUnspoken(Row& fresh, const Row& old, const FieldChoice& choice, IsSpoken isSpoken) {
        forEachCell<Row>(choice, [&](const auto& field) {
            keepUnless(isSpoken(fieldOf(field.description)), fresh.*field.member, old.*field.member);
        });
    }

    /// The plan's orders keep their places, and new ones follow.
    void updateOrders(const std::vector<PlanJob>& read) {
        QHash<QString, const PlanJob*> unplaced;
        for (const PlanJob& job : read) {
            unplaced[keyOf(job.id, conventions_)] = &job;
        }
        std::vector<PlanJob>& jobs = update_.plan.jobs;
        std::vector<const PlanJob*> earlier;
        std::set<std::string> removed;
        jobs.clear();
        for (const PlanJob& old : base_.jobs) {
            if (const PlanJob* fresh = unplaced.take(keyOf(old.id, conventions_));
                fresh != nullptr || conventions_.keepMissing) {
                jobs.push_back(fresh != nullptr ? merged(old, *fresh) : old);
                earlier.push_back(&old);
            } else {
                removed.insert(old.id);
                update_.changes.push_back({ChangeKind::Removed, message("order %1", old.id)});
            }
        }
        std::ranges::copy_if(read, std::back_inserter(jobs),
                             [&](const PlanJob& job) { return unplaced.contains(keyOf(job.id, conventions_)); });
        for (std::size_t job = 0; job < jobs.size(); ++job) {
            std::erase_if(jobs[job].after, [&](const std::string& part) { return removed.contains(part); });
            noteChange(job < earlier.size() ? earlier[job] : nullptr, jobs[job]);
        }
    }

    void noteChange(const PlanJob* old, const PlanJob& job) {
        if (old == nullptr) {
            update_.changes.push_back({ChangeKind::Added, message("order %1", job.id)});
        } else if (*old != job) {
            update_.changes.push_back({ChangeKind::Changed, message("order %1", job.id), differences(*old, job)});
        } else {
            ++update_.unchangedOrders;
        }
    }

    [[nodiscard]] PlanJob merged(const PlanJob& old, PlanJob job) const {
        job.id = old.id;
        keepUnspoken(job, old, {}, [&](Field field) {
            return field == Field::Extra ? spoken_.contains({Role::Orders, field})
                                         : ofOrders(field) || (field == Field::Weight && ofOrders(Field::Priority)) ||
                                               (field == Field::OrderName && ofOrders(Field::Item) && old.name.empty());
        });
        for (PlanOperation& operation : job.operations) {
            const auto earlier = std::ranges::find(old.operations, operation.id, &PlanOperation::id);
            if (earlier != old.operations.end()) {
                merge(*earlier, operation);
            }
        }
        keepUnless(!job.operations.empty(), job.operations, old.operations);
        return job;
    }

    void merge(const PlanOperation& old, PlanOperation& operation) const {
        keepUnspoken(operation, old, {}, [this](Field field) { return ofOperations(field); });
        const bool lockFits =
            old.lock && std::ranges::count(operation.options, old.lock->machine, &PlanOption::machine) > 0;
        keepUnless(ofOperations(Field::LockedMachine) || !lockFits, operation.lock, old.lock);
        keepUnless(ofOperations(Field::RanFrom), operation.actual, old.actual);
        for (PlanOption& option : operation.options) {
            const auto earlier = std::ranges::find(old.options, option.machine, &PlanOption::machine);
            if (earlier != old.options.end()) {
                keepUnspoken(option, *earlier, {.without = {"time", "per_piece"}}, [&](Field field) {
                    return ofOperations(field) || (field == Field::Setup && option.setup > 0);
                });
            }
        }
    }

    template <typename Row>
    void addMissing(std::vector<Row>& rows, const std::vector<Row>& read, const char* subject) {
        for (const Row& row : read) {
            if (std::ranges::count(rows, row.id, &Row::id) == 0) {
                rows.push_back(row);
                update_.changes.push_back({ChangeKind::Added, message(subject, row.id)});
            }
        }
    }

    /// The arguments of a row's subject are also what identifies it.
    template <typename Row, typename Subject>
    void updateTimes(std::vector<Row>& rows, const std::vector<Row>& read, Subject subjectOf) {
        std::map<std::vector<std::string>, std::size_t> positions;
        for (std::size_t position = 0; position < rows.size(); ++position) {
            positions[subjectOf(rows[position]).arguments] = position;
        }
        for (const Row& row : read) {
            if (const auto [entry, added] = positions.emplace(subjectOf(row).arguments, rows.size()); added) {
                rows.push_back(row);
                update_.changes.push_back({ChangeKind::Added, subjectOf(row)});
            } else if (std::exchange(rows[entry->second].time, row.time) != row.time) {
                update_.changes.push_back({ChangeKind::Changed, subjectOf(row), {descriptionOf(&Row::time).aspect}});
            }
        }
    }

    const Plan& base_;
    const Conventions& conventions_;
    std::set<std::pair<Role, Field>> spoken_;
    Update update_;
};

} // namespace

Update updatePlan(const Plan& base, const Plan& read, const Mapping& mapping, const Conventions& conventions) {
    return Updater(base, mapping, conventions).run(read);
}

QString describe(const Change& change) {
    const std::string subject = translated(change.subject).toStdString();
    std::vector<std::string> aspects;
    aspects.reserve(change.aspects.size());
    for (const char* aspect : change.aspects) {
        aspects.push_back(translated(aspect).toStdString());
    }
    return translated(change.kind == ChangeKind::Added     ? message("added %1", subject)
                      : change.kind == ChangeKind::Removed ? message("removed %1", subject)
                                                           : message("changed %1: %2", subject, listText(aspects)));
}

} // namespace gantry::tables
