#include "commands/problem.hpp"

#include "commands/input.hpp"
#include "files/saved_lesson.hpp"
#include "lessons/check/handing.hpp"
#include "lessons/construction/state.hpp"
#include "lessons/deck.hpp"
#include "lessons/files/state.hpp"
#include "lessons/list.hpp"
#include "model/examples.hpp"
#include "model/formats.hpp"
#include "queue/queue.hpp"
#include "save/lesson_views.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace huffviz::app {
namespace {

template <typename Named>
std::vector<std::string_view> names_in(std::span<const Named> list) {
    std::vector<std::string_view> names(list.size());
    std::ranges::transform(list, names.begin(), &Named::name);
    return names;
}

/// The one last chosen in the window stands in for the flag, unless the input brings its own.
const Convention* convention_from(const Call& call, const ui::Preferences& preferences) {
    if (const std::optional<std::string> name = call.text("--convention")) {
        return find_convention(*name);
    }
    if (preferences.convention.empty()) {
        return nullptr;
    }
    const ui::Example* const example = ui::find_example(call.text("--example").value_or(""));
    const bool is_from_a_book = example != nullptr && !example->convention.empty();
    const bool is_saved = call.has("FILE") && is_saved_lesson(call.text("FILE").value_or(""), call.console.in);
    const bool sets_rules = call.has("--queue") || call.has("--ties") || call.has("--left");
    return is_from_a_book || is_saved || sets_rules ? nullptr : find_convention(preferences.convention);
}

/// A convention replaces the document's rules, and single flags override either.
Rules rules_from(const Call& call, const Convention* convention, const ui::Document& document) {
    Rules rules = document.rules;
    if (convention != nullptr) {
        const bool keep_zeros = rules.keep_zeros;
        rules = convention->rules;
        rules.keep_zeros = keep_zeros;
    }
    rules.queue = call.text("--queue").value_or(rules.queue);
    rules.ties = call.choice<Ties>("--ties", ties_names).value_or(rules.ties);
    if (convention == nullptr) {
        rules.left = ui::stated_left(*document.source).value_or(rules.left);
    }
    rules.left = call.choice<Left>("--left", left_names).value_or(rules.left);
    rules.reading = call.choice<Reading>("--reading", reading_names).value_or(rules.reading);
    rules.arity = call.number("--arity", 2, max_arity).value_or(document.source->arity.value_or(rules.arity));
    rules.canonical = rules.canonical || call.has("--canonical");
    rules.keep_zeros = rules.keep_zeros || call.has("--keep-zeros");
    return rules;
}

Result<ui::Document> read_document(const Call& call, const Convention* convention, std::string_view fallback) {
    const bool given = has_input(call);
    if (!given && fallback.empty()) {
        throw UsageError{{"cli.no_input"}};
    }
    if (!given || call.has("--example")) {
        const std::string name = call.text("--example").value_or(std::string(fallback));
        const ui::Example* const example = ui::find_example(name);
        if (example == nullptr) {
            return fail("example.unknown", {{"name", name}});
        }
        std::optional<bool> sorted;
        if (call.has("--order") || convention != nullptr) {
            sorted = call.has("--order") ? call.text("--order") == "sorted" : convention->sorts_text;
        }
        return ui::open_example(*example, sorted);
    }
    Result<Source> source = read_input(call, convention != nullptr && convention->sorts_text);
    if (!source) {
        return fail(source.error());
    }
    const std::string path = call.text("FILE").value_or(call.text("--text-file").value_or(""));
    const auto shared = std::make_shared<const Source>(std::move(*source));
    return ui::Document{.name = path == "-" ? "" : std::filesystem::path(path).filename().string(),
                        .source = shared,
                        .message = shared->message};
}

void choose_build_picture(const Call& call, ui::Model& model) {
    auto state = model.states.get<ui::BuildState>();
    state.picture = call.choice<ui::Picture>("--picture", ui::picture_names).value_or(state.picture);
    if (call.has("--answers")) {
        model.lesson = call.text("--lesson").value_or("build");
        model.section = "answers";
        model.step = SIZE_MAX;
    }
    model.states.set(state);
}

/// Puts what is to be judged into the Check lesson.
Result<void> fill_check_lesson(const Call& call, ui::Model& model) {
    auto state = model.states.get<ui::CheckState>();
    for (const auto& [flag, file] :
         {std::pair("--compressed", &state.compressed), {"--original", &state.original}, {"--tree", &state.tree}}) {
        const Result<ui::HeldFile> held = call.has(flag) ? ui::held_file(*call.text(flag)) : *file;
        if (!held) {
            return fail(held.error());
        }
        *file = *held;
    }
    model.states.set(state);
    model.document.my_code = call.text("--code").value_or(model.document.my_code);
    return {};
}

/// With --chapter, --step counts from the start of that chapter.
void choose_chapter(const Call& call, std::size_t offset, ui::Model& model) {
    const std::optional<std::string> name = call.text("--chapter");
    if (!name) {
        return;
    }
    std::string known;
    for (const ui::ChapterEntry& entry : ui::lesson_kind(model).contents(model)) {
        if (entry.name == name) {
            ui::go_to({*name, offset}, model);
            return;
        }
        known += (known.empty() ? "" : ", ") + entry.name;
    }
    throw UsageError{{"cli.no_such_chapter", {{"name", *name}, {"known", known}}}};
}

/// Unless a lesson is named too, --step counts clicks from the start of the class.
void choose_class(const Call& call, const ui::ShippedClass& shipped, std::size_t clicks, ui::Model& model) {
    auto order = model.states.get<ui::RunningOrder>();
    order.name = shipped.name;
    model.states.set(order);
    if (model.document.example == shipped.example && !shipped.message.empty() && !model.document.message) {
        model.document.message = shipped.message;
    }
    if (!call.has("--lesson") && !call.has("--chapter")) {
        ui::Session session(std::move(model));
        session.apply(ui::going_to_click(clicks, session.model()));
        model = session.model();
    }
}

} // namespace

