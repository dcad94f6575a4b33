#pragma once

#include "engine/search/lateness/slack_table.h"
#include "engine/search/tabu/move_choice.h"

namespace gantry {

/// Estimates what moves in a graph do to the due dates. Paths into and out of the jobs are taken to stay as they are.
template <int kCount>
class LatenessMoves {
public:
    using Table = SlackTable<kCount>;
    using Stretch = typename Table::Stretch;
    using Slacks = typename Table::Slacks;

    LatenessMoves(const ShopGraph& graph, const DueDates& dues, const Table& table, MoveChoice& choice)
        : graph_(graph), dues_(dues), table_(table), choice_(choice) {}

    /// Puts the moves of a critical path to the choice.
    [[gnu::flatten]] void consider(std::span<const OperationId> path) {
        for (std::size_t first = 0, last = 0; first < path.size(); first = ++last) {
            while (last + 1 < path.size() && graph_.after(path[last]) == path[last + 1]) {
                ++last;
            }
            if (last > first) {
                considerBlock(path.subspan(first, last - first + 1));
            }
        }
        for (const OperationId id : path) {
            if (graph_.problem().operations[id].options.count > 1 && !graph_.isLocked(id)) {
                considerOtherMachines(id);
            }
        }
    }

    /// The change of cost and of setup if two stretches that follow each other change places.
    template <Gains kGains = Gains::InPart>
    [[nodiscard]] GraphMove exchanged(const Stretch& one, const Stretch& next) const {
        const MachineId machine = graph_.assignment(one.first).machine;
        const OperationId before = graph_.before(one.first);
        const OperationId after = graph_.after(next.last);
        const Length nextSetup = setupBetween(before, next.first);
        const Length oneSetup = setupBetween(next.last, one.first);
        const Length afterSetup = setupBetween(one.last, after);
        const Length nextShift = graph_.end(before) + nextSetup - graph_.start(next.first);
        const Length oneShift =
            graph_.end(next.last) + std::max(nextShift, -next.wait) + oneSetup - graph_.start(one.first);
        const Length free = graph_.end(one.last) + std::max(oneShift, -one.wait) + afterSetup;
        const Slacks slacks = least(least(least(next.slacks + -dues_.inLanes(machine, nextShift), next.held),
                                          one.slacks + -dues_.inLanes(machine, oneShift)),
                                    slacksFrom(after, free));
        const Length extraSetup = graph_.hasSetups() ? nextSetup + oneSetup + afterSetup - graph_.setup(one.first) -
                                                           graph_.setup(next.first) - graph_.setup(after)
                                                     : 0;
        return {.longest = table_.template changeOfCost<kGains>(slacks, table_.of(one.first)),
                .extraCost = costOfWork(machine, extraSetup)};
    }

private:
    [[nodiscard]] Length setupBetween(OperationId first, OperationId next) const {
        return graph_.hasSetups() ? graph_.setupBetween(graph_.assignment(first).option, graph_.assignment(next).option)
                                  : 0;
    }

    [[nodiscard]] Time costOfWork(MachineId machine, Length work) const {
        return Time{kFullPrice / 8} * dues_.typicalWeight() * dues_.inLanes(machine, work);
    }

    /// Its slacks if its machine were ready for it at `free`.
    [[nodiscard]] Slacks slacksFrom(OperationId id, Length free) const {
        if (id == graph_.none()) {
            return table_.of(id);
        }
        const Length shift = std::max(free - graph_.start(id), graph_.endByJob(id) - graph_.end(id));
        return table_.of(id) + -dues_.inLanes(graph_.assignment(id).machine, shift);
    }

    /// Any operation goes to either end, and the last goes inside.
    void considerBlock(std::span<const OperationId> block) {
        const Stretch back = table_.alone(block.back());
        Stretch passed = table_.alone(block[block.size() - 2]);
        considerEarlier(passed, back);
        for (auto id = block.rbegin() + 2; id != block.rend(); ++id) {
            const Stretch next = table_.alone(*id);
            considerLater(next, table_.joined(passed, back));
            passed = table_.joined(next, passed);
            considerEarlier(passed, back);
        }
        passed = table_.alone(block.front());
        for (const OperationId id : block.subspan(1, block.size() - 2)) {
            const Stretch next = table_.alone(id);
            considerEarlier(passed, next);
            passed = table_.joined(passed, next);
        }
    }

