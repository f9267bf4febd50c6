#!/usr/bin/env python3
"""Checks that each C++ file includes the standard headers that it uses. A .cpp may rely on its own header.

Unity builds and generous standard libraries hide a missing include until another compiler meets the file.

    includes.py [FILE...]          lists what is missing
    includes.py --fix [FILE...]    adds it, and drops what is unused; an include with a comment after it stays
"""

import os
import re
import sys
from pathlib import Path

from sources import ROOT, code_of, read_sources

# Names in std or std::ranges. Where several headers declare a name, --fix adds the first.
NAMES = {
    "cstddef": "byte max_align_t nullptr_t ptrdiff_t size_t to_integer",
    "utility": "as_const cmp_equal cmp_greater cmp_greater_equal cmp_less cmp_less_equal cmp_not_equal declval "
    "exchange forward get in_place in_range index_sequence make_index_sequence make_pair move pair swap",
    "algorithm": "adjacent_find all_of any_of binary_search clamp copy copy_if copy_n count count_if equal equal_range "
    "fill fill_n find find_first_of find_if find_if_not for_each generate generate_n includes is_heap "
    "is_permutation is_sorted lexicographical_compare lower_bound make_heap max max_element merge min min_element "
    "minmax minmax_element mismatch next_permutation none_of nth_element partial_sort partial_sort_copy partition "
    "partition_point pop_heap push_heap remove remove_if replace replace_if reverse rotate search set_difference "
    "set_intersection shuffle sort stable_partition stable_sort transform unique upper_bound",
    "any": "any any_cast make_any",
    "array": "array get to_array",
    "atomic": "atomic memory_order_relaxed",
    "bit": "bit_cast bit_ceil bit_floor bit_width countl_one countl_zero countr_one countr_zero endian has_single_bit popcount rotl rotr",
    "cassert": "",
    "cctype": "isalnum isalpha isdigit islower ispunct isspace isupper isxdigit tolower toupper",
    "cerrno": "",
    "charconv": "chars_format from_chars from_chars_result to_chars to_chars_result",
    "chrono": "chrono chrono_literals",
    "climits": "",
    "clocale": "setlocale",
    "cmath": "abs atan2 ceil cos exp exp2 fabs floor fmod hypot isfinite isinf isnan ldexp lerp llround log log10 log2 "
    "lround pow round sin sqrt tan trunc",
    "compare": "is_eq is_gt is_gteq is_lt is_lteq is_neq partial_ordering strong_ordering weak_ordering",
    "concepts": "convertible_to derived_from floating_point integral invocable predicate same_as unsigned_integral",
    "condition_variable": "condition_variable condition_variable_any",
    "csignal": "raise sig_atomic_t signal",
    "cstdint": "int8_t int16_t int32_t int64_t intptr_t uint8_t uint16_t uint32_t uint64_t uintmax_t uintptr_t",
    "cstdio": "FILE fclose fflush fopen fprintf fputs fseek fread fwrite printf puts rename snprintf",
    "cstdlib": "_Exit abort abs atoi exit free getenv llabs malloc quick_exit strtod system",
    "cstring": "memchr memcmp memcpy memset strcmp strerror strlen",
    "ctime": "localtime strftime time time_t tm",
    "deque": "deque erase erase_if",
    "exception": "current_exception exception exception_ptr rethrow_exception terminate",
    "filesystem": "filesystem",
    "fstream": "fstream ifstream ofstream",
    "functional": "bind_front cref equal_to function greater hash identity invoke less not_fn plus ref "
    "reference_wrapper",
    "future": "async future future_status launch packaged_task promise",
    "initializer_list": "initializer_list",
    "ios": "hex ios streamoff streamsize",
    "iostream": "cerr cin cout",
    "istream": "istream",
    "iterator": "advance back_inserter begin distance end inserter istreambuf_iterator make_move_iterator next prev "
    "size ssize",
    "limits": "numeric_limits",
    "list": "erase erase_if list",
    "map": "erase_if map multimap",
    "memory": "dynamic_pointer_cast make_shared make_unique shared_ptr static_pointer_cast unique_ptr weak_ptr",
    "mutex": "call_once lock_guard mutex once_flag scoped_lock unique_lock",
    "new": "bad_alloc",
    "numbers": "numbers",
    "numeric": "accumulate gcd inner_product iota lcm midpoint partial_sum reduce transform_reduce",
    "optional": "make_optional nullopt nullopt_t optional",
    "ostream": "endl flush ostream",
    "queue": "priority_queue queue",
    "random": "mt19937 mt19937_64 random_device uniform_int_distribution",
    "ranges": "range range_value_t subrange views",
    "ratio": "micro milli nano",
    "set": "erase_if multiset set",
    "source_location": "source_location",
    "span": "as_bytes span",
    "sstream": "istringstream ostringstream stringbuf stringstream",
    "stdexcept": "invalid_argument length_error logic_error out_of_range overflow_error runtime_error",
    "stop_token": "stop_source stop_token",
    "streambuf": "streambuf",
    "string": "erase erase_if getline stod stoi stoll stoul stoull string string_literals to_string u8string "
    "u16string u32string wstring",
    "string_view": "string_view string_view_literals u8string_view u16string_view u32string_view wstring_view",
    "system_error": "errc error_code generic_category make_error_code system_category system_error",
    "thread": "jthread this_thread thread",
    "tuple": "apply get ignore make_tuple tie tuple",
    "type_traits": "conditional_t decay_t invoke_result_t is_base_of_v is_enum_v is_integral_v is_same_v is_void_v "
    "remove_cvref_t type_identity type_identity_t underlying_type_t",
    "typeindex": "type_index",
    "unordered_map": "erase_if unordered_map",
    "unordered_set": "erase_if unordered_set",
    "variant": "get get_if holds_alternative monostate variant visit",
    "vector": "erase erase_if vector",
}
# What is written without std::, as patterns: macros, and the POSIX functions that these headers bring.
BARE = {
    "cassert": r"assert",
    "cerrno": r"errno|E(?:ACCES|AGAIN|EXIST|INTR|INVAL|ISDIR|NOENT|NOSPC|WOULDBLOCK)",
    "climits": r"CHAR_BIT|U?(?:INT|LONG|LLONG)_M(?:AX|IN)",
    "clocale": r"LC_[A-Z]+",
    "cmath": r"INFINITY|NAN|HUGE_VAL",
    "csignal": r"SIG(?:_DFL|_IGN|ABRT|HUP|INT|KILL|PIPE|TERM|XFSZ)|kill|sigaction",
    "cstddef": r"offsetof",
    "cstdint": r"SIZE_MAX|U?INT\d+_(?:MAX|MIN|C)",
    "cstdio": r"stdin|stdout|stderr|EOF|fileno|popen",
    "cstdlib": r"EXIT_SUCCESS|EXIT_FAILURE|mkdtemp|mkstemp|setenv|unsetenv",
}
# Operators need these, and an operator has no name to look for.
NEVER_DROPPED = {"compare", "istream", "ostream"}
# A header that only passes streams by reference may include <iosfwd> instead.
FORWARD_DECLARED = {"istream", "ostream"}

