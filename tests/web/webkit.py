"""WebKitGTK, which is Safari's engine, on the page.

Its WebDriver suppresses the file and print dialogs, so xdotool works its MiniBrowser as a user would. A script that is
added to a copy of the page tells, through the console, where the controls are.
"""

import json
import os
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from browser import AT_REST, PAGE, PATIENCE

BROWSER = next(Path("/usr/lib").glob("*/webkit2gtk-4.*/MiniBrowser"))
REPORTER = f"""<script>setInterval(() => {AT_REST} && console.log("seen " + JSON.stringify({{
    time: Date.now() / 1000, title: document.title, height: innerHeight,
    places: mirror.drawn.filter(one => one.id).map(one => [one.name, one.rect])}})), 200)</script>"""


def xdotool(*arguments: object) -> str:
    return subprocess.run(["xdotool", *map(str, arguments)], capture_output=True, text=True, check=False).stdout.strip()


class WebKit:
    def __init__(self, fields: str = "") -> None:
        self.scratch = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self.folder = Path(self.scratch.name)
        self.console = self.folder / "console"
        page = self.folder / "huffviz.html"
        # MiniBrowser drops the fields of an address that it is started with.
        address = f"<script>history.replaceState(null, '', '#{fields}')</script>"
        page.write_text(PAGE.read_text("utf-8").replace("<title>", address + "<title>", 1) + REPORTER, "utf-8")
        environment = {**os.environ, "HOME": str(self.folder), "GTK_PRINT_BACKENDS": "file", "NO_AT_BRIDGE": "1"}
        with self.console.open("wb") as console:
            self.process = subprocess.Popen(
                [BROWSER, "--enable-write-console-messages-to-stdout=true", page],
                env=environment, cwd=self.folder, stdout=console, stderr=console)

    def close(self) -> None:
        self.process.terminate()
        self.process.wait()
        self.scratch.cleanup()

    def until(self, what: str, look: Callable[[], Any]) -> Any:
        deadline = time.monotonic() + PATIENCE
        while not (found := look()):
            assert time.monotonic() < deadline, f"waited in vain for {what}"
            time.sleep(0.1)
        return found

    def seen(self) -> Any:
        """The first report from now on."""
        now = time.time() + 0.2

        def latest() -> Any:
            lines = [line for line in self.console.read_text("utf-8", "replace").split("\n")[:-1] if "seen {" in line]
            report = lines and json.loads(lines[-1].partition("seen ")[2])
            return report and report["time"] > now and report
        return self.until("the page", latest)

    def window(self, title: str) -> str:
        return str(self.until(f"the window {title}", lambda: xdotool("search", "--onlyvisible", "--name", title)).split()[0])

    def click(self, name: str) -> None:
        """Presses and lets go at once, on the last control whose name starts so."""
        x, y, width, height = self.until(name, lambda: [rect for label, rect in self.seen()["places"] if label.startswith(name)])[-1]
        window = self.window("huffviz")
        toolbar = int(xdotool("getwindowgeometry", window).rpartition("x")[2]) - self.seen()["height"]
        xdotool("windowfocus", window, "mousemove", "--window", window, int(x + width / 2), int(toolbar + y + height / 2), "click", 1)

    def answer(self, dialog: str, path: Path | None = None) -> None:
        """Types a path into the browser's dialog, or else picks its only printer. It may not be ready the first time."""
        window = self.window(dialog)

        def has_closed() -> bool:
            xdotool("windowfocus", window, "mousemove", "--window", window, 5, 5, "sleep", 1)
            if path:
                xdotool("key", "slash", "sleep", 0.5, "key", "ctrl+a", "type", path)
            else:
                xdotool("mousemove", "--window", window, 85, 86, "click", 1)
            return not xdotool("sleep", 1, "key", "Return" if path else "alt+p", "sleep", 1, "search", "--onlyvisible", "--name", dialog)
        self.until(f"{dialog} to close", has_closed)
