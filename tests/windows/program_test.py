#!/usr/bin/env python3
"""Tries build-windows/huffviz.exe under Wine, from a folder with a Chinese name. It needs a display of its own."""

import json
import os
import pty
import re
import shutil
import signal
import subprocess
import tempfile
import time
import unittest
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
WINE = str(HERE / "wine")
PROGRAM = Path(os.environ.get("HUFFVIZ_EXE", HERE.parents[1] / "build-windows/huffviz.exe"))
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache"))
APP_DATA = CACHE / "huffviz/wine/drive_c/users/王老师/AppData"
SHARES = CACHE / "huffviz/wine/dosdevices/unc"  # Wine looks here for \\SERVER\SHARE, and asks no network.
PATIENCE = 120


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, stdout=subprocess.PIPE).stdout.decode()


def xdotool(*words: object) -> str:
    return output_of("xdotool", *map(str, words)).strip()


def wait_for(what: str, look: Callable[[], Any]) -> Any:
    deadline = time.monotonic() + PATIENCE
    while not (found := look()):
        if time.monotonic() > deadline:
            raise AssertionError(f"waited in vain for {what}")
        time.sleep(0.1)
    return found


def window_titled(pattern: str) -> str:
    """Finds a window and gives it the keys, as there is no window manager to do so."""
    window = wait_for(pattern, lambda: xdotool("search", "--onlyvisible", "--name", pattern)).split()[-1]
    xdotool("windowfocus", "--sync", window)
    return window


def put_on_clipboard(text: str) -> None:
    subprocess.run(["xclip", "-selection", "clipboard"], input=text.encode(), stdout=subprocess.DEVNULL, check=True)


class InFolder(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory(prefix="课件 ")))
        shutil.copy(PROGRAM, self.folder / "huffviz.exe")
        (self.folder / "字频😀.csv").write_text("字,次数\r\n哈,5\r\n夫,2\r\n曼,1\r\n", encoding="gbk")

    def start(self, *arguments: str, batch: str = "",
              variables: dict[str, str] = {}, **streams: Any) -> subprocess.Popen[bytes]:
        streams = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
        command = [WINE, *(("cmd", "/c", batch) if batch else (str(self.folder / "huffviz.exe"),)), *arguments]
        process = self.enterContext(subprocess.Popen[bytes](command, cwd=self.folder, env=os.environ | variables, **streams))
        self.addCleanup(process.kill)
        return process

    def call(self, *arguments: str, given: bytes = b"", status: int = 0) -> bytes:
        process = self.start(*arguments)
        out, err = process.communicate(given, PATIENCE)
        self.assertEqual(process.returncode, status, err)
        return err if status else out


class Commands(InFolder):
    def test_it_is_a_small_window_program_that_needs_only_the_system(self) -> None:
        headers = output_of("x86_64-w64-mingw32-objdump", "-p", PROGRAM)
        self.assertIn("(Windows GUI)", headers)
        system = set("advapi32 gdi32 imm32 kernel32 msvcrt ole32 shell32 user32".split())
        self.assertLessEqual(set(re.findall(r"dll name: (\S+)\.dll", headers.lower())) | {"kernel32"}, system)
        self.assertLessEqual(PROGRAM.stat().st_size, 25_000_000)

    def test_names_and_arguments_keep_every_character(self) -> None:
        self.assertEqual(self.call("decode", "--code", "哈=0,😀=1", "--bits", "01"), "哈😀\n".encode())
        self.call("export", str(self.folder / "字频😀.csv"), "-o", "图😀.pdf")
        self.assertIn("哈", output_of("pdftotext", self.folder / "图😀.pdf", "-"))
        self.assertIn("没有.csv".encode(), self.call("code", "没有.csv", status=1))
        self.call("code", "--nonsense", status=2)

    def test_pipes_carry_every_byte_and_leave_nothing(self) -> None:
        data = bytes(range(256)) * 50 + b"\r\n\x1a\n"
        packed = self.call("compress", "-", "-o", "-", given=data)
        self.assertEqual(self.call("decompress", "-", "-o", "-", given=packed), data)
        self.call("decompress", "-", "-o", "NUL", given=packed)
        self.assertEqual(len(list(self.folder.iterdir())), 2)
        self.assertEqual(list(APP_DATA.parent.rglob(".huffviz-*")), [])

    def test_a_console_shows_chinese(self) -> None:
        ours, theirs = pty.openpty()
        command = [WINE, "cmd", "/c", "huffviz.exe code 字频😀.csv"]
        with subprocess.Popen(command, cwd=self.folder, stdin=theirs, stdout=theirs, stderr=theirs):
            os.close(theirs)
            shown = b""
            with suppress(OSError):
                while "曼".encode() not in shown:
                    shown += os.read(ours, 4096)
        os.close(ours)
        self.assertIn("曼".encode(), shown)

    def test_ctrl_c_leaves_no_file(self) -> None:
        with open(self.folder / "big", "wb") as big:
            big.truncate(8 << 30)
        ours, theirs = pty.openpty()  # Only a process with a console gets Ctrl+C.
        for end in (ours, theirs):
            self.addCleanup(os.close, end)
        process = self.start("compress", "big", "-o", "big.huff", stdout=theirs)
        wait_for("the temporary file", lambda: list(self.folder.glob(".huffviz-*")))
        process.send_signal(signal.SIGINT)
        self.assertIn(b"Cancelled", process.communicate(timeout=PATIENCE)[1])
        self.assertEqual(len(list(self.folder.iterdir())), 3)

    def test_the_licences_are_inside(self) -> None:
        text = self.call("licences")
        for words in (b"GNU LESSER GENERAL PUBLIC LICENSE", b"FreeType", b"Open Font License", b"UNICODE LICENSE"):
            self.assertIn(words, text)


