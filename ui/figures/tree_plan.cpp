#include "figures/tree_plan.hpp"

#include "text/spelling.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <span>
#include <string_view>
#include <utility>

namespace huffviz::ui {
namespace {

using Kind = PlannedNode::Kind;

// In font sizes.
constexpr float sibling_gap = 0.55F;
constexpr float column_gap = 0.2F;
constexpr float tree_gap = 0.7F;
constexpr float row_gap = 1.0F;
constexpr float bench_gap = 2.4F;
constexpr float dot_size = 0.6F;
constexpr float slim_size = 1.5F; ///< Of a node with one line, among dots.
constexpr float digit_width = 0.8F;
constexpr float tallest_block = 4.5F;
constexpr float narrowest_tip = 2.4F;
constexpr float full_level = node_height + line_height; ///< Just leaves room for an edge's digit.
constexpr float dots_level = 1.7F;                      ///< The digit stands beside the dot.
constexpr float roomy_level = 4.6F;

/// Adds up the widths of single characters where it can, since the numbers in a large tree are all different.
float label_width(std::string_view label) {
    if (std::ranges::any_of(label, [](char c) { return static_cast<unsigned char>(c) >= 0x80; })) {
        return text_width(label, {1, Face::bold});
    }
    float width = 0;
    for (const char& c : label) {
        width += text_width({&c, 1}, {1, Face::bold});
    }
    return width;
}

/// How much of the trees to show.
struct Budget {
    std::size_t roots = 0;
    std::size_t tips = SIZE_MAX; ///< Leaves and wedges.
    std::size_t levels = SIZE_MAX;
    Detail detail = Detail::symbols;
    bool roomy = false; ///< Whether width may be spent on opening the trees out.
};

/// The least distance between levels, where no node is taller than usual.
float least_level(const Trees& trees, Detail detail) {
    if (trees.forest.arity() >= crowded_arity) {
        return (detail == Detail::full ? node_height : slim_size) + 2 * line_height;
    }
    // With more than two branches, the digits need a line of their own.
    return detail == Detail::full ? full_level : trees.forest.arity() > 2 ? slim_size + line_height : dots_level;
}

class Planner {
public:
    Planner(const Trees& trees, Budget budget)
        : trees_(trees), roots_(budget.roots), tight_level_(least_level(trees, budget.detail)) {
        plan_.detail = budget.detail;
        for (std::size_t i = 0; i < roots_; ++i) {
            add({.node = trees.roots[i], .on_bench = i == 0 && trees.vacant}, i);
        }
        unfold_within(budget);
        drop_common_tags();
        for (std::size_t i = 0; i < plan_.nodes.size(); ++i) {
            measure(plan_.nodes[i], tidy_[i]);
        }
        if (trees.weight_as_size) {
            measure_blocks();
        }
        if (is_full()) {
            tidy_layout(tidy_, budget.roomy ? 1.6F * sibling_gap : sibling_gap, budget.roomy ? 0.8F : 0);
        } else {
            column_layout(tidy_, column_gap);
        }
        if (const std::size_t rest = trees.roots.size() - roots_ + trees.waiting; rest > 0) {
            plan_.rest = trees.say("tree.more", {{"count", count_text(rest)}});
            plan_.whole = false;
        }
    }

    /// Places the roots in one row or in several, and says whether the result is within `space`. If so, it spreads out.
    bool arrange(Size space, bool one_row) {
        float width = one_row ? INFINITY : space.w;
        stretch_ = 1;
        place_roots(tight_level_, width);
        if (plan_.size.w > space.w || plan_.size.h > space.h) {
            return false;
        }
        if (one_row) {
            const float most = is_lone() ? (is_full() ? 1.6F : 4) : (is_full() ? 1 : 1.5F);
            stretch_ = std::min(space.w / plan_.size.w, most);
        } else if (trees_.forest.symbol_count() <= handful) {
            width = width_for_even_rows();
        }
        // A growing forest shares the height as if among the levels of the finished tree, so that a subtree keeps its
        // shape from step to step.
        const float levels = std::clamp(std::log2(px(trees_.forest.leaf_count())) * 1.2F, 1.0F, 6.0F);
        float level = is_lone() ? roomy_level : std::min((space.h - node_height) / levels, roomy_level);
        for (;; level *= 0.97F) {
            place_roots(std::max(level, tight_level_), width);
            if (plan_.size.h <= space.h || level <= tight_level_) {
                return true;
            }
        }
    }

    [[nodiscard]] Size size() const { return plan_.size; }

