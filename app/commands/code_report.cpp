#include "commands/reports.hpp"

#include "code/shannon_fano.hpp"
#include "huffman/answer_sheet.hpp"
#include "text/answer_text.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cstddef>
#include <ostream>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace huffviz::app {
namespace {

/// The tree that the answer sheet counts. Only Huffman's own has the dummies, and a lone symbol as a single node.
const Forest& answered_tree(const ui::Problem& problem) {
    return problem.trace.rules.arity == 2 && problem.table.size() > 1 ? problem.code_tree() : problem.trace.tree;
}

} // namespace

void print_columns(const std::vector<std::vector<std::string>>& rows, std::ostream& out) {
    // fmt pads by terminal width, so what it adds to a wide field tells how wide a cell is.
    constexpr std::size_t field = 200;
    std::vector<std::size_t> widths(rows.front().size());
    for (const std::vector<std::string>& row : rows) {
        for (std::size_t i = 0; i + 1 < row.size(); ++i) {
            widths[i] = std::max(widths[i], field + row[i].size() - fmt::formatted_size("{:{}}", row[i], field));
        }
    }
    for (const std::vector<std::string>& row : rows) {
        for (std::size_t i = 0; i + 1 < row.size(); ++i) {
            out << fmt::format("{:{}}", row[i], widths[i] + 2);
        }
        out << row.back() << '\n';
    }
}

void print_code(const ui::Problem& problem, std::string_view name, const ui::Catalogue& say, std::ostream& out) {
    const Table& table = problem.table;
    std::vector<std::vector<std::string>> rows{
        {say("report.symbol"), say("report.weight"), say("report.codeword"), say("export.length")}};
    for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
        rows.push_back({ui::symbol_name(table.symbols[symbol], say, 60), table.text(table.weights[symbol]),
                        problem.code[symbol], std::to_string(problem.code[symbol].size())});
    }
    print_columns(rows, out);
    out << '\n';
    std::vector<ui::AnswerLine> lines = ui::answer_lines(table, problem.code, answered_tree(problem), say);
    lines.front().name = name; // The cost says whose it is.
    for (const ui::AnswerLine& line : lines) {
        out << say("report.answer", {{"name", line.name}, {"result", line.result}, {"working", line.working}}) << '\n';
    }
}

void print_code_json(const ui::Problem& problem, std::span<const Notice> notes, const ui::Catalogue& say,
                     std::ostream& out) {
    using Json = nlohmann::ordered_json;
    const Table& table = problem.table;
    const std::size_t arity = problem.trace.rules.arity;
    const AnswerSheet sheet = answer_sheet(table, problem.code, answered_tree(problem));
    Json json;
    for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
        json["symbols"].push_back({{"symbol", table.symbols[symbol]},
                                   {"weight", table.text(table.weights[symbol])},
                                   {"code", problem.code[symbol]}});
    }
    json["total"] = table.text(table.total);
    json["cost"] = table.text(sheet.cost);
    json["fixed_length"] = sheet.fixed_length;
    json["fixed_cost"] = table.text(sheet.fixed_cost);
    // Shannon–Fano is binary by nature, and bits cannot stand beside costs in other digits.
    json["shannon_fano_cost"] = arity == 2 ? Json(table.text(fano_cost(table))) : Json();
    json["entropy"] = sheet.entropy;
    json["mean_length"] = to_string(sheet.mean_length);
    json["efficiency"] = sheet.efficiency;
    json["variance"] = sheet.variance;
    json["saving"] = sheet.saving;
    json["dummies"] = sheet.dummies;
    json["nodes"] = sheet.nodes;
    const bool counts_records = table.denominator == 1;
    json["merge_transfers"] = counts_records ? Json(table.text(sheet.transfers)) : Json();
    json["merge_comparisons"] = counts_records ? Json(table.text(sheet.comparisons)) : Json();
    json["notes"] = Json::array();
    for (const Notice& note : notes) {
        json["notes"].push_back(say(note));
    }
    out << json.dump(-1, ' ', false, Json::error_handler_t::replace) << '\n';
}

} // namespace huffviz::app
