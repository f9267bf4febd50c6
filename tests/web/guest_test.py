#!/usr/bin/env python3
"""The page as a frame in a course page, and in browsers that are too old or are a Mac's."""

import json
import unittest
from typing import Any

from browser import PAGE, Browser

SANDBOX = 'sandbox="allow-scripts"'
# The frame's scripts run in the host's process, where one session reaches both.
ONE_PROCESS = "--disable-features=IsolateSandboxedIframes"


class GuestTest(unittest.TestCase):
    def browser(self, **options: Any) -> Browser:
        page = Browser(ONE_PROCESS, **options)
        self.addCleanup(page.close)
        self.addCleanup(lambda: self.assertEqual(page.heard("Runtime.exceptionThrown"), []))
        return page

    def host(self, page: Browser, frame: str) -> None:
        """Opens a long course page with a field above the frame and a link below it."""
        course = page.folder / "course.html"
        course.write_text(f'<!doctype html><body style="margin: 0; height: 3000px"><input id="above" autofocus><br>{frame}'
                          '<br><a id="below" href="#end">on</a>', encoding="utf-8")
        page.events.clear()
        page.send("Page.navigate", url=course.as_uri())
        page.until("the frame", lambda: self.inside(page, "!!document.querySelector('.started')"))

    def inside(self, page: Browser, code: str) -> Any:
        children = page.send("Page.getFrameTree")["frameTree"].get("childFrames", [])
        contexts = [event["context"] for event in page.heard("Runtime.executionContextCreated")]
        ids = [one["id"] for one in contexts if children and one["auxData"]["frameId"] == children[0]["frame"]["id"]]
        return ids and page.send("Runtime.evaluate", expression=code, contextId=ids[-1], returnByValue=True)["result"].get("value")

    def click(self, page: Browser, x: float, y: float) -> None:
        for kind in ("mouseMoved", "mousePressed", "mouseReleased"):
            page.send("Input.dispatchMouseEvent", type=kind, x=x, y=y, button="left", clickCount=1)

    def wheel(self, page: Browser) -> None:
        page.send("Input.dispatchMouseEvent", type="mouseWheel", x=400, y=200, deltaX=0, deltaY=40)

    def test_a_frame_takes_keys_and_the_wheel_only_once_clicked_and_lets_tab_pass(self) -> None:
        page = self.browser()
        for attributes in ("", SANDBOX):
            self.host(page, f'<iframe src="{PAGE.as_uri()}#embed=1&step=2" width="800" height="560" {attributes}></iframe>')
            self.assertEqual(page.run("document.activeElement.id"), "above")
            self.wheel(page)
            page.until("the host to scroll", lambda: page.run("scrollY") == 40)
            self.click(page, 700, 300)
            page.press("ArrowRight")
            page.until("a step", lambda: " · 3/" in self.inside(page, "document.title"))
            self.wheel(page)
            page.until("rest", lambda: self.inside(page, "!view.request"))
            self.assertEqual(page.run("scrollY"), 40)
            names = self.inside(page, "mirror.drawn.filter(one => one.id).map(one => one.name)")
            self.assertEqual(names, ["Back", "Forward"])
            for keys, reached in (("Tab", "below"), ("shift+Tab", "above")):
                for _ in range(len(names) + 2):
                    if page.run("document.activeElement.id") != reached:
                        page.press(keys)
                        page.until("rest", lambda: self.inside(page, "!view.request"))
                self.assertEqual(page.run("document.activeElement.id"), reached)

    def test_a_swipe_over_a_frame_scrolls_the_host(self) -> None:
        page = self.browser(size=(390, 844), touch=True)
        self.host(page, f'<meta name="viewport" content="width=device-width"><iframe src="{PAGE.as_uri()}#embed=1" height="560"></iframe>')
        page.touch(*([(150, y)] for y in range(400, 200, -40)))
        page.until("the host to scroll", lambda: page.run("scrollY") > 0)

    def test_the_embed_code_opens_the_lesson(self) -> None:
        page = self.browser()
        page.open("table=p:3+q:5+r:9&step=4")
        caption = page.run("element('caption').textContent")
        page.click("#more")
        page.click("Copy embed code")
        page.find("The code of an iframe")
        code = page.run("navigator.clipboard.readText()")
        self.assertIn("clipboard-write", code)
        self.host(page, code)
        self.assertEqual(self.inside(page, "element('caption').textContent"), caption)
        self.assertTrue(self.inside(page, "mirror.drawn.every(one => one.name !== 'Build')"))

    def test_a_sandbox_offers_a_tab_when_it_may_have_blocked_a_download(self) -> None:
        page = self.browser()
        self.host(page, f'<iframe src="{PAGE.as_uri()}#table=p:3+q:5+r:9" width="1000" height="700" {SANDBOX}></iframe>')
        self.click(page, 900, 400)
        page.press("ArrowRight", "ctrl+s")
        link = page.until("the offer", lambda: self.inside(page, "!element('offer').hidden && element('offer-link').href"))
        self.assertEqual(list(page.folder.glob("*.huffviz")), [])
        page.open(link.partition("#")[2])
        page.titled(" · 1/")
        page.find("q:5")

    def test_an_old_browser_is_told_so(self) -> None:
        page = self.browser()
        # Such a browser cannot parse the scripts at all.
        unreadable = page.folder / "old.html"
        unreadable.write_text(PAGE.read_text("utf-8").replace("const catalogues =", "const catalogues ?? =", 1), "utf-8")
        page.open(page=unreadable)
        self.assertIn("Safari 16.4", page.run("document.body.innerText"))
        self.assertNotIn("Loading", page.run("document.body.innerText"))
        page.events.clear()
        page.open()
        self.assertNotIn("Safari 16.4", page.run("document.body.innerText"))

    def test_a_mac_is_told_of_its_own_keys(self) -> None:
        page = self.browser()
        page.before_load("Object.defineProperty(navigator, 'platform', {value: 'MacIntel'})")
        page.open()
        page.press("F1")
        page.find("⌥N  ⌥T")
        self.assertFalse(page.shows("Ctrl"))
        page.press("Escape")
        page.probe()
        option_t = {"key": "†", "code": "KeyT", "modifierAltGraph": True, "bubbles": True}
        page.run(f"element('canvas').dispatchEvent(new KeyboardEvent('keydown', {json.dumps(option_t)}))")
        page.find("#text")


if __name__ == "__main__":
    unittest.main()
