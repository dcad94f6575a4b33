#pragma once

#include "engine/search/shop_graph.h"

namespace gantry {

/// Operations that run one after another on a machine, summed up so that the longest path through them can be had in
/// constant time wherever they are put. Paths into and out of their jobs are taken to stay as they are.
struct Stretch {
    OperationId first;
    OperationId last;
    Time length;     ///< From the first start to the last end, without waiting.
    Time end;        ///< The earliest last end that the parts' arrivals allow.
    Time tail;       ///< From the first start to the makespan, by way of one of their jobs.
    Time through;    ///< The longest path that comes in and goes out by their jobs.
    Time extraSetup; ///< Compared with the setups that all but the first have now.

    static Stretch of(const ShopGraph& graph, OperationId id) {
        const Time processing = graph.node(id).processing;
        const Time end = graph.arrival(id) + processing;
        const Time remainder = graph.remainder(id);
        return {id, id, processing, end, processing + remainder, end + remainder, 0};
    }

    [[nodiscard]] Stretch then(const ShopGraph& graph, const Stretch& next) const {
        const Time setup = graph.setup(last, next.first);
        return {first,
                next.last,
                length + setup + next.length,
                std::max(end + setup + next.length, next.end),
                std::max(tail, length + setup + next.tail),
                std::max(std::max(through, next.through), end + setup + next.tail),
                extraSetup + next.extraSetup + setup - graph.node(next.first).setup};
    }
};

} // namespace gantry
