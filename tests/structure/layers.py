#!/usr/bin/env python3
"""Checks that folders depend one way, that only `platform` folders know the system, and that lessons stay apart.

A folder and its own subfolders count as different folders.
"""

import re
import sys
from collections import deque
from collections.abc import Iterator
from posixpath import normpath

from sources import code_of, read_sources

INCLUDE_ROOTS = ("core", "core/api", "ui", "app", "assets", "tests")
# These work for every lesson without knowing which it is.
LESSON_BLIND = ("ui/model/", "ui/save/", "ui/export/", "ui/widgets/screen/", "app/cli/")

# Libraries that are the same on every system. Any other header with a dot or a slash is taken for the system's.
PORTABLE = re.compile(
    r"(?:CLI|GLFW|backends|fmt|fontconfig|glad|huffviz|nlohmann|pango|tl|unicode)/.*"
    r"|(?:cairo.*|gif_lib|stb/stb_image|imgui.*|zip|zlib)\.h|pugixml\.hpp|\w+"
)
THREADS_AND_SIGNALS = set(
    "barrier condition_variable csignal future latch mutex semaphore shared_mutex stop_token thread".split()
)
PLATFORM_TEST = re.compile(
    r"^[ \t]*#[ \t]*(?:el)?if.*?\b(__has_include|_*(?i:WIN32|WIN64|MINGW|MSC_VER|CYGWIN|APPLE|EMSCRIPTEN|wasm|linux"
    r"|unix|POSIX|GLIBC)\w*)",
    re.MULTILINE,
)
SHARE_BLIND = re.compile(r"\b(absolute|is_absolute|is_relative|weakly_canonical|lexically_normal|create_directories)\(")
INCLUDE = re.compile(r'^[ \t]*#[ \t]*include\s*(["<])(.+?)[">]', re.MULTILINE)

Sources = dict[str, str]


def folder_of(path: str) -> str:
    return path.rpartition("/")[0]


def project_includes(sources: Sources) -> Iterator[tuple[str, str]]:
    """Each file, paired with each of the project's headers that it includes."""
    for path, text in sources.items():
        for _, name in INCLUDE.findall(text):
            # The file's own layer is searched before the others.
            roots = (folder_of(path), path.partition("/")[0], *INCLUDE_ROOTS)
            if header := next((found for root in roots if (found := normpath(f"{root}/{name}")) in sources), None):
                yield path, header


def cycles(sources: Sources) -> Iterator[str]:
    """Cycles between folders, shortest first, with the includes that make them. No dependency is told twice."""
    reasons: dict[str, dict[str, list[str]]] = {}
    for path, header in project_includes(sources):
        if folder_of(path) != folder_of(header):
            reasons.setdefault(folder_of(path), {}).setdefault(folder_of(header), []).append(f"{path} -> {header}")

    def shortest_way(start: str, end: str) -> list[str]:
        ways, seen = deque([[start]]), {start}
        while ways and ways[0][-1] != end:
            way = ways.popleft()
            ahead = sorted(reasons.get(way[-1], {}).keys() - seen)
            seen.update(ahead)
            ways.extend([*way, folder] for folder in ahead)
        return ways[0] if ways else []

    found = [way for user, used in reasons.items() for folder in used if (way := shortest_way(folder, user))]
    told: set[tuple[str, str]] = set()
    for way in sorted(found, key=lambda way: (len(way), way)):
        links = list(zip(way, [*way[1:], way[0]]))
        if told.isdisjoint(links):
            told.update(links)
            lines = [f"cycle: {' -> '.join([*way, way[0]])}"]
            for user, used in links:
                includes = reasons[user][used]
                lines += includes[:4] + ([f"and {len(includes) - 4} more"] if len(includes) > 4 else [])
            yield "\n    ".join(lines)


def system_uses(sources: Sources) -> Iterator[str]:
    for path, text in sources.items():
        if path.startswith("tests/") or "/platform/" in path:
            continue
        code = code_of(text)
        headers = [name for bracket, name in INCLUDE.findall(text) if bracket == "<"]
        uses = [f"<{name}>" for name in headers if name in THREADS_AND_SIGNALS or not PORTABLE.fullmatch(name)]
        uses += [f"#if on {name}" for name in PLATFORM_TEST.findall(code)]
        uses += re.findall(r"\b\w*getenv\b", code) if "getenv" in code else []
        uses += ["thread_local"] if "thread_local" in code else []  # MinGW destroys these after freeing them.
        yield from (f"{path}: {use} belongs in a folder named platform" for use in dict.fromkeys(uses))


def share_blind_calls(sources: Sources) -> Iterator[str]:
    for path, text in sources.items():
        if not re.match(r"tests/|core/base/platform/|.*/platform/(linux|web)/", path):
            for call in SHARE_BLIND.findall(code_of(text)):
                yield f"{path}: {call} fails on a Windows network share; use base/paths.hpp"


def named_lessons(sources: Sources) -> Iterator[str]:
    for path, header in project_includes(sources):
        if path.startswith(LESSON_BLIND) and header.startswith("ui/lessons/") and header.count("/") > 2:
            yield f"{path}: must not know one lesson, but includes {header}"


def faults(sources: Sources) -> list[str]:
    return [*cycles(sources), *system_uses(sources), *share_blind_calls(sources), *named_lessons(sources)]


if __name__ == "__main__":
    sys.exit("\n".join(faults(read_sources())) or None)
