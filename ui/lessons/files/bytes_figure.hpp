#pragma once

#include "scene/figure.hpp"
#include "text/catalogue.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui::files {

/// A byte as a letter, or in hexadecimal where it is none or is not part of a text.
std::string byte_label(unsigned byte, bool is_text);
/// The text that some bytes spell, if their labels would hide it, as they do a Chinese one. Otherwise empty.
std::string hidden_text(std::string_view bytes, const Catalogue& say);

/// What a decoder has written.
struct Output {
    std::string tail;         ///< The last bytes,
    std::uint64_t size = 0;   ///< of this many.
    std::size_t fresh = 0;    ///< How many of them the present step wrote,
    std::size_t distance = 0; ///< and from how far back, if it copied them.
    bool is_text = true;
};

/// The figure "output": one row of bytes, with an arc for a copy.
Figure output_figure(Output output, const Catalogue& say, const Theme& theme);

/// The figure "original": all the bytes, in rows. `tones` has an entry for each.
Figure page_figure(std::string bytes, std::vector<std::optional<Tone>> tones, bool is_text, const Theme& theme);

} // namespace huffviz::ui::files
