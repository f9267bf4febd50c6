#include "widgets/export/exercise_form.hpp"

#include "base/unicode.hpp"
#include "export/pages.hpp"
#include "export/pdf.hpp"
#include "homework/collecting.hpp"
#include "lessons/homework/state.hpp"
#include "lessons/practice/seed_controls.hpp"
#include "lessons/practice/wording.hpp"
#include "worksheet/question_bank.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include <fmt/format.h>

namespace huffviz::ui {
namespace {

constexpr std::array<std::size_t, 10> exercise_counts{1, 2, 3, 4, 5, 10, 20, 30, 50, 100};

Control count_menu(const std::string& label, std::size_t& chosen) {
    std::vector<std::string> numbers(exercise_counts.size());
    std::ranges::transform(exercise_counts, numbers.begin(), [](std::size_t count) { return std::to_string(count); });
    return Control::choice(Control::Kind::menu, "count", label, numbers, chosen, keep_index_in(chosen));
}

std::vector<Topic> topics_where(const std::function<bool(Topic)>& holds) {
    std::vector<Topic> topics;
    for (std::size_t i = 0; i < topic_count; ++i) {
        if (holds(static_cast<Topic>(i))) {
            topics.push_back(static_cast<Topic>(i));
        }
    }
    return topics;
}

bool has_topic(const std::vector<Topic>& topics, Topic topic) {
    return std::ranges::count(topics, topic) > 0;
}

/// Without its room to work in, so that it can be read.
Scene sheet_in_brief(const Scene& page, Size room) {
    constexpr float margin = 14;
    const Scene content = cropped(page, {});
    Scene brief{{content.size.w + 2 * margin, content.size.h + 2 * margin}};
    brief.backdrop("paper", {0, 0, brief.size.w, brief.size.h}, Theme::of(ThemeKind::light).page);
    paste(brief, content, {margin, margin});
    return shrunk(std::move(brief), room);
}

void save_worksheet_as(Gui& gui, Services& services, const char* name, const Worksheet& worksheet) {
    save_as(gui, services,
            {.suggested = name,
             .write =
                 [worksheet, say = &gui.say()](const std::filesystem::path& path, Progress& progress) {
                     return save_worksheet(path, worksheet, *say, progress);
                 },
             .done = worksheet_format_of(name) == WorksheetFormat::pdf ? "practice.sheet_saved" : "export.done"});
}

} // namespace

void ExerciseForm::fill(Gui& gui, Services& services, Page page) {
    const Rules& rules = gui.model().problem->trace.rules;
    const PracticeState practice = gui.model().states.get<PracticeState>();
    const std::optional<Recipe> recipe = recipe_of(practice.settings);
    if (page == Page::homework) {
        roster_row(gui, services);
    }
    const Recipe shown = recipe.value_or(Recipe());
    std::optional<std::vector<Topic>>& kept = page == Page::bank ? bank_topics_ : topics_;
    const std::vector<Topic> before =
        kept.value_or(page == Page::bank ? usual_bank_topics(shown) : usual_topics(rules));
    std::vector<Topic> ticked = before;
    tick_questions(gui, ticked,
                   topics_where([&](Topic topic) { return page != Page::bank || has_fixed_answer(topic, shown); }));
    kept = ticked == before ? kept : ticked;

    std::vector<Control> list = recipe_controls(practice, gui.say());
    if (page == Page::homework) {
        list.push_back(
            Control::field("title", gui.say()("homework.its_title"), title_, [this](const std::string& text) {
                title_ = text;
                return Actions{};
            }));
    } else if (page == Page::worksheet) {
        list.push_back(count_menu(gui.say()("practice.sheet_count"), exercises_));
        list.push_back(Control::choice(Control::Kind::menu, "first_table", "",
                                       {gui.say()("practice.sheet_seeded"), gui.say()("practice.sheet_own")},
                                       own_first_, keep_index_in(own_first_)));
    } else {
        list.push_back(count_menu(gui.say()("homework.variants"), variants_));
        list.push_back(Control::choice(Control::Kind::tabs, "course_system", "", {"Moodle", "Canvas"}, course_system_,
                                       keep_index_in(course_system_)));
    }
    controls(gui, list);
    if (ticked.empty()) {
        object(gui, gui.say()("homework.tick_one"));
    } else if (recipe) {
        page == Page::homework    ? fill_homework(gui, services, *recipe)
        : page == Page::worksheet ? fill_worksheet(gui, services, *recipe)
                                  : fill_bank(gui, services, *recipe);
    }
}

void ExerciseForm::read_roster_from(Gui& gui, Services& services, const std::filesystem::path& path) {
    services.jobs.start(gui, gui.say()("preview.reading"), [this, path](Progress& /*progress*/) -> Jobs::Finish {
        return [this, name = valid_utf8(path.filename().string()), roster = open_roster(path)](Gui& window) {
            roster_name_ = shortened(name, 40);
            roster_ = roster;
            window.redraw_in(0);
        };
    });
}

void ExerciseForm::roster_row(Gui& gui, Services& services) {
    const Catalogue& say = gui.say();
    const std::size_t students = roster_ ? roster_->size() : 0;
    Rect row = Gui::next({0, gui.control_height()});
    const std::string label = say("homework.choose_roster");
    if (button(gui, "roster", label, row.cut_left(button_width(label)), {.primary = students == 0})) {
        services.files.ask(
            {.title = label, .chosen = [this, &services](Gui& window, const std::filesystem::path& path) {
                 read_roster_from(window, services, path);
             }});
    }
    row.cut_left(12);
    text_within(gui, row,
                !roster_        ? roster_name_
                : students == 0 ? say("homework.drop_roster")
                                : say("homework.roster_read", {{"name", roster_name_}, {"count", students}}),
                {body_font, students == 0 ? gui.theme().muted : gui.theme().text});
    if (!roster_) {
        object(gui, say(roster_.error()));
    }
}

/// At first only the main questions are in sight, and any others that are ticked.
void ExerciseForm::tick_questions(Gui& gui, std::vector<Topic>& ticked, const std::vector<Topic>& offered) {
    Flow flow(gui.control_height());
    std::vector<Topic> now;
    for (const Topic topic : offered) {
        bool on = has_topic(ticked, topic);
        if (shows_all_questions_ || on || topic <= Topic::decode) {
            const bool changed =
                tick_box(gui, flow, "ask/" + std::string(key_of(topic)), topic_name(topic, gui.say()), on);
            shows_all_questions_ = shows_all_questions_ || (changed && topic > Topic::decode);
        }
        if (on) {
            now.push_back(topic);
        }
    }
    ticked = now;
    if (!shows_all_questions_ &&
        flow_button(gui, flow, "ask/more", gui.say()("homework.more_questions"), {.quiet = true})) {
        shows_all_questions_ = true;
        gui.redraw_in(0);
    }
}

std::vector<Topic> ExerciseForm::topics(const Rules& rules) const {
    return topics_.value_or(usual_topics(rules));
}

void ExerciseForm::preview_sheet(Gui& gui, const std::string& key, const std::function<Scene()>& make) {
    const Rect room = preview_room(gui, shows_all_questions_ ? 570 : 480);
    const std::string whole_key = fmt::format("{} {} {} {}", gui.session().revision(), room.w, room.h, key);
    if (std::exchange(previewed_, whole_key) != whole_key) {
        preview_ = sheet_in_brief(make(), room.inset(8, 8).size());
    }
    draw_preview(gui, room, preview_, "");
}

void ExerciseForm::fill_homework(Gui& gui, Services& services, const Recipe& recipe) {
    const Catalogue& say = gui.say();
    const Rules& rules = gui.model().problem->trace.rules;
    const Homework homework{title_, recipe, rules.arity, topics(rules)};
    if (const Result<void> possible = check_homework(homework); !possible) {
        object(gui, say(possible.error()));
        return;
    }
    const bool has_class = roster_ && !roster_->empty();
    const Student first = has_class ? roster_->front() : Student{"0001", ""};
    preview_sheet(gui, fmt::format("{}|{}|{}|{}", spell_topics(homework.topics), title_, first.id, first.name),
                  [&] { return student_sheet(homework, first, say).front(); });
    explain(gui, say("homework.about_setting"));
    Flow buttons(gui.control_height());
    if (flow_button(gui, buttons, "export/save", say("export.save_as"), {.primary = true, .enabled = has_class})) {
        // A browser cannot be handed a folder.
        save_as(gui, services,
                {.suggested = can_write_pdf_files() ? "homework" : "homework.zip",
                 .keeps = [](const std::filesystem::path& /*folder*/) { return true; },
                 .write = [assignment = Assignment{homework, rules, *roster_},
                           &say](const std::filesystem::path& path,
                                 Progress& progress) { return save_assignment(path, assignment, say, progress); },
                 .done = "homework.saved"});
    }
    const Actions opening{HomeworkState{homework}, ShowLesson{std::string(homework_lesson_name)}, Seek{0}};
    if (flow_button(gui, buttons, "try_homework", say("homework.try"))) {
        gui.dispatch(opening);
        gui.dispatch(Dialog::none);
    }
    // A link is to what is on screen, so the homework is opened a frame before it is copied.
    if (const auto copy_link = services.menu_items.find("web.copy_link"); copy_link != services.menu_items.end()) {
        if (std::exchange(wants_link_, false)) {
            gui.dispatch(Dialog::none);
            copy_link->second(gui);
        }
        wants_link_ = flow_button(gui, buttons, "homework_link", say("homework.copy_link"));
        gui.dispatch(wants_link_ ? opening : Actions{});
    }
}

void ExerciseForm::fill_worksheet(Gui& gui, Services& services, const Recipe& recipe) {
    const Problem& problem = *gui.model().problem;
    const Worksheet worksheet{recipe, exercise_counts[exercises_], problem.trace.rules,
                              own_first_ != 0 ? std::optional(problem.table) : std::nullopt,
                              topics(problem.trace.rules)};
    preview_sheet(gui, fmt::format("{} {}", own_first_, spell_topics(worksheet.topics)), [&] {
        Worksheet first = worksheet;
        first.count = 1;
        return worksheet_pages(first, gui.say()).front();
    });
    explain(gui, gui.say()("practice.sheet_about"));
    Flow buttons(gui.control_height());
    if (flow_button(gui, buttons, "export/save", gui.say()("export.save_as"), {.primary = true})) {
        save_worksheet_as(gui, services, "worksheet.pdf", worksheet);
    }
}

void ExerciseForm::fill_bank(Gui& gui, Services& services, const Recipe& recipe) {
    Worksheet bank{.recipe = recipe,
                   .count = exercise_counts[variants_],
                   .rules = gui.model().problem->trace.rules,
                   .topics = bank_topics_.value_or(usual_bank_topics(recipe))};
    explain(gui, gui.say()("homework.about_bank"));
    explain(gui, gui.say()(course_system_ == 0 ? "homework.about_moodle" : "homework.about_canvas"));
    Flow buttons(gui.control_height());
    if (flow_button(gui, buttons, "export/save", gui.say()("export.save_as"), {.primary = true})) {
        save_worksheet_as(gui, services, course_system_ == 0 ? "huffman-moodle.xml" : "huffman-canvas.zip", bank);
    }
}

} // namespace huffviz::ui
