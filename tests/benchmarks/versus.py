"""Solves plans with Gantry and with OR-Tools CP-SAT, at equal wall time and threads, and prints how they compare.

    python3 -m venv build/peer && build/peer/bin/pip install --requirement tests/benchmarks/requirements.txt
    build/peer/bin/python tests/benchmarks/versus.py build/release/bin/gantry-cli FOLDER_OR_PLAN... [--best-known CSV]

A plan's folder names its set. The goal is tardiness where there are due dates, and otherwise the makespan. CP-SAT
starts from a dispatching rule's schedule, as Gantry does, and building its model does not count as its time. The table
of best known values has the columns `file` and `best_known` or `reference`; Gantry stops at a `lower_bound`. Every
schedule of both solvers is checked: by `gantry-cli check`, or by another COMMAND that takes the plan and the result.
Plans that neither model can express are named and left out.
"""

import argparse
import csv
import json
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean, mean

from ortools.sat.python import cp_model
from peer_models import DirectModel, PyJobShopModel
from peer_shop import Inexpressible, Json, Shop

# The best of the settings that docs/performance.md lists.
PEER_SETTINGS = "cp_model_probing_level: 0 symmetry_level: 0 max_presolve_iterations: 1"


@dataclass
class Outcome:
    """The moments at which a run improved, with the values."""

    steps: list[tuple[float, float]]

    @property
    def value(self) -> float:
        return self.steps[-1][1]

    def seconds_to(self, value: float) -> float | None:
        return next((seconds for seconds, reached in self.steps if reached <= value + 1e-6), None)


@dataclass
class Match:
    plan: Path
    model: str
    best_known: float | None
    own: list[Outcome]
    peer: list[Outcome]
    limit: float

    def gap(self, outcomes: list[Outcome]) -> float | None:
        if self.best_known is None or not outcomes:
            return None
        return 100 * (mean(outcome.value for outcome in outcomes) / self.best_known - 1)

    def peer_seconds(self) -> float:
        return geometric_mean(outcome.steps[-1][0] for outcome in self.peer)

    def own_seconds(self) -> float:
        """To the peer's value. A run that never gets there counts as ten times the limit."""
        times = [own.seconds_to(peer.value) for own in self.own for peer in self.peer]
        return geometric_mean(10 * self.limit if seconds is None else max(seconds, 1e-4) for seconds in times)


class Clock(cp_model.CpSolverSolutionCallback):  # type: ignore[misc]
    last_improvement = 0.0

    def on_solution_callback(self) -> None:
        self.last_improvement = self.wall_time


class Referee:
    def __init__(self, arguments: argparse.Namespace, folder: Path) -> None:
        self.arguments, self.result = arguments, folder / "result.json"
        self.converted = folder / "plan.gantry"
        self.known: dict[str, dict[str, str]] = {}
        if arguments.best_known:
            with arguments.best_known.open(encoding="utf-8") as rows:
                self.known = {
                    Path(row["file"]).name: {"best_known": row.get("reference", "")} | row
                    for row in csv.DictReader(rows)
                }

    def run(self, *command: object) -> None:
        done = subprocess.run([str(word) for word in command], capture_output=True, text=True, check=False)
        if done.returncode != 0:
            sys.exit(f"{shlex.join(done.args)} failed:\n{done.stdout}{done.stderr}")

    def checked(self, plan: Path) -> Json:
        self.run(*(self.arguments.verify or [self.arguments.program, "check"]), plan, self.result)
        result: Json = json.loads(self.result.read_text(encoding="utf-8"))
        return result

    def solve(self, plan: Path, *flags: object) -> Json:
        self.run(self.arguments.program, "solve", plan, *flags, "--output", self.result)
        return self.checked(plan)

    def own_outcome(self, plan: Path, seed: int, known: dict[str, str]) -> Outcome:
        arguments = self.arguments
        target = ["--target", known["lower_bound"]] if known.get("lower_bound") else []
        result = self.solve(plan, "--time", arguments.time, "--threads", arguments.threads, "--seed", seed, *target)
        outcome = Outcome([(seconds, value) for seconds, value in result["progress"]])
        if arguments.keep and known and outcome.value < float(known["best_known"]):
            shutil.copy(self.result, arguments.keep / f"{plan.stem}-{outcome.value:g}.json")
        return outcome

    def peer_outcome(
        self, plan: Path, shop: Shop, model: PyJobShopModel | DirectModel, goal: str, seed: int
    ) -> Outcome | None:
        solver, clock = cp_model.CpSolver(), Clock()
        solver.parameters.num_workers = self.arguments.threads
        solver.parameters.merge_text_format(self.arguments.peer_settings)
        solver.parameters.max_time_in_seconds = self.arguments.time
        solver.parameters.random_seed = seed
        if solver.solve(model.model, clock) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            return None
        self.result.write_text(json.dumps(shop.result_file(model.stays(solver))), encoding="utf-8")
        return Outcome([(clock.last_improvement, self.checked(plan)["schedules"][0]["objectives"][goal])])

    def match(self, plan: Path) -> Match:
        arguments = self.arguments
        self.run(arguments.program, "convert", plan, self.converted)
        shop = Shop(json.loads(self.converted.read_text(encoding="utf-8")))
        goal = "tardiness" if any(job.due is not None for job in shop.jobs.values()) else "makespan"
        known = self.known.get(plan.name, {})
        first = self.solve(plan, "--algorithm", "edd" if goal == "tardiness" else "mwkr")["schedules"][0]
        model = (PyJobShopModel if PyJobShopModel.expresses(shop, goal) else DirectModel)(shop, goal, first)
        own = [self.own_outcome(plan, seed, known) for seed in range(1, arguments.seeds + 1)]
        seeds = range(1, (arguments.seeds if arguments.peer_seeds is None else arguments.peer_seeds) + 1)
        peer = [outcome for seed in seeds if (outcome := self.peer_outcome(plan, shop, model, goal, seed))]
        return Match(plan, model.name, float(known["best_known"]) if known else None, own, peer, arguments.time)


