#pragma once

#include "cli/command.hpp"

#include <vector>

namespace huffviz::app {

/// steps, code, trace and examples.
std::vector<Command> construction_commands();
/// encode, decode, check, compress and decompress.
std::vector<Command> coding_commands();
/// export.
std::vector<Command> export_commands();
/// worksheet.
std::vector<Command> practice_commands();
/// assign and mark.
std::vector<Command> homework_commands();
/// inspect.
Command inspect_command();

/// Every command that needs no display.
inline std::vector<Command> console_commands() {
    return construction_commands() + coding_commands() + export_commands() + practice_commands() + homework_commands() +
           std::vector{inspect_command()};
}

Command check_command();
Command compress_command();
Command decompress_command();

} // namespace huffviz::app
