#include "lessons/files/shown_file.hpp"

#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>

namespace huffviz::ui::files {

ShownFile::ShownFile(std::shared_ptr<const OpenedFile> opened_file, FilesState chosen, const Catalogue& catalogue)
    : opened(std::move(opened_file)), state(std::move(chosen)), say(catalogue) {
    const std::vector<inspect::Part>& parts = file().parts;
    const auto is_coded = [](const inspect::Part& part) { return part.kind != inspect::PartKind::stored; };
    const auto interest = [&](const inspect::Part& part) {
        return std::tuple(is_coded(part), has_data(part), part.kind == inspect::PartKind::dynamic, part.tokens > 1);
    };
    if (state.part && *state.part < parts.size() && is_coded(parts[static_cast<std::size_t>(*state.part)])) {
        coded_part = static_cast<std::size_t>(*state.part);
    } else if (const auto best = std::ranges::max_element(parts, {}, interest);
               best != parts.end() && is_coded(*best)) {
        coded_part = static_cast<std::size_t>(best - parts.begin());
    }
}

} // namespace huffviz::ui::files
