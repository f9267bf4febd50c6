#include "homework/homework_file.hpp"

#include "base/unicode.hpp"
#include "import/cells/strings.hpp"
#include "model/examples.hpp"
#include "save/json_file.hpp"

#include <cstddef>
#include <cstdint>
#include <vector>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace huffviz::ui {
namespace {

HomeworkFile homework_in(const Field& view) {
    HomeworkFile file;
    Homework& homework = file.homework;
    view["title"].read(homework.title);
    homework.recipe.seed = view["seed"].whole(0, UINT64_MAX);
    view["symbols"].read(homework.recipe.symbols, Recipe::fewest_symbols, Recipe::most_symbols);
    view["ties"].read(homework.recipe.ties);
    view["arity"].read(homework.arity, 2, max_arity);
    const Result<std::vector<Topic>> topics = parse_topics(view["questions"].text());
    view["questions"].require(topics.has_value());
    homework.topics = *topics;
    view["id"].read(file.hand_in.student.id);
    view["id"].require(file.hand_in.student.id.size() <= longest_id);
    view["name"].read(file.hand_in.student.name);
    for (const Topic topic : homework.topics) {
        if (const Field answer = view[key_of(topic)]; answer && !input::trim(answer.text()).empty()) {
            file.hand_in.answers[topic] = valid_utf8(answer.text());
        }
    }
    return file;
}

/// Windows takes these for devices, whatever their extension.
bool is_device_name(std::string_view id) {
    const std::string name = input::lower_case(id.substr(0, id.find('.')));
    const bool is_port = name.size() == 4 && input::prefix_length(name, {"com", "lpt"}) > 0 && input::is_digit(name[3]);
    return is_port || input::is_one_of(name, {"con", "prn", "aux", "nul"});
}

} // namespace

std::string write_homework_file(const HomeworkFile& file) {
    const Homework& homework = file.homework;
    nlohmann::ordered_json view{{"title", valid_utf8(homework.title)},
                                {"seed", homework.recipe.seed},
                                {"symbols", homework.recipe.symbols},
                                {"ties", homework.recipe.ties},
                                {"arity", homework.arity},
                                {"questions", spell_topics(homework.topics)}};
    if (const Student& student = file.hand_in.student; !student.id.empty()) {
        view["id"] = valid_utf8(student.id);
        view["name"] = valid_utf8(student.name);
    }
    for (const auto& [topic, answer] : file.hand_in.answers) {
        view[std::string(key_of(topic))] = valid_utf8(answer);
    }
    nlohmann::ordered_json lesson{{"format", "huffviz"}, {"version", 1}, {"lesson", "homework"}};
    lesson["views"]["homework"] = view;
    for (const Row& row : examples().front().rows) { // Every saved lesson has a table, though this one shows none.
        lesson["table"].push_back(nlohmann::ordered_json::array({row.symbol, row.weight}));
    }
    return lesson.dump(2) + "\n";
}

Result<HomeworkFile> read_homework_file(std::string_view text) {
    const Result<nlohmann::json> parsed = parse_bounded(text);
    if (!parsed) {
        return fail(parsed.error());
    }
    try {
        const Field view = Field(*parsed)["views"]["homework"];
        return view ? Result<HomeworkFile>(homework_in(view)) : fail("homework.not_homework");
    } catch (const Field::Wrong& wrong) {
        return fail("save.damaged", {{"place", wrong.place}});
    }
}

std::string student_file_stem(std::string_view id) {
    std::string stem;
    for (std::size_t offset = 0; offset < id.size();) {
        const std::size_t start = offset;
        const char32_t character = next_code_point(id, offset);
        const bool is_han = character >= 0x4E00 && character <= 0x9FFF;
        const bool is_plain = input::is_letter(id[start]) || input::is_digit(id[start]) || is_han;
        const bool is_inner_mark = start > 0 && input::has_any(id.substr(start, 1), "-_.@");
        const bool is_kept = (is_plain || is_inner_mark) && (start > 0 || !is_device_name(id));
        for (const char c : id.substr(start, offset - start)) {
            stem += is_kept ? std::string{c} : fmt::format("%{:02X}", static_cast<unsigned char>(c));
        }
    }
    return stem;
}

} // namespace huffviz::ui
