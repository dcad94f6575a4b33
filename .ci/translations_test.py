"""Shows on a small tree that translations.py fails for each kind of fault."""

import tempfile
import unittest
from pathlib import Path

from translations import PLURAL_FORMS, catalogue_path, find_faults

SOURCES = {
    "engine/model/check.cpp": 'auto a = message("%1 is closed "\n "until %L2", name, moment);',
    "engine/search/greedy.cpp": 'Algorithm a{.title = "Greedy", .parameters = {switchParameter("pace", "Hurry")},'
    ' .indicators = {"Tries", "Hits"}};',
    "engine/model/plan_fields.h": 'PlanField{&A::b, {.key = "b", .label = "Size", .column = {.title = "Lot size"}}};',
    "ui/page.cpp": 'class Page { Q_OBJECT void f() { tr("&Open"); tr("%n order(s)", nullptr, 2); } };',
}
TRANSLATIONS = {
    "%1 is closed until %L2": "bis %L2 ruht %1",
    "Greedy": "Gierig",
    "Size": "Größe",
    "Lot size": "Losgröße",
    "pace": "Tempo",
    "Hurry": "Eile",
    "Tries": "Versuche",
    "Hits": "Treffer",
    "&amp;Open": "Ö&amp;ffnen",
}


class TranslationCheckTest(unittest.TestCase):
    def setUp(self) -> None:
        self.root = Path(self.enterContext(tempfile.TemporaryDirectory()))
        for name, code in SOURCES.items():
            self.append(name, code)
        (self.root / "translations").mkdir()
        self.first_faults = find_faults(self.root, update=True)
        for language in PLURAL_FORMS:
            for source, translation in TRANSLATIONS.items():
                blank = f'{source}</source>\n        <translation type="unfinished">'
                self.replace(blank, f"{source}</source><translation>{translation}", language)
            self.replace('<translation type="unfinished">', "<translation>", language)
            self.replace("<numerusform><", "<numerusform>%n Stück<", language)

    def append(self, name: str, code: str) -> None:
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("a", encoding="utf-8") as file:
            file.write(code + "\n")

    def replace(self, old: str, new: str, language: str = "de", count: int = -1) -> None:
        path = catalogue_path(self.root, language)
        path.write_text(path.read_text(encoding="utf-8").replace(old, new, count), encoding="utf-8")

    def assert_fault(self, beginning: str) -> None:
        faults = find_faults(self.root)
        self.assertTrue(any(fault.startswith(beginning) for fault in faults), faults)

    def test_passes_once_every_text_is_translated(self) -> None:
        self.assertEqual(len(self.first_faults), 2 * (len(TRANSLATIONS) + 1) + 1)
        self.assertEqual(find_faults(self.root), [])

    def test_update_keeps_translations_and_the_notice(self) -> None:
        self.assertEqual(find_faults(self.root, update=True), [])
        content = catalogue_path(self.root, "de").read_text(encoding="utf-8")
        self.assertEqual(content.count("Model-translated"), 1)
        self.assertNotIn("<location", content)

    def test_new_text_of_the_window(self) -> None:
        self.append("ui/page.cpp", 'void Page::g() { tr("Close"); }')
        self.assert_fault("gantry_zh_CN.ts: missing: Page: 'Close'")

    def test_new_message_of_the_engine(self) -> None:
        self.append("engine/model/check.cpp", 'auto b = message("too late");')
        self.assert_fault("gantry_de.ts: missing: Engine: 'too late'")

    def test_message_that_cannot_be_extracted(self) -> None:
        self.append("engine/model/check.cpp", 'auto b = message(late ? "late" : "early");')
        self.assert_fault("engine/model/check.cpp: choose between two calls")

    def test_class_with_another_context_at_run_time(self) -> None:
        self.append("ui/pane.cpp", 'class Pane : public QWidget { void f() { tr("Close"); } };')
        self.assert_fault("ui/pane.cpp:1: Class 'Pane' lacks Q_OBJECT")

    def test_obsolete_text(self) -> None:
        (self.root / "engine/search/greedy.cpp").unlink()
        self.assert_fault("gantry_de.ts: obsolete: Engine: 'Greedy'")

    def test_unfinished_translation(self) -> None:
        self.replace("<translation>Eile", '<translation type="unfinished">Eile')
        self.assert_fault("gantry_de.ts: unfinished: Engine: 'Hurry'")

    def test_empty_translation(self) -> None:
        self.replace("Eile", "")
        self.assert_fault("gantry_de.ts: unfinished: Engine: 'Hurry'")

    def test_lost_placeholder(self) -> None:
        self.replace("ruht %1", "ruht sie")
        self.assert_fault("gantry_de.ts: placeholders differ: Engine: '%1 is closed")

    def test_lost_letter_for_alt(self) -> None:
        self.replace("Ö&amp;ffnen", "Öffnen")
        self.assert_fault("gantry_de.ts: placeholders differ: Page: '&Open'")

    def test_missing_plural_form(self) -> None:
        self.replace("<numerusform>%n Stück</numerusform>", "", "en", 1)
        self.assert_fault("gantry_en.ts: wrong number of plural forms")


if __name__ == "__main__":
    unittest.main()
