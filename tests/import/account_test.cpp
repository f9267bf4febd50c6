#include "reading.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace huffviz::input::test {
namespace {

/// Each marked piece of a text with the first letter of its role: "2:q a:s 5:w".
std::string roles_of(std::string_view text) {
    const TableReading reading = inspect_table(text);
    std::string roles;
    for (const Mark& mark : reading.marks) {
        roles.append(roles.empty() ? "" : " ").append(mark.at.of(reading.text)).append(":");
        roles += std::string_view("wscoqnl").at(static_cast<std::size_t>(mark.role));
    }
    return roles;
}

Span selected(std::string_view text, std::string_view part) {
    return {text.find(part), text.find(part) + part.size()};
}

Span clicked(std::string_view text, std::string_view part) {
    return {text.find(part) + 1, text.find(part) + 1};
}

} // namespace

TEST_CASE("every number gets a role, at its place in the text as it was pasted") {
    CHECK(roles_of("7. Take 2 leaves of weights $\\frac{1}{3}, \\frac{2}{3}$, as on page 90.") ==
          "7:q 2:c \\frac{1}{3}:w \\frac{2}{3}:w 90:n");
    CHECK(roles_of("> 1,a,45\n> 2,b,13") == "1:o a:s 45:w 2:o b:s 13:w");
    CHECK(roles_of("8 4\n6 9 3") == "8:l 4:l 6:w 9:w 3:w");
}

TEST_CASE("the reader asks where a number is left over, or two readings differ") {
    check_samples({
        {"3 2\n8 6 9", "input.left_over@1"},
        {"Let a, b have weights 4, 3.\nLet c have weight 7.", "input.left_over@2"},
        {"Let the weights be 1,200, 3,400.", "input.two_readings@1"},
        {"Let a, b have the weights 1,200, 3,400.", "a=1200 b=3400", "chose_number read_sentence"},
        {"x\t0.6\ny\tabout 0.3\nz\t0.1", "table.not_a_number@2"},
        {"word,count\nsun,about 8\nsky,5\nsea,2", "table.not_a_number@2"},
        {"How many leaves has a full tree of 9 nodes?\nA. 4\nB. 5\nC. 6", "input.only_options@2"},
        {"权值为 2,5,8 的树，其 WPL 是（ ）。A.15 B.22 C.30", "A=2 B=5 C=8", "read_weights left_options"},
    });
}

TEST_CASE("a count of entries is told from a first weight") {
    check_samples({
        {"3\n700\n90\n410", "A=700 B=90 C=410", "left_count"},
        {"4\n19\n2\n6\n32", "A=4 B=19 C=2 D=6 E=32", "kept_length"},
        {"3\nkth\n8 6 9", "k=8 t=6 h=9", "left_count"},
    });
}

TEST_CASE("markup and declarations are stripped") {
    const std::string read = "a=8 b=6 c=9";
    check_samples({
        {"> Letter a b c\n>\n> Count 8 6 9", read},
        {"## a b c\n## 8 6 9", read},
        {"$$a:8 \\quad b:6 \\quad c:9$$", read},
        {"Use these counts for the tree: `a: 8, b: 6, c: 9`.", read, "read_sentence"},
        {R"(\begin{pmatrix} a & b & c \\ 8 & 6 & 9 \end{pmatrix})", read},
        {"char s[9] = \"abc\";\nint f[9] = {8, 6, 9};", read},
        {"s = ['a' 'b' 'c'];\nf = [8 6 9];", read},
        {"m.put('a', 8);\nm.put('b', 6);\nm.put('c', 9);", read},
        {"float p[2] = {0.75f, 0.25f};", "A=0.75 B=0.25"},
        {"int[] faces = {4, 6, 8};\nint[] counts = {8, 6, 9};", "4=8 6=6 8=9"},
        {"Shade 16 32 64\nCount 8 6 9", "16=8 32=6 64=9"},
        {"2.4\nTake the source\nZ =\nz1\nz2\n0.7\n0.3\n(a) Find a code for Z.", "z1=0.7 z2=0.3",
         "left_lines left_remark"},
        {"Let P(a)=1/2, P(b)=P(c)=1/4.", "a=1/2 b=1/4 c=1/4"},
        {"信源 x1~x3 的概率依次是 0.5, 0.3, 0.2。", "x1=0.5 x2=0.3 x3=0.2", "read_sentence"},
        {"sun 8\n“Go” 6\nGo 9", "sun=8 “Go”=6 Go=9"},
    });
}

TEST_CASE("the wording sets the arity, or names a text to count") {
    const auto arity = [](std::string_view text, const ReadOptions& options = {}) {
        return read_table(text, options).value().arity.value_or(0);
    };
    CHECK(arity("Find a ternary code for the weights 4, 3, 2.") == 3);
    CHECK(arity("Find a ternary code for the weights 4, 3, 2.", {.arity_given = true}) == 0);
    CHECK(arity("Find a binary and a ternary code for the weights 4, 3, 2.") == 0);
    CHECK(arity("归并段的长度为 4、3、2，作 5 路归并。") == 5);
    CHECK(arity("某八元信源的概率为 0.5, 0.3, 0.2，求四元哈夫曼码。") == 4);
    CHECK(arity("ternary 4\nbinary 3") == 0);
    check_samples({
        {"Encode \"banana\" with a Huffman code.", "b=1 a=3 n=2", "counted_quotation"},
        {"a:0.33 b:0.33 c:0.33", "a=0.33 b=0.33 c=0.33", "near_one"},
    });
}

TEST_CASE("the user may point at the weights and the symbols") {
    const std::string lists = "Try 50, 40, 30 or the weights 9, 8, 7 with up down left";
    const std::string table = "a,17,51\nb,28,62";
    check_samples({
        {lists, "A=50 B=40 C=30", "", {.weights_at = selected(lists, "50, 40, 30")}},
        {lists, "A=50 B=40 C=30", "", {.weights_at = clicked(lists, "40")}},
        {lists,
         "up=9 down=8 left=7",
         "",
         {.weights_at = selected(lists, "9, 8, 7"), .symbols_at = selected(lists, "up down left")}},
        {lists,
         "input.uneven_lists@1",
         "",
         {.weights_at = selected(lists, "9, 8, 7"), .symbols_at = selected(lists, "up down")}},
        {lists, "input.pointed_at_nothing", "", {.weights_at = selected(lists, "Try")}},
        {table, "a=51 b=62", "", {.weights_at = clicked(table, "62")}},
        {table, "51=17 62=28", "", {.symbols_at = clicked(table, "51")}},
        {table, "a=51 b=62", "", {.weights_at = selected(table, "51\nb,28,62")}},
        {table, "51=17 62=28", "", {.symbols_at = selected(table, "1\nb,28,6")}},
        {"8 4\n6 9 3", "A=8 B=4 C=6 D=9 E=3", "", {.weights_at = Span{0, 9}}},
    });
}

TEST_CASE("a reading can be cancelled") {
    Progress progress;
    progress.cancel();
    CHECK(inspect_table("a,1\nb,2", {}, &progress).source.error().kind == Notice::Kind::cancelled);
}

} // namespace huffviz::input::test
