#include "lessons/list.hpp"
#include "save/json_file.hpp"
#include "save/lesson_format.hpp"
#include "save/lesson_views.hpp"

#include <span>
#include <string>
#include <string_view>
#include <utility>

#include <nlohmann/json.hpp>

namespace huffviz::ui {
namespace {

using nlohmann::json;

/// The outermost object, in the order of adding, laid out for people.
class Members {
public:
    void add(std::string_view name, const json& value) {
        begin(name);
        for (const char c : value.dump(2)) {
            text_ += c;
            text_ += c == '\n' ? "  " : "";
        }
    }
    void add_rows(std::string_view name, std::span<const Row> rows) {
        begin(name);
        text_ += '[';
        for (const Row& row : rows) {
            text_ += &row == rows.data() ? "\n    [" : ",\n    [";
            text_ += json_text(row.symbol).dump() + ", " + json_text(row.weight).dump() + "]";
        }
        text_ += "\n  ]";
    }
    std::string finish() && { return std::move(text_) + "\n}\n"; }

private:
    void begin(std::string_view name) {
        text_.append(text_.empty() ? "{\n  \"" : ",\n  \"").append(name).append("\": ");
    }

    std::string text_;
};

json counted_json(const CountedText& counted) {
    const CountOptions& options = counted.options;
    return {{"content", json_text(counted.text)},
            {"bytes", counted.utf8_bytes},
            {"unit", spelled(options.unit, unit_names)},
            {"sorted", options.sorted},
            {"fold_case", options.fold_case},
            {"skip_whitespace", options.skip_whitespace},
            {"skip_punctuation", options.skip_punctuation}};
}

json rules_json(const Rules& rules) {
    json settings{{"queue", rules.queue},
                  {"ties", spelled(rules.ties, ties_names)},
                  {"left", spelled(rules.left, left_names)},
                  {"reading", spelled(rules.reading, reading_names)},
                  {"arity", rules.arity},
                  {"canonical", rules.canonical}};
    if (rules.keep_zeros) {
        settings["keep_zeros"] = true;
    }
    return settings;
}

json choices_json(const Choices& choices) {
    json ties = json::array();
    for (const TieChoice& tie : choices.ties) {
        ties.push_back({{"extraction", tie.extraction}, {"passed_over", tie.passed_over}, {"taken", tie.taken}});
    }
    return {{"ties", ties}, {"mirrored", choices.mirrored}};
}

} // namespace

std::string write_lesson(const SavedLesson& saved) {
    const Document& document = saved.document;
    Members file;
    file.add("format", "huffviz");
    file.add("version", lesson_version);
    const auto add_unless_empty = [&file](std::string_view name, const std::string& text) {
        if (!text.empty()) {
            file.add(name, json_text(text));
        }
    };
    add_unless_empty("name", document.name);
    add_unless_empty("example", document.example);
    file.add("lesson", lesson_kind(saved).name);
    file.add("stride", spelled(saved.stride, stride_names));
    file.add("step", saved.step);
    const Place place = place_of(saved);
    file.add("place", json{{"chapter", place.chapter}, {"offset", place.offset}});
    if (const json views = views_json(saved.states); !views.empty()) {
        file.add("views", views);
    }
    file.add("settings", rules_json(document.rules));
    file.add("choices", choices_json(document.choices));
    add_unless_empty("my_code", document.my_code);
    if (document.message) {
        file.add("message", json_text(*document.message));
    }
    if (document.bits) {
        file.add("bits", json_text(*document.bits));
    }
    if (document.source->counted) {
        file.add("text", counted_json(*document.source->counted));
    }
    if (!document.source->asked.empty()) {
        json asked;
        for (const Asked topic : document.source->asked) {
            asked.push_back(spelled(topic, asked_names));
        }
        file.add("asked", asked);
    }
    file.add_rows("table", document.source->rows);
    if (!saved.faults.empty()) {
        const Document& valid = saved.problem->solved;
        json last{{"settings", rules_json(valid.rules)}, {"choices", choices_json(valid.choices)}};
        if (valid.source->counted) {
            last["text"] = counted_json(*valid.source->counted);
        }
        file.add("last_valid", last);
        file.add_rows("last_valid_table", valid.source->rows);
    }
    return std::move(file).finish();
}

} // namespace huffviz::ui
