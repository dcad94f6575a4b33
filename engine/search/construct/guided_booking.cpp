#include "engine/search/construct/guided_booking.h"

#include <limits>

namespace gantry {
namespace {

/// How far down its line a machine looks, for less setup and for the rest of a load.
constexpr std::ptrdiff_t kLookAhead = 16;
constexpr std::ptrdiff_t kLookAheadForLoads = 50;

} // namespace

GuidedBooking::GuidedBooking(Run& run)
    : run_(run), problem_(run.problem()), floor_(problem_), lines_(problem_.machines.size()) {}

ScheduleBuilder* GuidedBooking::book(std::span<const Aim> aims, Leeway leeway) {
    aims_ = aims;
    leeway_ = leeway;
    floor_.clear();
    turns_.clear();
    for (std::vector<Turn>& line : lines_) {
        line.clear();
    }
    for (collect(); !turns_.empty() && !run_.finished(); collect()) {
        const OperationId first = turns_.front().second;
        if (!floor_.isBooked(first) && needsLine(first)) {
            bookFromLine(first);
            continue;
        }
        std::ranges::pop_heap(turns_, std::greater());
        turns_.pop_back();
        if (!floor_.isBooked(first)) {
            floor_.book(placeFor(first), {});
        }
    }
    countBooking(run_);
    return turns_.empty() ? &floor_.builder() : nullptr;
}

void GuidedBooking::collect() {
    floor_.collectReady([this](OperationId id) {
        const Turn turn = turns_.emplace_back(aims_[id].moment, id);
        std::ranges::push_heap(turns_, std::greater());
        if (needsLine(id)) {
            std::vector<Turn>& line = lines_[aimedOption(id).machine];
            line.insert(std::ranges::upper_bound(line, turn, std::greater()), turn);
        }
    });
}

void GuidedBooking::bookFromLine(OperationId first) {
    std::vector<Turn>& line = lines_[aimedOption(first).machine];
    const bool isBatch = aimedOption(first).kind == MachineKind::Batch;
    const OperationId id = aimedOption(first).kind == MachineKind::Single ? thriftiest(line) : first;
    const auto near = line.end() - std::min(std::ssize(line), kLookAheadForLoads);
    std::vector<OperationId> others;
    for (auto turn = line.end(); isBatch && turn != near;) {
        if (const OperationId other = (--turn)->second; other != id) {
            others.push_back(other);
        }
    }
    floor_.book(placeFor(id), others);
    line.erase(std::remove_if(near, line.end(), [this](Turn turn) { return floor_.isBooked(turn.second); }),
               line.end());
}

/// The one whose aim is the earliest, after adding what the machine would lose by it.
OperationId GuidedBooking::thriftiest(const std::vector<Turn>& line) const {
    const ScheduleBuilder& builder = floor_.builder();
    const MachineId machine = aimedOption(line.back().second).machine;
    const std::vector<OperationId>& queue = builder.queue(machine);
    const Booking last = queue.empty() ? Booking{.end = problem_.now} : builder.bookings()[queue.back()];
    Turn best(std::numeric_limits<double>::infinity(), line.back().second);
    for (const auto& [moment, id] : std::span(line).last(std::min(std::ssize(line), kLookAhead))) {
        const OptionId option = aims_[id].option;
        const Time idle =
            problem_.hours(machine).workedWithin({last.end, arrivalAt(problem_, builder.bookings(), option)});
        const Time lost = std::max(problem_.setupTime(last.option, option), idle) - problem_.options[option].setup;
        best = std::min(best, {moment + leeway_.thrift * static_cast<double>(lost), id});
    }
    return best.second;
}

ScheduleBuilder::Proposal GuidedBooking::placeFor(OperationId id) const {
    const ScheduleBuilder& builder = floor_.builder();
    ScheduleBuilder::Proposal best = builder.propose(aims_[id].option);
    // Aims cannot tell which oven has a load with room.
    if (!leeway_.priceOfWork && aimedOption(id).kind != MachineKind::Batch) {
        return best;
    }
    const auto costOf = [this](Time end, Time work) {
        return static_cast<double>(end) + leeway_.priceOfWork.value_or(0) * static_cast<double>(work);
    };
    const Time ready = floor_.readySince(id);
    double least = costOf(best.booking.end, best.booking.setup + aimedOption(id).processing);
    for (const OptionId option : problem_.operations[id].options) {
        const Option& other = problem_.options[option];
        const double deadline = least - costOf(0, other.leastSetup() + other.processing);
        if (option != aims_[id].option && static_cast<double>(ready + other.processing) < deadline) {
            const auto proposal = builder.propose(option, static_cast<Time>(std::min<double>(deadline, kNever)));
            const double cost = costOf(proposal.booking.end, proposal.booking.setup + other.processing);
            if (cost < least && proposal.booking.end < kOverrun) {
                least = cost;
                best = proposal;
            }
        }
    }
    return best;
}

} // namespace gantry