    TreePlan finish(float font_size) {
        for (std::size_t i = roots_; i < plan_.nodes.size(); ++i) {
            plan_.nodes[i].centre = plan_.nodes[*plan_.nodes[i].parent].centre +
                                    Point{tidy_[i].offset * stretch_,
                                          level_ + (plan_.nodes[i].level == 1 ? bench_drop(plan_.nodes[i]) : 0)};
        }
        plan_.font_size = font_size;
        return std::move(plan_);
    }

private:
    [[nodiscard]] bool is_full() const { return plan_.detail == Detail::full; }
    [[nodiscard]] bool is_lone() const { return trees_.roots.size() == 1 && !trees_.vacant; }

    /// The least width at which the rows that were just placed get no taller.
    float width_for_even_rows() {
        for (Size last = plan_.size;; last = plan_.size) {
            place_roots(tight_level_, last.w - 0.1F);
            if (plan_.size.h > last.h || plan_.size.w >= last.w) {
                return last.w + 0.01F;
            }
        }
    }

    /// Among dots, the merge on the workbench gets longer edges than the rest, to clear its weights and tags.
    [[nodiscard]] float bench_drop(const PlannedNode& item) const {
        return item.on_bench && item.level > 0 && !is_full() ? full_level - dots_level : 0;
    }

    void add(PlannedNode item, std::size_t root) {
        if (item.node == NodeId::none) {
            item.kind = Kind::unused;
        } else {
            item.look = trees_.look ? trees_.look(item.node) : NodeLook{};
            item.kind = item.on_bench && item.level <= 1 && trees_.vacant(item.node) ? Kind::vacant
                        : trees_.forest.is_leaf(item.node) || item.look.folded       ? Kind::leaf
                                                                                     : Kind::wedge;
        }
        if (item.kind == Kind::vacant) {
            item.look.tag.clear();
        }
        plan_.nodes.push_back(std::move(item));
        tidy_.emplace_back();
        root_of_.push_back(root);
    }

    void unfold(std::size_t index) {
        const std::span<const NodeId> children = trees_.forest.children(plan_.nodes[index].node);
        tidy_[index].first_child = plan_.nodes.size();
        tidy_[index].child_count = children.size();
        if (plan_.nodes[index].kind == Kind::wedge) {
            plan_.nodes[index].kind = Kind::merged;
        }
        for (std::size_t branch = 0; branch < children.size(); ++branch) {
            add({.node = children[branch],
                 .parent = index,
                 .branch = branch,
                 .level = plan_.nodes[index].level + 1,
                 .on_bench = plan_.nodes[index].on_bench},
                root_of_[index]);
        }
    }

    /// Unfolds the way to the followed node first, then the workbench, then the rest level by level.
    void unfold_within(Budget budget) {
        std::size_t tips = roots_;
        const auto pass = [&](std::size_t most_tips, auto wanted) {
            for (std::size_t i = 0; i < plan_.nodes.size(); ++i) {
                const PlannedNode& item = plan_.nodes[i];
                const bool is_bench = i == 0 && item.on_bench && tidy_[0].child_count == 0;
                if (is_bench || (item.kind == Kind::wedge && item.level + 1 < budget.levels &&
                                 tips + trees_.forest.arity() - 1 <= most_tips && wanted(item))) {
                    tips += trees_.forest.arity() - 1;
                    unfold(i);
                }
            }
        };
        pass(SIZE_MAX, [&](const PlannedNode& item) {
            return item.look.open || trees_.forest.contains(item.node, trees_.follow);
        });
        pass(budget.tips, [](const PlannedNode& item) { return item.on_bench; });
        pass(budget.tips, [](const PlannedNode&) { return true; });
    }

    /// A tag on every node singles none out, so among dots only those of marked nodes stay.
    void drop_common_tags() {
        constexpr std::ptrdiff_t most_tags = 6;
        const auto is_tagged = [](const PlannedNode& item) { return !item.look.tag.empty(); };
        if (is_full() || std::ranges::count_if(plan_.nodes, is_tagged) <= most_tags) {
            return;
        }
        for (PlannedNode& item : plan_.nodes) {
            const bool is_being_merged = item.on_bench && item.level <= 1;
            if (!is_being_merged && !item.look.heavy && item.node != trees_.follow) {
                item.look.tag.clear();
            }
        }
    }

