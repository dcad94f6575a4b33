#include "engine/search/anneal/neighbourhood.h"

// The edits that form the loads of batch machines.
namespace gantry {

std::vector<OperationId> Neighbourhood::loadWith(OperationId id) const {
    std::vector members{timeline_.carrier(id)};
    while (timeline_.after(members.back()) != timeline_.none() &&
           timeline_.carrier(timeline_.after(members.back())) == members.front()) {
        members.push_back(timeline_.after(members.back()));
    }
    return members;
}

/// An operation of the same family in another load, mostly a near one; kNone if there is none.
OperationId Neighbourhood::pickPartner(OptionId option) {
    const Option& own = problem_.options[option];
    const std::vector<OperationId>& queue = timeline_.queue(own.machine);
    const int distance = pickDistance();
    const int step = distance > 0 ? 1 : -1;
    OperationId partner = kNone;
    int loadsLeft = std::abs(distance);
    for (int rank = timeline_.rankAt(own.machine, timeline_.place(own.operation)) + std::min(step, 0);
         rank >= 0 && rank < std::ssize(queue) && loadsLeft > 0; rank += step) {
        const OperationId other = queue[rank];
        if (timeline_.carrier(other) != timeline_.carrier(own.operation) &&
            problem_.options[timeline_.option(other)].family.id == own.family.id) {
            loadsLeft -= partner == kNone || timeline_.carrier(partner) != timeline_.carrier(other) ? 1 : 0;
            partner = other;
        }
    }
    return partner;
}

bool Neighbourhood::editLoad(OperationId id) {
    const OptionId own = timeline_.option(id);
    const double draw = random_.fraction();
    if (draw < 0.1 && timeline_.carrier(id) != id) {
        timeline_.setJoins(id, false);
        return true;
    }
    const std::vector<OperationId> members = loadWith(id);
    if (draw < 0.3) {
        const bool moved = problem_.operations[id].options.count > 1 && random_.chance(0.4) ? reassign(id) : shift(id);
        return moved && gather(members, {id});
    }
    const bool elsewhere = problem_.operations[id].options.count > 1 && random_.chance(0.4);
    const OptionId option = elsewhere ? pickOtherOption(id) : own;
    const OperationId partner = problem_.options[option].kind == MachineKind::Batch ? pickPartner(option) : kNone;
    if (partner == kNone) {
        return false;
    }
    std::vector<OperationId> others = loadWith(partner);
    const double kind = random_.fraction();
    if (kind < 0.2 && !problem_.operations[partner].lockedStart && members.size() > 1) {
        // They change places, which full loads leave as the only way.
        std::vector<OperationId> staying = members;
        std::erase(staying, id);
        return gather({&id, 1}, others) && gather({&partner, 1}, staying);
    }
    // Either it goes to the other load, alone or with its own, or that one comes to it, and so may wait for its part.
    if (kind < 0.45 && !problem_.operations[partner].lockedStart) {
        return gather(others, members);
    }
    return gather(kind < 0.6 ? members : std::vector{id}, others);
}

/// Puts operations behind those of a load, and lets them join it. Their predecessors come in front of it.
bool Neighbourhood::gather(std::span<const OperationId> riders, const std::vector<OperationId>& load) {
    const OperationId first = load.front();
    OperationId last = load.back();
    const Booking times = timeline_.bookings()[first];
    for (const OperationId id : riders) {
        if (id == first) {
            continue;
        }
        const OptionId option = problem_.findOption(id, timeline_.machine(first));
        const OperationId next = timeline_.after(last) == id ? timeline_.after(id) : timeline_.after(last);
        const int below = next == timeline_.none() ? timeline_.endPlace() : timeline_.place(next);
        if (option == kNone || last == id || problem_.operations[id].lockedStart ||
            timeline_.machine(last) != timeline_.machine(first) ||
            !timeline_.relocate(option, timeline_.place(last), timeline_.place(last), below) ||
            !pullPredecessors(id, times.start, first) || !pushSuccessors(id, times.end)) {
            return false;
        }
        timeline_.setJoins(last = id, true);
    }
    return true;
}

} // namespace gantry
