#include "commands/course_commands.hpp"

#include "base/file.hpp"
#include "base/whole_file.hpp"
#include "commands/given_code.hpp"
#include "commands/outputs.hpp"
#include "course/reader.hpp"
#include "course/writer.hpp"
#include "huffman/huffman.hpp"
#include "model/formats.hpp"
#include "text/diagnosis_text.hpp"
#include "text/spelling.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <ios>
#include <iterator>
#include <ostream>
#include <span>
#include <system_error>
#include <utility>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace huffviz::app {
namespace {

std::string format_names(const std::vector<const course::Format*>& formats) {
    std::string names;
    for (const course::Format* format : formats) {
        names += (names.empty() ? "" : ", ") + format->name;
    }
    return names;
}

tl::unexpected<Notice> no_such_format(const char* key, const std::string& name) {
    std::vector<const course::Format*> all;
    for (const course::Format& format : ui::course_formats()) {
        all.push_back(&format);
    }
    return fail(key, {{"name", name}, {"formats", format_names(all)}});
}

Result<course::Format> described_format(const Call& call, const std::string& name) {
    if (const course::Format* const known = ui::find_format(name)) {
        return *known;
    }
    if (std::error_code ignored; !std::filesystem::exists(name, ignored)) {
        return no_such_format("course.unknown_format", name);
    }
    return read_whole(call, name, course::max_file_bytes)
        .and_then([&](const std::string& json) -> Result<course::Format> {
            Result<course::Format> format = course::parse_format(json);
            if (!format) {
                return call.fail_in(name, format.error());
            }
            format->name = format->name.empty() ? std::filesystem::path(name).stem().string() : format->name;
            return format;
        });
}

/// Throws UsageError unless --tree is given just where the format has such a file.
Result<course::Format> named_format(const Call& call) {
    Result<course::Format> format = described_format(call, *call.text("--format"));
    if (format && format->tree_file.empty() == call.has("--tree")) {
        throw UsageError{
            {call.has("--tree") ? "course.has_no_tree_file" : "course.needs_tree_file", {{"format", format->name}}}};
    }
    return format;
}

/// The one that is named, or else the only one that fits.
Result<course::Format> format_to_read(const Call& call, const CourseInput& input) {
    if (input.format) {
        return *input.format;
    }
    const std::vector<const course::Format*> fitting = course::formats_for(ui::course_formats(), input.files());
    if (fitting.size() == 1) {
        return *fitting.front();
    }
    return call.fail_in(input.path, fitting.empty() ? no_such_format("course.none_fits", "").value()
                                                    : Notice{"course.some_fit", {{"formats", format_names(fitting)}}});
}

tl::unexpected<Notice> stopped(const Call& call, const CourseInput& input, const course::Reading& reading) {
    const std::string path = reading.stop->in_tree_file ? *call.text("--tree") : input.path;
    return call.fail_in(path, reading.stop->notice);
}

/// What is sent elsewhere than a file is not lost by sending it.
Result<void> refuse_same_file(const std::string& from, const std::string& to) {
    std::error_code ignored;
    const bool same = from == to || std::filesystem::equivalent(from, to, ignored);
    return same && to != "-" && !is_stream(to) ? fail("huff.same_file", {{"path", to}}) : Result<void>();
}

/// It is no more public than FILE.
Result<void> write_output(const Call& call, const std::string& path, const std::string& bytes) {
    const auto put = [&](std::ostream& out) -> Result<void> {
        out << bytes;
        return {};
    };
    std::error_code ignored;
    const std::filesystem::file_status from = std::filesystem::status(*call.text("FILE"), ignored);
    const auto shared = is_regular_file(from) ? from.permissions() : std::filesystem::perms::all;
    return path == "-" ? put(call.console.out) : write_file(path, put, shared);
}

Result<void> check_output(const Call& call, const std::string& path) {
    return refuse_existing(call, path).and_then([&] { return refuse_same_file(*call.text("FILE"), path); });
}

void print_sections(const Call& call, std::span<const course::Section> sections, std::ostream& out) {
    out << fmt::format("{:>13}  {}\n", call.say("inspect.bits"), call.say("inspect.part"));
    for (const course::Section& section : sections) {
        if (section.end > section.begin) {
            out << fmt::format("{:>13}  {}\n", ui::count_text(section.end - section.begin),
                               ui::section_text(section, call.say));
        }
    }
    out << fmt::format("{:>13}  {}\n", ui::count_text(sections.empty() ? 0 : course::whole_bytes(sections.back().end)),
                       call.say("inspect.total"));
}

nlohmann::ordered_json payload_code_json(const course::Format& format, const course::Reading& reading) {
    const course::Counts counts = course::counts_of(reading.original, format);
    const bool has_symbols = std::ranges::any_of(counts, [](std::uint64_t count) { return count > 0; });
    const Weight best = has_symbols ? optimal_cost(course::table_of_counts(counts)) : Weight();
    nlohmann::ordered_json code{{"name", "bytes"},
                                {"bits", course::Codebook(reading.head.leaves).bits_for(counts)},
                                {"optimal_bits", static_cast<std::uint64_t>(best.units())},
                                {"symbols", nlohmann::ordered_json::array()}};
    course::Leaves leaves = reading.head.leaves;
    std::ranges::stable_sort(leaves, {}, &course::Leaf::symbol);
    for (const course::Leaf& leaf : leaves) {
        code["symbols"].push_back({{"value", leaf.symbol}, {"code", leaf.word}, {"count", counts[leaf.symbol]}});
    }
    return code;
}

void print_reading_json(const Call& call, const course::Format& format, const course::Reading& reading) {
    using Json = nlohmann::ordered_json;
    Json json{{"format", format.name}, {"parts", Json::array()}, {"notes", Json::array()}, {"error", nullptr}};
    for (const course::Section& section : reading.sections) {
        Json part{{"kind", course::section_kind_names[static_cast<std::size_t>(section.kind)]},
                  {"bits", section.end - section.begin},
                  {"codes", Json::array()}};
        if (section.kind == course::Section::Kind::number) {
            part["number"] = course::quantity_names[static_cast<std::size_t>(section.quantity)];
            part["value"] = section.value;
        } else if (section.kind == course::Section::Kind::payload) {
            part["codes"].push_back(payload_code_json(format, reading));
        }
        json["parts"].push_back(std::move(part));
    }
    if (reading.stop) {
        json["error"] = ui::stop_text(*reading.stop, call.say);
    }
    call.console.out << json.dump(-1, ' ', false, Json::error_handler_t::replace) << '\n';
}

/// Reads FILE, and hands it to `use` with its format and what could be read.
template <typename Use>
Result<void> with_reading(const Call& call, Use use) {
    return read_course_input(call, *call.text("FILE")).and_then([&](const CourseInput& input) {
        return format_to_read(call, input).and_then([&](const course::Format& format) {
            return use(input, format, course::read(format, input.files()));
        });
    });
}

} // namespace