def print_row(*cells: object) -> None:
    print("| " + " | ".join("" if cell is None else str(cell) for cell in cells) + " |", flush=True)


def print_header(*titles: str) -> None:
    print_row(*titles)
    print("|---" * len(titles) + "|")


def print_match(match: Match) -> None:
    own, peer = (" ".join(f"{outcome.value:.10g}" for outcome in side) for side in (match.own, match.peer))
    times = [f"{match.own_seconds():.3f}", f"{match.peer_seconds():.2f}"] if match.own and match.peer else [None, None]
    print_row(
        match.plan.stem, match.best_known and f"{match.best_known:.10g}", own, peer or "none", match.model, *times
    )


def print_set(name: str, matches: list[Match]) -> None:
    def mean_gap(gaps: list[float | None]) -> str:
        known = [gap for gap in gaps if gap is not None]
        return f"{mean(known):.3f}%" if known else ""

    both = [match for match in matches if match.own and match.peer]
    ratios = [[match.peer_seconds() / match.own_seconds(), match.limit / match.own_seconds()] for match in both]
    leads = [mean(each.value for each in match.peer) - mean(each.value for each in match.own) for match in both]
    wins = sum(lead > 1e-6 for lead in leads) + sum(not match.peer for match in matches)
    print_row(
        name,
        len(matches),
        mean_gap([match.gap(match.own) for match in matches]),
        mean_gap([match.gap(match.peer) for match in matches]),
        f"{wins} / {sum(abs(lead) <= 1e-6 for lead in leads)} / {sum(lead < -1e-6 for lead in leads)}",
        *([f"{geometric_mean(column):.0f}" for column in zip(*ratios, strict=True)] or ["", ""]),
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program")
    parser.add_argument("plans", nargs="+", type=Path)
    parser.add_argument("--best-known", type=Path, metavar="CSV")
    parser.add_argument("--time", type=float, default=10)
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--peer-seeds", type=int, help="as --seeds, unless given")
    parser.add_argument("--peer-settings", default=PEER_SETTINGS, help="CP-SAT's parameters, in its text format")
    parser.add_argument("--verify", type=shlex.split, metavar="COMMAND")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="for results below the best known value")
    arguments = parser.parse_args()
    plans = [
        plan
        for path in arguments.plans
        for plan in (sorted(path.rglob("*")) if path.is_dir() else [path])
        if plan == path or plan.suffix in (".jsp", ".fjs", ".gantry")
    ]

    sets: dict[str, list[Match]] = defaultdict(list)
    print_header("Plan", "Best known", "Gantry", "CP-SAT", "Model", "Gantry to CP-SAT's value (s)", "CP-SAT (s)")
    with tempfile.TemporaryDirectory() as folder:
        referee = Referee(arguments, Path(folder))
        for plan in plans:
            try:
                match = referee.match(plan)
            except Inexpressible as cause:
                print_row(plan.stem, None, None, None, f"none has {cause}", None, None)
                continue
            sets[plan.parent.name].append(match)
            print_match(match)
    print()
    print_header(
        "Set", "Plans", "Gantry", "CP-SAT", "Better / equal / worse", "Times sooner than CP-SAT", "Than the limit"
    )
    for name, matches in sets.items():
        print_set(name, matches)
    print_set("All", [match for matches in sets.values() for match in matches])


if __name__ == "__main__":
    main()
