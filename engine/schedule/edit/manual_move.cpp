#include "engine/schedule/edit/manual_move.h"

#include "engine/schedule/decode/retiming.h"
#include "engine/schedule/edit/locking.h"
#include "engine/schedule/explain/shortages.h"
#include "engine/schedule/loads.h"

#include <numeric>

namespace gantry {
namespace {

Time middleOf(const Slot& slot) {
    return std::midpoint(slot.setupStart, slot.end);
}

class Lander {
public:
    /// `movers` are the dropped operation, and then those that go with it. They must all be able to run there.
    Lander(const Problem& problem, const Schedule& schedule, const Loads& loads, const Drop& drop, Operations movers)
        : problem_(problem), schedule_(schedule), loads_(loads), drop_(drop), movers_(std::move(movers)),
          requests_(requestsOf(problem, schedule)), bookings_(bookingsOf(problem, schedule)),
          load_(loadFor(problem, bookings_, optionThere(drop.operation))) {
        for (const OperationId id : std::span(movers_).subspan(1)) {
            load_.take(problem, loadFor(problem, bookings_, optionThere(id)));
        }
        start_ = std::max({drop.start, load_.arrival, problem.now});
    }

    Landing run() {
        loosenTheOthers();
        Operations followers = withSuccessors(problem_, movers_);
        followers.erase(followers.begin(), followers.begin() + std::ssize(movers_));
        Request request = drop_.onto == kNone ? requestAtDrop() : requestInLoad();
        for (const OperationId id : movers_) {
            request.option = optionThere(id);
            requests_[id] = request;
        }
        Schedule repaired = timeRequests(problem_, requests_);
        if (!followers.empty() && !repaired.objectives.overruns() && bringIntoGaps(followers, repaired)) {
            repaired = timeRequests(problem_, requests_);
        }
        if (repaired.objectives.overruns()) {
            return {{}, message("a machine would have no working time left; add shifts or overtime")};
        }
        if (const Operation& bridge = problem_.withBridgesLocked().operations[drop_.operation];
            bridge.lockedStart == repaired.slotOf[drop_.operation].start &&
            std::abs(*bridge.lockedStart - start_) > drop_.reach) {
            return {{}, message("a locked operation has the time for its changeover only with this one before it")};
        }
        const Slot& landed = repaired.slotOf[drop_.operation];
        if (drop_.onto != kNone) {
            return joined(std::move(repaired));
        }
        Message remark = remarkOn(landed);
        if (remark.empty() && !landed.work.empty() && landed.start > drop_.start + drop_.reach) {
            remark = remarkOnStaff(repaired);
        }
        return {std::move(repaired), std::move(remark)};
    }

private:
    [[nodiscard]] OptionId optionThere(OperationId id) const {
        return problem_.findOption(id, drop_.machine, schedule_.slotOf[id].option);
    }
    [[nodiscard]] bool moves(OperationId id) const { return std::ranges::count(movers_, id) > 0; }

    /// They may close up, unless they were left later than they could start, and they give way when they are held up.
    void loosenTheOthers() {
        std::vector<Booking> last(problem_.machines.size());
        for (const OperationId id : schedule_.order) {
            requests_[id].givesWay = true;
            if (loads_.rides(id)) {
                continue;
            }
            const Booking& own = bookings_[id];
            const Booking soonest =
                bookAfter(problem_, last[own.machine], loadOfMembers(problem_, bookings_, loads_.with(id)));
            if (soonest.end >= own.end && (loads_.with(id).size() == 1 || !problem_.operations[id].lockedStart)) {
                std::ranges::for_each(loads_.with(id), [this](OperationId member) { requests_[member].notBefore = 0; });
            }
            last[own.machine] = own;
        }
    }