class Window(InFolder):
    def setUp(self) -> None:
        super().setUp()
        for kept in APP_DATA.glob("*/huffviz"):
            shutil.rmtree(kept)

    def open(self, *arguments: str, batch: str = "") -> subprocess.Popen[bytes]:
        self.probe = self.folder / f"probe-{time.monotonic_ns()}.json"
        process = self.start("--size", "1600x900", *arguments, batch=batch, variables={"HUFFVIZ_PROBE": self.probe.name})
        wait_for("the first frame", self.probe.exists)
        self.window = window_titled(re.escape(self.state()["title"].split()[0]))
        return process

    def close(self) -> None:
        xdotool("windowfocus", "--sync", self.window, "key", "alt+F4")
        wait_for("the window to close", lambda: not xdotool("search", "--onlyvisible", "--name", "huffviz"))

    def state(self) -> dict[str, Any]:
        return json.loads(self.probe.read_bytes())

    def seen(self, text: str) -> list[Any]:
        return [thing for thing in self.state()["seen"] if text in thing[0]]

    def see(self, text: str) -> list[Any]:
        return wait_for(text, lambda: self.seen(text))[-1]

    def click(self, text: str) -> None:
        _, x, y, width, height = self.see(text)
        xdotool("mousemove", "--window", self.window, int(x + width / 2), int(y + height / 2), "click", 1)

    def choose(self, title: str, name: str) -> None:
        """Answers the system's file dialog."""
        window_titled(f"^{title}")
        xdotool("key", "Home", "shift+End", "type", "--delay", 60, name)
        xdotool("key", "Return")
        wait_for("the dialog to close", lambda: not xdotool("search", "--onlyvisible", "--name", f"^{title}"))
        xdotool("windowfocus", "--sync", self.window)

    def test_stepping_opening_saving_and_twenty_exports(self) -> None:
        shutil.copy(self.folder / "字频😀.csv", self.folder / "table.csv")
        process = self.open()
        xdotool("key", "End")
        self.see("224")
        xdotool("key", "ctrl+o")
        self.choose("Open", "table.csv")
        self.see("曼")
        self.click("Build the tree")  # So few bytes leave the encoding in doubt, and the program asks.
        window_titled("^table.csv")
        xdotool("key", "ctrl+s")
        self.choose("Save", "class")
        self.see("Saved to")
        self.assertEqual(json.loads(self.call("code", "class.huffviz", "--json"))["cost"], "11")
        starts = {"png": b"\x89PNG", "pdf": b"%PDF", "svg": b"<"}
        for number in range(20):
            extension = list(starts)[number % len(starts)]
            name = f"{number}.{extension}"
            self.click("#export")
            self.click("#export/save")
            self.choose("Export", name)
            self.see(name)
            wait_for(name, (self.folder / name).exists)
            self.assertTrue((self.folder / name).read_bytes().startswith(starts[extension]))
        self.assertIsNone(process.poll())

    def test_work_is_offered_back_only_once_its_window_is_gone(self) -> None:
        first = self.open()
        self.click("#weight/0")
        xdotool("type", "50\n")
        wait_for("the unsaved work", lambda: list(APP_DATA.glob("Local/huffviz/unsaved/*/work.huffviz")))
        second = self.open("--example", "yan")
        self.assertEqual(self.seen("#restore"), [])
        for process in (first, second):
            process.kill()
            process.wait()
        self.open()
        self.see("#restore")
        xdotool("key", "ctrl+equal")
        wait_for("the settings", (APP_DATA / "Roaming/huffviz/settings.json").exists)

    def test_lessons_and_settings_are_kept_on_a_network_share(self) -> None:
        home = SHARES / "school/home"
        shutil.rmtree(home, ignore_errors=True)
        home.mkdir(parents=True)
        (home / "table.csv").write_text("p,3\nq,5\nr,9\n")
        self.call("export", r"\\school\home\table.csv", "-o", r"\\school\home\class.huffviz")
        self.assertTrue((home / "class.huffviz").exists())
        # Wine sets APPDATA itself for each program that it starts, so a batch file has to change it.
        (self.folder / "school.bat").write_text(r"set APPDATA=\\school\home\AppData\Roaming" "\r\nhuffviz.exe %*\r\n")
        self.open(r"\\school\home\class.huffviz", batch="school.bat")
        self.addCleanup(self.close)
        xdotool("key", "ctrl+equal")  # Changes a setting. Wine's file dialog cannot show a share, so Save is not tried.
        wait_for("the settings", (home / "AppData/Roaming/huffviz/settings.json").exists)

    def test_cells_from_a_spreadsheet_are_pasted(self) -> None:
        self.open()
        put_on_clipboard("甲\t3\r\n乙\t4\r\n")
        wait_for("the pasted table", lambda: self.seen("乙") or (xdotool("key", "ctrl+v", "sleep", 2) and None))

    def test_without_opengl_a_box_points_to_the_browser(self) -> None:
        process = self.start(variables={"WINEDLLOVERRIDES": "opengl32="})

        def dismissed() -> bool:
            xdotool("search", "--onlyvisible", "--name", "^huffviz$", "windowfocus", "key", "--window", 0, "Return")
            return process.poll() is not None

        wait_for("the box to close", dismissed)
        self.assertIn(b"huffviz.html", process.communicate(timeout=PATIENCE)[1])
        self.assertEqual(process.returncode, 1)


if __name__ == "__main__":
    unittest.main()
