#pragma once

#include "inspect/part_codes.hpp"
#include "lessons/control.hpp"
#include "lessons/files/state.hpp"

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

namespace huffviz::ui::files {

/// One section of the file on show, and all that it takes to tell of it. Cheap to copy.
struct Place {
    std::shared_ptr<const OpenedFile> opened;
    FilesState state;
    const Catalogue& say;
    std::size_t index = 0;

    [[nodiscard]] const inspect::Inspection& file() const { return opened->file; }
    [[nodiscard]] const inspect::Section& section() const { return file().sections[index]; }
    [[nodiscard]] std::size_t part_index() const { return section().part.value_or(0); }
    [[nodiscard]] const inspect::Part& part() const { return file().parts[part_index()]; }
    [[nodiscard]] bool is_jpeg() const { return file().format == inspect::Format::jpeg; }

    /// Changes the state, and goes to a step of this section as the new state counts them.
    [[nodiscard]] Actions go(const FilesState& changed, std::size_t step) const;
};

/// The steps of one section, numbered from 0. Only the chapter on show is made.
class Stretch {
public:
    explicit Stretch(const Place& place) : place_(place), say_(place.say) {}
    Stretch(const Stretch&) = delete;
    Stretch& operator=(const Stretch&) = delete;
    virtual ~Stretch() = default;

    [[nodiscard]] virtual std::string caption(std::size_t step) const = 0;
    virtual void draw(Scene& scene, std::size_t step, Rect area, const View& view) const = 0;
    /// The code whose tree is the main one on show.
    [[nodiscard]] virtual const inspect::PartCode* code(std::size_t /*step*/) const { return nullptr; }
    [[nodiscard]] virtual std::vector<Control> controls(std::size_t /*step*/) const { return {}; }
    [[nodiscard]] virtual Actions click(Target /*target*/) const { return {}; }

protected:
    Place place_;
    const Catalogue& say_;
};

/// Where the file's bits go: the one step of a section that has no code.
std::unique_ptr<Stretch> overview_chapter(const Place& place);
/// How a DEFLATE block sends its trees, and then its tokens.
std::size_t block_trees_steps(const Place& place);
std::unique_ptr<Stretch> block_trees_chapter(const Place& place);
std::size_t block_data_steps(const Place& place);
std::unique_ptr<Stretch> block_data_chapter(const Place& place);
/// A JPEG scan's trees, and then one block of it.
std::size_t scan_trees_steps(const Place& place);
std::unique_ptr<Stretch> scan_trees_chapter(const Place& place);
std::size_t scan_data_steps(const Place& place);
std::unique_ptr<Stretch> scan_data_chapter(const Place& place);
/// How good the codes are: the one step after the data of either.
std::unique_ptr<Stretch> verdict_chapter(const Place& place);

} // namespace huffviz::ui::files
