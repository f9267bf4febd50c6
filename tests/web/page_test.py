#!/usr/bin/env python3
"""Drives build-web/huffviz.html in Chromium. HUFFVIZ_PAGE and HUFFVIZ_DESKTOP name other builds."""

import base64
import json
import os
import subprocess
import time
import unittest
from pathlib import Path
from typing import Any
from urllib.parse import quote_plus

from browser import LESSONS, PAGE, ROOT, Browser

DESKTOP = os.environ.get("HUFFVIZ_DESKTOP", ROOT / "build/huffviz")
MARKUP = "</script><img/src=x>"


def output(program: str | Path, *arguments: str | Path) -> bytes:
    return subprocess.run([program, *arguments], check=True, capture_output=True).stdout


class PageTest(unittest.TestCase):
    def browser(self, *flags: str, **options: Any) -> Browser:
        browser = Browser(*flags, **options)
        self.addCleanup(browser.close)
        self.addCleanup(lambda: self.assertEqual(browser.heard("Runtime.exceptionThrown"), []))
        return browser

    def opened(self, fields: str = "", **options: Any) -> Browser:
        browser = self.browser(**options)
        browser.open(fields)
        return browser

    def codes(self, page: Browser) -> list[list[str]]:
        """The rows of the table that screen readers get."""
        page.probe()
        return page.run("[...element('code').rows].slice(1).map(row => [...row.cells].map(cell => cell.textContent))")

    def choose(self, page: Browser, item: str) -> None:
        page.click("#more")
        page.click(item)

    def test_it_steps_rests_and_asks_nothing_of_the_network(self) -> None:
        page = self.opened("table=p:3+q:5+r:9&step=2", density=2, size=(1000, 700))
        page.titled(" · 2/")
        self.assertEqual(page.probe()["pixels"], [2000, 1400])
        before = page.run("element('caption').textContent")
        page.press("ArrowLeft")
        page.titled(" · 1/")
        self.assertNotEqual(page.run("element('caption').textContent"), before)
        self.assertEqual(self.codes(page), [["p", "3", "00"], ["q", "5", "01"], ["r", "9", "1"]])
        page.send("Emulation.setDeviceMetricsOverride", **page.metrics | {"width": 1200})
        page.until("the new size", lambda: page.probe()["pixels"] == [2400, 1400])
        frames = page.probe()["frames"]
        time.sleep(1)
        self.assertEqual(page.probe()["frames"], frames)
        asked = [event["request"]["url"] for event in page.heard("Network.requestWillBeSent")]
        self.assertEqual([url for url in asked if not url.startswith(("data:", "about:"))], [PAGE.as_uri()])

    def test_every_lesson_runs_in_the_browsers_language_and_theme(self) -> None:
        page = self.browser("--accept-lang=zh-CN", "--force-dark-mode")
        page.send("Emulation.setEmulatedMedia", features=[{"name": "prefers-color-scheme", "value": "dark"}])
        page.open()
        page.find("构造")
        self.assertTrue(page.run("document.documentElement.matches('.dark:lang(zh)')"))
        captions = set()
        for lesson in LESSONS:
            if not page.shows(f"#{lesson}"):
                page.click("#more_lessons")
            page.click(f"#{lesson}")
            page.press("End")
            page.probe()
            captions.add(page.run("element('caption').textContent"))
        self.assertEqual(len(captions), len(LESSONS))
        page.press("F5")
        page.until("the full screen", lambda: page.run("!!document.fullscreenElement"))
        page.run("document.exitFullscreen()")
        page.find("#present")

    def test_pasted_dropped_and_picked_files_are_read(self) -> None:
        page = self.opened()
        page.paste("字符\t频率\n中\t5\n😀\t3\n𠮷\t1\n")
        page.find("😀:3")
        table = page.folder / "字母.csv"
        table.write_bytes("字符,频率\n甲,7\n乙,2\n丙,4\n".encode("utf-16"))
        page.drop(table)
        page.titled("字母.csv")
        self.assertEqual([row[0] for row in self.codes(page)], ["甲", "乙", "丙"])
        page.press("ctrl+o")
        page.pick(ROOT / "tests/fixtures/version-1.huffviz")
        page.titled("version-1.huffviz")
        with (page.folder / "huge.txt").open("wb") as huge:
            huge.truncate(300_000_000)
        page.drop(page.folder / "huge.txt")
        page.find("“huge.txt” is too large")

    def test_an_input_method_composes_at_the_caret(self) -> None:
        page = self.opened()
        page.press("F1")
        page.find("Alt+N  Alt+T")
        page.press("Escape", "alt+t")
        page.until("the text area", lambda: page.run("document.activeElement.id === 'typing'"))
        page.send("Input.imeSetComposition", text="hafuman", selectionStart=7, selectionEnd=7)
        self.assertTrue(page.run("getComputedStyle(element('typing')).opacity === '1' && element('typing').offsetWidth > 40"))
        page.send("Input.insertText", text="哈夫曼")
        page.press("a", "b", "Backspace")
        page.find("哈夫曼a")
        self.assertFalse(page.shows("hafuman") or page.shows("哈夫曼ab"))

    def test_settings_and_unsaved_work_survive_a_reload(self) -> None:
        page = self.opened()
        page.paste("x 1\ny 2\nz 4\n")
        page.find("z:4")
        page.click("#language")
        page.find("构造")
        page.reload()
        page.find("构造")
        self.assertEqual([row[0] for row in self.codes(page)], ["x", "y", "z"])
        self.assertFalse(page.shows("#restore"), "a reload asks nothing")
        page.new_tab()
        page.open()
        page.find("构造")
        self.assertFalse(page.shows("#restore"), "that work belongs to the first tab")

    def test_it_works_where_storage_is_refused(self) -> None:
        page = self.browser()
        page.before_load("Object.defineProperty(window, 'localStorage', {get() { throw new DOMException('no') }})")
        page.open()
        page.paste("x 1\ny 2\nz 4\n")
        page.find("not being backed up")
        page.press("ctrl+s")
        self.assertIn('"z"', page.download("*.huffviz").read_text())

    def test_files_pass_both_ways_between_desktop_and_browser(self) -> None:
        page = self.opened("table=p:3+q:5+r:9")
        page.press("ctrl+s")
        code = json.loads(output(DESKTOP, "code", "--json", page.download("*.huffviz")))
        self.assertEqual(code["cost"], "25")
        self.choose(page, "Compress a file")
        page.click("#compress-file")
        page.pick(ROOT / "README.md")
        self.assertEqual(output(DESKTOP, "decompress", page.download("README.md.huff"), "-o", "-"), (ROOT / "README.md").read_bytes())
        output(DESKTOP, "compress", ROOT / "LICENSE", "-o", page.folder / "licence.txt.huff")
        page.click("#decompress-file")
        page.pick(page.folder / "licence.txt.huff")
        self.assertEqual(page.download("licence.txt").read_bytes(), (ROOT / "LICENSE").read_bytes())

    def export(self, page: Browser, *choices: str) -> None:
        page.press("ctrl+e")
        for choice in (*choices, "#export/save"):
            page.click(choice)

    def test_exports_download_or_print(self) -> None:
        page = self.opened("table=p:3+q:5+r:9&stride=merge")
        for choices, pattern, mark in [(["PNG"], "*.png", b"IDAT"), (["SVG"], "*.svg", b">17</text>"),
                                       (["TikZ"], "*.tex", b"tikzpicture"), (["Data", "CSV"], "*.csv", b'=""01""'),
                                       (["Slides", "HTML"], "*.html", b"<svg"), (["PowerPoint"], "*.pptx", b"ppt/slides"),
                                       (["GIF"], "*.gif", b"NETSCAPE")]:
            self.export(page, *choices)
            self.assertIn(mark, page.download(pattern).read_bytes())
        page.run("void (window.print = () => window.printed = 'asked')")
        self.export(page, "PDF")
        page.until("printing", lambda: page.run("window.printed === 'asked'"))
        steps = int(page.run("element('printed').querySelectorAll('svg').length"))
        pdf = page.folder / "slides.pdf"
        pdf.write_bytes(base64.b64decode(page.send("Page.printToPDF", preferCSSPageSize=True)["data"]))
        pages = output("pdftotext", pdf, "-").decode().split("\f")[:-1]
        self.assertEqual(len(pages), steps)
        self.assertIn("17", pages[-1])

    def test_a_long_job_shows_progress_and_can_be_cancelled(self) -> None:
        page = self.opened("example=english&stride=line")
        self.export(page, "Slides", "GIF")
        time.sleep(1)
        page.press("Escape")
        page.find("ancelled")
        self.assertEqual(list(page.folder.glob("*.gif")), [])

    def test_a_link_and_a_saved_page_open_the_same_lesson(self) -> None:
        for table, field in (("p:3 q:5 r:9", "table=p:3+q:5+r:9"), (f'symbol,weight\n"{MARKUP} a",2\nb,3', "saved=")):
            page = self.opened(f"table={quote_plus(table)}&lesson=compare&step=1")
            title, codes = page.titled(" · 1/"), self.codes(page)
            self.choose(page, "Copy link")
            page.find("The link is copied")
            link = page.run("navigator.clipboard.readText()")
            self.assertIn(field, link)
            self.choose(page, "Save as a page")
            for fields, file in ((link.partition("#")[2], PAGE), ("", page.download("*huffviz.html"))):
                page.open(fields, file)
                self.assertEqual((page.titled(" · 1/"), self.codes(page)), (title, codes))
                self.assertEqual(page.run("[mirror.drawn.find(one => one.on).name, document.images.length]"), ["Compare", 0])

    def test_a_bad_address_gets_the_usual_error(self) -> None:
        page = self.browser()
        for fields, error in (("table=a:1+b:-2", "-2"), (f"lesson={quote_plus(MARKUP)}", MARKUP), ("colour=red", "colour"),
                              ("arity=1&lang=zh", "无法打开")):
            page.open(fields)
            page.find(error)
            self.assertEqual(len(self.codes(page)), 6)

    def test_it_says_what_the_browser_lacks(self) -> None:
        page = self.browser("--disable-webgl2")
        page.open()
        self.assertIn("no WebGL 2", page.notice())
        page.before_load("delete window.WebAssembly")
        page.open()
        self.assertIn("no WebAssembly", page.notice())

    def test_the_first_picture_needs_nothing_that_comes_after_the_scripts(self) -> None:
        page = self.browser()
        content = PAGE.read_bytes()
        start = page.folder / "start.html"
        start.write_bytes(content[:content.index(b"</script>", content.index(b"const catalogues ="))] + b"</script>")
        page.open("text=" + quote_plus("哈夫曼 tree"), start)
        page.find("e:2")

    def test_the_browsers_own_print_gives_the_step(self) -> None:
        page = self.opened("step=12&theme=dark")
        pdf = page.folder / "step.pdf"
        pdf.write_bytes(base64.b64decode(page.send("Page.printToPDF")["data"]))
        text = output("pdftotext", pdf, "-").decode()
        self.assertEqual(text.count("\f"), 1)
        self.assertIn("Merge 14 and d:16", text)
        self.assertIn("f:5", text)

    def test_a_lost_context_comes_back(self) -> None:
        page = self.opened("step=3")
        before = page.screenshot()
        page.run("window.loser = element('canvas').getContext('webgl2').getExtension('WEBGL_lose_context'); loser.loseContext()")
        page.until("a notice", page.notice)
        page.run("loser.restoreContext()")
        page.until("the same picture", lambda: not page.notice() and page.screenshot() == before)

    def test_touch_steps_pinches_and_pans(self) -> None:
        page = self.opened("step=end", size=(1200, 800), touch=True)
        title = page.titled("huffviz")
        page.touch([(500, 400)], [(600, 400)], [(700, 405)])
        page.until("a step back", lambda: page.run("document.title") != title)
        page.open("table=p:3+q:5+r:9&stride=merge&step=2")
        x, y = page.find("q:5")
        page.touch([(x + 40, y - 60), (x + 80, y - 60)], [(x + 30, y - 60), (x + 90, y - 60)])
        zoomed = page.until("a zoom", lambda: (now := page.find("q:5")) != (x, y) and now)
        page.touch(*([(x + 60 + shift, y - 60)] for shift in (0, 20, 40)), pace=0.3)
        page.until("a pan", lambda: page.find("q:5")[0] > zoomed[0] + 20)
        page.touch([page.find("#compare")])
        page.until("a tap", lambda: " · 0/" in page.run("document.title"))

    def test_a_phone_reads_and_steps(self) -> None:
        page = self.opened("step=2", size=(390, 760), density=3, touch=True)
        page.titled(" · 2/")
        page.find("#lessons")
        page.touch([page.find("#back")])
        page.titled(" · 1/")

    def test_the_commands_give_the_desktops_answers(self) -> None:
        for arguments in (["trace", "--example", "english"], ["code", "--json", "--text-file", f"{ROOT}/docs/README.zh.md"],
                          ["code", "--json", "--unit", "word", "--text", "这棵树的叶子最多 e\u0301 👨‍👩‍👧"],
                          ["steps", f"{ROOT}/tests/fixtures/version-1.huffviz", "--lang", "zh"]):
            self.assertEqual(output(ROOT / "tests/web/command.js", *arguments), output(DESKTOP, *arguments))


if __name__ == "__main__":
    unittest.main()
