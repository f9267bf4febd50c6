#include "platform/web/window/address.hpp"

#include "commands/problem.hpp"
#include "lessons/session.hpp"
#include "save/lesson_format.hpp"
#include "save/migrations.hpp"
#include "save/sharing.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include <nlohmann/json.hpp>

namespace huffviz::app {
namespace {

/// A command is a plain function, so its model comes out through here.
ui::Model opened;

Result<void> open_flags(const Call& call) {
    return load_model(call, opened.preferences, "clrs").map([&](ui::Model model) {
        opened = std::move(model);
        opened.presenting = call.has("--present");
    });
}

/// Sets `opened`, or gives the first line of the command line's complaint.
std::optional<std::string> try_address(const Address& address, const ui::Preferences& preferences) {
    std::vector<Flag> flags = problem_flags() + lesson_flags() + std::vector<Flag>{{"--present"}};
    std::erase_if(flags, [](const Flag& flag) { return flag.value == "FILE" && flag.name != "FILE"; });
    std::vector<std::string> arguments;
    std::istringstream saved;
    for (const auto& [name, value] : address) {
        const std::string spelled = "--" + name;
        const auto flag = std::ranges::find(flags, spelled, &Flag::name);
        if (name == "saved") {
            saved.str(value);
            arguments.emplace_back("-");
        } else if (flag != flags.end() && flag->value.empty()) {
            arguments.push_back(spelled);
        } else if (flag != flags.end() || name == "lang") {
            arguments.insert(arguments.end(), {spelled, value});
        } else {
            return ui::Catalogue::of(preferences.language)("cli.unexpected", {{"text", name}});
        }
    }
    opened = {};
    opened.preferences = preferences;
    const Command command{"", "cli.window", std::move(flags), open_flags};
    std::ostringstream said;
    if (run_command_line({&command, 1}, std::move(arguments), {saved, said, said}) == 0 && opened.problem) {
        return std::nullopt;
    }
    const std::string text = said.str();
    const std::size_t start = text.starts_with("huffviz: ") ? text.find(' ') + 1 : 0;
    return text.substr(start, text.find('\n') - start);
}

template <typename Enum, typename Names>
std::string name_of(Enum value, const Names& names) {
    return std::string(names[static_cast<std::size_t>(value)]);
}

Address flags_of(const ui::SavedLesson& model) {
    const ui::Document& document = model.document;
    const ui::Place place = ui::place_of(model);
    Address address{{"lesson", model.lesson}, {"chapter", place.chapter}, {"step", std::to_string(place.offset)}};
    address["stride"] = name_of(model.stride, ui::stride_names);
    if (!document.example.empty()) {
        address["example"] = document.example;
    } else if (document.source->counted) {
        address["text"] = document.source->counted->text;
    } else {
        for (std::string& table = address["table"]; const Row& row : document.source->rows) {
            table += (table.empty() ? "" : " ") + row.symbol + ":" + row.weight;
        }
    }
    if (const Convention* const book = convention_of(document.rules); book != nullptr && book->rules != Rules{}) {
        address["convention"] = book->name;
    }
    if (document.rules.arity != 2) {
        address["arity"] = std::to_string(document.rules.arity);
    }
    if (document.rules.canonical) {
        address["canonical"] = "";
    }
    return address;
}

std::string on_one_line(const ui::SavedLesson& lesson) {
    std::istringstream lines(ui::write_lesson(lesson));
    std::string text;
    for (std::string line; std::getline(lines, line);) {
        text += line.erase(0, line.find_first_not_of(' '));
    }
    return text;
}

/// A table that has lost its end may still be a table, so a link with one is bracketed by `begin` and `end`.
bool is_cut(const Address& address) {
    return (address.contains("begin") && !address.contains("end")) ||
           (address.contains("saved") && !nlohmann::json::accept(address.at("saved")));
}

/// Sets `opened`, or says why not.
std::optional<Notice> try_link(Address address, ui::Preferences preferences) {
    if (is_cut(address)) {
        return Notice{"web.cut_link"};
    }
    address.erase("begin");
    address.erase("end");
    // A link means the same to everybody, whatever convention they last chose.
    const bool is_bare = address.size() == address.count("lang") + address.count("theme");
    const std::string convention = is_bare ? preferences.convention : std::exchange(preferences.convention, {});
    const std::optional<std::string> complaint = try_address(address, preferences);
    if (!complaint) {
        opened.preferences.convention = convention;
        return std::nullopt;
    }
    if (address.contains("saved")) {
        if (const auto read = ui::read_lesson(address.at("saved")); !read && read.error().key == "save.damaged") {
            return Notice{"web.damaged_link", read.error().facts};
        }
    }
    return Notice{"web.bad_address", {{"message", *complaint}}};
}

} // namespace

ui::Model open_address(Address address, ui::Preferences preferences) {
    const std::string& language =
        address.try_emplace("lang", name_of(preferences.language, ui::language_names)).first->second;
    for (std::size_t i = 0; i < ui::language_names.size(); ++i) {
        if (ui::language_names[i] == language) {
            preferences.language = static_cast<ui::Language>(i);
        }
    }
    if (const std::optional<Notice> complaint = try_link(address, preferences)) {
        try_address({}, preferences);
        opened.banner = {{*complaint}, true};
    } else if (address.contains("step") && !address.contains("chapter") && !address.contains("saved")) {
        ui::move_from_old_step(opened);
    }
    return std::exchange(opened, {});
}

Address address_of(const ui::SavedLesson& lesson) {
    const Address flags = flags_of(lesson);
    const std::string work = on_one_line(lesson);
    const bool suffices =
        !try_address(flags, {}) && on_one_line(ui::shared_part(ui::Session(std::exchange(opened, {})).model())) == work;
    return suffices ? flags : Address{{"saved", work}};
}

} // namespace huffviz::app
