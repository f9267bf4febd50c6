#include "import/choose/choose.hpp"
#include "import/markup/markup.hpp"
#include "reading.hpp"

#include <algorithm>
#include <string>
#include <string_view>

namespace huffviz::input::test {

TEST_CASE("each rule excuses a number of its example, and its note quotes that") {
    for (const Excuse& rule : excuses()) {
        INFO(rule.name);
        const Result<Source> source = read_table(rule.example);
        CHECK(weights_of(source) == "8 6 9");

        Text text(rule.example);
        strip_markup(text);
        const Choice choice = choose_within_margins(text, {});
        REQUIRE_FALSE(choice.candidates.empty());
        CHECK(std::ranges::any_of(choice.candidates[0].account.excused, [&](const Account::Excused& one) {
            return one.by == &rule && text.written(one.at).find(rule.excused) != std::string_view::npos;
        }));
        CHECK(is_quoted(rule.excused, source) == !rule.note.empty());
    }
}

TEST_CASE("a first or last line that is unlike the rows is a margin") {
    const std::string letters = "a=8 b=6 c=9";
    const std::string words = "sun=8 sky=6 sea=9";
    check_samples({
        {"2024\na,8\nb,6\nc,9", letters, "left_margin"},
        {"{\"a\": 8, \"b\": 6, \"c\": 9}\n\n1 2 3", letters, "left_margin"},
        {"图 6.24\n\na:8; b:6; c:9", letters, "left_margin"},
        {"Homework #4\nsun:8\nsky:6\nsea:9", words, "left_margin"},
        {"CS 201\nsun = 8, sky = 6, sea = 9", words, "left_margin"},
        {"5 10\nsun: 8、sky: 6、sea: 9", words, "left_margin"},
        {"p. 431\na:8, b:6, c:9", letters, "left_margin"},
        {"p. 8\nq:6\nr:9", "p=8 q=6 r=9"},
        {"a 8\nb 6\n5 10", "a=8 b=6 5=10"},
        {"sun 8\nsky 6\nweek 9", "sun=8 sky=6 week=9"},
        {"sun 8\nsky:6\nsea:9", words},
        {"a,8\nb,6\n+,9x", "table.not_a_number@3"},
    });
    CHECK_FALSE(read_table("Let a, b, c have the weights 8, 6, 9,\n7"));
}

TEST_CASE("a number that no rule excuses is left over") {
    check_samples({
        {"Let a, b have the weights 8, 6. 9", "input.left_over@1"},
        {"symbol,weight,note\na,8,x\nb,6,y,c,9,z\nd,5,x", "input.left_over@3"},
        {"Take a:8, b:6, c:9 / d:5 and build the tree.", "input.left_over@1"},
        {"Take a:8, b:6, c:9 for the tree.\nAlso a:4, d:5", "input.left_over@2"},
    });
}

} // namespace huffviz::input::test
