#include "export/code_table.hpp"

#include "base/unicode.hpp"
#include "import/cells/symbol.hpp"
#include "text/answer_text.hpp"
#include "text/spelling.hpp"
#include "text/spreadsheet.hpp"

#include <algorithm>
#include <array>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

std::array<std::string, 4> code_table_headings(const Catalogue& say) {
    return {say("report.symbol"), say("report.weight"), say("report.codeword"), say("export.length")};
}

/// "Space" names a character only among characters.
std::vector<std::string> exported_names(const Table& table, const Catalogue& say) {
    std::vector<std::string> names = input::exact_spellings(table.symbols);
    const auto is_character = [](const std::string& symbol) { return characters(symbol).size() == 1; };
    if (std::ranges::all_of(table.symbols, is_character)) {
        for (SymbolIndex i = 0; i < table.size(); ++i) {
            const std::string& symbol = table.symbols[i];
            names[i] = symbol == " " || symbol == "\t" || symbol == "\n" ? symbol_name(symbol, say) : names[i];
        }
    }
    return names;
}

std::string markdown_escaped(std::string_view text) {
    std::string escaped;
    for (const char c : text) {
        // Every dialect reads entities, whereas they differ on what a backslash escapes.
        if (std::string_view("<>&$~:@").find(c) != std::string_view::npos) {
            escaped += c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : fmt::format("&#{};", int{c});
        } else {
            escaped += std::string_view("\\`*_{}[]|").find(c) != std::string_view::npos ? "\\" : "";
            escaped += c;
        }
    }
    return escaped;
}

} // namespace

void write_csv(std::ostream& out, const Problem& problem, const Catalogue& say) {
    const Table& table = problem.table;
    const std::vector<std::string> names = exported_names(table, say);
    out << fmt::format("\uFEFF{}\r\n", fmt::join(code_table_headings(say), ","));
    for (SymbolIndex i = 0; i < table.size(); ++i) {
        const std::string weight = table.text(table.weights[i]);
        out << fmt::format("{},{},{},{}\r\n", text_cell(names[i]), weight_cell(weight), text_cell(problem.code[i]),
                           problem.code[i].size());
    }
}

void write_markdown(std::ostream& out, const Problem& problem, const Catalogue& say) {
    const Table& table = problem.table;
    const std::vector<std::string> names = exported_names(table, say);
    out << fmt::format("| {} |\n|---|--:|---|--:|\n", fmt::join(code_table_headings(say), " | "));
    for (SymbolIndex i = 0; i < table.size(); ++i) {
        out << fmt::format("| {} | {} | `{}` | {} |\n", markdown_escaped(names[i]), table.text(table.weights[i]),
                           problem.code[i], problem.code[i].size());
    }
    for (const AnswerLine& line : answer_lines(table, problem.code, problem.trace.tree, say)) {
        out << fmt::format("\n#### {}: {}\n\n{}\n", line.name, line.result, line.working);
    }
}

} // namespace huffviz::ui
