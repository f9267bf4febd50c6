#!/usr/bin/env python3
"""bench.py BENCHMARKS: prints each figure of the page beside the desktop's, which that program measures in this run."""

import re
import statistics
import subprocess
import sys
import time

from browser import PAGE, Browser

SYMBOLS = 4096
# A key makes the edit in one frame, and the next shows it. Reading a pixel waits until that one is drawn.
EDIT = """(() => {
    const gl = element('canvas').getContext('webgl2');
    const finish = () => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    finish();
    const start = performance.now();
    %s;
    program.frame();
    program.frame();
    finish();
    return performance.now() - start;
})()"""


def conclude(figures: str, holds: bool) -> bool:
    print(f"{figures}  {'holds' if holds else 'MISSED'}", flush=True)
    return holds


def report(work: str, took: float, baseline: float, aim: float) -> bool:
    return conclude(f"{work:<52}{took:>9.2f} ms{baseline:>9.2f} ms{took / baseline:>7.2f}×{aim:>6}×", took <= aim * baseline)


def first_frame(page: Browser) -> float:
    """From the request for the file, in a browser that is already running, until the picture is drawn."""
    page.open()
    return page.run("drawnAt")


def edit(page: Browser) -> float:
    table = page.folder / "table.csv"
    table.write_text("symbol,weight\n" + "".join(f"s{i},{10 * SYMBOLS // (i * 7919 % SYMBOLS + 1)}\n" for i in range(SYMBOLS)))
    page.drop(table)
    page.titled("table.csv")
    page.press("End", "F2", "Tab")
    page.probe()
    times = []
    for weight in range(137, 32 * 137, 137):
        page.press("ctrl+a")
        page.probe()
        times.append(page.run(EDIT % f"program.type('{weight}')"))
        page.probe()
        assert page.run("element('code').rows[1].cells[1].textContent") == str(weight)
    return statistics.median(times)


def main() -> bool:
    printed = subprocess.run([sys.argv[1], "starts", "frames"], stdout=subprocess.PIPE, text=True, check=False).stdout
    desktop = {work: float(took) for work, took in re.findall(r"^(.*?) +([\d.]+) ms", printed, re.MULTILINE)}
    page = Browser("--force-prefers-reduced-motion", size=(1920, 1080))
    try:
        page.before_load("""addEventListener('DOMContentLoaded', () => {
            const draw = view.draw;
            view.draw = () => {
                (view.draw = draw).call(view);
                const gl = element('canvas').getContext('webgl2');
                gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
                window.drawnAt = performance.now();
            };
        })""")
        print(f"{'Work':<52}{'Page':>12}{'Desktop':>12}{'Ratio':>8}{'Aim':>7}")
        content = PAGE.read_bytes()
        first_picture = content.index(b"</script>", content.index(b"const catalogues ="))
        held = [conclude(f"{work:<52}{size / 1e6:>9.2f} MB{aim:>24} MB", size / 1e6 <= aim)
                for work, size, aim in (("Size of the file", len(content), 4), ("Bytes before the first picture", first_picture, 2.8))]
        start = statistics.median(first_frame(page) for _ in range(11))
        held.append(report("From opening to the first frame", start, desktop["Start to the first frame"], 1.5))
        before = page.probe()["frames"]
        time.sleep(3)
        frames = page.probe()["frames"] - before
        held.append(conclude(f"{'Frames in three seconds at rest':<52}{frames:>12}{0:>27}", frames == 0))
        work = f"From an edit to its frame, {SYMBOLS} symbols"
        return all([*held, report(work, edit(page), desktop[work], 3)])
    finally:
        page.close()


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
