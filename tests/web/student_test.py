#!/usr/bin/env python3
"""A student's homework on a phone by finger, and again from the accessibility tree alone."""

import json
import unittest
from typing import Any

from browser import LESSONS, ROOT, Browser

AXE = (ROOT / "node_modules/axe-core/axe.min.js").read_text("utf-8")
TABLE = "p 3\nq 5\nr 9\ns 20"
MERGES = (("p:3", "q:5"), ("8", "r:9"), ("17", "s:20"))


class Finger:
    """Taps what it sees, and types on a keyboard that composes its words."""

    def __init__(self, page: Browser) -> None:
        self.page = page

    def place(self, name: str) -> tuple[float, float]:
        def look() -> Any:
            self.page.probe()
            drawn = [one for one in self.page.run("mirror.drawn") if one["id"] and one["name"].startswith(name)]
            return drawn and max(drawn, key=lambda one: one["name"] == name)["rect"]
        x, y, width, height = self.page.until(name, look)
        return x + width / 2, y + height / 2

    def press(self, name: str) -> None:
        self.page.touch([self.place(name)])

    def fill(self, name: str, text: str) -> None:
        """The text is still being composed when the next tap comes."""
        self.press(name)
        self.page.until("the keyboard", lambda: self.page.run("document.activeElement.id === 'typing'"))
        self.page.send("Input.imeSetComposition", text=text, selectionStart=len(text), selectionEnd=len(text))


class Reader:
    """Knows only the accessibility tree, and works its nodes as a screen reader does."""

    def __init__(self, page: Browser) -> None:
        self.page = page

    def nodes(self) -> list[Any]:
        self.page.probe()
        return [node for node in self.page.send("Accessibility.getFullAXTree")["nodes"] if not node["ignored"] and "name" in node]

    def hears(self, text: str) -> bool:
        return any(text in node["name"]["value"] for node in self.nodes())

    def call(self, name: str, method: str) -> None:
        def look() -> Any:
            found = [node for node in self.nodes() if node["role"]["value"] in ("button", "checkbox", "textbox")
                     and node["name"]["value"].startswith(name)]
            return max(found, key=lambda node: node["name"]["value"] == name, default=None)
        target = self.page.send("DOM.resolveNode", backendNodeId=self.page.until(name, look)["backendDOMNodeId"])["object"]
        self.page.send("Runtime.callFunctionOn", objectId=target["objectId"], functionDeclaration=f"function() {{ {method} }}")

    def press(self, name: str) -> None:
        self.call(name, "this.focus(); this.click()")

    def fill(self, name: str, text: str) -> None:
        self.call(name, "this.focus(); this.select()")
        self.page.send("Input.insertText", text=text)


