#include "lessons/list.hpp"
#include "model/examples.hpp"
#include "queue/queue.hpp"
#include "save/json_file.hpp"
#include "save/lesson_format.hpp"
#include "save/lesson_views.hpp"
#include "save/migrations.hpp"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <nlohmann/json.hpp>

namespace huffviz::ui {
namespace {

/// An edited table can have more rows than are valid.
constexpr std::size_t most_saved_rows = 2 * max_symbols;
/// Each takes a click to make, and time in proportion to the table to apply.
constexpr std::size_t most_saved_choices = 4096;

std::vector<Row> saved_rows(const Field& table) {
    table.require(static_cast<bool>(table));
    std::vector<Row> rows;
    for (const Field& row : table.items(most_saved_rows)) {
        const std::vector<Field> cells = row.items(2);
        row.require(cells.size() == 2);
        rows.push_back({cells[0].text(), cells[1].numeral()});
    }
    return rows;
}

std::optional<CountedText> saved_text(const Field& text) {
    if (!text) {
        return std::nullopt;
    }
    CountedText counted;
    text["content"].read(counted.text);
    counted.utf8_bytes = text["bytes"] ? text["bytes"].whole(0, UINT64_MAX / 64) : counted.text.size();
    text["unit"].read(counted.options.unit, unit_names);
    text["sorted"].read(counted.options.sorted);
    text["fold_case"].read(counted.options.fold_case);
    text["skip_whitespace"].read(counted.options.skip_whitespace);
    text["skip_punctuation"].read(counted.options.skip_punctuation);
    return counted;
}

Rules saved_rules(const Field& settings) {
    Rules rules;
    settings["queue"].read(rules.queue);
    settings["queue"].require(find_queue(rules.queue) != nullptr);
    settings["ties"].read(rules.ties, ties_names);
    settings["left"].read(rules.left, left_names);
    settings["reading"].read(rules.reading, reading_names);
    settings["arity"].read(rules.arity, 2, max_arity);
    settings["canonical"].read(rules.canonical);
    settings["keep_zeros"].read(rules.keep_zeros);
    return rules;
}

Choices saved_choices(const Field& field, std::size_t most_nodes) {
    const auto node = [most_nodes](const Field& number) { return node_id(number.whole(1, most_nodes)); };
    Choices choices;
    for (const Field& tie : field["ties"].items(most_saved_choices)) {
        const std::size_t earliest = choices.ties.empty() ? 0 : choices.ties.back().extraction;
        choices.ties.push_back({static_cast<std::size_t>(tie["extraction"].whole(earliest, most_nodes)),
                                node(tie["passed_over"]), node(tie["taken"])});
    }
    for (const Field& merged : field["mirrored"].items(most_saved_choices)) {
        choices.mirrored.push_back(node(merged));
    }
    return choices;
}

/// A file that was edited by hand may still name the example that it once was.
bool is_example(const Source& source, std::string_view name) {
    const Example* const example = find_example(name);
    if (example == nullptr) {
        return false;
    }
    return example->rows.empty() ? source.counted && source.counted->text == example->text
                                 : source.rows == example->rows;
}

Document saved_document(const Field& file) {
    Document document;
    file["name"].read(document.name);
    file["example"].read(document.example);
    Source source{saved_rows(file["table"]), saved_text(file["text"])};
    for (const Field& topic : file["asked"].items(asked_names.size())) {
        topic.read(source.asked.emplace_back(), asked_names);
    }
    document.source = std::make_shared<const Source>(std::move(source));
    if (!is_example(*document.source, document.example)) {
        document.example.clear();
    }
    document.rules = saved_rules(file["settings"]);
    document.choices = saved_choices(file["choices"], 2 * (document.source->rows.size() + max_arity));
    file["my_code"].read(document.my_code);
    document.message = file["message"] ? std::optional(file["message"].text()) : std::nullopt;
    document.bits = file["bits"] ? std::optional(file["bits"].text()) : std::nullopt;
    return document;
}

/// The tree that stays on show while the table has a bad cell.
ProblemPtr last_valid_problem(const Field& table, const Field& rest, const Rules& present) {
    const auto source = std::make_shared<const Source>(Source{saved_rows(table), saved_text(rest["text"])});
    const Rules rules = rest ? saved_rules(rest["settings"]) : present;
    const bool rules_serve = rest || usable_queue(rules, source->rows.size()).has_value();
    const auto problem = solve({.source = source,
                                .rules = rules_serve ? rules : Rules{},
                                .choices = saved_choices(rest["choices"], 2 * (source->rows.size() + max_arity))});
    table.require(problem.has_value());
    return *problem;
}

/// Moves to where the file stood. One from before chapters has only a step's number.
SavedLesson at_its_place(const SavedLesson& saved, const Field& file) {
    Model model;
    restore(saved, model);
    Place place;
    if (const Field named = file["place"]) {
        named["chapter"].read(place.chapter);
        named["offset"].read(place.offset, 0, SIZE_MAX);
    } else {
        place = migrated_place(model, {saved.step, !file["retellings"], *view_reader(file["views"][saved.lesson])});
    }
    go_to(place, model);
    return saved_part(model);
}

Result<SavedLesson> read_version_1(const Field& file) {
    SavedLesson saved{{.document = saved_document(file)}};
    for (const Action& state : read_views(file["views"], {})) {
        saved.states.set(std::get<LessonState>(state));
    }
    saved.lesson = file["lesson"] ? file["lesson"].text() : lesson_kind(saved).name;
    file["lesson"].require(saved.lesson == lesson_kind(saved).name);
    file["stride"].read(saved.stride, stride_names);
    file["step"].read(saved.step, 0, SIZE_MAX);
    if (auto problem = solve(saved.document)) {
        saved.problem = *problem;
    } else if (const Field last_valid = file["last_valid_table"]) {
        saved.problem = last_valid_problem(last_valid, file["last_valid"], saved.document.rules);
        saved.faults = std::move(problem.error());
    } else {
        return fail(problem.error().front().notice);
    }
    saved.states.adapt(*saved.problem, Occasion::refitting);
    return at_its_place(saved, file);
}

} // namespace

bool begins_as_lesson(std::string_view text) {
    std::string start(text.substr(0, 128));
    std::erase_if(start,
                  [](char c) { return std::string_view(" \t\r\n\xEF\xBB\xBF").find(c) != std::string_view::npos; });
    return start.starts_with(R"({"format":"huffviz")");
}

Result<SavedLesson> read_lesson(std::string_view text) {
    const Result<nlohmann::json> parsed = parse_bounded(text);
    if (!parsed) {
        return fail(parsed.error());
    }
    if (!parsed->contains("format") || parsed->at("format") != "huffviz") {
        return fail("save.not_a_lesson");
    }
    try {
        const Field file(*parsed);
        if (const std::uint64_t version = file["version"].whole(1, UINT64_MAX); version > lesson_version) {
            return fail("save.newer", {{"version", version}, {"known", lesson_version}});
        }
        return read_version_1(file);
    } catch (const Field::Wrong& wrong) {
        return fail("save.damaged", {{"place", wrong.place}});
    }
}

} // namespace huffviz::ui
