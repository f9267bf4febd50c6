#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

namespace huffviz {

/// The offset at which each word ends. Punctuation and runs of spaces count as words.
std::vector<std::size_t> word_boundaries(std::string_view utf8);

/// False for a text in a script without spaces, such as Chinese or Thai, on a system with no dictionary to cut it by.
bool can_find_words(std::string_view utf8);

/// The platform supplies this: the offsets at which its own dictionary cuts such a text, or nothing if it has none.
/// Where ICU has its dictionaries, no cut is left to make.
std::optional<std::vector<std::size_t>> dictionary_cuts(std::string_view utf8);

} // namespace huffviz
