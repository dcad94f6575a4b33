#!/usr/bin/env python3
"""Runs each paper's experiments through gantry-cli and prints the tables of docs/published-algorithms.md.

Runs are limited by generations or evaluations and use the seeds from 1 on, so the figures do not depend on the speed
of the computer.
"""

import argparse
import json
import subprocess
import tempfile
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from statistics import mean

EXAMPLES = Path(__file__).resolve().parents[2] / "resources" / "examples"

Front = list[dict[str, float]]
"""The objectives of each schedule that one run returned."""


def numbered(prefix: str, numbers: Iterable[int]) -> list[str]:
    return [f"{prefix}{number:02}" for number in numbers]


def figures(instances: Sequence[str], values: str) -> dict[str, float]:
    return dict(zip(instances, map(float, values.split()), strict=True))


MK = numbered("mk", range(1, 11))
KACEM = ["kacem1", "jiang-8x8", "kacem2", "kacem3", "kacem4"]
FT_AND_LA = ["ft06", "ft10", "ft20", *numbered("la", [*range(1, 19), 20, 21, 23, *range(31, 36)])]
ABZ_AND_ORB = [f"abz{number}" for number in range(5, 10)] + numbered("orb", range(1, 11))

JIANG_BEST = figures([*MK, "jiang-8x8"], "40 27 204 64 173 63 140 523 307 218 14")
LI_BEST = figures(MK + KACEM, "40 29 204 62 176 65 146 523 311 220 11 14 11 8 12")
LI_MEAN = figures(MK, "40.9 29.3 204 65 178.5 68 150.2 523 315.4 227.4")
HU_OPTIMA = figures(
    FT_AND_LA,
    "55 930 1165 666 655 597 590 593 926 890 863 951 958 1222 1039 1150 1292 1207 945 784 848 902 1046 1032 "
    "1784 1850 1719 1721 1888",
)
HU_MEAN = HU_OPTIMA | {"la20": 904.7}
HU_BEST = HU_OPTIMA | figures(ABZ_AND_ORB, "1250 943 670 682 695 1103 902 1072 1032 906 1052 408 932 942 946")
ZHANG_OBJECTIVES = ["makespan", "setup", "transport"]
ZHANG_BEST = {
    "zhang-4x5": [18, 7, 0],
    "zhang-8x8": [31, 24, 5],
    "zhang-10x10": [17, 21, 0],
    "zhang-15x10": [38, 53, 18],
}
ZHANG_OPTIONS = "--objectives " + ",".join(ZHANG_OBJECTIVES)


@dataclass
class Bench:
    """Solves instances by name, and remembers each run, since the tables share some."""

    folder: Path
    program: Path
    full: bool
    known: dict[tuple[str, ...], Front] = field(default_factory=dict)

    def runs(self, published: int, shortened: int) -> int:
        return published if self.full else shortened

    def generations(self, shortened: int) -> str:
        return "" if self.full else f"--generations {shortened}"

    def path_of(self, instance: str) -> Path:
        for path in [*EXAMPLES.glob(f"{instance}.gantry"), *self.folder.rglob(f"{instance}.*")]:
            return path
        raise SystemExit(f"there is no instance {instance} in {self.folder}")

    def solve(self, instance: str, command: str, seed: int) -> Front:
        """The command is an algorithm's name and then its options."""
        arguments = (str(self.path_of(instance)), "--seed", str(seed), "--algorithm", *command.split())
        if arguments not in self.known:
            with tempfile.TemporaryDirectory() as folder:
                output = Path(folder) / "result.json"
                call = [str(self.program.resolve()), "solve", *arguments, "--output", str(output)]
                done = subprocess.run(call, capture_output=True, text=True, check=False)
                if done.returncode != 0:
                    raise SystemExit(f"{' '.join(call)} failed:\n{done.stderr}")
                schedules = json.loads(output.read_text(encoding="utf-8"))["schedules"]
            self.known[arguments] = [schedule["objectives"] for schedule in schedules]
        return self.known[arguments]

    def fronts(self, instance: str, command: str, runs: int) -> list[Front]:
        return [self.solve(instance, command, seed) for seed in range(1, runs + 1)]

    def makespans(self, instance: str, command: str, runs: int) -> list[float]:
        return least(self.fronts(instance, command, runs), "makespan")


def least(fronts: list[Front], objective: str) -> list[float]:
    return [min(point[objective] for point in front) for front in fronts]


def print_row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def print_head(title: str, *columns: str) -> None:
    print(f"\n{title}\n")
    print_row(*columns)
    print("|" + "---|" * len(columns))


def beside(published: float | None, ours: float) -> list[str]:
    """The paper's figure, ours, and how much worse ours is."""
    if published is None:
        return ["", f"{ours:g}", ""]
    return [f"{published:g}", f"{ours:g}", f"{ours / published - 1:+.1%}"]


