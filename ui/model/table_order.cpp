#include "model/table_order.hpp"

#include "import/cells/symbol.hpp"
#include "text/spelling.hpp"
#include "text/spreadsheet.hpp"

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::ui {

std::vector<std::size_t> sorted_rows(const Model& model, Sorting sorting) {
    const std::vector<Row>& rows = model.document.source->rows;
    const Problem& problem = *model.problem;
    std::vector<std::pair<Uint128, std::string_view>> keys(rows.size());
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const std::optional<SymbolIndex> symbol = problem.table.symbol_of_row(row);
        if (sorting.by == Sorting::By::symbol) {
            keys[row] = {0, rows[row].symbol};
        } else if (symbol && sorting.by == Sorting::By::weight) {
            keys[row] = {problem.table.weights[*symbol].units(), ""};
        } else if (symbol) {
            keys[row] = {problem.code[*symbol].size(), problem.code[*symbol]};
        }
    }
    std::vector<std::size_t> order(rows.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::stable_sort(order, [&](std::size_t a, std::size_t b) {
        return sorting.descending ? keys[b] < keys[a] : keys[a] < keys[b];
    });
    return order;
}

std::optional<SymbolIndex> search_symbol(const Table& table, std::string_view query, const Catalogue& say) {
    if (query.empty()) {
        return std::nullopt;
    }
    if (const std::optional<SymbolIndex> exact = table.find(query)) {
        return exact;
    }
    for (SymbolIndex symbol = 0; symbol < table.size(); ++symbol) {
        const std::string& name = table.symbols[symbol];
        if (name.starts_with(query) || (name.size() == 1 && symbol_name(name, say).starts_with(query))) {
            return symbol;
        }
    }
    return std::nullopt;
}

std::string table_for_spreadsheet(const Model& model, std::span<const std::size_t> order) {
    const Catalogue& say = model.say();
    const Problem& problem = *model.problem;
    const std::vector<Row>& rows = model.document.source->rows;
    const std::vector<std::string> names = input::exact_spellings(problem.table.symbols);
    std::string text = say("window.symbol") + "\t" + say("window.weight") + "\t" + say("window.codeword") + "\n";
    for (std::size_t place = 0; place < rows.size(); ++place) {
        const std::size_t row = order.empty() ? place : order[place];
        if (const std::optional<SymbolIndex> symbol = problem.table.symbol_of_row(row)) {
            text += text_cell(names[*symbol]) + "\t" + weight_cell(problem.table.text(problem.table.weights[*symbol])) +
                    "\t" + text_cell(problem.code[*symbol]) + "\n";
        }
    }
    return text;
}

} // namespace huffviz::ui
