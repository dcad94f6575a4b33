"""A plan file in whole numbers, as a constraint solver needs it, and a solver's answer as a result file."""

import math
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from fractions import Fraction
from typing import Any
from zoneinfo import ZoneInfo

Json = dict[str, Any]
Span = tuple[int, int]

TICKS_PER_UNIT = {None: 1000, "second": 1, "minute": 60, "hour": 3600}
DAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"]
FLOOR_FIELDS = {"centre", "speed", "kind", "no_pause", "setup_needs_part", "transfer", "waive_same_item"}


class Inexpressible(Exception):
    """The plan has something that neither of the peer's models has."""


@dataclass(frozen=True)
class Option:
    machine: str
    setup: int
    processing: int
    needs: tuple[str, ...] = ()
    position: int = 0


@dataclass(eq=False)
class Operation:
    job: str
    id: str
    family: str | None
    release: int
    wait: int
    options: list[Option]
    predecessors: list["Operation"] = field(default_factory=list)


@dataclass
class Job:
    operations: list[Operation]
    due: int | None
    weight: Fraction


@dataclass
class Stay:
    """Where and when an operation runs."""

    option: Option
    setup: int
    setup_start: int
    start: int
    end: int


def without(spans: list[Span], holes: list[Span]) -> list[Span]:
    for begin, end in holes:
        spans = [part for a, b in spans for part in ((a, min(b, begin)), (max(a, end), b)) if part[0] < part[1]]
    return spans