std::vector<Flag> course_flags() {
    return {{"--format", "NAME-or-FILE", "course.flag_format"}, {"--tree", "FILE", "course.flag_tree"}};
}

Result<CourseInput> read_course_input(const Call& call, const std::string& path) {
    CourseInput input{path};
    Result<void> done;
    if (call.has("--format")) {
        done = named_format(call).map([&](course::Format format) { input.format = std::move(format); });
    }
    const auto read_into = [&](std::string& bytes, const std::string& from) {
        return read_whole(call, from, course::max_file_bytes).map([&](std::string read) { bytes = std::move(read); });
    };
    return done.and_then([&] { return read_into(input.file, path); })
        .and_then([&] { return call.has("--tree") ? read_into(input.tree, *call.text("--tree")) : Result<void>(); })
        .map([&] { return std::move(input); });
}

bool is_course_call(const Call& call) {
    if (call.has("--format") || call.has("--tree")) {
        return true;
    }
    // A pipe gives only one byte ahead, and no format of our own begins with that of a course's magic number.
    std::string start(8, '\0');
    const std::string path = *call.text("FILE");
    if (std::error_code ignored; std::filesystem::is_regular_file(path, ignored) && path != "-") {
        std::ifstream(std::filesystem::path(path), std::ios::binary).read(start.data(), std::ssize(start));
    }
    return std::ranges::any_of(ui::course_formats(), [&](const course::Format& format) {
        const std::string& magic = format.file.front().text;
        const bool has_magic = format.is_announced_by(magic);
        return path == "-" ? has_magic && call.console.in.peek() == static_cast<unsigned char>(magic.front())
                           : format.is_announced_by(start);
    });
}

