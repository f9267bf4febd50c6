#pragma once

#include "lessons/files/shown_file.hpp"
#include "lessons/parts.hpp"

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui::files {

/// What all the chapters share: the menu of files, and the list of the file's parts.
class FileChapter : public Chapter, public Subject, public Controls, public Clicking {
public:
    FileChapter(const Model& model, const ShownFile& shown) : Chapter(model), shown_(shown) {}

    [[nodiscard]] std::string subject() const override { return shown_.state.shown_name(); }
    [[nodiscard]] std::vector<Control> subjects() const override;
    [[nodiscard]] std::vector<Control> controls(std::size_t /*step*/) const override { return {}; }
    [[nodiscard]] Actions click(std::size_t step, Target target) const override;

protected:
    /// With one section lit, if any.
    [[nodiscard]] Figure parts_list(std::optional<std::size_t> lit, const Theme& theme) const;
    /// Lays out figures about the trees or the data of the part on show, after the list of parts if there is room.
    [[nodiscard]] Scene beside_parts(inspect::Section::Kind about, std::vector<Figure> figures, const View& view) const;

    /// Leads from a detour to that chapter.
    [[nodiscard]] Control back_button(const char* chapter) const {
        return Control::button("back", say_("files.leave_detour"), {Place{chapter}});
    }

    ShownFile shown_;
};

Control open_button(const Catalogue& say);
/// That button, and the samples.
std::vector<Control> files_on_offer(const FilesState& state, const Catalogue& say);

/// Where a section is told in full. For a block or a scan, `state` is turned to it.
Place place_of_section(const inspect::Inspection& file, std::size_t section, FilesState& state);

// Of a DEFLATE block.
std::unique_ptr<Chapter> original_bytes_chapter(const Model& model, const ShownFile& shown);
std::unique_ptr<Chapter> some_symbols_chapter(const Model& model, const ShownFile& shown);
std::unique_ptr<Chapter> every_symbol_chapter(const Model& model, const ShownFile& shown);
std::unique_ptr<Chapter> trees_in_brief_chapter(const Model& model, const ShownFile& shown);
std::unique_ptr<Chapter> every_length_chapter(const Model& model, const ShownFile& shown);
std::size_t every_length_steps(const inspect::Part& part);
// Of a JPEG scan.
std::unique_ptr<Chapter> original_picture_chapter(const Model& model, const ShownFile& shown);
std::unique_ptr<Chapter> scan_data_chapter(const Model& model, const ShownFile& shown);
std::unique_ptr<Chapter> scan_trees_chapter(const Model& model, const ShownFile& shown);
// Of either.
std::unique_ptr<Chapter> verdict_chapter(const Model& model, const ShownFile& shown);
// Of the whole file.
std::unique_ptr<Chapter> summary_chapter(const Model& model, const ShownFile& shown);
std::unique_ptr<Chapter> parts_chapter(const Model& model, const ShownFile& shown);

} // namespace huffviz::ui::files
