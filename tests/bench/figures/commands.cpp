#include "bench/figures/measure.hpp"
#include "support/scratch.hpp"

#include <cstdlib>
#include <stdexcept>
#include <string>

#include <fmt/format.h>

namespace huffviz::bench {
namespace {

Measure running(const std::string& arguments) {
    return timed([command = fmt::format("'{}' {} >/dev/null", HUFFVIZ_PROGRAM, arguments)] {
        if (std::system(command.c_str()) != 0) {
            throw std::runtime_error(command + " failed");
        }
    });
}

} // namespace

/// Each baseline does the same work with less to write. The aims stand for the time that version 0.1.0 takes for the
/// steps, and a third of what 0.2.0 takes for the exports.
void measure_commands() {
    const test::Scratch folder;
    const std::string large = table_file(folder, 200'000);
    report("steps, 200000 symbols, against code", in_turns(3, running("steps " + large), running("code " + large)),
           {3.4, 2.5});
    const auto exporting = [&](const std::string& flags, const char* name) {
        return running(fmt::format("export --example english {} -o {}", flags, (folder.path() / name).string()));
    };
    report("Slides of every line, against a web page of them",
           in_turns(3, exporting("--all-steps", "a.pdf"), exporting("", "a.html")), {1.7, 3.5});
    report("A GIF of every merge, against slides of them",
           in_turns(3, exporting("", "a.gif"), exporting("--all-steps --stride merge", "a.pdf")), {5, 10});
}

} // namespace huffviz::bench
