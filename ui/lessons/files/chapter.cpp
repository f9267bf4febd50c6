#include "lessons/files/chapter.hpp"

#include "lessons/files/part_figures.hpp"
#include "scene/layout.hpp"
#include "text/inspection_text.hpp"

#include <algorithm>
#include <utility>

namespace huffviz::ui::files {

std::vector<Control> FileChapter::subjects() const {
    return files_on_offer(shown_.state, say_);
}

Actions FileChapter::click(std::size_t /*step*/, Target target) const {
    if (target.group == part_arrows) {
        return {Place{"parts", target.index}};
    }
    if (target.group != part_rows || target.index >= shown_.file().sections.size()) {
        return {};
    }
    FilesState state = shown_.state;
    const Place place = place_of_section(shown_.file(), target.index, state);
    return {state, place};
}

Figure FileChapter::parts_list(std::optional<std::size_t> lit, const Theme& theme) const {
    const auto row = [this, lit, theme](std::size_t i) {
        const inspect::Section& section = shown_.file().sections[i];
        PartRow part{section_name(shown_.file(), section, say_), section.bits};
        if (section.kind == inspect::Section::Kind::unread) {
            part.tone = theme.bad;
        } else if (i == lit) {
            part.tone = theme.x;
        }
        return part;
    };
    return parts_figure({shown_.file().sections.size(), row, lit.value_or(0)}, say_, theme);
}

Scene FileChapter::beside_parts(inspect::Section::Kind about, std::vector<Figure> figures, const View& view) const {
    const std::vector<inspect::Section>& sections = shown_.file().sections;
    const auto own = std::ranges::find_if(sections, [&](const inspect::Section& section) {
        return section.kind == about && section.part == shown_.part_index();
    });
    if (view.interactive && own != sections.end()) {
        // As a side panel it is tall, however short the list, or it would be set above the trees.
        constexpr float panel_height = 300;
        Figure list = parts_list(static_cast<std::size_t>(own - sections.begin()), view.theme);
        list.sizes.front().h = panel_height;
        figures.insert(figures.begin(), if_room(std::move(list)));
    }
    Scene scene = lay_out(view, figures);
    // A page that grew to unfold these trees would leave the bits under them too small to read.
    scene.abridged = scene.lacks_needed;
    return scene;
}

Control open_button(const Catalogue& say) {
    return Control::button("open_file", say("files.open"), {Dialog::open});
}

std::vector<Control> files_on_offer(const FilesState& state, const Catalogue& say) {
    std::vector<Control> offer{open_button(say)};
    for (std::size_t i = 0; i < sample_files.size(); ++i) {
        const std::string name(sample_files[i]);
        offer.push_back(
            Control::toggle(name, name, state.name.empty() && i == state.sample, showing({.sample = i}, say)));
    }
    return offer;
}

Place place_of_section(const inspect::Inspection& file, std::size_t section, FilesState& state) {
    const inspect::Section& found = file.sections[section];
    if (found.kind == inspect::Section::Kind::trees) {
        state.part = found.part;
        return {file.parts[*found.part].kind == inspect::PartKind::dynamic ? "every_length" : "trees"};
    }
    if (found.kind == inspect::Section::Kind::data && has_data(file.parts[*found.part])) {
        state.part = found.part;
        return {file.format == inspect::Format::jpeg ? "decode" : "every_symbol"};
    }
    return {"parts", section};
}

} // namespace huffviz::ui::files
