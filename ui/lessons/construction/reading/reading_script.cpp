#include "lessons/construction/reading/reading_script.hpp"

#include "lessons/construction/captions.hpp"
#include "text/spelling.hpp"

#include <array>
#include <cstddef>
#include <string_view>

namespace huffviz::ui {
namespace {

using Op = ReadStep::Op;

/// The letters by which pseudocode marks the lines of a step. Going down, 0 and 1 are for the left branch and any
/// other; going up, l and g are.
std::string_view reading_letters(const Forest& tree, const ReadStep& step) {
    switch (step.op) {
    case Op::begin: return "b";
    case Op::descend: return tree.branch(step.node) == 0 ? "0" : "1";
    case Op::climb: return tree.branch(step.node) == 0 ? "cl" : "cg";
    case Op::record: return "r";
    case Op::pass: return step.mark == 1 ? "d" : "p";
    case Op::back: break;
    }
    return "u";
}

std::string_view reading_key(Reading reading, const Forest& tree, const ReadState& state) {
    const bool marks = reading == Reading::marks;
    switch (state.step.op) {
    case Op::begin:
        return reading == Reading::parent_links ? "reading.begin_leaf"
               : marks                          ? "reading.begin_marks"
                                                : "reading.begin";
    case Op::descend: return marks ? "reading.descend_marks" : "reading.descend";
    case Op::climb:
        return tree.arity() > 2                    ? "reading.climb"
               : tree.branch(state.step.node) == 0 ? "reading.climb_left"
                                                   : "reading.climb_right";
    case Op::record:
        return reading == Reading::parent_links ? "reading.record_root"
               : marks                          ? "reading.record_marks"
                                                : "reading.record";
    case Op::pass: return tree.is_dummy(state.step.node) && state.step.mark <= 1 ? "reading.dummy" : "reading.pass";
    case Op::back: break;
    }
    return state.at == NodeId::none ? "reading.finished" : marks ? "reading.back_marks" : "reading.back";
}

} // namespace

Pseudocode reading_pseudocode(const Problem& problem, const ReadState& state, const Catalogue& say) {
    constexpr std::array binary{"reading.descent", "reading.links", "reading.marks"};
    constexpr std::array k_ary{"reading.descent_k", "reading.links_k", "reading.marks_k"};
    const Rules& rules = problem.trace.rules;
    return parse_pseudocode(say((rules.arity == 2 ? binary : k_ary)[static_cast<std::size_t>(rules.reading)]),
                            reading_letters(problem.trace.tree, state.step));
}

std::string reading_caption(const Problem& problem, const ReadState& state, const Catalogue& say) {
    const Forest& tree = problem.trace.tree;
    const NodeId node = state.step.node;
    const NodeId parent = tree.parent(node);
    return say(reading_key(problem.trace.rules.reading, tree, state),
               {{"node", node_name(problem.table, tree, node, say)},
                {"parent", parent == NodeId::none ? "" : node_name(problem.table, tree, parent, say)},
                {"c", number(node)},
                {"f", number(parent)},
                {"digit", branch_digits.substr(tree.branch(node), 1)},
                {"digits", word_tail(state.digits)},
                {"mark", state.step.mark}});
}

} // namespace huffviz::ui