class StudentTest(unittest.TestCase):
    def opened(self, fields: str = "", **options: Any) -> Browser:
        page = Browser("--force-prefers-reduced-motion", **options)
        self.addCleanup(page.close)
        self.addCleanup(lambda: self.assertEqual(page.heard("Runtime.exceptionThrown"), []))
        page.open(fields)
        return page

    def told(self, page: Browser, text: str) -> None:
        page.until(text, lambda: text in page.run("element('caption').textContent"))

    def practise(self, page: Browser, student: Finger | Reader) -> None:
        for pair in MERGES:
            for tree in pair:
                student.press(tree)
        self.told(page, "it is a Huffman tree")
        for field, answer, verdict in (("Answer", "000 001 01 1", "no other costs less"), ("Answer", "62", "B(T) = 62")):
            student.press("Next")
            student.fill(field, answer)
            student.press("Check")
            self.told(page, verdict)

    def test_homework_by_finger(self) -> None:
        page = self.opened(size=(390, 844), touch=True)
        finger = Finger(page)
        page.run(f"navigator.clipboard.writeText({json.dumps(TABLE.replace('20', '2'))})")
        finger.press("Table")
        finger.press("Paste")
        finger.fill("Weight in row 4, s", "20")
        self.assertEqual(page.run("element('typing').inputMode"), "decimal")
        finger.press("Done")
        finger.press("Forward")
        page.find("s:20")
        finger.press("Build")
        finger.press("Practice")
        self.told(page, "Tap the roots")
        self.practise(page, finger)
        finger.press("Practice")
        finger.press("Build")
        if not page.shows("#answers"):
            finger.press("More controls")
        finger.press("Answer sheet")
        page.find("B(T) = 62 bits")

    def test_a_list_scrolls_and_keeps_its_row_above_the_keyboard(self) -> None:
        page = self.opened("example=english", size=(390, 844), touch=True)
        finger = Finger(page)
        finger.press("Table")
        page.find("#weight/2")
        page.touch(*([(330, y)] for y in range(700, 150, -50)))
        page.until("a scroll", lambda: page.shows("#weight/20") and not page.shows("#weight/3"))
        self.assertIn(" · 0/", page.run("document.title"))
        finger.press("Weight in row 21")
        page.send("Emulation.setDeviceMetricsOverride", **page.metrics | {"height": 450})
        page.until("the smaller screen", lambda: page.probe()["pixels"] == [390, 450])
        self.assertLess(page.find("#weight/20")[1], 450)
        self.assertEqual(page.run("document.activeElement.id"), "typing")
        finger.press("Remove row 21")
        page.until("a row fewer", lambda: page.run("element('code').rows.length") == 27)

    def test_a_quick_drag_drags_what_can_be_dragged(self) -> None:
        page = self.opened("lesson=compare&step=3", size=(844, 390), touch=True)
        page.probe()
        x, y, width, height = page.run("mirror.drawn.find(one => one.drags).rect")
        page.touch(*([(x + width / 2 - shift, y + height / 2)] for shift in (0, 30, 60, 90)))
        page.until("a new weight", lambda: page.run("element('code').rows[1].cells[1].textContent") != "45")
        self.assertIn(" · 3/", page.run("document.title"))

    def test_homework_by_screen_reader(self) -> None:
        page = self.opened("table=p:3+q:5+r:9", size=(1280, 720))
        reader = Reader(page)
        reader.press("+ Add symbol")
        reader.fill("Symbol in row 4", "s")
        reader.fill("Weight in row 4", "20")
        for _ in range(4):
            reader.press("Forward")
        self.assertTrue(reader.hears("The trees, in order: r:9, s:20. Being merged: 8 (z). Under 8 (z): p:3 (x) on branch 0"))
        reader.press("Practice")
        self.practise(page, reader)

    def test_tab_moves_the_browsers_focus_too_and_stays_in_a_dialog(self) -> None:
        page = self.opened(size=(1280, 720))
        page.press("Tab", "Tab")
        page.until("the focus", lambda: page.run("document.activeElement.textContent") == "Why")
        page.press("F1", "Tab", "Tab", "Tab")
        page.until("a dialog", lambda: page.run("document.activeElement.closest('[role=dialog]') !== null"))

    def test_the_browsers_zoom_enlarges_the_text(self) -> None:
        heights = []
        for zoom in (1, 1.25):
            page = self.opened(size=(int(1900 / zoom), int(1000 / zoom)), density=zoom)
            heights.append(next(item[4] for item in page.probe()["seen"] if item[0] == "Build"))
        self.assertAlmostEqual(heights[1] / heights[0], 1.25, places=2)

    def test_axe_finds_no_violation(self) -> None:
        page = self.opened(size=(1280, 720))
        page.run(AXE + ";0")
        look = "axe.run().then(found => found.violations.map(one => [one.id, one.nodes[0].html]))"
        for lesson in LESSONS:
            if not page.shows(f"#{lesson}"):
                page.click("#more_lessons")
                page.probe()
                self.assertEqual(page.run(look), [], "a menu")
            page.click(f"#{lesson}")
            page.press("ArrowRight")
            page.probe()
            self.assertEqual(page.run(look), [], lesson)
        for dialog in ("ctrl+e", "alt+t", "F1"):
            page.press(dialog)
            page.probe()
            self.assertEqual(page.run(look), [], dialog)
            page.press("Escape")
            page.probe()


if __name__ == "__main__":
    unittest.main()
