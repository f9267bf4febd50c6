#include "lessons/files/bit_row.hpp"

#include "figures/ribbon.hpp"

#include <algorithm>
#include <utility>

namespace huffviz::ui::files {

void BitRow::add(std::string_view digits, std::string label, bool is_codeword, std::optional<Tone> tone) {
    digits_ += digits;
    starts_.push_back(digits_.size());
    groups_.push_back({std::move(label), tone, is_codeword});
}

Figure BitRow::figure(const Catalogue& say, const View& view) const {
    constexpr std::size_t fewest_in_sight = 20;
    const auto chip = [this](std::size_t i) {
        const Group& group = groups_[i];
        return Chip{
            .label = group.label, .tone = group.is_codeword ? group.tone : std::nullopt, .waiting = !group.is_codeword};
    };
    const auto accent = [this](std::size_t digit) -> std::optional<Colour> {
        const auto i = static_cast<std::size_t>(std::ranges::upper_bound(starts_, digit) - starts_.begin()) - 1;
        const bool is_new_number = i < groups_.size() && groups_[i].tone && !groups_[i].is_codeword;
        return is_new_number ? std::optional(groups_[i].tone->ink) : std::nullopt;
    };
    const Ribbon ribbon{.id = "bits",
                        .digits = digits_,
                        .starts = starts_,
                        .group = chip,
                        .accent = accent,
                        .cursor = std::max<std::size_t>(starts_.back(), 1) - 1,
                        .longest = fewest_in_sight};
    return ribbon_figure("bits", ribbon, view).headed(say("files.bits_title"));
}

} // namespace huffviz::ui::files