def print_makespans(
    title: str, best: dict[str, float], means: dict[str, float], solve: Callable[[str], list[float]]
) -> None:
    print_head(title, "Instance", "Paper's best", "Our best", "Gap", "Paper's mean", "Our mean", "Gap")
    best_gaps, mean_gaps = [], []
    for instance, published in best.items():
        found = solve(instance)
        print_row(instance, *beside(published, min(found)), *beside(means.get(instance), round(mean(found), 1)))
        best_gaps.append(min(found) / published - 1)
        if instance in means:
            mean_gaps.append(mean(found) / means[instance] - 1)
    print_row("Mean gap", "", "", f"{mean(best_gaps):+.1%}", "", "", f"{mean(mean_gaps):+.1%}" if mean_gaps else "")


def print_variants(bench: Bench, title: str, instances: list[str], commands: dict[str, str], runs: int) -> None:
    print_head(f"{title}: mean (best) of {runs} runs", "", *instances)
    for name, command in commands.items():
        found = [bench.makespans(instance, command, runs) for instance in instances]
        print_row(name, *(f"{mean(values):.1f} ({min(values):g})" for values in found))


def ablations(command: str, switches: str) -> dict[str, str]:
    return {"As published": command} | {f"`{name}=0`": f"{command} --set {name}=0" for name in switches.split()}


def jiang(bench: Bench) -> None:
    print_makespans("jiang2023", JIANG_BEST, {}, lambda instance: bench.makespans(instance, "jiang2023", 20))
    variants = ablations("jiang2023", "guided_machines best_of_family four_mutations learning")
    print_variants(bench, "jiang2023", ["mk07", "mk10"], variants, bench.runs(50, 5))


def li(bench: Bench) -> None:
    command = f"li2022 {bench.generations(600)}"
    print_makespans("li2022", LI_BEST, LI_MEAN, lambda instance: bench.makespans(instance, command, bench.runs(20, 4)))
    variants = ablations(command, "guided_machines cro vsp reinitialise")
    print_variants(bench, "li2022", ["mk05", "mk07"], variants, bench.runs(20, 4))


def hu(bench: Bench) -> None:
    def solve(instance: str) -> list[float]:
        target = f"--target {HU_OPTIMA[instance]}" if instance in HU_OPTIMA else ""
        return bench.makespans(instance, f"hu2023 {bench.generations(1000)} {target}", bench.runs(20, 3))

    print_makespans("hu2023", HU_BEST, HU_MEAN, solve)
    variants = ablations(f"hu2023 {bench.generations(500)}", "insertion random_split window_search gene_bank")
    print_variants(bench, "hu2023", ["ft10", "la21"], variants, bench.runs(20, 5))


def zhang(bench: Bench) -> None:
    def summary(fronts: list[Front], combine: Callable[[list[float]], float]) -> str:
        return " / ".join(f"{round(combine(least(fronts, objective)), 1):g}" for objective in ZHANG_OBJECTIVES)

    def size(fronts: list[Front]) -> str:
        return f"{mean(map(len, fronts)):.1f}"

    command = f"zhang2020 {ZHANG_OPTIONS}"
    print_head("zhang2020: makespan / setup / transport", "Instance", "Paper's best", "Our best", "Our mean", "Archive")
    for instance, published in ZHANG_BEST.items():
        fronts = bench.fronts(instance, command, 10)
        print_row(instance, " / ".join(map(str, published)), summary(fronts, min), summary(fronts, mean), size(fronts))
    runs = bench.runs(10, 5)
    print_head(f"zhang2020 on zhang-15x10: mean of {runs} runs", "", "Makespan / setup / transport", "Archive")
    for name, variant in ablations(command, "guided_start pairing adaptive_rate neighbourhood greedy").items():
        fronts = bench.fronts("zhang-15x10", variant, runs)
        print_row(name, summary(fronts, mean), size(fronts))


def baseline(bench: Bench) -> None:
    for algorithms, instances, evaluations in [
        (["jiang2023", "li2022"], ["mk05", "mk07", "mk09", "mk10"], 40_000),
        (["hu2023"], ["ft10", "la21"], 60_000),
    ]:
        names = [*algorithms, "ga", "ga --set insertion=1"]
        commands = {f"`{name}`": f"{name} --evaluations {evaluations}" for name in names}
        print_variants(bench, f"{evaluations:,} evaluations", instances, commands, bench.runs(20, 5))


def main() -> None:
    experiments = {experiment.__name__: experiment for experiment in (jiang, li, zhang, hu, baseline)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("benchmarks", type=Path, help="a folder that holds mk01.fjs, ft10.jsp and so on, at any depth")
    parser.add_argument("program", type=Path, help="gantry-cli")
    parser.add_argument("--only", nargs="+", choices=experiments, default=experiments, help="run only these")
    parser.add_argument("--full", action="store_true", help="as many runs and generations as in the papers")
    arguments = parser.parse_args()
    bench = Bench(arguments.benchmarks, arguments.program, arguments.full)
    for name in arguments.only:
        experiments[name](bench)


if __name__ == "__main__":
    main()
