#include "code/typed_code.hpp"
#include "import/work/claims.hpp"
#include "import/work/shapes.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::input {
namespace {

/// A leaf, or what stood between two brackets.
struct Bracketed {
    Printed name;
    std::string weight;
    std::vector<std::size_t> children; ///< They come before it in the list of nodes.
    std::size_t height = 0;

    [[nodiscard]] bool is_number() const { return children.empty() && name.kind == 'n' && weight.empty(); }
    [[nodiscard]] bool is_name() const { return children.empty() && name.kind != 'n' && weight.empty(); }
};

class BracketReader {
public:
    explicit BracketReader(std::size_t arity) : arity_(arity) {}

    /// Whether the items are one tree, which ends `nodes`.
    bool read(const std::vector<Printed>& items) {
        for (std::size_t i = 0; i < items.size(); ++i) {
            const Printed& item = items[i];
            const bool names_class = item.kind == 'w' && i + 1 < items.size() && items[i + 1].kind == '('; // Node(a, b)
            if (item.kind == '(') {
                open_.emplace_back();
            } else if (open_.empty() || item.kind == ',' || names_class) {
                continue;
            } else if (item.kind == ':') {
                if (open_.back().empty() || ++i == items.size() || !weigh(nodes[open_.back().back()], items[i])) {
                    return false;
                }
            } else if (item.kind != ')') {
                add({item});
            } else if (!close() || open_.empty()) {
                return open_.empty() && !nodes.empty() && nodes.back().height > 0 && !has_bracket_after(items, i);
            }
        }
        return false;
    }

    std::vector<Bracketed> nodes;

private:
    static bool has_bracket_after(const std::vector<Printed>& items, std::size_t i) {
        return std::ranges::count(std::span(items).subspan(i), '(', &Printed::kind) > 0;
    }

    /// No weight begins with a 0 as a codeword may.
    static bool weigh(Bracketed& node, const Printed& number) {
        const bool has_leading_zero = number.text.starts_with('0') && !number.text.starts_with("0.");
        node.weight = number.text;
        return number.kind == 'n' && !has_leading_zero;
    }

    void add(Bracketed node) {
        if (!open_.empty()) {
            open_.back().push_back(nodes.size());
        }
        nodes.push_back(std::move(node));
    }

    /// Drops the weights of inner nodes: (14, f, e), (f, e, 14), and (14 (5, 9), 16).
    void drop_sums(std::vector<std::size_t>& children) const {
        std::vector<std::size_t> kept;
        for (std::size_t i = 0; i < children.size(); ++i) {
            const bool before_subtree = i + 1 < children.size() && nodes[children[i + 1]].height > 0;
            const bool spare = kept.size() + children.size() - i > arity_;
            if (!spare || !before_subtree || !nodes[children[i]].is_number()) {
                kept.push_back(children[i]);
            }
        }
        const auto number = std::ranges::find_if(kept, [&](std::size_t node) { return nodes[node].is_number(); });
        if (kept.size() == arity_ + 1 && number != kept.end()) {
            kept.erase(number);
        }
        children = kept;
    }

    bool close() {
        std::vector<std::size_t> children = std::move(open_.back());
        open_.pop_back();
        drop_sums(children);
        if (children.size() == 1) {
            add(nodes[children[0]]);
            return true;
        }
        if (children.size() == 2) {
            for (const auto& [name, number] : {std::pair(children[0], children[1]), {children[1], children[0]}}) {
                if (nodes[name].is_name() && nodes[number].children.empty() && nodes[number].name.is_figure()) {
                    Bracketed leaf = nodes[name];
                    const bool weighed = weigh(leaf, nodes[number].name);
                    add(std::move(leaf));
                    return weighed;
                }
            }
        }
        Bracketed inner{.children = children};
        for (const std::size_t child : children) {
            inner.height = std::max(inner.height, nodes[child].height + 1);
        }
        const bool fits = !children.empty() && children.size() <= arity_ && inner.height <= max_typed_codeword;
        add(fits ? std::move(inner) : Bracketed());
        return fits;
    }

    std::size_t arity_;
    std::vector<std::vector<std::size_t>> open_; ///< The children so far of each bracket that is still open.
};

/// From left to right.
std::vector<Claim> leaves_of(const std::vector<Bracketed>& nodes) {
    std::vector<Claim> claims;
    std::vector<std::pair<std::size_t, std::string>> waiting{{nodes.size() - 1, ""}};
    while (!waiting.empty()) {
        const auto [index, word] = std::move(waiting.back());
        waiting.pop_back();
        const Bracketed& node = nodes[index];
        if (node.children.empty()) {
            claims.push_back({node.name, node.weight, word});
        }
        for (std::size_t branch = node.children.size(); branch-- > 0;) {
            waiting.emplace_back(node.children[branch], word + branch_digits[branch]);
        }
    }
    return claims;
}

} // namespace

std::optional<Result<Work>> read_brackets(std::span<const PrintedLine> lines, const WorkOptions& options,
                                          std::size_t least_depth) {
    std::vector<Printed> items;
    for (const PrintedLine& line : lines) {
        items.insert(items.end(), line.items.begin(), line.items.end());
    }
    BracketReader reader(options.arity);
    if (!reader.read(items) || reader.nodes.back().height < least_depth) {
        return std::nullopt;
    }
    std::vector<Claim> claims = leaves_of(reader.nodes);
    const auto is_bare_number = [](const Claim& claim) { return claim.name.kind == 'n' && claim.weight.empty(); };
    if (options.table == nullptr && std::ranges::all_of(claims, is_bare_number)) {
        for (std::size_t i = 0; i < claims.size(); ++i) {
            claims[i].weight = std::exchange(claims[i].name, {'a', default_symbol(i)}).text;
        }
    }
    return work_of(claims, Work::Form::tree, options.table, options.arity);
}

} // namespace huffviz::input
