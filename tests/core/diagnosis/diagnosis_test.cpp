#include "code/typed_code.hpp"
#include "diagnosis/bits_diagnosis.hpp"
#include "diagnosis/code_diagnosis.hpp"
#include "diagnosis/judgement.hpp"
#include "huffman/huffman.hpp"
#include "support/tables.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <string>
#include <vector>

using namespace huffviz;

namespace {

/// A tree in a beginner's list, which shares no code with the slips that are to be found.
struct BeginnersTree {
    Weight weight;
    std::vector<SymbolIndex> symbols;
};
using BeginnersList = std::vector<BeginnersTree>;

void sort_lightest_first(BeginnersList& list) {
    std::ranges::stable_sort(list, {}, &BeginnersTree::weight);
}

/// Merges the first two of a list that `arrange` has put in order. The newest tree is at its end.
Code beginners_code(const Table& table, Random& random,
                    const std::function<void(BeginnersList&, bool first)>& arrange) {
    BeginnersList list;
    for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
        list.push_back({table.weights[symbol], {symbol}});
    }
    Code code(table.size());
    for (bool first = true; list.size() > 1; first = false) {
        arrange(list, first);
        const std::size_t left = random.below(2);
        BeginnersTree merged;
        for (std::size_t i = 0; i < 2; ++i) {
            merged.weight += list[i].weight;
            for (const SymbolIndex symbol : list[i].symbols) {
                code[symbol].insert(0, i == left ? "0" : "1");
                merged.symbols.push_back(symbol);
            }
        }
        list.erase(list.begin(), list.begin() + 2);
        list.push_back(merged);
    }
    return code;
}

Code right_with_any_ties(const Table& table, Random& random) {
    return beginners_code(table, random, [&](BeginnersList& list, bool) {
        random.shuffle(list);
        sort_lightest_first(list);
    });
}

Rules any_rules(Random& random, std::size_t arity = 2) {
    return {.ties = static_cast<Ties>(random.below(5)),
            .left = static_cast<Left>(random.below(3)),
            .arity = arity,
            .canonical = random.below(4) == 0};
}

Code code_with_slip(Slip slip, const Table& table, Random& random) {
    Code code = right_with_any_ties(table, random);
    switch (slip) {
    case Slip::reversed: std::ranges::for_each(code, std::ranges::reverse); return code;
    case Slip::leading_digit: std::ranges::for_each(code, [](std::string& word) { word.insert(0, "1"); }); return code;
    case Slip::symbols_mixed_up: random.shuffle(code); return code;
    case Slip::not_full: code[random.below(code.size())] += '0'; return code;
    case Slip::zeros_lost:
        code = code_of(huffman(table, any_rules(random)).value());
        std::ranges::for_each(code, [](std::string& word) { word = std::to_string(std::stoull(word)); });
        return code;
    default: break;
    }
    return beginners_code(table, random, [&](BeginnersList& list, bool first) {
        if (slip == Slip::wrong_merge) {
            random.shuffle(list);
        } else if (slip == Slip::heaviest_first) {
            std::ranges::stable_sort(list, std::greater{}, &BeginnersTree::weight);
        } else if (first && slip != Slip::never_sorted) {
            sort_lightest_first(list);
        } else if (slip == Slip::sum_goes_first) {
            std::rotate(list.begin(), list.end() - 1, list.end());
        }
    });
}

Judgement judged_six(const char* code, const Rules& book = {}) {
    const Table table = test::six_letters();
    return judge(Work{.table = table, .code = parse_code(code, table).value()}, book);
}

std::string first_bits_slip(const char* digits) {
    const Code code{"0", "101", "100", "111", "1101", "1100"};
    const Diagnosis diagnosis = diagnose_bits({0, 1, 4, 5, 2}, code, digits); // 0 101 1101 1100 100
    return diagnosis.empty() ? "" : std::string(name_of(diagnosis.front().slip));
}

} // namespace

