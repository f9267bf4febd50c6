#include "import/cells/typed.hpp"

#include "import/cells/number.hpp"
#include "import/cells/strings.hpp"
#include "import/cells/vocabulary.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>

namespace huffviz::input {
namespace {

bool rewrite_weights(std::vector<Row>& rows) {
    return normalize_weights(rows, std::nullopt, false, std::vector<bool>(rows.size())).has_value();
}

/// A web page's cells often arrive with a blank line after each.
bool is_double_spaced(const std::vector<Row>& rows) {
    for (std::size_t i = 1; i < rows.size(); i += 2) {
        if (!rows[i].weight.empty()) {
            return false;
        }
    }
    return true;
}

} // namespace

std::string typed_weight(std::string_view text) {
    std::vector<Row> rows{{.weight = std::string(text)}};
    return rewrite_weights(rows) ? rows[0].weight : std::string(text);
}

std::optional<std::vector<std::string>> column_of_weights(std::string_view text) {
    std::vector<Row> rows;
    for (text = text.substr(0, text.find_last_not_of(" \t\r\n") + 1); !text.empty() && rows.size() < max_symbols;) {
        std::string_view line = take_line(text);
        line = trim(line.substr(0, line.find_last_not_of('\r') + 1));
        const bool is_weight = is_number(line) && !has(line, " "); // "1 200" may be a symbol and its weight.
        if (is_weight || (line.empty() && !rows.empty())) {
            rows.push_back({.weight = std::string(line)});
        } else if (!line.empty() && (!rows.empty() || has_any(line, "\t,") || heading_of(line) != Heading::weight)) {
            return std::nullopt;
        }
    }
    if (is_double_spaced(rows)) {
        std::erase(rows, Row{});
    }
    if (rows.size() < 2 || !text.empty() || !rewrite_weights(rows)) {
        return std::nullopt;
    }
    std::vector<std::string> weights;
    std::ranges::transform(rows, std::back_inserter(weights), &Row::weight);
    return weights;
}

} // namespace huffviz::input
