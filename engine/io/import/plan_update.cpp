#include "engine/io/import/plan_update.h"

#include "engine/io/import/lots_update.h"
#include "engine/io/import/machine_kinds.h"
#include "engine/io/wording.h"

#include <QHash>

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

template <PlanRow Row>
std::vector<const char*> changedFields(const Row& before, const Row& after) {
    std::vector<const char*> aspects;
    forEachField<Row>([&](const auto& field) {
        if (before.*field.member != after.*field.member) {
            aspects.push_back(aspectOf(field.description));
        }
    });
    return aspects;
}

Message subjectOfResource(const PlanResource& resource) {
    return resource.isTool() ? message("tool %1", resource.id) : message("person %1", resource.id);
}

Message subjectOfOrder(const PlanJob& order, const LotsUpdate& lots) {
    const std::size_t count = lots.lotCount(order.id);
    return count > 1 ? message("order %1 and its %L2 lots", order.id, count) : message("order %1", order.id);
}

class Updater {
public:
    Updater(const Plan& base, const Mapping& mapping, const Conventions& conventions)
        : base_(base), mapping_(mapping), conventions_(conventions), spoken_(mapping, conventions), update_{base} {}

    Update run(const Plan& read) {
        Plan& plan = update_.plan;
        // The routings refer to the shop as it will be, but the planner wants to hear of the orders first.
        updateRows(plan.resources, read.resources, subjectOfResource,
                   [](const PlanResource& /*old*/, const PlanResource& fresh) { return fresh; });
        const NeedsUpdate needs(plan, read, spoken_);
        updateRows(
            plan.machines, read.machines, [](const PlanMachine& machine) { return message("machine %1", machine.id); },
            [&](const PlanMachine& old, const PlanMachine& fresh) { return merged(old, fresh, needs); });
        const std::vector<Change> ofShop = std::exchange(update_.changes, {});
        updateOrders(read.jobs, RoutingUpdate(plan, spoken_, needs));
        std::ranges::copy(ofShop, std::back_inserter(update_.changes));
        updateRows(
            plan.calendars, read.calendars,
            [](const PlanCalendar& calendar) { return message("calendar %1", calendar.id); },
            [](const PlanCalendar& old, const PlanCalendar& /*fresh*/) { return old; });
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
        if (mapping_.answers.contains(Topic::SameItem) &&
            std::exchange(plan.waiveSameItem, read.waiveSameItem) != read.waiveSameItem) {
            update_.changes.push_back({ChangeKind::Changed, message("plan"), {infoOf(Topic::SameItem).title}});
        }
        return std::move(update_);
    }

private:
    /// The plan's orders keep their places, and new ones follow.
    void updateOrders(const std::vector<PlanJob>& read, const RoutingUpdate& routing) {
        QHash<QString, const PlanJob*> unplaced;
        for (const PlanJob& job : read) {
            unplaced[keyOf(job.id, conventions_)] = &job;
        }
        const auto isListedAsLot = [this, listed = unplaced](const PlanJob& job) {
            const PlanJob* row = job.lotOf.empty() ? nullptr : listed.value(keyOf(job.id, conventions_));
            return row != nullptr && (job.id != job.lotOf || !row->lotOf.empty());
        };
        const LotsUpdate before(base_.jobs, isListedAsLot);
        std::vector<PlanJob> orders;
        std::set<std::string> removed;
        for (const PlanJob& old : before.orders()) {
            if (const PlanJob* fresh = unplaced.take(keyOf(old.id, conventions_));
                fresh != nullptr || conventions_.keepMissing) {
                orders.push_back(fresh != nullptr ? merged(old, *fresh, routing) : old);
            } else {
                removed.insert(old.id);
                update_.changes.push_back({ChangeKind::Removed, subjectOfOrder(old, before)});
            }
        }
        std::ranges::copy_if(read, std::back_inserter(orders),
                             [&](const PlanJob& job) { return unplaced.contains(keyOf(job.id, conventions_)); });
        for (PlanJob& order : orders) {
            std::erase_if(order.after, [&](const std::string& part) { return removed.contains(part); });
        }
        update_.plan.jobs = before.inLots(orders, routing);
        noteChanges(before, LotsUpdate(update_.plan.jobs, isListedAsLot));
    }

    /// Of the orders as they have turned out, since lots do not take every change.
    void noteChanges(const LotsUpdate& before, const LotsUpdate& after) {
        std::multimap<std::string_view, const PlanJob*> earlier;
        for (const PlanJob& old : before.orders()) {
            earlier.emplace(old.id, &old);
        }
        for (const PlanJob& order : after.orders()) {
            const auto entry = earlier.lower_bound(order.id);
            if (entry == earlier.end() || entry->first != order.id) {
                update_.changes.push_back({ChangeKind::Added, subjectOfOrder(order, after)});
                continue;
            }
            const PlanJob& old = *earlier.extract(entry).mapped();
            std::vector<const char*> aspects = differences(old, order);
            if (before.lotCount(old.id) != after.lotCount(order.id)) {
                aspects.push_back(descriptionOf(&PlanJob::lotOf).aspect);
            }
            if (old == order && aspects.empty()) {
                ++update_.unchangedOrders;
            } else {
                update_.changes.push_back({ChangeKind::Changed, subjectOfOrder(old, before), std::move(aspects)});
            }
        }
    }

    [[nodiscard]] PlanJob merged(const PlanJob& old, PlanJob job, const RoutingUpdate& routing) const {
        job.id = old.id;
        const bool isDescribed = spoken_.ofOrders(Field::ItemName) && !job.name.empty();
        spoken_.keepOthers(job, old, {}, [&](Field field) {
            return field == Field::Extra
                       ? spoken_.has(Role::Orders, field)
                       : spoken_.ofOrders(field) || (field == Field::Weight && spoken_.ofOrders(Field::Priority)) ||
                             (field == Field::OrderName && isDescribed);
        });
        for (PlanOperation& operation : job.operations) {
            const auto earlier = std::ranges::find(old.operations, operation.id, &PlanOperation::id);
            if (earlier != old.operations.end()) {
                routing.merge(*earlier, operation);
            }
        }
        if (job.operations.empty()) {
            job.operations = old.operations;
        }
        return job;
    }

    [[nodiscard]] PlanMachine merged(PlanMachine machine, const PlanMachine& fresh, const NeedsUpdate& needs) const {
        machine.centre = fresh.centre;
        machine.speed = fresh.speed;
        copyWayOfWorking(fresh, machine);
        if (!fresh.needs.empty() || conventions_.verbatim) {
            machine.needs = needs.merged(machine.needs, fresh.needs, Role::Machines, Field::Needs);
        }
        return machine;
    }

    /// Adds the rows with new ids, and merges the others. None is removed.
    template <PlanRow Row, typename Subject, typename Merge>
    void updateRows(std::vector<Row>& rows, const std::vector<Row>& read, Subject subjectOf, Merge merge) {
        for (const Row& row : read) {
            if (const auto old = std::ranges::find(rows, row.id, &Row::id); old == rows.end()) {
                rows.push_back(row);
                update_.changes.push_back({ChangeKind::Added, subjectOf(row)});
            } else if (Row fresh = merge(*old, row); fresh != *old) {
                update_.changes.push_back({ChangeKind::Changed, subjectOf(row), changedFields(*old, fresh)});
                *old = std::move(fresh);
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
    const Mapping& mapping_;
    const Conventions& conventions_;
    SpokenFields spoken_;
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
