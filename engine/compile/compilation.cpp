#include "engine/compile/compilation.h"

#include "engine/model/decimal.h"
#include "engine/model/limit_checks.h"
#include "engine/model/places.h"

#include <cmath>

namespace gantry {
namespace {

double largestUnits(const Problem& problem) {
    return std::floor(problem.timebase.toUnits(kMaxTime));
}

} // namespace

void Compilation::refuse(Place place, Message cause) {
    listProblem(diagnostics, {std::move(place), std::move(cause)});
    ++errorCount;
}

void Compilation::warn(Place place, Message cause) {
    listProblem(diagnostics, {std::move(place), std::move(cause), Severity::Warning});
}

void Compilation::declare(Index& index, const std::string& id, int position, const LazyPlace& place) {
    if (id.empty()) {
        refuse(place().at("id"), message("an id is needed"));
    } else if (!index.emplace(id, position).second) {
        refuse(place().at("id"), message("the id \"%1\" is used twice", id));
    }
}

MachineId Compilation::findMachine(const std::string& id, const LazyPlace& place, const char* field) {
    if (const auto found = machineIds.find(id); found != machineIds.end()) {
        return found->second;
    }
    refuse(place().at(field), id.empty() ? message("a machine is needed") : message("there is no machine \"%1\"", id));
    return kNone;
}

int Compilation::familyId(const std::string& name, const LazyPlace& place) {
    if (name == "*") {
        refuse(place().at("family"), message("\"*\" stands for any family in a changeover, and cannot name one"));
        return kNone;
    }
    return name.empty() ? kNone : familyIds.emplace(name, static_cast<int>(familyIds.size())).first->second;
}

SkillId Compilation::skillId(const std::string& name) {
    const auto [known, isNew] = skillIds.try_emplace(name, static_cast<int>(skillIds.size()));
    if (isNew) {
        problem.staff.skills.push_back({name});
    }
    return known->second;
}

Crew Compilation::crewOf(const std::vector<std::string>& names) const {
    Crew crew;
    for (const std::string& name : names) {
        if (const auto found = resourceIds.find(name); found != resourceIds.end() && crew.size() < limits::kNeeds) {
            crew.add(found->second);
        }
    }
    return crew;
}

Place Compilation::placeOfLock(OperationId id) const {
    const Operation& operation = problem.operations[id];
    return operationPlace(plan, operation.job, problem.stepOf(id)).at(operation.hasBegun() ? "actual" : "lock");
}

bool Compilation::isTimed(OperationId id) const {
    const Operation& operation = problem.operations[id];
    return operation.lockedStart && operation.options.count > 0 &&
           !hoursUnknown[problem.options[operation.options.first].machine];
}

double Compilation::amount(double value, const LazyPlace& place, const char* field) {
    if (std::isfinite(value) && value >= 0) {
        return value;
    }
    refuse(place().at(field), message("must be zero or more, but is %L1", value));
    return 0;
}

bool Compilation::checkLimit(double value, double limit, const LazyPlace& place) {
    const bool within = std::abs(value) <= limit;
    if (!within) {
        refuse(place(), message("%L1 is above the limit of %L2", value, limit));
    }
    return within;
}

Time Compilation::duration(double value, const LazyPlace& place, const char* field) {
    const double units = amount(value, place, field);
    return checkLimit(units, largestUnits(problem), [&] { return place().at(field); })
               ? ticksRoundedUp(units, 0, 0, problem.timebase.ticksPerUnit())
               : 0;
}

Time Compilation::processing(const PlanOption& option, double quantity, double speed, const LazyPlace& place) {
    const double fixed = amount(option.time, place, "time");
    const double perPiece = amount(option.perPiece, place, "per_piece");
    return checkLimit((fixed + perPiece * quantity) / speed, largestUnits(problem), [&] { return place().at("time"); })
               ? ticksRoundedUp(fixed, perPiece, quantity, problem.timebase.ticksPerUnit(), speed)
               : 0;
}

std::optional<Time> Compilation::moment(const Moment& value, const Place& place) {
    if (const double* units = std::get_if<double>(&value)) {
        return checkLimit(*units, largestUnits(problem), [&] { return place; })
                   ? std::optional(nearestTicks(*units, problem.timebase.ticksPerUnit()))
                   : std::nullopt;
    }
    const auto& text = std::get<std::string>(value);
    const auto date = parseIsoDateTime(text);
    if (!date) {
        refuse(place, message("\"%1\" is not a date and time such as 2027-03-22T06:00", text));
    } else if (problem.timebase.hasDates()) {
        return problem.timebase.toMoment(*date);
    } else if (!datesUnknown) {
        refuse(place, message("the date %1 needs a plan with a start", text));
    }
    return std::nullopt;
}

} // namespace gantry
