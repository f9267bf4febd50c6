#include "platform/web/window/address.hpp"

#include "commands/problem.hpp"
#include "save/lesson_format.hpp"
#include "save/migrations.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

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
    std::erase_if(flags, [](const Flag& flag) { return flag.name == "--text-file"; });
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

Address flags_of(const ui::Model& model) {
    const ui::Document& document = model.document;
    const ui::Place place = ui::place_of(ui::saved_part(model));
    Address address{{"lesson", model.lesson}, {"chapter", place.chapter}, {"step", std::to_string(place.offset)}};
    address["stride"] = name_of(model.preferences.stride, ui::stride_names);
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

/// The saved lesson on one line, without the name of the file that it came from.
std::string work_of(ui::Model model) {
    model.document.name.clear();
    std::istringstream lines(ui::write_lesson(ui::saved_part(model)));
    std::string text;
    for (std::string line; std::getline(lines, line);) {
        text += line.erase(0, line.find_first_not_of(' '));
    }
    return text;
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
    if (const std::optional<std::string> complaint = try_address(address, preferences)) {
        try_address({}, preferences);
        opened.banner = {{{"web.bad_address", {{"message", *complaint}}}}, true};
    }
    if (address.contains("step") && !address.contains("chapter") && !address.contains("saved")) {
        ui::move_from_old_step(opened);
    }
    return std::exchange(opened, {});
}

Address address_of(const ui::Model& model) {
    const Address flags = flags_of(model);
    const std::string work = work_of(model);
    const bool suffices = !try_address(flags, {}) && work_of(std::exchange(opened, {})) == work;
    return suffices ? flags : Address{{"saved", work}};
}

} // namespace huffviz::app
