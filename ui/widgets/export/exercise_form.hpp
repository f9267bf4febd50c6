#pragma once

#include "homework/assignment.hpp"
#include "widgets/export/form.hpp"
#include "worksheet/worksheet.hpp"

#include <cstddef>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace huffviz::ui {

/// The pages of the Export dialog that make up exercises. They share the ticked questions, and take their seed, size
/// and ties from the Practice lesson.
class ExerciseForm {
public:
    enum class Page { homework, worksheet, bank };

    void fill(Gui& gui, Services& services, Page page);
    void read_roster_from(Gui& gui, Services& services, const std::filesystem::path& path);

private:
    void fill_homework(Gui& gui, Services& services, const Recipe& recipe);
    void fill_worksheet(Gui& gui, Services& services, const Recipe& recipe);
    void fill_bank(Gui& gui, Services& services, const Recipe& recipe);

    void roster_row(Gui& gui, Services& services);
    void tick_questions(Gui& gui, std::vector<Topic>& ticked, const std::vector<Topic>& offered);
    [[nodiscard]] std::vector<Topic> topics(const Rules& rules) const;
    /// Draws the first page of a sheet, made anew only when `key` has changed.
    void preview_sheet(Gui& gui, const std::string& key, const std::function<Scene()>& make);

    std::optional<std::vector<Topic>> topics_; ///< Until the teacher ticks one, those of the convention's book.
    std::optional<std::vector<Topic>> bank_topics_;
    bool shows_all_questions_ = false;
    bool wants_link_ = false;
    std::string title_;
    std::string roster_name_;
    Result<Roster> roster_; ///< Empty until one is given.
    // The index of an option in each menu.
    std::size_t exercises_ = 2;
    std::size_t variants_ = 6;
    std::size_t own_first_ = 0;
    std::size_t course_system_ = 0;

    std::string previewed_;
    std::optional<Scene> preview_;
};

} // namespace huffviz::ui
