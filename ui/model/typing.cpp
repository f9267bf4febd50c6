#include "model/typing.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

namespace huffviz::ui {
namespace {

/// Whether `longer` is `shorter` with something, or nothing, put in at one place.
bool is_insertion(std::string_view shorter, std::string_view longer) {
    const auto same = static_cast<std::size_t>(std::ranges::mismatch(shorter, longer).in1 - shorter.begin());
    return longer.substr(same).ends_with(shorter.substr(same));
}

} // namespace

bool TypingRun::begins_step(std::string_view before, std::string_view after) {
    const bool only_adds = is_insertion(before, after);
    const bool only_deletes = !only_adds && is_insertion(after, before);
    const bool was_deleting = std::exchange(is_deleting_, only_deletes);
    const bool goes_on = only_adds ? !was_deleting : only_deletes && was_deleting;
    return !std::exchange(has_begun_, true) || !goes_on;
}

} // namespace huffviz::ui
