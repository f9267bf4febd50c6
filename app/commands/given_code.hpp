#pragma once

#include "cli/command.hpp"
#include "diagnosis/work.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::app {

/// --code, --code-file and --lengths. `help` is that of the first.
std::vector<Flag> given_code_flags(std::string_view help);

/// Which of them the call has. Throws UsageError where it has two.
std::optional<std::string_view> given_code_flag(const Call& call);

/// What that flag gives, as UTF-8.
Result<std::string> given_code_text(const Call& call);

/// Reads that text for the symbols of `table`, or with none for its own.
Result<Work> read_given_code(const Call& call, std::string_view text, const Table* table, std::size_t arity);

/// All of a file, or of standard input for -, unless it is longer than `limit`.
Result<std::string> read_whole(const Call& call, const std::string& path, std::size_t limit);

} // namespace huffviz::app
