"""Headless Chromium on the page, worked through its DevTools pipe. Keys, clicks and touches arrive as a user's do."""

import base64
import json
import os
import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
PAGE = Path(os.environ.get("HUFFVIZ_PAGE", ROOT / "build-web/huffviz.html")).resolve()
PATIENCE = float(os.environ.get("HUFFVIZ_PATIENCE", 60))
MODIFIERS = {"alt": 1, "ctrl": 2, "shift": 8}
KEY_CODES = {"Backspace": 8, "Tab": 9, "Enter": 13, "Escape": 27, "End": 35, "Home": 36, "ArrowLeft": 37,
             "ArrowRight": 39, "F1": 112, "F2": 113, "F5": 116}
LESSONS = ("why", "build", "compare", "encode", "proof", "practice", "check", "files", "limit", "adaptive", "blocks")
AT_REST = "typeof program === 'object' && !view.request"


class Browser:
    def __init__(self, *flags: str, size: tuple[int, int] = (1600, 900), density: float = 1, touch: bool = False) -> None:
        self.scratch = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self.folder = Path(self.scratch.name)
        self.events: list[dict[str, Any]] = []
        self.count = 0
        self.unread = b""
        self.session: dict[str, str] = {}
        self.process = subprocess.Popen(
            ["sh", "-c", 'exec chromium "$@" 3<&0 4>&1 >/dev/null 2>&1', "sh", "--headless", "--no-sandbox",
             "--remote-debugging-pipe", "--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--no-first-run",
             "--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic",
             f"--user-data-dir={self.folder / 'profile'}", *flags],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0)
        self.send("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(self.folder))
        self.send("Browser.grantPermissions", permissions=["clipboardReadWrite", "clipboardSanitizedWrite"])
        self.metrics: dict[str, Any] = {"width": size[0], "height": size[1], "deviceScaleFactor": density, "mobile": touch}
        self.new_tab()

    def new_tab(self) -> None:
        self.session = {}
        target = self.send("Target.createTarget", url="about:blank")
        self.session = self.send("Target.attachToTarget", **target, flatten=True)
        for domain in ("Page", "Runtime", "Network"):
            self.send(f"{domain}.enable")
        self.send("Page.setInterceptFileChooserDialog", enabled=True)
        self.send("Emulation.setDeviceMetricsOverride", **self.metrics)
        self.send("Emulation.setTouchEmulationEnabled", enabled=self.metrics["mobile"])
        self.send("Emulation.setFocusEmulationEnabled", enabled=True)
        self.before_load("window.HUFFVIZ_PROBE = true")

    def close(self) -> None:
        self.process.terminate()
        self.process.communicate()
        self.scratch.cleanup()

    def send(self, method: str, **params: Any) -> Any:
        assert self.process.stdin and self.process.stdout
        self.count += 1
        request = memoryview(json.dumps({"id": self.count, "method": method, "params": params, **self.session}).encode() + b"\0")
        while request:
            request = request[self.process.stdin.write(request):]
        while True:
            while b"\0" not in self.unread:
                more = self.process.stdout.read(1 << 20)
                assert more, "Chromium has ended"
                self.unread += more
            text, self.unread = self.unread.split(b"\0", 1)
            message = json.loads(text)
            if message.get("id") == self.count:
                assert "error" not in message, f"{method}: {message['error']}"
                return message["result"]
            self.events.append(message)

    def heard(self, method: str) -> list[Any]:
        self.run("0")
        return [event["params"] for event in self.events if event.get("method") == method]

    def run(self, code: str) -> Any:
        answer = self.send("Runtime.evaluate", expression=code, returnByValue=True, awaitPromise=True)
        assert "exceptionDetails" not in answer, answer["result"].get("description")
        return answer["result"].get("value")

    def before_load(self, code: str) -> None:
        self.send("Page.addScriptToEvaluateOnNewDocument", source=code)

    def until(self, what: str, look: Callable[[], Any]) -> Any:
        deadline = time.monotonic() + PATIENCE
        while not (found := look()):
            assert time.monotonic() < deadline, f"waited in vain for {what}; the page says {self.notice()!r}"
            time.sleep(0.03)
        return found

    def notice(self) -> str:
        return self.run("document.getElementById('notice')?.textContent ?? ''")

    def load(self, method: str, **params: Any) -> None:
        self.run("window.stale = true")
        self.send(method, **params)
        self.until("the start", lambda: self.run("!window.stale && !!document.querySelector('.started')"))

    def open(self, fields: str = "", page: Path = PAGE) -> None:
        self.send("Page.navigate", url="about:blank")
        self.load("Page.navigate", url=f"{page.as_uri()}#{fields}")

    def reload(self) -> None:
        self.load("Page.reload")

    def probe(self) -> Any:
        """What is on screen, once nothing moves."""
        read = f"{AT_REST} && wasm.FS.readFile('/probe', {{encoding: 'utf8'}})"
        return json.loads(self.until("rest", lambda: self.run(read)))

    def find(self, text: str) -> tuple[float, float]:
        """Waits for a text or a #widget, and gives its middle. A whole match is preferred, then the topmost."""
        def look() -> Any:
            state = self.probe()
            found = sorted((item for item in state["seen"] if text in item[0]), key=lambda item: item[0] == text)
            return found and tuple((found[-1][1 + i] + found[-1][3 + i] / 2) / state["scale"] for i in (0, 1))
        return self.until(text, look)

    def shows(self, text: str) -> bool:
        return any(text in item[0] for item in self.probe()["seen"])

    def titled(self, text: str) -> str:
        return self.until(f"the title {text}", lambda: text in (title := self.run("document.title")) and title)

    def click(self, text: str) -> None:
        x, y = self.find(text)
        self.send("Input.dispatchMouseEvent", type="mouseMoved", x=x, y=y)
        for kind in ("mousePressed", "mouseReleased"):
            self.send("Input.dispatchMouseEvent", type=kind, x=x, y=y, button="left", clickCount=1)

    def press(self, *chords: str) -> None:
        for chord in chords:
            *held, key = chord.split("+")
            code = {"windowsVirtualKeyCode": KEY_CODES.get(key) or ord(key.upper()), "key": key,
                    "code": f"Key{key.upper()}" if len(key) == 1 and key.isalpha() else key,
                    "modifiers": sum(MODIFIERS[name] for name in held)}
            self.send("Input.dispatchKeyEvent", type="keyDown", text=key if len(key) == 1 and not held else "", **code)
            self.send("Input.dispatchKeyEvent", type="keyUp", **code)

    def paste(self, text: str) -> None:
        self.run(f"navigator.clipboard.writeText({json.dumps(text)})")
        self.press("ctrl+v")

    def touch(self, *moments: Sequence[tuple[float, float]], pace: float = 0.02) -> None:
        """Each moment lists where the fingers are. They lift after the last."""
        start = time.time()
        for i, fingers in enumerate((*moments, ())):
            self.send("Input.dispatchTouchEvent", type="touchStart" if i == 0 else "touchMove" if fingers else "touchEnd",
                      touchPoints=[{"x": x, "y": y, "id": n} for n, (x, y) in enumerate(fingers)], timestamp=start + i * pace)

    def pick(self, path: Path) -> None:
        """Answers the file dialog that the page has opened."""
        dialog = self.until("a file dialog", lambda: self.heard("Page.fileChooserOpened"))[-1]
        self.events = [event for event in self.events if event.get("method") != "Page.fileChooserOpened"]
        self.send("DOM.setFileInputFiles", files=[str(path)], backendNodeId=dialog["backendNodeId"])

    def drop(self, path: Path) -> None:
        for kind in ("dragEnter", "dragOver", "drop"):
            self.send("Input.dispatchDragEvent", type=kind, x=600, y=400,
                      data={"items": [], "files": [str(path)], "dragOperationsMask": 1})

    def download(self, pattern: str) -> Path:
        return self.until(pattern, lambda: [path for path in self.folder.glob(pattern) if path.stat().st_size])[0]

    def screenshot(self) -> bytes:
        self.probe()
        return base64.b64decode(self.send("Page.captureScreenshot")["data"])
