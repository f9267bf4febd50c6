#pragma once

#include "lessons/construction/queue_view.hpp"
#include "model/preferences.hpp"

#include <cstddef>
#include <string>

namespace huffviz::ui {

/// What happens at a step and why, with its numbers.
std::string build_caption(const Stage& stage, const QueueView& queue, const Choices& choices, Stride stride);

/// A cost as cost_with_unit says it.
std::string cost_text(const Problem& problem, Weight cost, const Catalogue& say);

/// A codeword, or its end if the whole would crowd a caption or a cell.
inline std::string word_tail(const std::string& word) {
    constexpr std::size_t most = 20;
    return word.size() > most ? "…" + word.substr(word.size() - most) : word;
}

/// A tree's name, with one of its leaves if it is merged: tied trees weigh the same.
std::string telling_name(const Problem& problem, NodeId tree, const Catalogue& say);

} // namespace huffviz::ui
