#include "commands/commands.hpp"

#include "commands/course_commands.hpp"
#include "inspect/part_codes.hpp"
#include "text/inspection_text.hpp"
#include "text/spelling.hpp"

#include <cstddef>
#include <ostream>
#include <string>
#include <utility>
#include <vector>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace huffviz::app {
namespace {

std::string inspected_code_json(const inspect::PartCode& code) {
    std::string symbols;
    for (const auto& [codeword, count] : code.symbols) {
        symbols += fmt::format(R"({}{{"value": {}, "code": "{}", "count": {}}})", symbols.empty() ? "" : ", ",
                               codeword.value, codeword.digits(), count);
    }
    return fmt::format(R"({{"name": "{}", "bits": {}, "optimal_bits": {}, "symbols": [{}]}})",
                       inspect::slot_names[index_of(code.slot)], code.bits, code.optimal_bits, symbols);
}

/// A part at a time, since a large file has millions of codewords.
void print_inspection_json(const inspect::Inspection& file, const Call& call) {
    std::ostream& out = call.console.out;
    out << R"({"format": ")" << inspect::format_names[static_cast<std::size_t>(file.format)] << R"(", "parts": [)";
    for (std::size_t i = 0; i < file.parts.size(); ++i) {
        const inspect::Part& part = file.parts[i];
        out << fmt::format(R"({}{{"kind": "{}", "bits": {}, "codes": [)", i == 0 ? "\n" : ",\n",
                           inspect::part_kind_names[static_cast<std::size_t>(part.kind)], part.end - part.start);
        const char* separator = "";
        for (const inspect::PartCode& code : codes_of(file, i)) {
            if (code.is_used()) {
                out << std::exchange(separator, ", ") << inspected_code_json(code);
            }
        }
        out << "]}";
    }
    nlohmann::json notes = nlohmann::json::array();
    for (const Notice& note : file.notes) {
        notes.push_back(call.say(ui::printable(note, call.say)));
    }
    const nlohmann::json error =
        file.error ? nlohmann::json(call.say(ui::printable(*file.error, call.say))) : nlohmann::json();
    out << R"(], "notes": )" << notes.dump() << R"(, "error": )" << error.dump() << "}\n";
}

void print_inspection(const inspect::Inspection& file, const Call& call) {
    std::ostream& out = call.console.out;
    out << fmt::format("{:>13}  {}\n", call.say("inspect.bits"), call.say("inspect.part"));
    for (const inspect::Section& section : file.sections) {
        out << fmt::format("{:>13}  {}\n", ui::count_text(section.bits), ui::section_name(file, section, call.say));
        if (section.kind != inspect::Section::Kind::data) {
            continue;
        }
        for (const inspect::PartCode& code : codes_of(file, *section.part)) {
            if (code.is_used()) {
                out << std::string(17, ' ')
                    << call.say("inspect.code_line",
                                {{"name", ui::code_name(code.slot, call.say)},
                                 {"count", code.symbols.size()},
                                 {"bits", ui::count_text(code.bits)},
                                 {"optimal", ui::count_text(code.optimal_bits)},
                                 {"verdict", ui::excess_text(code.bits, code.optimal_bits, call.say)}})
                    << '\n';
            }
        }
    }
    out << fmt::format("{:>13}  {}\n", ui::count_text(inspect::bits_in(file.file.size())), call.say("inspect.total"));
}

Result<void> run_inspect(const Call& call) {
    if (is_course_call(call)) {
        return inspect_for_course(call);
    }
    const std::string path = *call.text("FILE");
    const Result<inspect::Inspection> file =
        path == "-" ? inspect::inspect_stream(call.console.in) : inspect::inspect_file(path);
    if (!file && file.error().key == "inspect.unknown_format") {
        return call.fail_in(path, with_fitting_formats(call, file.error()));
    }
    if (!file) {
        return file.error().kind == Notice::Kind::file ? fail(file.error()) : call.fail_in(path, file.error());
    }
    call.has("--json") ? print_inspection_json(*file, call) : print_inspection(*file, call);
    for (const Notice& note : file->notes) {
        call.note(call.say(ui::printable(note, call.say)));
    }
    return file->error ? call.fail_in(path, ui::printable(*file->error, call.say)) : Result<void>();
}

} // namespace

Command inspect_command() {
    return {"inspect", "inspect.help",
            std::vector<Flag>{{"FILE", "", "inspect.flag_file", true}, {"--json", "", "inspect.flag_json"}} +
                course_flags(),
            run_inspect};
}

} // namespace huffviz::app
