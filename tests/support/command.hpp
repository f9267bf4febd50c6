#pragma once

#include "commands/commands.hpp"
#include "support/strict_catalogue.hpp"

#include <algorithm>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace huffviz::test {

struct Outcome {
    int status = 0;
    std::string out;
    std::string err;
};

/// Runs a command line in this process, in English unless it names a language.
inline Outcome run(std::vector<std::string> arguments, const std::string& input = "") {
    if (std::ranges::count(arguments, "--lang") == 0) {
        arguments.insert(arguments.begin() + 1, {"--lang", "en"});
    }
    std::istringstream in(input);
    std::ostringstream out;
    std::ostringstream err;
    const int status = app::run_command_line(app::console_commands(), std::move(arguments), {in, out, err});
    return {status, out.str(), err.str()};
}

} // namespace huffviz::test