Result<void> compress_for_course(const Call& call) {
    if (!call.has("--format")) {
        throw UsageError{{"cli.required", {{"flag", "--format"}}}};
    }
    const Result<course::Format> format = named_format(call);
    if (!format) {
        return fail(format.error());
    }
    const std::string from = *call.text("FILE");
    const std::string to = *call.text("--output");
    const std::optional<std::string> tree = call.text("--tree");
    if (tree && (tree == to || !refuse_same_file(*tree, to))) {
        throw UsageError{{"course.tree_is_output"}};
    }
    const Result<course::Written> written =
        check_output(call, to)
            .and_then([&] { return tree ? check_output(call, *tree) : Result<void>(); })
            .and_then([&] { return read_whole(call, from, course::max_file_bytes); })
            .and_then([&](const std::string& original) {
                Result<course::Written> packed = course::write(*format, original);
                return packed ? std::move(packed) : call.fail_in(from, packed.error());
            });
    if (!written) {
        return fail(written.error());
    }
    return (tree ? write_output(call, *tree, written->frame.tree_file) : Result<void>())
        .and_then([&] { return write_output(call, to, written->file); })
        .map([&] {
            print_sections(call, written->frame.sections, tree == "-" ? call.console.err : report_stream(call));
        });
}

Result<void> decompress_for_course(const Call& call) {
    const std::string to = *call.text("--output");
    const auto restore = [&](const CourseInput& input, const course::Format& format,
                             const course::Reading& reading) -> Result<void> {
        if (reading.stop) {
            return stopped(call, input, reading);
        }
        for (const course::Section& section : reading.sections) {
            if (section.kind == course::Section::Kind::left_over) {
                call.note(call.say("course.bits_left_over", {{"count", ui::count_text(section.end - section.begin)}}));
            }
        }
        return write_output(call, to, reading.original).map([&] {
            report_stream(call) << call.say("course.restored", {{"original", ui::count_text(reading.original.size())},
                                                                {"format", format.name}})
                                << '\n';
        });
    };
    return check_output(call, to)
        .and_then([&] { return refuse_same_file(call.text("--tree").value_or("-"), to); })
        .and_then([&] { return with_reading(call, restore); });
}

Result<void> inspect_for_course(const Call& call) {
    return with_reading(call,
                        [&](const CourseInput& input, const course::Format& format, const course::Reading& reading) {
                            call.has("--json") ? print_reading_json(call, format, reading)
                                               : print_sections(call, reading.sections, call.console.out);
                            return reading.stop ? stopped(call, input, reading) : Result<void>();
                        });
}

Notice with_fitting_formats(const Call& call, const Notice& error) {
    const std::string path = *call.text("FILE");
    std::error_code ignored;
    const std::string file = std::filesystem::is_regular_file(path, ignored)
                                 ? read_whole_file(path, course::max_file_bytes).value_or("")
                                 : "";
    const std::vector<const course::Format*> fitting = course::formats_for(ui::course_formats(), {file});
    return fitting.empty()
               ? error
               : Notice{"course.but_fits", {{"message", call.say(error)}, {"formats", format_names(fitting)}}};
}

} // namespace huffviz::app
