#include "base/platform/web/page.hpp"
#include "base/words.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz {

/// ICU's dictionaries would be two fifths of the page, and the browser has the same ones.
std::optional<std::vector<std::size_t>> dictionary_cuts(std::string_view utf8) {
    const auto cuts = page("dictionary").call<emscripten::val>("cuts", std::string(utf8));
    if (cuts.isNull()) {
        return std::nullopt;
    }
    return emscripten::convertJSArrayToNumberVector<std::size_t>(cuts);
}

} // namespace huffviz