    /// The load's turn comes once the newcomers' parts have had theirs.
    Request requestInLoad() {
        const OperationId carrier = loads_.carrierOf(drop_.onto);
        const bool isFixed = problem_.operations[carrier].lockedStart.has_value();
        const Time turn = std::max(bookings_[carrier].end, isFixed ? 0 : load_.arrival + load_.processing(problem_));
        for (const OperationId id : loads_.with(carrier)) {
            requests_[id].priority = turn;
            requests_[id].rank = problem_.operationCount();
            requests_[id].givesWay = false;
            requests_[id].load = carrier;
        }
        return requests_[carrier];
    }

    [[nodiscard]] Landing joined(Schedule repaired) const {
        const Slot& load = repaired.slotOf[drop_.onto];
        if (std::ranges::any_of(movers_, [&](OperationId id) { return repaired.slotOf[id] != load; })) {
            return {{},
                    problem_.operations[loads_.carrierOf(drop_.onto)].lockedStart
                        ? message("that load is locked, and would have to wait for it or take longer")
                        : message("that load cannot wait for it")};
        }
        const bool waits = load.start > bookings_[drop_.onto].start && load_.arrival > bookings_[drop_.onto].start;
        return {std::move(repaired), waits ? message("the load waits for its part") : Message()};
    }

    /// As in a list that is sorted by dragging, it passes another when its leading edge passes that one's middle.
    [[nodiscard]] Request requestAtDrop() const {
        Request request{kNone, start_, problem_.operationCount(), start_, drop_.reach};
        request.load = movers_.size() > 1 ? drop_.operation : kNone;
        Time leadingEdge = start_;
        Time nextTurn = kNever;
        for (const OperationId id : schedule_.order) {
            const Slot& other = schedule_.slotOf[id];
            if (other.machine != drop_.machine || problem_.machines[drop_.machine].isUnlimited()) {
                continue;
            }
            if (moves(id)) {
                leadingEdge = start_ > other.start ? bookAt(problem_, load_, 0, start_).end : start_;
            } else if (leadingEdge >= middleOf(other)) {
                request.priority = std::max(start_, other.end);
                request.notBefore = start_ <= other.end + drop_.reach ? 0 : start_;
            } else {
                request.notBefore = std::min(request.notBefore, start_ > other.setupStart ? other.setupStart : start_);
                nextTurn = other.end;
                break;
            }
        }
        // Likewise it takes people only from work on other machines that is less than half done.
        for (const Slot& other : schedule_.slotOf) {
            if (problem_.needsOf(load_.option) != nullptr && other.machine != drop_.machine && !other.work.empty() &&
                start_ >= middleOf(other)) {
                request.priority = std::max(request.priority, std::min(other.end, nextTurn - 1));
            }
        }
        return request;
    }

    /// Lets followers whose parts now come sooner take idle time ahead of their place. Returns whether any has.
    bool bringIntoGaps(const Operations& followers, const Schedule& repaired) {
        std::vector<Booking> bookings = bookingsOf(problem_, repaired);
        const std::vector<Operations> queues = machineQueues(problem_, repaired);
        bool any = false;
        for (const OperationId id : followers) {
            const MachineId machine = bookings[id].machine;
            const Load load = loadFor(problem_, bookings, bookings[id].option);
            if (requests_[id].notBefore > 0 || problem_.machines[machine].kind != MachineKind::Single ||
                load.arrival >= loadFor(problem_, bookings_, load.option).arrival) {
                continue;
            }
            Booking before;
            for (auto next = queues[machine].begin(); *next != id; before = bookings[*next++]) {
                if (const Booking tried = bookAfter(problem_, before, load);
                    fitsBefore(problem_, tried, loadFor(problem_, bookings, bookings[*next].option), bookings[*next])) {
                    bookings[id] = tried;
                    any = true;
                    break;
                }
            }
        }
        for (int rank = 0; const OperationId id : repaired.order) {
            requests_[id].priority = bookings[id].end;
            requests_[id].rank = rank++;
        }
        return any;
    }

