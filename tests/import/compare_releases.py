#!/usr/bin/env python3
"""Compares the table reader of a build with those of earlier releases, on generated inputs.

usage: compare_releases.py PROGRAM RELEASE... [--count N] [--seed N] [--sample FILE]

Each input is a known table in some shape, and every second one has a slip in one separator. An input that a release
reads rightly and PROGRAM does not is printed, and makes the status 1. So does one of which PROGRAM loses a weight
untold. --sample writes some inputs that a release reads rightly, for releases_test.cpp.
"""
import argparse
import json
import random
import re
import subprocess
import sys
from collections import Counter
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path

Rows = list[tuple[str, str]]
# Text and separators in turn, with text at the even places.
Pieces = list[str]

ALPHABETS = [
    list("abcdefghijklmnop"),
    list("ABCDEFGHIJKLMNOP"),
    list("pqrstuvwxyz"),
    [f"s{i}" for i in range(1, 12)],
    list("甲乙丙丁戊己庚辛壬癸"),
    "the of and to in is it you that he was for".split(),
    "red green blue black white pink grey brown gold".split(),
]
TIES = [":", ": ", "=", " = ", " ", ",", "\t", "：", " -> ", ";", " - "]
GAPS = [", ", ",", " ", "; ", "\n", "\n", "\n", "，", "、", ",\n"]
SLIPS = [".", ",", ";", ":", " ", "/", "|", "=", "-", "\n", "\t", "。", "，", "、"]
BEFORE = ["Letter counts\n\n", "# counted in 2024\n", "Table 3\n", "Exercise 12\n", "Build a Huffman code for this:\n",
          "2. 已知各字符的频率如下：\n", "Frequencies:\n", "2024\n", "图 6.24\n\n", "Homework #4\n", "Week 5, sheet 2\n"]
AFTER = ["\n\nDraw the tree.", "\nSource: a book, page 41", "\n求哈夫曼编码和 WPL。（10 分）", "\n\nWPL = 731",
         "\nHow many bits do 1000 symbols take?", "\n(a) Draw the tree.\n(b) Encode the first 3 symbols.",
         "\n12 / 30", "\n\n1 2 3", "\n第 2 页"]


def random_rows(rng: random.Random) -> Rows:
    alphabet = rng.choice(ALPHABETS)
    count = rng.randint(3, 8)
    symbols = rng.sample(alphabet, count) if rng.random() < 0.3 else alphabet[:count]
    numbers = rng.sample(range(2, 100), count)
    form = rng.choice(["{}", "{}", "{}", "{}", "0.{:02}", "{}%"])
    return [(symbol, form.format(number)) for symbol, number in zip(symbols, numbers)]


def between(items: list[str], separators: list[str]) -> Pieces:
    return [piece for i, item in enumerate(items) for piece in (item, separators[i % len(separators)])][:-1]


def typed(rows: Rows, rng: random.Random) -> Pieces:
    return between([cell for row in rows for cell in row], [rng.choice(TIES), rng.choice(GAPS)])


def headed(rows: Rows, rng: random.Random) -> Pieces:
    mark = rng.choice([",", "\t", ";", " ", " | "])
    pieces = between([cell for row in rows for cell in row], [mark, "\n"])
    header = mark.join(rng.choice([("symbol", "weight"), ("字符", "频率"), ("Name", "Count")]))
    return [header + "\n" + pieces[0], *pieces[1:]]


def count_first(rows: Rows, rng: random.Random) -> Pieces:
    separators = rng.choice([[" ", "\n"], ["\t", "\n"], [" ", ", "]])
    return between([cell for row in rows for cell in reversed(row)], separators)


def two_lists(rows: Rows, mark: str, words: tuple[str, str, str]) -> Pieces:
    """Only the weights can slip: a symbol that does is just another symbol."""
    pieces = between([weight for _, weight in rows], [mark])
    pieces[0] = words[0] + mark.join(symbol for symbol, _ in rows) + words[1] + pieces[0]
    pieces[-1] += words[2]
    return pieces


def across(rows: Rows, rng: random.Random) -> Pieces:
    mark = rng.choice([",", "\t", " ", " | "])
    labels = rng.choice([("", ""), (f"Symbol{mark}", f"Weight{mark}"), (f"字符{mark}", f"频度{mark}")])
    return two_lists(rows, mark, (labels[0], "\n" + labels[1], ""))


