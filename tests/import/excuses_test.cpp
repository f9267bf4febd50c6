#include "import/choose/choose.hpp"
#include "import/markup/markup.hpp"
#include "reading.hpp"

#include <algorithm>
#include <string_view>

namespace huffviz::input::test {

TEST_CASE("each rule excuses a number of its example, and its note quotes that") {
    for (const Excuse& rule : excuses()) {
        INFO(rule.name);
        const Result<Source> source = read_table(rule.example);
        CHECK(weights_of(source) == "8 6 9");

        Text text(rule.example);
        strip_markup(text);
        const Choice choice = choose(text, {});
        REQUIRE_FALSE(choice.candidates.empty());
        CHECK(std::ranges::any_of(choice.candidates[0].account.excused, [&](const Account::Excused& one) {
            return one.by == &rule && text.written(one.at).find(rule.excused) != std::string_view::npos;
        }));
        CHECK(is_quoted(rule.excused, source) == !rule.note.empty());
    }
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
