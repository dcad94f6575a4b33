#include "engine/search/tabu/block_moves.h"

namespace gantry {
namespace {

/// Operations that run one after another on a machine, summed up so that the longest path through them can be had in
/// constant time wherever they are put. Paths into and out of their jobs are taken to stay as they are.
struct Segment {
    OperationId first;
    OperationId last;
    Length length;     ///< From the first start to the last end, without waiting.
    Length end;        ///< The earliest last end that the parts' arrivals allow.
    Length tail;       ///< From the first start to the makespan, by way of one of their jobs.
    Length through;    ///< The longest path that comes in and goes out by their jobs.
    Length extraSetup; ///< Compared with the setups that all but the first have now.
};

/// Most of the search's time goes here, so plans without setups get code without them.
template <bool kSetups>
class BlockMoves {
public:
    BlockMoves(const ShopGraph& graph, std::span<const OperationId> block, Time price, MoveChoice& choice)
        : graph_(graph), block_(block), price_(price), choice_(choice) {}

    void consider(Random& random) {
        // Without setups, only a new first or last operation in a block shortens a path, and not at the path's own
        // ends.
        const bool frontMatters = kSetups || graph_.start(block_.front()) > 0;
        const bool backMatters = kSetups || graph_.tailByJob(block_.back()) - graph_.processing(block_.back()) >
                                                graph_.leastTail(graph_.assignment(block_.back()).machine);
        if (frontMatters) {
            considerFront();
        }
        if (backMatters && (block_.size() > 2 || !frontMatters)) {
            considerBack();
        }
        if constexpr (kSetups) {
            considerInside(random);
        }
    }

private:
    [[nodiscard]] Length setupBetween(OperationId first, OperationId next) const {
        return kSetups ? graph_.setupBetween(graph_.assignment(first).option, graph_.assignment(next).option) : 0;
    }
    [[nodiscard]] Length setupOf(OperationId id) const { return kSetups ? graph_.setup(id) : 0; }

    [[nodiscard]] Segment alone(OperationId id) const {
        const Length processing = graph_.processing(id);
        const Length end = graph_.endByJob(id);
        const Length tail = graph_.tailByJob(id);
        return {id, id, processing, end, tail, end + tail - processing, 0};
    }

    [[nodiscard]] Segment joined(const Segment& one, const Segment& next) const {
        const Length setup = setupBetween(one.last, next.first);
        return {one.first,
                next.last,
                one.length + setup + next.length,
                std::max(one.end + setup + next.length, next.end),
                std::max(one.tail, one.length + setup + next.tail),
                std::max(std::max(one.through, next.through), one.end + setup + next.tail),
                kSetups ? one.extraSetup + next.extraSetup + setup - setupOf(next.first) : 0};
    }

    /// The block's first operation goes behind any other, and any other goes first.
    void considerFront() {
        const Segment front = alone(block_.front());
        Segment passed = alone(block_[1]);
        considerLater(front, passed);
        for (const OperationId id : block_.subspan(2)) {
            const Segment next = alone(id);
            considerEarlier(joined(front, passed), next);
            passed = joined(passed, next);
            considerLater(front, passed);
        }
    }

    /// The block's last operation goes in front of any other, and any other goes last.
    void considerBack() {
        const Segment back = alone(block_.back());
        Segment passed = alone(block_[block_.size() - 2]);
        considerEarlier(passed, back);
        for (auto id = block_.rbegin() + 2; id != block_.rend(); ++id) {
            const Segment next = alone(*id);
            considerLater(next, joined(passed, back));
            passed = joined(next, passed);
            considerEarlier(passed, back);
        }
    }

    /// Where setups depend on the order, short shifts inside a block can help too. A long block is sampled.
    void considerInside(Random& random) {
        constexpr int kFarthestShift = 3;
        constexpr int kMostOperations = 150;
        const auto back = static_cast<int>(block_.size()) - 1;
        const int stride = 1 + back / kMostOperations;
        for (int one = 1 + random.below(stride); one + 1 < back; one += stride) {
            const Segment mover = alone(block_[one]);
            Segment passed = alone(block_[one + 1]);
            considerLater(mover, passed);
            for (int other = one + 2; other < back && other <= one + kFarthestShift; ++other) {
                const Segment next = alone(block_[other]);
                considerEarlier(joined(mover, passed), next);
                passed = joined(passed, next);
                considerLater(mover, passed);
            }
        }
    }

    /// What it would bring to run the segment between these two.
    [[nodiscard]] GraphMove estimate(OperationId before, const Segment& segment, OperationId after) const {
        const Length firstSetup = setupBetween(before, segment.first);
        const Length nextSetup = setupBetween(segment.last, after);
        const Length start = graph_.end(before) + firstSetup;
        const Length end = std::max(start + segment.length, segment.end);
        const Length extraSetup = segment.extraSetup + firstSetup - setupOf(segment.first) + nextSetup - setupOf(after);
        return {.longest =
                    std::max(std::max(segment.through, start + segment.tail), end + nextSetup + graph_.tail(after)),
                .extraCost = kSetups ? price_ * extraSetup : 0};
    }

    [[nodiscard]] bool isWorthALook(const GraphMove& move) const {
        return choice_.scoreOf(move.longest, move.extraCost) <= choice_.scoreToMatch();
    }

    void considerLater(const Segment& mover, const Segment& passed) {
        const OperationId id = mover.first;
        const GraphMove move = estimate(graph_.before(id), joined(passed, mover), graph_.after(passed.last));
        if (isWorthALook(move)) {
            choice_.considerLater(id, passed.last, move.longest, move.extraCost);
        }
    }

    void considerEarlier(const Segment& passed, const Segment& mover) {
        const OperationId id = mover.first;
        const GraphMove move = estimate(graph_.before(passed.first), joined(mover, passed), graph_.after(id));
        if (isWorthALook(move)) {
            choice_.considerEarlier(id, passed.first, move.longest, move.extraCost);
        }
    }

    const ShopGraph& graph_;
    std::span<const OperationId> block_;
    Time price_;
    MoveChoice& choice_;
};

template <bool kSetups>
[[gnu::flatten]] void considerBlocks(const ShopGraph& graph, std::span<const OperationId> path,
                                     std::span<const int> prices, MoveChoice& choice, Random& random) {
    for (std::size_t first = 0, last = 0; first < path.size(); first = ++last) {
        while (last + 1 < path.size() && graph.after(path[last]) == path[last + 1]) {
            ++last;
        }
        if (last > first) {
            BlockMoves<kSetups>(graph, path.subspan(first, last - first + 1),
                                prices[graph.assignment(path[first]).machine], choice)
                .consider(random);
        }
    }
}

} // namespace

void considerBlockMoves(const ShopGraph& graph, std::span<const OperationId> path, std::span<const int> prices,
                        MoveChoice& choice, Random& random) {
    (graph.hasSetups() ? considerBlocks<true> : considerBlocks<false>)(graph, path, prices, choice, random);
}

} // namespace gantry
