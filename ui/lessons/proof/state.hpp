#pragma once

#include "model/archive.hpp"
#include "model/document.hpp"
#include "tree/forest.hpp"

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace huffviz::ui {

/// What the user has chosen within the Proof lesson.
struct ProofState {
    enum class Start { fixed, random, own };
    using Exchange = std::pair<NodeId, NodeId>;

    Start start = Start::fixed;
    std::uint64_t seed = 1; ///< Of the random starting tree.

    /// The user's own tree is the fixed-length one made full, or a random one, after their exchanges.
    std::optional<std::uint64_t> own_seed;
    std::vector<Exchange> exchanges;
    NodeId picked = NodeId::none; ///< The first half of the next exchange.
    bool refused = false;         ///< Whether the last two subtrees picked were not disjoint.

    bool operator==(const ProofState&) const = default;

    [[nodiscard]] static ProofState for_new_table() { return {}; }
    [[nodiscard]] ProofState fitted_to(const Problem& problem) const;
    void keep(Archive& archive) {
        archive.choice("start", start, {"fixed", "random", "own"});
        archive.number("seed", seed);
        archive.number("own_seed", own_seed);
        archive.made([&] { archive.node_pairs("exchanges", exchanges); });
        auto node = static_cast<std::uint32_t>(number(picked));
        archive.number("picked", node);
        picked = node_id(node);
        archive.flag("refused", refused);
    }
};

} // namespace huffviz::ui