HEADERS_OF: dict[str, list[str]] = {}
for header, declared in NAMES.items():
    for declared_name in declared.split():
        HEADERS_OF.setdefault(declared_name, []).append(header)

STD_NAME = re.compile(r"std::(?:ranges::)?(\w+)")
BARE_NAME = re.compile("|".join(f"(?P<{header}>{pattern})" for header, pattern in BARE.items()))
INCLUDE = re.compile(r"^#include <(\w+)>(.*)\n", re.MULTILINE)
PREAMBLE = re.compile(r"(?:(?://.*\n|\n)*#(?:pragma once|include |define \w+$).*\n)+\n*", re.MULTILINE)


def needs(path: str, text: str) -> dict[str, list[str]]:
    """Maps each standard name in the text to the headers that would do for it: none if the name is unknown."""
    code = code_of(text)
    found = {f"std::{name}": HEADERS_OF.get(name, []) for name in sorted(set(STD_NAME.findall(code)))}
    for word in sorted(set(re.findall(r"(?<![\w.])\w+", code))):
        if match := BARE_NAME.fullmatch(word):
            found[word] = [str(match.lastgroup)]
    if path.endswith(".hpp"):
        for name in FORWARD_DECLARED:
            if f"std::{name}" in found:
                found[f"std::{name}"] = ["iosfwd", *HEADERS_OF[name]]
    return found


def included(text: str) -> set[str]:
    return {header for header, _ in INCLUDE.findall(text)}


def missing(path: str, text: str, own_header: str = "") -> dict[str, list[str]]:
    present = included(text) | included(own_header)
    return {name: headers for name, headers in needs(path, text).items() if present.isdisjoint(headers)}


def fixed(path: str, text: str, own_header: str = "") -> str:
    """The text with its standard includes put right, as one sorted block."""
    # Includes under an #if, or further down, are left alone.
    top = PREAMBLE.match(text)
    head, body = (top.group(), text[top.end() :]) if top else ("", text)
    used = {header for headers in needs(path, text).values() for header in headers} | NEVER_DROPPED
    before = {header: note for header, note in INCLUDE.findall(head) if header in NAMES or header == "iosfwd"}
    after = {header: note for header, note in before.items() if header in used or note}
    for headers in sorted(missing(path, text, own_header).values(), key=len):
        if headers and after.keys().isdisjoint(headers):
            after[headers[0]] = ""
    if after == before:
        return text
    # The block stays where it was. A new one goes after the project's headers and doctest, before other libraries.
    old = next((line for line in INCLUDE.finditer(head) if line[1] in before), None)
    place = old or re.search(r"^#include <(?!doctest)", head, re.MULTILINE)
    at = place.start() if place else len(head)
    block = "".join(f"#include <{header}>{note}\n" for header, note in sorted(after.items()))
    rest = INCLUDE.sub(lambda line: "" if line[1] in before else line[0], head[at:])
    return re.sub(r"\n{3,}", "\n\n", f"{head[:at]}\n{block}\n{rest}").lstrip("\n") + body


def main(arguments: list[str]) -> int:
    sources = read_sources()
    named = [Path(os.path.relpath(Path(word).resolve(), ROOT)).as_posix() for word in arguments if word != "--fix"]
    errors = [f"{path}: not one of the project's C++ files" for path in named if path not in sources]
    # Headers come first, since a .cpp may rely on what its header includes.
    for path in sorted(sources.keys() & (named or sources), key=lambda path: (path.endswith(".cpp"), path)):
        own_header = sources.get(path.removesuffix(".cpp") + ".hpp", "")
        if "--fix" in arguments and (text := fixed(path, sources[path], own_header)) != sources[path]:
            sources[path] = text
            (ROOT / path).write_text(text, encoding="utf-8")
        for name, headers in missing(path, sources[path], own_header).items():
            advice = f"needs <{headers[0]}>" if headers else "is unknown: extend NAMES in tests/structure/includes.py"
            errors.append(f"{path}: {name} {advice}")
    sys.stderr.writelines(f"{error}\n" for error in errors)
    return 1 if errors else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
