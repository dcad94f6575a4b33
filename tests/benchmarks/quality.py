"""Solves plans with gantry-cli and prints a table of what it reached, how soon, and in how much memory.

    quality.py build/release/bin/gantry-cli PLAN... [--best-known CSV] [--seeds N] [--verify COMMAND] [-- SOLVE FLAGS]

With a table of best known makespans (columns `file` and `best_known`), a run ends as soon as it reaches its plan's.
Every result is checked: by `gantry-cli check`, or by another COMMAND that takes the plan and the result.
"""

import argparse
import csv
import json
import os
import shlex
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path


@dataclass
class Outcome:
    value: float
    schedules: int
    search_seconds: float
    wall_seconds: float
    megabytes: float


def solve(program: str, plan: Path, flags: list[str], checker: list[str]) -> Outcome:
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder) / "result.json"
        began = time.monotonic()
        process = subprocess.Popen([program, "solve", plan, *flags, "--output", output], stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        wall_seconds = time.monotonic() - began
        if status != 0:
            sys.exit(f"{plan}: gantry-cli failed")
        subprocess.run([*checker, plan, output], stdout=subprocess.DEVNULL, check=True)
        result = json.loads(output.read_text(encoding="utf-8"))
    schedules = result["schedules"]
    value = schedules[0]["objectives"][result["goals"][0]]
    return Outcome(value, len(schedules), result["seconds"], wall_seconds, usage.ru_maxrss / 1024)


def read_best_known(table: Path | None) -> dict[str, float]:
    if table is None:
        return {}
    with table.open(encoding="utf-8") as rows:
        return {Path(row["file"]).name: float(row["best_known"]) for row in csv.DictReader(rows)}


def row_of(plan: Path, best_known: float | None, outcomes: list[Outcome]) -> str:
    cells = [
        plan.stem,
        "" if best_known is None else f"{best_known:.10g}",
        " ".join(f"{outcome.value:.10g}" for outcome in outcomes),
        " ".join(str(outcome.schedules) for outcome in outcomes),
        " ".join(f"{outcome.search_seconds:.2f}" for outcome in outcomes),
        f"{max(outcome.wall_seconds for outcome in outcomes):.2f}",
        f"{max(outcome.megabytes for outcome in outcomes):.0f}",
    ]
    return "| " + " | ".join(cells) + " |"


def main() -> None:
    split = sys.argv.index("--") if "--" in sys.argv else len(sys.argv)
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program")
    parser.add_argument("plans", nargs="+", type=Path)
    parser.add_argument("--best-known", type=Path)
    parser.add_argument("--seeds", type=int, default=1)
    parser.add_argument("--verify", type=shlex.split)
    arguments = parser.parse_args(sys.argv[1:split])
    checker = arguments.verify or [arguments.program, "check"]
    best_known = read_best_known(arguments.best_known)

    print("| Plan | Best known | Reached | Schedules | Search (s) | Longest wall time (s) | Most memory (MB) |")
    print("|---|---|---|---|---|---|---|")
    for plan in arguments.plans:
        target = best_known.get(plan.name)
        flags = sys.argv[split + 1 :] + ([] if target is None else ["--target", str(target)])
        outcomes = [
            solve(arguments.program, plan, [*flags, "--seed", str(seed)], checker)
            for seed in range(1, arguments.seeds + 1)
        ]
        print(row_of(plan, target, outcomes), flush=True)


if __name__ == "__main__":
    main()
