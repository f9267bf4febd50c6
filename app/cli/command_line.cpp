#include "cli/command.hpp"

#include <algorithm>
#include <cstddef>
#include <new>
#include <optional>
#include <ostream>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <fmt/format.h>

namespace huffviz::app {
namespace {

std::vector<Flag> common_flags() {
    return {{"--lang", "LANG", "cli.flag_lang", false, choices_of(ui::language_names)},
            {"-h,--help", "", "cli.flag_help"},
            {"--version", "", "cli.flag_version"}};
}

std::string long_name(const Flag& flag) {
    return std::string(flag.name.substr(flag.name.find(',') + 1));
}

/// Known before parsing, so that a mistake in the arguments is explained in the language they ask for.
ui::Language language_of(const std::vector<std::string>& arguments) {
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        const std::string flag = arguments[i] + (i + 1 < arguments.size() ? "=" + arguments[i + 1] : "");
        for (std::size_t language = 0; language < ui::language_names.size(); ++language) {
            if (flag.starts_with(fmt::format("--lang={}", ui::language_names[language]))) {
                return static_cast<ui::Language>(language);
            }
        }
    }
    return ui::system_language();
}

void parse_flags(const std::vector<Flag>& flags, std::vector<std::string> arguments, Call& call) {
    CLI::App parser;
    parser.set_help_flag();
    parser.allow_extras();
    parser.allow_windows_style_options(false); // Else /path would be an option there.
    for (const Flag& flag : flags) {
        const std::string name(flag.name);
        const bool is_switch = flag.value.empty() && name.starts_with('-');
        CLI::Option* const option = is_switch ? parser.add_flag(name) : parser.add_option(name);
        flag.value == "..." ? option->expected(1, -1)->allow_extra_args()->take_all() : option->take_last();
    }
    const std::string last = arguments.empty() ? "" : arguments.back();
    std::ranges::reverse(arguments); // CLI11 reads a vector from its end.
    try {
        parser.parse(arguments);
    } catch (const CLI::ParseError&) {
        throw UsageError{{"cli.needs_value", {{"flag", last}}}};
    }
    for (const std::string& extra : parser.remaining()) {
        if (extra != "--") {
            throw UsageError{{"cli.unexpected", {{"text", extra}}}};
        }
    }
    for (const Flag& flag : flags) {
        if (const CLI::Option* option = parser.get_option(long_name(flag)); option->count() > 0) {
            call.values[long_name(flag)] = option->results().back();
            call.rest = flag.value == "..." ? option->results() : call.rest;
        }
    }
}

void check_flags(const std::vector<Flag>& flags, const Call& call) {
    for (const Flag& flag : flags) {
        const std::optional<std::string> value = call.text(long_name(flag));
        if (!value && flag.required) {
            throw UsageError{{"cli.required", {{"flag", long_name(flag)}}}};
        }
        if (value && !flag.choices.empty() && std::ranges::count(flag.choices, *value) == 0) {
            const std::string choices = fmt::format("{}", fmt::join(flag.choices, ", "));
            throw UsageError{{"cli.bad_choice", {{"flag", flag.name}, {"text", *value}, {"choices", choices}}}};
        }
    }
}

void print_help(std::span<const Command> commands, const Command& command, const Call& call) {
    std::ostream& out = call.console.out;
    const std::string name = command.name.empty() ? call.say("cli.any_command") : std::string(command.name);
    out << call.say("cli.usage", {{"command", name}}) << "\n\n" << call.say(command.help) << "\n\n";
    if (command.name.empty()) {
        out << call.say("cli.commands") << '\n';
        for (const Command& other : commands) {
            if (!other.name.empty()) {
                out << fmt::format("  {:<12}{}\n", other.name, call.say(other.help));
            }
        }
        out << '\n';
    }
    out << call.say("cli.options") << '\n';
    for (const Flag& flag : command.flags + common_flags()) {
        const std::string value =
            flag.choices.empty() ? std::string(flag.value) : fmt::format("{}", fmt::join(flag.choices, "|"));
        const std::string form =
            flag.name.starts_with('-') ? fmt::format("{} {}", flag.name, value) : std::string(flag.name);
        constexpr std::size_t column = 24;
        const std::string gap =
            form.size() < column ? std::string(column - form.size(), ' ') : fmt::format("\n  {:{}}", "", column);
        out << "  " << form << gap << call.say(flag.help) << '\n';
    }
}

Result<void> dispatch(std::span<const Command> commands, std::vector<std::string> arguments, Call& call) {
    auto command = arguments.empty() ? commands.end() : std::ranges::find(commands, arguments[0], &Command::name);
    if (command != commands.end()) {
        arguments.erase(arguments.begin());
    } else if (command = std::ranges::find(commands, "", &Command::name); command == commands.end()) {
        throw UsageError{{"cli.required", {{"flag", call.say("cli.any_command")}}}};
    }
    const std::vector<Flag> flags = command->flags + common_flags();
    parse_flags(flags, std::move(arguments), call);
    if (call.has("--help")) {
        print_help(commands, *command, call);
        return {};
    }
    if (call.has("--version")) {
        call.console.out << "huffviz " HUFFVIZ_VERSION "\n";
        return {};
    }
    check_flags(flags, call);
    return command->run(call);
}

} // namespace

int run_command_line(std::span<const Command> commands, std::vector<std::string> arguments, Console console) {
    Call call{.say = ui::Catalogue::of(language_of(arguments)), .console = console};
    try {
        const Result<void> done = dispatch(commands, std::move(arguments), call);
        if (done && console.out.flush()) {
            return 0;
        }
        call.note(done ? call.say("cli.output_failed") : call.say(done.error()));
    } catch (const UsageError& error) {
        call.note(call.say(error.notice));
        call.note(call.say("cli.try_help"));
        return 2;
    } catch (const std::bad_alloc&) {
        call.note(call.say("cli.out_of_memory"));
    }
    return 1;
}

} // namespace huffviz::app