TEST_CASE("each slip, made on random tables, is named unless it does no harm") {
    Random random(27);
    for (const Slip slip :
         {Slip::reversed, Slip::leading_digit, Slip::zeros_lost, Slip::symbols_mixed_up, Slip::heaviest_first,
          Slip::sum_goes_last, Slip::sum_goes_first, Slip::never_sorted, Slip::not_full, Slip::wrong_merge}) {
        std::size_t harmful = 0;
        for (std::size_t round = 0; round < 120; ++round) {
            const Table table = test::random_table(random, random.between(2, 12), round % 2 == 0 ? 6 : 100);
            const Code code = code_with_slip(slip, table, random);
            const Diagnosis diagnosis = diagnose_code(table, code);
            INFO(name_of(slip), ": ", spell_code(table, code));
            REQUIRE(diagnosis.empty() == judge(table, code).optimal());
            REQUIRE((diagnosis.empty() || find_slip(diagnosis, slip) != nullptr));
            harmful += diagnosis.empty() ? 0 : 1;
        }
        CHECK(harmful > 40);
    }
}

TEST_CASE("no fault is found with an optimal code, and every merge of Huffman's is rebuilt") {
    Random random(28);
    for (std::size_t round = 0; round < 300; ++round) {
        const Table table = test::random_table(random, random.between(1, 14), 5);
        const Rules rules = any_rules(random, random.between(2, 4));
        const Code code = code_of(huffman(table, rules).value());
        REQUIRE(diagnose_code(table, code, rules.arity).empty());
        REQUIRE(diagnose_code(code, rules.arity).empty());
        REQUIRE((rules.canonical || rebuild(table, code, rules.arity).lightest.empty()));
        if (table.size() > 1) {
            const Code other = right_with_any_ties(table, random);
            REQUIRE(diagnose_code(table, other).empty());
            REQUIRE(rebuild(table, other).right_merges == table.size() - 1);
        }
    }
}

TEST_CASE("the first wrong merge comes with the trees that it should have taken") {
    const Diagnosis diagnosis = judged_six("a=01,b=111,c=110,d=00,e=101,f=100").diagnosis;
    CHECK(diagnosis == Diagnosis{{Slip::sum_goes_last}, {Slip::wrong_merge, 3, {"14", "16"}}});
    const Table ternary = test::table("a:2 b:3 c:4 d:5 e:6 f:7");
    const Diagnosis undummied = diagnose_code(ternary, {"00", "01", "02", "10", "11", "12"}, 3);
    CHECK(find_slip(undummied, Slip::wrong_merge)->lightest == std::vector<std::string>{"2", "3"});
}

TEST_CASE("a right code is compared with the book's") {
    CHECK(judged_six("0,101,100,111,1101,1100").is_books_code);
    const Judgement mirrored = judged_six("1,010,011,000,0010,0011");
    CHECK((mirrored.is_right() && !mirrored.is_books_code && !mirrored.parting));
    const Table ties = test::table("a:4 b:2 c:2 d:1 e:1");
    const Judgement other = judge(Work{.table = ties, .code = code_of(*huffman(ties, {.ties = Ties::newest}))}, {});
    CHECK(other.parting == 1U);
    CHECK(other.matches.front().rules.ties != Ties::oldest);
}

TEST_CASE("bits are told apart by what went wrong") {
    CHECK(first_bits_slip("010111011100100") == "");
    CHECK(first_bits_slip("0101110111001000") == "padding");
    CHECK(first_bits_slip("01011101") == "cut-short");
    CHECK(first_bits_slip("1011101000010011") == "bytes-mirrored");
    CHECK(first_bits_slip("010110110011001") == "reversed");
    CHECK(first_bits_slip("0101110101100100") == "last-byte-unshifted");
    CHECK(first_bits_slip("010111011100100000000000") == "too-long");
    CHECK(diagnose_bits({0, 1, 1}, {"0", "10"}, "01011") ==
          Diagnosis{{.slip = Slip::wrong_bit, .bit = 5, .symbol = 3}});
}

TEST_CASE("hex is read as programs and tools print it") {
    for (const char* hex :
         {"5d 07", "5D07", "0x5d, 0x7", R"(b'\x5d\x07')", "00000000: 5d07  ].", "00000000  5d 07   |].|\n00000002\n"}) {
        CHECK(bits_of_hex(hex) == "0101110100000111");
    }
    CHECK(bits_of_hex("5d 7g").error().key == "check.not_hex");
}
