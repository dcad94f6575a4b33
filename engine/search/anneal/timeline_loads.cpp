#include "engine/search/anneal/timeline.h"

#include <utility>

// How a Timeline keeps the loads of batch machines. A load is timed at the place of its carrier.
namespace gantry {

void Timeline::setJoins(OperationId id, bool joins) {
    if (state_.joins[id] != joins) {
        flipped_.push_back(id);
        state_.joins[id] = joins;
        noteLoadsAt(id);
    }
}

void Timeline::noteLoadsAt(OperationId id) {
    if (nodes_[id].inBatch && std::ranges::count(unformed_, machine(id)) == 0) {
        unformed_.push_back(machine(id));
    }
}

/// A load is timed again even if it only loses the operation, and may break up if that is a predecessor.
void Timeline::noteLeavingLoad(OperationId id) {
    Node& node = nodes_[id];
    if (node.inBatch) {
        edited_.push_back(node.carrier);
        // The rest of its load must not join the one before.
        if (node.carrier == id && node.after != none_) {
            setJoins(node.after, false);
        }
        noteLoadsAt(id);
        loadChanges_.push_back({id, node.carrier, node.loadTime});
        countProcessing(node.machine, -std::exchange(node.loadTime, 0));
        node.carrier = id;
    }
    for (const OperationId next : problem_.operations[id].successors) {
        noteLoadsAt(next);
    }
}

void Timeline::formLoads() {
    for (const MachineId machine : unformed_) {
        LoadFormer former;
        for (const OperationId id : queues_[machine]) {
            Node& node = nodes_[id];
            const OperationId carrier = former.carrierOf(problem_, option(id), state_.joins[id], state_.places);
            if (carrier != node.carrier) {
                loadChanges_.push_back({id, node.carrier, node.loadTime});
                edited_.insert(edited_.end(), {id, std::exchange(node.carrier, carrier)});
            }
        }
    }
    unformed_.clear();
    for (std::size_t position = edited_.size(); position-- > 0;) {
        if (const OperationId id = edited_[position]; carrier(id) != id) {
            edited_.push_back(carrier(id));
        }
    }
}

Load Timeline::loadOf(OperationId id) const {
    Load load = loadFor(problem_, bookings_, option(id));
    for (OperationId rider = after(id); rider != none_ && carrier(rider) == id; rider = after(rider)) {
        load.take(problem_, loadFor(problem_, bookings_, option(rider)));
    }
    return load;
}

void Timeline::countLoadTime(OperationId id, Time time) {
    Node& node = nodes_[id];
    if (time != node.loadTime) {
        loadChanges_.push_back({id, node.carrier, node.loadTime});
        countProcessing(node.machine, time - std::exchange(node.loadTime, time));
    }
}

/// Comes before the relocations are undone. Those that have left a machine count for nothing on the new one.
void Timeline::undoLoadTimes() {
    for (const LoadChange& change : loadChanges_) {
        countProcessing(machine(change.id), -std::exchange(nodes_[change.id].loadTime, 0));
    }
}

void Timeline::undoLoads() {
    std::ranges::reverse(loadChanges_);
    for (const auto& [id, carrier, time] : loadChanges_) {
        nodes_[id].carrier = carrier;
        countProcessing(machine(id), time - std::exchange(nodes_[id].loadTime, time));
    }
    for (const OperationId id : flipped_) {
        state_.joins[id].flip();
    }
}

} // namespace gantry
