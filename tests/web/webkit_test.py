#!/usr/bin/env python3
"""Opens, copies and prints in WebKit, which allows those only during the gesture that asks for them."""

import subprocess
import unittest

from webkit import WebKit, xdotool


def printed_pages(page: WebKit) -> list[str]:
    """Prints to a file through the browser's dialog, and gives the text of each sheet."""
    page.answer("^Print$")

    def read() -> str:
        files = list(page.folder.rglob("*.pdf"))
        return subprocess.run(["pdftotext", *files, "-"], capture_output=True, text=True, check=False).stdout if files else ""
    text = str(page.until("the PDF", read))
    next(page.folder.rglob("*.pdf")).unlink()
    return text.split("\f")[:-1]


class WebKitTest(unittest.TestCase):
    def test_it_opens_copies_and_prints(self) -> None:
        page = WebKit("stride=merge")
        self.addCleanup(page.close)
        table = page.folder / "table.csv"
        table.write_text("x,1\ny,2\nz,4\n")
        page.click("Open file")
        page.answer("Select File", table)
        page.until("the table", lambda: "table.csv" in page.seen()["title"])

        page.click("Copy")
        paste = ["xclip", "-out", "-selection", "clipboard"]
        page.until("the copy", lambda: "z\t4" in subprocess.run(paste, capture_output=True, text=True, check=False).stdout)

        page.click("Forward")
        steps = int(page.seen()["title"].split("/")[1].split()[0]) + 1
        xdotool("key", "ctrl+e")
        for choice in ("Slides", "PDF", "Save"):
            page.click(choice)
        slides = printed_pages(page)
        self.assertEqual(len(slides), steps)
        self.assertIn("instead of 14", slides[-1])


if __name__ == "__main__":
    unittest.main()
