#include "base/words.hpp"

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

namespace huffviz {

std::optional<std::vector<std::size_t>> dictionary_cuts(std::string_view /*utf8*/) {
    return std::vector<std::size_t>();
}

} // namespace huffviz