    [[nodiscard]] bool isWorthALook(const GraphMove& move) const {
        return choice_.scoreOf(move.longest, move.extraCost) <= choice_.scoreToMatch();
    }

    void considerLater(const Stretch& mover, const Stretch& passed) {
        if (const GraphMove move = exchanged(mover, passed); isWorthALook(move)) {
            choice_.considerLater(mover.first, passed.last, move.longest, move.extraCost);
        }
    }

    void considerEarlier(const Stretch& passed, const Stretch& mover) {
        if (const GraphMove move = exchanged(passed, mover); isWorthALook(move)) {
            choice_.considerEarlier(mover.first, passed.first, move.longest, move.extraCost);
        }
    }

    [[gnu::noinline]] void considerOtherMachines(OperationId id) {
        const Problem& problem = graph_.problem();
        const OperationId before = graph_.before(id);
        const OperationId after = graph_.after(id);
        const Length joinedSetup = setupBetween(before, after);
        Slacks leftBehind = slacksFrom(after, graph_.end(before) + joinedSetup);
        if (before != graph_.none()) {
            leftBehind = least(leftBehind, table_.nearByJob(before));
        }
        const Time saved = costOfWork(graph_.assignment(id).machine,
                                      graph_.processing(id) + graph_.setup(id) + graph_.setup(after) - joinedSetup);
        for (const OptionId option : problem.operations[id].options) {
            if (problem.options[option].machine != graph_.assignment(id).machine) {
                considerPlaces(option, leftBehind, saved);
            }
        }
    }

    /// Tries the places from the arrival of its part on, until it would end much later than it does.
    void considerPlaces(OptionId wanted, const Slacks& leftBehind, Time saved) {
        const Problem& problem = graph_.problem();
        const Option& option = problem.options[wanted];
        const OperationId id = option.operation;
        const MachineId machine = option.machine;
        const auto processing = static_cast<Length>(option.processing);
        const Length arrival = graph_.arrivalAt(id, machine);
        Time oldEnd = graph_.earliestEndMoment(id);
        for (const OperationId next : problem.operations[id].successors) {
            const MachineId to = graph_.assignment(next).machine;
            oldEnd += problem.travel(graph_.assignment(id).machine, to) - problem.travel(machine, to);
        }
        const Slacks byJob = table_.nearByJob(id);
        const std::vector<OperationId>& queue = graph_.queue(machine);
        const auto first =
            std::ranges::partition_point(queue, [&](OperationId each) { return graph_.end(each) <= arrival; });
        OperationId before = first == queue.begin() ? graph_.none() : *std::prev(first);
        OperationId after = first == queue.end() ? graph_.none() : *first;
        for (int beyond = 0; beyond < 2; before = after, after = graph_.after(after)) {
            const Length ownSetup = graph_.setupBetween(graph_.assignment(before).option, wanted);
            const Length nextSetup = graph_.setupBetween(wanted, graph_.assignment(after).option);
            const Length end = std::max(graph_.end(before) + ownSetup, arrival) + processing;
            const int shift = dues_.elapsedInLanes(graph_.clock(machine).endAt(end, processing) - oldEnd);
            const Slacks slacks = least(least(leftBehind, byJob + -shift), slacksFrom(after, end + nextSetup));
            const GraphMove move{wanted, before, table_.template changeOfCost<Gains::InPart>(slacks, table_.of(id)),
                                 costOfWork(machine, processing + ownSetup + nextSetup - graph_.setup(after)) - saved};
            if (isWorthALook(move) && graph_.hasRoomBefore(after, arrival, processing) &&
                (before == graph_.none() || !graph_.mayDependOn(before, id)) &&
                (after == graph_.none() || !graph_.mayLeadTo(after, id))) {
                choice_.consider(move, choice_.mustStayOnMachine(id));
            }
            beyond += after == graph_.none() ? 2 : shift > 0 ? 1 : 0;
        }
    }

    const ShopGraph& graph_;
    const DueDates& dues_;
    const Table& table_;
    MoveChoice& choice_;
};

} // namespace gantry
