#!/usr/bin/env python3
"""Sets, does and marks homework in the page, and copies a picture there."""

import csv
import json
import unittest
import zipfile
from pathlib import Path

from browser import Browser
from page_test import DESKTOP, output


def drop_together(page: Browser, paths: list[Path]) -> None:
    for kind in ("dragEnter", "dragOver", "drop"):
        page.send("Input.dispatchDragEvent", type=kind, x=600, y=400,
                  data={"items": [], "files": [str(path) for path in paths], "dragOperationsMask": 1})


class HomeworkTest(unittest.TestCase):
    def setUp(self) -> None:
        self.page = Browser()
        self.addCleanup(self.page.close)
        self.addCleanup(lambda: self.assertEqual(self.page.heard("Runtime.exceptionThrown"), []))
        self.page.open("example=clrs")

    def enter(self, text: str) -> None:
        self.page.probe()
        self.page.press(*text, "Enter")

    def test_homework_is_set_handed_in_and_marked(self) -> None:
        page = self.page
        roster = page.folder / "class.csv"
        roster.write_text("id,name\n007,Al\n008,Bo\n009,Cy\n", encoding="utf-8")
        page.press("ctrl+e")
        for choice in ("#export/what/2", "#ask/build", "#ask/codewords"):
            page.click(choice)
        page.drop(roster)
        page.find("3 students")
        page.click("#export/save")
        archive = page.download("homework.zip")
        with zipfile.ZipFile(archive) as files:
            files.extractall(page.folder / "set")
        self.assertIn("Name: Bo", (page.folder / "set/students/008.html").read_text(encoding="utf-8"))
        with (page.folder / "set/key.csv").open(encoding="utf-8-sig") as key:
            costs = [row["cost"] for row in csv.DictReader(key)]

        handed_in = []
        for student, answer in (("007", costs[0]), ("008", "1")):
            page.open("example=clrs")
            page.drop(page.folder / "set/homework.huffviz")
            page.find("Type your student ID")
            self.enter(student)
            page.find("What is B(T)")
            self.enter(answer)
            page.click("#hand_in")
            handed_in.append(page.download(f"{student}.huffviz"))

        # The desktop must ask each student what the page did.
        marked = json.loads(output(DESKTOP, "mark", page.folder / "set/homework.huffviz", *handed_in, "--json"))
        self.assertEqual([student["score"] for student in marked["students"]], [1, 0])
        drop_together(page, [archive, *handed_in])
        page.find("Marked 2 of 3")
        page.find("1 handed in nothing: 009")
        page.click("#export/save")
        self.assertIn("Al,1,1,1,", page.download("marks.csv").read_text(encoding="utf-8"))

    def test_a_picture_is_copied(self) -> None:
        self.page.click("#more")
        self.page.click("Copy picture")
        read = "navigator.clipboard.read().then(items => items.flatMap(item => item.types), () => [])"
        self.assertEqual(self.page.until("the picture", lambda: self.page.run(read)), ["image/png"])


if __name__ == "__main__":
    unittest.main()