    /// Roots and the nodes that the lesson singles out keep their weights. A tone singles out the top of what it
    /// covers.
    [[nodiscard]] bool shows_weight(const PlannedNode& item) const {
        const bool is_leaf = item.kind == Kind::leaf;
        if (!trees_.weights || is_full() || !item.parent || (is_leaf && plan_.detail == Detail::dots)) {
            return trees_.weights;
        }
        if (is_leaf && item.node == trees_.follow) { // Or the tree would shift with each leaf that is visited.
            return false;
        }
        const std::optional<Tone>& tone = item.look.tone;
        const std::optional<Tone>& above = plan_.nodes[*item.parent].look.tone;
        const bool is_greyed = is_leaf && item.look.edge && !item.look.heavy;
        return !item.look.tag.empty() || (tone && !is_greyed && (!above || above->ink != tone->ink));
    }

    void name(PlannedNode& item) const {
        const std::optional<SymbolIndex> symbol = trees_.forest.symbol(item.node);
        const bool is_named = symbol && !item.look.label && *symbol < trees_.table.size();
        const bool is_weighed = shows_weight(item) || (item.kind == Kind::leaf && !is_named && trees_.weights);
        const std::string weight = is_weighed ? weight_text(trees_.table, trees_.forest.weight(item.node)) : "";
        item.label =
            is_named ? symbol_name(trees_.table.symbols[*symbol], trees_.say) : item.look.label.value_or(weight);
        if (!is_named || (trees_.table.size() > handful && !trees_.all_codewords)) {
            item.look.codeword.clear();
        }
        if (item.kind == Kind::wedge) {
            item.second_label = count_text(trees_.forest.symbols_below(item.node));
        } else if (is_named && trees_.table.size() > handful && item.look.codeword.empty()) {
            item.second_label = weight;
        } else if (is_named) {
            item.label = is_weighed ? leaf_name(item.label, weight) : item.label;
            item.second_label = item.look.codeword;
        }
    }

    [[nodiscard]] Size size_of(const PlannedNode& item) const {
        const float text = label_width(item.label);
        const float height = is_full() ? node_height : slim_size;
        if (item.is_dot) {
            return {dot_size, dot_size};
        }
        if (item.kind != Kind::leaf) {
            return {std::max(height, text + (is_full() ? 0.6F : 0.8F)), height};
        }
        const float narrowest = is_full() ? 3.2F : trees_.table.size() > handful ? slim_size : 2;
        const float width = std::max(narrowest, text + (is_full() ? 1.1F : 0.55F));
        if (item.shows_codeword()) {
            return {std::max(width, text_width(item.second_label, {1, Face::mono_bold}) + 0.8F), node_height};
        }
        if (item.second_label.empty()) {
            return {width, is_full() ? 2.15F : slim_size};
        }
        return {std::max({1.9F, text + 0.6F, label_width(item.second_label) + 0.6F}), node_height};
    }

    void measure(PlannedNode& item, TidyNode& tidy) {
        const bool is_small = trees_.table.size() <= handful;
        if (item.kind == Kind::unused) {
            item.label =
                trees_.mark_unused && (is_small || plan_.detail != Detail::symbols) ? trees_.say("tree.unused") : "";
        } else if (item.kind != Kind::vacant) {
            name(item);
        }
        item.is_dot = !is_full() && item.kind != Kind::leaf && item.kind != Kind::vacant && item.label.empty();
        item.has_digit = is_full() || is_small || item.look.heavy || (item.on_bench && item.level == 1) ||
                         trees_.forest.contains(item.node, trees_.follow);
        item.size = size_of(item);
        item.tag_width = item.look.tag.empty() ? 0 : label_width(item.look.tag) + 0.45F;

        const float beside = is_full() || tidy.child_count == 0 ? 0 : digit_width;
        const float under = item.kind == Kind::wedge ? wedge_width(item) / 2 : 0;
        tidy.left = std::max(item.reach(true) + beside, under);
        tidy.right = std::max(item.reach(false) + beside, under);
        plan_.whole = plan_.whole && item.kind != Kind::wedge;
        if (item.parent && !is_full() && (!item.on_bench || item.level != 1)) {
            const std::size_t arity = trees_.forest.arity();
            const float between = arity >= crowded_arity ? 2 * line_height : arity > 2 ? line_height : 0.2F;
            tight_level_ = std::max(tight_level_, (plan_.nodes[*item.parent].size.h + item.size.h) / 2 + between);
        }
    }

    void measure_blocks() {
        const std::span roots = std::span(plan_.nodes).first(roots_);
        const auto weight = [&](const PlannedNode& root) {
            return root.kind == Kind::vacant ? 0.0 : trees_.table.value(trees_.forest.weight(root.node));
        };
        double heaviest = 0;
        for (const PlannedNode& root : roots) {
            heaviest = std::max(heaviest, weight(root));
        }
        for (PlannedNode& root : roots) {
            root.block_height = heaviest > 0 ? tallest_block * px(weight(root) / heaviest) : 0;
        }
    }

