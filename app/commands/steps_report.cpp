#include "commands/reports.hpp"

#include "queue/ht_table.hpp"
#include "queue/queue.hpp"
#include "text/rules_text.hpp"
#include "text/spelling.hpp"

#include <cstddef>
#include <map>
#include <ostream>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::app {
namespace {

/// As it stands after so many merges.
void print_ht_table(const ui::Problem& problem, std::size_t merges, const ui::Catalogue& say, std::ostream& out) {
    const Forest& tree = problem.trace.tree;
    std::vector<std::vector<std::string>> lines{ui::ht_headings(tree.arity())};
    lines.front().insert(lines.front().begin(), "HT");
    for (const HtRow& row : ht_table(tree, merges)) {
        std::vector<std::string> cells{std::to_string(lines.size()), problem.table.text(row.weight),
                                       std::to_string(number(row.parent))};
        for (const NodeId child : row.children) {
            cells.push_back(std::to_string(number(child)));
        }
        lines.push_back(std::move(cells));
    }
    out << say(merges == 0 ? "figure.first_ht" : "answer.last_ht") << '\n';
    print_columns(lines, out);
}

} // namespace

void print_steps(const ui::Problem& problem, const ui::Catalogue& say, std::ostream& out) {
    const Trace& trace = problem.trace;
    const auto name = [&](NodeId node) { return ui::node_name(problem.table, trace.tree, node, say); };
    // The queue is kept as the names of its trees, by their places in the order of extraction.
    std::vector<std::size_t> places(trace.extracted.size() + 1);
    std::map<std::size_t, std::string> queue;
    for (std::size_t place = 0; place < trace.extracted.size(); ++place) {
        places[number(trace.extracted[place])] = place;
        if (trace.tree.is_leaf(trace.extracted[place])) {
            queue.emplace_hint(queue.end(), place, name(trace.extracted[place]));
        }
    }
    const auto print_queue = [&] {
        constexpr std::size_t most_listed = 32;
        std::string trees;
        std::size_t listed = 0;
        for (auto tree = queue.begin(); tree != queue.end() && listed < most_listed; ++tree, ++listed) {
            trees.append(listed > 0 ? "  " : "").append(tree->second);
        }
        trees += listed < queue.size() ? "  " + say("tree.more", {{"count", queue.size() - listed}}) : "";
        out << say("report.queue", {{"trees", trees}}) << '\n';
    };
    if (const std::size_t dummies = trace.tree.leaf_count() - trace.tree.symbol_count(); dummies > 0) {
        out << say("queue.dummies", {{"count", dummies}, {"arity", trace.rules.arity}}) << '\n';
    }
    print_queue();
    for (std::size_t m = 0; m < trace.merge_count(); ++m) {
        std::string parts;
        for (const NodeId child : trace.tree.children(trace.merged(m))) {
            parts += (parts.empty() ? "" : " + ") + queue.extract(places[number(child)]).mapped();
        }
        const std::string& sum = queue[places[number(trace.merged(m))]] = name(trace.merged(m));
        out << say("report.merge",
                   {{"merge", m + 1}, {"parts", parts}, {"sum", sum}, {"cost", problem.table.text(trace.costs[m + 1])}})
            << "\n  ";
        print_queue();
    }
    out << '\n';
    if (find_queue(trace.rules.queue)->is_ht_table) {
        print_ht_table(problem, 0, say, out);
        out << '\n';
        print_ht_table(problem, trace.merge_count(), say, out);
        out << say("report.wpl", {{"cost", problem.table.text(problem.cost)}}) << "\n\n";
    }
    print_code(problem, say("compare.huffman"), say, out);
}

} // namespace huffviz::app
