#include "base/random.hpp"
#include "import/cells/strings.hpp"
#include "reading.hpp"

#include <algorithm>
#include <cstddef>
#include <fstream>
#include <string>
#include <vector>

namespace huffviz::input::test {
namespace {

using Strings = std::vector<std::string>;

/// A clean table as its cells, with the separator that follows each.
struct TypedTable {
    explicit TypedTable(Random& random) {
        const auto one_of = [&](const Strings& all) { return all[random.below(all.size())]; };
        const Strings symbols = std::vector<Strings>{{"a", "b", "c", "d", "e", "f"},
                                                     {"Q", "K", "N", "R", "M", "D"},
                                                     {"s1", "s2", "s3", "s4", "s5", "s6"},
                                                     {"甲", "乙", "丙", "丁", "戊", "己"},
                                                     {"the", "of", "and", "a", "to", "in"}}[random.below(5)];
        const std::string tie = one_of({":", ": ", "=", " ", ",", "\t", ";", "：", " | "});
        const std::string gap = one_of({", ", " ", "; ", "，", "、", "\n", "\n", "\n"});
        header = gap == "\n" && random.below(3) == 0 ? "symbol" + tie + "weight\n" : "";
        const std::string point = one_of({"", "", "0."});
        for (std::size_t i = 0, count = random.between(4, 6); i < count; ++i) {
            rows.push_back({symbols[i], point + std::to_string(11 + 6 * random.below(2) + 14 * (i * 5 % 6))});
            marks.insert(marks.end(), {tie, i + 1 < count ? gap : ""});
        }
    }

    /// Changes, doubles or drops one separator.
    void slip(Random& random) {
        std::string& mark = marks[random.below(marks.size() - 1)];
        const std::string core = trim(mark).empty() ? mark : std::string(trim(mark));
        const Strings others{core + core, core + core, "",  "",  ".",  ",",  ";", ":",
                             " ",         "/",         "|", "=", "\n", "\t", "。"};
        mark.replace(mark.find(core), core.size(), others[random.below(others.size())]);
    }

    [[nodiscard]] std::string text() const {
        std::string text = header;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            text += rows[i].symbol + marks[2 * i] + rows[i].weight + marks[2 * i + 1];
        }
        return text;
    }

    std::string header;
    std::vector<Row> rows;
    Strings marks;
};

} // namespace

TEST_CASE("a slip in one separator gives the same table, a note that quotes what was left out, or a refusal") {
    Random random(22);
    int whole = 0;
    constexpr int rounds = 1500;
    for (int round = 0; round < rounds; ++round) {
        TypedTable table(random);
        const std::string wanted = outcome(Source{table.rows});
        INFO("clean: ", table.text());
        CHECK(outcome(read_table(table.text())) == wanted);
        table.slip(random);
        const Result<Source> source = read_table(table.text());
        INFO("slipped: ", table.text(), "\n", outcome(source), " | ", notes_of(source));
        whole += outcome(source) == wanted ? 1 : 0;
        for (const Row& row : source ? table.rows : std::vector<Row>()) {
            const bool kept = std::ranges::any_of(
                source->rows, [&](const Row& read) { return read.symbol == row.symbol && read.weight == row.weight; });
            const bool weighed = std::ranges::count(source->rows, row.weight, &Row::weight) > 0;
            CHECK((kept || is_quoted(weighed ? row.symbol : row.weight, source)));
        }
    }
    CHECK(whole > rounds * 2 / 3);
}

TEST_CASE("any punctuation may stand between symbols and weights") {
    const std::string read = "a=8 b=6 c=9";
    check_samples({
        {"a:8, b:6. c:9", read},
        {"a 8 b 6 | c 9", read},
        {"a=8 / b=6, c / 9", read},
        {"a 8\nb 6;c 9", read},
        {"a 8\nb, 6\nc 9", read},
        {"a,8\nb,,6\nc,9", read},
        {"symbol,weight\na,8\nb;6\nc,9", read, "left_lines"},
        {"a:0,5. b:0,25", "a=0.5 b=0.25", "chose_number"},
        {"1:8, 2:6. 3:9", "1=8 2=6 3=9"},
        {"the 8、of 6、and 9、to 4", "the=8 of=6 and=9 to=4"},
        {"a 8 and b 6 and c 9", read},
        {"c++:8 c#:6 go:9", "c++=8 c#=6 go=9"},
        {"the 8\nof, 6\nto 9", "the=8 of,=6 to=9", "kept_whole"},
        {"Table 2\n8 a\n6;b\n9 c\nDraw the tree.", read, "left_lines"},
        {"a | b | c\n8 || 6 | 9", read, "chose_all_marks"},
        {"Let a, b, c have the weights 8, 6 9.", read, "read_sentence"},
        {"a | b | c | d | e\n28 | 6\n9 | 14 | 35", "input.ragged@2"},
        {"字符 甲、乙、丙、丁 的权值为 8、6、94", "input.uneven_lists@1"},
        {"red0.5，green;0.3，blue;0.2", "input.ragged@1"},
        {"a;8;\nb;;6\nc;9;1", "table.no_weight@2"},
    });
}

TEST_CASE("no guess reaches into the rows of a plain table") {
    check_samples({
        {"a,8\nsum,6\nc,9", "a=8 sum=6 c=9"},
        {"word,count\na,8\nI,6\ntotal,14\nb,9\nmean,3", "a=8 I=6 total=14 b=9 mean=3", "kept_odd"},
        {"term,count\nProblem set,8\nheap,6", "Problem set=8 heap=6", ""},
        {"the,8\nof,6\na,9\nI,4\nspace,3", "the=8 of=6 a=9 I=4 space=3"},
        {"a,8\nb,6\nc,9\nEOF,1\nspace,3", "a=8 b=6 c=9 EOF=1  =3", "chose_whitespace"},
        {"symbol,8\na,6\nof,9", "symbol=8 a=6 of=9", "kept_odd"},
    });
    CHECK_FALSE(read_table("term,count\nlist,8\nternary tree,6\n4-way merge,9").value().arity);
    CHECK(read_table("Build a ternary code.\nlist,8\nheap,6\ntree,9").value().arity == 3);
}

/// compare_releases.py wrote these inputs, each of which 0.1.0 or 0.2.0 reads rightly.
TEST_CASE("what an earlier release read rightly is read rightly") {
    std::ifstream lines(HUFFVIZ_SOURCE_DIR "/tests/import/released_inputs.txt");
    int count = 0;
    for (std::string line; std::getline(lines, line); ++count) {
        const std::string arrow = " ⇒ ";
        const std::string line_end = "⏎";
        std::string text = line.substr(0, line.find(arrow));
        for (std::size_t at = 0; (at = text.find(line_end, at)) != npos;) {
            text.replace(at, line_end.size(), "\n");
        }
        INFO(text);
        CHECK(outcome(read_table(text)) == line.substr(line.find(arrow) + arrow.size()));
    }
    CHECK(count > 200);
}

} // namespace huffviz::input::test
