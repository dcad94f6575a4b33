#!/usr/bin/env python3
"""Checks that translations/*.ts hold every text of the source, translated. With --update, brings them in line with it.

The engine knows no Qt, so its texts carry no mark that lupdate would see. They are marked here, in a scratch copy.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
SOURCE_FOLDERS = ("engine", "ui", "app")
# English is the source's language, so its file holds plurals only.
PLURAL_FORMS = {"de": 2, "en": 2, "zh_CN": 1}
NOTICE = "<!-- Model-translated: written by a language model, and not reviewed by a native speaker. -->\n"

# One string literal, or several in a row that the compiler joins.
LITERAL = r'"(?:[^"\\\n]|\\.)*"(?:\s*"(?:[^"\\\n]|\\.)*")*'
MESSAGE = re.compile(rf"\bmessage\(\s*({LITERAL})")
CHOSEN_MESSAGE = re.compile(r'\bmessage\([^";]*\?\s*"[^;]*')
ALGORITHM_TEXTS = re.compile(
    rf"""\.title\ =\s*({LITERAL})
    | \.indicators\ =\s*\{{([^}}]*)\}}
    | Parameter\(\s*("\w+",[^";]*{LITERAL})\s*\)     # a parameter's name and help
    | \{{("\w+",\s*Parameter::[^";]*{LITERAL})\}}     # the same, without a function
    | \{{"\w+",\s*({LITERAL})\}}                      # a rule's title, behind its name
    """,
    re.VERBOSE,
)
ALGORITHM_FOLDERS = ("genetic", "search", "solver")
FIELD_DESCRIPTIONS = Path("engine/model/plan_fields.h")
FIELD_TEXTS = {
    "Engine": re.compile(rf"\.(?:title|aspect) =\s*({LITERAL})"),
    "gantry::Text": re.compile(rf"\.(?:label|help|whenEmpty|whenSet|caption) =\s*({LITERAL})"),
}
PLACEHOLDER = re.compile(r"%L?[1-9n]|\[\*\]")
MNEMONIC = re.compile(r"&(?!\w+;)\w")


@dataclass(frozen=True, order=True)
class Text:
    context: str
    source: str
    comment: str

    def __str__(self) -> str:
        return f"{self.context}: {self.source!r}" + (f" ({self.comment})" if self.comment else "")


@dataclass
class Translation:
    forms: list[str]
    is_plural: bool
    is_finished: bool


def engine_texts(path: Path, code: str) -> Iterator[tuple[str, str]]:
    """The literals that are looked up without saying so, each with its context."""
    yield from (("Engine", literal) for literal in MESSAGE.findall(code))
    if path.parts[0] == "engine" and path.parts[1] in ALGORITHM_FOLDERS:
        for groups in ALGORITHM_TEXTS.findall(code):
            yield from (("Engine", literal) for literal in re.findall(LITERAL, "".join(groups)))
    if path == FIELD_DESCRIPTIONS:
        for context, pattern in FIELD_TEXTS.items():
            yield from ((context, literal) for literal in pattern.findall(code))


def copy_marked_source(root: Path, copy: Path) -> Iterator[str]:
    """Yields a complaint for each text that cannot be marked."""
    for path in sorted(path for folder in SOURCE_FOLDERS for path in (root / folder).rglob("*")):
        if path.suffix not in (".cpp", ".h"):
            continue
        name = path.relative_to(root)
        code = path.read_text(encoding="utf-8")
        if CHOSEN_MESSAGE.search(code):
            yield f"{name}: choose between two calls of message(), not between two patterns in one call"
        marks = "".join(f'QT_TRANSLATE_NOOP("{context}", {text});\n' for context, text in engine_texts(name, code))
        (copy / name).parent.mkdir(parents=True, exist_ok=True)
        (copy / name).write_text(code + marks, encoding="utf-8")


def find_lupdate() -> str:
    lupdate = shutil.which("lupdate", path=os.pathsep.join(["/usr/lib/qt6/bin", *os.get_exec_path()]))
    if lupdate is None:
        sys.exit("Qt's lupdate is missing. On Debian it is in the package qt6-l10n-tools.")
    return lupdate


def run_lupdate(source: Path, catalogue: Path, language: str) -> list[str]:
    """Returns its warnings. They matter: a class without Q_OBJECT looks its texts up in another context."""
    options = ["-silent", "-locations", "none", "-no-obsolete", "-source-language", "en", "-target-language", language]
    options += ["-disable-heuristic", "similartext"] + (["-pluralonly"] if language == "en" else [])
    command = [find_lupdate(), *options, "-I", str(source), str(source), "-ts", str(catalogue)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    warnings = [line.replace(f"{source}/", "") for line in done.stderr.splitlines() if line.strip()]
    return warnings + ([f"lupdate ended with status {done.returncode}"] if done.returncode else [])


def read_catalogue(path: Path) -> dict[Text, Translation]:
    entries = {}
    for context in ElementTree.parse(path).iterfind("context") if path.exists() else ():
        for message in context.iterfind("message"):
            text = Text(context.findtext("name", ""), message.findtext("source", ""), message.findtext("comment", ""))
            is_plural = message.get("numerus") == "yes"
            forms = message.findall("translation/numerusform" if is_plural else "translation")
            is_finished = message.find("translation[@type]") is None
            entries[text] = Translation([form.text or "" for form in forms], is_plural, is_finished)
    return entries


def marks_of(text: str) -> list[str]:
    """What every wording must keep: its placeholders, and whether it has a letter for Alt."""
    return sorted(set(PLACEHOLDER.findall(text))) + ["&"] * len(MNEMONIC.findall(text.replace("&&", "")))


def fault_of(text: Text, wanted: Translation | None, given: Translation | None, language: str) -> str | None:
    if wanted is None:
        return "obsolete"
    if given is None:
        return "missing"
    if len(given.forms) != (PLURAL_FORMS[language] if wanted.is_plural else 1):
        return "wrong number of plural forms"
    if not given.is_finished or not all(form.strip() for form in given.forms):
        return "unfinished"
    if any(marks_of(form) != marks_of(text.source) for form in given.forms):
        return "placeholders differ"
    return None


def catalogue_path(root: Path, language: str) -> Path:
    return root / "translations" / f"gantry_{language}.ts"


def update_catalogue(source: Path, path: Path, language: str) -> None:
    run_lupdate(source, path, language)
    if language != "en":
        content = path.read_text(encoding="utf-8").replace(NOTICE, "")
        path.write_text(content.replace("<TS ", NOTICE + "<TS ", 1), encoding="utf-8")


def find_faults(root: Path, update: bool = False) -> list[str]:
    with tempfile.TemporaryDirectory() as scratch:
        source, template = Path(scratch) / "source", Path(scratch) / "template.ts"
        faults = list(copy_marked_source(root, source)) + run_lupdate(source, template, "de")
        texts = read_catalogue(template)
        for language in PLURAL_FORMS:
            path = catalogue_path(root, language)
            if update:
                update_catalogue(source, path, language)
            wanted = {text: entry for text, entry in texts.items() if entry.is_plural or language != "en"}
            given = read_catalogue(path)
            for text in sorted(wanted.keys() | given.keys()):
                if fault := fault_of(text, wanted.get(text), given.get(text), language):
                    faults.append(f"{path.name}: {fault}: {text}")
    return faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--update", action="store_true", help="add new texts to the files, and drop obsolete ones")
    faults = find_faults(ROOT, parser.parse_args().update)
    print("\n".join(faults) if faults else "Every text is translated.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