bool opens_files_lesson(const Call& call, bool by_default) {
    const std::optional<std::string> lesson = call.text("--lesson");
    const bool asked = lesson == ui::files_lesson_name;
    return (lesson ? asked : by_default) && ui::is_for_files_lesson(call.text("FILE").value_or(""), asked);
}

Rules rules_of(const Call& call) {
    return rules_from(call, find_convention(call.text("--convention").value_or("")), {});
}

std::vector<Flag> problem_flags() {
    return input_flags() +
           std::vector<Flag>{{"--convention", "NAME", "cli.flag_convention", false, names_in(conventions())},
                             {"--queue", "NAME", "cli.flag_queue", false, names_in(queue_kinds())},
                             {"--ties", "RULE", "cli.flag_ties", false, choices_of(ties_names)},
                             {"--left", "RULE", "cli.flag_left", false, choices_of(left_names)},
                             {"--reading", "WAY", "cli.flag_reading", false, choices_of(reading_names)},
                             {"--arity", "K", "cli.flag_arity"},
                             {"--canonical", "", "cli.flag_canonical"},
                             {"--eof", "", "course.flag_eof"},
                             {"--keep-zeros", "", "rules.flag_keep_zeros"}};
}

std::vector<Flag> lesson_flags() {
    return {{"--lesson", "NAME", "cli.flag_lesson", false, names_in(ui::lesson_kinds())},
            {"--chapter", "NAME", "cli.flag_chapter"},
            {"--class", "NAME", "class.flag", false, names_in(ui::shipped_classes())},
            {"--step", "N|end", "cli.flag_step"},
            {"--stride", "NAME", "cli.flag_stride", false, choices_of(ui::stride_names)},
            {"--picture", "NAME", "build.flag_picture", false, choices_of(ui::picture_names)},
            {"--code", "CODE", "check.flag_lesson_code"},
            {"--compressed", "FILE", "check.flag_lesson_file"},
            {"--original", "FILE", "check.flag_original"},
            {"--tree", "FILE", "course.flag_tree"},
            {"--answers", "", "answer.flag"},
            {"--theme", "NAME", "cli.flag_theme", false, choices_of(ui::theme_names)}};
}

