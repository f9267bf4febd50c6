#pragma once

#include "huffman/replay.hpp"
#include "lessons/construction/state.hpp"
#include "scene/view.hpp"
#include "text/spelling.hpp"

#include <cstddef>
#include <optional>
#include <span>
#include <string>

namespace huffviz::ui {

/// The construction stopped at one step: all that its pictures and captions are made from.
struct Stage {
    const Problem& problem;
    const Catalogue& say;
    const Replay& replay;

    enum class Kind { start, arrange, extract, merge, insert, done };
    Kind kind = Kind::start;     ///< What has just happened.
    std::size_t merges = 0;      ///< Made so far,
    std::size_t extractions = 0; ///< likewise,
    std::size_t insertions = 0;  ///< and likewise.
    std::size_t merge = 0;       ///< The merge under way, from 0; when done, their count.
    std::size_t child = 0;       ///< Which of that merge's extractions this is.
    std::size_t index = 0;       ///< In the log, of the operation that is shown in whole or in part.
    bool is_move = false;        ///< Whether one move of it is shown: the last that was replayed.
    bool is_searching = false;   ///< Whether that move comes before its extraction has found its tree.
    Picture picture = Picture::trees;
    Stride stride = Stride::line;
    bool hides_order = false; ///< Whether the class is about to be asked which trees are the lightest.

    /// Whether the leaves are still being put in order.
    [[nodiscard]] bool is_filling() const { return kind == Kind::start || (kind == Kind::arrange && is_move); }

    [[nodiscard]] const Trace& trace() const { return problem.trace; }
    [[nodiscard]] const Forest& tree() const { return problem.trace.tree; }
    [[nodiscard]] std::size_t arity() const { return problem.trace.rules.arity; }
    [[nodiscard]] bool has_ht_table() const { return find_queue(trace().rules.queue)->is_ht_table; }
    /// Whether Select returns its two rows in order, so that s1 is the earlier and not the lighter.
    [[nodiscard]] bool orders_rows() const {
        return has_ht_table() && arity() == 2 && trace().rules.left == Left::index;
    }
    /// The operation that is shown. Not for the start or the filled queue.
    [[nodiscard]] const Operation& operation() const { return trace().operations[index]; }
    /// The one move that is shown, at the comparison stride.
    [[nodiscard]] std::optional<Move> move() const {
        return is_move ? std::optional(replay.partial().back()) : std::nullopt;
    }
    [[nodiscard]] std::string name(NodeId node) const { return node_name(problem.table, tree(), node, say); }

    /// With its row, where the queue is the table HT.
    [[nodiscard]] std::string full_name(NodeId node) const {
        return has_ht_table() ? say("queue.array_row", {{"tree", name(node)}, {"row", number(node)}}) : name(node);
    }

    /// "a, b and c", each tree called as `naming` says.
    [[nodiscard]] std::string listed(std::span<const NodeId> trees, std::string (Stage::*naming)(NodeId) const) const {
        std::string list;
        for (std::size_t i = 0; i < trees.size(); ++i) {
            list += i == 0 ? "" : say(i + 1 == trees.size() ? "build.and" : "build.comma");
            list += (this->*naming)(trees[i]);
        }
        return list;
    }

    /// How many trees are in the queue, or will be once it is filled.
    [[nodiscard]] std::size_t queued() const { return tree().leaf_count() + insertions - extractions; }
    /// Whether a merge has been made yet.
    [[nodiscard]] bool exists(NodeId node) const {
        return node != NodeId::none && number(node) <= tree().leaf_count() + merges;
    }
    /// How many digits the merges so far have put in front of a symbol's codeword.
    [[nodiscard]] std::size_t depth(NodeId node) const {
        std::size_t edges = 0;
        for (node = tree().parent(node); exists(node); node = tree().parent(node)) {
            ++edges;
        }
        return edges;
    }
    /// Those digits. A merge puts its digit in front, so a codeword grows from its end.
    [[nodiscard]] std::string digits(NodeId node) const {
        std::string word;
        for (; exists(tree().parent(node)); node = tree().parent(node)) {
            word.insert(word.begin(), branch_digits[tree().branch(node)]);
        }
        return word;
    }
    /// The trees that are out of the queue and being merged, in the order they left it.
    [[nodiscard]] std::span<const NodeId> taken() const {
        const bool merging = kind == Kind::extract || kind == Kind::merge;
        return std::span(trace().extracted)
            .subspan(merging ? merge * arity() : 0, merging ? child + (is_searching ? 0 : 1) : 0);
    }
    /// x and y, or x1, x2, ... where there are more than two. The table HT has s1, s2, ...
    [[nodiscard]] std::string variable(std::size_t i) const {
        if (orders_rows()) {
            const std::span<const NodeId> pair = std::span(trace().extracted).subspan(merge * 2, 2);
            i = pair[i] < pair[1 - i] ? 0 : 1;
        }
        if (has_ht_table() || arity() > 2) {
            return (has_ht_table() ? "s" : "x") + std::to_string(i + 1);
        }
        return i == 0 ? "x" : "y";
    }
    [[nodiscard]] std::string merged_variable() const { return has_ht_table() ? "i" : "z"; }
    /// The colour of the taken tree that a node is in, if it is in one.
    [[nodiscard]] std::optional<Tone> tone(NodeId node, const Theme& theme) const {
        for (std::size_t i = 0; i < taken().size(); ++i) {
            if (tree().contains(taken()[i], node)) {
                return i % 2 == 0 ? theme.x : theme.y;
            }
        }
        const bool has_z = kind == Kind::merge || kind == Kind::insert;
        return has_z && node == trace().merged(merge) ? std::optional(theme.z) : std::nullopt;
    }
};

} // namespace huffviz::ui
