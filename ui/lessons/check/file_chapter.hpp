#pragma once

#include "lessons/check/chapter.hpp"
#include "lessons/check/file_study.hpp"

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui::checking {

using StudyPtr = std::shared_ptr<const FileStudy>;

/// What the chapters on a file share: its name, and the controls for the files and their format.
class FileChapter : public BoxChapter, public Subject, public Clicking {
public:
    FileChapter(const Model& model, StudyPtr study);

    [[nodiscard]] std::string subject() const override;
    /// A click on a part of the file goes to that part.
    [[nodiscard]] Actions click(std::size_t step, Target target) const override;

protected:
    [[nodiscard]] std::vector<Control> panel(std::size_t step) const override;
    /// The file's bits by part, with one picked out.
    [[nodiscard]] Figure parts(std::optional<std::size_t> lit, const View& view) const;

    StudyPtr study_;
    const course::Reading& reading_;
};

/// Whether the leaves that were read make a tree to draw.
bool has_drawable_tree(const course::Reading& reading);

/// The tree grows as its header is read.
std::unique_ptr<Chapter> file_tree_chapter(const Model& model, StudyPtr study);
/// The first symbols one by one, and then the end.
std::unique_ptr<Chapter> file_decode_chapter(const Model& model, StudyPtr study);

} // namespace huffviz::ui::checking