class Shop:
    """Times are in ticks. Without calendars a tick is as long as the plan's numbers allow."""

    def __init__(self, plan: Json) -> None:
        steps = [step for job in plan["jobs"] for step in job["operations"]]
        if "now" in plan or any("lock" in step or "actual" in step for step in steps):
            raise Inexpressible("locks or progress")
        options = [option for step in steps for option in step["options"]]
        fields = {name for owner in (plan, *plan["machines"], *steps, *options) for name in owner}
        if beyond := fields & FLOOR_FIELDS | {"release" for step in steps if "release" in step}:
            raise Inexpressible(", ".join(sorted(beyond)))
        self.plan = plan
        self.resources: dict[str, int] = {each["id"]: each.get("count", 1) for each in plan.get("resources", [])}
        if any("calendar" in each or "down" in each for each in plan.get("resources", [])):
            raise Inexpressible("people's hours")
        self.machines: dict[str, Json] = {machine["id"]: machine for machine in plan["machines"]}
        self.has_closed_time = any("calendar" in machine or "down" in machine for machine in plan["machines"])
        self.tick = self._divisor = 1
        self._read()
        self.tick = 1 if self.has_closed_time else max(1, self._divisor)
        self._read()

    def _read(self) -> None:
        plan, self._divisor = self.plan, 0
        legs = [leg for leg in plan.get("transport", []) if leg["from"] != leg["to"]]
        self.transport = {(leg["from"], leg["to"]): self.duration(leg["time"]) for leg in legs}
        rules = plan.get("changeovers", [])
        self.changeovers = {(rule["machine"], rule["from"], rule["to"]): self.duration(rule["time"]) for rule in rules}
        self.jobs = {job["id"]: self._job(job) for job in plan["jobs"]}
        for job in plan["jobs"]:
            parts = [self.jobs[part].operations[-1] for part in job.get("after", [])]
            self.jobs[job["id"]].operations[0].predecessors = parts
        self.operations = [operation for job in self.jobs.values() for operation in job.operations]

    def _job(self, job: Json) -> Job:
        quantity = Fraction(str(job.get("quantity", 1)))
        release = max(0, self.moment(job.get("release", 0)))
        operations: list[Operation] = []
        for step in job["operations"]:
            options = [
                Option(
                    option["machine"],
                    self.duration(option.get("setup", 0)),
                    self.duration(
                        Fraction(str(option.get("time", 0))) + Fraction(str(option.get("per_piece", 0))) * quantity
                    ),
                    self._needs(self.machines[option["machine"]], step, option),
                    position,
                )
                for position, option in enumerate(step["options"])
            ]
            family, wait = step.get("family", job.get("family")), self.duration(step.get("wait", 0))
            operations.append(Operation(job["id"], step["id"], family, release, wait, options, operations[-1:]))
        return Job(operations, self.moment(job["due"]) if "due" in job else None, Fraction(str(job.get("weight", 1))))

    def _needs(self, *owners: Json) -> tuple[str, ...]:
        needs = [need for owner in owners for need in owner.get("needs", [])]
        if any(set(need) != {"skill"} or need["skill"] not in self.resources for need in needs):
            raise Inexpressible("needs other than the whole of a named resource")
        return tuple(need["skill"] for need in needs)

    def _in_ticks(self, finest: int) -> int:
        self._divisor = math.gcd(self._divisor, finest)
        return finest // self.tick

    def duration(self, units: float | Fraction) -> int:
        return self._in_ticks(math.ceil(Fraction(str(units)) * TICKS_PER_UNIT[self.plan.get("unit")]))

    def moment(self, value: float | str) -> int:
        if not isinstance(value, str):
            return self._in_ticks(round(value * TICKS_PER_UNIT[self.plan.get("unit")]))
        zone = ZoneInfo(self.plan.get("zone", "UTC"))
        start, date = (datetime.fromisoformat(text) for text in (self.plan["start"], value))
        start, date = (each.replace(tzinfo=each.tzinfo or zone).astimezone(UTC) for each in (start, date))
        return self._in_ticks(int((date - start).total_seconds()))

    def units(self, ticks: int | Fraction) -> float:
        return float(ticks * self.tick / TICKS_PER_UNIT[self.plan.get("unit")])

    def changeover(self, machine: str, before: str | None, after: str | None) -> int:
        if before is None or after is None:
            return 0
        pairs = [(before, after)] + ([] if before == after else [("*", after), (before, "*"), ("*", "*")])
        return next((self.changeovers[key] for pair in pairs if (key := (machine, *pair)) in self.changeovers), 0)

    def closed_spans(self, machine: str, horizon: int) -> tuple[Span, ...]:
        def periods(owner: Json, name: str) -> list[Span]:
            return [(self.moment(period["from"]), self.moment(period["to"])) for period in owner.get(name, [])]

        own, working = self.machines[machine], [(0, horizon)]
        if "calendar" in own:
            calendar = next(each for each in self.plan["calendars"] if each["id"] == own["calendar"])
            working = without(self._shifts(calendar, horizon), periods(calendar, "closed"))
            working += periods(calendar, "overtime")
        return tuple(without([(0, horizon)], without(working, periods(own, "down"))))

    def _shifts(self, calendar: Json, horizon: int) -> list[Span]:
        midnight = datetime.fromisoformat(self.plan["start"][:10])
        spans = []
        for day in (midnight + timedelta(days) for days in range(-1, horizon // 86400 + 2)):
            for shift in calendar.get("shifts", []):
                clocks = (shift[edge].split(":") for edge in ("from", "to"))
                begin, end = (day + timedelta(hours=int(clock[0]), minutes=int(clock[1])) for clock in clocks)
                end += timedelta(days=1 if end <= begin else 0)
                if DAYS[day.weekday()] in shift["days"]:
                    spans.append((self.moment(begin.isoformat()), self.moment(end.isoformat())))
        return spans

    def _work(self, stay: Stay) -> Json:
        stint = {"phase": "run", "from": self.units(stay.start), "to": self.units(stay.end)}
        work = [stint | {"resources": stay.option.needs}] if stay.option.processing else []
        return {"option": stay.option.position, "work": work} if stay.option.needs else {}

    def result_file(self, stays: dict[Operation, Stay]) -> Json:
        completions = [(job, stays[job.operations[-1]].end + job.operations[-1].wait) for job in self.jobs.values()]
        loads = [sum(s.option.processing for s in stays.values() if s.option.machine == m) for m in self.machines]
        trips = [(stays[a].option.machine, stays[b].option.machine) for b in stays for a in b.predecessors]
        objectives: dict[str, int | Fraction] = {
            "makespan": max(end for _, end in completions),
            "setup": sum(stay.setup for stay in stays.values()),
            "transport": sum(self.transport.get(trip, 0) for trip in trips),
            "tardiness": sum(job.weight * max(0, end - job.due) for job, end in completions if job.due is not None),
            "workload": sum(loads),
            "max_workload": max(loads),
        }
        rows = [
            {"job": operation.job, "operation": operation.id, "machine": stay.option.machine}
            | {name: self.units(getattr(stay, name)) for name in ("setup_start", "start", "end")}
            | self._work(stay)
            for operation, stay in sorted(stays.items(), key=lambda item: (item[1].start, item[1].end))
        ]
        schedule = {"objectives": {name: self.units(value) for name, value in objectives.items()}, "operations": rows}
        return {"format": "gantry-result", "version": 1, "algorithm": "cp-sat", "schedules": [schedule]}