    void place_roots(float level, float width) {
        level_ = level;
        plan_.size = {};
        float head = 0; // Above the roots' centres, the same for all so that they stand level.
        std::vector<float> drops(roots_);
        for (std::size_t i = 0; i < plan_.nodes.size(); ++i) {
            const PlannedNode& item = plan_.nodes[i];
            const float half = is_full() ? node_height / 2 : item.size.h / 2;
            const float foot = half + (item.kind == Kind::wedge ? wedge_height : 0);
            drops[root_of_[i]] = std::max(drops[root_of_[i]], px(item.level) * level + bench_drop(item) + foot);
            head = item.parent ? head : std::max({head, half, item.look.tag.empty() ? dot_size : 1.1F});
        }
        head += trees_.weight_as_size ? tallest_block + block_gap : 0;

        Point at;
        float margin = 0;
        float row_height = 0;
        const auto claim = [&](Size size) {
            if (at.x > margin && at.x + size.w > width) {
                at = {margin, at.y + row_height + row_gap};
                row_height = 0;
            }
            const Point corner = at;
            at.x += size.w + tree_gap;
            row_height = std::max(row_height, size.h);
            plan_.size = {std::max(plan_.size.w, corner.x + size.w), std::max(plan_.size.h, corner.y + size.h)};
            return corner;
        };
        for (std::size_t i = 0; i < roots_; ++i) {
            const TidyNode& root = tidy_[i];
            const Size size{(root.tree_left + root.tree_right) * stretch_, head + drops[i]};
            plan_.nodes[i].centre = claim(size) + Point{root.tree_left * stretch_, head};
            if (plan_.nodes[i].on_bench) {
                plan_.bench_right = size.w + bench_gap / 2;
                margin = at.x = size.w + bench_gap;
                row_height = 0;
            }
        }
        if (!plan_.rest.empty()) {
            const Size size{label_width(plan_.rest) + 0.4F, head + line_height / 2};
            plan_.rest_centre = claim(size) + Point{size.w / 2, head};
        }
    }

