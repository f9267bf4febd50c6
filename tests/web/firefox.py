"""Firefox on the page, worked through Marionette. It needs a display, without which it has no WebGL."""

import base64
import json
import socket
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from browser import PAGE, PATIENCE

# Marionette turns off updates and reports by itself. What else would use the network finds it offline.
PREFERENCES = {"marionette.port": 0, "network.manage-offline-status": False, "network.dns.disabled": True,
               "network.captive-portal-service.enabled": False, "network.connectivity-service.enabled": False,
               "browser.safebrowsing.update.enabled": False, "dom.push.connection.enabled": False,
               "webgl.force-enabled": True, "browser.download.folderList": 2,
               "browser.download.alwaysOpenPanel": False}
KEYS = {"ctrl": "\ue009", "alt": "\ue00a", "Escape": "\ue00c", "End": "\ue010", "ArrowLeft": "\ue012",
        "ArrowRight": "\ue014"}


class Firefox:
    def __init__(self, preferences: dict[str, Any] | None = None) -> None:
        self.scratch = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self.folder = Path(self.scratch.name)
        profile = self.folder / "profile"
        profile.mkdir()
        chosen: dict[str, Any] = {**PREFERENCES, "browser.download.dir": str(self.folder), **(preferences or {})}
        (profile / "user.js").write_text("".join(f"user_pref({json.dumps(k)}, {json.dumps(v)});\n" for k, v in chosen.items()))
        self.process = subprocess.Popen(["firefox-esr", "--marionette", "--no-remote", "--offline", "--profile", profile],
                                        stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        announced = profile / "MarionetteActivePort"
        port = self.until("Marionette", lambda: announced.exists() and announced.read_text())
        with socket.create_connection(("127.0.0.1", int(port))) as connection:
            self.stream = connection.makefile("rwb")
        self.receive()
        self.send("WebDriver:NewSession")

    def close(self) -> None:
        self.stream.close()
        self.process.terminate()
        self.process.wait()
        self.scratch.cleanup()

    def receive(self) -> Any:
        length = b""
        while (digit := self.stream.read(1)) != b":":
            assert digit, "Firefox has ended"
            length += digit
        return json.loads(self.stream.read(int(length)))

    def send(self, command: str, **params: Any) -> Any:
        request = json.dumps([0, 1, command, params]).encode()
        self.stream.write(b"%d:%s" % (len(request), request))
        self.stream.flush()
        _, _, error, result = self.receive()
        assert not error, f"{command}: {error['message']}"
        return result

    def run(self, code: str) -> Any:
        return self.send("WebDriver:ExecuteScript", script=f"return ({code})", args=[])["value"]

    def until(self, what: str, look: Callable[[], Any]) -> Any:
        deadline = time.monotonic() + PATIENCE
        while not (found := look()):
            assert time.monotonic() < deadline, f"waited in vain for {what}"
            time.sleep(0.05)
        return found

    def text(self, name: str) -> str:
        return self.run(f"document.getElementById('{name}').textContent")

    def open(self, fields: str = "", page: Path = PAGE) -> None:
        self.send("WebDriver:Navigate", url="about:blank")
        self.send("WebDriver:Navigate", url=f"{page.as_uri()}#{fields}")
        self.until("the start", lambda: self.run("!!document.querySelector('.started')"))
        assert not (notice := self.text("notice")), notice

    def press(self, *chords: str) -> None:
        for chord in chords:
            keys = [KEYS.get(key, key) for key in chord.split("+")]
            moves = [{"type": "keyDown", "value": key} for key in keys] + [{"type": "keyUp", "value": key} for key in keys[::-1]]
            self.send("WebDriver:PerformActions", actions=[{"type": "key", "id": "keys", "actions": moves}])

    def screenshot(self) -> bytes:
        return base64.b64decode(self.send("WebDriver:TakeScreenshot", full=False)["value"])
