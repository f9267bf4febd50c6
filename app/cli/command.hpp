#pragma once

#include "text/catalogue.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <iosfwd>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::app {

struct Flag {
    std::string_view name;  ///< "--table", "-o,--output", or a bare word such as "FILE" for a positional argument.
                            ///< With the value "...", that takes all the arguments that are left.
    std::string_view value; ///< What help calls its value; empty for a switch.
    std::string_view help;  ///< A catalogue key.
    bool required = false;
    std::vector<std::string_view> choices; ///< If any, the only values allowed.
};

/// Thrown for a command line that makes no sense; the program exits with 2.
struct UsageError {
    Notice notice;
};

struct Console {
    std::istream& in;
    std::ostream& out;
    std::ostream& err;
};

/// One run of a command. Flags are looked up by their long name.
struct Call {
    std::map<std::string, std::string, std::less<>> values;
    const ui::Catalogue& say;
    Console console;
    std::vector<std::string> rest; ///< The values of the flag that takes many.

    [[nodiscard]] bool has(std::string_view flag) const { return values.contains(flag); }
    [[nodiscard]] std::optional<std::string> text(std::string_view flag) const;
    /// Throws UsageError unless the value is a whole number in the range.
    [[nodiscard]] std::optional<std::uint64_t> number(std::string_view flag, std::uint64_t low,
                                                      std::uint64_t high) const;

    /// The enumerator whose place in `names` the flag's value has. The flag must list `names` as its choices.
    template <typename Enum>
    [[nodiscard]] std::optional<Enum> choice(std::string_view flag, std::span<const std::string_view> names) const {
        const std::optional<std::string> value = text(flag);
        return value ? std::optional(static_cast<Enum>(std::ranges::find(names, *value) - names.begin()))
                     : std::nullopt;
    }

    /// Writes a sentence to standard error.
    void note(std::string_view sentence) const;
    /// An error whose sentence begins with the name of the file that it is about.
    [[nodiscard]] tl::unexpected<Notice> fail_in(std::string_view file, const Notice& error) const;
};

struct Command {
    std::string_view name; ///< Empty for the one that runs when none is named.
    std::string_view help; ///< A catalogue key.
    std::vector<Flag> flags;
    Result<void> (*run)(const Call&) = nullptr;
};

inline std::vector<std::string_view> choices_of(std::span<const std::string_view> names) {
    return {names.begin(), names.end()};
}

template <typename T>
std::vector<T> operator+(std::vector<T> list, const std::vector<T>& more) {
    list.insert(list.end(), more.begin(), more.end());
    return list;
}

/// Runs the command that `arguments` (without the program's name) ask for, and gives the exit status: 0 done, 1 bad
/// input or a failed write, 2 wrong usage.
int run_command_line(std::span<const Command> commands, std::vector<std::string> arguments, Console console);

} // namespace huffviz::app
