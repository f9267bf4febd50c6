#pragma once

#include "export/export.hpp"
#include "widgets/export/form.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

/// A page of the Export dialog that writes the open lesson or its code.
class LessonForm {
public:
    enum class Purpose { picture, slides, data };

    explicit LessonForm(Purpose purpose);

    void fill(Gui& gui, Services& services);

private:
    struct OfferedFormat {
        Format format;
        std::string name;
        const char* about; ///< A catalogue key.
    };
    struct OfferedExtent {
        Extent extent;
        const char* title;   ///< A catalogue key.
        bool at_end = false; ///< Whether it shows the last step in place of the present one.
    };
    /// All that the preview depends on.
    struct Shown {
        std::uint64_t revision = 0;
        Size room;
        std::size_t extent = 0;
        ExportRequest request;
        bool operator==(const Shown&) const = default;
    };

    /// Those that the chosen format can hold.
    [[nodiscard]] std::vector<OfferedExtent> extents() const;
    [[nodiscard]] ExportRequest request() const;
    /// A copy that another thread may keep.
    [[nodiscard]] Model subject(const Gui& gui) const;
    void choices(Gui& gui);
    Control content_menu(const Catalogue& say);
    void refresh(const Gui& gui, Size room);
    void save(Gui& gui, Services& services) const;

    Purpose purpose_;
    std::vector<OfferedFormat> formats_;
    std::size_t format_ = 0;
    std::size_t extent_ = 0;
    bool side_panels_ = false;
    ExamLook exam_;

    std::optional<Shown> shown_;
    std::vector<std::string> figures_; ///< Of the step, by name.
    std::string length_;               ///< A sentence on how many steps it will hold.
    Result<void> verdict_;
    std::optional<Scene> preview_;
};

/// Puts one step on the clipboard, and says so.
void copy_step_picture(Gui& gui, const Model& model, const ExportRequest& request);

} // namespace huffviz::ui
