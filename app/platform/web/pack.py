#!/usr/bin/env python3
"""Packs the program and all that it needs into one HTML file.

pack.py resources SHARE OUT          the fonts, ICU's tables and the licences, which seldom change
pack.py licences SHARE OUT           the licences alone
pack.py page PROGRAM.js RESOURCES OUT

Each resource is in an element of its own, and is not decoded until it is asked for.
"""

import base64
import html
import io
import json
import lzma
import re
import struct
import subprocess
import sys
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[2]
SCRIPTS = ("resources", "words", "dictionary", "ink", "files", "jobs", "address", "mirror", "view",
           "keyboard", "pointer", "tab", "embedding", "printing", "start")

FONTS = {
    "Inter/400": "opentype/inter/Inter-Regular.otf",
    "Inter/500": "opentype/inter/Inter-Medium.otf",
    "Inter/600": "opentype/inter/Inter-SemiBold.otf",
    "DejaVu Sans Mono/400": "truetype/dejavu/DejaVuSansMono.ttf",
    "DejaVu Sans Mono/700": "truetype/dejavu/DejaVuSansMono-Bold.ttf",
}
# Latin and Greek, then punctuation, arrows, mathematics and shapes. The browser's fonts have the rest.
CHARACTERS = [*range(0x20, 0x180), *range(0x391, 0x3CA), 0x1D48, *range(0x2000, 0x20A0), 0x20AC, *range(0x2190, 0x2460),
              *range(0x25A0, 0x2720)]
# Codewords and pseudocode need fewer.
MONO_CHARACTERS = [*range(0x20, 0x100), *range(0x391, 0x3CA), *range(0x2010, 0x2034), *range(0x2200, 0x2266), 0x2192, 0x2423]

# The large converters that are kept: those for Chinese, Japanese and Korean on Windows and Unix, and the tables that they build on.
LARGE_CONVERTERS = re.compile(r"gb18030.*|euc-jp.*|ibm-(943|970|1363|1373|1383|1386)_.*")
SMALL_CONVERTER = 20_000
# Some tables are of bytes and some of 16-bit words.
LZMA_OPTIONS = [{"id": lzma.FILTER_LZMA1, "lc": 3, "lp": alignment, "pb": alignment} for alignment in (0, 1)]


def element(name: str, content: bytes) -> str:
    """In Ascii85, which saves a sixteenth of Base64. Its < becomes ~, so that nothing in it can end the element."""
    text = base64.a85encode(content).decode().replace("z", "!!!!!").replace("<", "~")
    return f'<script type="text/plain" id="{name}" data-source>{text}</script>\n'


def font(path: Path) -> bytes:
    """Cut down, without ligatures, and with the l and the I that the desktop picks by the features cv05 and cv08."""
    from fontTools import subset, ttLib

    face = ttLib.TTFont(path)
    substitutions = face["GSUB"].table
    for record in substitutions.FeatureList.FeatureRecord:
        for index in record.Feature.LookupListIndex if record.FeatureTag in ("cv05", "cv08") else ():
            for lookup in substitutions.LookupList.Lookup[index].SubTable:
                variants = getattr(lookup, "ExtSubTable", lookup).mapping
                for table in face["cmap"].tables:
                    table.cmap = {code: variants.get(glyph, glyph) for code, glyph in table.cmap.items()}
    cutter = subset.Subsetter(subset.Options(layout_features=["kern", "mark"], hinting=False, drop_tables=["FFTM"]))
    cutter.populate(unicodes=MONO_CHARACTERS if "Mono" in path.name else CHARACTERS)
    cutter.subset(face)
    face.flavor = "woff2"
    face.save(packed := io.BytesIO())
    return packed.getvalue()


def is_wanted(table: Path) -> bool:
    if table.suffix == ".cnv":
        return table.stat().st_size < SMALL_CONVERTER or bool(LARGE_CONVERTERS.fullmatch(table.stem))
    if table.parent.name == "brkitr" and table.suffix == ".res":  # Text is broken by the rules of no language.
        return table.stem in ("root", "res_index")
    return not re.fullmatch(r".*dict|line_.*|word_.*|sent.*|title.*|jaml.*|.*_heavy.*|ucadata|unames|uts46|nfkc_.*", table.stem)


def licences(share: Path) -> str:
    notices = {"huffviz": ROOT / "LICENSE", **{path.name: path for path in sorted((share / "licences").iterdir())}}
    return "\n\n".join(f"== {name} ==\n\n{path.read_text('utf-8')}" for name, path in notices.items())


def resources(share: Path) -> Iterator[str]:
    for name, path in FONTS.items():
        yield element(f"font/{name}", font(Path("/usr/share/fonts", path)))
    for table in sorted((share / "icu").rglob("*.*")):
        if is_wanted(table):
            content = table.read_bytes()
            packed = min((lzma.compress(content, lzma.FORMAT_ALONE, filters=[options]) for options in LZMA_OPTIONS), key=len)
            yield element(table.relative_to(share).as_posix(), struct.pack("<I", len(content)) + packed)
    yield f'<template id="licences" data-source>\n{html.escape(licences(share), quote=False)}</template>\n'


def gzipped(path: Path) -> bytes:
    """By libdeflate, which packs the program a twentieth smaller than zlib does."""
    return subprocess.run(["libdeflate-gzip", "-12", "-c"], input=path.read_bytes(), stdout=subprocess.PIPE, check=True).stdout


def script(code: str) -> str:
    if re.search(r"</script|<!--", code, re.IGNORECASE):
        sys.exit("pack.py: a script holds text that would end its element")
    return code


def page(program: Path, packed_resources: Path) -> str:
    words = {path.parent.name: json.loads(path.read_text("utf-8")) for path in sorted(ROOT.glob("assets/lang/*/web.json"))}
    scripts = "\n".join((HERE / f"page/{name}.js").read_text("utf-8") for name in SCRIPTS)

    def in_each_language(key: str) -> str:
        name = key.removeprefix("web.")
        return " ".join(f'<span lang="{code}">{html.escape(said[name])}</span>' for code, said in words.items())

    # The first picture needs no converter, so those come after the scripts.
    packed = packed_resources.read_text("utf-8")
    parts = re.findall(r"<script .*?</script>\n|<template .*</template>\n", packed, re.DOTALL)
    late = [part for part in parts if re.match(r'<template|<script [^>]*\.cnv"', part)]
    gaps = {
        "icon": base64.b64encode((ROOT / "assets/desktop/huffviz.svg").read_bytes()).decode(),
        "style": (HERE / "page/style.css").read_text("utf-8"),
        "loading": in_each_language("web.loading"),
        "no_script": in_each_language("web.no_script"),
        "resources": element("program", gzipped(program.with_suffix(".wasm")))
        + "".join(part for part in parts if part not in late),
        "late_resources": "".join(late),
        "too_old": in_each_language("web.too_old"),
        "age_check": script((HERE / "page/too_old.js").read_text("utf-8")),
        "loader": script(program.read_text("utf-8")),
        "scripts": script(f"const catalogues = {json.dumps(words, ensure_ascii=False)};\n{scripts}"),
    }
    return re.sub(r"\{\{(\w+)}}", lambda gap: gaps[gap[1]], (HERE / "page/page.html").read_text("utf-8"))


if __name__ == "__main__":
    job, *inputs, output = sys.argv[1:]
    paths = [Path(name) for name in inputs]
    jobs: dict[str, Callable[..., Iterable[str]]] = {"licences": licences, "resources": resources, "page": page}
    Path(output).write_text("".join(jobs[job](*paths)), "utf-8")
