"""Two CP-SAT models of a shop: PyJobShop's, and one for the rules that PyJobShop cannot express."""

import math
from collections import Counter
from dataclasses import dataclass
from itertools import permutations
from typing import Any

from ortools.sat.python import cp_model
from peer_shop import Inexpressible, Job, Json, Operation, Option, Shop, Span, Stay
from pyjobshop import Model
from pyjobshop.solvers.ortools.CPModel import CPModel


def whole_weight(shop: Shop, job: Job) -> int:
    return int(job.weight * math.lcm(*(each.weight.denominator for each in shop.jobs.values())))


def start_from(
    model: cp_model.CpModel, shop: Shop, schedule: Json, choices: list[tuple[Operation, Option, Any, Any]]
) -> None:
    """Hints a value for every variable. A choice ends in two of them: whether the option is taken, and the start."""
    rows = {(row["job"], row["operation"]): row for row in schedule["operations"]}
    for operation, option, taken, start in choices:
        row = rows[operation.job, operation.id]
        is_taken = option.machine == row["machine"] and option.position == row.get("option", option.position)
        if len(operation.options) > 1:
            model.add_hint(taken, is_taken)
        if is_taken:
            model.add_hint(start, shop.moment(row["start"]))
    solver = cp_model.CpSolver()
    solver.parameters.fix_variables_to_their_hinted_value = True
    solver.parameters.max_time_in_seconds = 60
    if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        raise ValueError("the peer's model does not accept a feasible schedule")
    model.clear_hints()
    for index, value in enumerate(solver.response_proto.solution):
        model.add_hint(model.get_int_var_from_proto_index(index), value)


class PyJobShopModel:
    name = "PyJobShop"

    @staticmethod
    def expresses(shop: Shop, objective: str) -> bool:
        """Its transport does not depend on the machines, and its setups neither pause nor begin a machine's work."""
        setups = shop.changeovers or any(option.setup for each in shop.operations for option in each.options)
        last_waits = any(job.operations[-1].wait for job in shop.jobs.values())
        dues_missing = objective == "tardiness" and any(job.due is None or job.due < 0 for job in shop.jobs.values())
        return not (setups or last_waits or dues_missing or shop.transport or shop.has_closed_time)

    def __init__(self, shop: Shop, objective: str, first_schedule: Json) -> None:
        model = Model()
        machines = {name: model.add_machine() for name in shop.machines}
        people = {
            name: model.add_machine() if count == 1 else model.add_renewable(count)
            for name, count in shop.resources.items()
        }
        tasks: dict[Operation, Any] = {}
        for job in shop.jobs.values():
            owner = model.add_job(whole_weight(shop, job), job.operations[0].release, due_date=job.due)
            tasks |= {operation: model.add_task(owner) for operation in job.operations}
        self.modes = [(operation, option) for operation in shop.operations for option in operation.options]
        for operation, option in self.modes:
            needs = Counter(option.needs)
            held = [machines[option.machine], *(people[name] for name in needs)]
            demands = [0, *(amount if shop.resources[name] > 1 else 0 for name, amount in needs.items())]
            model.add_mode(tasks[operation], held, option.processing, demands)
        for operation, task in tasks.items():
            for before in operation.predecessors:
                model.add_end_before_start(tasks[before], task, before.wait)
        by_makespan = int(objective == "makespan")
        model.set_objective(weight_makespan=by_makespan, weight_total_tardiness=1 - by_makespan)
        built = CPModel(model.data())
        self.model, self.chosen = built.model, built.variables.mode_vars
        self.times = dict(zip(shop.operations, built.variables.task_vars, strict=True))
        choices = [
            (*mode, taken, self.times[mode[0]].start) for mode, taken in zip(self.modes, self.chosen, strict=True)
        ]
        start_from(self.model, shop, first_schedule, choices)

    def stays(self, solver: cp_model.CpSolver) -> dict[Operation, Stay]:
        stays = {}
        for (operation, option), chosen in zip(self.modes, self.chosen, strict=True):
            if solver.value(chosen):
                start = solver.value(self.times[operation].start)
                stays[operation] = Stay(option, 0, start, start, start + option.processing)
        return stays


@dataclass
class Visit:
    """An operation's variables. Those called `worked` count in the working time of its machine."""

    chosen: dict[Option, Any]
    start: Any
    end: Any
    setup: Any
    worked_setup_start: Any
    worked_start: Any
    worked_end: Any
    occupied: Any