    const Trees& trees_;
    std::size_t roots_;
    TreePlan plan_;
    std::vector<TidyNode> tidy_;       ///< In step with plan_.nodes,
    std::vector<std::size_t> root_of_; ///< and so is this.
    float tight_level_;
    float level_ = 0;
    float stretch_ = 1;
};

std::size_t symbols_in(const Trees& trees) {
    std::size_t symbols = 0;
    for (const NodeId root : trees.roots) {
        symbols += trees.forest.symbols_below(root);
    }
    return symbols;
}

/// At the least size of text, in rows no wider than `width` font sizes.
Size tight_size(Planner& planner, float width) {
    constexpr float rounding = 1;
    planner.arrange({width, 0}, false);
    return {planner.size().w * text_size::least + rounding, planner.size().h * text_size::least + rounding};
}

std::optional<TreePlan> plan_whole(const Trees& trees, Size room, const View& view, float largest) {
    constexpr float legible = text_size::least;
    const std::size_t symbols = symbols_in(trees);
    const bool is_small = trees.forest.symbol_count() <= handful;
    const float most_leaves = room.w * room.h / (legible * legible * slim_size * slim_size);
    constexpr std::size_t most_ever = 600;
    if (!is_small && (px(symbols) > most_leaves || symbols > most_ever)) {
        return std::nullopt;
    }
    const float largest_in_rows = is_small ? largest : std::min(largest, std::max(legible * 1.6F, largest * 0.7F));
    const auto largest_fit = [&](Detail detail, bool roomy, float smallest) -> std::optional<TreePlan> {
        Planner planner(trees, {.roots = trees.roots.size(), .detail = detail, .roomy = roomy});
        // Sizes come in steps, so that labels already drawn can be used again.
        for (float size = largest;; size = std::max(std::floor(size * 0.97F), smallest)) {
            const Size space{room.w / size, room.h / size};
            if (planner.arrange(space, true) || (!roomy && size <= largest_in_rows && planner.arrange(space, false))) {
                return planner.finish(size);
            }
            if (size <= smallest) {
                return std::nullopt;
            }
        }
    };
    // Going by the finished tree keeps a growing forest from changing its style back and forth.
    const float comfortable = std::min(largest, legible * 1.4F);
    const float pitch = room.w / comfortable / px(trees.forest.leaf_count());
    // An export is read from close by, and cannot be zoomed for more detail.
    const bool wants_detail = is_small || !view.interactive;
    const float smallest = wants_detail ? legible : comfortable;
    struct Attempt {
        bool worthwhile;
        Detail detail;
        bool roomy;
        float smallest;
    };
    for (const Attempt attempt :
         {Attempt{trees.weights && is_small, Detail::full, true, largest},
          Attempt{trees.weights && (wants_detail || pitch >= 3), Detail::full, false, smallest},
          Attempt{trees.weights && (wants_detail || pitch >= 2.2F), Detail::dots, false, smallest},
          Attempt{true, Detail::symbols, false, legible}}) {
        if (auto plan =
                attempt.worthwhile ? largest_fit(attempt.detail, attempt.roomy, attempt.smallest) : std::nullopt) {
            return plan;
        }
    }
    return std::nullopt;
}

TreePlan plan_folded(const Trees& trees, Size room, float legible, float font_size) {
    const float level = least_level(trees, Detail::symbols);
    const float ends = node_height + wedge_height + (trees.weight_as_size ? tallest_block + block_gap : 0);
    if (const NodeId root = root_above(trees, trees.follow); root != NodeId::none) {
        const std::size_t depth = trees.forest.depth(trees.follow) - trees.forest.depth(root);
        const float fitting = std::floor(room.h / (px(depth) * level + ends));
        font_size = fitting >= legible ? std::min(font_size, fitting) : font_size;
    }
    const Size space{room.w / font_size, room.h / font_size};
    const auto levels = static_cast<std::size_t>(std::max((space.h - ends) / level, 0.0F) + 1.001F);
    const std::size_t fewest_roots = std::min<std::size_t>(trees.roots.size(), trees.vacant ? 2 : 1);
    for (auto tips = static_cast<std::size_t>(std::max(space.w / narrowest_tip, 1.0F));; tips = tips * 6 / 7) {
        const std::size_t roots = std::clamp(trees.vacant ? tips / 2 : tips, fewest_roots, trees.roots.size());
        Planner planner(trees, {roots, tips, levels});
        if (planner.arrange(space, true)) {
            // Spare height takes further rows of the queue.
            for (std::size_t rows = 3; rows > 1 && roots < trees.roots.size(); --rows) {
                const std::size_t more = std::min(roots * rows, trees.roots.size());
                if (Planner wrapped(trees, {more, tips + more - roots, levels}); wrapped.arrange(space, false)) {
                    return wrapped.finish(font_size);
                }
            }
            return planner.finish(font_size);
        }
        if (tips <= 1) {
            return planner.finish(std::max(std::min(room.w / planner.size().w, room.h / planner.size().h), 1.0F));
        }
    }
}

} // namespace

float wedge_width(const PlannedNode& wedge) {
    return std::max(3.2F, 1.5F * label_width(wedge.second_label) + 1.2F);
}

NodeId root_above(const Trees& trees, NodeId node) {
    NodeId found = NodeId::none;
    for (const NodeId root : trees.roots) {
        found = number(node) <= trees.forest.size() && trees.forest.contains(root, node) ? root : found;
    }
    return found;
}

std::vector<Size> sizes_of(const Trees& trees) {
    constexpr std::size_t most_measured = 40;
    if (symbols_in(trees) > most_measured || trees.waiting > 0) {
        return large_tree_sizes;
    }
    const bool is_full = trees.weights && trees.forest.symbol_count() <= handful;
    Planner planner(trees, {.roots = trees.roots.size(), .detail = is_full ? Detail::full : Detail::symbols});
    std::vector sizes{tight_size(planner, INFINITY)};
    const float one_row = planner.size().w;
    for (std::size_t rows = 2; rows <= std::min<std::size_t>(trees.roots.size(), 3); ++rows) {
        // Trees in one row are easier to compare, so further rows must gain something.
        constexpr float handicap = 1.2F;
        const Size size = tight_size(planner, one_row / px(rows) * 1.15F);
        sizes.push_back({size.w * handicap, size.h * handicap});
    }
    return sizes;
}

Size cramped_size_of(const Trees& trees) {
    if (symbols_in(trees) > handful) {
        return {220, 140};
    }
    Planner planner(trees, {.roots = trees.roots.size(), .detail = Detail::symbols});
    constexpr float narrowest_screen = 28;
    return tight_size(planner, narrowest_screen);
}

TreePlan plan_trees(const Trees& trees, Size room, const View& view, float largest) {
    largest = std::max(largest, text_size::least);
    std::optional<TreePlan> whole = plan_whole(trees, room, view, largest);
    return whole ? std::move(*whole) : plan_folded(trees, room, text_size::least, std::min(largest, text_size::note));
}

} // namespace huffviz::ui
