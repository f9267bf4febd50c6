#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

namespace huffviz {

/// The offsets, from 0 on, at which a line may end without cutting a word. Chinese is cut by a dictionary, and
/// never between two characters that it leaves single, since that is what it makes of unknown words such as 哈夫曼.
std::vector<std::size_t> word_ends(std::string_view utf8);

} // namespace huffviz
