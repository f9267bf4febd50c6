#pragma once

#include "adaptive/adaptive_code.hpp"
#include "figures/ribbon.hpp"
#include "lessons/adaptive/snapshot.hpp"

#include <cstddef>
#include <string>
#include <vector>

namespace huffviz::ui {

/// A message on its way, step by step. Step 0 has sent nothing. The receiver's trees grow from the bits alone.
class Sending {
public:
    Sending(std::u32string characters, Adaptation adaptation, const Catalogue& say);

    [[nodiscard]] std::size_t last_step() const { return sender_.size() - 1; }
    [[nodiscard]] std::size_t characters_sent(std::size_t step) const { return sender_[step].sent; }
    /// Whether the step finishes a character.
    [[nodiscard]] bool is_settled(std::size_t step) const;

    /// For a step after the first.
    [[nodiscard]] std::string caption(std::size_t step) const;
    [[nodiscard]] Scene scene(std::size_t step, const View& view) const;

private:
    [[nodiscard]] std::string name_at(std::size_t position) const;
    [[nodiscard]] Chip chip_at(std::size_t position, std::size_t sent, const Theme& theme) const;
    [[nodiscard]] Figure bits_figure(std::size_t sent, const View& view) const;
    [[nodiscard]] Figure algorithm_figure(std::size_t step, const Theme& theme) const;

    std::u32string characters_;
    Adaptation adaptation_;
    const Catalogue& say_;
    Transmission sent_;
    std::vector<Snapshot> sender_; ///< By step.
    std::vector<Snapshot> receiver_;
};

std::string utf8_of(const std::u32string& characters);

} // namespace huffviz::ui
