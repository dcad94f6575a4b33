#pragma once

#include "engine/model/ticks.h"

#include <array>
#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

// The plan as the planner wrote it. Nothing here is checked, so an unfinished plan can be held and saved.
// Durations are numbers of the plan's unit, and an empty string stands for a field that was not given.
namespace gantry {

/// Elapsed units since time zero, or an ISO date and time.
using Moment = std::variant<double, std::string>;

/// Fields that this version does not know, as JSON text by name. They are saved again as they came.
using ExtraFields = std::map<std::string, std::string>;

struct PlanPeriod {
    Moment from;
    Moment to;
    ExtraFields extra;

    bool operator==(const PlanPeriod&) const = default;
};

struct PlanShift {
    std::array<bool, 7> days{}; ///< Monday first.
    std::string from;
    std::string to;
    ExtraFields extra;

    bool operator==(const PlanShift&) const = default;
};

struct PlanCalendar {
    std::string id;
    std::vector<PlanShift> shifts;
    std::vector<PlanPeriod> closed;
    std::vector<PlanPeriod> overtime;
    ExtraFields extra;

    bool operator==(const PlanCalendar&) const = default;
};

/// One person or tool that work cannot do without.
struct PlanNeed {
    std::string skill;  ///< Or the id of a resource.
    std::string during; ///< "setup", "run", or "both", which is the default.
    double share = 1;
    ExtraFields extra;

    bool operator==(const PlanNeed&) const = default;
};

/// A person or a tool, or several that are alike.
struct PlanResource {
    std::string id;
    std::string name;
    std::string kind; ///< "tool", or "person", which is the default.
    double count = 1;
    std::vector<std::string> skills;
    std::string calendar;
    std::vector<PlanPeriod> down;
    ExtraFields extra;

    [[nodiscard]] bool isTool() const { return kind == "tool"; }
    bool operator==(const PlanResource&) const = default;
};

struct PlanMachine {
    std::string id;
    std::string name;
    std::string calendar;
    std::string family;
    std::vector<PlanPeriod> down;
    ExtraFields extra;
    std::string centre;
    double speed = 1;
    std::vector<PlanNeed> needs;
    std::string kind; ///< "batch", "unlimited", or "single", which is the default.
    std::optional<double> capacity;
    bool noPause = false;
    bool setupNeedsPart = false;

    [[nodiscard]] bool isBatch() const { return kind == "batch"; }
    [[nodiscard]] bool isUnlimited() const { return kind == "unlimited"; }
    bool operator==(const PlanMachine&) const = default;
};

struct PlanTransport {
    std::string from;
    std::string to;
    double time = 0;
    ExtraFields extra;

    bool operator==(const PlanTransport&) const = default;
};

struct PlanChangeover {
    std::string machine;
    std::string from; ///< A family, or "*" for any other.
    std::string to;
    double time = 0;
    ExtraFields extra;

    bool operator==(const PlanChangeover&) const = default;
};

struct PlanOption {
    std::string machine;
    double time = 0;
    double perPiece = 0;
    double setup = 0;
    ExtraFields extra;
    std::string centre; ///< In place of `machine`.
    std::vector<PlanNeed> needs;

    bool operator==(const PlanOption&) const = default;
};

/// As in a result.
struct PlanStint {
    std::string phase; ///< "setup" or "run".
    Moment from;
    Moment to;
    std::vector<std::string> resources;
    ExtraFields extra;

    bool operator==(const PlanStint&) const = default;
};

struct PlanLock {
    std::string machine;
    std::optional<Moment> start;
    ExtraFields extra;
    std::vector<PlanStint> work; ///< Who was to work on it when it was locked. It is kept as long as it fits.

    bool operator==(const PlanLock&) const = default;
};

/// What has really happened to an operation.
struct PlanActual {
    std::string machine;
    Moment start;
    std::optional<Moment> end;  ///< None while it is running.
    std::optional<double> time; ///< The processing that a running one will take in all, if not the planned.
    ExtraFields extra;
    std::vector<std::string> resources; ///< The people and tools that a running one goes on with, if it can.

    bool operator==(const PlanActual&) const = default;
};

struct PlanOperation {
    std::string id;
    std::vector<PlanOption> options;
    std::string name;
    std::string family;
    double wait = 0;
    std::optional<PlanLock> lock;
    ExtraFields extra;
    std::optional<PlanActual> actual;
    std::vector<PlanNeed> needs;
    double size = 1;     ///< Of one piece, in a batch machine's capacity.
    double transfer = 0; ///< The pieces that go ahead to the next operation; with 0, none do.
    bool noPause = false;
    std::optional<Moment> release;

    bool operator==(const PlanOperation&) const = default;
};

struct PlanJob {
    std::string id;
    std::vector<PlanOperation> operations;
    std::string name;
    std::string family;
    double quantity = 1;
    double weight = 1;
    std::optional<Moment> release;
    std::optional<Moment> due;
    std::vector<std::string> after;
    ExtraFields extra;
    std::string item;
    std::string customer;
    std::string lotOf; ///< The order that was split into this job and others.

    bool operator==(const PlanJob&) const = default;
};

struct Plan {
    std::string name;
    Unit unit = Unit::Abstract;
    std::string start;
    std::string zone;
    std::optional<Moment> now;
    bool waiveRepeatSetup = false;
    std::vector<PlanCalendar> calendars;
    std::vector<PlanMachine> machines;
    std::vector<PlanTransport> transport;
    std::vector<PlanChangeover> changeovers;
    std::vector<PlanJob> jobs;
    ExtraFields extra;
    std::vector<PlanResource> resources;
    bool waiveSameItem = false;

    bool operator==(const Plan&) const = default;
};

} // namespace gantry