    [[nodiscard]] Message remarkOn(const Slot& landed) const {
        if (landed.start <= drop_.start + drop_.reach) {
            return {};
        }
        if (drop_.start < problem_.now && load_.arrival <= problem_.now) {
            return message("it cannot start before now");
        }
        if (Message remark = remarkOnParts(landed); !remark.empty()) {
            return remark;
        }
        for (const OperationId locked : problem_.machines[drop_.machine].locked) {
            if (const Slot& slot = schedule_.slotOf[locked]; slot.end > start_ && slot.end <= landed.start) {
                return message("it does not fit before %1, which cannot move", problem_.label(locked));
            }
        }
        const std::string& machine = problem_.machines[drop_.machine].id;
        const Span open = problem_.hours(drop_.machine).nextOpen(start_);
        if (open.begin > start_) {
            return message("%1 is closed at that time", machine);
        }
        return load_.noPause(problem_) && open.end - start_ < load_.processing(problem_)
                   ? message("it must run without a pause, and %1 closes too soon", machine)
                   : Message();
    }

    [[nodiscard]] Message remarkOnParts(const Slot& landed) const {
        const Time there = load_.lastPiece > 0 ? unstarvedStart(problem_, load_) : load_.arrival;
        if (drop_.start >= there) {
            return load_.setupFrom > 0 && landed.setupStart < landed.start &&
                           problem_.hours(drop_.machine).workedWithin({load_.setupFrom, landed.setupStart}) == 0
                       ? message("its setup has to wait for the part")
                       : Message();
        }
        for (const OperationId id : movers_) {
            const Operation& operation = problem_.operations[id];
            for (const OperationId before : operation.predecessors) {
                if (arrivalFrom(problem_, bookings_[before], optionThere(id)) >= there) {
                    return message("it has to wait for the part from %1", problem_.label(before));
                }
            }
        }
        const Operation& operation = problem_.operations[drop_.operation];
        return operation.release > problem_.jobs[operation.job].release
                   ? message("it has to wait for its own release")
                   : message("it has to wait for its order's release");
    }

    [[nodiscard]] Message remarkOnStaff(const Schedule& repaired) const {
        const Slot& landed = repaired.slotOf[drop_.operation];
        Time free = 0;
        for (const Slot& other : repaired.slotOf) {
            free = other.machine == landed.machine && &other != &landed && other.end <= landed.setupStart
                       ? std::max(free, other.end)
                       : free;
        }
        Load load =
            loadOfMembers(problem_, bookingsOf(problem_, repaired), Loads(problem_, repaired).with(drop_.operation));
        load.arrival = start_;
        free = problem_.machines[drop_.machine].isUnlimited() ? 0 : free;
        const SkillId skill = ShortageFinder(problem_, repaired).find(load, std::max(free, load.setupFrom)).skill;
        return skill == kNone ? Message() : message("it has to wait for \"%1\"", problem_.staff.skills[skill].name);
    }

