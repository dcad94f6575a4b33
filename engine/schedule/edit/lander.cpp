#include "engine/schedule/edit/lander.h"

#include "engine/schedule/decode/retiming.h"
#include "engine/schedule/explain/shortages.h"

#include <numeric>

namespace gantry {
namespace {

Time middleOf(const Slot& slot) {
    return std::midpoint(slot.setupStart, slot.end);
}

class Lander {
public:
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

} // namespace

Landing repairAround(const Problem& problem, const Schedule& schedule, const Loads& loads, const Drop& drop,
                     Operations movers) {
    return Lander(problem, schedule, loads, drop, std::move(movers)).run();
}

} // namespace gantry