def sentence(rows: Rows, rng: random.Random) -> Pieces:
    mark, words = rng.choice([
        (", ", ("The symbols ", " have the frequencies ", ". Build the code.")),
        ("、", (f"某电文由 {len(rows)} 个字符 ", " 组成，权值分别为 ", "，求哈夫曼编码。")),
        (",", ("3. 字符集为{", "}，出现的次数依次是{", "}，画出哈夫曼树。")),
    ])
    return two_lists(rows, mark, words)


def program(rows: Rows, rng: random.Random) -> Pieces:
    cells = [cell for symbol, weight in rows for cell in (f'"{symbol}"', weight)]
    start, tie, gap, end = rng.choice([
        ("{", ": ", ", ", "}"), ("freq = {\n  ", ": ", ",\n  ", "\n}"), ("[(", ", ", "), (", ")]")])
    pieces = between(cells, [tie, gap])
    return [start + pieces[0], *pieces[1:-1], pieces[-1] + end]


SHAPES: list[Callable[[Rows, random.Random], Pieces]] = [
    typed, typed, typed, typed, typed, headed, count_first, across, sentence, program]


def slip(pieces: Pieces, rng: random.Random) -> None:
    """Changes, doubles or drops one separator."""
    place = rng.randrange(1, len(pieces), 2)
    old = pieces[place]
    mark = old.strip(" ") or old
    pieces[place] = old.replace(mark, rng.choice([mark * 2, "", *rng.sample(SLIPS, 4)]), 1)


def generated(rng: random.Random, slipped: bool) -> tuple[str, Rows]:
    rows = random_rows(rng)
    pieces = rng.choice(SHAPES)(rows, rng)
    if slipped:
        slip(pieces, rng)
    before = rng.choice(BEFORE) if rng.random() < 0.15 else ""
    after = rng.choice(AFTER) if rng.random() < 0.15 else ""
    return before + "".join(pieces) + after, rows


def verdict(program_path: str, text: str, rows: Rows) -> str:
    ran = subprocess.run([program_path, "code", "-", "--json"], input=text.encode(), capture_output=True, check=False)
    if ran.returncode != 0:
        return "refused" if ran.returncode == 1 else "crashed"
    answer = json.loads(ran.stdout)
    read = [(row["symbol"], Fraction(str(row["weight"]).rstrip("%"))) for row in answer["symbols"]]
    wanted = [(symbol, Fraction(weight.rstrip("%"))) for symbol, weight in rows]
    if read == wanted:
        return "right"
    notes = " ".join(answer.get("notes", []))
    kept = {weight for _, weight in read}
    lost = [weight for (_, weight), (_, value) in zip(rows, wanted) if value not in kept]
    if any(not re.search(rf"(?<!\d){re.escape(weight)}(?!\d)", notes) for weight in lost):
        return "lost untold"
    return "told" if notes else "other symbols"


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("programs", nargs="+")
    parser.add_argument("--count", type=int, default=4000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--sample", type=Path)
    args = parser.parse_args()
    rng = random.Random(args.seed)
    tallies: list[Counter[str]] = [Counter() for _ in args.programs]
    sample = []
    faults = 0
    for i in range(args.count):
        text, rows = generated(rng, i % 2 == 1)
        verdicts = [verdict(path, text, rows) for path in args.programs]
        for tally, found in zip(tallies, verdicts):
            tally[found] += 1
        if verdicts[0] in ("crashed", "lost untold") or (verdicts[0] != "right" and "right" in verdicts):
            faults += 1
            print(verdicts, json.dumps(text, ensure_ascii=False))
        elif "right" in verdicts[1:] and (set(verdicts) != {"right"} or i % 20 == 0):
            outcome = " ".join(f"{symbol}={weight}" for symbol, weight in rows)
            sample.append(text.replace("\n", "⏎") + " ⇒ " + outcome + "\n")
    for path, tally in zip(args.programs, tallies):
        print(path, dict(tally.most_common()))
    if args.sample:
        args.sample.write_text("".join(rng.sample(sample, min(len(sample), 250))), "utf-8")
    sys.exit(1 if faults else 0)


if __name__ == "__main__":
    main()
