#include "base/file.hpp"
#include "homework/homework_file.hpp"
#include "lessons/homework/state.hpp"
#include "save/lesson_file.hpp"
#include "widgets/export/exercise_form.hpp"
#include "widgets/export/lesson_form.hpp"
#include "widgets/export/marking_form.hpp"

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::ui {
namespace {

/// Tabs for the enumerators of `chosen`, given their catalogue keys.
template <typename Enum>
void purpose_tabs(Gui& gui, const char* name, std::vector<std::string> titles, Enum& chosen) {
    for (std::string& title : titles) {
        title = gui.say()(title);
    }
    controls(gui, {Control::choice(Control::Kind::tabs, name, "", titles, static_cast<std::size_t>(chosen),
                                   [&chosen](std::size_t i) {
                                       chosen = static_cast<Enum>(i);
                                       return Actions{};
                                   })});
}

void hand_in(Gui& gui, Services& services) {
    const HomeworkState state = gui.model().states.get<HomeworkState>();
    HomeworkFile file{state.homework, {state.student}};
    for (const Topic topic : state.homework.topics) {
        file.hand_in.answers[topic] = state.answer(topic);
    }
    save_as(gui, services,
            {.suggested = student_file_stem(state.student.id) + std::string(lesson_extension),
             .write = [bytes = write_homework_file(file)](const std::filesystem::path& path,
                                                          Progress& /*progress*/) { return write_file(path, bytes); },
             .done = "homework.handed_in"});
}

/// Asks what the export is for, and only then in which format.
class ExportFeature final : public Feature {
public:
    void frame(Gui& gui, Services& services) override {
        services.menu_items.try_emplace("export.copy_picture", [](Gui& window) {
            copy_step_picture(window, window.model(), {.format = Format::png, .side_panels = true});
        });
        follow_request(gui, services);
        take_dropped_files(gui, services);
        dialog(gui, Dialog::export_lesson, gui.say()("export.title"), 880, [&] { fill(gui, services); });
    }

private:
    enum class Purpose { picture, slides, homework, data };
    enum class Chore { set, mark, worksheet, bank };

    void open_at(Gui& gui, Chore chore) {
        purpose_ = Purpose::homework;
        chore_ = chore;
        gui.dispatch(Dialog::export_lesson);
    }

    void follow_request(Gui& gui, Services& services) {
        switch (gui.model().dialog) {
        case Dialog::worksheet: open_at(gui, Chore::worksheet); break;
        case Dialog::set_homework: open_at(gui, Chore::set); break;
        case Dialog::mark_homework: open_at(gui, Chore::mark); break;
        case Dialog::hand_in: hand_in(gui, services); break;
        default: break;
        }
    }

    /// Several saved files at once can only be homework that was handed in.
    void take_dropped_files(Gui& gui, Services& services) {
        std::vector<std::string>& dropped = services.to_open;
        const bool is_open = gui.model().dialog == Dialog::export_lesson && purpose_ == Purpose::homework;
        const auto saved_files = std::ranges::count_if(
            dropped, [](const std::string& path) { return lower_case_extension(path) == lesson_extension; });
        const bool are_hand_ins = saved_files > 1 && gui.model().dialog != Dialog::compress;
        if (!dropped.empty() && (are_hand_ins || (is_open && chore_ == Chore::mark))) {
            open_at(gui, Chore::mark);
            marking_.add(gui, services, std::exchange(dropped, {}));
        } else if (!dropped.empty() && is_open && chore_ == Chore::set && saved_files == 0) {
            exercises_.read_roster_from(gui, services, std::exchange(dropped, {}).front());
        }
    }

    void fill(Gui& gui, Services& services) {
        // A teacher who has just put a class on most likely wants its slides.
        const bool in_class = !exported_class(gui.model()).empty();
        if (!std::exchange(in_class_, in_class) && in_class && purpose_ == Purpose::picture) {
            purpose_ = Purpose::slides;
        }
        purpose_tabs(gui, "export/what",
                     {"export.for_picture", "export.for_slides", "homework.title", "export.for_data"}, purpose_);
        switch (purpose_) {
        case Purpose::picture: picture_.fill(gui, services); break;
        case Purpose::slides: slides_.fill(gui, services); break;
        case Purpose::homework: fill_homework(gui, services); break;
        case Purpose::data: data_.fill(gui, services); break;
        }
    }

    void fill_homework(Gui& gui, Services& services) {
        purpose_tabs(gui, "export/chore",
                     {"homework.tab_set", "homework.tab_mark", "practice.sheet_dialog", "homework.tab_bank"}, chore_);
        switch (chore_) {
        case Chore::set: exercises_.fill(gui, services, ExerciseForm::Page::homework); break;
        case Chore::mark: marking_.fill(gui, services); break;
        case Chore::worksheet: exercises_.fill(gui, services, ExerciseForm::Page::worksheet); break;
        case Chore::bank: exercises_.fill(gui, services, ExerciseForm::Page::bank); break;
        }
    }

    Purpose purpose_ = Purpose::picture;
    Chore chore_ = Chore::set;
    bool in_class_ = false;
    LessonForm picture_{LessonForm::Purpose::picture};
    LessonForm slides_{LessonForm::Purpose::slides};
    LessonForm data_{LessonForm::Purpose::data};
    ExerciseForm exercises_;
    MarkingForm marking_;
};

} // namespace

std::unique_ptr<Feature> make_export_feature() {
    return std::make_unique<ExportFeature>();
}

} // namespace huffviz::ui
