#include "lessons/files/code_tree.hpp"

#include "figures/ribbon.hpp"
#include "figures/trees.hpp"
#include "lessons/files/bytes_figure.hpp"
#include "text/inspection_text.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <utility>

#include <fmt/format.h>

namespace huffviz::ui::files {
namespace {

std::string span_label(inspect::Span span) {
    return span.extra_bits == 0 ? std::to_string(span.least) : fmt::format("{}–{}", span.least, span.most());
}

std::string pair_label(unsigned run, unsigned size, const Catalogue& say) {
    if (size > 0) {
        return fmt::format("{},{}", run, size);
    }
    return run == 15 ? say("files.zeros", {{"count", 16}})
                     : say("files.end") + (run == 0 ? "" : fmt::format("×{}+", 1U << run));
}

std::string code_title(inspect::Slot slot, const Catalogue& say) {
    if (slot < inspect::Slot::dc0) {
        return say(std::array{"files.clen_title", "files.litlen_title", "files.dist_title"}[index_of(slot)]);
    }
    return say(slot >= inspect::Slot::ac0 ? "files.ac_title" : "files.dc_title", {{"name", code_name(slot, say)}});
}

} // namespace

std::string symbol_label(inspect::Slot slot, unsigned value, const ShownFile& shown) {
    using enum inspect::Slot;
    if (slot == litlen) {
        return value < inspect::end_of_block    ? byte_label(value, shown.may_be_text())
               : value == inspect::end_of_block ? shown.say("files.end")
               : value > 285                    ? fmt::format("#{}", value)
                                                : "×" + span_label(inspect::length_span(value));
    }
    if (slot == dist) {
        return value > 29 ? fmt::format("#{}", value) : span_label(inspect::distance_span(value));
    }
    if (slot == clen && value >= 16) {
        return value == 16 ? shown.say("files.again")
                           : shown.say("files.zeros", {{"count", fmt::format("{}+", inspect::run_span(value).least)}});
    }
    return slot >= ac0 ? pair_label(value / 16, value % 16, shown.say) : std::to_string(value);
}

CodeTree::CodeTree(inspect::PartCode part_code, const ShownFile& shown)
    : code(std::move(part_code)), table(table_of(std::vector<std::uint64_t>(code.symbols.size(), 1))) {
    Code words;
    for (const auto& symbol : code.symbols) {
        table.symbols[words.size()] = symbol_label(code.slot, symbol.codeword.value, shown);
        words.push_back(symbol.codeword.digits());
    }
    forest = tree_of(table, words);
}

Figure CodeTree::figure(const Look& look, const Catalogue& say, const View& view) const {
    NodeId reached = look.path.empty() ? NodeId::none : forest.root();
    for (const char digit : look.path) {
        reached = forest.children(reached)[digit == '1' ? 1 : 0];
    }
    Trees trees{.table = table, .forest = forest, .say = say, .roots = {forest.root()}};
    trees.group = ShapeId("code") / index_of(code.slot);
    trees.weights = false;
    trees.follow = reached;
    trees.look = [this, look, reached](NodeId node) {
        const bool is_lit = reached != NodeId::none ? forest.contains(node, reached)
                                                    : forest.is_leaf(node) && forest.depth(node) == look.level;
        return is_lit ? NodeLook{.tone = look.tone, .heavy = true} : NodeLook{};
    };
    if (look.level > 0) {
        trees.absent = [this, look](NodeId node) { return node != NodeId::none && forest.depth(node) > look.level; };
    }
    // Symbols are numbered for each tree, and not as the table's are, so nothing is lit from elsewhere.
    View unlit = view;
    unlit.lit = unlit.sought = std::nullopt;
    return tree_figure(std::move(trees), unlit).headed(code_title(code.slot, say));
}

std::vector<CodeTree> trees_of(const ShownFile& shown) {
    std::vector<CodeTree> trees;
    for (inspect::PartCode& code : codes_of(shown.file(), shown.part_index())) {
        trees.emplace_back(std::move(code), shown);
    }
    return trees;
}

const CodeTree* tree_in(const std::vector<CodeTree>& trees, inspect::Slot slot) {
    const auto found = std::ranges::find(trees, slot, [](const CodeTree& tree) { return tree.code.slot; });
    return found == trees.end() ? nullptr : &*found;
}

Figure labels_figure(std::string name, std::vector<std::string> labels, std::size_t first, std::size_t last,
                     const View& view) {
    const std::size_t count = labels.size();
    const auto chip = [labels = std::move(labels), first, last, lit = view.theme.x](std::size_t i) {
        return Chip{.label = labels[i], .tone = i >= first && i < last ? std::optional(lit) : std::nullopt};
    };
    return chips_figure(std::move(name), count, chip, first, view);
}

} // namespace huffviz::ui::files