Result<ui::Model> load_model(const Call& call, ui::Preferences preferences, std::string_view fallback) {
    const ui::ShippedClass* const shipped = ui::find_class(call.text("--class").value_or(""));
    const ui::Example* const book = shipped != nullptr ? ui::find_example(shipped->example) : nullptr;
    const Convention* const convention = book != nullptr && !call.has("--convention")
                                             ? find_convention(book->convention)
                                             : convention_from(call, preferences);
    if (shipped != nullptr && !has_input(call)) {
        fallback = (book != nullptr ? *book : ui::examples().front()).name;
    }
    const std::optional<std::size_t> step =
        call.text("--step") == "end" ? SIZE_MAX : call.number("--step", 0, UINT32_MAX);
    ui::Model start;
    start.preferences = std::move(preferences);
    if (const std::string path = call.text("FILE").value_or("");
        has_input(call) && is_saved_lesson(path, call.console.in)) {
        if (const Result<void> opened = open_saved_lesson(path, start, call.console.in); !opened) {
            return call.fail_in(path, opened.error());
        }
    } else if (call.text("--lesson") == ui::check_lesson_name && ui::is_course_file(path)) {
        const Result<ui::HeldFile> file = ui::held_file(path);
        if (!file) {
            return fail(file.error());
        }
        start.document = ui::open_example(*ui::find_example("clrs"));
        start.states.set(ui::CheckState{.compressed = *file});
    } else if (opens_files_lesson(call, !fallback.empty())) {
        const Result<ui::FilesState> state = ui::open_in_files_lesson(path);
        if (!state) {
            return call.fail_in(path, state.error());
        }
        start.document = ui::open_example(*ui::find_example("clrs"));
        start.states.set(*state);
        start.lesson = ui::files_lesson_name;
    } else if (Result<ui::Document> document = read_document(call, convention, fallback)) {
        start.document = std::move(*document);
        if (const ui::Example* const example = ui::find_example(start.document.example)) {
            for (const ui::Action& state : ui::example_views(*example, {})) {
                start.states.set(std::get<ui::LessonState>(state));
            }
        }
    } else {
        return fail(document.error());
    }
    if (call.has("--eof")) {
        ui::add_eof(start.document);
    }
    Rules rules = rules_from(call, convention, start.document);
    if (convention != nullptr && !call.has("--convention")) {
        ui::settle_queue(rules, start.document.source->rows.size());
    }
    const bool rules_change = rules != start.document.rules;
    if (rules_change) {
        start.document.rules = rules;
        start.document.choices = {};
    }
    // A lesson saved in mid-edit comes with its last good tree, and only the window can mend its bad cell.
    if (const auto problem = ui::solve(start.document)) {
        start.problem = *problem;
        start.faults.clear();
        if (rules_change) { // A saved lesson's picks and answers may not suit the new rules.
            start.states.adapt(*start.problem, ui::Occasion::refitting);
        }
    } else if (start.faults.empty() || fallback.empty()) {
        return fail(problem.error().front().notice);
    }
    start.banner = {ui::notes_of(start.document)};
    for (const Notice& note : start.banner.notices) {
        call.note(call.say(note));
    }
    if (const std::optional<std::string> lesson = call.text("--lesson"); lesson && lesson != start.lesson) {
        start.lesson = *lesson;
        start.section.clear();
    }
    if (call.text("--lesson") == ui::check_lesson_name) {
        if (const Result<void> filled = fill_check_lesson(call, start); !filled) {
            return fail(filled.error());
        }
    }
    choose_build_picture(call, start);
    start.step = step.value_or(start.step);
    ui::Preferences& chosen = start.preferences;
    chosen.stride = call.choice<ui::Stride>("--stride", ui::stride_names).value_or(chosen.stride);
    chosen.theme = call.choice<ui::ThemeKind>("--theme", ui::theme_names).value_or(chosen.theme);
    chosen.language = call.choice<ui::Language>("--lang", ui::language_names).value_or(chosen.language);
    choose_chapter(call, step.value_or(0), start);
    if (shipped != nullptr) {
        choose_class(call, *shipped, step.value_or(0), start);
    }
    return start;
}

Result<ui::ProblemPtr> load_problem(const Call& call) {
    return load_model(call).map([](const ui::Model& model) { return model.problem; });
}

} // namespace huffviz::app
