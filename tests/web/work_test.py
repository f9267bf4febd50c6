#!/usr/bin/env python3
"""What the page keeps across a reload, and what it puts into a link."""

import gzip
import json
import os
import unittest
from pathlib import Path
from urllib.parse import parse_qs, quote_plus

from browser import Browser


class WorkTest(unittest.TestCase):
    def opened(self, fields: str = "") -> Browser:
        page = Browser()
        self.addCleanup(page.close)
        self.addCleanup(lambda: self.assertEqual(page.heard("Runtime.exceptionThrown"), []))
        page.open(fields)
        return page

    def seen(self, page: Browser) -> tuple[str, str]:
        page.probe()
        return page.run("document.title"), page.run("element('caption').textContent")

    def check_reload(self, page: Browser) -> None:
        before = self.seen(page)
        page.reload()
        self.assertEqual(self.seen(page), before)
        self.assertFalse(page.shows("#restore"))

    def choose(self, page: Browser, item: str) -> None:
        page.click("#more")
        page.click(item)

    def copied(self, page: Browser) -> str:
        page.find("The link is copied")
        return str(page.run("navigator.clipboard.readText()")).partition("#")[2]

    def dropped(self, page: Browser, name: str, content: bytes) -> Path:
        path = page.folder / name
        path.write_bytes(gzip.compress(content))
        page.drop(path)
        page.titled(name)
        return path

    def test_a_reload_comes_back_to_where_the_tab_was(self) -> None:
        page = self.opened("table=p:3+q:5+r:9&step=2")
        page.press("ArrowRight", "ArrowRight")
        page.titled(" · 4/")
        self.check_reload(page)
        page.click("#predict")
        self.check_reload(page)
        self.dropped(page, "grades.gz", b"ann 90, bob 85, ann 90, bob 85")
        page.press("ArrowRight")
        self.check_reload(page)
        page.open("table=p:3+q:5+r:9&step=2")
        page.titled(" · 2/")

    def test_typing_and_answers_outlast_a_reload(self) -> None:
        page = self.opened("example=clrs&lesson=practice&step=2")
        page.press("2", "2", "4", "Enter", "Escape", "End")
        page.find("2 / 2")
        self.check_reload(page)
        page.find("2 / 2")
        page.click("#encode")
        page.click("#message")
        page.press("ctrl+a", *"faded", "Escape", "alt+t")
        page.until("the text area", lambda: page.run("document.activeElement.id === 'typing'"))
        page.press(*"draft")
        page.find("draft")
        self.check_reload(page)
        page.find("draft")
        page.press("Escape")
        page.find("faded")
        self.assertEqual(page.run("Object.keys(localStorage).filter(key => key.endsWith('.huffviz')).length"), 1)

    def test_each_tab_comes_back_to_its_own_table(self) -> None:
        page = self.opened()
        page.paste("x 1\ny 2\nz 4\n")
        page.find("z:4")
        first = page.session
        page.new_tab()
        page.open()
        page.paste("m 1\nn 8\n")
        page.find("n:8")
        page.send("Page.navigate", url="about:blank")
        page.session = first
        page.send("Page.bringToFront")
        self.check_reload(page)
        page.find("z:4")
        self.choose(page, "Unsaved work")
        page.find("m:1  n:8")

    def test_the_convention_stays_but_changes_no_link(self) -> None:
        page = self.opened("table=p:3+q:5+r:9&step=1")
        before = self.seen(page)
        page.click("#rules")
        page.click("#convention/1")
        page.until("the setting", lambda: "yan" in page.run("localStorage['huffviz/kept/settings.json'] ?? ''"))
        page.open()
        page.find("Yan")
        page.open("table=p:3+q:5+r:9&step=1")
        self.assertEqual(self.seen(page), before)

    def test_a_link_or_page_carries_a_file_only_when_asked_to(self) -> None:
        page = self.opened()
        secret = self.dropped(page, "grades.gz", b"ann 90, bob 85").read_bytes().hex()
        self.choose(page, "Copy link")
        page.find("the file “grades.gz”")
        page.click("Include it")
        self.assertIn(secret, self.copied(page))
        page.click("#build")
        page.paste("x 1\ny 2\nz 4\n")
        page.find("z:4")
        self.choose(page, "Copy link")
        self.assertIn("table=x:1+y:2+z:4", link := self.copied(page))
        self.choose(page, "Save as a page")
        for text in (link, page.download("huffviz.html").read_text()):
            self.assertFalse(secret in text or "grades.gz" in text)

    def test_a_large_file_is_said_to_stay_behind(self) -> None:
        page = self.opened()
        self.dropped(page, "large.gz", os.urandom(1_100_000))
        self.choose(page, "Copy link")
        page.click("#share_without")
        self.assertNotIn("large", self.copied(page))
        page.find("too large to go along")

    def test_a_link_opens_on_the_question_of_predict(self) -> None:
        page = self.opened("example=clrs")
        page.click("#predict")
        question = self.seen(page)
        self.choose(page, "Copy link")
        link = self.copied(page)
        self.assertTrue(json.loads(parse_qs(link)["saved"][0])["views"]["build"]["predicting"])
        page.open(link)
        self.assertEqual(self.seen(page), question)

    def test_a_cut_link_says_that_it_is_incomplete(self) -> None:
        page = self.opened("table=p:3+q:5+r:9")
        self.choose(page, "Copy link")
        link = self.copied(page)
        for cut in (link[:link.index("+r:9")], "saved=" + quote_plus('{"format":"huffviz",'), "saved=%7B%22for"):
            page.open(cut)
            page.find("This link is incomplete")

    def test_a_blocked_download_leaves_the_backup(self) -> None:
        page = self.opened()
        session, page.session = page.session, {}
        page.send("Browser.setDownloadBehavior", behavior="deny")
        page.session = session
        page.paste("x 1\ny 2\nz 4\n")
        page.find("z:4")
        page.press("ctrl+s")
        page.find("check that it arrived")
        page.open()
        page.find("x:1  y:2  z:4")


if __name__ == "__main__":
    unittest.main()
