#include "lessons/adaptive/sending.hpp"

#include "base/unicode.hpp"
#include "figures/pseudocode.hpp"
#include "scene/layout.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <string_view>
#include <utility>

namespace huffviz::ui {

std::string utf8_of(const std::u32string& characters) {
    std::string text;
    for (const char32_t character : characters) {
        text += to_utf8(character);
    }
    return text;
}

Sending::Sending(std::u32string characters, Adaptation adaptation, const Catalogue& say)
    : characters_(std::move(characters)), adaptation_(adaptation), say_(say),
      sender_{Snapshot{AdaptiveTree(adaptation)}}, receiver_(sender_) {
    sent_ = adaptive_encode(utf8_of(characters_), adaptation, {}, recorder(sender_)).value();
    adaptive_decode(sent_.bits, adaptation, {}, recorder(receiver_)).value();
}

bool Sending::is_settled(std::size_t step) const {
    return step == last_step() || sender_[step + 1].kind == AdaptiveTree::Step::Kind::send;
}

std::string Sending::name_at(std::size_t position) const {
    return symbol_name(to_utf8(characters_[position]), say_);
}

std::string Sending::caption(std::size_t step) const {
    using enum AdaptiveTree::Step::Kind;
    const Snapshot& now = sender_[step];
    const AdaptiveTree& tree = now.tree;
    const AdaptiveTree::Node node = now.nodes.front();
    const std::size_t root_number = sender_.back().tree.size();
    const Fact symbol("symbol", name_at(now.sent - 1));
    const std::vector<Fact> move{{"from", node_number(now.from, root_number)},
                                 {"to", node_number(tree.place(node), root_number)},
                                 {"weight", tree.weight(node)},
                                 {"more", tree.weight(node) + 1}};
    switch (now.kind) {
    case send:
        return say_(step == 1            ? "adaptive.send_first"
                    : node == tree.nyt() ? "adaptive.send_new"
                                         : "adaptive.send",
                    {symbol, {"path", tree.path(node)}});
    case split: return say_("adaptive.split", {symbol});
    case swap: return say_(adaptation_ == Adaptation::vitter ? "adaptive.swap_leaves" : "adaptive.swap", move);
    case slide: return say_(tree.is_leaf(node) ? "adaptive.slide_leaf" : "adaptive.slide_merged", move);
    case increment: break;
    }
    std::string numbers;
    for (const AdaptiveTree::Node gained : now.nodes) {
        numbers += (numbers.empty() ? "" : say_("adaptive.comma")) + node_number(tree.place(gained), root_number);
    }
    const char* const settled = now.sent == 1 ? "adaptive.settled_first" : "adaptive.settled";
    return say_(is_settled(step) ? settled : "adaptive.gain", {{"nodes", numbers}});
}

Scene Sending::scene(std::size_t step, const View& view) const {
    const Snapshot& now = sender_[step];
    const std::size_t root_number = sender_.back().tree.size();
    const SnapshotFigures sender(now, root_number, say_);
    const SnapshotFigures receiver(receiver_[step], root_number, say_);
    const auto chip = [&](std::size_t i) { return chip_at(i, now.sent, view.theme); };
    std::vector<Figure> figures;
    if (step > 0) {
        figures.push_back(bits_figure(now.sent, view));
    } else if (!characters_.empty()) {
        figures.push_back(chips_figure("message", characters_.size(), chip, 0, view).in_own_row());
    }
    figures.push_back(main_figure(sender.tree("sender", view).headed(say_("adaptive.sender"))));
    figures.push_back(main_figure(receiver.tree("receiver", view).headed(say_("adaptive.receiver"))));
    if (step > 0) {
        figures.push_back(if_room(algorithm_figure(step, view.theme)));
        figures.push_back(sender.order(view));
    }
    return lay_out(view, figures);
}

Chip Sending::chip_at(std::size_t position, std::size_t sent, const Theme& theme) const {
    return {.label = name_at(position),
            .tone = position + 1 == sent ? std::optional(theme.x) : std::nullopt,
            .waiting = position >= sent};
}

/// The bits sent so far. Those that spell a new character stand out.
Figure Sending::bits_figure(std::size_t sent, const View& view) const {
    const auto accent = [this, ink = view.theme.y.ink](std::size_t bit) {
        const auto i = static_cast<std::size_t>(std::ranges::upper_bound(sent_.starts, bit) - sent_.starts.begin()) - 1;
        const bool is_new = characters_.find(characters_[i]) == i;
        const bool spells = is_new && bit + 8 * to_utf8(characters_[i]).size() >= sent_.starts[i + 1];
        return spells ? std::optional(ink) : std::nullopt;
    };
    return ribbon_figure("bits",
                         {.id = "bits",
                          .digits = std::string_view(sent_.bits).substr(0, sent_.starts[sent]),
                          .starts = std::span(sent_.starts).first(sent + 1),
                          .group = [this, sent, theme = view.theme](std::size_t i) { return chip_at(i, sent, theme); },
                          .accent = accent,
                          .cursor = sent_.starts[sent],
                          .longest = std::min<std::size_t>(sent_.bits.size(), 30)},
                         view)
        .in_own_row();
}

Figure Sending::algorithm_figure(std::size_t step, const Theme& theme) const {
    constexpr std::array letters_by_kind{"s", "n", "w", "l", "i"};
    const Snapshot& now = sender_[step];
    const char* const lit =
        now.nodes.front() == now.tree.nyt() ? "su" : letters_by_kind.at(static_cast<std::size_t>(now.kind));
    const char* const key =
        adaptation_ == Adaptation::vitter ? "adaptive.vitter_pseudocode" : "adaptive.fgk_pseudocode";
    return pseudocode_figure(parse_pseudocode(say_(key), lit), theme);
}

} // namespace huffviz::ui
