#include "base/random.hpp"
#include "export/code_table.hpp"
#include "import/read_table.hpp"
#include "model/model.hpp"
#include "model/table_order.hpp"

#include <doctest/doctest.h>

#include <memory>
#include <sstream>
#include <string>
#include <vector>

using namespace huffviz;
using namespace huffviz::ui;

namespace {

std::vector<Row> awkward_rows(Random& random) {
    static const std::vector<std::vector<std::string>> alphabets{
        {"a", "b",  "A", " ", "\n", "\t", "\r", ",", ";",  ":",  "=",      "|",     "\"",
         "'", "\\", "#", "-", "%",  "$",  "&",  "<", ">",  "*",  "_",      "`",     "{",
         "[", "]",  "(", ")", "0",  "1",  "7",  "␣", "的", "😀", "\u00A0", "\u200B"},
        {"a",    "b",      "c",        "I",           " ",      "space",        "tab",   "Total", "sum", "合计",
         "空格", "Symbol", "count",    "Table 1",     "mean",   "ternary tree", "a|b",   "**x**", "`y`", "$z$",
         "[x]",  "&lt;",   "\\n",      "\\u0041",     "U+0041", "<space>",      "\"a\"", "'b'",   "a ",  "  ",
         "a\tb", "\n\n",   "# x",      "A.",          "B.",     "1/3",          "-1",    "007",   "1,5", "=1+1",
         "<td>", "a\\",    "\\frac12", "what is it?", "input",  "output"},
        {"0", "1", "2", "3", "10", "11", "97", "0x41", "0.5"}};
    std::vector<std::string> symbols = alphabets[random.below(alphabets.size())];
    random.shuffle(symbols);
    symbols.resize(random.between(1, 8));
    const std::string end = std::vector<std::string>{"", "", ".125", "/7", "%"}[random.below(5)];
    std::vector<Row> rows;
    rows.reserve(symbols.size());
    for (const std::string& symbol : symbols) {
        rows.push_back({symbol, std::to_string(random.between(1, 12)) + end});
    }
    return rows;
}

std::string spelled_out(const Result<Table>& table) {
    std::string text = table ? "" : table.error().key;
    for (SymbolIndex i = 0; table && i < table->size(); ++i) {
        text += table->symbols[i] + "=" + table->text(table->weights[i]) + " ";
    }
    return text;
}

} // namespace

TEST_CASE("every table that is exported or copied reads back the same") {
    Random random(5);
    for (int round = 0; round < 300; ++round) {
        const Language language = round % 2 == 0 ? Language::english : Language::chinese;
        const Model model =
            make_model({.source = std::make_shared<Source>(Source{awkward_rows(random)})}, {.language = language})
                .value();
        std::ostringstream csv;
        std::ostringstream markdown;
        write_csv(csv, *model.problem, model.say());
        write_markdown(markdown, *model.problem, model.say());
        for (const std::string& text : {csv.str(), markdown.str(), table_for_spreadsheet(model, {})}) {
            INFO(text);
            const Result<Source> source = read_table(text);
            CHECK(spelled_out(source.and_then([](const Source& read) { return make_table(read.rows); })) ==
                  spelled_out(model.problem->table));
            CHECK_FALSE(source.value_or(Source()).arity);
        }
    }
}