    const Problem& problem_;
    const Schedule& schedule_;
    const Loads& loads_;
    const Drop& drop_;
    Operations movers_;
    std::vector<Request> requests_;
    std::vector<Booking> bookings_;
    Load load_;      ///< Of the movers.
    Time start_ = 0; ///< The drop's, as far as their orders allow.
};

/// Empty if these can be in one load on the machine.
Message whyNotTogether(const Problem& problem, MachineId machine, const Operations& members) {
    const std::string& name = problem.machines[machine].id;
    if (!problem.machines[machine].isBatch()) {
        return message("%1 is not a batch machine", name);
    }
    Load load{problem.findOption(members.front(), machine)};
    for (const OperationId id : std::span(members).subspan(1)) {
        const Load rider{problem.findOption(id, machine)};
        if (problem.options[rider.option].family.id != problem.options[load.option].family.id) {
            return message("that load is of another family");
        }
        if (!load.canTake(problem, rider)) {
            return message("together they take %L1, but a load of %2 holds %L3", sizeOf(problem, members), name,
                           capacityOf(problem, machine));
        }
        load.take(problem, rider);
    }
    for (const OperationId id : members) {
        const Operations later = withSuccessors(problem, problem.operations[id].successors);
        if (const auto found = std::ranges::find_first_of(members, later); found != members.end()) {
            return message("%1 has to wait for the part from %2", problem.label(*found), problem.label(id));
        }
    }
    return {};
}

} // namespace

Message whyNotOn(const Problem& problem, OperationId id, MachineId machine) {
    const Operation& operation = problem.operations[id];
    if (operation.hasBegun()) {
        return operation.progress == Progress::Done ? message("it is done") : message("it is running");
    }
    if (operation.lockedStart) {
        return message("its start is locked");
    }
    if (problem.findOption(id, machine) != kNone) {
        return {};
    }
    std::vector<std::string> machines;
    for (const OptionId option : operation.options) {
        if (problem.findOption(id, problem.options[option].machine) == option) {
            machines.push_back(problem.machines[problem.options[option].machine].id);
        }
    }
    return operation.machineLocked
               ? message("it is locked to %1", machines.front())
               : message("it cannot run on %1, only on %2", problem.machines[machine].id, listText(machines, 5));
}

Landing land(const Problem& problem, const Schedule& schedule, const Drop& drop) {
    const Loads loads(problem, schedule);
    Operations movers{drop.operation};
    if (drop.withLoad) {
        std::ranges::remove_copy(loads.with(drop.operation), std::back_inserter(movers), drop.operation);
    }
    for (const OperationId id : movers) {
        if (Message refusal = whyNotOn(problem, id, drop.machine); !refusal.empty()) {
            return {{}, std::move(refusal)};
        }
    }
    if (drop.start > kMaxTime) {
        return {{}, message("that is too far in the future")};
    }
    const Slot& home = schedule.slotOf[drop.operation];
    if (drop.onto == kNone ? drop.machine == home.machine && std::abs(drop.start - home.start) <= drop.reach
                           : loads.carrierOf(drop.onto) == loads.carrierOf(drop.operation)) {
        return {schedule, {}};
    }
    Operations together = movers;
    if (drop.onto != kNone) {
        if (schedule.slotOf[drop.onto].machine != drop.machine) {
            return {{}, message("that load is on another machine")};
        }
        if (problem.operations[loads.carrierOf(drop.onto)].hasBegun()) {
            return {{}, message("that load has begun")};
        }
        std::ranges::copy(loads.with(drop.onto), std::back_inserter(together));
    }
    if (Message refusal = together.size() > 1 ? whyNotTogether(problem, drop.machine, together) : Message();
        !refusal.empty()) {
        return {{}, std::move(refusal)};
    }
    return Lander(problem, schedule, loads, drop, std::move(movers)).run();
}

std::optional<Drop> dropPastNeighbour(const Problem& problem, const Schedule& schedule, OperationId id, int direction) {
    const MachineId machine = schedule.slotOf[id].machine;
    const Loads loads(problem, schedule);
    std::vector<OperationId> queue = std::move(machineQueues(problem, schedule)[machine]);
    std::erase_if(queue, [&](OperationId other) { return loads.rides(other); });
    const auto position = std::ranges::find(queue, loads.carrierOf(id)) - queue.begin() + direction;
    if (position < 0 || position >= std::ssize(queue) || problem.machines[machine].isUnlimited()) {
        return std::nullopt;
    }
    const Slot& neighbour = schedule.slotOf[queue[position]];
    Drop drop{.operation = id, .machine = machine, .withLoad = true};
    // Later, it is the start at which its end just passes the neighbour's middle, and not that of the one behind.
    const Slot& own = schedule.slotOf[id];
    drop.start = direction < 0 ? neighbour.setupStart - (neighbour.setupStart == neighbour.end ? 1 : 0)
                               : std::max(own.start + 1, latestStart(MachineHours{problem.hours(machine)},
                                                                     {0, processingOf(problem, own)}, neighbour.end));
    return drop;
}

} // namespace gantry