class DirectModel:
    """Each machine's intervals lie in its working time, and a sum over its closed spans maps that to the clock."""

    name = "direct"

    def __init__(self, shop: Shop, objective: str, first_schedule: Json) -> None:
        if shop.resources:
            raise Inexpressible("people beside setups, transport or shifts")
        self.shop, self.model = shop, cp_model.CpModel()
        self.horizon = shop.moment(first_schedule["objectives"]["makespan"]) * (1 if objective == "makespan" else 2)
        self.closed = {machine: shop.closed_spans(machine, self.horizon) for machine in shop.machines}
        self.visits = {operation: self._visit(operation) for operation in shop.operations}
        for machine in shop.machines:
            self._add_machine(machine)
        for operation in shop.operations:
            for before in operation.predecessors:
                self._add_precedence(before, operation)
        self._add_objective(objective)
        choices = [
            (each, option, taken, visit.start)
            for each, visit in self.visits.items()
            for option, taken in visit.chosen.items()
        ]
        start_from(self.model, shop, first_schedule, choices)

    def _time(self, least: int = 0) -> Any:  # noqa: ANN401
        return self.model.new_int_var(least, self.horizon, "")

    def _visit(self, operation: Operation) -> Visit:
        model = self.model
        chosen = {option: model.new_bool_var("") for option in operation.options}
        model.add_exactly_one(chosen.values())
        start, end = self._time(operation.release), self._time()
        calendars = {self.closed[option.machine] for option in chosen}
        worked_start, worked_end = (self._time(), self._time()) if any(calendars) else (start, end)
        visit = Visit(chosen, start, end, self._time(), self._time(), worked_start, worked_end, self._time())
        model.add(visit.worked_setup_start + visit.setup == worked_start)
        model.add(worked_start + sum(option.processing * taken for option, taken in chosen.items()) == worked_end)
        model.add(visit.worked_setup_start + visit.occupied == worked_end)
        for closed in calendars if any(calendars) else []:
            begins, ends = self._clock(closed, worked_start), self._clock(closed, worked_end - 1) + 1
            for option in (option for option in chosen if self.closed[option.machine] == closed):
                model.add(start == begins).only_enforce_if(chosen[option])
                model.add(end == (ends if option.processing else begins)).only_enforce_if(chosen[option])
        return visit

    def _clock(self, closed: tuple[Span, ...], worked: Any) -> Any:  # noqa: ANN401
        """The moment at which work goes on after so much working time."""
        moment, lost = worked, 0
        for begin, end in closed:
            passed = self.model.new_bool_var("")
            self.model.add(worked >= begin - lost).only_enforce_if(passed)
            self.model.add(worked < begin - lost).only_enforce_if(~passed)
            moment, lost = moment + (end - begin) * passed, lost + end - begin
        return moment

    def _add_machine(self, machine: str) -> None:
        shop, model = self.shop, self.model
        work = [(each, option) for each in shop.operations for option in each.options if option.machine == machine]
        intervals = []
        for operation, option in work:
            visit = self.visits[operation]
            span = (visit.worked_setup_start, visit.occupied, visit.worked_end)
            intervals.append(model.new_optional_interval_var(*span, visit.chosen[option], ""))
        model.add_no_overlap(intervals)
        if shop.plan.get("waive_repeat_setup") or any(key[0] == machine for key in shop.changeovers):
            self._add_sequence(machine, work)
        else:
            for operation, option in work:
                visit = self.visits[operation]
                model.add(visit.setup == option.setup).only_enforce_if(visit.chosen[option])

    def _add_sequence(self, machine: str, work: list[tuple[Operation, Option]]) -> None:
        """A circuit through the machine's operations gives each its setup. Node 0 is the machine's beginning."""
        shop, model = self.shop, self.model
        arcs = [(0, 0, model.new_bool_var(""))]
        for node, (operation, option) in enumerate(work, 1):
            first, visit = model.new_bool_var(""), self.visits[operation]
            arcs += [(node, node, ~visit.chosen[option]), (0, node, first), (node, 0, model.new_bool_var(""))]
            changeover = shop.changeover(machine, shop.machines[machine].get("family"), operation.family)
            model.add(visit.setup == option.setup + changeover).only_enforce_if(first)
            model.add_implication(arcs[0][2], ~visit.chosen[option])
        for (tail, (before, _)), (head, (operation, option)) in permutations(enumerate(work, 1), 2):
            follows, visit = model.new_bool_var(""), self.visits[operation]
            arcs.append((tail, head, follows))
            repeats = before.job == operation.job and before in operation.predecessors
            own = 0 if repeats and shop.plan.get("waive_repeat_setup") else option.setup
            setup = own + shop.changeover(machine, before.family, operation.family)
            model.add(visit.setup == setup).only_enforce_if(follows)
            model.add(visit.worked_setup_start >= self.visits[before].worked_end).only_enforce_if(follows)
        model.add_circuit(arcs)

    def _add_precedence(self, before: Operation, operation: Operation) -> None:
        source, target = self.visits[before], self.visits[operation]
        self.model.add(target.start >= source.end + before.wait)
        for origin, left in source.chosen.items():
            trips = {
                taken: self.shop.transport.get((origin.machine, to.machine), 0) for to, taken in target.chosen.items()
            }
            if any(trips.values()):
                travel = sum(time * taken for taken, time in trips.items())
                self.model.add(target.start >= source.end + before.wait + travel).only_enforce_if(left)

    def _add_objective(self, objective: str) -> None:
        makespan, lateness = self._time(), []
        for job in self.shop.jobs.values():
            completion = self.visits[job.operations[-1]].end + job.operations[-1].wait
            self.model.add(makespan >= completion)
            if job.due is not None and objective == "tardiness":
                delay = self.model.new_int_var(0, self.horizon + abs(job.due), "")
                self.model.add(delay >= completion - job.due)
                lateness.append(whole_weight(self.shop, job) * delay)
        self.model.minimize(makespan if objective == "makespan" else sum(lateness))

    def stays(self, solver: cp_model.CpSolver) -> dict[Operation, Stay]:
        stays = {}
        for operation, visit in self.visits.items():
            option = next(option for option, taken in visit.chosen.items() if solver.value(taken))
            setup, start, setup_start = (solver.value(v) for v in (visit.setup, visit.start, visit.worked_setup_start))
            for begin, end in self.closed[option.machine]:
                setup_start += end - begin if setup_start >= begin else 0
            stays[operation] = Stay(option, setup, setup_start if setup else start, start, solver.value(visit.end))
        return stays
