"""Runs clang-tidy on all of the project's code: tidy.py BUILD_FOLDER [SOURCE_FOLDER]...

Most of clang-tidy's time goes to the headers of Qt and the standard library, so the sources of a library are checked as
one unit. Names that are local to a file must therefore be unique in its library. A unit that has passed is skipped
until its content changes.
"""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TIDY = "clang-tidy-16"
PASSED = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "gantry-tidy"
INCLUDE = re.compile(r'^#include "([^"]+)"', re.MULTILINE)


@dataclass
class Unit:
    sources: list[Path] = field(default_factory=list)
    flags: list[str] = field(default_factory=list)


def sources_of(compiled: Path, build: Path) -> list[Path]:
    """The project's own files among those that one call of the compiler takes in."""
    names = INCLUDE.findall(compiled.read_text(encoding="utf-8")) if compiled.parent.name == "Unity" else [compiled]
    return [path for name in names if not (path := Path(name).resolve()).is_relative_to(build)]


def unit_of(source: Path) -> str:
    """A library's subfolders belong to it. Each folder of the tests stands alone."""
    folder = source.parent.relative_to(ROOT).parts
    return "/".join(folder if folder[0] == "tests" else folder[:2])


def read_units(build: Path) -> dict[str, Unit]:
    units: dict[str, Unit] = defaultdict(Unit)
    for entry in json.loads((build / "compile_commands.json").read_text()):
        flags = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        for source in sources_of(Path(entry["file"]), build):
            unit = units[unit_of(source)]
            unit.sources.append(source)
            for flag in flags:
                # Assertions are checked too.
                if flag.startswith(("-I", "-isystem", "-D", "-std")) and flag not in [*unit.flags, "-DNDEBUG"]:
                    unit.flags.append(flag)
    return units


def with_headers(sources: list[Path]) -> list[Path]:
    found = set(sources)
    pending = list(sources)
    while pending:
        for name in INCLUDE.findall(pending.pop().read_text(encoding="utf-8")):
            header = ROOT / name
            if header.exists() and header not in found:
                found.add(header)
                pending.append(header)
    return sorted(found)


def fingerprint(unit: Unit, version: bytes) -> str:
    digest = hashlib.sha256(version + " ".join(sorted(unit.flags)).replace(str(ROOT), "").encode())
    for path in [ROOT / ".clang-tidy", Path(__file__).resolve(), *with_headers(unit.sources)]:
        digest.update(path.relative_to(ROOT).as_posix().encode() + path.read_bytes())
    return digest.hexdigest()


def inclusion_of(source: Path) -> str:
    line = f'#include "{source}" // NOLINT\n'
    is_program = re.search(r"^int main\(|_MAIN\(", source.read_text(encoding="utf-8"), re.MULTILINE)
    return f"#define main {source.stem.replace('_', '')} // NOLINT\n{line}#undef main\n" if is_program else line


def check(name: str, unit: Unit, build: Path, version: bytes) -> bool:
    verdict = PASSED / fingerprint(unit, version)
    if verdict.exists():
        return True
    joined = build / "tidy" / f"{name.replace('/', '_')}.cpp"
    joined.parent.mkdir(exist_ok=True)
    joined.write_text("".join(inclusion_of(source) for source in sorted(unit.sources)))
    own_code = f"^{re.escape(str(ROOT))}/(app|engine|ui|tests)/"
    options = ["--quiet", f"--config-file={ROOT / '.clang-tidy'}", f"--header-filter={own_code}"]
    outcome = subprocess.run(
        [TIDY, *options, str(joined), "--", "-fPIC", *unit.flags], capture_output=True, text=True, check=False
    )
    if outcome.returncode != 0:
        print(f"{name}: failed\n{outcome.stdout}{outcome.stderr}", flush=True)
        return False
    print(f"{name}: passed", flush=True)
    verdict.touch()
    return True


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    version = subprocess.run([TIDY, "--version"], capture_output=True, check=True).stdout
    units = {name: unit for name, unit in read_units(build).items() if name in sys.argv[2:] or not sys.argv[2:]}
    PASSED.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        passed = list(pool.map(lambda name: check(name, units[name], build, version), units))
    return 0 if passed and all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
